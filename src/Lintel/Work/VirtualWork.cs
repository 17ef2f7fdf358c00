namespace Lintel.Work;

/// <summary>What a part of some work is done through. The first five are elastic; the others are imposed.</summary>
internal enum Source
{
    Axial,
    Shear,
    Torsion,
    Bending,
    Spring,
    Temperature,
    Misfit,
    Prestress,
    Settlement,
}

/// <summary>One part of some work: in a member, or at the support of a node.</summary>
internal sealed record WorkPart(string Item, Source Source, double Value)
{
    public bool IsElastic => Source <= Source.Spring;
}

/// <summary>The two sides of the equation of virtual work, from which the unit-load method and every energy theorem follow.</summary>
internal static class VirtualWork
{
    public static double Total(this IEnumerable<WorkPart> shares) => RoundOff.Sum(shares.Select(share => share.Value));

    /// <summary>The work of one state's internal forces through another's deformations, less that of its reactions through the other's settlements.</summary>
    public static List<WorkPart> Shares(ForceState deformed, ForceState working)
    {
        var (skeleton, shares) = (deformed.Skeleton, new List<WorkPart>());
        var (real, other) = (deformed.RoundOff, working.RoundOff);
        foreach (var (index, element) in skeleton.Elements.Index())
        {
            var (member, forces) = (deformed.Member(index), working.Member(index));
            var (work, size, otherSize) = (
                member.MutualWork(forces),
                member.MutualWork(member),
                forces.MutualWork(forces)
            );
            var compliance = element.Length * element.Elasticity.Compliance(element.Length / 2);

            // A product is round-off if either force is, or if it cancels along the member.
            double Part(int c) =>
                Math.Abs(work[c])
                <= Math.Sqrt(compliance[c])
                    * (real.Floor(c) * Math.Sqrt(otherSize[c]) + other.Floor(c) * Math.Sqrt(size[c]))
                    ? 0
                    : work[c];
            shares.Add(
                new(
                    element.Name,
                    element.Member.Type == MemberType.Spring ? Source.Spring : Source.Axial,
                    Part(Component.X)
                )
            );
            shares.Add(new(element.Name, Source.Shear, Part(Component.Y) + Part(Component.Z)));
            shares.Add(new(element.Name, Source.Torsion, Part(Component.Rx)));
            shares.Add(new(element.Name, Source.Bending, Part(Component.Ry) + Part(Component.Rz)));
            if (element.Member.StartSpring > 0 || element.Member.EndSpring > 0)
                shares.Add(
                    new(
                        element.Name,
                        Source.Spring,
                        RoundOff.Clean(
                            member.JointWork(forces),
                            Math.Sqrt(member.JointWork(member) * forces.JointWork(forces))
                        )
                    )
                );
            if (element.OnSoil)
                shares.Add(
                    new(
                        element.Name,
                        Source.Spring,
                        RoundOff.Clean(
                            member.SoilWork(forces),
                            Math.Sqrt(member.SoilWork(member) * forces.SoilWork(forces))
                        )
                    )
                );
            shares.AddRange(
                member
                    .Loading.Loads.Where(load => load.IsImposed)
                    .GroupBy(SourceOf)
                    .Select(loads => new WorkPart(
                        element.Name,
                        loads.Key,
                        Imposed(new MemberLoading(element, [.. loads]), forces, other)
                    ))
            );
        }
        shares.AddRange(deformed.TieWork(working).Select(tie => new WorkPart(tie.Node, Source.Spring, tie.Work)));
        double Reaction(ForceState state, int freedom) =>
            state.RoundOff.Clean(skeleton.ComponentOf(freedom), state.Reactions[freedom]);
        var supports =
            from freedom in Enumerable.Range(0, skeleton.FreedomCount)
            let spring = skeleton.SpringAt(freedom)
            where spring != 0 || deformed.Loading.Settlements[freedom] != 0
            group Reaction(working, freedom)
                * (spring != 0 ? Reaction(deformed, freedom) / spring : -deformed.Loading.Settlements[freedom]) by (
                skeleton.Nodes[skeleton.NodeOf(freedom)].Name,
                Source: spring != 0 ? Source.Spring : Source.Settlement
            );
        return
        [
            .. shares
                .Concat(supports.Select(part => new WorkPart(part.Key.Name, part.Key.Source, RoundOff.Sum(part))))
                .Where(share => share.Value != 0),
        ];
    }

    /// <summary>The work of some loads through the movements of a solution, for each node and member that is loaded.</summary>
    public static List<(string Item, bool OnNode, double Work)> External(Loading loads, Solution moved) =>
        [
            .. from node in Enumerable.Range(0, loads.Skeleton.Nodes.Count)
            let force = loads.Skeleton.AtNode(loads.Nodal, node)
            where force != default
            select (loads.Skeleton.Nodes[node].Name, true, force.Dot(moved.Movement(node))),
            .. from entry in loads.Skeleton.Elements.Index()
            where loads.Member(entry.Index).Loads.Any(load => !load.IsImposed)
            select (
                entry.Item.Name,
                false,
                loads
                    .Member(entry.Index)
                    .Work(
                        at => moved.RoundOff.Clean(entry.Item.Axes.ToLocal(moved.Curve(entry.Index).At(at))),
                        moved.State.Loading.Member(entry.Index).Breaks
                    )
            ),
        ];

    private static Source SourceOf(Load load) =>
        load switch
        {
            Temperature => Source.Temperature,
            Prestress => Source.Prestress,
            _ => Source.Misfit,
        };

    private static double Imposed(MemberLoading imposed, MemberState forces, RoundOff roundOff)
    {
        double Work(SixVector strain, double at) => roundOff.Clean(forces.Resultant(at)).Dot(strain);
        var (breaks, rule) = (forces.Loading.Breaks, Gauss.Eight);
        return RoundOff.Clean(
                rule.Integrate(breaks, at => Work(imposed.FreeStrain(at), at)),
                rule.Integrate(breaks, at => Math.Abs(Work(imposed.FreeStrain(at), at)))
            ) + imposed.Dislocations.Sum(jump => Work(jump.Jump, jump.At));
    }
}
