namespace Lintel.Sections;

/// <summary>
/// The normal stress over a section, positive in tension. Each part's stress includes its modular ratio.
/// </summary>
public abstract class SectionStress
{
    private protected SectionStress(CrossSection section, SectionLoad load)
    {
        Section = section;
        Load = load;
        AtCentroid = new CentroidalLoad(section, load);
        Elastic = new BendingFormula(section, AtCentroid);
        Resultant = AtCentroid.ResultantAt;
    }

    /// <summary>The section that is loaded.</summary>
    public CrossSection Section { get; }

    /// <summary>The whole axial force, positive in tension.</summary>
    public double N => AtCentroid.N.Value;

    /// <summary>The whole moment about the centroidal x axis. It stretches the -y side.</summary>
    public double Mx => AtCentroid.Mx.Value;

    /// <summary>The whole moment about the centroidal y axis. It stretches the +x side.</summary>
    public double My => AtCentroid.My.Value;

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
        Plane.IsUniform ? null : (NeutralPoint.X, NeutralPoint.Y, Plane.AxisAngle());

    /// <summary>The figure alone: the section, its load, the neutral axis and the stress diagram.</summary>
    public Step Diagram => new StressDiagramStep(this);

    /// <summary>
    /// The figure of the section with its kern, the load, the neutral axis and the zones on either side of it.
    /// </summary>
    public Step Zones => new StressZonesStep(this);

    /// <summary>The step that reduces the load to the centroid.</summary>
    public Step Resultants => new CentroidalLoadStep(this);

    /// <summary>The stresses integrated back to the load.</summary>
    public Step Check => new StressBalanceStep(this);

    internal SectionLoad Load { get; }

    internal CentroidalLoad AtCentroid { get; }

    /// <summary>Where one force equal to the whole load acts; null in pure bending.</summary>
    internal Vec? Resultant { get; }

    /// <summary>The stress if the whole section works.</summary>
    internal BendingFormula Elastic { get; }

    internal SectionGeometry Geometry => Section.Geometry;

    /// <summary>The stress in the reference material, before any tension is dropped.</summary>
    internal abstract StressPlane Plane { get; }

    /// <summary>The areas that carry stress.</summary>
    internal abstract IReadOnlyList<Region> Bearing { get; }

    internal IReadOnlyList<Region> Compressed =>
        field ??= [.. Geometry.Regions.Select(region => region.CompressedBy(Plane))];

    internal IEnumerable<Region> Stretched => Geometry.Regions.Select(region => region.CompressedBy(Plane.Reversed()));

    /// <summary>The point of the neutral axis that is nearest the centroid.</summary>
    internal Vec NeutralPoint
    {
        get
        {
            var centroid = Section.Constants.Centroid.Value;
            return Geometry.Tidy(centroid - Plane.DistanceFromAxis(centroid) * Plane.Slope.Unit);
        }
    }

    internal Fibre Highest => Extremes.MaxBy(fibre => fibre.Stress);

    internal Fibre Lowest => Extremes.MinBy(fibre => fibre.Stress);

    /// <summary>The two outermost fibres of each material.</summary>
    internal IReadOnlyList<Fibre> Extremes => field ??= OutermostFibres(Plane, StressAt);

    /// <summary>
    /// The stress at a point of the section. On the joint between two materials it is that of the stiffer.
    /// </summary>
    /// <exception cref="LintelException">There is no material at the point.</exception>
    public double At(double x, double y)
    {
        var point = SectionInput.Point("point", (x, y));
        var reach = Math.Max(Geometry.Snap, Geometry.EdgeNoise * Geometry.Size);
        var stiffest = Geometry.Regions.Where(region => region.IsNear(point, reach)).MaxBy(region => region.Ratio);
        if (stiffest is null)
            throw new LintelException("section.pointOutside", x, y);
        return StressAt(point, stiffest.Ratio);
    }

    /// <summary>
    /// The greatest multiple of this load that keeps the stress within limits, both given as positive numbers.
    /// </summary>
    /// <param name="tension">The default is the same limit as in compression.</param>
    public AllowableLoad Allowable(double compression, double? tension = null) =>
        new(
            this,
            SectionInput.Size(nameof(compression), compression),
            SectionInput.Size(nameof(tension), tension ?? compression)
        );

    /// <summary>
    /// Writes the section and its load as a file that <see cref="SectionFile.Read"/> and <c>lintel section</c> open.
    /// </summary>
    /// <exception cref="LintelException">The path holds a structure, or another section with no load.</exception>
    public void Save(string path)
    {
        if (!SectionFile.HoldsStressOrSameSection(path, Section))
            OutputFile.RefuseIfModel(path);
        TextFile.Write(path, SectionJson.Write(Section, this));
    }

    /// <summary>The least and the greatest stress in one line.</summary>
    public override string ToString()
    {
        var least = new Named(new Symbol("σ").Of("min"), Min, Quantity.Stress);
        var greatest = new Named(new Symbol("σ").Of("max"), Max, Quantity.Stress);
        return Summary.Of("Normal stress", [least, greatest], Section.Notation);
    }

    /// <summary>The stress at a point of the material with this modular ratio.</summary>
    private protected virtual double StressAt(Vec point, double ratio) => ElasticStressAt(point, ratio);

    /// <summary>The stress at a point of the material with this modular ratio, if the whole section works.</summary>
    private protected double ElasticStressAt(Vec point, double ratio) => Elastic.At(point, ratio).Stress.Value;

    /// <summary>
    /// For each material, its two corners that are farthest either way across a plane's neutral axis.
    /// </summary>
    /// <param name="stressAt">The stress to record at a point, given the modular ratio there.</param>
    private protected List<Fibre> OutermostFibres(StressPlane plane, Func<Vec, double, double> stressAt)
    {
        var fibres = new List<Fibre>();
        foreach (var material in Geometry.Regions.GroupBy(region => region.Ratio))
        {
            Fibre FibreAt(Vec point) => new(Geometry.Tidy(point), material.Key, stressAt(point, material.Key));
            var corners = material.SelectMany(region => region.Outline).ToList();
            fibres.Add(FibreAt(corners.MinBy(plane.At)));
            fibres.Add(FibreAt(corners.MaxBy(plane.At)));
        }
        return fibres;
    }
}
