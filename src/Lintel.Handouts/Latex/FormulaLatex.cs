using System.Text.RegularExpressions;

namespace Lintel.Handouts.Latex;

/// <summary>Writes a formula of an author's prose so that LaTeX takes it as MathJax does.</summary>
internal static partial class FormulaLatex
{
    /// <summary>
    /// An author's formula as LaTeX. Any <c>\newcommand</c> in it is moved out in front, so that later formulas can use
    /// it.
    /// </summary>
    public static string Write(Formula formula)
    {
        var tex = BlankLines().Replace(LatexText.Authored(formula.Tex), "\n");
        var definitions = string.Concat(Definitions().Matches(tex).Select(Define));
        var rest = Definitions().Replace(tex, "").Trim();
        return definitions + Delimited(rest, formula.Display);
    }

    /// <summary>Rewrites a matched <c>\newcommand</c> so that, as in MathJax, it may replace an earlier one.</summary>
    private static string Define(Match definition)
    {
        var name = definition.Groups["name"].Value;
        return $"\\providecommand{{{name}}}{{}}\\renewcommand{{{name}}}{definition.Groups["body"]}";
    }

    /// <summary>
    /// A formula in the delimiters for inline or display math. A display is shrunk to the page if it can be.
    /// </summary>
    private static string Delimited(string tex, bool display)
    {
        if (tex.Length == 0)
            return "";
        if (!display)
            return $"\\({tex}\\)";
        var startsItsOwnDisplay = OwnDisplay().IsMatch(tex);
        if (startsItsOwnDisplay)
            return tex;

        // Neither a tag nor a comment can go in the box that shrinks a formula to the page.
        if (tex.Contains(@"\tag", StringComparison.Ordinal) || tex.Contains('%'))
            return $"\\[{tex}\n\\]";
        return $"\\[\\fit{{$\\displaystyle {tex}$}}\\]";
    }

    /// <summary>An environment that starts a display by itself.</summary>
    [GeneratedRegex(@"\A\\begin\{(equation|align|alignat|flalign|gather|multline|eqnarray|displaymath)\*?\}")]
    private static partial Regex OwnDisplay();

    /// <summary>A newcommand, whose body runs to the brace that balances its first.</summary>
    [GeneratedRegex(
        @"\\(?:re)?newcommand\{?(?<name>\\[A-Za-z]+)\}?(?<body>(?:\[\d\])?\{(?>[^{}]+|(?<open>\{)|(?<-open>\}))*\})"
    )]
    private static partial Regex Definitions();

    [GeneratedRegex(@"\n\s*\n")]
    private static partial Regex BlankLines();
}
