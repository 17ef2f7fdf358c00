namespace Lintel.Stability;

/// <summary>
/// Chooses where to divide a member into elements, so that polynomials of degree 7 follow a mode far beyond the digits
/// shown. A division is the distances of its nodes, from 0 to the member's length.
/// </summary>
internal static class Subdivision
{
    /// <summary>The most radians of a wave in one element.</summary>
    private const double Phase = 3.5;

    /// <summary>An element shorter than this share of its member would only spoil the equations.</summary>
    private const double Shortest = 2e-4;

    private const int MostElements = 100;

    /// <summary>An element follows this many modes of a member, whatever their wave numbers turn out to be.</summary>
    private const int ModesPerElement = 3;

    /// <summary>
    /// Where a mode dies away from a corner, each node is this many times as far from it as the last.
    /// </summary>
    private const double Growth = 3;

    /// <summary>Such nodes give way to one in the middle once they reach this share of their stretch.</summary>
    private const double NearMiddle = 0.4;

    /// <summary>The shares of a stretch at which its wave number is sampled.</summary>
    private static readonly double[] Samples = [0.01, 0.5, 0.99];

    /// <summary>The member in equal elements.</summary>
    public static double[] Equal(Element member, int count) =>
        [.. Enumerable.Range(0, count + 1).Select(i => member.Length * i / count)];

    /// <summary>The fewest elements that let a straight member take so many modes.</summary>
    public static int FewestFor(int modes) => (modes + ModesPerElement - 1) / ModesPerElement;

    /// <summary>A division that is fine enough for a mode that goes as sin kx, or dies away as e^(-kx).</summary>
    /// <param name="corners">Points at which the mode is not smooth, beside those of the member itself.</param>
    /// <param name="waveNumberSquared">
    /// Its value at a point: positive where the mode waves, and negative where it dies away from each corner.
    /// </param>
    /// <param name="fewest">The fewest elements in the whole member.</param>
    public static double[] ForWaves(
        Element member,
        IEnumerable<double> corners,
        Func<double, double> waveNumberSquared,
        int fewest
    )
    {
        var breaks = Spaced(member, corners.Concat(member.Elasticity.Breaks));
        var nodes = new List<double>(breaks);
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            var length = to - from;
            var squares = Array.ConvertAll(Samples, share => waveNumberSquared(from + share * length));
            var waveNumber = Math.Sqrt(Math.Max(0, squares.Max()));
            var decayRate = Math.Sqrt(Math.Max(0, -squares.Min()));

            // Enough equal elements that none spans more than Phase radians of the wave.
            var shareOfFewest = fewest * length / member.Length;
            var needed = Math.Clamp(length * waveNumber / Phase, shareOfFewest, MostElements);
            var count = (int)Math.Ceiling(needed - Tolerance.Negligible);
            nodes.AddRange(Enumerable.Range(0, count).Select(i => from + length * i / count));

            // A mode that dies away needs short elements at both corners, which grow towards the middle.
            var lengthAtCorner = Math.Max(Phase / decayRate, Shortest * member.Length);
            nodes.AddRange(Graded(from, to, firstLength: lengthAtCorner));
        }
        return Spaced(member, nodes);
    }

    /// <summary>
    /// The distances of nodes that crowd towards both ends of a stretch, in no order. The nearest is
    /// <paramref name="firstLength"/> from its end, and each is a few times further than the last.
    /// </summary>
    private static IEnumerable<double> Graded(double from, double to, double firstLength)
    {
        var length = to - from;
        for (var reach = firstLength; reach < length; reach *= Growth)
        {
            if (reach < NearMiddle * length)
            {
                yield return from + reach;
                yield return to - reach;
            }
            else
                yield return (from + to) / 2;
        }
    }

    /// <summary>
    /// The member's ends and some points in order, without those too close to the one before or to the far end.
    /// </summary>
    private static double[] Spaced(Element member, IEnumerable<double> points)
    {
        // The least gap must keep the member's own breaks (changes of section), and an element of the shortest length.
        const double wellBelow = 0.1;
        const double justBelow = 0.99;
        var share = Math.Min(Shortest, wellBelow / member.Elasticity.Breaks.Length);
        var gap = justBelow * share * member.Length;

        List<double> kept = [0];
        foreach (var point in points.Order())
        {
            if (point > kept[^1] + gap && point < member.Length - gap)
                kept.Add(point);
        }
        return [.. kept, member.Length];
    }
}
