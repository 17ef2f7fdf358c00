using MathNet.Numerics.Integration;

namespace Lintel.Numerics;

/// <summary>A Gauss-Legendre rule. With n points it is exact for polynomials of degree 2n - 1.</summary>
internal sealed class Gauss
{
    private readonly double[] points,
        weights;

    public Gauss(int order)
    {
        var rule = new GaussLegendreRule(-1, 1, order);
        (points, weights) = (rule.Abscissas, rule.Weights);
    }

    public static Gauss Two { get; } = new(2);

    public static Gauss Three { get; } = new(3);

    public static Gauss Eight { get; } = new(8);

    public int Order => points.Length;

    /// <summary>One point of the rule on an interval, with its weight.</summary>
    public (double At, double Weight) Point(int index, double from, double to) =>
        ((from + to + points[index] * (to - from)) / 2, weights[index] * (to - from) / 2);

    /// <summary>Integrates a function that is smooth between the breaks.</summary>
    public double Integrate(IReadOnlyList<double> breaks, Func<double, double> function)
    {
        var sum = 0.0;
        for (var piece = 1; piece < breaks.Count; piece++)
        for (var index = 0; index < Order; index++)
        {
            var (at, weight) = Point(index, breaks[piece - 1], breaks[piece]);
            sum += weight * function(at);
        }
        return sum;
    }
}
