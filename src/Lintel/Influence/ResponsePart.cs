namespace Lintel.Influence;

/// <summary>A reaction or internal force that counts towards a response.</summary>
/// <param name="Factor">1, or for a turned support the cosine between its axis and the global one.</param>
internal sealed record ResponsePart(Redundant Force, double Factor)
{
    /// <summary>What it adds to the response in some state: its force times its factor.</summary>
    public Term In(ForceState state) =>
        new Number(Factor, Quantity.Ratio) * new Number(Force.ValueIn(state), Force.Quantity);

    /// <summary>
    /// The settlement or dislocation that moves its release by its factor, in the sense of the force.
    /// </summary>
    public Load UnitOpening(Skeleton skeleton)
    {
        if (Force.Opening(skeleton, -Factor) is { } opening)
            return opening;

        // Moving a spring's base by 1 is the same as putting a force k on its node.
        var (node, component) = (ReactionRedundant)Force;
        var stiffness = skeleton.SpringAt(skeleton.FreedomOf(node, component));
        var direction = skeleton.NodeAxes(node).ToGlobal(SixVector.Unit(component));
        return new NodeLoad(skeleton.Nodes[node].Name, Factor * stiffness * direction);
    }
}

/// <summary>A whole response as one redundant, so that the force method can release it.</summary>
internal sealed record ResponseRedundant(Message Description, IReadOnlyList<ResponsePart> Parts)
    : Redundant(Parts[0].Force.Component)
{
    public override Message Describe(Skeleton skeleton) => Description;

    /// <summary>
    /// The response for a unit of each basic force: the sum of its parts' rows, each times its factor.
    /// </summary>
    public override SparseRow Row(Skeleton skeleton)
    {
        var row = new double[skeleton.ForceCount];
        foreach (var part in Parts)
            part.Force.Row(skeleton).AddTo(row, part.Factor);
        return SparseRow.Of(row);
    }

    public override double FromLoads(Loading loading) => Parts.Sum(part => part.Factor * part.Force.FromLoads(loading));

    /// <summary>None: each part has a <see cref="ResponsePart.UnitOpening"/> of its own.</summary>
    public override Load? Opening(Skeleton skeleton, double size) => null;
}
