namespace Lintel.Sections.Stresses;

/// <summary>An axial force with its distances from the centroid, and its moments about the axes there.</summary>
internal sealed record EccentricForce(Named N, Named Ex, Named Ey)
{
    public Term MomentX { get; } = -N * Ey;

    public Term MomentY { get; } = N * Ex;

    public bool IsCentral => Ex.Value == 0 && Ey.Value == 0;
}

/// <summary>A section's load reduced to one force and two moments at the centroid.</summary>
internal sealed class CentroidalLoad
{
    private readonly CrossSection section;

    public CentroidalLoad(CrossSection section, SectionLoad load)
    {
        this.section = section;
        Forces = [.. load.Forces.Select(FromCentroid)];
        N = new Sum(Forces.Select(force => force.N)).Called("N");
        Mx = TotalMoment("x", load.Mx, Forces.Select(force => force.MomentX));
        My = TotalMoment("y", load.My, Forces.Select(force => force.MomentY));
    }

    public IReadOnlyList<EccentricForce> Forces { get; }

    public Named N { get; }

    public Named Mx { get; }

    public Named My { get; }

    /// <summary>The one force that is equal to the whole load; null in pure bending.</summary>
    public EccentricForce? Resultant =>
        N.Value == 0 ? null : new EccentricForce(N, (My / N).Called("e", "x"), (-(Mx / N)).Called("e", "y"));

    /// <summary>Where the <see cref="Resultant"/> acts, in drawing coordinates.</summary>
    public Vec? ResultantAt =>
        Resultant is { } force
            ? section.Geometry.Tidy(section.Constants.Centroid.Value + new Vec(force.Ex.Value, force.Ey.Value))
            : null;

    private EccentricForce FromCentroid(SectionForce force)
    {
        var arm = SectionPoint.Of(force.At).From(section.Constants.Centroid, section.Geometry);
        return new EccentricForce(
            new Named("N", force.N, Quantity.Force),
            arm.X.Called("e", "x"),
            arm.Y.Called("e", "y")
        );
    }

    /// <summary>Mx or My: the applied couple plus the moment of each force about the centroid.</summary>
    private Named TotalMoment(string axis, double couple, IEnumerable<Term> ofForces)
    {
        var parts = ofForces.ToList();
        if (couple != 0)
            parts.Insert(0, new Number(couple, Quantity.Moment).Called("M", $"{axis},0"));
        var size = parts.Sum(part => Math.Abs(part.Value));
        return section.Geometry.Tidy(new Sum(parts), size).Called("M", axis);
    }
}
