using System.Globalization;
using Plotly.NET.CSharp;

namespace Lintel.Display.Influence;

/// <summary>An influence line, its working and its chart.</summary>
internal sealed class InfluenceView : View<InfluenceLine>
{
    public static Line Caption(Response response, Writer writer) =>
        writer.Column(writer.Say("line.caption", response.Description), LineFigure.Measure(response));

    public static Figure Draw(InfluenceLine line, Writer writer) =>
        new LineFigure(line, writer)
            .KeyOrdinates()
            .Sketch.Finish(Caption(line.Response, writer), Caption(line.Response, writer));

    /// <summary>A table of the ordinates at some distances.</summary>
    public static IEnumerable<Block> Ordinates(InfluenceLine line, IEnumerable<double> distances, Writer writer) =>
        [Ordinates(line, distances.Select(at => (at, line.At(at))), writer.In(line.Path.Skeleton.Model.Notation))];

    /// <summary>A downward arrow that stands on the path.</summary>
    public static void Weight(Sketch sketch, InfluenceLine line, double distance, Tex label, double lift = 0) =>
        sketch.Vector(
            sketch.At(line.Path.Point(distance)) + (3 + lift) * Vec.UnitY,
            Vec.UnitY,
            -Vec.UnitY,
            label,
            Ink.Red,
            length: 32
        );

    protected override Notation NotationOf(InfluenceLine value) => value.Path.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(InfluenceLine value, Writer writer) =>
        [Draw(value, writer), .. Tables(value, writer)];

    protected override IEnumerable<Block> Show(InfluenceLine value, Step step, Writer writer) =>
        step.Name switch
        {
            nameof(value.Working) =>
            [
                new Titled(
                    writer.Say("line.title", value.Response.Description),
                    [.. Working(value, writer).Select((stage, i) => stage with { Number = i + 1 })]
                ),
            ],
            nameof(value.Chart) => [Plot(value, writer)],
            _ => [LoadAt(value, double.Parse(step.Item!, CultureInfo.InvariantCulture), writer)],
        };

    private static Table Ordinates(InfluenceLine line, IEnumerable<(double At, double Value)> points, Writer writer) =>
        Table.Of(
            writer,
            [
                writer.Column(Line.Math($"x"), Quantity.Length),
                writer.Column(writer.Say("line.ordinate"), LineFigure.Measure(line.Response)),
            ],
            points,
            point =>
                [writer.Bare(point.At, Quantity.Length), writer.Bare(point.Value, LineFigure.Measure(line.Response))]
        ) with
        {
            LabelColumns = 0,
        };

    private static IEnumerable<Block> Tables(InfluenceLine line, Writer writer)
    {
        var measure = LineFigure.Measure(line.Response);
        Line Distance(double at) => writer.Bare(at, Quantity.Length);
        return line.Stretches.Count == 0
            ? [new Paragraph(writer.Say("line.zero"))]
            :
            [
                new SideBySide([
                    Ordinates(line, line.KeyPoints, writer),
                    Table.Of(
                        writer,
                        [
                            writer.Column(writer.Say("line.from"), Quantity.Length),
                            writer.Column(writer.Say("line.to"), Quantity.Length),
                            writer.Column(writer.Say("line.area"), measure * Quantity.Length),
                        ],
                        line.Stretches,
                        stretch =>
                            [
                                Distance(stretch.From),
                                Distance(stretch.To),
                                writer.Bare(stretch.Area, measure * Quantity.Length),
                            ]
                    ) with
                    {
                        LabelColumns = 0,
                    },
                ]),
            ];
    }

    private static Figure LoadAt(InfluenceLine line, double distance, Writer writer)
    {
        var figure = new LineFigure(line, writer, sketch =>
        {
            Weight(sketch, line, distance, $"1");
            foreach (var leg in line.Path.Legs)
                sketch.Canvas.Include(sketch.At(leg.Element, leg.Element.Length / 2) + 58 * Vec.UnitY);
        });
        figure.Ordinate(distance, line.At(distance));
        figure.Reserve();
        var caption = writer.Say(
            "line.loadAt",
            writer.Value(distance, Quantity.Length),
            line.Response.Description,
            writer.Value(line.At(distance), LineFigure.Measure(line.Response))
        );
        return figure.Sketch.Finish(caption, caption);
    }

    private static BrowserBlock Plot(InfluenceLine line, Writer writer)
    {
        var points = line
            .Curve.Pieces.SelectMany(piece =>
                Enumerable
                    .Range(0, 25)
                    .Select(i => piece.Position(i / 12.0 - 1))
                    .Select(x => (X: x, Y: line.Clean(piece.At(x))))
            )
            .ToList();
        var chart = Chart
            .Area<double, double, string>(points.Select(point => point.X), points.Select(point => point.Y))
            .WithXAxisStyle<double, double, string>(
                TitleText: Markup.Escape(writer.Column(writer.Say("line.position"), Quantity.Length).ToString())
            )
            .WithYAxisStyle<double, double, string>(
                TitleText: Markup.Escape(
                    Figures.Plot.Title(writer, Tex.Raw(@"\eta"), LineFigure.Measure(line.Response)).ToString()
                )
            );
        return PlotlyBlock.Of(chart, writer, Draw(line, writer));
    }

    private static IEnumerable<Titled> Working(InfluenceLine line, Writer writer)
    {
        var (skeleton, response) = (line.Path.Skeleton, line.Response);
        List<Redundant> released = [.. response.Forces(skeleton).Select(part => part.Force)];
        Sketch New() => PrimaryPainter.Sketch(skeleton, released, writer, FigureSize.Full);
        var first = New().Structure().Releases(released);
        if (response.Movement is { } movement)
            UnitLoadView.UnitLoad(first, movement.UnitLoad(skeleton).Loads, movement);
        foreach (var (force, share) in response.Forces(skeleton))
            first.Redundant(force, writer.Number(Math.Abs(share)), Math.Sign(share));
        yield return new Titled(
            writer.Say(response.Movement is null ? "line.release" : "line.unitLoad"),
            [
                new Paragraph(
                    writer.Say(response.Movement is null ? "line.releaseIntro" : "line.maxwell", response.Description)
                ),
                first.NodeNames().Finish(writer.Say("line.release")),
            ]
        );

        var second = New().Ghost();
        second.ElasticCurve(
            response.Movement is null ? line.Shape : line.Path.Solve(response.Movement.UnitLoad(skeleton).Loads)
        );
        yield return new Titled(
            writer.Say("line.shape"),
            [new Paragraph(Shape(line, released, writer)), second.NodeNames(Ink.Grey).Finish(writer.Say("line.shape"))]
        );
        yield return new Titled(
            writer.Say("line.scale"),
            [.. Scaling(line, released, writer), Draw(line, writer), .. Tables(line, writer)]
        );
        yield return new Titled(writer.Say("result.check"), [Check(line, writer)]);
    }

    /// <summary>The force at the release that opens it by 1. It is 0 where the release leaves a mechanism.</summary>
    private static double Resistance(InfluenceLine line) =>
        line.Response.Forces(line.Path.Skeleton).Sum(part => part.Share * part.Force.ValueIn(line.Shape.State));

    private static bool OnSpring(InfluenceLine line, List<Redundant> released) =>
        released.Exists(force => force.Opening(line.Path.Skeleton, 1) is null);

    private static Line Shape(InfluenceLine line, List<Redundant> released, Writer writer) =>
        writer.Say(
            line.Response.Movement is not null ? "line.shapeMovement"
            : OnSpring(line, released) ? "line.shapeSpring"
            : Resistance(line) == 0 ? "line.shapeMechanism"
            : "line.shapeElastic"
        );

    private static IEnumerable<Block> Scaling(InfluenceLine line, List<Redundant> released, Writer writer)
    {
        var (response, resistance) = (line.Response, Resistance(line));
        yield return new Paragraph(
            writer.Say(
                response.Movement is not null ? "line.scaleMovement"
                : resistance == 0 || OnSpring(line, released) ? "line.scaleUnit"
                : "line.scaleElastic"
            )
        );
        if (response.Movement is null && resistance != 0 && !OnSpring(line, released))
        {
            var flexibility = Quantity.MovementAlong(response.Component) / Quantity.ForceAlong(response.Component);
            yield return new Equations(
                $@"\delta_{{11}} = {writer.Value(1 / resistance, flexibility)},\qquad \eta(x) = \frac{{v(x)}}{{\delta_{{11}}}}"
            );
        }
        if (line.Path.Legs.Exists(leg => !leg.Element.IsBeam))
            yield return new Paragraph(writer.Say("line.panelPoints"));
    }

    /// <summary>Solves the structure with the unit load at a point where the line is large and does not jump.</summary>
    private static Notice Check(InfluenceLine line, Writer writer)
    {
        var (path, response) = (line.Path, line.Response);
        var distance = path
            .Legs.SelectMany(leg => new[] { leg.From + leg.Element.Length / 2, leg.From + leg.Element.Length / 4 })
            .Where(at => line.Clean(line.At(at) - line.Before(at)) == 0)
            .MaxBy(at => Math.Abs(line.At(at)));
        var solved = path.Solve([.. path.Force(distance, 1)]);
        var direct = RoundOff.Sum(
            response.Movement is { } movement
                ? VirtualWork.External(movement.UnitLoad(path.Skeleton), solved).Select(part => part.Work)
                : response.Forces(path.Skeleton).Select(part => part.Share * part.Force.ValueIn(solved.State))
        );
        return UnitLoadView.Agreement(
            writer,
            line.At(distance),
            direct,
            Math.Max(line.Max.Value, -line.Min.Value),
            "line.agrees",
            writer.Value(distance, Quantity.Length),
            writer.Value(direct, LineFigure.Measure(response))
        );
    }
}
