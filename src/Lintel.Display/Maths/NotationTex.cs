namespace Lintel.Display.Maths;

/// <summary>Writes the units and letters of a <see cref="Notation"/>.</summary>
internal static class NotationTex
{
    /// <summary>
    /// The letters that multiply and divide a value, such as PL³ and EI. An ordinary number has none.
    /// </summary>
    public static (Tex Above, Tex Below) Letters(this Notation notation, Quantity quantity)
    {
        var (_, symbols, stiffness) = notation;
        if (stiffness is null && symbols == Symbols.None)
            return (Tex.Empty, Tex.Empty);

        // A displacement grows with the load as a force does. Whatever length the other letters bring, L makes up.
        // Flexibility is the quantity's power of 1/E: 1 for a displacement, -1 for a stiffness, 0 for a force.
        var loadPower = quantity.ForcePower + quantity.Flexibility;
        var lengthPower = quantity.LengthPower;
        // EI is a force times a length squared, where EA is only a force.
        if (notation.Bends)
            lengthPower += 2 * quantity.Flexibility;
        // A force is wL.
        if (symbols.LineLoad is not null)
            lengthPower += loadPower;

        Factor[] factors =
        [
            new(Letter(symbols.LineLoad ?? symbols.Force), loadPower),
            new(Letter(stiffness), -quantity.Flexibility),
            new(Letter(symbols.Length), lengthPower),
        ];
        return Split(factors, separator: "");
    }

    /// <summary>The unit, such as kN·m. It is empty where letters stand in its place or the model names none.</summary>
    public static Tex Unit(this Notation notation, Quantity quantity)
    {
        var letters = notation.Letters(quantity);
        var hasLetters = !letters.Above.IsEmpty || !letters.Below.IsEmpty;
        if (hasLetters)
            return Tex.Empty;
        if (quantity == Quantity.Rotation)
            return Tex.Text("rad");

        var units = notation.Units;
        var lacksForce = quantity.ForcePower != 0 && units.Force.Length == 0;
        var lacksLength = quantity.LengthPower != 0 && units.Length.Length == 0;
        if (lacksForce || lacksLength)
            return Tex.Empty;

        Factor[] factors =
        [
            new(Tex.Text(units.Force), quantity.ForcePower),
            new(Tex.Text(units.Length), quantity.LengthPower),
        ];
        var (above, below) = Split(factors, separator: @"\text{·}");
        if (below.IsEmpty)
            return above;
        var areBothBelow = factors.All(factor => factor.Power < 0);
        if (areBothBelow)
            below = $"({below})";
        return $"{above.OrOne()}/{below}";
    }

    /// <summary>The factors with positive powers, and those with negative ones.</summary>
    private static (Tex Above, Tex Below) Split(Factor[] factors, string separator)
    {
        var present = Array.FindAll(factors, factor => !factor.Body.IsEmpty);
        var above = present.Where(factor => factor.Power > 0).Select(factor => Raised(factor.Body, factor.Power));
        var below = present.Where(factor => factor.Power < 0).Select(factor => Raised(factor.Body, -factor.Power));
        return (Tex.Join(separator, above), Tex.Join(separator, below));
    }

    /// <summary>
    /// A user's letter: in italics if it is plain, and otherwise as text, so that it cannot be a command.
    /// </summary>
    private static Tex Letter(string? symbol)
    {
        if (symbol is null)
            return Tex.Empty;
        return symbol.All(char.IsAsciiLetter) ? Tex.Raw(symbol) : Tex.Text(symbol);
    }

    private static Tex Raised(Tex body, int power) => power == 1 ? body : $"{body}^{power}";

    private readonly record struct Factor(Tex Body, int Power);
}
