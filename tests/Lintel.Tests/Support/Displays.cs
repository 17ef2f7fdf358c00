namespace Lintel.Tests;

/// <summary>What every display must meet.</summary>
internal static class Displays
{
    /// <summary>
    /// In both languages: it renders, shows no round-off and no raw TeX, and no label of a figure overlaps another.
    /// </summary>
    public static void AssertSound(object value)
    {
        foreach (
            var options in (DisplayOptions[])
                [
                    new(),
                    new()
                    {
                        Language = Language.Spanish,
                        Exact = true,
                        EndMoments = EndMoments.Clockwise,
                    },
                ]
        )
        {
            var blocks = Render.Views.Document(value, options);
            Assert.DoesNotMatch(
                @"NaN|Infinity|\\[a-z]{2}|×10⁻(¹[³⁴⁵⁶⁷⁸⁹]|[²³][⁰¹²³⁴⁵⁶⁷⁸⁹])|-0(?![.,\d])",
                TextOutput.Write(blocks)
            );
            Assert.DoesNotMatch("NaN|Infinity", HtmlOutput.Write(blocks, options.Language));
            foreach (var labels in Figures(blocks).Select(figure => figure.Picture.Labels))
                Assert.DoesNotContain(labels, label =>
                    labels.Count(other => other.Bounds.Overlaps(label.Bounds)) > 1
                    || MathRuns.Plain(label.Text).Contains("×10⁻¹⁶", StringComparison.Ordinal)
                );
        }
    }

    public static IEnumerable<Figure> Figures(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block =>
            block switch
            {
                Figure figure => [figure],
                Titled section => Figures(section.Blocks),
                SideBySide row => Figures(row.Blocks),
                BrowserBlock interactive => Figures(interactive.Still),
                _ => [],
            }
        );
}
