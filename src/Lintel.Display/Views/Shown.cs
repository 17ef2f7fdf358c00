namespace Lintel.Display;

/// <summary>A display that has been arranged or given options. Return it from a cell.</summary>
public sealed class Shown
{
    internal Shown(Func<Writer, IEnumerable<Block>> document) => Document = document;

    internal Func<Writer, IEnumerable<Block>> Document { get; }

    /// <summary>Says what this is. <c>Render.Text</c> gives its content.</summary>
    public override string ToString() => "A display: return it from a cell, or give it to Render.Text";
}
