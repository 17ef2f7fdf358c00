using System.Globalization;

namespace Lintel.Display.Maths;

/// <summary>Writes the size of a number to some significant figures.</summary>
internal static class Decimals
{
    /// <summary>A column or matrix whose entries are all smaller than this has a power of ten taken out.</summary>
    public const double SmallestUnscaled = 0.01;

    /// <summary>
    /// Every value is raised by this share before it is rounded, so that 0.125 and 0.12499999999999999 round alike.
    /// </summary>
    private const double Nudge = 1e-13;

    // The powers of ten between which a number is written out in full.
    private const int LowestPlain = -3;
    private const int HighestPlain = 5;

    /// <summary>A positive number as TeX, without trailing zeros: 0.0036, 125 or 1.5×10⁷.</summary>
    public static string Write(double size, int digits, Language language)
    {
        size *= 1 + Nudge;
        var scientific = size.ToString($"E{digits - 1}", CultureInfo.InvariantCulture).Split('E');
        var exponent = int.Parse(scientific[1], CultureInfo.InvariantCulture);
        if (exponent is < LowestPlain or > HighestPlain)
            return FormattableString.Invariant($@"{Trimmed(scientific[0], language)}\times 10^{{{exponent}}}");

        var places = Math.Max(0, digits - 1 - exponent);
        return Trimmed(size.ToString($"F{places}", CultureInfo.InvariantCulture), language);
    }

    /// <summary>The multiple of 3 whose power of ten leaves a size between 1 and 1000.</summary>
    public static int EngineeringPower(double size) => 3 * (int)Math.Floor(Math.Log10(size) / 3);

    /// <summary>10³, or nothing for a power of 0.</summary>
    public static Tex PowerOfTen(int power) => power == 0 ? Tex.Empty : $"10^{power}";

    /// <summary>
    /// A number's digits without trailing zeros after the point, and with the language's decimal mark.
    /// </summary>
    private static string Trimmed(string digits, Language language)
    {
        if (!digits.Contains('.'))
            return digits;
        var mark = language == Language.Spanish ? "{,}" : ".";
        return digits.TrimEnd('0').TrimEnd('.').Replace(".", mark, StringComparison.Ordinal);
    }
}
