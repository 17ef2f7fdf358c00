namespace Lintel.Work;

/// <summary>The work of the loads on one node or member.</summary>
/// <param name="Work">
/// A <see cref="Product"/> of force and movement for each point load, and one <see cref="Number"/> for the integral
/// of all the distributed loads.
/// </param>
internal sealed record ExternalPart(string Item, Sum Work);

/// <summary>
/// External virtual work, Σ P u + ∫ w u dx: the loads of one loading times the movements of a solution.
/// </summary>
internal sealed class ExternalWork
{
    private readonly Loading loading;
    private readonly Solution moved;

    public ExternalWork(Loading loading, Solution moved)
    {
        this.loading = loading;
        this.moved = moved;
        Parts = [.. OnNodes(), .. OnMembers()];
        Total = new Evaluated(new Sum(Parts.Select(part => part.Work)), Quantity.Energy);
    }

    /// <summary>One for each node and member that is loaded.</summary>
    public IReadOnlyList<ExternalPart> Parts { get; }

    public Term Total { get; }

    private Skeleton Skeleton => loading.Skeleton;

    /// <summary>Force times movement, for each component of the force that is not zero.</summary>
    private static IEnumerable<Term> Products(SixVector force, SixVector movement)
    {
        for (var component = Component.X; component <= Component.Rz; component++)
        {
            if (force[component] == 0)
                continue;

            // A negative load keeps its sign to itself, so that it is not read as work that is subtracted.
            var load = new Number(force[component], Quantity.ForceAlong(component));
            var moved = new Number(movement[component], Quantity.MovementAlong(component));
            yield return load.Value < 0 ? new Bracketed(load) * moved : load * moved;
        }
    }

    private IEnumerable<ExternalPart> OnNodes()
    {
        foreach (var (index, node) in Skeleton.Nodes.Index())
        {
            var force = Skeleton.AtNode(loading.Nodal, index);
            if (force != default)
                yield return new ExternalPart(node.Name, new Sum(Products(force, moved.Movement(index))));
        }
    }

    /// <summary>
    /// For each loaded member, the work of its forces: a product for each point load, and one integral for all the
    /// distributed loads, which comes first unless the member's first load is a point load.
    /// </summary>
    private IEnumerable<ExternalPart> OnMembers()
    {
        foreach (var (member, element) in Skeleton.Elements.Index())
        {
            var loads = loading.Member(member).Loads.Where(load => !load.IsImposed).ToList();
            if (loads.Count == 0)
                continue;

            var terms = loads.OfType<PointLoad>().SelectMany(load => OfPointLoad(member, load)).ToList();
            var distributed = loads.FindAll(load => load is not PointLoad);
            if (distributed.Count > 0)
                terms.Insert(loads[0] is PointLoad ? terms.Count : 0, OfDistributedLoads(member, distributed));
            yield return new ExternalPart(element.Name, new Sum(terms));
        }
    }

    private IEnumerable<Term> OfPointLoad(int member, PointLoad load)
    {
        var movement = moved.Curve(member).At(load.At);
        if (load.Local)
            movement = Skeleton.Elements[member].AxesAt(load.At).ToLocal(movement);
        return Products(load.Force, moved.RoundOff.Clean(movement));
    }

    /// <summary>∫ w u dx along one member.</summary>
    private Number OfDistributedLoads(int member, List<Load> loads)
    {
        var element = Skeleton.Elements[member];
        SixVector Movement(double at) => moved.RoundOff.Clean(element.Axes.ToLocal(moved.Curve(member).At(at)));
        var breaks = moved.State.Loading.Member(member).Breaks;
        return new Number(new MemberLoading(element, loads).Work(Movement, breaks), Quantity.Energy);
    }
}
