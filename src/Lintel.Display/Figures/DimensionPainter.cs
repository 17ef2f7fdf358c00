namespace Lintel.Display.Figures;

/// <summary>
/// Draws the global axes, and chains of dimensions: lines of them end to end, one line for each axis.
/// </summary>
internal static class DimensionPainter
{
    private const int MostNodesWithGroundPlan = 16;

    /// <summary>Coordinates that agree to these decimals of the structure's size share one tick.</summary>
    private const int TickDecimals = 7;

    /// <summary>A chain with a dimension shorter than this, in pixels, gives way to a coarser one.</summary>
    private const double Tightest = 16;

    // How far a chain stands off the structure, in pixels.
    private const double OffsetBelow = 24;
    private const double OffsetRight = 36;
    private const double OffsetInSpace = 56;

    // The global axes, in pixels from the drawing's lower left corner.
    private const double AxesLeft = 52;
    private const double AxesUp = 14;
    private const double AxisLength = 26;
    private const double AxisWidth = 1;

    private static readonly Pen GuidePen = new(Ink.Grey, 0.9, Dash.Dotted);

    /// <summary>
    /// Dimensions the nodes and the places of loads along each axis, clear of all that is drawn so far.
    /// </summary>
    public static Sketch Dimensions(this Sketch sketch)
    {
        var nodes = sketch.Nodes.Select(node => sketch.Skeleton.Nodes[node].At);
        List<Vec> points = [.. nodes, .. sketch.Elements.SelectMany(Crowns)];
        if (points.Count > 1)
            Chains(sketch, points);
        return sketch.IsFlat ? sketch : sketch.GlobalAxes();
    }

    /// <summary>Draws the global axes at the lower left.</summary>
    public static Sketch GlobalAxes(this Sketch sketch)
    {
        var bounds = sketch.Canvas.Bounds;
        sketch.Triad(new Vec(bounds.Left - AxesLeft, bounds.Bottom + AxesUp), Axes.Global, Ink.Grey, primed: false);
        return sketch;
    }

    /// <summary>Draws a set of axes as named arrows from a point of the page.</summary>
    /// <param name="primed">Whether they are named x′, y′ and z′.</param>
    public static void Triad(
        this Sketch sketch,
        Vec origin,
        Axes axes,
        Ink ink,
        bool primed,
        double length = AxisLength
    )
    {
        var count = sketch.IsFlat ? 2 : 3;
        for (var axis = 0; axis < count; axis++)
        {
            var way = sketch.Way(axes.ToGlobal(Vec.Axis(axis)));
            var tip = origin + length * way;
            var name = new Symbol(StandardSymbols.Axis(axis)) { Primes = primed ? 1 : 0 };
            sketch.Canvas.Arrow(new Pen(ink, AxisWidth), origin, tip);
            sketch.Canvas.Label(sketch.Writer.Symbol(name), tip, way, ink, Canvas.SmallText);
        }
    }

    /// <summary>
    /// Draws a chain of dimensions along each axis, between some points and, if there is room, the loads.
    /// </summary>
    private static void Chains(Sketch sketch, List<Vec> points)
    {
        var drawn = sketch.Canvas.Bounds;
        var box = SpaceBox.Around(points);
        // In a view of space, guide lines show which tick belongs to which point. Too many would be clutter.
        if (!sketch.IsFlat && points.Count <= MostNodesWithGroundPlan)
            GroundPlan(sketch, points, box);

        List<Vec> withLoads = [.. points, .. LoadPoints(sketch)];
        for (var axis = 0; axis < 3; axis++)
        {
            var line = sketch.IsFlat ? FlatLine(axis, drawn) : SpaceLine(sketch, axis, box);
            Vec Tick(double coordinate) => line.Origin + sketch.At(coordinate * Vec.Axis(axis));
            var ticks = FinestChain(sketch, axis, withLoads, points);
            foreach (var (from, to) in ticks.Zip(ticks.Skip(1)))
                sketch.Canvas.Dimension(
                    Tick(from),
                    Tick(to),
                    sketch.Writer.Value(to - from, Quantity.Length),
                    line.Outward
                );
        }
    }

    /// <summary>
    /// The coordinates along an axis to dimension between: those of the first set of points that leaves room for every
    /// number, or else only the two ends.
    /// </summary>
    private static List<double> FinestChain(Sketch sketch, int axis, params List<Vec>[] choices)
    {
        List<double> ticks = [];
        foreach (var points in choices)
        {
            var coordinates = points.Select(point => point[axis]).Order();
            // Coordinates that differ only by round-off share a tick.
            ticks = [.. coordinates.DistinctBy(value => Math.Round(value / sketch.Skeleton.Size, TickDecimals))];
            var steps = ticks.Zip(ticks.Skip(1), (from, to) => to - from);
            if (steps.All(step => step * sketch.Scale >= Tightest))
                return ticks;
        }
        return [ticks[0], ticks[^1]];
    }

    /// <summary>Where each point load acts, and where each partial load starts and stops.</summary>
    private static IEnumerable<Vec> LoadPoints(Sketch sketch)
    {
        var drawn = sketch.Elements.ToDictionary(element => element.Name);
        foreach (var load in sketch.Skeleton.Model.Loads.Items.OfType<MemberLoad>())
        {
            if (!drawn.TryGetValue(load.Member, out var element))
                continue;
            if (load is PointLoad point)
                yield return element.Point(point.At);
            if (load is DistributedLoad { Over: var (from, to) })
            {
                yield return element.Point(from);
                yield return element.Point(to);
            }
        }
    }

    /// <summary>The points of an arc, between its ends, at which it is level or plumb.</summary>
    private static IEnumerable<Vec> Crowns(Element element)
    {
        if (element.Line.IsStraight)
            yield break;
        var chordAngle = PageDirection.Angle(element.Axes.X);
        // Try each level or plumb direction within a full turn either way, as a slope measured from the chord.
        for (var quarterTurns = -4; quarterTurns <= 4; quarterTurns++)
        {
            var at = element.Line.DistanceAtSlope(quarterTurns * Math.PI / 2 - chordAngle);
            if (at > 0 && at < element.Length)
                yield return element.Point(at);
        }
    }

    /// <summary>
    /// Dotted lines on the floor from the dimensions to the foot of each node, and a plumb line to any node that has no
    /// node beneath it.
    /// </summary>
    private static void GroundPlan(Sketch sketch, List<Vec> nodes, SpaceBox box)
    {
        Vec OnFloor(double x, double z) => sketch.At(new Vec(x, box.Floor, z));
        void Guide(Vec from, Vec to) => sketch.Canvas.Add(new Shape([from, to], GuidePen), background: true);

        // Only an axis along which the nodes are spread has a chain of dimensions to lead to.
        var hasChainAlongX = box.Right > box.Left;
        var hasChainAlongZ = box.Front > box.Back;
        if (hasChainAlongX)
        {
            var toChain = OffsetInSpace * sketch.Heading(Vec.UnitZ);
            foreach (var row in nodes.GroupBy(node => node.X))
                Guide(OnFloor(row.Key, row.Min(node => node.Z)), OnFloor(row.Key, box.Front) + toChain);
        }
        if (hasChainAlongZ)
        {
            var toChain = OffsetInSpace * sketch.Heading(Vec.UnitX);
            foreach (var row in nodes.GroupBy(node => node.Z))
                Guide(OnFloor(row.Min(node => node.X), row.Key), OnFloor(box.Right, row.Key) + toChain);
        }
        foreach (var node in nodes.Where(node => !nodes.Contains(node with { Y = box.Floor })))
            Guide(sketch.At(node), OnFloor(node.X, node.Z));
    }

    /// <summary>Where a plane figure's chain lies: beneath all that is drawn for x, and to its right for y.</summary>
    private static ChainLine FlatLine(int axis, Box drawn) =>
        axis == Component.X
            ? new ChainLine(new Vec(0, drawn.Bottom - OffsetBelow), -Vec.UnitY)
            : new ChainLine(new Vec(drawn.Right + OffsetRight, 0), Vec.UnitX);

    /// <summary>
    /// Where a chain lies in space, beside the box round the structure: x along the front, z along the right, and y up
    /// the far right corner.
    /// </summary>
    private static ChainLine SpaceLine(Sketch sketch, int axis, SpaceBox box)
    {
        var corner = axis switch
        {
            Component.X => new Vec(0, box.Floor, box.Front),
            Component.Y => new Vec(box.Right, 0, box.Back),
            _ => new Vec(box.Right, box.Floor, 0),
        };
        var away = sketch.Heading(axis == Component.X ? Vec.UnitZ : Vec.UnitX);
        return new ChainLine(sketch.At(corner) + OffsetInSpace * away, axis == Component.Y ? Vec.UnitX : away);
    }

    /// <summary>Where on the page a chain has its zero, and the side that its values are written on.</summary>
    private sealed record ChainLine(Vec Origin, Vec Outward);

    /// <summary>The extent of a structure in x and z, and its lowest y.</summary>
    private sealed record SpaceBox(double Left, double Right, double Back, double Front, double Floor)
    {
        public static SpaceBox Around(List<Vec> points) =>
            new(
                Left: points.Min(point => point.X),
                Right: points.Max(point => point.X),
                Back: points.Min(point => point.Z),
                Front: points.Max(point => point.Z),
                Floor: points.Min(point => point.Y)
            );
    }
}
