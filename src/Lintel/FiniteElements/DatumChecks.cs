namespace Lintel.FiniteElements;

/// <summary>Returns a number that a bar or a plate is given, or refuses it by its name.</summary>
internal static class DatumChecks
{
    private const double Largest = 1e30;

    public static double Finite(string name, double value) =>
        Math.Abs(value) <= Largest ? value : throw new LintelException("check.finite", name, value, Largest);

    public static double Positive(string name, double value) =>
        Finite(name, value) >= 1 / Largest ? value : throw new LintelException("check.positive", name, value);

    public static int Count(string name, int value, int least, int most) =>
        value >= least && value <= most ? value : throw new LintelException("fem.range", name, value, least, most);

    /// <summary>A coordinate from 0 to a length. One that round-off has put just outside is brought back.</summary>
    public static double Within(string name, double value, double length)
    {
        var margin = Tolerance.Negligible * length;
        var isWithin = value >= -margin && value <= length + margin;
        return isWithin ? Math.Clamp(value, 0, length) : throw new LintelException("fem.range", name, value, 0, length);
    }
}
