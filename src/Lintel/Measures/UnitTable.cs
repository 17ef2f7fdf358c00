using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel;

/// <summary>Converts quantities that carry their units, such as "210 GPa" or "8360 cm4", to a model's own.</summary>
public static partial class Quantities
{
    private const double PoundForce = 4.4482216152605;
    private const double KilogramForce = 9.80665;
    private const double Inch = 0.0254;

    private static readonly char[] ProductSigns = [' ', '*', '·', '⋅', '.', '-', '(', ')'];

    private static readonly Dictionary<string, KnownUnit> Known = new()
    {
        ["mm"] = new(1e-3, Quantity.Length),
        ["cm"] = new(1e-2, Quantity.Length),
        ["dm"] = new(0.1, Quantity.Length),
        ["m"] = new(1, Quantity.Length),
        ["in"] = new(Inch, Quantity.Length),
        ["ft"] = new(12 * Inch, Quantity.Length),
        ["N"] = new(1, Quantity.Force),
        ["daN"] = new(10, Quantity.Force),
        ["kN"] = new(1e3, Quantity.Force),
        ["MN"] = new(1e6, Quantity.Force),
        ["kgf"] = new(KilogramForce, Quantity.Force),
        ["kp"] = new(KilogramForce, Quantity.Force),
        ["kg"] = new(KilogramForce, Quantity.Force),
        ["tf"] = new(1e3 * KilogramForce, Quantity.Force),
        ["t"] = new(1e3 * KilogramForce, Quantity.Force),
        ["lbf"] = new(PoundForce, Quantity.Force),
        ["lb"] = new(PoundForce, Quantity.Force),
        ["kip"] = new(1e3 * PoundForce, Quantity.Force),
        ["kips"] = new(1e3 * PoundForce, Quantity.Force),
        ["Nmm"] = new(1e-3, Quantity.Moment),
        ["Nm"] = new(1, Quantity.Moment),
        ["kNm"] = new(1e3, Quantity.Moment),
        ["Pa"] = new(1, Quantity.Stress),
        ["kPa"] = new(1e3, Quantity.Stress),
        ["MPa"] = new(1e6, Quantity.Stress),
        ["GPa"] = new(1e9, Quantity.Stress),
        ["psi"] = new(PoundForce / (Inch * Inch), Quantity.Stress),
        ["ksi"] = new(1e3 * PoundForce / (Inch * Inch), Quantity.Stress),
        ["rad"] = new(1, Quantity.Ratio),
    };

    internal static IEnumerable<string> Lengths => Known.Keys.Where(name => Known[name].Measures == Quantity.Length);

    /// <summary>
    /// A quantity as a number in the given units: <c>Quantities.Of("210 GPa")</c> is 210e6, in kN and m.
    /// </summary>
    /// <param name="quantity">
    /// A number with a decimal point, and a unit such as kN/m, kgf/cm2 or kip·ft. Kilograms and tonnes are their
    /// weights.
    /// </param>
    /// <exception cref="LintelException">The text is not such a quantity, or a unit is unknown.</exception>
    public static double Of(string quantity, string force = "kN", string length = "m") =>
        Convert(quantity, new Units(force, length), wanted: null);

    /// <summary>Whether a text starts with a number and goes on with something that could be a unit.</summary>
    internal static bool HasUnit(string text) => NumberWithUnit().IsMatch(text);

    /// <summary>Whether a text is made of known units, as kN/m and cm⁴ are.</summary>
    internal static bool IsUnit(string text)
    {
        var factors = text.Split([.. ProductSigns, '/'], StringSplitOptions.RemoveEmptyEntries);
        return factors.Length > 0 && factors.All(factor => Find(factor.TrimEnd([.. "0123456789²³⁴^"])) is not null);
    }

    /// <summary>
    /// The size of a unit in newtons and metres, such as 0.01 for cm; null if it is unknown or of another kind.
    /// </summary>
    internal static double? Size(string unit, Quantity measures)
    {
        foreach (var (name, known) in Known)
        {
            if (known.Measures == measures && name.Equals(unit, StringComparison.OrdinalIgnoreCase))
                return known.Size;
        }
        return null;
    }

    /// <summary>A text such as "210 GPa" as a number in a model's units.</summary>
    /// <param name="wanted">What the text must measure, or null for anything.</param>
    internal static double Convert(string text, Units units, Quantity? wanted)
    {
        var (value, measured) = InNewtonsAndMetres(text);
        if (wanted is { } expected && expected != measured)
            throw new LintelException("measure.kind", text, expected.ForcePower, expected.LengthPower);

        double SizeOfOwn(string unit, Quantity measures) =>
            Size(unit, measures) ?? throw new LintelException("measure.noUnits", text);

        if (measured.ForcePower != 0)
            value /= Math.Pow(SizeOfOwn(units.Force, Quantity.Force), measured.ForcePower);
        if (measured.LengthPower != 0)
            value /= Math.Pow(SizeOfOwn(units.Length, Quantity.Length), measured.LengthPower);

        // Rounding to 15 figures makes "210 GPa" exactly 210e6.
        var rounded = RoundOff.ToFifteenFigures(value);
        return double.IsFinite(rounded) ? rounded : throw Malformed(text);
    }

    /// <summary>
    /// The value of a text in newtons and metres, and what it measures: 2000 and a line load for "2 kN/m".
    /// </summary>
    private static (double Value, Quantity Measures) InNewtonsAndMetres(string text)
    {
        var match = NumberWithUnit().Match(text.Replace('²', '2').Replace('³', '3').Replace('⁴', '4'));
        if (!match.Success)
            throw Malformed(text);
        var value = double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture);
        var measured = Quantity.Ratio;
        foreach (var (slashesBefore, product) in match.Groups["unit"].Value.Split('/').Index())
        {
            foreach (var factor in product.Split(ProductSigns, StringSplitOptions.RemoveEmptyEntries))
            {
                var (unit, exponent) = ReadFactor(factor, text);
                var power = slashesBefore == 0 ? exponent : -exponent;
                value *= Math.Pow(unit.Size, power);
                measured *= unit.Measures.ToThe(power);
            }
        }
        return (value, measured);
    }

    /// <summary>A unit with an exponent of at most one digit: kN, cm4 or m^2.</summary>
    private static (KnownUnit Unit, int Exponent) ReadFactor(string factor, string text)
    {
        var name = factor.TrimEnd("0123456789".ToCharArray());
        var digits = factor[name.Length..];
        if (digits.Length > 1)
            throw Malformed(text);
        if (Find(name.TrimEnd('^')) is not { } unit)
            throw new LintelException("measure.unknown", factor, Spelling.Suggest(name, Known.Keys));
        return (unit, digits.Length == 0 ? 1 : int.Parse(digits, CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// The unit of a name in any letter case, or null. A name that is another SI unit as it stands, such as mN, is not
    /// taken for ours.
    /// </summary>
    private static KnownUnit? Find(string written)
    {
        if (written is "Mm" or "mN" or "mn" or "nm")
            return null;
        return Known.FirstOrDefault(unit => unit.Key.Equals(written, StringComparison.OrdinalIgnoreCase)).Value;
    }

    private static LintelException Malformed(string text) => new("measure.form", text);

    [GeneratedRegex(
        @"^\s*(?<number>[-+]?(?>[0-9]+\.?[0-9]*|\.[0-9]+)(?>[eE][-+]?[0-9]+)?)\s*(?<unit>[A-Za-z].{0,40}?)\s*$"
    )]
    private static partial Regex NumberWithUnit();

    /// <param name="Size">In newtons and metres.</param>
    private sealed record KnownUnit(double Size, Quantity Measures);
}
