namespace Lintel.Sections;

/// <summary>
/// The mean shear stress across each horizontal cut of a section, by the formula of Zhuravskii, τ = VQ/Ib.
/// </summary>
public sealed class ShearStress : IWorking
{
    /// <summary>The cuts over the section's whole height, among which the peaks are first looked for.</summary>
    private const int CutsOverHeight = 48;

    /// <summary>The share by which a peak between two cuts must exceed the best of them to be kept.</summary>
    private const double LeastGain = 1e-10;

    private readonly SectionSlicer slicer;

    /// <summary>
    /// Slices the section into horizontal bands between the levels of its corners, finds the stress on cuts across
    /// each, and keeps the greatest.
    /// </summary>
    internal ShearStress(CrossSection section, double force)
    {
        Section = section;
        V = force;
        slicer = new SectionSlicer(Geometry, force);
        var levels = CornerLevels();
        Bands = [.. levels.Zip(levels.Skip(1), Band)];
        Peak = Cuts.MaxBy(cut => Math.Abs(cut.Stress));
    }

    /// <summary>The section that is loaded.</summary>
    public CrossSection Section { get; }

    /// <summary>The shear force along y. The stresses have its sign.</summary>
    public double V { get; }

    /// <summary>The size of the greatest shear stress.</summary>
    public double Max => Math.Abs(StressOn(Peak).Value);

    /// <summary>The step that tabulates Q, b and the stress at each level where the width changes.</summary>
    public Step Levels => new ShearLevelsStep(this);

    /// <summary>The figure of the section with the stress over its depth.</summary>
    public Step Diagram => new ShearProfileStep(this);

    /// <summary>The stresses integrated back to the shear force.</summary>
    public Step Check => new ShearBalanceStep(this);

    internal ShearCut Peak { get; }

    /// <summary>From the bottom of the section to its top.</summary>
    internal IReadOnlyList<ShearBand> Bands { get; }

    internal IEnumerable<ShearCut> Cuts => Bands.SelectMany(band => band.Cuts);

    /// <summary>∫τ b dy.</summary>
    internal double Total => Bands.Sum(ForceOn);

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [Levels, Check];

    private SectionGeometry Geometry => Section.Geometry;

    /// <summary>
    /// The stress just below and just above a level y. The two differ where the width jumps, and are 0 outside the
    /// section.
    /// </summary>
    public (double Below, double Above) At(double y)
    {
        SectionInput.Coordinate(nameof(y), y);
        var below = slicer.Cut(y, slicer.WidthAt(y, probe: y - 2 * Geometry.Snap));
        var above = slicer.Cut(y, slicer.WidthAt(y, probe: y + 2 * Geometry.Snap));
        return (below.Stress, above.Stress);
    }

    /// <summary>
    /// The shear force per length of member that crosses the level y: what glue, nails or welds there must carry.
    /// </summary>
    public double Flow(double y) => slicer.FlowAt(SectionInput.Coordinate(nameof(y), y));

    /// <summary>The greatest stress and its level in one line.</summary>
    public override string ToString()
    {
        var greatest = new Named(new Symbol("τ").Of("max"), Max, Quantity.Stress);
        return Summary.Of("Shear stress", [greatest, new Named("y", Peak.Y, Quantity.Length)], Section.Notation);
    }

    /// <summary>Zhuravskii's formula for one cut, from its width and the first moments above it.</summary>
    internal Term StressOn(ShearCut cut)
    {
        var isAtPointedTip = cut.Width <= Geometry.Snap;
        if (isAtPointedTip)
            return new Number(0, Quantity.Stress);
        var constants = Section.Constants;
        var v = new Named("V", V, Quantity.Force);
        var b = new Named("b", cut.Width, Quantity.Length);
        var q = new Named("Q", cut.FirstMoments.Y, SectionTerms.LengthCubed);
        if (constants.IsPrincipal)
            return v * q / (constants.Ixx * b);

        // Where Ixy is not 0 the section bends about both axes, so the first moment about y, Q′, enters too.
        var qAboutY = new Named(q.Symbol with { Primes = 1 }, cut.FirstMoments.X, SectionTerms.LengthCubed);
        return v * (constants.Iyy * q - constants.Ixy * qAboutY) / (constants.Determinant * b);
    }

    /// <summary>
    /// The part of V that one band carries, ∫τ b dy, by Simpson's rule, which is exact for its cubic shear flow.
    /// </summary>
    private double ForceOn(ShearBand band)
    {
        var middleFlow = slicer.FlowAt((band.Bottom.Y + band.Top.Y) / 2);
        return band.Depth / 6 * (band.Bottom.Flow + 4 * middleFlow + band.Top.Flow);
    }

    /// <summary>The distinct levels of the corners and of the centroid, from the bottom up.</summary>
    private List<double> CornerLevels()
    {
        var points = Geometry.Regions.SelectMany(region => region.Points).Append(Geometry.Moments.Centroid);
        var levels = new List<double>();
        foreach (var y in points.Select(point => point.Y).Order())
        {
            if (levels.Count == 0 || y - levels[^1] > Geometry.Snap)
                levels.Add(y);
        }
        return levels;
    }

    /// <summary>The cuts between two neighbouring levels of corners: evenly spaced ones, and one at any peak.</summary>
    private ShearBand Band(double bottom, double top)
    {
        var depth = top - bottom;
        // The width may jump at a corner's level, so it is read off the sides that cross the band's middle.
        var bottomWidth = slicer.WidthAt(bottom, probe: (bottom + top) / 2);
        var topWidth = slicer.WidthAt(top, probe: (bottom + top) / 2);
        ShearCut CutAt(double y) => slicer.Cut(y, bottomWidth + (topWidth - bottomWidth) * (y - bottom) / depth);

        var intervals = (int)Math.Ceiling(CutsOverHeight * depth / Section.Height);
        var cuts = Enumerable.Range(0, intervals).Select(i => CutAt(bottom + depth * i / intervals)).ToList();
        cuts.Add(CutAt(top));
        cuts.ForEach(RefuseGap);
        var isDeepEnoughForPeak = intervals > 1;
        if (isDeepEnoughForPeak && PeakBetween(cuts, CutAt) is { } peak)
            cuts.Add(peak);
        return new ShearBand([.. cuts.OrderBy(cut => cut.Y)]);
    }

    /// <summary>
    /// Refuses a cut that has no width but has material above and below it, since it cannot pass the shear.
    /// </summary>
    private void RefuseGap(ShearCut cut)
    {
        // Q is zero at the very top and bottom, where a cut may have no width.
        var needsShear = Math.Abs(cut.FirstMoments.Y) > Tolerance.Unseen * Geometry.Moments.Ixx / Section.Height;
        if (cut.Width <= Geometry.Snap && needsShear)
            throw new LintelException("section.gap", cut.Y);
    }

    /// <summary>
    /// The cut of greatest stress between the neighbours of the best of some cuts, by ternary search. It is null where
    /// that best cut is itself the peak.
    /// </summary>
    private ShearCut? PeakBetween(List<ShearCut> cuts, Func<double, ShearCut> cutAt)
    {
        var best = cuts.IndexOf(cuts.MaxBy(cut => Math.Abs(cut.Stress)));
        var low = cuts[Math.Max(0, best - 1)].Y;
        var high = cuts[Math.Min(cuts.Count - 1, best + 1)].Y;
        // The search ends well before round-off could keep the interval from shrinking.
        var narrowest = Geometry.Snap + 100 * Geometry.Noise * Geometry.Size;
        while (high - low > narrowest)
        {
            var third = (high - low) / 3;
            if (Math.Abs(cutAt(low + third).Stress) < Math.Abs(cutAt(high - third).Stress))
                low += third;
            else
                high -= third;
        }
        var peak = cutAt((low + high) / 2);
        return Math.Abs(peak.Stress) > (1 + LeastGain) * Math.Abs(cuts[best].Stress) ? peak : null;
    }
}
