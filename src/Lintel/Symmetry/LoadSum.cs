namespace Lintel.Symmetry;

/// <summary>Adds loads of one kind that act at one place, and drops those that cancel.</summary>
internal static class LoadSum
{
    public static List<Load> Merge(Model model, IEnumerable<Load> loads) =>
        [.. loads.GroupBy(load => Place(model, load)).Select(alike => Sum(model, [.. alike])).OfType<Load>()];

    private static (Type, string?, double, double, int) Place(Model model, Load load)
    {
        double Share(MemberLoad on, double at) => Math.Round(at / model.Length(model.Member(on.Member)), 7);
        return load switch
        {
            NodeLoad onNode => (load.GetType(), onNode.Node, 0, 0, 0),
            Settlement settlement => (load.GetType(), settlement.Node, 0, 0, 0),
            PointLoad point => (load.GetType(), point.Member, Share(point, point.At), 0, point.Local ? 1 : 0),
            Dislocation jump => (load.GetType(), jump.Member, Share(jump, jump.At), 0, 0),
            DistributedLoad spread => (
                load.GetType(),
                spread.Member,
                Share(spread, spread.Over?.From ?? 0),
                spread.Over is { } over ? Share(spread, over.To) : 1,
                (int)spread.Direction
            ),
            _ => (load.GetType(), (load as MemberLoad)?.Member, 0, 0, 0),
        };
    }

    private static Load? Sum(Model model, List<Load> alike)
    {
        double Total<T>(Func<T, double> size) => RoundOff.Sum(alike.Cast<T>().Select(size));
        SixVector Totals<T>(Func<T, SixVector> size) =>
            SixVector.Of(component => Total<T>(load => size(load)[component]));
        var sum = (alike[0] with { Case = null }) switch
        {
            NodeLoad load => load with { Force = Totals<NodeLoad>(part => part.Force) },
            Settlement load => load with { Movement = Totals<Settlement>(part => part.Movement) },
            PointLoad load => load with { Force = Totals<PointLoad>(part => part.Force) },
            Dislocation load => load with { Jump = Totals<Dislocation>(part => part.Jump) },
            DistributedLoad load => load with
            {
                Start = Total<DistributedLoad>(part => part.Start),
                End = Total<DistributedLoad>(part => part.End),
                Over = Place(model, load) is (_, _, 0, 1, _) ? null : load.Over,
            },
            Temperature load => load with
            {
                Uniform = Total<Temperature>(part => part.Uniform),
                Gradient = Total<Temperature>(part => part.Gradient),
            },
            Misfit load => load with { Length = Total<Misfit>(part => part.Length) },
            Prestress load => load with { N = Total<Prestress>(part => part.N) },
            _ => (Load)new SelfWeight(Total<SelfWeight>(part => part.Factor)),
        };
        return sum == sum.Scaled(0) ? null : sum;
    }
}
