namespace Lintel.Influence;

/// <summary>The search for the one peak of a function between two places.</summary>
internal static class GoldenSection
{
    /// <summary>These narrow the range to a few millionths, where the peak's height is right to round-off.</summary>
    private const int Narrowings = 26;

    private static readonly double Ratio = (Math.Sqrt(5) - 1) / 2;

    /// <summary>
    /// The highest point, by golden-section search: each step drops the end beyond the lower of two probes.
    /// </summary>
    public static (double At, double Value) Peak(Func<double, double> height, double from, double to)
    {
        (double At, double Value) Probe(double at) => (at, height(at));
        var left = Probe(to - Ratio * (to - from));
        var right = Probe(from + Ratio * (to - from));
        for (var step = 0; step < Narrowings; step++)
        {
            if (left.Value > right.Value)
            {
                to = right.At;
                right = left;
                left = Probe(to - Ratio * (to - from));
            }
            else
            {
                from = left.At;
                left = right;
                right = Probe(from + Ratio * (to - from));
            }
        }
        return left;
    }
}
