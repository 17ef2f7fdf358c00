using Lintel.Members;
using Lintel.Numerics;
using Lintel.Statics;

namespace Lintel.ForceMethod;

/// <summary>What the methods of joints and of sections share: a determinate plane truss, loaded at its joints.</summary>
internal static class DeterminateTruss
{
    /// <summary>Its forces by statics, all at once. The hand methods take their reactions from this, and are checked against it.</summary>
    public static ForceState Statics(Model model)
    {
        var skeleton = new Skeleton(model);
        if (skeleton.Kind != Kind.Plane || !skeleton.IsTruss)
            throw new LintelException("truss.notTruss");
        model.RequirePlainJoints();
        var primary = RedundantChoice.Primary(skeleton, []);
        var loading = new Loading(skeleton, [.. model.Loads.Items.Where(load => !load.IsImposed)]);
        return primary.Redundants.Count > 0 ? throw new LintelException("truss.indeterminate", primary.Redundants.Count)
            : loading.Loads.Any(load => load is not NodeLoad) ? throw new LintelException("truss.memberLoads")
            : primary.State(loading);
    }

    /// <summary>The way that a bar in tension pulls on one of its joints.</summary>
    public static Vec Pull(this Element bar, int node) => bar.Start == node ? bar.Axes.X : -bar.Axes.X;

    /// <summary>The load and the reaction at a joint, each where there is one.</summary>
    public static IEnumerable<Vec> Applied(this ForceState state, int node) =>
        ((Vec[])[state.Skeleton.AtNode(state.Loading.Nodal, node).Linear, state.Reaction(node).Linear]).Where(force => force != default);

    public static bool IsParallel(Vec a, Vec b) => Math.Abs(a.Left.Dot(b)) <= 1e-9 * a.Length * b.Length;
}
