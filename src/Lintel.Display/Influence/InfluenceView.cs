namespace Lintel.Display.Influence;

/// <summary>Lays out an influence line: its figure, and the tables of its ordinates and areas.</summary>
internal static class InfluenceView
{
    /// <summary>The room that a unit load and its label take above the path, in pixels.</summary>
    private const double LoadHeadroom = 58;

    public static IEnumerable<Block> Show(InfluenceLine line, Writer writer)
    {
        yield return Draw(line, writer);
        if (line.Stretches.Count == 0)
            yield return new Paragraph(writer.Say("line.zero"));
        else
            yield return new SideBySide([Ordinates(line, line.KeyPoints, writer), Areas(line, writer)]);
    }

    /// <summary>A table of the ordinates at some distances.</summary>
    public static IEnumerable<Block> Ordinates(InfluenceLine line, IEnumerable<double> distances, Writer writer) =>
        [Ordinates(line, distances.Select(at => (at, line.At(at))), writer.In(line.Path.Notation))];

    public static IEnumerable<Block> LoadAt(UnitLoadAtStep step, Writer writer)
    {
        var line = step.Line;
        var figure = new LineFigure(line, writer, sketch =>
        {
            sketch.Weight(line.Path, step.Distance, $"1");

            // Room is kept wherever the load may go, so that the frames of a live figure do not shift.
            foreach (var leg in line.Path.Legs)
                sketch.Canvas.Include(sketch.At(leg.Element, leg.Element.Length / 2) + LoadHeadroom * Vec.UnitY);
        });
        var ordinate = line.At(step.Distance);
        figure.Ordinate(step.Distance, ordinate);
        figure.Reserve();

        var distance = writer.Value(step.Distance, Quantity.Length);
        var value = writer.Value(ordinate, line.Response.OrdinateQuantity);
        return [figure.Finish(writer.Say("line.loadAt", distance, line.Response.Description, value))];
    }

    public static IEnumerable<Block> Chart(InfluenceChartStep step, Writer writer) =>
        [InfluenceChart.Of(step.Line, writer, still: Draw(step.Line, writer))];

    private static Figure Draw(InfluenceLine line, Writer writer) =>
        new LineFigure(line, writer).KeyOrdinates().Finish();

    private static Table Ordinates(InfluenceLine line, IEnumerable<(double At, double Value)> points, Writer writer)
    {
        var quantity = line.Response.OrdinateQuantity;
        IEnumerable<Line> Row((double At, double Value) point) =>
            [writer.Bare(point.At, Quantity.Length), writer.Bare(point.Value, quantity)];

        var distance = writer.Column(Line.Math($"x"), Quantity.Length);
        var ordinate = writer.Column(writer.Say("line.ordinate"), quantity);
        return Table.Of(writer, [distance, ordinate], points, Row) with { LabelColumns = 0 };
    }

    /// <summary>A row for each stretch of one sign: where it starts and ends, and its area.</summary>
    private static Table Areas(InfluenceLine line, Writer writer)
    {
        var quantity = line.Response.OrdinateQuantity * Quantity.Length;
        Line Distance(double at) => writer.Bare(at, Quantity.Length);
        IEnumerable<Line> Row(LineStretch stretch) =>
            [Distance(stretch.From), Distance(stretch.To), writer.Bare(stretch.Area, quantity)];

        var from = writer.Column(writer.Say("line.from"), Quantity.Length);
        var to = writer.Column(writer.Say("line.to"), Quantity.Length);
        var area = writer.Column(writer.Say("line.area"), quantity);
        return Table.Of(writer, [from, to, area], line.Stretches, Row) with { LabelColumns = 0 };
    }
}
