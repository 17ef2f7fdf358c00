namespace Lintel.Display.Results;

/// <summary>The figures of a solved structure, which every method's working ends with.</summary>
internal static class ResultFigures
{
    /// <summary>The reactions, then the bar forces of a truss or each diagram of a frame, then the deflected shape.</summary>
    public static IEnumerable<Block> All(Solution solution, Writer writer) =>
        [
            Reactions(solution.State, writer),
            ResultTables.Reactions(solution.Reactions, writer),
            new SideBySide([
                .. InternalForces(solution.State, writer, FigureSize.Small),
                .. Soil(solution, writer),
                Deflected(solution, writer, FigureSize.Small),
            ]),
        ];

    /// <summary>The soil pressure, where there is a foundation.</summary>
    public static IEnumerable<Figure> Soil(Solution solution, Writer writer) =>
        solution.Skeleton.Elements.Any(element => element.OnSoil)
            ? [Diagram(solution.SoilPressure, writer, FigureSize.Small)]
            : [];

    /// <summary>The bar forces of a truss, or each diagram that is not zero throughout.</summary>
    public static IEnumerable<Figure> InternalForces(ForceState state, Writer writer, FigureSize size)
    {
        var diagrams = Effect
            .ForcesOf(state.Skeleton.Kind)
            .Select(effect => state.Diagram(effect.Component))
            .Where(diagram => diagram.Largest.Value != 0)
            .ToList();
        return state.Skeleton.IsTruss && diagrams.TrueForAll(diagram => diagram.Effect.Component == Component.X)
            ? [BarForces(state, writer, size)]
            : diagrams.Select(diagram => Diagram(diagram, writer, size));
    }

    public static Figure Reactions(ForceState state, Writer writer, FigureSize size = FigureSize.Full) =>
        new Sketch(state.Skeleton, writer, size)
            .Structure()
            .Reactions(state)
            .Loads(state.Loading.Loads)
            .NodeNames()
            .Finish(writer.Say("result.reactionsAlt"), writer.Say("result.reactionsCaption"));

    public static Figure Diagram(Diagram diagram, Writer writer, FigureSize size = FigureSize.Full)
    {
        var skeleton = diagram.Skeleton;
        var sketch = new Sketch(skeleton, writer, size, diagram.Only is { } only ? [skeleton.Elements[only]] : null);
        if (diagram.Only is null)
            sketch.Supports(Ink.Grey, soil: false);
        sketch.Diagram(diagram).Members().Joints().NodeNames();
        var (name, quantity) = (Name(diagram.Effect, skeleton.Kind, writer), diagram.Effect.Quantity);
        var caption =
            diagram.Largest.Value == 0 ? writer.Say("result.zero", name)
            : diagram.Effect is { IsMovement: false, Component: Component.Rz or Component.Ry }
                ? writer.Say(
                    writer.Options.MomentSide == MomentSide.Tension ? "result.tensionSide" : "result.compressionSide",
                    writer.Column(name, quantity)
                )
            : writer.Column(name, quantity);
        return sketch.Finish(
            writer.Say(
                "result.diagramAlt",
                name,
                writer.Value(diagram.Min.Value, quantity),
                writer.Value(diagram.Max.Value, quantity)
            ),
            caption
        );
    }

    /// <summary>"Bending moment M" and the like.</summary>
    public static Line Name(Effect effect, Kind kind, Writer writer) =>
        writer.Say(
            effect switch
            {
                { IsPressure: true } => "soil.pressure",
                { IsMovement: true } => Component.IsRotation(effect.Component) ? "effect.slope" : "effect.deflection",
                { Component: Component.X } => "effect.axial",
                { Component: Component.Y or Component.Z } => "effect.shear",
                { Component: Component.Rx } => "effect.torque",
                _ => "effect.moment",
            },
            effect.Symbol(kind)
        );

    public static Figure BarForces(ForceState state, Writer writer, FigureSize size = FigureSize.Full) =>
        new Sketch(state.Skeleton, writer, size)
            .Supports()
            .BarForces(state, Quantity.Force)
            .Joints()
            .Loads(state.Loading.Loads, Ink.Black)
            .NodeNames(Ink.Grey)
            .Finish(
                writer.Say("result.barsAlt"),
                writer.Say("result.barsCaption", writer.Column(Line.Math($"N"), Quantity.Force))
            );

    /// <summary>Draws each member in the colour, and with the weight and value, of its axial force.</summary>
    public static Sketch BarForces(this Sketch sketch, ForceState state, Quantity quantity)
    {
        var axial = state.Diagram(Component.X);
        var forces = sketch.Elements.Select(element => (Element: element, axial[element.Name].Largest.Value)).ToList();
        var largest = forces.Max(force => Math.Abs(force.Value));
        var extremes = new[] { forces.MaxBy(force => force.Value).Element, forces.MinBy(force => force.Value).Element };
        foreach (var (element, value) in forces)
        {
            var ink = DiagramPainter.InkOf(value);
            sketch.Member(
                element,
                value == 0
                    ? new Pen(ink, 1.1, Dash.Dashed)
                    : new Pen(ink, (1.4 + 2.6 * Math.Abs(value) / largest) * (sketch.IsCrowded ? 0.6 : 1))
            );
            if (!sketch.IsCrowded || extremes.Contains(element))
                sketch.Beside(
                    element,
                    value > 0 ? $"+{sketch.Writer.Bare(value, quantity)}" : sketch.Writer.Bare(value, quantity),
                    ink,
                    size: 12
                );
        }
        return sketch;
    }

    /// <param name="sought">A unit load and the movement that it measures, to label in place of the largest one.</param>
    public static Figure Deflected(
        Solution solution,
        Writer writer,
        FigureSize size = FigureSize.Full,
        (IReadOnlyList<Load> Loads, Tex Value)? sought = null
    )
    {
        var sketch = new Sketch(solution.Skeleton, writer, size).Ghost();
        var (magnification, element, at) = sketch.ElasticCurve(solution);
        Vec Move(Element of, double distance) => MovementPainter.Move(of, distance, solution);

        // An arrow shows the part of the movement along a given way; dots lead on to where the point ends up.
        void Mark(Element of, double distance, Tex text, Vec way = default)
        {
            var shift = magnification * Move(of, distance);
            var (from, corner, to) = (
                sketch.At(of, distance),
                sketch.At(of.Point(distance) + shift.Dot(way) * way),
                sketch.At(of.Point(distance) + shift)
            );
            var measured = (corner - from).Length > 6;
            if (measured)
                sketch.Canvas.Arrow(new Pen(Ink.Purple, 1.1), from, corner);
            sketch.Canvas.Line(new Pen(Ink.Purple, 0.9, Dash.Dotted), measured ? corner : from, to);
            sketch.Canvas.Circle(null, new Fill(Ink.Purple), to, 2.6);
            sketch.Canvas.Label(
                text,
                measured ? corner : to,
                measured ? (corner - from).Unit : sketch.Heading(shift),
                Ink.Purple
            );
        }

        var move = Move(element, at);
        var largest = writer.Value(move.Length, Quantity.Displacement);
        if (sought is var (loads, value))
            foreach (
                var (index, (of, distance, force)) in loads
                    .SelectMany(load => PlaceOf(load, solution.Skeleton))
                    .OrderByDescending(place => Move(place.Element, place.At).Length)
                    .Index()
            )
                Mark(of, distance, index == 0 ? value : Tex.Empty, force == default ? force : force.Unit);
        else if (move != default)
            Mark(element, at, $@"\delta_\max = {largest}");
        var caption =
            move == default ? writer.Say("result.still")
            : IsToScale(solution.Skeleton) ? writer.Say("result.deflectedScale", magnification)
            : writer.Say("result.deflected");
        return sketch.NodeNames(Ink.Grey).Finish(writer.Say("result.deflectedAlt", largest), caption);
    }

    private static IEnumerable<(Element Element, double At, Vec Force)> PlaceOf(Load load, Skeleton skeleton) =>
        load switch
        {
            PointLoad point => [(skeleton.Element(point.Member), point.At, point.Force.Linear)],
            NodeLoad nodal => skeleton
                .EndsAt[skeleton.NodeIndex(nodal.Node)]
                .Take(1)
                .Select(end => (end.Element, end.Start ? 0 : end.Element.Length, nodal.Force.Linear)),
            _ => [],
        };

    private static bool IsToScale(Skeleton skeleton) =>
        skeleton.Model is { StiffnessSymbol: null, Symbols: { Force: null, LineLoad: null } };
}
