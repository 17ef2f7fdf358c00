using MathNet.Numerics.Integration;

namespace Lintel.Numerics;

/// <summary>A Gauss-Legendre rule. With n points it is exact for polynomials of degree 2n - 1.</summary>
internal sealed class Gauss
{
    private readonly double[] points;
    private readonly double[] weights;

    public Gauss(int order)
    {
        var rule = new GaussLegendreRule(-1, 1, order);
        points = rule.Abscissas;
        weights = rule.Weights;
    }

    public static Gauss Two { get; } = new(2);

    public static Gauss Three { get; } = new(3);

    public static Gauss Eight { get; } = new(8);

    public int Order => points.Length;

    /// <summary>One point of the rule on an interval, with its weight.</summary>
    public (double At, double Weight) Point(int index, double from, double to)
    {
        var at = (from + to + points[index] * (to - from)) / 2;
        return (at, weights[index] * (to - from) / 2);
    }

    /// <summary>Integrates a function that is smooth between the breaks.</summary>
    public double Integrate(IReadOnlyList<double> breaks, Func<double, double> function)
    {
        var sum = 0.0;
        foreach (var (at, weight) in Points(breaks))
            sum += weight * function(at);
        return sum;
    }

    /// <summary>The rule's points on each interval between some breaks, for a <c>foreach</c>.</summary>
    public PointWalk Points(IReadOnlyList<double> breaks) => new(this, breaks);

    /// <summary>Goes through the points. It is a struct because every member is integrated several times.</summary>
    internal struct PointWalk(Gauss rule, IReadOnlyList<double> breaks)
    {
        private int interval;
        private int point = -1;

        public readonly (double At, double Weight) Current => rule.Point(point, breaks[interval], breaks[interval + 1]);

        public readonly PointWalk GetEnumerator() => this;

        /// <summary>
        /// Steps to the next Gauss point, going on to the next interval after the last; false when none is left.
        /// </summary>
        public bool MoveNext()
        {
            point++;
            if (point == rule.Order)
            {
                point = 0;
                interval++;
            }
            return interval + 1 < breaks.Count;
        }
    }
}
