using System.Diagnostics;
using System.Text;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Handouts.Latex;

/// <summary>Writes text and formulas so that pdfLaTeX reads them, and a user's text never becomes a command.</summary>
internal static class LatexText
{
    /// <summary>The first letter after the Latin ones that pdfLaTeX's fonts have.</summary>
    private const int EndOfLatin = 0x17F;

    /// <summary>Signs that pdfLaTeX knows only by a math command. Each is followed by its command.</summary>
    private const string SignsWithCommands =
        @"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi "
        + @"ρ\rho σ\sigma τ\tau ϕ\phi φ\varphi χ\chi ψ\psi ω\omega ℓ\ell "
        + @"Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega "
        + @"∂\partial ∞\infty ∇\nabla ∘\circ ⋯\cdots ✓\checkmark ×\times ±\pm ∓\mp ≈\approx ≤\le ≥\ge ≠\ne "
        + @"→\to ←\leftarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow "
        + @"∑\sum ∫\int ∮\oint √\surd ∗\ast ↺\circlearrowleft ↻\circlearrowright ⊥\perp −- ′{}' ″{}'' "
        + @"⁰{}^0 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁻{}^- ᵀ{}^T ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 "
        + "\u202F\\, \u2009\\, \u2005\\; \u2003\\quad";

    private static readonly Dictionary<int, string> Commands = SignsWithCommands
        .Split(' ')
        .ToDictionary(entry => (int)entry[0], entry => entry[1..]);

    public static string Escape(string text) => string.Concat(text.EnumerateRunes().Select(Escape));

    /// <summary>Code, in which two hyphens must not join into a dash.</summary>
    public static string EscapeCode(string code) => Escape(code).Replace("-", "{-}", StringComparison.Ordinal);

    /// <summary>
    /// An author's own TeX, with each character that only MathJax takes, such as θ, turned into a command.
    /// </summary>
    public static string Authored(string tex) => string.Concat(tex.EnumerateRunes().Select(InMathMode));

    /// <summary>Lines of code or of printed output, which keep their spaces and may wrap.</summary>
    public static string Verbatim(string text)
    {
        var tex = new StringBuilder("\\begin{code}\n");
        foreach (var line in Terminal.Uncoloured(text).Split('\n'))
        {
            var withoutTabs = line.Replace("\t", "    ", StringComparison.Ordinal);
            var withHardSpaces = EscapeCode(withoutTabs).Replace(" ", @"\ ", StringComparison.Ordinal);
            tex.Append("\\mbox{}").Append(withHardSpaces).Append("\\par\n");
        }
        return tex.Append("\\end{code}\n").ToString();
    }

    public static string Centred(string boxes) => $"\\begin{{center}}\\lineskip=8pt\n{boxes}\n\\end{{center}}\n";

    public static string TabularRow(IEnumerable<string> cells) => string.Join(" & ", cells) + " \\\\\n";

    public static string Of(Line? line)
    {
        var phrases = line?.Phrases ?? [];
        return string.Concat(
            phrases.Select(phrase => phrase.Math is { } math ? $"${Of(math)}$" : Escape(phrase.Text!))
        );
    }

    /// <summary>A formula, for math mode. It is written from its parsed form, which has only known commands.</summary>
    public static string Of(Tex formula) => formula.IsEmpty ? "{}" : Of(TexParser.Parse(formula));

    /// <summary>A character of text, written so that LaTeX prints it as it is.</summary>
    private static string Escape(Rune letter) =>
        letter.Value switch
        {
            '<' or '>' or '|' or '[' or ']' or '*' => $"{{{letter}}}",
            '"' => @"\textquotedbl{}",
            '`' => @"\textasciigrave{}",
            _ when Commands.TryGetValue(letter.Value, out var command) => $@"\ensuremath{{{command}}}",
            < EndOfLatin => Tex.Escape(letter.ToString()),
            '–' or '—' or '‘' or '’' or '“' or '”' or '…' or '•' or '€' => letter.ToString(),
            _ => $@"\unichar{{{letter.Value:X4}}}",
        };

    /// <summary>A character of a formula. One beyond ASCII becomes its LaTeX command, or else is set as text.</summary>
    private static string InMathMode(Rune letter)
    {
        if (letter.IsAscii)
            return letter.ToString();
        return Commands.ContainsKey(letter.Value) ? Escape(letter) : $@"\text{{{Escape(letter)}}}";
    }

    private static string Of(MathNode node) =>
        node switch
        {
            Glyphs glyphs => glyphs.Bold ? Bold(glyphs) : Unbold(glyphs),
            Operator { Text: "·" } => @"\cdot ",
            Operator sign => $" {Commands.GetValueOrDefault(sign.Text[0], sign.Text)} ",
            Large sign => $"{Commands[sign.Text[0]]} ",
            Sequence sequence => string.Concat(sequence.Items.Select(Of)),
            Fraction fraction => $@"\frac{{{Of(fraction.Top)}}}{{{Of(fraction.Bottom)}}}",
            Root root => $@"\sqrt{{{Of(root.Body)}}}",
            Overline line => $@"\overline{{{Of(line.Body)}}}",
            Scripts scripts => WithScripts(scripts),
            Fenced fenced => $@"\left{Fence(fenced.Open)}{Of(fenced.Body)}\right{Fence(fenced.Close)}",
            _ => throw new UnreachableException(),
        };

    private static string Bold(Glyphs glyphs) =>
        Ascii.IsValid(glyphs.Text) ? $@"\textbf{{{Escape(glyphs.Text)}}}" : $@"\bm{{{Unbold(glyphs)}}}";

    /// <summary>
    /// Characters of a formula that are not bold, as LaTeX. A single sign, digit or italic letter is math, and anything
    /// else is set as text.
    /// </summary>
    private static string Unbold(Glyphs glyphs)
    {
        if (glyphs.Text is [var letter])
        {
            if (Commands.TryGetValue(letter, out var command))
                return $"{{{command}}}";
            var isVariable = glyphs.Italic && char.IsAsciiLetter(letter);
            if (isVariable || char.IsAsciiDigit(letter) || letter is '.' or '(' or ')')
                return glyphs.Text;
        }
        return $@"\text{{{Escape(glyphs.Text)}}}";
    }

    /// <summary>
    /// A body with its subscript and superscript. A sum or an integral stays out of braces, so that its limits go above
    /// and below it.
    /// </summary>
    private static string WithScripts(Scripts scripts)
    {
        var tex = scripts.Body is Large ? Of(scripts.Body) : $"{{{Of(scripts.Body)}}}";
        if (scripts.Below is { } below)
            tex += $"_{{{Of(below)}}}";
        if (scripts.Above is { } above)
            tex += $"^{{{Of(above)}}}";
        return tex;
    }

    /// <summary>A bracket for <c>\left</c> or <c>\right</c>, where "." means none.</summary>
    private static string Fence(string bracket) => bracket is "(" or ")" or "[" or "]" or "|" ? bracket : ".";
}
