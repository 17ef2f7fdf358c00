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
    /// bulges to the left, seen from the start: upward for a member that runs from left to right. Do this before loading them.
    /// </summary>
    public Structure Curved(string members, double? degrees = null, double? rise = null) =>
        Change(members, member =>
            member with
            {
                Arc =
                    degrees is null == rise is null
                        ? throw new LintelException("model.arcData", member.Name)
                        : degrees ?? Centreline.Degrees(Model.Chord(member).Length, rise ?? 0),
            }
        );

    /// <summary>Gives a stretch of a beam another rigidity or section.</summary>
    /// <param name="from">The distance from the beam's start at which the stretch begins.</param>
    public Structure Stepped(
        string members,
        double from,
        double to,
        double? EI = null,
        double? EA = null,
        string? section = null
    ) => Each(Model.MembersNamed(members), (model, member) =>
        {
            var (defined, name) = SectionFor(model, member with { Section = section ?? member.Section }, EI, EA);
            return defined.With(member with { Segments = [.. member.Segments, new Segment(from, to, name)] });
        });

    /// <summary>Makes beams' depth vary in a straight line, as ratios to their section's depth. The width is constant, so I goes as its cube.</summary>
    public Structure Tapered(string members, double startDepth, double endDepth) =>
        Change(members, member =>
            member with
            {
                Segments = [new Segment(0, Model.Length(member), null, startDepth, endDepth)],
            }
        );

    /// <summary>Deepens beams towards one end or both.</summary>
    /// <param name="start">The haunch's length, and its depth at the end of the beam as a ratio to the section's depth.</param>
    public Structure Haunched(
        string members,
        (double Length, double Depth)? start = null,
        (double Length, double Depth)? end = null,
        bool parabolic = false
    ) => Change(members, member =>
        {
            var length = Model.Length(member);
            Segment?[] haunches =
            [
                start is { } first ? new Segment(0, first.Length, null, first.Depth, 1, parabolic) : null,
                end is { } last ? new Segment(length - last.Length, length, null, 1, last.Depth, parabolic) : null,
            ];
            return member with { Segments = [.. member.Segments, .. haunches.OfType<Segment>()] };
        });

    /// <summary>Makes nodes into hinges: no member carries a bending moment there.</summary>
    public Structure Hinge(params string[] nodes) =>
        Each(nodes, (model, node) => model with { HingedNodes = model.HingedNodes.With(node, model.Node(node).Name) });

    /// <summary>Hinges one member to the node <paramref name="at"/>. The others there stay rigidly joined.</summary>
    public Structure HingedEnd(string member, string at) => SemiRigidEnd(member, at, 0);

    /// <summary>Joins one member to the node <paramref name="at"/> by a rotational spring of <paramref name="k"/>, in moment per radian.</summary>
    public Structure SemiRigidEnd(string member, string at, double k) =>
        Change(member, found =>
            found.From == at || found.To == at
                ? found.WithSpring(start: found.From == at, k)
                : throw new LintelException("model.notEnd", found.Name, at, found.From, found.To)
        );

    /// <summary>Makes members rigid, exactly. With <c>bending: false</c> they only keep their length.</summary>
    public Structure Rigid(string members, bool axial = true, bool bending = true) =>
        Change(members, member =>
            member with
            {
                RigidAxial = axial,
                RigidBending = bending && member.Type == MemberType.Beam,
            }
        );

    /// <summary>Includes the shear deformation of members. Their section needs As, and their material nu or G.</summary>
    public Structure WithShear(string members) => Change(members, member => member with { Shear = true });

    /// <summary>Takes members away, with the loads on them.</summary>
    public Structure Without(string members)
    {
        var gone = Model.MembersNamed(members).Select(member => member.Name).ToHashSet();
        var rest = gone.Aggregate(Model, (model, name) => model with { Members = model.Members.With(name, null) });
        return new Structure(
            rest.WithLoads(
                Model.Loads.Items.Where(load => load is not MemberLoad onMember || !gone.Contains(onMember.Member))
            )
        );
    }

    /// <summary>The section of a member with some rigidities replaced. It is defined under a name that says what they are.</summary>
    private static (Model Model, string? Name) SectionFor(Model model, Member member, double? EI, double? EA)
    {
        if (EI is null && EA is null)
            return (model, member.Section);
        model = model.Materials.Items.Count == 0 ? model.With(new Material(Model.Default, E: 1)) : model;
        var modulus = model.MaterialOf(member)?.E ?? throw new LintelException("model.rigidityNeedsE");
        var basis = member.Section is null ? model.Sections[Model.Default] : model.Section(member.Section);
        string?[] parts =
        [
            member.Section,
            member.Material,
            EI is null ? null : string.Create(CultureInfo.InvariantCulture, $"EI={EI}"),
            EA is null ? null : string.Create(CultureInfo.InvariantCulture, $"EA={EA}"),
        ];
        var name = string.Join(' ', parts.OfType<string>());
        return (
            model.With(
                (basis ?? new Section(name)) with
                {
                    Name = name,
                    Shape = null,
                    Iz = EI / modulus ?? basis?.Iz,
                    Iy = EI / modulus * basis?.Iy / basis?.Iz ?? basis?.Iy,
                    A = EA / modulus ?? basis?.A,
                }
            ),
            name
        );
    }

    private Structure Add(string paths, string? name, Member pattern, double? EI, double? EA)
    {
        var (start, section) = SectionFor(Model, pattern, EI, EA);
        return new Structure(
            Names
                .Pairs(paths)
                .Aggregate(start, (model, pair) =>
                {
                    var member = pattern with
                    {
                        Name = name ?? Names.OfMember(pair.From, pair.To),
                        From = pair.From,
                        To = pair.To,
                        Section = section,
                    };
                    return model.Members[member.Name] is null
                        ? model.With(member)
                        : throw new LintelException("model.memberExists", member.Name);
                })
        );
    }

    private Structure Change(string members, Func<Member, Member> change) =>
        Each(Model.MembersNamed(members), (model, member) => model.With(change(member)));
}
