namespace Lintel.Display.Figures;

/// <summary>A stretch over which a diagram keeps one sign, with the points of its curve on the page.</summary>
internal sealed record DiagramLobe(Ink Ink, double From, double To, List<Vec> Tips);

/// <summary>Draws the area between a base line and a curve.</summary>
/// <param name="tip">The point on the page for a distance and a value.</param>
internal sealed class DiagramArea(Sketch sketch, Piecewise curve, Func<double, double, Vec> tip)
{
    private const double ShadeOpacity = 0.13;

    // Sizes in pixels.
    private const double SampleSpacing = 6;
    private const double HatchSpacing = 8;
    private const double HatchWidth = 0.3;
    private const double OutlineWidth = 1.4;
    private const double CrowdedOutlineWidth = 0.7;

    /// <summary>
    /// The shares of a stretch at which it is tested for straightness. No symmetric curve passes both.
    /// </summary>
    private static readonly double[] Probes = [0.3, 0.6];

    /// <summary>Each stretch over which the curve keeps one sign and is not zero.</summary>
    /// <param name="clean">Gives 0 for a value that is round-off.</param>
    public List<DiagramLobe> Lobes(Func<double, double> clean, bool isBaseStraight)
    {
        var corners = Piecewise.Breaks(curve.To, curve.Zeros().Concat(curve.Candidates().Select(point => point.At)));
        var lobes = new List<DiagramLobe>();
        foreach (var (from, to) in corners.Zip(corners.Skip(1)))
        {
            // The ink stands for the sign: blue is positive, red negative and grey zero.
            var ink = DiagramPainter.InkOf(clean(curve.After((from + to) / 2)));
            var tips = Tips(from, to, isBaseStraight);
            // A piece with the sign of the lobe before it extends that lobe.
            if (lobes is [.., var last] && last.Ink == ink)
                lobes[^1] = last with { To = to, Tips = [.. last.Tips, .. tips] };
            else
                lobes.Add(new DiagramLobe(ink, from, to, tips));
        }
        return lobes.FindAll(lobe => lobe.Ink != Ink.Grey);
    }

    /// <summary>Fills the area between the base line and a lobe: a stretch of the curve that keeps one sign.</summary>
    /// <param name="stations">The distances at which the base line bends.</param>
    public void Shade(DiagramLobe lobe, IEnumerable<double> stations)
    {
        var wayBack = stations.Where(at => at > lobe.From && at < lobe.To).Reverse().Select(OnBase);
        var shade = new Shape(
            [.. FromBaseToBase(lobe), .. wayBack],
            null,
            new Fill(lobe.Ink, ShadeOpacity),
            Closed: true
        );
        sketch.Canvas.Add(shade, background: true);
    }

    /// <summary>
    /// Draws evenly spaced lines from the base line to the curve, over one stretch that keeps its sign.
    /// </summary>
    public void Hatch(DiagramLobe lobe)
    {
        var length = lobe.To - lobe.From;
        var count = (int)(length * sketch.Scale / HatchSpacing);
        var lines = new List<Vec[]>();
        for (var i = 0; i < count; i++)
        {
            var at = lobe.From + length * (i + 0.5) / count;
            lines.Add([OnBase(at), OnCurve(at)]);
        }

        // As the holes of the first, all the lines make one path, which keeps the picture small.
        if (lines.Count > 0)
            sketch.Canvas.Add(
                new Shape(lines[0], new Pen(lobe.Ink, HatchWidth)) { Holes = lines[1..] },
                background: true
            );
    }

    /// <summary>Draws the curve over one stretch that keeps its sign.</summary>
    /// <param name="withEnds">Whether to join its two ends to the base line.</param>
    public void Outline(DiagramLobe lobe, bool withEnds)
    {
        var pen = new Pen(lobe.Ink, sketch.IsCrowded ? CrowdedOutlineWidth : OutlineWidth);
        sketch.Canvas.Line(pen, withEnds ? FromBaseToBase(lobe) : lobe.Tips);
    }

    private Vec OnBase(double at) => tip(at, 0);

    private Vec OnCurve(double at) => tip(at, curve.After(at));

    /// <summary>A lobe's outline: up from the base line, along the curve, and back down.</summary>
    private List<Vec> FromBaseToBase(DiagramLobe lobe) => [OnBase(lobe.From), .. lobe.Tips, OnBase(lobe.To)];

    /// <summary>The points on the page of a smooth stretch of the curve. A straight one needs only its ends.</summary>
    private List<Vec> Tips(double from, double to, bool isBaseStraight)
    {
        var isOneLine = isBaseStraight && IsStraight(from, to);
        var steps = isOneLine ? 1 : (int)Math.Ceiling((to - from) * sketch.Scale / SampleSpacing);
        var starts = Enumerable.Range(0, steps).Select(i => OnCurve(from + (to - from) * i / steps));
        return [.. starts, tip(to, curve.Before(to))];
    }

    /// <summary>
    /// Whether the curve is straight between two distances, judged by a few points against its chord.
    /// </summary>
    private bool IsStraight(double from, double to)
    {
        var first = curve.After(from);
        var last = curve.Before(to);
        double OffChord(double share) =>
            Math.Abs(curve.After(from + share * (to - from)) - first - share * (last - first));
        return Probes.All(share => OffChord(share) <= Tolerance.Unseen * (Math.Abs(first) + Math.Abs(last)));
    }
}
