namespace Lintel.Stability;

/// <summary>Chooses where to divide a member, so that polynomials of degree 7 follow a mode far beyond the digits shown.</summary>
internal static class Cuts
{
    /// <summary>The most radians of a wave in one piece.</summary>
    private const double Phase = 3.5;

    /// <summary>A piece shorter than this share of its member would only spoil the equations.</summary>
    private const double Shortest = 2e-4;

    private const int MostWaves = 100;

    /// <summary>The member in equal pieces.</summary>
    public static double[] Equal(Element element, int count) =>
        [.. Enumerable.Range(0, count + 1).Select(i => element.Length * i / count)];

    /// <param name="corners">Points at which the mode is not smooth, beside those of the member itself.</param>
    /// <param name="wave">The square of the wave number at a point: positive where the mode waves, and negative where it dies away from each corner.</param>
    /// <param name="fewest">The fewest pieces in the whole member.</param>
    public static double[] Of(Element element, IEnumerable<double> corners, Func<double, double> wave, int fewest)
    {
        var fences = Spaced(element, corners.Concat(element.Elasticity.Breaks));
        var cuts = new List<double>(fences);
        foreach (var (from, to) in fences.Zip(fences.Skip(1)))
        {
            var (length, squares) = (
                to - from,
                Array.ConvertAll([0.01, 0.5, 0.99], share => wave(from + share * (to - from)))
            );
            var count = (int)
                Math.Ceiling(
                    Math.Clamp(
                        length * Math.Sqrt(Math.Max(0, squares.Max())) / Phase,
                        fewest * length / element.Length,
                        MostWaves
                    ) - 1e-9
                );
            cuts.AddRange(Enumerable.Range(0, count).Select(i => from + length * i / count));
            for (
                var reach = Math.Max(Phase / Math.Sqrt(Math.Max(0, -squares.Min())), Shortest * element.Length);
                reach < length;
                reach *= 3
            )
                cuts.AddRange(reach < 0.4 * length ? [from + reach, to - reach] : [(from + to) / 2]);
        }
        return Spaced(element, cuts);
    }

    private static double[] Spaced(Element element, IEnumerable<double> points)
    {
        var (kept, gap) = (
            new List<double> { 0 },
            0.99 * Math.Min(Shortest, 0.1 / element.Elasticity.Breaks.Length) * element.Length
        );
        foreach (var point in points.Order())
            if (point > kept[^1] + gap && point < element.Length - gap)
                kept.Add(point);
        return [.. kept, element.Length];
    }
}
