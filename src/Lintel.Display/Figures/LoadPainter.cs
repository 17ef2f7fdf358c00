namespace Lintel.Display.Figures;

/// <summary>Draws loads and imposed deformations with their values.</summary>
internal static class LoadPainter
{
    private const double Tallest = 26,
        ArrowSpacing = 19;

    /// <summary>Draws the model's own loads.</summary>
    public static Sketch Loads(this Sketch sketch) => sketch.Loads(sketch.Skeleton.Model.Loads.Items);

    /// <param name="label">The text for a component of a single force and its size. The default is the size with its unit.</param>
    public static Sketch Loads(
        this Sketch sketch,
        IReadOnlyList<Load> loads,
        Ink ink = Ink.Red,
        Func<int, double, Tex>? label = null
    )
    {
        var skeleton = sketch.Skeleton;
        var strongest = loads
            .OfType<DistributedLoad>()
            .Select(load => Math.Max(Math.Abs(load.Start), Math.Abs(load.End)))
            .DefaultIfEmpty()
            .Max();
        var (onMembers, labelled) = (loads.OfType<MemberLoad>().ToLookup(load => load.Member), new HashSet<string>());

        // In a crowd, or where many members have one and the same load, each different value is written once.
        var spreads = loads.OfType<DistributedLoad>().Select(load => (load.Start, load.End, load.Direction)).ToList();
        var alike = spreads.Count > 6 && spreads.Distinct().Count() == 1;
        Tex Once(Tex text) =>
            !sketch.IsCrowded || (labelled.Count < 12 && labelled.Add(text.ToString())) ? text : Tex.Empty;
        Tex Single(int component, double size) => Once(label?.Invoke(component, size) ?? sketch.Size(component, size));
        foreach (var element in sketch.Elements)
        {
            var bands = new List<Band>();
            foreach (
                var load in onMembers[element.Name]
                    .OfType<DistributedLoad>()
                    .Where(load => load.Start != 0 || load.End != 0)
            )
                bands.Add(
                    Distributed(
                        sketch,
                        element,
                        load,
                        bands,
                        Math.Min(Tallest, 0.4 * sketch.TypicalLength) / strongest,
                        ink,
                        text => alike && !labelled.Add($"w{text}") ? Tex.Empty : Once(text)
                    )
                );
            foreach (var load in onMembers[element.Name])
                if (load is PointLoad point)
                    Point(sketch, element, point, bands, ink, Single);
                else if (load is Dislocation jump && !sketch.IsCrowded)
                    Mark(sketch, element, jump);
                else if (load.IsImposed)
                    Imposed(sketch, element, Once(Describe(sketch, load)));
        }
        var onNodes = sketch.Elements.Count == skeleton.Elements.Length ? loads : [];
        foreach (var group in onNodes.OfType<NodeLoad>().GroupBy(load => load.Node))
            sketch.Action(
                skeleton.NodeIndex(group.Key),
                group.Aggregate(default(SixVector), (sum, load) => sum + load.Force),
                ink,
                label: Single
            );
        foreach (var settlement in onNodes.OfType<Settlement>())
        {
            var node = skeleton.NodeIndex(settlement.Node);
            sketch.Action(node, settlement.Movement, Ink.Orange, skeleton.NodeAxes(node), (component, size) =>
                $"{Tex.Raw(Component.IsRotation(component) ? @"\theta" : @"\Delta")} = {sketch.Writer.Value(size, Quantity.MovementAlong(component))}"
            );
        }
        return sketch;
    }

    /// <summary>Labels a strain imposed on a member. Where two members cross, a line in the label's colour says which is meant.</summary>
    private static void Imposed(Sketch sketch, Element element, Tex text)
    {
        if (sketch.IsCrossed(element))
        {
            var aside = 4 * sketch.Heading(element.Axes.X).Left;
            sketch.Canvas.Line(
                new Pen(Ink.Orange, 1.8),
                sketch.At(element, 0.12 * element.Length) + aside,
                sketch.At(element, 0.88 * element.Length) + aside
            );
        }
        sketch.Beside(element, text, Ink.Orange, size: Canvas.SmallText);
    }

    /// <summary>A stroke across the member where it is dislocated, with the size of the jump.</summary>
    private static void Mark(Sketch sketch, Element element, Dislocation jump)
    {
        var at = Math.Clamp(
            jump.At,
            Math.Min(9 / sketch.Scale, element.Length / 2),
            Math.Max(element.Length - 9 / sketch.Scale, element.Length / 2)
        );
        var (point, across) = (sketch.At(element, at), sketch.Heading(element.AxesAt(at).X).Left);
        sketch.Canvas.Line(new Pen(Ink.Orange, 1.8), point - 7 * across, point + 7 * across);
        sketch.Canvas.Label(
            Describe(sketch, jump),
            [(point + 8 * across, across), (point - 8 * across, -across)],
            Ink.Orange,
            Canvas.SmallText
        );
    }

    private static Tex Describe(Sketch sketch, MemberLoad load)
    {
        var writer = sketch.Writer;
        Tex Part(Tex symbol, double value, Tex shown) => value == 0 ? Tex.Empty : $"{symbol} = {shown}";
        var perLength = writer.Notation.Unit(Quantity.Length) is { IsEmpty: false } unit
            ? Tex.Of($"/{unit}")
            : Tex.Empty;
        return Tex.Join(
            @",\;",
            load switch
            {
                Temperature change =>
                [
                    Part($@"\Delta T", change.Uniform, $@"{writer.Number(change.Uniform)}^\circ"),
                    Part(
                        $@"\mathrm dT/\mathrm dy",
                        change.Gradient,
                        $@"{writer.Number(change.Gradient)}^\circ{perLength}"
                    ),
                ],
                Misfit misfit =>
                [
                    Part($@"\Delta L", misfit.Length, writer.Value(misfit.Length, Quantity.Displacement)),
                ],
                Prestress prestress => [Part($"N_p", prestress.N, writer.Value(prestress.N, Quantity.Force))],
                Dislocation jump => Enumerable
                    .Range(0, 6)
                    .Select(component =>
                        Part(
                            $@"\Delta {new Effect(component, IsMovement: true).Symbol(sketch.Skeleton.Kind)}",
                            jump.Jump[component],
                            writer.Value(jump.Jump[component], Quantity.MovementAlong(component))
                        )
                    ),
                _ => [],
            }
        );
    }

    private static void Point(
        Sketch sketch,
        Element element,
        PointLoad load,
        List<Band> bands,
        Ink ink,
        Func<int, double, Tex> label
    )
    {
        var (at, along) = (sketch.At(element, load.At), sketch.Heading(element.AxesAt(load.At).X));
        var above = along.Left.Y >= 0 ? along.Left : -along.Left;
        foreach (
            var (component, size, direction) in ActionPainter.Parts(
                load.Force,
                load.Local ? element.AxesAt(load.At) : Axes.Global
            )
        )
        {
            var (text, way) = (label(component, size), sketch.Heading(direction));
            if (Component.IsRotation(component) && sketch.IsFlat)
            {
                sketch.Canvas.Circle(null, new Fill(ink), at, 2.8);
                var inward =
                    load.At == 0 ? along
                    : load.At == element.Length ? -along
                    : default;
                sketch.Couple(
                    at + 7 * inward,
                    direction.Z > 0,
                    inward != default ? (inward + 0.6 * above).Unit
                        : bands.Count > 0 || load.Force.Linear != default ? -above
                        : above,
                    text,
                    ink
                );
                continue;
            }
            var cover = bands
                .Where(band => band.Side.Dot(way) < -0.7 && band.From <= load.At && load.At <= band.To)
                .Select(band => band.Top)
                .DefaultIfEmpty()
                .Max();
            var beside = Math.Abs(way.Dot(along)) > 0.95 ? -8 * above : -2 * way;
            if (beside.Length > 2.5)
                sketch.Canvas.Line(new Pen(ink, 1), at, at + 1.5 * beside);
            sketch.Vector(at + beside, -way, way, text, ink, Component.IsRotation(component), Math.Max(40, cover + 24));
        }
    }

    private static Band Distributed(
        Sketch sketch,
        Element element,
        DistributedLoad load,
        List<Band> below,
        double scale,
        Ink ink,
        Func<Tex, Tex> once
    )
    {
        var (from, to) = load.Over ?? (0, element.Length);
        var peak = Math.Abs(load.Start) >= Math.Abs(load.End) ? load.Start : load.End;
        scale = Math.Max(scale, Math.Min(13, 0.2 * sketch.TypicalLength) / Math.Abs(peak));
        double Size(double at) => load.Start + (load.End - load.Start) * (at - from) / (to - from);
        Vec Way(double at) =>
            sketch.Heading(load.IsLocal ? element.AxesAt(at).ToGlobal(Vec.Axis(load.Axis)) : Vec.Axis(load.Axis));

        var (middle, pen) = ((from + to) / 2, new Pen(ink, 0.9));
        var count = Math.Max(2, (int)Math.Round((to - from) * sketch.Scale / ArrowSpacing));
        List<double> stations = [.. Enumerable.Range(0, count + 1).Select(i => from + (to - from) * i / count)];
        Vec Across(double at) => sketch.Heading(element.AxesAt(at).X).Left;
        var axial =
            load.Direction == Direction.LocalX
            || (element.Line.IsStraight && Math.Abs(Way(middle).Dot(Across(middle))) < 0.2);
        var side = axial ? -Across(middle) : -Math.Sign(peak) * Way(middle);
        var lift =
            3
            + below
                .Where(band => band.Side.Dot(side) > 0.5 && band.From < to && from < band.To)
                .Select(band => band.Top + 17)
                .DefaultIfEmpty()
                .Max();

        // A projected load stands on a line square to it, clear of the member.
        var level = stations.Max(at => sketch.At(element, at).Dot(side));
        Vec Outward(double at) => axial ? -Across(at) : -Math.Sign(peak) * Way(at);
        Vec Foot(double at) =>
            sketch.At(element, at)
            + (lift + (load.IsProjected && !axial ? level - sketch.At(element, at).Dot(side) : 0)) * Outward(at);
        Vec Top(double at) => axial ? Foot(at) + 8 * Outward(at) : Foot(at) - scale * Size(at) * Way(at);
        if (axial)
            foreach (var at in stations.SkipLast(1).Select(at => at + (to - from) / count / 2))
                sketch.Canvas.Arrow(
                    pen,
                    Top(at) - 4 * Outward(at) - 7 * Math.Sign(Size(at)) * Way(at),
                    Top(at) - 4 * Outward(at) + 7 * Math.Sign(Size(at)) * Way(at)
                );
        else
        {
            sketch.Canvas.Add(
                new Shape(
                    [.. stations.Select(Top), .. stations.Select(Foot).Reverse()],
                    null,
                    new Fill(ink, 0.07),
                    Closed: true
                ),
                background: true
            );
            sketch.Canvas.Line(pen, stations.Select(Top));
            foreach (var at in stations.Where(at => (Top(at) - Foot(at)).Length > 4))
                sketch.Canvas.Arrow(pen, Top(at), Foot(at));
            foreach (var start in ((bool[])[true, false]).Where(start => start ? from == 0 : to == element.Length))
                sketch.Occupy(element.NodeAt(start), (side + 0.7 * sketch.Leaving(element, start)).Unit);
        }

        Tex Text(double size) => size == 0 ? Tex.Empty : once(sketch.Writer.Value(Math.Abs(size), Quantity.LineLoad));
        if (load.Start == load.End)
            sketch.Canvas.Label(
                Text(peak),
                [
                    .. ((double[])[0.5, 0.25, 0.75])
                        .Select(share => from + share * (to - from))
                        .Select(at => (Top(at), Outward(at))),
                ],
                ink
            );
        else
            foreach (var at in (double[])[from, to])
                sketch.Canvas.Label(
                    Text(at == from ? load.Start : load.End),
                    Top(at),
                    (Size(at) * peak < 0 && !axial ? -1 : 1) * Outward(at),
                    ink
                );
        return new Band(from, to, side, lift + (axial ? 8 : scale * Math.Abs(peak)));
    }

    /// <summary>The room that a distributed load takes beside its member, so that the next is drawn beyond it.</summary>
    private sealed record Band(double From, double To, Vec Side, double Top);
}
