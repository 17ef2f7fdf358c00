using static Lintel.Display.Maths.MathNode;

namespace Lintel.Display.Maths;

/// <summary>A stretch of text in one face. <paramref name="Level"/> is -1 for a subscript and 1 for a superscript.</summary>
internal sealed record Run(string Text, bool Italic = false, bool Bold = false, int Level = 0);

/// <summary>Writes a formula on one line, with a slash for each fraction: for labels in figures and for plain text.</summary>
internal static class MathRuns
{
    public static List<Run> Of(Tex formula)
    {
        var runs = new List<Run>();
        foreach (var run in Flatten(TexParser.Parse(formula)))
            if (runs.Count > 0 && runs[^1] with { Text = run.Text } == run)
                runs[^1] = run with { Text = runs[^1].Text + run.Text };
            else
                runs.Add(run);
        return runs;
    }

    public static string Plain(Tex formula) =>
        string.Concat(
                Of(formula)
                    .GroupAdjacent()
                    .Select(run =>
                        run.Level switch
                        {
                            0 => run.Text,
                            < 0 => "_" + run.Text,
                            _ => Raise(run.Text),
                        }
                    )
            )
            .Replace('−', '-')
            .Replace('\u202F', ' ')
            .Replace('\u2005', ' ')
            .Replace('\u2003', ' ');

    private static IEnumerable<Run> GroupAdjacent(this List<Run> runs)
    {
        for (var i = 0; i < runs.Count; )
        {
            var level = runs[i].Level;
            var group = runs.Skip(i).TakeWhile(run => run.Level == level).ToList();
            i += group.Count;
            yield return new Run(string.Concat(group.Select(run => run.Text)), Level: level);
        }
    }

    private static string Raise(string text)
    {
        const string low = "0123456789−T",
            high = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀ";
        return text.All(low.Contains) ? string.Concat(text.Select(letter => high[low.IndexOf(letter)])) : "^" + text;
    }

    private static IEnumerable<Run> Flatten(MathNode node) =>
        node switch
        {
            Glyphs glyphs => [new Run(glyphs.Text, glyphs.Italic, glyphs.Bold)],
            Operator sign => [new Run(sign.Text is "×" or "·" ? sign.Text : $" {sign.Text} ")],
            Large sign => [new Run(sign.Text)],
            Sequence sequence => sequence.Items.SelectMany(Flatten),
            Fraction fraction => [.. Bracketed(fraction.Top), new Run("/"), .. Bracketed(fraction.Bottom)],
            Root root => [new Run("√"), .. Bracketed(root.Body)],
            Overline line => Flatten(line.Body).Select(run => run with { Text = run.Text + "\u0304" }),
            Scripts { Above: Glyphs { Text: "∘" }, Below: null } degrees => [.. Flatten(degrees.Body), new Run("°")],
            Scripts scripts => [.. Flatten(scripts.Body), .. Shifted(scripts.Below, -1), .. Shifted(scripts.Above, 1)],
            Fenced fenced => [new Run(fenced.Open), .. Flatten(fenced.Body), new Run(fenced.Close)],
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static IEnumerable<Run> Shifted(MathNode? node, int level) =>
        node is null ? [] : Flatten(node).Select(run => run with { Level = level });

    private static IEnumerable<Run> Bracketed(MathNode node) =>
        IsCompound(node) ? [new Run("("), .. Flatten(node), new Run(")")] : Flatten(node);

    private static bool IsCompound(MathNode node) =>
        node is Fraction or Operator { Text: not "×" } || (node is Sequence sequence && sequence.Items.Any(IsCompound));
}
