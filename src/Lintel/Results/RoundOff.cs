using Lintel.Members;
using Lintel.Numerics;
using Lintel.Statics;

namespace Lintel;

/// <summary>Tells round-off from a small result, by the size of the other results of its kind, and makes it exactly 0.</summary>
/// <param name="Linear">The largest force, or translation, that counts as round-off.</param>
/// <param name="Angular">The same for a moment, or a rotation.</param>
internal readonly record struct RoundOff(double Linear, double Angular)
{
    private const double Share = 1e-11;

    /// <summary>What is left of terms that cancel, as a share of their size.</summary>
    private const double Cancelled = 1e-14;

    /// <summary>A value, or 0 where it is round-off beside a <paramref name="scale"/> of the same kind.</summary>
    public static double Clean(double value, double scale) => Math.Abs(value) <= Share * Math.Abs(scale) ? 0 : value;

    /// <summary>The sum, or 0 where the terms cancel.</summary>
    public static double Sum(params IEnumerable<double> terms)
    {
        var (sum, size) = terms.Aggregate((0.0, 0.0), (total, term) => (total.Item1 + term, total.Item2 + Math.Abs(term)));
        return Clean(sum, size);
    }

    /// <param name="displacements">Where deformations are imposed, forces are differences of stiffness times these.</param>
    public static RoundOff OfForces(Loading loading, double[] forces, double[]? displacements = null)
    {
        var skeleton = loading.Skeleton;
        var floor = Share * LargestForce(loading, forces);
        if (loading.HasImposed && displacements is not null)
            foreach (var (row, flexibility, arm) in ElasticRows(skeleton))
                floor = Math.Max(floor, Cancelled / flexibility / arm
                    * (Math.Abs(loading.Deformations[row]) + skeleton.Compatibility[row].Entries.Sum(entry => Math.Abs(entry.Value * displacements[entry.Column]))));
        return new RoundOff(floor, floor * skeleton.Size);
    }

    public static RoundOff OfMovements(Loading loading, double[] forces, double[] displacements)
    {
        var (skeleton, force) = (loading.Skeleton, LargestForce(loading, forces));
        var floor = Share * displacements.Zip(skeleton.Scales(), (move, scale) => Math.Abs(move) * scale).Max();
        foreach (var (row, flexibility, arm) in ElasticRows(skeleton, soil: false))
            floor = Math.Max(floor, Math.Max(Share * Math.Abs(loading.Deformations[row]), Cancelled / 10 * flexibility * force * arm) * arm);
        return new RoundOff(floor, floor / skeleton.Size);
    }

    public double Floor(int component) => Component.IsRotation(component) ? Angular : Linear;

    public double Clean(int component, double value) => Math.Abs(value) <= Floor(component) ? 0 : value;

    public Screw Clean(Screw value)
    {
        var self = this;
        return Screw.Of(component => self.Clean(component, value[component]));
    }

    private static double Arm(Skeleton skeleton, Basic force) => force is Basic.Axial or >= Basic.StartSoil ? 1 : skeleton.Size;

    private static double LargestForce(Loading loading, double[] forces)
    {
        var skeleton = loading.Skeleton;
        var largest = loading.Equivalent.Zip(skeleton.Scales(), (load, arm) => Math.Abs(load) / arm).Max();
        foreach (var element in skeleton.Elements)
            for (var i = 0; i < element.Forces.Length; i++)
                largest = Math.Max(largest, Math.Abs(forces[element.Offset + i]) / Arm(skeleton, element.Forces[i]));
        return loading.Loads.OfType<PointLoad>().Aggregate(largest, (most, load) => Math.Max(most, load.Force.Linear.Length + load.Force.Angular.Length / skeleton.Size));
    }

    /// <summary>Each elastic member force, with its flexibility and the length that makes it comparable with a force.</summary>
    private static IEnumerable<(int Row, double Flexibility, double Arm)> ElasticRows(Skeleton skeleton, bool soil = true) =>
        from entry in skeleton.Elements.Index()
        from i in Enumerable.Range(0, entry.Item.Forces.Length - (soil ? 0 : entry.Item.SoilForces))
        where !skeleton.Rigid[entry.Item.Offset + i]
        select (entry.Item.Offset + i, skeleton.Flexibilities[entry.Index][i, i], Arm(skeleton, entry.Item.Forces[i]));
}
