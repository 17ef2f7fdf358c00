using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;

namespace Lintel.Display.Maths;

/// <summary>
/// A formula in the subset of TeX that <see cref="TexParser"/> reads. Write one as an interpolated string:
/// <c>Tex m = $@"M_{name} = \frac{top}{bottom}"</c>. Each hole becomes one braced group, and a string in a hole is
/// escaped as upright text, so a user's name can never become a command.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Tex
{
    private readonly StringBuilder source;

    public Tex(int literalLength, int formattedCount) =>
        source = new StringBuilder(literalLength + 12 * formattedCount);

    private Tex(string source) => this.source = new StringBuilder(source);

    public static Tex Empty { get; } = Raw("");

    public bool IsEmpty => source.Length == 0;

    /// <summary>Names the type where the compiler cannot infer it, as in a lambda or beside <c>var</c>.</summary>
    public static Tex Of(Tex formula) => formula;

    /// <summary>TeX that Lintel wrote itself. Never pass a user's text.</summary>
    public static Tex Raw(string source) => new(source);

    public static Tex Text(string text) => new($@"\text{{{Escape(text)}}}");

    /// <summary>The parts in order, with trusted TeX between them.</summary>
    public static Tex Join(string separator, IEnumerable<Tex> parts) =>
        new(string.Join(separator, parts.Where(part => !part.IsEmpty)));

    /// <summary>Adds terms, turning "+ -3" into "- 3". Empty terms are left out, and no terms give 0.</summary>
    public static Tex Sum(params IEnumerable<Tex> terms)
    {
        var sum = new StringBuilder();
        foreach (var term in terms.Where(term => !term.IsEmpty))
        {
            var (negative, magnitude) = term.SplitSign();
            if (sum.Length > 0)
                sum.Append(negative ? " - " : " + ");
            else if (negative)
                sum.Append('-');
            sum.Append(magnitude);
        }
        return new Tex(sum.Length > 0 ? sum.ToString() : "0");
    }

    /// <summary>Escapes text for TeX's text mode.</summary>
    public static string Escape(string text) => string.Concat(text.Select(EscapeCharacter));

    /// <summary>This formula, or 1 where it is empty, as above a fraction's bar.</summary>
    public Tex OrOne() => IsEmpty ? Raw("1") : this;

    /// <summary>This formula as a factor of a product: in brackets if it is negative.</summary>
    public Tex AsFactor() => SplitSign().Negative ? new Tex($@"\left({this}\right)") : this;

    public void AppendLiteral(string literal) => source.Append(literal);

    public void AppendFormatted(Tex formula) => source.Append('{').Append(formula.source).Append('}');

    public void AppendFormatted(string text) => AppendFormatted(Text(text));

    public void AppendFormatted(int index) => source.Append(CultureInfo.InvariantCulture, $"{{{index}}}");

    public override string ToString() => source.ToString();

    private static string EscapeCharacter(char letter) =>
        letter switch
        {
            '\\' => @"\textbackslash{}",
            '^' => @"\textasciicircum{}",
            '~' => @"\textasciitilde{}",
            '{' or '}' or '$' or '_' or '%' or '&' or '#' => $@"\{letter}",
            _ when char.IsControl(letter) => " ",
            _ => letter.ToString(),
        };

    /// <summary>Takes a leading minus off, looking inside the groups that the formula opens with.</summary>
    private (bool Negative, string Magnitude) SplitSign()
    {
        var text = ToString();
        var first = text.AsSpan().IndexOfAnyExcept('{');
        return first >= 0 && text[first] == '-' ? (true, text.Remove(first, 1)) : (false, text);
    }
}
