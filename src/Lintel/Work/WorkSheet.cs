namespace Lintel.Work;

/// <summary>A sum of a <see cref="WorkSheet"/>: the forces of one state through the deformations of another.</summary>
internal sealed record WorkColumn(WorkState Working, WorkState Deformed, WorkSum Sum);

/// <summary>
/// Some states of one structure, set out as they are for virtual work by hand: bar by bar in a truss, and otherwise
/// as formulas stretch by stretch. Its sums are the products or integrals of those very entries.
/// </summary>
internal sealed class WorkSheet(IReadOnlyList<WorkState> states)
{
    /// <summary>The most integrals that one sum writes out. A longer sum is integrated numerically.</summary>
    private const int MostIntegrals = 5;

    public IReadOnlyList<WorkState> States { get; } = states;

    public Skeleton Skeleton => States[0].Skeleton;

    /// <summary>Each stretch over which a deforming force has one formula in every state.</summary>
    public IReadOnlyList<MemberStretch> Stretches => field ??= FindStretches();

    /// <summary>L/EA.</summary>
    public Term BarFlexibility(int bar) =>
        new Number(Skeleton.Flexibilities[bar][0, 0], Quantity.Displacement / Quantity.Force);

    /// <summary>The work of one of its states through the deformations of another.</summary>
    public WorkColumn Column(Symbol symbol, WorkState working, WorkState deformed)
    {
        var quantity = working.WorkWith(deformed);
        var parts = VirtualWork.Parts(working, deformed);
        var sum = Skeleton.IsTruss
            ? new WorkSum(symbol, quantity, parts.ConvertAll(part => AsProduct(part, working, deformed)))
            : AsIntegrals(symbol, parts, working, deformed);
        return new WorkColumn(working, deformed, sum ?? new WorkSum(symbol, quantity, parts));
    }

    /// <summary>
    /// Where a point load acts, or a partial load starts and stops. A member's formulas change there.
    /// </summary>
    private static IEnumerable<double> LoadEdges(Load load) =>
        load switch
        {
            PointLoad point => [point.At],
            DistributedLoad { Over: var (from, to) } => [from, to],
            _ => [],
        };

    /// <summary>A bar's part as N N' L/EA, unless loads along the bar make its tension vary.</summary>
    private WorkPart AsProduct(WorkPart part, WorkState working, WorkState deformed)
    {
        if (part.Source != Source.Axial)
            return part;
        var bar = Skeleton.ElementIndex(part.Item);
        // An imposed load, such as a temperature or a misfit, applies no force along the bar.
        bool IsConstant(WorkState state) => state.Forces.Loading.Member(bar).Loads.All(load => load.IsImposed);
        if (!IsConstant(working) || !IsConstant(deformed))
            return part;
        return part with { Work = working.Tension(bar) * deformed.Tension(bar) * BarFlexibility(bar) };
    }

    /// <summary>
    /// The sum with each part written as integrals, one for each stretch of its member. Null if some work is not that
    /// of section forces, a member is not prismatic, or there would be too many integrals to read.
    /// </summary>
    private WorkSum? AsIntegrals(Symbol symbol, List<WorkPart> parts, WorkState working, WorkState deformed)
    {
        if (parts.Count > MostIntegrals || !parts.TrueForAll(part => part.IsOfSectionForces))
            return null;
        if (!Stretches.All(stretch => stretch.Element.IsPrismatic))
            return null;

        var integrals = new List<WorkPart>();
        foreach (var stretch in Stretches)
        {
            if (stretch.Work(working, deformed) is { } integral)
                integrals.Add(new WorkPart(stretch.Element.Name, stretch.Source, integral));
            if (integrals.Count > MostIntegrals)
                return null;
        }

        WorkPart Integrated(WorkPart part)
        {
            var own = integrals.Where(integral => integral.Item == part.Item && integral.Source == part.Source);
            return part with { Work = new Sum(own.Select(integral => integral.Work)) };
        }
        var total = new Sum(integrals.Select(integral => integral.Work));
        return new WorkSum(symbol, working.WorkWith(deformed), parts.ConvertAll(Integrated), total);
    }

    /// <summary>Divides each member at the edges of its loads, once for each internal force that it has.</summary>
    private List<MemberStretch> FindStretches()
    {
        var stretches = new List<MemberStretch>();
        foreach (var effect in DeformingEffects.Of(Skeleton))
        {
            foreach (var (member, element) in Skeleton.Elements.Index())
            {
                if (!effect.Deforms(element) || !States.Any(state => state.Has(effect, member)))
                    continue;
                var loads = States.SelectMany(state => state.Forces.Loading.Member(member).Loads);
                var breaks = Piecewise.Breaks(element.Length, loads.SelectMany(LoadEdges));
                foreach (var (from, to) in breaks.Zip(breaks.Skip(1)))
                    stretches.Add(new MemberStretch(member, element, effect, from, to));
            }
        }
        return stretches;
    }
}
