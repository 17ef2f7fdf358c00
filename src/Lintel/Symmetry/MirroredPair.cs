namespace Lintel.Symmetry;

/// <summary>Two members that lie in mirrored places. They are true images if they are also built alike.</summary>
/// <param name="Reversed">Whether the image runs the other way.</param>
internal sealed record MirroredPair(Mirror Mirror, Element Element, Element Image, bool Reversed)
{
    /// <summary>Directions enough to tell any two sets of principal axes and compliances apart.</summary>
    private static readonly Vec[] Probes = [Vec.UnitX, Vec.UnitY, Vec.UnitZ, new Vec(0, 1, 1).Unit];

    /// <summary>The way in which the two differ, or null.</summary>
    /// <param name="warmed">Whether a temperature changes, so that expansion must match too.</param>
    public Message? Fault(bool warmed)
    {
        if (!HaveSameJoint(start: true) || !HaveSameJoint(start: false))
            return new Message("fault.hinges", Element.Name, Image.Name);

        var areSameKind =
            KindOf(Element.Member) == KindOf(Image.Member) && Element.IsInextensible == Image.IsInextensible;
        var expandAlike = !warmed || Element.Elasticity.Material?.Alpha == Image.Elasticity.Material?.Alpha;
        var areAlike = areSameKind && expandAlike && Stations().All(HaveSameSection);
        return areAlike ? null : new Message("fault.stiffness", Element.Name, Image.Name);
    }

    /// <summary>A member without its place, and without whatever is compared as a joint or a compliance.</summary>
    private static Member KindOf(Member member) =>
        member with
        {
            Name = "",
            From = "",
            To = "",
            Material = null,
            Section = null,
            StartSpring = null,
            EndSpring = null,
            Arc = 0,
            Roll = 0,
            K = null,
            Segments = Array.Empty<Segment>(),
            RigidAxial = false,
        };

    /// <summary>The compliance along a direction, from those along the section's own axes.</summary>
    private static double Along(Vec compliance, Vec way) =>
        compliance.Dot(new Vec(way.X * way.X, way.Y * way.Y, way.Z * way.Z));

    private double Opposite(double at) => Reversed ? Element.Length - at : at;

    private bool HaveSameJoint(bool start)
    {
        var imageStart = start != Reversed;
        if (Element.Member.IsHingedAt(start))
            return Image.Member.IsHingedAt(imageStart);
        if (Element.Member.SpringAt(start) is not { } spring)
            return Image.Member.SpringAt(imageStart) is null;
        return Image.Member.SpringAt(imageStart) is { } other && Math.Abs(spring - other) <= Tolerance.Typed * spring;
    }

    /// <summary>
    /// A place in each stretch over which both are smooth: off its middle, where opposite tapers agree.
    /// </summary>
    private IEnumerable<double> Stations()
    {
        var both = Element.Elasticity.Breaks.Concat(Image.Elasticity.Breaks.Select(Opposite));
        var breaks = Piecewise.Breaks(Element.Length, both);
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            if (to - from > 10 * Mirror.Slack)
                yield return 0.4 * from + 0.6 * to;
        }
    }

    private bool HaveSameSection(double at) =>
        HaveSameCompliance(at, limit: false) && HaveSameCompliance(at, limit: true);

    /// <summary>Compares along the same directions in space, whichever way the members' own axes are turned.</summary>
    private bool HaveSameCompliance(double at, bool limit)
    {
        var own = Element.Elasticity.Compliance(at, limit);
        var other = Image.Elasticity.Compliance(Opposite(at), limit);
        foreach (var probe in Probes)
        {
            var seen = Element.AxesAt(at).ToLocal(Mirror.Reflect(Image.AxesAt(Opposite(at)).ToGlobal(probe)));
            bool Agree(Vec first, Vec second) =>
                Math.Abs(Along(first, seen) - Along(second, probe)) <= Tolerance.Typed * first.Length;
            if (!Agree(own.Linear, other.Linear) || !Agree(own.Angular, other.Angular))
                return false;
        }
        return true;
    }
}
