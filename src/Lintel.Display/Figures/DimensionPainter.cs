namespace Lintel.Display.Figures;

/// <summary>Draws chains of dimensions, and the global axes.</summary>
internal static class DimensionPainter
{
    /// <summary>A chain with a link shorter than this, in pixels, gives way to a coarser one.</summary>
    private const double Tightest = 16;

    /// <summary>How far a dimension in space stands off the structure, in pixels.</summary>
    private const double Offset = 56;

    /// <summary>Dimensions the nodes and the places of loads along each axis, clear of all that is drawn so far.</summary>
    public static Sketch Dimensions(this Sketch sketch)
    {
        var byName = sketch.Elements.ToDictionary(element => element.Name);
        List<Vec> nodes =
        [
            .. sketch.Nodes.Select(node => sketch.Skeleton.Nodes[node].At),
            .. sketch.Elements.SelectMany(Crowns),
        ];
        var loaded = sketch
            .Skeleton.Model.Loads.Items.OfType<MemberLoad>()
            .Where(load => byName.ContainsKey(load.Member))
            .SelectMany(load =>
                (
                    load switch
                    {
                        PointLoad point => [point.At],
                        DistributedLoad { Over: var (from, to) } => [from, to],
                        _ => (double[])[],
                    }
                ).Select(byName[load.Member].Point)
            )
            .ToList();
        var drawn = sketch.Canvas.Bounds;
        if (!sketch.IsFlat && nodes.Count is > 1 and <= 16)
            GroundPlan(sketch, nodes);
        for (var axis = 0; axis < 3 && nodes.Count > 1; axis++)
        {
            List<double> Stations(IEnumerable<Vec> points) =>
                [
                    .. points
                        .Select(point => point[axis])
                        .Order()
                        .DistinctBy(value => Math.Round(value / sketch.Skeleton.Size, 7)),
                ];
            var coarse = Stations(nodes);
            var stations = new[] { Stations(nodes.Concat(loaded)), coarse }.FirstOrDefault(chain =>
                chain.Zip(chain.Skip(1)).All(link => (link.Second - link.First) * sketch.Scale >= Tightest)
            )
                ?? [coarse[0], coarse[^1]];
            var (origin, outward) = sketch.IsFlat ? FlatLine(axis, drawn) : SpaceLine(sketch, axis, nodes);
            foreach (var (from, to) in stations.Zip(stations.Skip(1)))
                sketch.Canvas.Dimension(
                    origin + sketch.At(from * Vec.Axis(axis)),
                    origin + sketch.At(to * Vec.Axis(axis)),
                    sketch.Writer.Value(to - from, Quantity.Length),
                    outward
                );
        }
        return sketch.IsFlat ? sketch : sketch.GlobalAxes();
    }

    /// <summary>Draws the global axes at the lower left.</summary>
    public static Sketch GlobalAxes(this Sketch sketch)
    {
        var bounds = sketch.Canvas.Bounds;
        sketch.Triad(new Vec(bounds.Left - 52, bounds.Bottom + 14), Axes.Global, Ink.Grey, primed: false);
        return sketch;
    }

    public static void Triad(this Sketch sketch, Vec origin, Axes axes, Ink ink, bool primed, double length = 26)
    {
        for (var axis = 0; axis < (sketch.IsFlat ? 2 : 3); axis++)
        {
            var way = sketch.Way(axes.ToGlobal(Vec.Axis(axis)));
            sketch.Canvas.Arrow(new Pen(ink, 1), origin, origin + length * way);
            sketch.Canvas.Label(
                primed ? $"{Signs.Axis(axis)}'" : Signs.Axis(axis),
                origin + length * way,
                way,
                ink,
                Canvas.SmallText
            );
        }
    }

    /// <summary>The points of an arc, between its ends, at which it is level or plumb.</summary>
    private static IEnumerable<Vec> Crowns(Element element) =>
        element.Line.IsStraight
            ? []
            : Enumerable
                .Range(-4, 9)
                .Select(quarter =>
                    element.Line.DistanceAtSlope(quarter * Math.PI / 2 - Math.Atan2(element.Axes.X.Y, element.Axes.X.X))
                )
                .Where(at => at > 0 && at < element.Length)
                .Select(element.Point);

    /// <summary>Dotted lines on the floor from the dimensions to the foot of each node, and a plumb line to any node that has no member there.</summary>
    private static void GroundPlan(Sketch sketch, List<Vec> nodes)
    {
        var (floor, right, front) = (nodes.Min(node => node.Y), nodes.Max(node => node.X), nodes.Max(node => node.Z));
        void Guide(Vec from, Vec to) =>
            sketch.Canvas.Add(new Shape([from, to], new Pen(Ink.Grey, 0.9, Dash.Dotted)), background: true);
        foreach (var line in nodes.GroupBy(node => node.X).Where(_ => right > nodes.Min(node => node.X)))
            Guide(
                sketch.At(new Vec(line.Key, floor, line.Min(node => node.Z))),
                sketch.At(new Vec(line.Key, floor, front)) + Offset * sketch.Heading(Vec.UnitZ)
            );
        foreach (var line in nodes.GroupBy(node => node.Z).Where(_ => front > nodes.Min(node => node.Z)))
            Guide(
                sketch.At(new Vec(line.Min(node => node.X), floor, line.Key)),
                sketch.At(new Vec(right, floor, line.Key)) + Offset * sketch.Heading(Vec.UnitX)
            );
        foreach (var node in nodes.Where(node => !nodes.Contains(node with { Y = floor })))
            Guide(sketch.At(node), sketch.At(node with { Y = floor }));
    }

    private static (Vec Origin, Vec Outward) FlatLine(int axis, Box drawn) =>
        axis == 0 ? (new Vec(0, drawn.Bottom - 24), -Vec.UnitY) : (new Vec(drawn.Right + 36, 0), Vec.UnitX);

    /// <summary>An edge of the box round the structure: x along the front, z along the right, and y up the far right corner.</summary>
    private static (Vec Origin, Vec Outward) SpaceLine(Sketch sketch, int axis, List<Vec> nodes)
    {
        var (right, floor, front, back) = (
            nodes.Max(node => node.X),
            nodes.Min(node => node.Y),
            nodes.Max(node => node.Z),
            nodes.Min(node => node.Z)
        );
        var (corner, outward) = axis switch
        {
            0 => (new Vec(0, floor, front), Vec.UnitZ),
            1 => (new Vec(right, 0, back), Vec.UnitX),
            _ => (new Vec(right, floor), Vec.UnitX),
        };
        return (sketch.At(corner) + Offset * sketch.Heading(outward), axis == 1 ? Vec.UnitX : sketch.Heading(outward));
    }
}
