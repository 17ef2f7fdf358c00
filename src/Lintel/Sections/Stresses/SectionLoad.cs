namespace Lintel.Sections.Stresses;

/// <summary>An axial force, positive in tension, and where it acts in drawing coordinates.</summary>
internal readonly record struct SectionForce(double N, Vec At)
{
    public static SectionForce Of((double N, double X, double Y) force) =>
        new(SectionInput.Load("N", force.N), SectionInput.Point("at", (force.X, force.Y)));
}

/// <summary>Axial forces at points of the section, and two couples.</summary>
internal sealed record SectionLoad(IReadOnlyList<SectionForce> Forces, double Mx, double My)
{
    public bool IsOneForce => Forces.Count == 1 && Mx == 0 && My == 0;

    /// <param name="at">Where the force acts. Null is the centroid.</param>
    public static SectionLoad Of(CrossSection section, double N, (double X, double Y)? at, double Mx, double My)
    {
        var forces = new List<SectionForce>();
        if (SectionInput.Load(nameof(N), N) != 0)
        {
            var point = at is null ? section.Geometry.Moments.Centroid : SectionInput.Point(nameof(at), at.Value);
            forces.Add(new SectionForce(N, point));
        }
        return new SectionLoad(forces, SectionInput.Load(nameof(Mx), Mx), SectionInput.Load(nameof(My), My));
    }

    public static SectionLoad Of(IEnumerable<(double N, double X, double Y)> forces) =>
        new([.. forces.Select(SectionForce.Of)], 0, 0);
}
