namespace Lintel.Display.Influence;

/// <summary>The worst placings of some traffic, each drawn over the influence line with its sum.</summary>
internal sealed class WorstPlacingView : View<WorstPlacing>
{
    public static IEnumerable<Block> Show(WorstPlacing worst, Placing placing, Writer writer, double permanent = 0)
    {
        var (line, lane) = (worst.Line, worst.Traffic.Lane);
        var (measure, effect) = (LineFigure.Measure(line.Response), LineFigure.Effect(line.Response));
        if (placing.Value == 0 && permanent == 0)
            return [new Paragraph(writer.Say(placing.Sign > 0 ? "traffic.neverPositive" : "traffic.neverNegative"))];
        var covered = lane == 0 ? [] : line.Stretches.FindAll(stretch => stretch.Area * placing.Sign > 0);
        var figure = new LineFigure(line, writer, sketch =>
        {
            foreach (var (from, to, _) in covered)
                Lane(
                    sketch,
                    line,
                    from,
                    to,
                    placing.Axles.Count > 0 && from != covered[0].From
                        ? Tex.Empty
                        : writer.Value(lane, Quantity.LineLoad)
                );
            foreach (var axle in placing.Axles)
                InfluenceView.Weight(sketch, line, axle.At, writer.Value(axle.Load, Quantity.Force), lane > 0 ? 15 : 0);
        });
        foreach (var axle in placing.Axles)
            figure.Ordinate(axle.At, axle.Ordinate);
        if (placing.Axles.Count == 0)
            figure.KeyOrdinates();

        var formula = Tex.Sum(
            permanent != 0 ? Tex.Raw("S_0") : Tex.Empty,
            placing.Axles.Count > 0 ? Tex.Raw(@"\sum P\,\eta") : Tex.Empty,
            lane > 0 ? Tex.Raw(@"w\,A") : Tex.Empty
        );
        var terms = placing
            .Axles.Select(axle =>
                Tex.Of($@"{writer.Bare(axle.Load, Quantity.Force)}\cdot{writer.Factor(axle.Ordinate, measure)}")
            )
            .Prepend(permanent == 0 ? Tex.Empty : writer.Bare(permanent, effect))
            .Append(
                lane == 0
                    ? Tex.Empty
                    : $@"{writer.Bare(lane, Quantity.LineLoad)}\cdot{writer.Factor(placing.Area, measure * Quantity.Length)}"
            );
        var caption = InfluenceView.Caption(line.Response, writer);
        return
        [
            figure.Sketch.Finish(caption, caption),
            .. placing.Axles.Count == 0
                ? []
                : (Block[])
                    [
                        new Paragraph(
                            writer.Say(
                                "traffic.axlesAt",
                                placing.Axles.Select(axle => writer.Value(axle.At, Quantity.Length))
                            )
                        ),
                    ],
            new Equations($"{formula} = {Tex.Sum(terms)} = {writer.Value(placing.Value + permanent, effect)}"),
        ];
    }

    protected override Notation NotationOf(WorstPlacing value) => value.Line.Path.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(WorstPlacing value, Writer writer) =>
        [
            new Titled(
                writer.Say("traffic.title", value.Line.Response.Description),
                [
                    new Titled(writer.Say("traffic.greatest"), [.. Show(value, value.Greatest, writer)]),
                    new Titled(writer.Say("traffic.least"), [.. Show(value, value.Least, writer)]),
                ]
            ),
        ];

    private static void Lane(Sketch sketch, InfluenceLine line, double from, double to, Tex label)
    {
        var (pen, count) = (new Pen(Ink.Red, 0.9), Math.Max(1, (int)Math.Round((to - from) * sketch.Scale / 17)));
        List<Vec> feet =
        [
            .. Enumerable
                .Range(0, count + 1)
                .Select(i => sketch.At(line.Path.Point(from + (to - from) * i / count)) + 3 * Vec.UnitY),
        ];
        sketch.Canvas.Line(pen, feet.Select(foot => foot + 15 * Vec.UnitY));
        feet.ForEach(foot => sketch.Canvas.Arrow(pen, foot + 15 * Vec.UnitY, foot));
        sketch.Canvas.Label(
            label,
            [.. new[] { count / 2, count / 5, count - count / 5 }.Select(i => (feet[i] + 15 * Vec.UnitY, Vec.UnitY))],
            Ink.Red
        );
    }
}

/// <summary>The envelopes of moment and shear under moving traffic.</summary>
internal sealed class MovingEnvelopeView : View<MovingEnvelope>
{
    protected override Notation NotationOf(MovingEnvelope value) => value.Path.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(MovingEnvelope value, Writer writer) =>
        [
            new Titled(
                writer.Say("envelope.title"),
                [
                    new Paragraph(
                        writer.Say(
                            value.Path.Skeleton.Model.Loads.Items.Count > 0 ? "envelope.withOwn" : "envelope.intro"
                        )
                    ),
                    Draw(value, writer, bending: true),
                    Draw(value, writer, bending: false),
                ]
            ),
        ];

    protected override IEnumerable<Block> Show(MovingEnvelope value, Step step, Writer writer)
    {
        if (step.Name != nameof(value.AbsoluteMaximum))
            return [Draw(value, writer, step.Name == nameof(value.Moment))];
        var (member, at, moment) = value.MaxMoment;
        var worst = new InfluenceLine(value.Path, Response.Moment(member, at)).Worst(value.Traffic);
        var found = writer.Say(
            "envelope.absoluteAt",
            writer.Value(moment, Quantity.Moment),
            member,
            writer.Value(at, Quantity.Length),
            value.Path.Skeleton.Element(member).Member.From
        );
        return
        [
            new Titled(
                writer.Say("envelope.absolute"),
                [
                    new Paragraph(found),
                    .. WorstPlacingView.Show(worst, worst.Greatest, writer, value.PermanentMoment(member, at)),
                ]
            ),
        ];
    }

    private static Figure Draw(MovingEnvelope envelope, Writer writer, bool bending)
    {
        var (sketch, quantity) = (
            new Sketch(envelope.Path.Skeleton, writer).Supports(Ink.Grey),
            bending ? Quantity.Moment : Quantity.Force
        );
        double Bound(SectionRange section, int sign) =>
            bending
                ? sign > 0
                    ? section.MaxMoment
                    : section.MinMoment
                : sign > 0
                    ? section.MaxShear
                    : section.MinShear;
        var largest = envelope.Sections.Max(section => Math.Max(Bound(section, 1), -Bound(section, -1)));
        var scale =
            (
                largest > 0
                    ? (sketch.Elements.Count == envelope.Path.Legs.Count ? 2 : 1.2) * sketch.Height() / largest
                    : 0
            ) * (bending && writer.Options.MomentSide == MomentSide.Tension ? -1 : 1);
        var written = new HashSet<(string, double, double)>();
        foreach (var (index, leg) in envelope.Path.Legs.Index())
        {
            var (element, sections) = (leg.Element, envelope.Sections.FindAll(section => section.Leg == leg));
            Vec Tip(double at, double value) =>
                sketch.At(element, at) + scale * value * sketch.Way(element.AxesAt(at).Y);
            IEnumerable<Vec> Edge(int sign) => sections.Select(section => Tip(section.At, Bound(section, sign)));
            sketch.Canvas.Add(
                new Shape([.. Edge(1), .. Edge(-1).Reverse()], null, new Fill(Ink.Grey, 0.18), Closed: true),
                background: true
            );
            foreach (
                var (sign, pen) in ((int, Pen)[])[(1, new Pen(Ink.Blue, 1.6)), (-1, new Pen(Ink.Red, 1.6, Dash.Dashed))]
            )
            {
                sketch.Canvas.Line(pen, Edge(sign));
                var extreme = sections.MaxBy(section => sign * Bound(section, sign))!;
                var peak =
                    bending && sign > 0
                        ? (envelope.Peaks[index].At, envelope.Peaks[index].Value)
                        : (extreme.At, Value: Bound(extreme, sign));
                (double At, double Value)[] points =
                    envelope.Path.Legs.Count > 8
                        ? [peak]
                        : [peak, (0, Bound(sections[0], sign)), (element.Length, Bound(sections[^1], sign))];
                foreach (var (at, value) in points.Where(point => sign * point.Value > 0))
                    if (
                        writer.Bare(value, quantity) is var text
                        && written.Add((text.ToString(), Math.Round(Tip(at, value).X), Math.Round(Tip(at, value).Y)))
                    )
                        sketch.Canvas.Label(text, Tip(at, value), (Tip(at, sign) - Tip(at, 0)).Unit, pen.Ink, 12.5);
            }
        }
        var name = writer.Column(
            ResultFigures.Name(new Effect(bending ? Component.Rz : Component.Y), envelope.Path.Skeleton.Kind, writer),
            quantity
        );
        return sketch
            .Members()
            .Joints()
            .NodeNames(Ink.Grey)
            .Finish(writer.Say("envelope.caption", name), writer.Say("envelope.caption", name));
    }
}

/// <summary>The influence of a load anywhere on a deck.</summary>
internal sealed class InfluenceSurfaceView : View<InfluenceSurface>
{
    protected override Notation NotationOf(InfluenceSurface value) => value.Shape.Skeleton.Model.Notation;

    protected override IEnumerable<Block> Show(InfluenceSurface value, Step step, Writer writer) =>
        [SpaceChart.Of(value, writer, [.. Show(value, writer)])];

    protected override IEnumerable<Block> Show(InfluenceSurface value, Writer writer)
    {
        var (skeleton, ordinates, measure) = (
            value.Shape.Skeleton,
            value.Ordinates,
            LineFigure.Measure(value.Response)
        );
        var (sketch, peak) = (new Sketch(skeleton, writer).Ghost(), Math.Abs(ordinates.Largest.Value));
        Vec Tip(Element element, double at, double ordinate) =>
            sketch.At(element, at) + (peak == 0 ? 0 : 64 * ordinate / peak) * Vec.UnitY;
        foreach (var (index, element) in skeleton.Elements.Index())
            DiagramPainter.Area(
                sketch,
                ordinates.Curve(index),
                (at, ordinate) => Tip(element, at, ordinate),
                ordinates.Clean,
                element.Line.IsStraight,
                Sketch.Stations(element),
                outlineEnds: false
            );
        LineFigure.MarkResponse(sketch, value.Response);
        foreach (var extreme in new[] { ordinates.Max, ordinates.Min }.Where(extreme => extreme.Value != 0))
            sketch.Canvas.Label(
                writer.Bare(extreme.Value, measure),
                Tip(skeleton.Element(extreme.Member), extreme.At, extreme.Value),
                Math.Sign(extreme.Value) * Vec.UnitY,
                DiagramPainter.InkOf(extreme.Value)
            );
        var caption = writer.Column(writer.Say("line.surface", value.Response.Description), measure);
        return [sketch.NodeNames(Ink.Grey).Finish(caption, caption)];
    }
}
