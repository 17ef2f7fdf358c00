using System.Globalization;

namespace Lintel.Derivations;

/// <summary>The one line of plain English that a public result gives as its <c>ToString</c>.</summary>
internal static class Summary
{
    private const int MostItems = 8;

    /// <summary>"Method of joints: N_AB = 12.5 kN, N_BC = -7.5 kN".</summary>
    public static string Of(string title, IEnumerable<Named> results, Notation notation) =>
        Of(title, results.Select(result => $"{result.Symbol} = {Value(result.Value, result.Quantity, notation)}"));

    /// <summary>A title and its first few items.</summary>
    public static string Of(string title, params IEnumerable<string> items)
    {
        var listed = items.Take(MostItems + 1).ToList();
        if (listed.Count > MostItems)
            listed[MostItems] = "…";
        return listed.Count == 0 ? title : $"{title}: {string.Join(", ", listed)}";
    }

    /// <summary>"1 member" or "3 members".</summary>
    public static string Count(int count, string noun) =>
        FormattableString.Invariant($"{count} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A number to six significant figures.</summary>
    public static string Number(double value) => (value + 0.0).ToString("G6", CultureInfo.InvariantCulture);

    /// <summary>
    /// A number with its unit. It has none where the model's data stand for letters, such as P or EI.
    /// </summary>
    public static string Value(double value, Quantity quantity, Notation notation)
    {
        // A stiffness in letters affects only what depends on E, such as a displacement.
        var isInLetters =
            notation.Symbols != Symbols.None || (notation.Stiffness is not null && quantity.Flexibility != 0);
        return isInLetters ? Number(value) : $"{Number(value)} {Unit(quantity, notation.Units)}".TrimEnd();
    }

    /// <summary>
    /// A quantity's unit as plain text, such as "kN·m^2"; empty where a unit that it needs has no name.
    /// </summary>
    private static string Unit(Quantity quantity, Units units)
    {
        if (quantity == Quantity.Rotation)
            return "rad";
        (string Name, int Power)[] all = [(units.Force, quantity.ForcePower), (units.Length, quantity.LengthPower)];
        var factors = Array.FindAll(all, factor => factor.Power != 0);
        if (factors.Any(factor => factor.Name.Length == 0))
            return "";
        return string.Join('·', factors.Select(factor => factor.Name + Exponent(factor.Power)));
    }

    private static string Exponent(int power) => power == 1 ? "" : FormattableString.Invariant($"^{power}");
}
