namespace Lintel.Sections;

/// <summary>The normal stress over a section, positive in tension. Each part's stress includes its modular ratio.</summary>
public abstract class SectionStress
{
    private protected SectionStress(CrossSection section, SectionLoad load)
    {
        (Section, Load, N) = (section, load, load.N);
        var (moments, first) = (Layout.Moments, load.FirstMoment(Layout));
        (Mx, My) = (0 - first.Y, first.X);
        var slope = moments.SlopeFor(first);
        Elastic = new StressPlane(
            moments.Centroid,
            N / moments.Area,
            new Vec(Layout.Tidy(slope.X, slope.Length), Layout.Tidy(slope.Y, slope.Length))
        );
        Resultant = N == 0 ? null : Layout.Tidy(moments.Centroid + first / N);
    }

    /// <summary>The section that is loaded.</summary>
    public CrossSection Section { get; }

    /// <summary>The whole axial force, positive in tension.</summary>
    public double N { get; }

    /// <summary>The whole moment about the centroidal x axis. It stretches the -y side.</summary>
    public double Mx { get; }

    /// <summary>The whole moment about the centroidal y axis. It stretches the +x side.</summary>
    public double My { get; }

    /// <summary>The algebraically greatest stress. It is 0 where a section without tension lifts off.</summary>
    public double Max => Highest.Stress;

    /// <summary>The algebraically least stress: the greatest compression, where there is any.</summary>
    public double Min => Lowest.Stress;

    /// <summary>The real area that is in compression, not weighted by modular ratios.</summary>
    public double CompressedArea => Min >= 0 ? 0 : Compressed.Sum(region => region.Area);

    /// <summary>
    /// The line of zero stress: its point nearest the centroid, and its angle in degrees counter-clockwise from x.
    /// It is null where the stress is uniform.
    /// </summary>
    public (double X, double Y, double Angle)? NeutralAxis =>
        Plane.Slope == default ? null : (NeutralPoint.X, NeutralPoint.Y, AngleOf(Plane));

    /// <summary>The figure alone: the section, its load, the neutral axis and the stress diagram.</summary>
    public Step Diagram => new(this);

    /// <summary>The figure of the section with its kern, the load, the neutral axis and the zones on either side of it.</summary>
    public Step Zones => new(this);

    /// <summary>The step that reduces the load to the centroid.</summary>
    public Step Resultants => new(this);

    /// <summary>The stresses integrated back to the load.</summary>
    public Step Check => new(this);

    internal SectionLoad Load { get; }

    internal Layout Layout => Section.Layout;

    /// <summary>Where one force equal to the whole load acts; null in pure bending.</summary>
    internal Vec? Resultant { get; }

    /// <summary>The stress in the reference material if the whole section works.</summary>
    internal StressPlane Elastic { get; }

    /// <summary>The stress in the reference material, before any tension is dropped.</summary>
    internal abstract StressPlane Plane { get; }

    /// <summary>The areas that carry stress.</summary>
    internal abstract IReadOnlyList<Region> Working { get; }

    internal IReadOnlyList<Region> Compressed => field ??= [.. Layout.Regions.Select(region => region.Below(Plane))];

    internal Vec NeutralPoint =>
        Layout.Tidy(Elastic.Origin - Plane.At(Elastic.Origin) / Plane.Slope.Length * Plane.Slope.Unit);

    internal Fibre Highest => Extremes.MaxBy(fibre => fibre.Stress);

    internal Fibre Lowest => Extremes.MinBy(fibre => fibre.Stress);

    /// <summary>The two outermost fibres of each material.</summary>
    internal IReadOnlyList<Fibre> Extremes =>
        field ??= [
            .. from material in Layout.Regions.GroupBy(region => region.Ratio)
            let points = material.SelectMany(region => region.Rings[0]).ToList()
            from point in new[] { points.MinBy(Plane.At), points.MaxBy(Plane.At) }
            select new Fibre(Layout.Tidy(point), material.Key, StressAt(point, material.Key)),
        ];

    /// <summary>The stress at a point of the section. On the joint between two materials it is that of the stiffer.</summary>
    /// <exception cref="LintelException">There is no material at the point.</exception>
    public double At(double x, double y)
    {
        var point = Given.Point("point", (x, y));
        var probe = new NetTopologySuite.Geometries.Point(x, y);
        var reach = Math.Max(Layout.Snap, Layout.EdgeNoise * Layout.Size);
        var region = Layout
            .Regions.Where(region => Overlay.Polygon(region.Rings).IsWithinDistance(probe, reach))
            .MaxBy(region => region.Ratio);
        return StressAt(point, region?.Ratio ?? throw new LintelException("section.pointOutside", x, y));
    }

    /// <summary>The greatest multiple of this load that keeps the stress within limits, both given as positive numbers.</summary>
    /// <param name="tension">The default is the same limit as in compression.</param>
    public AllowableLoad Allowable(double compression, double? tension = null) =>
        new(this, Given.Size(nameof(compression), compression), Given.Size(nameof(tension), tension ?? compression));

    /// <summary>Writes the section and its load as a file that <see cref="SectionFile.Read"/> and <c>lintel section</c> open.</summary>
    public void Save(string path) => TextFile.Write(path, SectionJson.Write(Section, this));

    /// <summary>The direction of a plane's level lines, in degrees above -90 and up to 90.</summary>
    internal static double AngleOf(StressPlane plane) =>
        Math.Abs(plane.Slope.Y) < 1e-9 * plane.Slope.Length ? 90
        : Math.Abs(plane.Slope.X) <= 1e-9 * plane.Slope.Length ? 0
        : double.RadiansToDegrees(Math.Atan(-plane.Slope.X / plane.Slope.Y));

    internal virtual double StressAt(Vec point, double ratio)
    {
        var stress = Plane.At(point);
        return
            Math.Abs(stress)
            <= Layout.EdgeNoise * Math.Abs(Plane.Value) + Layout.Noise * Plane.Slope.Length * Layout.Size
            ? 0
            : ratio * stress;
    }
}

/// <summary>The normal stress in a section whose material takes tension and compression alike.</summary>
public sealed class ElasticStress : SectionStress
{
    internal ElasticStress(CrossSection section, SectionLoad load)
        : base(section, load) { }

    /// <summary>The step that finds the stress as a function of x and y.</summary>
    public Step Formula => new(this);

    /// <summary>The step that finds the neutral axis.</summary>
    public Step ZeroLine => new(this);

    /// <summary>The step that finds the extreme stresses, with the diagram.</summary>
    public Step Peaks => new(this);

    internal override StressPlane Plane => Elastic;

    internal override IReadOnlyList<Region> Working => Layout.Regions;
}
