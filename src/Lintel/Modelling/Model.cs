namespace Lintel.Modelling;

/// <summary>
/// The data of a structure. <see cref="Structure"/> is its public face. Every <c>With</c> checks what it is given, so
/// the builder, the file readers and the methods that derive models all refuse the same things.
/// </summary>
internal sealed record Model(Kind Kind)
{
    /// <summary>The name of the material and section that members have unless they name others.</summary>
    public const string Default = "default";

    public string? Title { get; init; }

    public Units Units { get; init; } = Units.Default;

    public Symbols Symbols { get; init; } = Symbols.None;

    public bool AxiallyRigid { get; init; }

    public NamedList<Node> Nodes { get; init; } = new();

    public NamedList<Material> Materials { get; init; } = new();

    public NamedList<Section> Sections { get; init; } = new();

    /// <summary>The members as they were given, without the hinges of <see cref="HingedNodes"/>.</summary>
    public NamedList<Member> Members { get; init; } = new();

    /// <summary>Nodes at which every member is hinged.</summary>
    public NamedList<string> HingedNodes { get; init; } = new();

    /// <summary>The pins between groups of members that turn separately at one point.</summary>
    public NamedList<Pivot> Pivots { get; init; } = new();

    public NamedList<Support> Supports { get; init; } = new();

    public NamedList<Load> Loads { get; init; } = new();

    public NamedList<Combination> Combinations { get; init; } = new();

    public NamedList<CaseGroup> Groups { get; init; } = new();

    /// <summary>What was assumed or left behind when the model was read from another program's file.</summary>
    public IReadOnlyList<Message> Notes { get; init; } = [];

    /// <summary>The slips that the calls which built it have noticed, and the mends that they have made.</summary>
    public IReadOnlyList<Remark> Remarks { get; init; } = [];

    /// <summary>Which sheets or files it was read from and which were passed over, if it came from several.</summary>
    public Message? Source { get; init; }

    public IEnumerable<string> Cases => Loads.Items.Select(load => load.Case).OfType<string>().Distinct();

    /// <summary>The members with all their hinges.</summary>
    public IReadOnlyList<Member> JointedMembers =>
        HingedNodes.Items.Count == 0 ? Members.Items : [.. Members.Items.Select(WithNodeHinges)];

    /// <summary>The units and letters that answers are written in.</summary>
    public Notation Notation => Lettering.NotationOf(this) with { Subject = this };

    /// <summary>The same without any letters, for answers that have no form in them.</summary>
    public Notation NotationInNumbers => new(Units, Symbols.None) { Subject = this };

    public Node Node(string name) =>
        Nodes[name] ?? throw Unknown("model.noNode", name, Nodes.Items.Select(node => node.Name));

    /// <summary>The member of a name. The refusal of a name given backwards, such as BA for AB, says so.</summary>
    public Member Member(string name)
    {
        if (Members[name] is { } member)
            return member;
        if (Members.Items.FirstOrDefault(other => Names.OfMember(other.To, other.From) == name) is { } backwards)
            throw new LintelException("result.backwards", name, backwards.Name, backwards.From);
        throw Unknown("model.noMember", name, Members.Items.Select(other => other.Name));
    }

    public Material Material(string name) =>
        Materials[name] ?? throw Unknown("model.noMaterial", name, Materials.Items.Select(material => material.Name));

    public Section Section(string name) =>
        Sections[name] ?? throw Unknown("model.noSection", name, Sections.Items.Select(section => section.Name));

    public Material? MaterialOf(Member member) =>
        member.Material is null ? DefaultOf(Materials) : Material(member.Material);

    public Section? SectionOf(Member member) => member.Section is null ? DefaultOf(Sections) : Section(member.Section);

    public Vec Chord(Member member) => Node(member.To).At - Node(member.From).At;

    /// <summary>The length along the member, which for an arc is more than its chord.</summary>
    public double Length(Member member) => new Centreline(Chord(member).Length, member.Arc).Length;

    public Model With(Remark remark) => this with { Remarks = [.. Remarks, remark] };

    public Model With(Node node) => this with { Nodes = Nodes.With(node.Name, this.Checked(node)) };

    public Model With(Material material) =>
        this with
        {
            Materials = Materials.With(material.Name, Checks.Checked(material)),
        };

    public Model With(Section section) => this with { Sections = Sections.With(section.Name, Checks.Checked(section)) };

    /// <summary>Adds a member, or replaces the one of its name.</summary>
    public Model With(Member member) => this with { Members = Members.With(member.Name, this.Checked(member)) };

    /// <summary>Gives a node a support, in place of any that it had.</summary>
    public Model With(Support support) => this with { Supports = Supports.With(support.Node, this.Checked(support)) };

    /// <summary>Pins two nodes together, in place of any pin that they had.</summary>
    public Model With(Pivot pivot)
    {
        string[] nodes = [pivot.First, pivot.Second];
        var eitherWayRound = string.Join('\n', nodes.Order(StringComparer.Ordinal));
        return this with { Pivots = Pivots.With(eitherWayRound, this.Checked(pivot)) };
    }

    /// <summary>
    /// Refuses a foundation, or two nodes pinned together, for a method that starts from the statics of members and
    /// nodes.
    /// </summary>
    public void RequireStatical()
    {
        if (Members.Items.FirstOrDefault(member => member.Foundation is not null) is { } bedded)
            throw new LintelException("soil.method", bedded.Name);
        RequirePlainJoints();
    }

    /// <summary>Refuses a model in which two nodes at one point are pinned together.</summary>
    public void RequirePlainJoints()
    {
        if (Pivots.Items is [var pivot, ..])
            throw new LintelException("joint.method", pivot.First);
    }

    public Model With(Load load) => this with { Loads = Loads.With(null, this.Checked(load)) };

    public Model With(Combination combination) =>
        this with
        {
            Combinations = Combinations.With(combination.Name, CombinationChecks.Checked(this, combination)),
        };

    public Model With(CaseGroup group) =>
        this with
        {
            Groups = Groups.With(group.Name, CombinationChecks.Checked(this, group)),
        };

    /// <summary>This model with other loads. Combinations and groups lose the cases that are gone.</summary>
    public Model WithLoads(params IEnumerable<Load> loads)
    {
        var model = this with { Loads = new(), Combinations = new(), Groups = new() };
        foreach (var load in loads)
            model = model.With(load);

        var cases = model.Cases.ToHashSet();
        foreach (var combination in Combinations.Items)
        {
            var terms = combination.Terms.Where(term => cases.Contains(term.Case)).ToList();
            if (terms.Count > 0)
                model = model.With(combination with { Terms = terms });
        }
        foreach (var group in Groups.Items)
        {
            var kept = group.Cases.Where(cases.Contains).ToList();
            if (kept.Count > 0)
                model = model.With(group with { Cases = kept });
        }
        return model;
    }

    /// <summary>
    /// The model that a method is given for a case. It has a remark if that leaves no load, or if no case is named and
    /// the loads include cases that exclude each other.
    /// </summary>
    public Model ToSolve(string? loadCase)
    {
        var model = OnlyCase(loadCase);

        // With no case named all the loads act together, although a group's cases exclude each other.
        foreach (var group in loadCase is null ? Groups.Items : [])
        {
            List<string> acting = [.. group.Cases.Intersect(Cases)];
            if (acting.Count > 1)
                model = model.With(new Remark(new Message("warning.exclusive", acting, group.Name)));
        }
        return model.Loads.Items.Count > 0 ? model : model.With(new Remark(new Message("warning.noLoad")));
    }

    /// <summary>This model with only the loads of one case or combination, or with all of them for null.</summary>
    public Model OnlyCase(string? name)
    {
        if (name is null)
            return this;
        var unloaded = WithLoads();
        if (Cases.Contains(name))
            return unloaded.WithLoads(LoadsOf(name));

        // It is no case, so it must be a combination, whose factored loads become one case of that name.
        var known = Cases.Concat(Combinations.Items.Select(other => other.Name));
        var combination = Combinations[name] ?? throw Unknown("model.noCase", name, known);
        var factored = combination.Terms.SelectMany(term =>
            LoadsOf(term.Case).Select(load => load.Scaled(term.Factor))
        );
        return unloaded.WithLoads(factored.Select(load => load with { Case = name }));
    }

    private static LintelException Unknown(string key, string name, IEnumerable<string> known) =>
        new(key, name, Spelling.Suggest(name, known));

    /// <summary>What serves a member that names none: the only one there is, or else the one named "default".</summary>
    private static T? DefaultOf<T>(NamedList<T> list)
        where T : class => list.Items.Count == 1 ? list.Items[0] : list[Default];

    private IEnumerable<Load> LoadsOf(string loadCase) => Loads.Items.Where(load => load.Case == loadCase);

    /// <summary>The member with a hinge, an end spring of 0, at each end whose node is hinged.</summary>
    private Member WithNodeHinges(Member member)
    {
        if (member.Type != MemberType.Beam)
            return member;
        return member with
        {
            StartSpring = HingedNodes[member.From] is null ? member.StartSpring : 0,
            EndSpring = HingedNodes[member.To] is null ? member.EndSpring : 0,
        };
    }
}
