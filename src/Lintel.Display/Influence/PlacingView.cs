namespace Lintel.Display.Influence;

/// <summary>Lays out the worst placings of some traffic, each drawn over the influence line with its sum.</summary>
internal static class PlacingView
{
    public static IEnumerable<Block> Worst(WorstPlacing worst, Writer writer)
    {
        var greatest = new Titled(writer.Say("traffic.greatest"), [.. Show(worst.Greatest, writer)]);
        var least = new Titled(writer.Say("traffic.least"), [.. Show(worst.Least, writer)]);
        return [new Titled(writer.Say("traffic.title", worst.Line.Response.Description), [greatest, least])];
    }

    /// <summary>
    /// Draws the traffic in its worst place and adds up its effect, or says that the effect never has the sign sought.
    /// </summary>
    public static IEnumerable<Block> Show(Placing placing, Writer writer)
    {
        var total = placing.Total;
        if (total.Value == 0 && placing.Permanent == 0)
        {
            yield return new Paragraph(
                writer.Say(placing.Sign > 0 ? "traffic.neverPositive" : "traffic.neverNegative")
            );
            yield break;
        }

        yield return Draw(placing, writer);
        if (placing.Axles.Count > 0)
        {
            var places = placing.Axles.Select(axle => writer.Value(axle.At, Quantity.Length));
            yield return new Paragraph(writer.Say("traffic.axlesAt", places));
        }
        yield return new Equations($"{Formula(placing)} = {writer.Print(total.Definition)} = {writer.Value(total)}");
    }

    /// <summary>S₀ + Σ P η + w A, with only the terms that this placing has.</summary>
    private static Tex Formula(Placing placing) =>
        Tex.Sum(
            placing.Permanent != 0 ? Tex.Raw("S_0") : Tex.Empty,
            placing.Axles.Count > 0 ? Tex.Raw(@"\sum P\,\eta") : Tex.Empty,
            placing.Lane > 0 ? Tex.Raw(@"w\,A") : Tex.Empty
        );

    /// <summary>
    /// The traffic on the structure, over the influence line with each axle's ordinate or, with no axles, its key ones.
    /// </summary>
    private static Figure Draw(Placing placing, Writer writer)
    {
        var figure = new LineFigure(placing.Line, writer, sketch => DrawTraffic(sketch, placing, writer));
        foreach (var axle in placing.Axles)
            figure.Ordinate(axle.At, axle.Ordinate);
        if (placing.Axles.Count == 0)
            figure.KeyOrdinates();
        return figure.Finish();
    }

    /// <summary>Draws the uniform lane load on each stretch that it covers, and the axles above it.</summary>
    private static void DrawTraffic(Sketch sketch, Placing placing, Writer writer)
    {
        var path = placing.Line.Path;
        foreach (var (index, stretch) in placing.Covered.Index())
        {
            // Axles need the room, so with them only the first stretch is labelled.
            var isLabelled = index == 0 || placing.Axles.Count == 0;
            sketch.Lane(path, stretch, isLabelled ? writer.Value(placing.Lane, Quantity.LineLoad) : Tex.Empty);
        }
        var lift = placing.Lane > 0 ? InfluencePainter.LaneHeight : 0;
        foreach (var axle in placing.Axles)
            sketch.Weight(path, axle.At, writer.Value(axle.Load, Quantity.Force), lift);
    }
}
