using System.Globalization;

namespace Lintel;

// The builder's members and joints. Where a method takes "members", that is a name ("AB"), a path of nodes ("A-B-C"),
// or a list of either with commas.
public sealed partial class Structure
{
    /// <summary>Adds rigidly jointed beams along paths of nodes: <c>"A-B-C, B-D"</c> gives AB, BC and BD.</summary>
    /// <param name="EI">A bending rigidity for these beams, in place of their section's.</param>
    /// <param name="EA">An axial rigidity for these beams, in place of their section's.</param>
    /// <param name="name">A name for a single member, in place of the one from its nodes.</param>
    public Structure Beams(
        string paths,
        double? EI = null,
        double? EA = null,
        string? section = null,
        string? material = null,
        string? name = null
    ) => Add(paths, name, new Member("", "", "") { Section = section, Material = material }, EI, EA);

    /// <summary>Adds bars, pinned at both ends, along paths of nodes: <c>"A-B-C-A"</c> gives AB, BC and CA.</summary>
    /// <param name="EA">An axial rigidity for these bars, in place of their section's.</param>
    /// <param name="name">A name for a single member, in place of the one from its nodes.</param>
    public Structure Bars(
        string paths,
        double? EA = null,
        string? section = null,
        string? material = null,
        string? name = null
    ) => Add(paths, name, new Member("", "", "", MemberType.Bar) { Section = section, Material = material }, null, EA);

    /// <summary>Adds axial springs of stiffness <paramref name="k"/> between nodes.</summary>
    /// <param name="name">A name for a single member, in place of the one from its nodes.</param>
    public Structure Springs(string paths, double k, string? name = null) =>
        Add(paths, name, new Member("", "", "", MemberType.Spring) { K = k }, null, null);

    /// <summary>
    /// Bends beams into circular arcs. Give the angle that each subtends or its rise above the chord. A positive value
    /// bulges to the left, seen from the start: upward for a member that runs from left to right. Do this before
    /// loading them.
    /// </summary>
    public Structure Curved(string members, double? degrees = null, double? rise = null)
    {
        double AngleOf(Member member) =>
            (degrees, rise) switch
            {
                ({ } angle, null) => angle,
                (null, { } height) => Centreline.Degrees(Model.Chord(member).Length, height),
                _ => throw new LintelException("model.arcData", member.Name),
            };
        return Change(members, member => member with { Arc = AngleOf(member) });
    }

    /// <summary>Gives a stretch of a beam another rigidity or section.</summary>
    /// <param name="from">The distance from the beam's start at which the stretch begins.</param>
    public Structure Stepped(
        string members,
        double from,
        double to,
        double? EI = null,
        double? EA = null,
        string? section = null
    )
    {
        Model AddSegment(Model model, Member member)
        {
            var (withSection, name) = SectionFor(model, member with { Section = section ?? member.Section }, EI, EA);
            return withSection.With(member with { Segments = [.. member.Segments, new Segment(from, to, name)] });
        }
        return Each(Model.MembersNamed(members), AddSegment).WarnedIfNamedBackwards(members);
    }

    /// <summary>
    /// Makes beams' depth vary in a straight line, as ratios to their section's depth. This replaces any earlier steps
    /// or haunches. The width is constant, so the second moment of area goes as the cube of the depth.
    /// </summary>
    public Structure Tapered(string members, double startDepth, double endDepth)
    {
        Segment Taper(Member member) => new(0, Model.Length(member), Section: null, startDepth, endDepth);
        return Change(members, member => member with { Segments = [Taper(member)] }).WarnedIfNamedBackwards(members);
    }

    /// <summary>Deepens beams towards one end or both.</summary>
    /// <param name="start">
    /// The haunch's length, and its depth at the end of the beam as a ratio to the section's depth.
    /// </param>
    public Structure Haunched(
        string members,
        (double Length, double Depth)? start = null,
        (double Length, double Depth)? end = null,
        bool parabolic = false
    )
    {
        Member WithHaunches(Member member)
        {
            var length = Model.Length(member);
            var segments = member.Segments.ToList();
            if (start is { } first)
                segments.Add(new Segment(0, first.Length, null, first.Depth, 1, parabolic));
            if (end is { } last)
                segments.Add(new Segment(length - last.Length, length, null, 1, last.Depth, parabolic));
            return member with { Segments = segments };
        }
        var haunched = Change(members, WithHaunches);
        return start == end ? haunched : haunched.WarnedIfNamedBackwards(members);
    }

    /// <summary>Makes nodes into hinges: no member carries a bending moment there.</summary>
    public Structure Hinge(params string[] nodes) =>
        Each(Model.NodesNamed(nodes), (model, node) =>
            model with
            {
                HingedNodes = model.HingedNodes.With(node, model.Node(node).Name),
            }
        );

    /// <summary>Hinges one member to the node <paramref name="at"/>. The others there stay rigidly joined.</summary>
    public Structure HingedEnd(string member, string at) => SemiRigidEnd(member, at, 0);

    /// <summary>
    /// Joins one member to the node <paramref name="at"/> by a rotational spring of <paramref name="k"/>, in moment per
    /// radian.
    /// </summary>
    public Structure SemiRigidEnd(string member, string at, double k) =>
        Change(member, found => found.WithSpring(IsStart(found, at), k));

    /// <summary>Makes members rigid, exactly. With <c>bending: false</c> they only keep their length.</summary>
    public Structure Rigid(string members, bool axial = true, bool bending = true) =>
        Change(members, member =>
            member with
            {
                RigidAxial = axial,
                RigidBending = bending && member.Type == MemberType.Beam,
            }
        );

    /// <summary>
    /// Includes the shear deformation of members. Their section needs As, and their material nu or G.
    /// </summary>
    public Structure WithShear(string members) => Change(members, member => member with { Shear = true });

    /// <summary>Takes members away, with the loads on them, and leaves a warning for each that had loads.</summary>
    public Structure Without(string members)
    {
        var gone = Model.MembersNamed(members).Select(member => member.Name).ToHashSet();
        var rest = Model;
        foreach (var name in gone)
            rest = rest with { Members = rest.Members.With(name, null) };

        bool IsOnGoneMember(Load load) => load is MemberLoad onMember && gone.Contains(onMember.Member);
        var unloaded = Model.Loads.Items.Where(IsOnGoneMember).Select(load => ((MemberLoad)load).Member).Distinct();
        foreach (var member in unloaded)
            rest = rest.With(new Remark(new Message("warning.lostLoads", member), RemarkTopic.LostLoads, member));
        return new Structure(rest.WithLoads(Model.Loads.Items.Where(load => !IsOnGoneMember(load))));
    }

    /// <summary>
    /// Defines a member's section with some rigidities replaced, under a name that says what they are.
    /// </summary>
    private static (Model Model, string? Name) SectionFor(Model model, Member member, double? EI, double? EA)
    {
        if (EI is null && EA is null)
            return (model, member.Section);
        // A section holds A and I, not rigidities. Where there is no material, E = 1 makes them the same.
        if (model.Materials.Items.Count == 0)
            model = model.With(new Material(Model.Default, E: 1));
        var modulus = model.MaterialOf(member)?.E ?? throw new LintelException("model.rigidityNeedsE");

        var name = SectionName(member, EI, EA);
        var own = member.Section is null ? model.Sections[Model.Default] : model.Section(member.Section);
        // The drawn shape is dropped, since it does not give the new properties.
        var section = (own ?? new Section(name)) with { Name = name, Shape = null };
        if (EA is not null)
            section = section with { A = EA / modulus };
        if (EI is not null)
        {
            // In space, the weak axis keeps its proportion to the strong one.
            var inertia = EI / modulus;
            section = section with { Iz = inertia, Iy = (inertia * section.Iy / section.Iz) ?? section.Iy };
        }
        return (model.With(section), name);
    }

    /// <summary>The name of a section that is made from rigidities, such as "EI=2000 EA=50000".</summary>
    private static string SectionName(Member member, double? EI, double? EA)
    {
        string?[] parts =
        [
            member.Section,
            member.Material,
            EI is null ? null : string.Create(CultureInfo.InvariantCulture, $"EI={EI}"),
            EA is null ? null : string.Create(CultureInfo.InvariantCulture, $"EA={EA}"),
        ];
        return string.Join(' ', parts.OfType<string>());
    }

    /// <summary>Adds a copy of <paramref name="pattern"/> between each pair of neighbours along some paths.</summary>
    private Structure Add(string paths, string? name, Member pattern, double? EI, double? EA)
    {
        var (model, section) = SectionFor(Model, pattern, EI, EA);
        foreach (var (from, to) in Names.Pairs(paths))
        {
            var member = pattern with
            {
                Name = name ?? Names.OfMember(from, to),
                From = from,
                To = to,
                Section = section,
            };
            if (model.Members[member.Name] is not null)
                throw new LintelException("model.memberExists", member.Name);
            model = model.With(member);
        }
        return new Structure(model);
    }

    /// <summary>This structure with a change made to each of the members that a text names.</summary>
    private Structure Change(string members, Func<Member, Member> change) =>
        Each(Model.MembersNamed(members), (model, member) => model.With(change(member)));

    /// <summary>
    /// This structure with a warning for each of these members that was named backwards, as "C-B" names BC, since
    /// distances are still measured from the member's own start.
    /// </summary>
    private Structure WarnedIfNamedBackwards(string members)
    {
        var backwards = Model.Mentions(members).Where(mention => mention.IsBackwards);
        return Each(backwards, (model, mention) => model.With(new Remark(Backwards(mention.Member))));
    }
}
