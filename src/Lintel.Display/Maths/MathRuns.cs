using static Lintel.Display.Maths.MathNode;

namespace Lintel.Display.Maths;

/// <summary>
/// A stretch of text in one face. <paramref name="Level"/> is -1 for a subscript and 1 for a superscript.
/// </summary>
internal sealed record Run(string Text, bool Italic = false, bool Bold = false, int Level = 0);

/// <summary>
/// Writes a formula on one line, with a slash for each fraction: for labels in figures and for plain text.
/// </summary>
internal static class MathRuns
{
    /// <summary>
    /// A formula on one line, as runs: pieces of text that each have one style and one level (normal, subscript or
    /// superscript). Neighbours that are alike in both are joined.
    /// </summary>
    public static List<Run> Of(Tex formula)
    {
        var runs = new List<Run>();
        foreach (var run in Flatten(TexParser.Parse(formula)))
        {
            var continuesLast = runs.Count > 0 && runs[^1] with { Text = run.Text } == run;
            if (continuesLast)
                runs[^1] = run with { Text = runs[^1].Text + run.Text };
            else
                runs.Add(run);
        }
        return runs;
    }

    /// <summary>The formula as plain text, such as M_AB = wL²/12.</summary>
    public static string Plain(Tex formula)
    {
        var text = string.Concat(ByLevel(Of(formula)).Select(WithLevelMark));
        return text.Replace('−', '-').Replace('\u202F', ' ').Replace('\u2005', ' ').Replace('\u2003', ' ');
    }

    /// <summary>
    /// Joins neighbouring pieces of text that are on one level (normal, subscript or superscript), even if only one is
    /// italic or bold.
    /// </summary>
    private static List<Run> ByLevel(List<Run> runs)
    {
        var joined = new List<Run>();
        foreach (var run in runs)
        {
            if (joined.Count > 0 && joined[^1].Level == run.Level)
                joined[^1] = run with { Text = joined[^1].Text + run.Text };
            else
                joined.Add(run);
        }
        return joined;
    }

    /// <summary>A run as plain text: a subscript after "_", and a superscript raised or after "^".</summary>
    private static string WithLevelMark(Run run) =>
        run.Level switch
        {
            0 => run.Text,
            < 0 => "_" + run.Text,
            _ => Raise(run.Text),
        };

    /// <summary>Superscript characters where there are any for the text, and otherwise a caret.</summary>
    private static string Raise(string text)
    {
        const string ordinary = "0123456789−T";
        const string raised = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻ᵀ";
        if (!text.All(ordinary.Contains))
            return "^" + text;
        return string.Concat(text.Select(letter => raised[ordinary.IndexOf(letter)]));
    }

    /// <summary>A formula as runs of text on one line, so that a fraction becomes (a + b)/c.</summary>
    private static IEnumerable<Run> Flatten(MathNode node) =>
        node switch
        {
            Glyphs glyphs => [new Run(glyphs.Text, glyphs.Italic, glyphs.Bold)],
            Operator sign => [new Run(sign.Text is "×" or "·" ? sign.Text : $" {sign.Text} ")],
            Large sign => [new Run(sign.Text)],
            Sequence sequence => sequence.Items.SelectMany(Flatten),
            Fraction fraction => [.. BracketedIfCompound(fraction.Top), new Run("/"), .. Denominator(fraction.Bottom)],
            Root root => [new Run("√"), .. BracketedIfCompound(root.Body)],
            Overline line => Flatten(line.Body).Select(run => run with { Text = run.Text + "\u0304" }),
            Scripts { Above: Glyphs { Text: "∘" }, Below: null } degrees => [.. Flatten(degrees.Body), new Run("°")],
            Scripts scripts =>
            [
                .. Flatten(scripts.Body),
                .. AsScript(scripts.Below, -1),
                .. AsScript(scripts.Above, 1),
            ],
            Fenced fenced => [new Run(fenced.Open), .. Flatten(fenced.Body), new Run(fenced.Close)],
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    /// <summary>A formula's runs as a subscript (level -1) or a superscript (level 1). Null gives none.</summary>
    private static IEnumerable<Run> AsScript(MathNode? node, int level) =>
        node is null ? [] : Flatten(node).Select(run => run with { Level = level });

    private static IEnumerable<Run> BracketedIfCompound(MathNode node) =>
        IsCompound(node) ? [new Run("("), .. Flatten(node), new Run(")")] : Flatten(node);

    /// <summary>
    /// Whether a formula holds a fraction or an operator other than ×, and so needs brackets beside a slash or a root.
    /// </summary>
    private static bool IsCompound(MathNode node) =>
        node is Fraction or Operator { Text: not "×" } || (node is Sequence sequence && sequence.Items.Any(IsCompound));

    /// <summary>
    /// A denominator to follow a slash, in brackets if it is compound. That includes 12(1 - ν²), since a/12(1 - ν²)
    /// would read as a product.
    /// </summary>
    private static IEnumerable<Run> Denominator(MathNode node)
    {
        var endsInBracket = node is Sequence { Items: [_, .., Fenced] };
        return endsInBracket ? [new Run("("), .. Flatten(node), new Run(")")] : BracketedIfCompound(node);
    }
}
