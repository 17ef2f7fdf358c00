namespace Lintel.Display;

/// <summary>A display that has been arranged or given options. Return it from a cell.</summary>
public sealed class Shown
{
    internal Shown(Func<Writer, IEnumerable<Block>> document) => Document = document;

    internal Func<Writer, IEnumerable<Block>> Document { get; }
}
