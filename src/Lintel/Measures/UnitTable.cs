using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel;

/// <summary>Converts quantities that carry their units, such as "210 GPa" or "8360 cm4", to a model's own.</summary>
public static partial class Quantities
{
    private const double PoundForce = 4.4482216152605,
        KilogramForce = 9.80665,
        Inch = 0.0254;

    /// <summary>Each unit in newtons and metres, with its powers of force and length. Case matters, so that mm is not Mm, except in kN and the stresses.</summary>
    private static readonly Dictionary<string, (double Size, int Force, int Length)> Known = new()
    {
        ["mm"] = (1e-3, 0, 1),
        ["cm"] = (1e-2, 0, 1),
        ["dm"] = (0.1, 0, 1),
        ["m"] = (1, 0, 1),
        ["in"] = (Inch, 0, 1),
        ["ft"] = (12 * Inch, 0, 1),
        ["N"] = (1, 1, 0),
        ["daN"] = (10, 1, 0),
        ["kN"] = (1e3, 1, 0),
        ["MN"] = (1e6, 1, 0),
        ["kgf"] = (KilogramForce, 1, 0),
        ["kp"] = (KilogramForce, 1, 0),
        ["kg"] = (KilogramForce, 1, 0),
        ["tf"] = (1e3 * KilogramForce, 1, 0),
        ["t"] = (1e3 * KilogramForce, 1, 0),
        ["lbf"] = (PoundForce, 1, 0),
        ["lb"] = (PoundForce, 1, 0),
        ["kip"] = (1e3 * PoundForce, 1, 0),
        ["kips"] = (1e3 * PoundForce, 1, 0),
        ["Nmm"] = (1e-3, 1, 1),
        ["Nm"] = (1, 1, 1),
        ["kNm"] = (1e3, 1, 1),
        ["Pa"] = (1, 1, -2),
        ["kPa"] = (1e3, 1, -2),
        ["MPa"] = (1e6, 1, -2),
        ["GPa"] = (1e9, 1, -2),
        ["psi"] = (PoundForce / (Inch * Inch), 1, -2),
        ["ksi"] = (1e3 * PoundForce / (Inch * Inch), 1, -2),
        ["rad"] = (1, 0, 0),
    };

    internal static IEnumerable<string> Lengths =>
        Known.Where(unit => unit.Value is (_, 0, 1)).Select(unit => unit.Key);

    /// <summary>A quantity as a number in the given units: <c>Quantities.Of("210 GPa")</c> is 210e6, in kN and m.</summary>
    /// <param name="quantity">A number with a decimal point, and a unit such as kN/m, kgf/cm2 or kip·ft. Kilograms and tonnes are their weights.</param>
    /// <exception cref="LintelException">The text is not such a quantity, or a unit is unknown.</exception>
    public static double Of(string quantity, string force = "kN", string length = "m") =>
        Convert(quantity, new Units(force, length), null);

    /// <summary>Whether a text starts with a number and goes on with something that could be a unit.</summary>
    internal static bool HasUnit(string text) => Quantity().IsMatch(text);

    /// <summary>The size of a unit of force or of length, in newtons or metres; null for any other name.</summary>
    internal static double? Size(string unit, bool force) =>
        Known.FirstOrDefault(known =>
            known.Key.Equals(unit, StringComparison.OrdinalIgnoreCase)
            && (known.Value.Force, known.Value.Length) == (force ? (1, 0) : (0, 1))
        )
            is { Key: not null } found
            ? found.Value.Size
            : null;

    /// <param name="powers">The powers of force and length that the quantity must have, or null for any.</param>
    internal static double Convert(string text, Units units, (int Force, int Length)? powers)
    {
        if (Quantity().Match(text.Replace('²', '2').Replace('³', '3').Replace('⁴', '4')) is not { Success: true } match)
            throw new LintelException("measure.form", text);
        var (value, force, length) = (double.Parse(match.Groups["number"].Value, CultureInfo.InvariantCulture), 0, 0);
        var sides = match.Groups["unit"].Value.Split('/');
        foreach (var (side, factors) in sides.Index())
        foreach (
            var factor in factors.Split([' ', '*', '·', '⋅', '.', '-', '(', ')'], StringSplitOptions.RemoveEmptyEntries)
        )
        {
            var name = factor.TrimEnd("0123456789".ToCharArray());
            var power =
                (
                    name.Length == factor.Length ? 1
                    : name.Length + 1 == factor.Length ? factor[^1] - '0'
                    : throw new LintelException("measure.form", text)
                ) * (side == 0 ? 1 : -1);
            var unit = Find(name.TrimEnd('^'))
                ?? throw new LintelException("measure.unknown", factor, Spelling.Suggest(name, Known.Keys));
            (value, force, length) = (
                value * Math.Pow(unit.Size, power),
                force + power * unit.Force,
                length + power * unit.Length
            );
        }
        if (powers is { } wanted && wanted != (force, length))
            throw new LintelException("measure.kind", text, wanted.Force, wanted.Length);
        double Own(string unit, int power, bool isForce) =>
            power == 0 ? 1 : Math.Pow(Size(unit, isForce) ?? throw new LintelException("measure.noUnits", text), power);

        // Rounding to 15 figures makes "210 GPa" exactly 210e6.
        var converted = double.Parse(
            (value / Own(units.Force, force, true) / Own(units.Length, length, false)).ToString(
                "G15",
                CultureInfo.InvariantCulture
            ),
            CultureInfo.InvariantCulture
        );
        return double.IsFinite(converted) ? converted : throw new LintelException("measure.form", text);
    }

    private static (double Size, int Force, int Length)? Find(string name) =>
        Known.Keys.FirstOrDefault(key =>
            key.Equals(
                name,
                Known[key].Length == -2 || key == "kN" ? StringComparison.OrdinalIgnoreCase : StringComparison.Ordinal
            )
        )
            is { } known
            ? Known[known]
            : null;

    [GeneratedRegex(
        @"^\s*(?<number>[-+]?(?>[0-9]+\.?[0-9]*|\.[0-9]+)(?>[eE][-+]?[0-9]+)?)\s*(?<unit>[A-Za-z].{0,40}?)\s*$"
    )]
    private static partial Regex Quantity();
}
