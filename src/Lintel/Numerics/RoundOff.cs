using System.Globalization;

namespace Lintel.Numerics;

/// <summary>
/// Tells round-off from a small result, by the size of the other results of its kind, and makes it exactly 0.
/// </summary>
/// <param name="Linear">The largest force, or translation, that counts as round-off.</param>
/// <param name="Angular">The same for a moment, or a rotation.</param>
internal readonly record struct RoundOff(double Linear, double Angular)
{
    /// <summary>A value, or 0 where it is round-off beside a <paramref name="scale"/> of the same kind.</summary>
    public static double Clean(double value, double scale) =>
        Math.Abs(value) <= Tolerance.RoundOff * Math.Abs(scale) ? 0 : value;

    /// <summary>The sum, or 0 where the terms cancel.</summary>
    public static double Sum(params IEnumerable<double> terms)
    {
        var sum = 0.0;
        var size = 0.0;
        foreach (var term in terms)
        {
            sum += term;
            size += Math.Abs(term);
        }
        return Clean(sum, size);
    }

    /// <summary>The largest value of a component, from 0 to 5, that counts as round-off.</summary>
    public double Floor(int component) => Component.IsRotation(component) ? Angular : Linear;

    public double Clean(int component, double value) => Math.Abs(value) <= Floor(component) ? 0 : value;

    public SixVector Clean(SixVector value) => new(Clean(value.Linear, Linear), Clean(value.Angular, Angular));

    private static Vec Clean(Vec value, double floor)
    {
        double Kept(double component) => Math.Abs(component) <= floor ? 0 : component;
        return new Vec(Kept(value.X), Kept(value.Y), Kept(value.Z));
    }

    /// <summary>A value without the round-off of a change of units, so that 0.667 m is exactly 667 mm.</summary>
    public static double ToFifteenFigures(double value) =>
        double.Parse(value.ToString("G15", CultureInfo.InvariantCulture), CultureInfo.InvariantCulture);
}
