namespace Lintel.Results;

/// <summary>Finds how large the round-off in the forces and movements of one loading can be.</summary>
internal static class RoundOffLevel
{
    /// <summary>
    /// The round-off in a movement whose forces cancel, as a share of the movement that the largest force would cause.
    /// </summary>
    private const double LeftByForces = Tolerance.Cancellation / 10;

    /// <summary>The force and the moment below which a result is only round-off.</summary>
    /// <param name="displacements">
    /// Where deformations are imposed, forces are differences of stiffness times these.
    /// </param>
    public static RoundOff OfForces(Loading loading, double[] forces, double[]? displacements = null)
    {
        var skeleton = loading.Skeleton;
        var floor = Tolerance.RoundOff * LargestForce(loading, forces);
        if (loading.HasImposed && displacements is not null)
        {
            // Such a force is a small difference of deformations over a flexibility, so its error goes with their
            // sizes. The arm turns a moment into a force.
            foreach (var (row, flexibility, arm) in ElasticRows(skeleton, withSoil: true))
            {
                var entries = skeleton.Compatibility[row].Entries;
                var fromNodes = entries.Sum(entry => Math.Abs(entry.Value * displacements[entry.Column]));
                var cancelling = Math.Abs(loading.Deformations[row]) + fromNodes;
                floor = Math.Max(floor, Tolerance.Cancellation / flexibility / arm * cancelling);
            }
        }
        return new RoundOff(floor, floor * skeleton.Size);
    }

    /// <summary>The translation and the rotation below which a result is only round-off.</summary>
    public static RoundOff OfMovements(Loading loading, double[] forces, double[] displacements)
    {
        var skeleton = loading.Skeleton;
        var largestForce = LargestForce(loading, forces);

        // An arm is the structure's size for a rotation or a moment, and otherwise 1, so that all compare as lengths.
        var largestMovement = displacements.Zip(skeleton.Scales(), (move, arm) => Math.Abs(move) * arm).Max();
        var floor = Tolerance.RoundOff * largestMovement;

        // The nodes may all be still while the members deform between them.
        foreach (var (row, flexibility, arm) in ElasticRows(skeleton, withSoil: false))
        {
            var fromLoads = Tolerance.RoundOff * Math.Abs(loading.Deformations[row]);

            // The largest force times the arm is of this row's kind, and the flexibility turns that into a deformation.
            var fromForces = LeftByForces * flexibility * largestForce * arm;
            floor = Math.Max(floor, Math.Max(fromLoads, fromForces) * arm);
        }
        return new RoundOff(floor, floor / skeleton.Size);
    }

    /// <summary>
    /// What a basic force is divided by to compare it with forces: the structure's size for a moment, and otherwise 1.
    /// </summary>
    private static double Arm(Skeleton skeleton, BasicForce force) =>
        force is BasicForce.Axial or BasicForce.StartSoil or BasicForce.EndSoil ? 1 : skeleton.Size;

    /// <summary>The largest load or member force, with each moment divided by the structure's size.</summary>
    private static double LargestForce(Loading loading, double[] forces)
    {
        var skeleton = loading.Skeleton;

        // An arm is that size for a moment and 1 for a force. First come the loads as they reach the nodes.
        var largest = loading.Equivalent.Zip(skeleton.Scales(), (load, arm) => Math.Abs(load) / arm).Max();
        foreach (var element in skeleton.Elements)
        {
            for (var i = 0; i < element.Forces.Length; i++)
                largest = Math.Max(largest, Math.Abs(forces[element.Offset + i]) / Arm(skeleton, element.Forces[i]));
        }

        // Point loads on one member may balance each other, and so never reach its nodes.
        foreach (var load in loading.Loads.OfType<PointLoad>())
            largest = Math.Max(largest, load.Force.Linear.Length + load.Force.Angular.Length / skeleton.Size);
        return largest;
    }

    /// <summary>
    /// Each basic force that is not rigid: its row among the structure's forces, its own flexibility, and its arm,
    /// which is the structure's size for a moment and otherwise 1.
    /// </summary>
    /// <param name="withSoil">Whether to include a foundation's forces, which come last among a member's.</param>
    private static IEnumerable<ElasticRow> ElasticRows(Skeleton skeleton, bool withSoil)
    {
        foreach (var (index, element) in skeleton.Elements.Index())
        {
            var count = element.Forces.Length - (withSoil ? 0 : element.SoilForces);
            for (var i = 0; i < count; i++)
            {
                var row = element.Offset + i;
                if (!skeleton.Rigid[row])
                    yield return new ElasticRow(
                        row,
                        skeleton.Flexibilities[index][i, i],
                        Arm(skeleton, element.Forces[i])
                    );
            }
        }
    }

    /// <summary>A basic force that deforms its member, by its place among the unknown forces.</summary>
    private readonly record struct ElasticRow(int Row, double Flexibility, double Arm);
}
