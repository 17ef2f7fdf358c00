namespace Lintel.Results;

/// <summary>Finds how large the round-off in the forces and movements of one loading can be.</summary>
internal static class RoundOffLevel
{
    /// <param name="displacements">Where deformations are imposed, forces are differences of stiffness times these.</param>
    public static RoundOff OfForces(Loading loading, double[] forces, double[]? displacements = null)
    {
        var skeleton = loading.Skeleton;
        var floor = Tolerance.RoundOff * LargestForce(loading, forces);
        if (loading.HasImposed && displacements is not null)
            foreach (var (row, flexibility, arm) in ElasticRows(skeleton))
                floor = Math.Max(
                    floor,
                    Tolerance.Cancellation
                        / flexibility
                        / arm
                        * (
                            Math.Abs(loading.Deformations[row])
                            + skeleton
                                .Compatibility[row]
                                .Entries.Sum(entry => Math.Abs(entry.Value * displacements[entry.Column]))
                        )
                );
        return new RoundOff(floor, floor * skeleton.Size);
    }

    public static RoundOff OfMovements(Loading loading, double[] forces, double[] displacements)
    {
        var (skeleton, force) = (loading.Skeleton, LargestForce(loading, forces));
        var floor =
            Tolerance.RoundOff * displacements.Zip(skeleton.Scales(), (move, scale) => Math.Abs(move) * scale).Max();
        foreach (var (row, flexibility, arm) in ElasticRows(skeleton, soil: false))
            floor = Math.Max(
                floor,
                Math.Max(
                    Tolerance.RoundOff * Math.Abs(loading.Deformations[row]),
                    Tolerance.Cancellation / 10 * flexibility * force * arm
                ) * arm
            );
        return new RoundOff(floor, floor / skeleton.Size);
    }

    private static double Arm(Skeleton skeleton, BasicForce force) =>
        force is BasicForce.Axial or >= BasicForce.StartSoil ? 1 : skeleton.Size;

    private static double LargestForce(Loading loading, double[] forces)
    {
        var skeleton = loading.Skeleton;
        var largest = loading.Equivalent.Zip(skeleton.Scales(), (load, arm) => Math.Abs(load) / arm).Max();
        foreach (var element in skeleton.Elements)
            for (var i = 0; i < element.Forces.Length; i++)
                largest = Math.Max(largest, Math.Abs(forces[element.Offset + i]) / Arm(skeleton, element.Forces[i]));
        return loading
            .Loads.OfType<PointLoad>()
            .Aggregate(largest, (most, load) =>
                Math.Max(most, load.Force.Linear.Length + load.Force.Angular.Length / skeleton.Size)
            );
    }

    /// <summary>Each elastic member force, with its flexibility and the length that makes it comparable with a force.</summary>
    private static IEnumerable<(int Row, double Flexibility, double Arm)> ElasticRows(
        Skeleton skeleton,
        bool soil = true
    ) =>
        from entry in skeleton.Elements.Index()
        from i in Enumerable.Range(0, entry.Item.Forces.Length - (soil ? 0 : entry.Item.SoilForces))
        where !skeleton.Rigid[entry.Item.Offset + i]
        select (entry.Item.Offset + i, skeleton.Flexibilities[entry.Index][i, i], Arm(skeleton, entry.Item.Forces[i]));
}
