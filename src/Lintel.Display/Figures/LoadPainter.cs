namespace Lintel.Display.Figures;

/// <summary>Draws loads and imposed deformations with their values.</summary>
internal static class LoadPainter
{
    // The strongest distributed load is a share of a typical member's length tall, up to a limit in pixels.
    private const double TallestShare = 0.4;
    private const double Tallest = 26;

    /// <summary>Draws the model's own loads.</summary>
    public static Sketch Loads(this Sketch sketch) => sketch.Loads(sketch.Skeleton.Model.Loads.Items);

    /// <param name="label">
    /// The text for a component of a single force and its size. The default is the size with its unit.
    /// </param>
    public static Sketch Loads(
        this Sketch sketch,
        IReadOnlyList<Load> loads,
        Ink ink = Ink.Red,
        Func<int, double, Tex>? label = null
    )
    {
        var labels = new LoadLabels(sketch, loads, label ?? sketch.Magnitude);
        var strongest = loads.OfType<DistributedLoad>().Select(PeakIntensity).DefaultIfEmpty().Max();
        var scale = Math.Min(Tallest, TallestShare * sketch.TypicalLength) / strongest;
        var byMember = loads.OfType<MemberLoad>().ToLookup(load => load.Member);
        foreach (var element in sketch.Elements)
            OnMember(new LoadedMember(sketch, element, ink, labels), byMember[element.Name], scale);

        // The loads on the nodes belong to the whole structure, not to a member that is drawn cut free.
        if (sketch.IsWhole)
        {
            NodeLoads(sketch, loads, ink, labels);
            Settlements(sketch, loads);
        }
        return sketch;
    }

    private static double PeakIntensity(DistributedLoad load) => Math.Max(Math.Abs(load.Start), Math.Abs(load.End));

    /// <summary>
    /// Draws the loads on one member. Distributed ones come first, so that single forces can reach over them.
    /// </summary>
    /// <param name="scale">Pixels for each unit of a distributed load's intensity.</param>
    private static void OnMember(LoadedMember member, IEnumerable<MemberLoad> loads, double scale)
    {
        // The strips beside the member that distributed loads cover so far.
        var bands = new List<LoadBand>();
        foreach (var load in loads.OfType<DistributedLoad>().Where(load => PeakIntensity(load) != 0))
            bands.Add(new DistributedLoadSymbol(member, load, scale, bands).Draw());
        foreach (var load in loads)
        {
            if (load is PointLoad point)
                new PointLoadSymbol(member, point, bands).Draw();
            else if (load.IsImposed)
                ImposedStrainPainter.Draw(member, load);
        }
    }

    /// <summary>Draws the sum of the loads on each node.</summary>
    private static void NodeLoads(Sketch sketch, IReadOnlyList<Load> loads, Ink ink, LoadLabels labels)
    {
        foreach (var atNode in loads.OfType<NodeLoad>().GroupBy(load => load.Node))
        {
            var total = atNode.Aggregate(default(SixVector), (sum, load) => sum + load.Force);
            sketch.Action(sketch.Skeleton.NodeIndex(atNode.Key), total, ink, label: labels.OfForce);
        }
    }

    /// <summary>Draws each imposed movement of a support as an orange arrow, labelled Δ or θ.</summary>
    private static void Settlements(Sketch sketch, IReadOnlyList<Load> loads)
    {
        Tex Label(int component, double size)
        {
            var symbol = Tex.Raw(Component.IsRotation(component) ? @"\theta" : @"\Delta");
            return $"{symbol} = {sketch.Writer.Value(size, Quantity.MovementAlong(component))}";
        }
        foreach (var settlement in loads.OfType<Settlement>())
        {
            var node = sketch.Skeleton.NodeIndex(settlement.Node);
            sketch.Action(node, settlement.Movement, Ink.Orange, sketch.Skeleton.NodeAxes(node), Label);
        }
    }
}

/// <summary>A member of a sketch, with the ink and the labels that its loads are drawn in.</summary>
internal sealed record LoadedMember(Sketch Sketch, Element Element, Ink Ink, LoadLabels Labels);
