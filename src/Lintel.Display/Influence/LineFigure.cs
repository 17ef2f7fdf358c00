namespace Lintel.Display.Influence;

/// <summary>A structure with an influence line beneath it: directly beneath where the path runs across the page, and otherwise unrolled.</summary>
internal sealed class LineFigure
{
    private const double Height = 52;

    private readonly InfluenceLine line;
    private readonly Writer writer;
    private readonly double scale,
        baseline;
    private readonly Func<double, double> across;

    /// <param name="loads">Draws whatever stands on the structure.</param>
    public LineFigure(
        InfluenceLine line,
        Writer writer,
        Action<Sketch>? loads = null,
        FigureSize size = FigureSize.Full
    )
    {
        (this.line, this.writer) = (line, writer);
        Sketch = new Sketch(Path.Skeleton, writer, size).Structure();
        MarkResponse(Sketch, line.Response);
        loads?.Invoke(Sketch);
        Sketch.NodeNames();

        var (drawn, peak) = (Sketch.Canvas.Bounds, Math.Max(line.Max.Value, -line.Min.Value));
        scale = peak == 0 ? 0 : Height / peak;
        baseline = drawn.Bottom - 44 - scale * Math.Max(line.Max.Value, 0);
        double Beneath(double distance) => Sketch.At(Path.Point(distance)).X;
        var steps = Enumerable
            .Range(0, 40)
            .Select(i =>
                (Beneath(Path.Length * (i + 1) / 40) - Beneath(Path.Length * i / 40))
                / (Path.Length / 40 * Sketch.Scale)
            )
            .ToList();
        var aligned =
            Sketch.IsFlat && (steps.TrueForAll(step => step > 0.02) || steps.TrueForAll(step => step < -0.02));
        var width = Math.Clamp(Path.Length * Sketch.Scale, 240, 600);
        across = aligned ? Beneath : distance => drawn.Centre.X + width * (distance / Path.Length - 0.5);

        Sketch.Canvas.Line(new Pen(Ink.Black, 1.2), At(0, 0), At(Path.Length, 0));
        foreach (
            var (distance, node) in Path
                .Legs.Select(leg => (leg.From, leg.Element.NodeAt(!leg.Reversed)))
                .Append((Path.Length, Path.Legs[^1].Element.NodeAt(Path.Legs[^1].Reversed)))
        )
        {
            Sketch.Canvas.Line(new Pen(Ink.Black, 1), At(distance, 0) - 3 * Vec.UnitY, At(distance, 0) + 3 * Vec.UnitY);
            if (aligned && !Sketch.IsCrowded)
                Sketch.Canvas.Add(
                    new Shape(
                        [
                            new Vec(across(distance), drawn.Bottom - 4),
                            At(distance, 0)
                                + (
                                    Math.Max(line.At(distance), line.Before(distance)) is > 0 and var top
                                        ? scale * top + 22
                                        : 0
                                ) * Vec.UnitY,
                        ],
                        new Pen(Ink.Grey, 0.8, Dash.Dotted)
                    ),
                    background: true
                );
            else if (!Sketch.IsCrowded)
                Sketch.Canvas.Label(
                    Tex.Text(Path.Skeleton.Nodes[node].Name),
                    At(distance, 0),
                    line.At(distance) > 0 ? -Vec.UnitY : Vec.UnitY,
                    Ink.Grey
                );
        }
        DiagramPainter.Area(
            Sketch,
            line.Curve,
            At,
            line.Clean,
            straight: Path.Legs.TrueForAll(leg => leg.Element.Line.IsStraight),
            []
        );
    }

    public Sketch Sketch { get; }

    private LoadPath Path => line.Path;

    /// <summary>What an ordinate measures: the response for a unit of force.</summary>
    public static Quantity Measure(Response response) => Effect(response) / Quantity.Force;

    public static Quantity Effect(Response response) =>
        response.Movement is null
            ? Quantity.ForceAlong(response.Component)
            : Quantity.MovementAlong(response.Component);

    /// <summary>Marks the section, the bar or the reaction that a response is of.</summary>
    public static void MarkResponse(Sketch sketch, Response response)
    {
        var pen = new Pen(Ink.Purple, 2.2);
        foreach (var (force, _) in response.Forces(sketch.Skeleton))
            if (force is SectionRedundant { Element.IsBeam: true } section)
            {
                var (at, along) = (
                    sketch.At(section.Element, section.At),
                    sketch.Heading(section.Element.AxesAt(section.At).X)
                );
                sketch.Canvas.Line(pen, at - 8 * along.Left, at + 8 * along.Left);
            }
            else if (force is SectionRedundant bar)
                sketch.Canvas.Line(
                    pen with
                    {
                        Width = 4,
                    },
                    sketch.At(bar.Element, 0.07 * bar.Element.Length),
                    sketch.At(bar.Element, 0.93 * bar.Element.Length)
                );
            else if (force is ReactionRedundant reaction)
                sketch.Canvas.Circle(null, new Fill(Ink.Purple), sketch.At(reaction.Node), 4);
    }

    public Vec At(double distance, double ordinate) => new(across(distance), baseline + scale * ordinate);

    /// <summary>Labels the ends, corners, jumps and peaks.</summary>
    public LineFigure KeyOrdinates()
    {
        var points = line.KeyPoints.Count <= 24 ? line.KeyPoints : [line.Max, line.Min];
        foreach (
            var (at, value) in points.Where(point => point.Value != 0).OrderByDescending(point => Math.Abs(point.Value))
        )
            Label(at, value, DiagramPainter.InkOf(value));
        return this;
    }

    /// <summary>Draws and labels one ordinate.</summary>
    public void Ordinate(double distance, double value)
    {
        Sketch.Canvas.Line(new Pen(Ink.Black, 1.8), At(distance, 0), At(distance, value));
        Sketch.Canvas.Circle(null, new Fill(Ink.Black), At(distance, value), 3);
        Label(distance, value, Ink.Black);
    }

    /// <summary>Keeps room for a label above and below, so that the frames of a live figure do not shift.</summary>
    public void Reserve()
    {
        foreach (var (distance, way) in ((double, int)[])[(0, -1), (Path.Length, 1)])
        foreach (var ordinate in (double[])[line.Max.Value, line.Min.Value])
            Sketch.Canvas.Include(At(distance, ordinate) + new Vec(way * 45, ordinate > 0 ? 24 : -24));
    }

    private void Label(double distance, double value, Ink ink) =>
        Sketch.Canvas.Label(
            writer.Bare(value, Measure(line.Response)),
            At(distance, value),
            value < 0 ? -Vec.UnitY : Vec.UnitY,
            ink,
            12.5
        );
}
