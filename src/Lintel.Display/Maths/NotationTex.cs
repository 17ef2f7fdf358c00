namespace Lintel.Display.Maths;

/// <summary>Writes the units and letters of a <see cref="Notation"/>.</summary>
internal static class NotationTex
{
    /// <summary>The letters that multiply and divide a value, such as PL³ and EI. Both are empty for an ordinary number.</summary>
    public static (Tex Above, Tex Below) Letters(this Notation notation, Quantity quantity)
    {
        var load = quantity.ForcePower + quantity.Flexibility;
        var length =
            quantity.LengthPower
            + (notation.Stiffness == "EI" ? 2 * quantity.Flexibility : 0)
            + (notation.Symbols.LineLoad is null ? 0 : load);
        if (notation.Stiffness is null && quantity.Flexibility != 0)
            length = 0;
        (string? Letter, int Power)[] factors =
        [
            (notation.Symbols.LineLoad ?? notation.Symbols.Force, load),
            (notation.Stiffness, -quantity.Flexibility),
            (notation.Symbols.Length, length),
        ];

        Tex Side(int sign) =>
            Tex.Join(
                "",
                factors
                    .Where(factor => factor.Letter is not null && factor.Power * sign > 0)
                    .Select(factor => Power(Letter(factor.Letter!), factor.Power * sign))
            );
        return (Side(1), Side(-1));
    }

    /// <summary>The unit, such as kN·m. It is empty where letters stand in its place or the model names none.</summary>
    public static Tex Unit(this Notation notation, Quantity quantity)
    {
        if (notation.Letters(quantity) is not ({ IsEmpty: true }, { IsEmpty: true }))
            return Tex.Empty;
        if (quantity == Quantity.Rotation)
            return Tex.Text("rad");
        (string Name, int Power)[] factors =
        [
            (notation.Units.Force, quantity.ForcePower),
            (notation.Units.Length, quantity.LengthPower),
        ];
        if (factors.Any(factor => factor.Power != 0 && factor.Name.Length == 0))
            return Tex.Empty;

        Tex Side(int sign) =>
            Tex.Join(
                @"\text{·}",
                factors
                    .Where(factor => factor.Power * sign > 0)
                    .Select(factor => Power(Tex.Text(factor.Name), factor.Power * sign))
            );
        var (above, below) = (Side(1), Side(-1));
        if (factors.All(factor => factor.Power < 0))
            below = $"({below})";
        return below.IsEmpty ? above : $"{(above.IsEmpty ? Tex.Raw("1") : above)}/{below}";
    }

    private static Tex Letter(string symbol) => symbol.All(char.IsAsciiLetter) ? Tex.Raw(symbol) : Tex.Text(symbol);

    private static Tex Power(Tex body, int power) => power == 1 ? body : $"{body}^{power}";
}
