namespace Lintel.Symmetry;

/// <summary>Adds loads of one kind that act at one place, and drops those that cancel.</summary>
internal static class LoadSum
{
    /// <summary>Places that agree to this many decimals of a member's length are the same.</summary>
    private const int Decimals = 7;

    /// <summary>Adds up the loads of one kind that act at one place, and drops those that cancel.</summary>
    public static List<Load> Merge(Model model, IEnumerable<Load> loads)
    {
        var sums = new List<Load>();
        foreach (var alike in loads.GroupBy(load => PlaceOf(model, load)))
        {
            var sum = Add([.. alike]);
            // From and To are shares of the length, so this load covers the whole member and needs no range.
            if (sum is DistributedLoad spread && alike.Key is { From: 0, To: 1 })
                sum = spread with { Over = null };
            var cancels = sum == sum.Scaled(0);
            if (!cancels)
                sums.Add(sum);
        }
        return sums;
    }

    /// <summary>
    /// The key by which loads are grouped: their kind, their node or member, and where on it they act.
    /// </summary>
    private static Place PlaceOf(Model model, Load load)
    {
        double Share(MemberLoad on, double at) => Math.Round(at / model.Length(model.Member(on.Member)), Decimals);
        var place = new Place(load.GetType(), (load as MemberLoad)?.Member);
        return load switch
        {
            NodeLoad onNode => place with { Item = onNode.Node },
            Settlement settlement => place with { Item = settlement.Node },
            PointLoad point => place with { From = Share(point, point.At), IsLocal = point.Local },
            Dislocation jump => place with { From = Share(jump, jump.At) },
            DistributedLoad { Over: var (from, to) } spread => place with
            {
                From = Share(spread, from),
                To = Share(spread, to),
                Direction = spread.Direction,
            },
            DistributedLoad spread => place with { Direction = spread.Direction },
            _ => place,
        };
    }

    /// <summary>One load that is the sum of several of the same kind and place.</summary>
    private static Load Add(List<Load> alike)
    {
        double Total<T>(Func<T, double> size) => RoundOff.Sum(alike.Cast<T>().Select(size));
        SixVector Totals<T>(Func<T, SixVector> size) =>
            SixVector.Of(component => Total<T>(load => size(load)[component]));
        return (alike[0] with { Case = null }) switch
        {
            NodeLoad load => load with { Force = Totals<NodeLoad>(part => part.Force) },
            Settlement load => load with { Movement = Totals<Settlement>(part => part.Movement) },
            PointLoad load => load with { Force = Totals<PointLoad>(part => part.Force) },
            Dislocation load => load with { Jump = Totals<Dislocation>(part => part.Jump) },
            DistributedLoad load => load with
            {
                Start = Total<DistributedLoad>(part => part.Start),
                End = Total<DistributedLoad>(part => part.End),
            },
            Temperature load => load with
            {
                Uniform = Total<Temperature>(part => part.Uniform),
                Gradient = Total<Temperature>(part => part.Gradient),
            },
            Misfit load => load with { Length = Total<Misfit>(part => part.Length) },
            Prestress load => load with { N = Total<Prestress>(part => part.N) },
            _ => new SelfWeight(Total<SelfWeight>(part => part.Factor)),
        };
    }

    /// <summary>What two loads must share to be added.</summary>
    /// <param name="Item">The node or member.</param>
    /// <param name="From">Where the load starts, as a share of the member's length.</param>
    private sealed record Place(
        Type Kind,
        string? Item,
        double From = 0,
        double To = 1,
        Direction? Direction = null,
        bool IsLocal = false
    );
}
