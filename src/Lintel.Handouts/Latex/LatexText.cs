using System.Text;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Handouts.Latex;

/// <summary>Writes text and formulas so that pdfLaTeX reads them, and so that a user's text never becomes a command.</summary>
internal static class LatexText
{
    /// <summary>Signs that pdfLaTeX knows only by a math command.</summary>
    private static readonly Dictionary<int, string> Signs = (
        @"α\alpha β\beta γ\gamma δ\delta ε\varepsilon ζ\zeta η\eta θ\theta κ\kappa λ\lambda μ\mu ν\nu ξ\xi π\pi ρ\rho σ\sigma τ\tau ϕ\phi φ\varphi "
        + @"χ\chi ψ\psi ω\omega ℓ\ell Γ\Gamma Δ\Delta Θ\Theta Λ\Lambda Π\Pi Σ\Sigma Φ\Phi Ψ\Psi Ω\Omega ∂\partial ∞\infty ∇\nabla ∘\circ ⋯\cdots "
        + @"✓\checkmark ×\times ±\pm ∓\mp ≈\approx ≤\le ≥\ge ≠\ne →\to ←\leftarrow ↑\uparrow ↓\downarrow ↔\leftrightarrow ⇒\Rightarrow ∑\sum ∫\int ∮\oint "
        + @"√\surd ∗\ast ↺\circlearrowleft ↻\circlearrowright ⊥\perp −- ′{}' ″{}'' ⁰{}^0 ⁴{}^4 ⁵{}^5 ⁶{}^6 ⁻{}^- ᵀ{}^T ₀{}_0 ₁{}_1 ₂{}_2 ₃{}_3 ₄{}_4 "
        + "\u202F\\, \u2009\\, \u2005\\; \u2003\\quad"
    )
        .Split(' ')
        .ToDictionary(sign => (int)sign[0], sign => sign[1..]);

    public static string Escape(string text) =>
        string.Concat(
            text.EnumerateRunes()
                .Select(letter =>
                    letter.Value switch
                    {
                        '<' or '>' or '|' or '[' or ']' or '*' => $"{{{letter}}}",
                        '"' => @"\textquotedbl{}",
                        '`' => @"\textasciigrave{}",
                        _ when Signs.TryGetValue(letter.Value, out var sign) => $@"\ensuremath{{{sign}}}",
                        < 0x17F => Tex.Escape(letter.ToString()),
                        '–' or '—' or '‘' or '’' or '“' or '”' or '…' or '•' or '€' => letter.ToString(),
                        _ => $@"\unichar{{{letter.Value:X4}}}",
                    }
                )
        );

    /// <summary>An author's own TeX, with the characters that MathJax takes and pdfLaTeX does not.</summary>
    public static string Authored(string tex) =>
        string.Concat(
            tex.EnumerateRunes()
                .Select(letter =>
                    letter.IsAscii ? letter.ToString()
                    : Signs.ContainsKey(letter.Value) ? Escape(letter.ToString())
                    : $@"\text{{{Escape(letter.ToString())}}}"
                )
        );

    /// <summary>Lines of code or of printed output, which keep their spaces and may wrap.</summary>
    public static string Verbatim(string text) =>
        "\\begin{code}\n"
        + string.Concat(
            NotebookHtml
                .Uncoloured(text)
                .Split('\n')
                .Select(line =>
                    $"\\mbox{{}}{Escape(line.Replace("\t", "    ", StringComparison.Ordinal))
            .Replace(" ", @"\ ", StringComparison.Ordinal).Replace("-", "{-}", StringComparison.Ordinal)}\\par\n"
                )
        )
        + "\\end{code}\n";

    public static string Of(Line? line) =>
        string.Concat(
            line?.Phrases.Select(phrase => phrase.Math is { } math ? $"${Of(math)}$" : Escape(phrase.Text!)) ?? []
        );

    /// <summary>A formula, for math mode. It is written from its parsed form, which holds nothing but known commands.</summary>
    public static string Of(Tex formula) => formula.IsEmpty ? "{}" : Of(TexParser.Parse(formula));

    private static string Of(MathNode node) =>
        node switch
        {
            Glyphs { Bold: true } glyphs when Ascii.IsValid(glyphs.Text) => $@"\textbf{{{Escape(glyphs.Text)}}}",
            Glyphs { Bold: true } glyphs => $@"\bm{{{Of(glyphs with { Bold = false })}}}",
            Glyphs { Text: [var sign] } when Signs.TryGetValue(sign, out var command) => $"{{{command}}}",
            Glyphs { Text: [var letter] } glyphs
                when char.IsAsciiDigit(letter)
                    || letter is '.' or '(' or ')'
                    || glyphs.Italic && char.IsAsciiLetter(letter) => glyphs.Text,
            Glyphs glyphs => $@"\text{{{Escape(glyphs.Text)}}}",
            Operator sign => sign.Text == "·" ? @"\cdot " : $" {Signs.GetValueOrDefault(sign.Text[0], sign.Text)} ",
            Large sign => $"{Signs[sign.Text[0]]} ",
            Sequence sequence => string.Concat(sequence.Items.Select(Of)),
            Fraction fraction => $@"\frac{{{Of(fraction.Top)}}}{{{Of(fraction.Bottom)}}}",
            Root root => $@"\sqrt{{{Of(root.Body)}}}",
            Overline line => $@"\overline{{{Of(line.Body)}}}",
            Scripts scripts => (scripts.Body is Large ? Of(scripts.Body) : $"{{{Of(scripts.Body)}}}")
                + (scripts.Below is { } below ? $"_{{{Of(below)}}}" : "")
                + (scripts.Above is { } above ? $"^{{{Of(above)}}}" : ""),
            Fenced fenced => $@"\left{Fence(fenced.Open)}{Of(fenced.Body)}\right{Fence(fenced.Close)}",
            _ => throw new System.Diagnostics.UnreachableException(),
        };

    private static string Fence(string bracket) => bracket is "(" or ")" or "[" or "]" or "|" ? bracket : ".";
}
