namespace Lintel.Sections;

/// <summary>
/// The stress in a section whose material carries no tension: masonry, plain concrete, or the soil under a footing.
/// </summary>
public sealed class NoTensionStress : SectionStress, IWorking
{
    /// <summary>A load within this share of the section's size from its edge bears on a short arc.</summary>
    private const double NearEdge = 1.0 / 50;

    /// <summary>How many sides a curve is then divided into.</summary>
    private const int FineSides = 6144;

    /// <summary>
    /// Refuses a load that pressure alone cannot balance: a pull, a pure couple, or a force that is not inside the
    /// convex hull. If the elastic stress has tension anywhere, it searches for the zone that stays in contact.
    /// </summary>
    internal NoTensionStress(CrossSection section, SectionLoad load)
        : base(FineEnoughFor(load, section), load)
    {
        if (N > 0)
            throw new LintelException("section.pulled", N);
        if (N == 0 && (Mx != 0 || My != 0))
            throw new LintelException("section.couple");
        // A force within a generous round-off of the hull's edge counts as on it.
        var edgeMargin = 100 * Geometry.Noise * Geometry.Size;
        if (Resultant is { } point && Geometry.DepthInHull(point) <= edgeMargin)
        {
            var illustration = new Overturning(section, point);
            throw new LintelException("section.overturns", point.X, point.Y) { Illustration = illustration };
        }
        ElasticHighest = OutermostFibres(Elastic.Plane, ElasticStressAt).MaxBy(fibre => fibre.Stress);
        var hasTension = ElasticHighest.Stress > 0;
        Trials = hasTension ? new ContactSearch(Geometry, N, Resultant!.Value).From(Elastic.Plane) : [];
    }

    /// <summary>Whether part of the section loses contact, as it does when the load is outside the kern.</summary>
    public bool LiftsOff => Trials.Count > 0;

    /// <summary>The greatest pressure, as a positive number.</summary>
    public double Peak => 0 - Min;

    /// <summary>
    /// The depth c from the neutral axis to the most compressed fibre; null where the section does not lift off.
    /// </summary>
    public double? Depth => LiftsOff ? Trials[^1].Depth.Value : null;

    /// <summary>The step that tries the whole section, to see whether the load is in the kern.</summary>
    public Step FullContact => new FullContactStep(this);

    /// <summary>The step that moves the neutral axis until the compressed zone balances the load.</summary>
    public Step Iterations => new CompressedZoneStep(this);

    /// <summary>The step that finds the peak pressure, with the diagram.</summary>
    public Step Pressure => new PeakPressureStep(this);

    /// <summary>The fibre whose stress would be greatest if the whole section worked.</summary>
    internal Fibre ElasticHighest { get; }

    /// <summary>The neutral axes tried, from the elastic one to the answer. There are none in full contact.</summary>
    internal IReadOnlyList<ContactTrial> Trials { get; }

    internal override StressPlane Plane => LiftsOff ? Trials[^1].Plane : Elastic.Plane;

    internal override IReadOnlyList<Region> Bearing => LiftsOff ? Compressed : Geometry.Regions;

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [Resultants, FullContact, Iterations, Pressure, Check];

    /// <summary>The peak pressure and the compressed area in one line.</summary>
    public override string ToString() =>
        Summary.Of(
            "Section without tension",
            $"peak pressure {Summary.Value(Peak, Quantity.Stress, Section.Notation)}",
            $"compressed area {Summary.Value(CompressedArea, Quantity.Area, Section.Notation)}"
        );

    private protected override double StressAt(Vec point, double ratio)
    {
        if (!LiftsOff)
            return Math.Min(0, ElasticStressAt(point, ratio));
        var stress = Plane.At(point);
        return stress > 0 || Geometry.IsNoStress(stress, Plane) ? 0 : ratio * stress;
    }

    /// <summary>The section, with its curves divided more finely if the load is near their edge.</summary>
    private static CrossSection FineEnoughFor(SectionLoad load, CrossSection section)
    {
        var geometry = section.Geometry;
        if (!geometry.IsCurved)
            return section;
        var reduced = new CentroidalLoad(section, load);
        var isNotPressed = reduced.N.Value >= 0;
        if (isNotPressed || geometry.DepthInHull(reduced.ResultantAt!.Value) >= NearEdge * geometry.Size)
            return section;
        var parts = section.Parts.Select(part => part is EllipsePart curve ? curve with { Sides = FineSides } : part);
        return new CrossSection(parts, section.Units, section.Title);
    }
}
