namespace Lintel.Display.Results;

/// <summary>The figures of a solved structure, which every method's working ends with.</summary>
internal static class ResultFigures
{
    // A bar's line is as wide as the first, plus its share of the second, in pixels.
    private const double LightestBar = 1.4;
    private const double BarWeightRange = 2.6;
    private const double CrowdedBarShare = 0.6;
    private const double BarLabelSize = 12;

    private static readonly Pen ZeroBarPen = new(Ink.Grey, 1.1, Dash.Dashed);

    /// <summary>
    /// The reactions, then the bar forces of a truss or each diagram of a frame, then the deflected shape.
    /// </summary>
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
        var diagrams = state.ActingDiagrams();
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

        var name = Name(diagram.Effect, skeleton.Kind, writer);
        // The description quotes the signs that are drawn, which do not depend on the way each member was entered.
        var drawn = diagram.WithRunSigns(sketch.Runs);
        var least = writer.Value(drawn.Min.Result);
        var greatest = writer.Value(drawn.Max.Result);
        return sketch.Finish(writer.Say("result.diagramAlt", name, least, greatest), Caption(diagram, name, writer));
    }

    /// <summary>"Bending moment M" and the like.</summary>
    public static Line Name(Effect effect, Kind kind, Writer writer)
    {
        var key = effect switch
        {
            { IsPressure: true } => "soil.pressure",
            { IsMovement: true } => Component.IsRotation(effect.Component) ? "effect.slope" : "effect.deflection",
            { Component: Component.X } => "effect.axial",
            { Component: Component.Y or Component.Z } => "effect.shear",
            { Component: Component.Rx } => "effect.torque",
            _ => "effect.moment",
        };
        return writer.Say(key, writer.Symbol(StandardSymbols.OfEffect(effect, kind)));
    }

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
        var tensions = sketch.Elements.Select(element => axial[element.Name].Largest.Value).ToList();
        var largest = tensions.Max(Math.Abs);
        int[] extremes = [tensions.IndexOf(tensions.Max()), tensions.IndexOf(tensions.Min())];
        foreach (var (index, element) in sketch.Elements.Index())
        {
            var tension = tensions[index];
            var pen = tension == 0 ? ZeroBarPen : BarPen(tension, largest, sketch.IsCrowded);
            sketch.Member(element, pen);

            // A crowded figure has room to label only the greatest and the least force.
            if (sketch.IsCrowded && !extremes.Contains(index))
                continue;
            var value = sketch.Writer.Bare(tension, quantity);
            sketch.Beside(element, tension > 0 ? $"+{value}" : value, pen.Ink, size: BarLabelSize);
        }
        return sketch;
    }

    /// <summary>The deflected shape, with its largest movement marked.</summary>
    /// <param name="sought">
    /// A unit load and the movement that it measures, to label in place of the largest one.
    /// </param>
    public static Figure Deflected(
        Solution solution,
        Writer writer,
        FigureSize size = FigureSize.Full,
        (IReadOnlyList<Load> Loads, Tex Value)? sought = null
    )
    {
        var figure = new DeflectedFigure(solution, writer, size);
        if (sought is { } movement)
            figure.MarkSought(movement.Loads, movement.Value);
        else
            figure.MarkLargest();
        return figure.Finish();
    }

    private static Pen BarPen(double tension, double largest, bool isCrowded)
    {
        var width = LightestBar + BarWeightRange * Math.Abs(tension) / largest;
        return new Pen(DiagramPainter.InkOf(tension), isCrowded ? width * CrowdedBarShare : width);
    }

    private static Line Caption(Diagram diagram, Line name, Writer writer)
    {
        if (diagram.Largest.Value == 0)
            return writer.Say("result.zero", name);
        var nameWithUnit = writer.Column(name, diagram.Effect.Quantity);
        if (!diagram.Effect.IsBendingMoment)
            return nameWithUnit;
        var key = writer.Options.MomentSide == MomentSide.Tension ? "result.tensionSide" : "result.compressionSide";
        return writer.Say(key, nameWithUnit);
    }
}
