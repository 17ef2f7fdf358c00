namespace Lintel.Display.Documents;

/// <summary>A document as it stands where there is no browser.</summary>
internal static class Paper
{
    /// <summary>
    /// The blocks for print: each interactive one is replaced by its static stand-in, and the answers of exercises are
    /// left out.
    /// </summary>
    public static IReadOnlyList<Block> Of(IEnumerable<Block> blocks) => [.. blocks.SelectMany(OnPaper)];

    /// <summary>Every figure, in reading order.</summary>
    public static IEnumerable<Figure> Figures(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block =>
            block switch
            {
                Figure figure => [figure],
                BrowserBlock interactive => Figures(interactive.Still),
                Titled section => Figures(section.Blocks),
                SideBySide row => Figures(row.Blocks),
                _ => [],
            }
        );

    /// <summary>Blocks that are already on paper, with each figure changed in reading order.</summary>
    public static IReadOnlyList<Block> WithFigures(IEnumerable<Block> blocks, Func<Figure, Figure> change)
    {
        Block Changed(Block block) =>
            block switch
            {
                Figure figure => change(figure),
                Titled section => section with { Blocks = WithFigures(section.Blocks, change) },
                SideBySide row => new SideBySide(WithFigures(row.Blocks, change)),
                _ => block,
            };
        return [.. blocks.Select(Changed)];
    }

    /// <summary>
    /// A block as it is printed: an interactive one gives way to its still version, and answers are left out.
    /// </summary>
    private static IReadOnlyList<Block> OnPaper(Block block) =>
        block switch
        {
            BrowserBlock live => Of(live.Still),
            Titled section => [section with { Blocks = Of(section.Blocks) }],
            SideBySide row => [new SideBySide(Of(row.Blocks))],
            Answers => [],
            _ => [block],
        };
}
