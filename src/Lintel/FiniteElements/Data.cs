namespace Lintel.FiniteElements;

/// <summary>Refuses a number that a bar or a plate cannot be given.</summary>
internal static class Data
{
    private const double Largest = 1e30;

    public static double Finite(string name, double value) =>
        Math.Abs(value) <= Largest ? value : throw new LintelException("check.finite", name, value, Largest);

    public static double Positive(string name, double value) =>
        Finite(name, value) >= 1 / Largest ? value : throw new LintelException("check.positive", name, value);

    public static int Count(string name, int value, int least, int most) =>
        value >= least && value <= most ? value : throw new LintelException("fem.range", name, value, least, most);

    public static double Within(string name, double value, double length) =>
        value >= -1e-9 * length && value <= (1 + 1e-9) * length
            ? Math.Clamp(value, 0, length)
            : throw new LintelException("fem.range", name, value, 0, length);
}
