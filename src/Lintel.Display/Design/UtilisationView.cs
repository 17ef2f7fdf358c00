namespace Lintel.Display.Design;

/// <summary>The stresses along the members, the buckling reductions and the utilisation.</summary>
internal sealed class UtilisationView : WorkingView<Utilisation>
{
    /// <summary>The structure with each member's ratio. One that fails is red, thick and marked.</summary>
    public static Figure Draw(Utilisation utilisation, Writer writer)
    {
        var sketch = new Sketch(utilisation.Skeleton, writer).Supports(Ink.Grey);
        foreach (var spring in sketch.Elements.Where(element => element.Member.K is not null))
            sketch.Member(spring, new Pen(Ink.Grey));
        foreach (var check in utilisation.Checks.OrderByDescending(check => check.Ratio))
        {
            var (ink, ratio) = (
                check.Ratio > 1 ? Ink.Red
                : check.Ratio > 0.7 ? Ink.Green
                : Ink.Blue,
                writer.Number(Math.Round(check.Ratio, check.Ratio is > 0.995 and < 1.005 ? 3 : 2))
            );
            sketch.Member(
                check.Element,
                new Pen(ink, (1.2 + 4 * Math.Min(check.Ratio, 1.3)) * (sketch.IsCrowded ? 0.5 : 1))
            );
            if (!sketch.IsCrowded || check == utilisation.Worst)
                sketch.Beside(check.Element, check.Ratio > 1 ? $"{ratio} > 1" : ratio, ink);
        }
        return sketch
            .Joints()
            .NodeNames(Ink.Grey)
            .Finish(writer.Say("design.ratiosAlt", utilisation.Max), writer.Say("design.ratiosCaption"));
    }

    public static Table Ratios(Utilisation working, Writer writer) =>
        Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Say("design.section"),
                writer.Say("combo.combination"),
                writer.Column(Line.Math($"x"), Quantity.Length),
                Line.Math($@"\chi"),
                MemberCheckView.StressColumn(Line.Math($@"\sqrt{{\sigma^2 + 3\tau^2}}"), writer),
                Line.Math($@"\eta"),
            ],
            working.Checks.Count > Table.Longest
                ? working.Checks.OrderByDescending(check => check.Ratio)
                : working.Checks.AsEnumerable(),
            check =>
                [
                    check.Element.Name,
                    MemberCheckView.SectionName(check, writer),
                    EnvelopeFigures.Name(check.Scenarios, check.Worst.LoadOption, writer),
                    writer.Number(check.At),
                    writer.Number(check.Worst.Chi),
                    MemberCheckView.BareStress(check.Worst.VonMises, writer),
                    writer.Number(check.Ratio),
                ]
        ) with
        {
            LabelColumns = 3,
        };

    protected override Notation NotationOf(Utilisation value) => new(value.Skeleton.Model.Units, Symbols.None);

    protected override Line Title(Utilisation working, Writer writer) => writer.Say("design.title");

    protected override IEnumerable<Stage> Stages(Utilisation working, Writer writer)
    {
        yield return new(nameof(working.Stresses), writer.Say("design.stresses"), () =>
            [
                new Paragraph(writer.Say("design.stressesIntro")),
                new SideBySide([
                    .. new[]
                    {
                        Along(working, stress => Math.Abs(stress.Normal), writer.Say("design.normal"), writer),
                        Along(working, stress => stress.Shear, writer.Say("design.shear"), writer),
                        Along(working, stress => stress.VonMises, writer.Say("design.mises"), writer),
                    }.OfType<Figure>(),
                ]),
                .. EnvelopeFigures.LeftOut(working.Scenarios, writer),
            ]
        );
        var axes = working
            .Checks.SelectMany(check =>
                check.Axes.Select((axis, index) => (Name: index == 0 ? check.Element.Name : "", Axis: axis))
            )
            .ToList();
        if (axes.Count > 0)
            yield return new(nameof(working.Reductions), writer.Say("design.reductions"), () =>
                [
                    new Paragraph(writer.Say("design.reductionsIntro")),
                    Table.Of(
                        writer,
                        [
                            writer.Say("word.member"),
                            writer.Say("design.buckling"),
                            writer.Say("design.curveName"),
                            Line.Math($@"\beta"),
                            writer.Column(Line.Math($@"N_\text{{cr}}"), Quantity.Force),
                            Line.Math($@"\bar\lambda"),
                            Line.Math($@"\chi"),
                        ],
                        axes,
                        row =>
                            [
                                row.Name,
                                writer.Say(row.Axis.InPlane ? "design.inPlane" : "design.outOfPlane"),
                                row.Axis.Curve,
                                writer.Number(row.Axis.Factor),
                                writer.Number(row.Axis.Critical),
                                writer.Number(row.Axis.Reduced),
                                writer.Number(row.Axis.Chi),
                            ]
                    ) with
                    {
                        LabelColumns = 3,
                    },
                    .. working.Checks.Exists(check =>
                        check.Axes.Count == 1 && check.Element.Member.Bracing is { InPlane: > 0, OutOfPlane: > 0 }
                    )
                        ? [new Notice(Tone.Warning, writer.Say("design.noSideways"))]
                        : (Block[])[],
                ]
            );
        yield return new(nameof(working.Ratios), writer.Say("design.ratios"), () =>
            [Draw(working, writer), Ratios(working, writer), new Paragraph(writer.Say("design.noCode"))]
        );
        yield return new(nameof(working.WorstMember), writer.Say("design.worstMember"), () =>
            MemberCheckView.Working(working.Worst, writer)
        );
    }

    /// <summary>The greatest size of a stress in each section, drawn along the members with each one's peak; null where it is 0 throughout.</summary>
    private static Figure? Along(Utilisation working, Func<PointStress, double> measure, Line name, Writer writer)
    {
        var sketch = new Sketch(working.Skeleton, writer, FigureSize.Small).Supports(Ink.Grey, soil: false);
        var traces = working.Checks.ConvertAll(check =>
            (
                check.Element,
                Peak: check.Greatest(measure, 1),
                Points: check
                    .Breaks.Zip(check.Breaks.Skip(1))
                    .SelectMany(piece =>
                    {
                        var count = (int)Math.Ceiling((piece.Second - piece.First) * sketch.Scale / 4);
                        return Enumerable
                            .Range(0, count + 1)
                            .Select(i =>
                                check.GreatestAt(
                                    piece.First
                                        + (piece.Second - piece.First) * Math.Clamp((double)i / count, 1e-7, 1 - 1e-7),
                                    measure,
                                    1
                                )
                            );
                    })
                    .ToList()
            )
        );
        var peak = traces.Max(trace => measure(trace.Peak));
        if (peak == 0)
            return null;
        foreach (
            var (element, top, points) in traces
                .Where(trace => measure(trace.Peak) > 1e-6 * peak)
                .OrderByDescending(trace => measure(trace.Peak))
        )
        {
            Vec Tip(double at, double value) =>
                sketch.At(element, at) + sketch.Height() * value / peak * element.AxesAt(at).Y;
            List<Vec> outline =
            [
                Tip(0, 0),
                .. points.Select(point => Tip(point.At, measure(point))),
                Tip(element.Length, 0),
            ];
            sketch.Canvas.Add(
                new Shape(
                    [.. outline, .. Sketch.Stations(element).Reverse().Select(at => Tip(at, 0))],
                    null,
                    new Fill(Ink.Orange, 0.18),
                    Closed: true
                ),
                background: true
            );
            sketch.Canvas.Line(new Pen(Ink.Orange, 1.3), outline);
            var place = points.TrueForAll(point => measure(point) > 0.999 * measure(top)) ? element.Length / 2 : top.At;
            if (!sketch.IsCrowded || measure(top) == peak)
                sketch.Canvas.Label(
                    MemberCheckView.BareStress(measure(top), writer),
                    Tip(place, measure(top)),
                    element.AxesAt(place).Y,
                    Ink.Orange,
                    12.5
                );
        }
        return sketch
            .Members()
            .Joints()
            .NodeNames(Ink.Grey)
            .Finish(
                writer.Say("design.stressAlt", name, MemberCheckView.Stress(peak, writer)),
                MemberCheckView.StressColumn(name, writer)
            );
    }
}

/// <summary>The rounds of a search for profiles, and where it ended.</summary>
internal sealed class SizingView : View<Sizing>
{
    protected override Notation NotationOf(Sizing value) => new(value.Utilisation.Skeleton.Model.Units, Symbols.None);

    protected override IEnumerable<Block> Show(Sizing value, Writer writer) =>
        [
            new Titled(
                writer.Say("size.title"),
                [
                    new Paragraph(
                        Line.Concat(
                            writer.Say("size.intro"),
                            " ",
                            value.Limit is { } limit
                                ? writer.Say("size.limit", writer.Value(limit, Quantity.Length))
                                : Line.Empty
                        )
                    ),
                    Table.Of(
                        writer,
                        [
                            writer.Say("size.round"),
                            writer.Say("size.why"),
                            .. value.Groups.Select(group =>
                                group.Section == Model.Default ? writer.Say("size.profile") : group.Section
                            ),
                            Line.Math($@"\eta_\max"),
                            .. value.Limit is null
                                ? (Line[])[]
                                : [writer.Column(Line.Math($@"\delta_\max"), Quantity.Length)],
                            writer.Say("size.mass"),
                        ],
                        value.Rounds.Index(),
                        round =>
                            [
                                Line.Math($"{round.Index + 1}"),
                                writer.Say($"size.{round.Item.Move}"),
                                .. value.Groups.Zip(round.Item.Sizes, (group, size) => (Line)group.Series[size].Name),
                                writer.Number(round.Item.Utilisation.Max),
                                .. value.Limit is null ? (Line[])[] : [writer.Number(round.Item.Deflection)],
                                writer.Number(round.Item.Mass),
                            ]
                    ) with
                    {
                        LabelColumns = 2 + value.Groups.Length,
                    },
                    UtilisationView.Draw(value.Utilisation, writer),
                    .. EnvelopeFigures.LeftOut(value.Utilisation.Scenarios, writer),
                    new Notice(Tone.Check, writer.Say("size.done")),
                    new Paragraph(writer.Say("design.noCode")),
                ]
            ),
        ];
}
