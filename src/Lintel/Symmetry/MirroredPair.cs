namespace Lintel.Symmetry;

/// <summary>Two members that lie in mirrored places. They are true images if they are also built alike.</summary>
/// <param name="Reversed">Whether the image runs the other way.</param>
internal sealed record MirroredPair(Mirror Mirror, Element Element, Element Image, bool Reversed)
{
    /// <summary>Directions enough to tell any two sets of principal axes and compliances apart.</summary>
    private static readonly Vec[] Probes = [Vec.UnitX, Vec.UnitY, Vec.UnitZ, new Vec(0, 1, 1).Unit];

    /// <summary>
    /// Whether one end of the member and the image of that end are alike: rigid, hinged or on equal springs.
    /// </summary>
    public bool HaveSameJoint(bool start)
    {
        var imageStart = start != Reversed;
        if (Element.Member.IsHingedAt(start))
            return Image.Member.IsHingedAt(imageStart);
        if (Element.Member.SpringAt(start) is not { } spring)
            return Image.Member.SpringAt(imageStart) is null;
        return Image.Member.SpringAt(imageStart) is { } other && Math.Abs(spring - other) <= Tolerance.Typed * spring;
    }

    /// <summary>Whether the two are of the same kind, material and section all along.</summary>
    /// <param name="warmed">Whether a temperature changes, so that expansion must match too.</param>
    public bool AreBuiltAlike(bool warmed)
    {
        var areSameKind =
            OtherProperties(Element.Member) == OtherProperties(Image.Member)
            && Element.IsInextensible == Image.IsInextensible;
        var expandAlike = !warmed || Element.Elasticity.Material?.Alpha == Image.Elasticity.Material?.Alpha;
        return areSameKind && expandAlike && Stations().All(HaveSameSection);
    }

    /// <summary>
    /// A member with its name, place, joints and section blanked out, so that == compares all the rest.
    /// </summary>
    private static Member OtherProperties(Member member) =>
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
    private static double ComplianceAlong(Vec compliance, Vec way) =>
        compliance.Dot(new Vec(way.X * way.X, way.Y * way.Y, way.Z * way.Z));

    private double PlaceOnImage(double at) => Reversed ? Element.Length - at : at;

    /// <summary>
    /// The places at which the two sections are compared: one between each two changes of section. It is off the
    /// middle, where opposite tapers would look alike.
    /// </summary>
    private IEnumerable<double> Stations()
    {
        var both = Element.Elasticity.Breaks.Concat(Image.Elasticity.Breaks.Select(PlaceOnImage));
        var breaks = Piecewise.Breaks(Element.Length, both);
        foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
        {
            if (to - from > 10 * Mirror.Slack)
                yield return 0.4 * from + 0.6 * to;
        }
    }

    private bool HaveSameSection(double at) =>
        HaveSameCompliance(at, ofRigidParts: false) && HaveSameCompliance(at, ofRigidParts: true);

    /// <summary>
    /// Whether the two sections have the same 1/EA, 1/EI and so on, along mirrored directions, whichever way their own
    /// axes are turned.
    /// </summary>
    /// <param name="ofRigidParts">Whether to compare the nominal values by which rigid members share forces.</param>
    private bool HaveSameCompliance(double at, bool ofRigidParts)
    {
        var own = Element.Elasticity.Compliance(at, ofRigidParts);
        var other = Image.Elasticity.Compliance(PlaceOnImage(at), ofRigidParts);
        // Each probe is a direction in the image's axes, and "seen" is its reflection in this member's.
        foreach (var probe in Probes)
        {
            var seen = Element.AxesAt(at).ToLocal(Mirror.Reflect(Image.AxesAt(PlaceOnImage(at)).ToGlobal(probe)));
            bool Agree(Vec first, Vec second) =>
                Math.Abs(ComplianceAlong(first, seen) - ComplianceAlong(second, probe))
                <= Tolerance.Typed * first.Length;
            if (!Agree(own.Linear, other.Linear) || !Agree(own.Angular, other.Angular))
                return false;
        }
        return true;
    }
}
