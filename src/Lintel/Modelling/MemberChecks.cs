namespace Lintel.Modelling;

/// <summary>Refuses a member that makes no sense by itself or in the model that it joins.</summary>
internal static class MemberChecks
{
    private const double SteepestTaper = 20;

    /// <summary>The member, with its segments in order and within its length.</summary>
    public static Member Checked(this Model model, Member member)
    {
        var item = CheckedItem.Named("member", member.Name);
        var (from, to) = EndsOf(member, model, item);
        var shortest = Math.Max(Tolerance.Tie * from.Length, 1 / CheckedItem.Largest);
        item.Require((to - from).Length > shortest, "check.noLength", member.From, member.To);

        CheckNumbers(item, member);
        CheckType(item, member, model.Kind);
        CheckBeamFeatures(item, member, model.Kind);
        return member.Segments.Count == 0 ? member : member with { Segments = CheckedSegments(item, member, model) };
    }

    /// <summary>Looks up all that a member names, so that a refusal says which member named it.</summary>
    private static (Vec From, Vec To) EndsOf(Member member, Model model, CheckedItem item)
    {
        try
        {
            if (member.Material is not null)
                model.Material(member.Material);
            if (member.Section is not null)
                model.Section(member.Section);
            return (model.Node(member.From).At, model.Node(member.To).At);
        }
        catch (LintelException refusal)
        {
            throw item.Refusal(refusal.Reason);
        }
    }

    private static void CheckNumbers(CheckedItem item, Member member)
    {
        item.NotNegative("endSprings", member.StartSpring);
        item.NotNegative("endSprings", member.EndSpring);
        item.Positive("k", member.K);
        item.NotNegative("inPlane", member.Bracing.InPlane);
        item.NotNegative("outOfPlane", member.Bracing.OutOfPlane);
        if (member.Bracing.Curve is { } curve)
            item.Require(Bracing.Curves.ContainsKey(curve), "design.noCurve", curve, Bracing.Curves.Keys);
        item.Finite("roll", member.Roll);
    }

    /// <summary>
    /// Checks that a spring, and only a spring, has a k; that it is not rigid; that a member is rolled about its axis
    /// only in space; and that a grillage, which carries no axial force, has only beams.
    /// </summary>
    private static void CheckType(CheckedItem item, Member member, Kind kind)
    {
        var isSpring = member.Type == MemberType.Spring;
        item.Require(member.K.HasValue == isSpring, "check.springK");
        item.Require(!isSpring || !(member.RigidAxial || member.RigidBending), "check.beamOnly", "rigid");
        item.RequireOfKind(member.Roll == 0 || kind == Kind.Space, "roll", kind);
        item.Require(member.Type == MemberType.Beam || kind != Kind.Grillage, "check.grillageBar");
    }

    /// <summary>Checks what only a beam may have: end springs, an arc, segments and a foundation.</summary>
    private static void CheckBeamFeatures(CheckedItem item, Member member, Kind kind)
    {
        void OnlyOnBeam(string key, bool used) =>
            item.Require(!used || member.Type == MemberType.Beam, "check.beamOnly", key);
        void OnlyOnPlaneBeam(string key, bool used)
        {
            OnlyOnBeam(key, used);
            item.RequireOfKind(!used || kind == Kind.Plane, key, kind);
        }

        OnlyOnPlaneBeam("endSprings", member.StartSpring > 0 || member.EndSpring > 0);
        OnlyOnPlaneBeam("arc", member.Arc != 0);
        OnlyOnBeam("segments", member.Segments.Count > 0);
        OnlyOnPlaneBeam("foundation", member.Foundation is not null);
        item.Positive("foundation", member.Foundation);
        if (member.Arc == 0)
            return;

        // An arc has no foundation, is less than a full circle, and if rigid in bending is axially rigid too.
        item.Require(member.Foundation is null, "soil.arc");
        item.Require(Math.Abs(member.Arc) < 360, "check.arc", member.Arc);
        item.Require(!member.RigidBending || member.RigidAxial, "check.rigidArc");
    }

    /// <summary>
    /// A member's segments in order along it. Refuses any that overlap, leave the member or taper too steeply.
    /// </summary>
    private static List<Segment> CheckedSegments(CheckedItem item, Member member, Model model)
    {
        var length = model.Length(member);
        var segments = new List<Segment>();
        foreach (var segment in member.Segments.OrderBy(segment => segment.From))
        {
            var (from, to) = item.Stretch(length, segment.From, segment.To);
            item.Positive("depth", segment.StartDepth);
            item.Positive("depth", segment.EndDepth);
            var taper = Math.Max(segment.EndDepth / segment.StartDepth, segment.StartDepth / segment.EndDepth);
            item.Require(taper <= SteepestTaper, "check.taper", SteepestTaper);

            var overlaps = segments.Count > 0 && from < segments[^1].To - Tolerance.Tie * length;
            item.Require(!overlaps, "check.overlap", from);

            // Looking up a section refuses a name that the model lacks.
            if (segment.Section is not null)
                model.Section(segment.Section);
            segments.Add(segment with { From = from, To = to });
        }
        return segments;
    }
}
