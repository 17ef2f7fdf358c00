namespace Lintel.Modelling;

/// <summary>Refuses a part that makes no sense by itself or in the model that it joins.</summary>
internal static class Checks
{
    /// <summary>Numbers beyond this, or nearer to zero than its inverse, would overflow when they are multiplied.</summary>
    private const double Largest = 1e30;

    /// <summary>How far past a member's end, as a share of its length, a distance that was rounded may lie.</summary>
    private const double Overshoot = 1e-6;

    private const double SteepestTaper = 20;

    public static Node Checked(this Model model, Node node)
    {
        var item = Item.Named("node", node.Name);
        for (var axis = 0; axis < 3; axis++)
            item.Finite("xyz"[axis..(axis + 1)], node.At[axis]);
        item.Require(model.Nodes[node.Name] is null, "check.repeated");
        item.Require(model.Kind != Kind.Plane || node.At.Z == 0, "check.kind", "z", model.Kind.Name);
        item.Require(model.Kind != Kind.Grillage || node.At.Y == 0, "check.kind", "y", model.Kind.Name);
        return node;
    }

    public static Material Checked(Material material)
    {
        var item = Item.Named("material", material.Name);
        item.Positive("E", material.E);
        item.Positive("G", material.G);
        item.Positive("fy", material.Yield);
        item.NotNegative("weight", material.Weight);
        item.Finite("alpha", material.Alpha);
        item.Require(material.Nu is null or (> -1 and <= 0.5), "check.poisson", material.Nu ?? 0);
        return material;
    }

    public static Section Checked(Section section)
    {
        var item = Item.Named("section", section.Name);
        item.Positive("A", section.A);
        item.Positive("I", section.Iz);
        item.Positive("Iy", section.Iy);
        item.Positive("As", section.As);
        item.NotNegative("J", section.J);
        item.Require(section.Points.Count == 0 || section.Iz is not null, "design.points");
        foreach (var point in section.Points)
        {
            item.Finite("y", point.Y);
            item.Positive("width", point.Width);
            item.Finite("Q", point.FirstMoment);
        }
        return section;
    }

    public static Member Checked(this Model model, Member member)
    {
        var item = Item.Named("member", member.Name);
        try
        {
            _ = (
                member.Material is null ? null : model.Material(member.Material),
                member.Section is null ? null : model.Section(member.Section)
            );
            var (from, to) = (model.Node(member.From).At, model.Node(member.To).At);
            item.Require(
                (to - from).Length > Math.Max(1e-13 * from.Length, 1 / Largest),
                "check.noLength",
                member.From,
                member.To
            );
        }
        catch (LintelException refusal) when (refusal.Reason.Key.StartsWith("model.", StringComparison.Ordinal))
        {
            throw item.Refusal(refusal.Reason);
        }
        item.NotNegative("endSprings", member.StartSpring);
        item.NotNegative("endSprings", member.EndSpring);
        item.Positive("k", member.K);
        item.NotNegative("inPlane", member.Bracing.InPlane);
        item.NotNegative("outOfPlane", member.Bracing.OutOfPlane);
        if (member.Bracing.Curve is { } curve)
            item.Require(Bracing.Curves.ContainsKey(curve), "design.noCurve", curve, Bracing.Curves.Keys);
        item.Finite("roll", member.Roll);
        item.Require(member.K is null != (member.Type == MemberType.Spring), "check.springK");
        item.Require(
            member.Type != MemberType.Spring || !(member.RigidAxial || member.RigidBending),
            "check.beamOnly",
            "rigid"
        );
        item.Require(member.Roll == 0 || model.Kind == Kind.Space, "check.kind", "roll", model.Kind.Name);
        item.Require(member.Type == MemberType.Beam || model.Kind != Kind.Grillage, "check.grillageBar");
        CheckBeamFeature(
            model,
            item,
            member,
            "endSprings",
            member.StartSpring > 0 || member.EndSpring > 0,
            planeOnly: true
        );
        CheckBeamFeature(model, item, member, "arc", member.Arc != 0, planeOnly: true);
        CheckBeamFeature(model, item, member, "segments", member.Segments.Count > 0, planeOnly: false);
        CheckBeamFeature(model, item, member, "foundation", member.Foundation is not null, planeOnly: true);
        item.Positive("foundation", member.Foundation);
        item.Require(member.Foundation is null || member.Arc == 0, "soil.arc");
        item.Require(Math.Abs(member.Arc) < 360, "check.arc", member.Arc);
        item.Require(member.Arc == 0 || !member.RigidBending || member.RigidAxial, "check.rigidArc");
        return member.Segments.Count == 0 ? member : member with { Segments = CheckedSegments(model, item, member) };
    }

    public static Support Checked(this Model model, Support support)
    {
        var item = new Item("support", model.Node(support.Node).Name);
        item.Finite("angle", support.Angle);
        item.Require(support.Angle == 0 || model.Kind == Kind.Plane, "check.kind", "angle", model.Kind.Name);
        item.Require(
            support.Turned is not { } axes
                || (
                    model.Kind != Kind.Plane
                    && Math.Abs(axes.Z.Length - 1) < 1e-9
                    && (model.Kind == Kind.Space || axes.Y.Y > 1 - 1e-9)
                ),
            "check.axes"
        );
        for (var component = 0; component < 6; component++)
        {
            var name = Component.Movements[component];
            item.NotNegative(name, support.Springs[component]);
            if (support.Holds(component) && !model.Kind.Has(component))
                throw item.Refusal(new Message("check.kind", name, model.Kind.Name));
            if (support.Fixed.Has(component) && support.Springs[component] != 0)
                throw item.Refusal(new Message("check.fixedSpring", name));
        }
        return support;
    }

    public static Pivot Checked(this Model model, Pivot pivot)
    {
        var (item, first, second) = (new Item("joint", pivot.First), model.Node(pivot.First), model.Node(pivot.Second));
        item.Require(model.Kind == Kind.Plane, "check.kind", "joints", model.Kind.Name);
        item.Require(first.Name != second.Name && first.At == second.At, "joint.apart", pivot.Second);
        item.NotNegative("k", pivot.K);
        return pivot;
    }

    public static Load Checked(this Model model, Load load)
    {
        if (load.Case is { } name && model.Combinations[name] is not null)
            throw new LintelException("cases.isCombination", name);
        switch (load)
        {
            case NodeLoad onNode:
                new Item("nodeLoad", model.Node(onNode.Node).Name).Components(
                    model.Kind,
                    onNode.Force,
                    Component.Forces
                );
                break;
            case Settlement settlement:
                new Item("settlement", model.Node(settlement.Node).Name).Components(
                    model.Kind,
                    settlement.Movement,
                    Component.Movements
                );
                break;
            case SelfWeight weight:
                new Item("load", "self-weight").Finite("factor", weight.Factor);
                break;
            case MemberLoad onMember:
                return CheckedOnMember(model, onMember);
        }
        return load;
    }

    /// <summary>A distance along a member, brought back to its end where rounding has put it just beyond.</summary>
    public static double Within(string member, double length, double distance) =>
        distance >= -Overshoot * length && distance <= (1 + Overshoot) * length
            ? Math.Clamp(distance, 0, length)
            : throw new LintelException("check.beyond", member, distance, length);

    private static MemberLoad CheckedOnMember(Model model, MemberLoad load)
    {
        var (member, item) = (model.Member(load.Member), new Item("memberLoad", load.Member));
        item.Require(member.Type != MemberType.Spring || load is Misfit or Prestress or Dislocation, "check.onSpring");
        item.Require(model.Kind != Kind.Grillage || load is not (Misfit or Prestress), "check.grillageAxial");
        switch (load)
        {
            case PointLoad point:
                item.Components(model.Kind, point.Force, Component.Forces);
                return point with { At = Within(member.Name, model.Length(member), point.At) };
            case Dislocation dislocation:
                item.Components(model.Kind, dislocation.Jump, Component.Movements);
                return dislocation with { At = Within(member.Name, model.Length(member), dislocation.At) };
            case DistributedLoad spread:
                item.Finite("w", spread.Start);
                item.Finite("w", spread.End);
                if (!model.Kind.Has(spread.Axis))
                    throw item.Refusal(new Message("check.kind", spread.Direction.ToString(), model.Kind.Name));
                return spread.Over is var (from, to)
                    ? spread with
                    {
                        Over = Stretch(item, member.Name, model.Length(member), from, to),
                    }
                    : spread;
            case Temperature temperature:
                item.Finite("uniform", temperature.Uniform);
                item.Finite("gradient", temperature.Gradient);
                break;
            case Misfit misfit:
                item.Finite("length", misfit.Length);
                break;
            case Prestress prestress:
                item.Finite("N", prestress.N);
                item.Require(member.Arc == 0, "check.prestressArc");
                break;
        }
        return load;
    }

    private static void CheckBeamFeature(Model model, Item item, Member member, string key, bool used, bool planeOnly)
    {
        if (used && member.Type != MemberType.Beam)
            throw item.Refusal(new Message("check.beamOnly", key));
        if (used && planeOnly && model.Kind != Kind.Plane)
            throw item.Refusal(new Message("check.kind", key, model.Kind.Name));
    }

    private static List<Segment> CheckedSegments(Model model, Item item, Member member)
    {
        var (segments, length) = (new List<Segment>(), model.Length(member));
        foreach (var segment in member.Segments.OrderBy(segment => segment.From))
        {
            var (from, to) = Stretch(item, member.Name, length, segment.From, segment.To);
            item.Positive("depth", segment.StartDepth);
            item.Positive("depth", segment.EndDepth);
            item.Require(
                Math.Abs(Math.Log(segment.EndDepth / segment.StartDepth)) <= Math.Log(SteepestTaper),
                "check.taper",
                SteepestTaper
            );
            item.Require(segments.Count == 0 || from >= segments[^1].To - 1e-12 * length, "check.overlap", from);
            segments.Add(
                segment with
                {
                    From = from,
                    To = to,
                    Section = segment.Section is null ? null : model.Section(segment.Section).Name,
                }
            );
        }
        return segments;
    }

    private static (double, double) Stretch(Item item, string member, double length, double from, double to)
    {
        (from, to) = (Within(member, length, from), Within(member, length, to));
        item.Require(from < to, "check.order", from, to);
        return (from, to);
    }

    /// <summary>The thing that is being checked, which every refusal names.</summary>
    private readonly record struct Item(string Noun, string Name)
    {
        public static Item Named(string noun, string name) =>
            string.IsNullOrWhiteSpace(name)
                ? throw new Item(noun, "").Refusal(new Message("check.noName"))
                : new Item(noun, name);

        public LintelException Refusal(Message cause) => new($"item.{Noun}", Name, cause);

        public void Require(bool holds, string key, params ReadOnlySpan<object> arguments)
        {
            if (!holds)
                throw Refusal(new Message(key, arguments.ToArray()));
        }

        public void Finite(string key, double? value)
        {
            if (value is { } number && !(Math.Abs(number) <= Largest))
                throw Refusal(new Message("check.finite", key, number, Largest));
        }

        public void NotNegative(string key, double? value) => Positive(key, value == 0 ? null : value);

        public void Positive(string key, double? value)
        {
            Finite(key, value);
            if (value < 1 / Largest)
                throw Refusal(new Message("check.positive", key, value));
        }

        public void Components(Kind kind, SixVector values, string[] names)
        {
            for (var component = 0; component < 6; component++)
            {
                Finite(names[component], values[component]);
                if (values[component] != 0 && !kind.Has(component))
                    throw Refusal(new Message("check.kind", names[component], kind.Name));
            }
        }
    }
}
