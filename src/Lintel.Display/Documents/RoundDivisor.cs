namespace Lintel.Display.Documents;

/// <summary>Finds the round length that a coefficient is one over, so that 0.25 Δ can be written as Δ/4.</summary>
internal static class RoundDivisor
{
    private const int MostFigures = 4;

    /// <summary>
    /// One over a coefficient's size, as it is written: 4 for 0.25, so that 0.25 Δ can read Δ/4. It is null where that
    /// is no round number, is 1, or has no unit.
    /// </summary>
    public static Tex? Of(Term coefficient, Writer writer)
    {
        if (coefficient.Value == 0 || coefficient.Quantity == Quantity.Ratio)
            return null;
        var divisor = 1 / Math.Abs(coefficient.Value);
        var written = writer.Bare(divisor, Quantity.Ratio / coefficient.Quantity);
        var isFraction = written.ToString().Contains(@"\frac", StringComparison.Ordinal);
        return HasFewFigures(divisor) && !isFraction && written.ToString() != "1" ? written : null;
    }

    /// <summary>Whether a positive value has at most <see cref="MostFigures"/> significant figures.</summary>
    private static bool HasFewFigures(double value)
    {
        var lastPlace = Math.Pow(10, Math.Floor(Math.Log10(value)) + 1 - MostFigures);
        var figures = value / lastPlace;
        return Math.Abs(figures - Math.Round(figures)) < Tolerance.Agreement;
    }
}
