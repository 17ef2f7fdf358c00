namespace Lintel.Sections;

/// <summary>The mean shear stress across each horizontal cut of a section, by the formula of Zhuravskii, τ = VQ/Ib.</summary>
public sealed class ShearStress
{
    /// <summary>Every side that is not level, from its lower end, measured from the centroid.</summary>
    private readonly Side[] sides;

    internal ShearStress(CrossSection section, double force)
    {
        (Section, V) = (section, force);
        sides =
        [
            .. from region in Layout.Regions
            from edge in region.Map(point => point - Layout.Moments.Centroid).Edges
            where edge.From.Y != edge.To.Y
            select edge.From.Y < edge.To.Y
                ? new Side(edge.From, edge.To, 1, region.Ratio)
                : new Side(edge.To, edge.From, -1, region.Ratio),
        ];
        var levels = new List<double>();
        foreach (
            var y in Layout
                .Regions.SelectMany(region => region.Points)
                .Select(point => point.Y)
                .Append(Layout.Moments.Centroid.Y)
                .Order()
        )
            if (levels.Count == 0 || y - levels[^1] > Layout.Snap)
                levels.Add(y);
        Bands = [.. levels.Zip(levels.Skip(1), Band)];
        Peak = Bands.SelectMany(band => band).MaxBy(cut => Math.Abs(cut.Stress));
    }

    /// <summary>The section that is loaded.</summary>
    public CrossSection Section { get; }

    /// <summary>The shear force along y. The stresses have its sign.</summary>
    public double V { get; }

    /// <summary>The size of the greatest shear stress.</summary>
    public double Max => Math.Abs(Peak.Stress);

    /// <summary>The step that tabulates Q, b and the stress at each level where the width changes.</summary>
    public Step Levels => new(this);

    /// <summary>The figure of the section with the stress over its depth.</summary>
    public Step Diagram => new(this);

    /// <summary>The stresses integrated back to the shear force.</summary>
    public Step Check => new(this);

    internal ShearCut Peak { get; }

    /// <summary>Cuts from the bottom to the top of each band over which the width varies linearly, with its peak among them.</summary>
    internal IReadOnlyList<ShearCut[]> Bands { get; }

    /// <summary>∫τ b dy, by Simpson's rule, which is exact for the cubic shear flow of each band.</summary>
    internal double Total =>
        Bands.Sum(band =>
            (band[^1].Y - band[0].Y)
            / 6
            * (band[0].Flow + 4 * Cut((band[0].Y + band[^1].Y) / 2, 1).Flow + band[^1].Flow)
        );

    private Layout Layout => Section.Layout;

    /// <summary>The stress just below and just above a level y. The two differ where the width jumps, and are 0 outside the section.</summary>
    public (double Below, double Above) At(double y)
    {
        double Beside(double probe) => Cut(y, WidthAt(y, probe)).Stress;
        return (Beside(Given.Coordinate(nameof(y), y) - 2 * Layout.Snap), Beside(y + 2 * Layout.Snap));
    }

    /// <summary>The shear force per length of member that crosses the level y: what glue, nails or welds there must carry.</summary>
    public double Flow(double y) => Cut(Given.Coordinate(nameof(y), y), 1).Flow;

    private ShearCut[] Band(double bottom, double top)
    {
        var (lower, upper) = (WidthAt(bottom, (bottom + top) / 2), WidthAt(top, (bottom + top) / 2));
        ShearCut At(double y) => Cut(y, lower + (upper - lower) * (y - bottom) / (top - bottom));
        var count = (int)Math.Ceiling(48 * (top - bottom) / Section.Height);
        List<ShearCut> cuts =
        [
            .. Enumerable.Range(0, count + 1).Select(i => At(i == count ? top : bottom + (top - bottom) * i / count)),
        ];
        if (
            cuts.FindIndex(cut =>
                cut.Width <= Layout.Snap && Math.Abs(cut.First.Y) > 1e-6 * Layout.Moments.Ixx / Section.Height
            )
            is >= 0
                and var gap
        )
            throw new LintelException("section.gap", cuts[gap].Y);
        var best = cuts.IndexOf(cuts.MaxBy(cut => Math.Abs(cut.Stress)));
        if (count > 1)
        {
            var (low, high) = (cuts[Math.Max(0, best - 1)].Y, cuts[Math.Min(count, best + 1)].Y);
            while (high - low > Layout.Snap + 100 * Layout.Noise * Layout.Size)
            {
                var third = (high - low) / 3;
                (low, high) =
                    Math.Abs(At(low + third).Stress) < Math.Abs(At(high - third).Stress)
                        ? (low + third, high)
                        : (low, high - third);
            }
            if (At((low + high) / 2) is var peak && Math.Abs(peak.Stress) > (1 + 1e-10) * Math.Abs(cuts[best].Stress))
                cuts.Add(peak);
        }
        return [.. cuts.OrderBy(cut => cut.Y)];
    }

    /// <summary>The width at y between the sides that cross the level <paramref name="probe"/>.</summary>
    private double WidthAt(double y, double probe)
    {
        var (width, centre) = (0.0, Layout.Moments.Centroid.Y);
        foreach (var side in sides)
            if (side.Bottom < probe - centre && probe - centre <= side.Top)
                width += side.Sense * side.X(y - centre);
        return Math.Max(0, Layout.Tidy(width, 100 * Layout.Size));
    }

    /// <summary>The first moments above a cut are ∮x²/2 dy and ∮xy dy, to which the cut itself, being level, adds nothing.</summary>
    private ShearCut Cut(double y, double width)
    {
        var whole = Layout.Moments;
        var (level, aboutY, aboutX, scale) = (y - whole.Centroid.Y, 0.0, 0.0, whole.Area * Layout.Size);
        foreach (var side in sides)
            if (side.Top > level)
            {
                var (bottom, top) = (Math.Max(level, side.Bottom), side.Top);
                var (a, b, weight) = (side.X(bottom), side.X(top), side.Weight * (top - bottom) / 6);
                aboutY += weight * (a * a + a * b + b * b);
                aboutX += weight * (a * (2 * bottom + top) + b * (bottom + 2 * top));
            }
        var first = new Vec(Layout.Tidy(aboutY, scale), Layout.Tidy(aboutX, scale));
        var flow = whole.SlopeFor(new Vec(0, V)).Dot(first);
        return new ShearCut(Layout.Tidy(y, Layout.Size), width, first, flow, width > Layout.Snap ? flow / width : 0);
    }

    /// <param name="sense">1 where the material is on the side's left, and -1 where it is on its right.</param>
    private sealed class Side(Vec low, Vec high, int sense, double ratio)
    {
        public readonly double Bottom = low.Y,
            Top = high.Y,
            Sense = sense,
            Weight = sense * ratio;

        private readonly double start = low.X,
            slope = (high.X - low.X) / (high.Y - low.Y);

        public double X(double y) => start + slope * (y - Bottom);
    }
}
