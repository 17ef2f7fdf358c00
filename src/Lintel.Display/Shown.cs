namespace Lintel.Display;

/// <summary>A display that has been arranged or given options. Return it from a cell.</summary>
public sealed class Shown
{
    internal Shown(Func<DisplayOptions, IEnumerable<Block>> document) => Document = document;

    internal Func<DisplayOptions, IEnumerable<Block>> Document { get; }
}

internal sealed class ShownView : View<Shown>
{
    protected override IEnumerable<Block> Show(Shown value, Writer writer) => value.Document(writer.Options);
}
