namespace Lintel.Sections;

/// <summary>The stress in a section whose material carries no tension: masonry, plain concrete, or the soil under a footing.</summary>
public sealed class NoTensionStress : SectionStress
{
    internal NoTensionStress(CrossSection section, SectionLoad load)
        : base(Refined(section, load), load)
    {
        if (N > 0)
            throw new LintelException("section.pulled", N);
        if (N == 0 && (Mx != 0 || My != 0))
            throw new LintelException("section.couple");
        var elastic = new ElasticStress(Section, load);
        if (Resultant is { } point && Layout.DepthInHull(point) <= 100 * Layout.Noise * Layout.Size)
            throw new LintelException("section.overturns", point.X, point.Y)
            {
                Illustration = new Overturning(section, point),
            };
        Trials = elastic.Max > 0 ? ContactSearch.Run(Layout, N, Resultant!.Value, Elastic) : [];
        Plane = LiftsOff ? Trials[^1].Plane : Elastic;
    }

    /// <summary>Whether part of the section loses contact, as it does when the load is outside the kern.</summary>
    public bool LiftsOff => Trials.Count > 0;

    /// <summary>The greatest pressure, as a positive number.</summary>
    public double Peak => 0 - Min;

    /// <summary>The depth c from the neutral axis to the most compressed fibre; null where the section does not lift off.</summary>
    public double? Depth => LiftsOff ? Trials[^1].Depth : null;

    /// <summary>The step that tries the whole section, to see whether the load is in the kern.</summary>
    public Step FullContact => new(this);

    /// <summary>The step that moves the neutral axis until the compressed zone balances the load.</summary>
    public Step Iterations => new(this);

    /// <summary>The step that finds the peak pressure, with the diagram.</summary>
    public Step Pressure => new(this);

    /// <summary>The neutral axes tried, from the elastic one to the answer. There are none in full contact.</summary>
    internal IReadOnlyList<ContactTrial> Trials { get; }

    internal override StressPlane Plane { get; }

    internal override IReadOnlyList<Region> Working => LiftsOff ? Compressed : Layout.Regions;

    internal override double StressAt(Vec point, double ratio) => Math.Min(0, base.StressAt(point, ratio));

    /// <summary>A load near a curved edge bears on a short arc of it, so the curves are then divided more finely.</summary>
    private static CrossSection Refined(CrossSection section, SectionLoad load)
    {
        var layout = section.Layout;
        return
            layout.IsCurved
            && load.N < 0
            && layout.DepthInHull(layout.Moments.Centroid + load.FirstMoment(layout) / load.N) < layout.Size / 50
            ? new CrossSection(
                section.Parts.Select(part => part is EllipsePart curve ? curve with { Sides = 6144 } : part),
                section.Units,
                section.Title
            )
            : section;
    }
}
