namespace Lintel.Work;

/// <summary>
/// Internal virtual work: the internal forces of one state (the working one) times the deformations of another, less
/// its reactions times the other's settlements. It equals the <see cref="ExternalWork"/>.
/// </summary>
internal sealed class VirtualWork
{
    private readonly WorkState working;
    private readonly WorkState deformed;
    private readonly List<WorkPart> parts = [];

    private VirtualWork(WorkState working, WorkState deformed)
    {
        this.working = working;
        this.deformed = deformed;
    }

    private Skeleton Skeleton => deformed.Skeleton;

    /// <summary>
    /// The work of one state's forces through another's deformations, as the parts that are not zero: member by member,
    /// then the springs in joints, and then support by support.
    /// </summary>
    public static List<WorkPart> Parts(WorkState working, WorkState deformed)
    {
        var work = new VirtualWork(working, deformed);
        for (var member = 0; member < work.Skeleton.Elements.Length; member++)
        {
            work.AddSectionForces(member);
            work.AddJointsAndSoil(member);
            work.AddImposedStrains(member);
        }
        foreach (var tie in deformed.Forces.TieWork(working.Forces))
            work.Add(tie.Node, Source.Spring, tie.Work);
        work.AddSupports();
        return work.parts;
    }

    /// <summary>The parts of a state's complementary energy. The elastic ones are its strain energy.</summary>
    public static List<WorkPart> EnergyParts(WorkState state)
    {
        // An elastic deformation grows with its force, so it takes half the work. An imposed one is there in full.
        return Parts(state, state).ConvertAll(part => part.IsElastic ? part with { Work = part.Work / 2 } : part);
    }

    private static Source SourceOf(Load imposed) =>
        imposed switch
        {
            Temperature => Source.Temperature,
            Prestress => Source.Prestress,
            _ => Source.Misfit,
        };

    /// <summary>
    /// The work of one state through another, or 0 if it is negligible beside that of each through itself.
    /// </summary>
    private static double WithoutRoundOff(
        Func<MemberState, MemberState, double> work,
        MemberState first,
        MemberState second
    ) => RoundOff.Clean(work(first, second), Math.Sqrt(work(first, first) * work(second, second)));

    private void Add(string item, Source source, double work)
    {
        if (work != 0)
            parts.Add(new WorkPart(item, source, new Number(work, working.WorkWith(deformed))));
    }

    /// <summary>Adds a member's ∫ N N'/EA dx, ∫ M M'/EI dx, and the like for shear and torsion.</summary>
    private void AddSectionForces(int member)
    {
        var element = Skeleton.Elements[member];
        var work = SectionWork(member);
        var stretching = element.Member.Type == MemberType.Spring ? Source.Spring : Source.Axial;
        Add(element.Name, stretching, work[Component.X]);
        Add(element.Name, Source.Shear, work[Component.Y] + work[Component.Z]);
        Add(element.Name, Source.Torsion, work[Component.Rx]);
        Add(element.Name, Source.Bending, work[Component.Ry] + work[Component.Rz]);
    }

    /// <summary>∫ S S'/rigidity along a member, for each of the six section forces S.</summary>
    private SixVector SectionWork(int member)
    {
        var element = Skeleton.Elements[member];
        var first = working.Forces.Member(member);
        var second = deformed.Forces.Member(member);
        var work = second.MutualWork(first);
        var firstSize = first.MutualWork(first);
        var secondSize = second.MutualWork(second);
        var flexibility = element.Length * element.Elasticity.Compliance(element.Length / 2);

        // The floor is the most work that a force of round-off size in either state could do with the other's force.
        return SixVector.Of(component =>
        {
            var fromFirst = working.Forces.RoundOff.Floor(component) * Math.Sqrt(secondSize[component]);
            var fromSecond = deformed.Forces.RoundOff.Floor(component) * Math.Sqrt(firstSize[component]);
            var floor = Math.Sqrt(flexibility[component]) * (fromFirst + fromSecond);
            return Math.Abs(work[component]) <= floor ? 0 : work[component];
        });
    }

    /// <summary>Adds the work in a member's semi-rigid end joints, and in its elastic foundation.</summary>
    private void AddJointsAndSoil(int member)
    {
        var element = Skeleton.Elements[member];
        var first = working.Forces.Member(member);
        var second = deformed.Forces.Member(member);
        if (element.Member.StartSpring > 0 || element.Member.EndSpring > 0)
            Add(element.Name, Source.Spring, WithoutRoundOff((one, other) => one.JointWork(other), second, first));
        if (element.OnSoil)
            Add(element.Name, Source.Spring, WithoutRoundOff((one, other) => one.SoilWork(other), second, first));
    }

    /// <summary>Adds the work through a member's temperature change, misfit and prestress.</summary>
    private void AddImposedStrains(int member)
    {
        var element = Skeleton.Elements[member];
        var imposed = deformed.Forces.Loading.Member(member).Loads.Where(load => load.IsImposed);
        foreach (var alike in imposed.GroupBy(SourceOf))
            Add(element.Name, alike.Key, WorkThrough(new MemberLoading(element, [.. alike]), member));
    }

    /// <summary>The work of a member's forces through the free strains and dislocations of some loads.</summary>
    private double WorkThrough(MemberLoading imposed, int member)
    {
        var forces = working.Forces.Member(member);
        double Work(SixVector strain, double at) => working.Forces.RoundOff.Clean(forces.Resultant(at)).Dot(strain);

        var breaks = forces.Loading.Breaks;
        var spread = Gauss.Eight.Integrate(breaks, at => Work(imposed.FreeStrain(at), at));
        var size = Gauss.Eight.Integrate(breaks, at => Math.Abs(Work(imposed.FreeStrain(at), at)));
        var atDislocations = imposed.Dislocations.Sum(dislocation => Work(dislocation.Jump, dislocation.At));
        return RoundOff.Clean(spread, size) + atDislocations;
    }

    /// <summary>Adds the work at each support that has a spring or settles.</summary>
    private void AddSupports()
    {
        var settlements = deformed.Forces.Loading.Settlements;
        var yielding = Enumerable
            .Range(0, Skeleton.FreedomCount)
            .Where(freedom => Skeleton.SpringAt(freedom) != 0 || settlements[freedom] != 0);
        foreach (var alike in yielding.Select(SupportPart).GroupBy(part => (part.Item, part.Source)))
        {
            var work = new Sum(alike.Select(part => part.Work));
            if (work.Value != 0)
                parts.Add(alike.First() with { Work = work });
        }
    }

    /// <summary>R R'/k for a spring, or -R Δ for a settlement.</summary>
    private WorkPart SupportPart(int freedom)
    {
        var node = Skeleton.Nodes[Skeleton.NodeOf(freedom)].Name;
        var component = Skeleton.ComponentOf(freedom);
        var reaction = working.Reaction(freedom);
        if (Skeleton.SpringAt(freedom) != 0)
        {
            var stiffness = new Number(Skeleton.SpringAt(freedom), Quantity.Stiffness(component, component));
            return new WorkPart(node, Source.Spring, reaction * (deformed.Reaction(freedom) / stiffness));
        }
        var settlement = new Number(deformed.Forces.Loading.Settlements[freedom], Quantity.MovementAlong(component));
        return new WorkPart(node, Source.Settlement, -(reaction * settlement));
    }
}
