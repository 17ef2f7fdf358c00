namespace Lintel.Display.Influence;

/// <summary>Draws the influence of a load anywhere on a deck.</summary>
internal static class InfluenceSurfaceView
{
    /// <summary>The height of the largest ordinate, in pixels.</summary>
    private const double PeakHeight = 64;

    public static IEnumerable<Block> InSpace(InfluenceSurfaceStep step, Writer writer) =>
        [SpaceChart.Of(step.Surface, writer, [.. Show(step.Surface, writer)])];

    /// <summary>Draws the ordinates upright on every member, and labels the greatest and the least.</summary>
    public static IEnumerable<Block> Show(InfluenceSurface surface, Writer writer)
    {
        var ordinates = surface.Ordinates;
        var quantity = surface.Response.OrdinateQuantity;
        var sketch = new Sketch(surface.Shape.Skeleton, writer).Ghost();
        var peak = Math.Abs(ordinates.Largest.Value);
        var scale = peak == 0 ? 0 : PeakHeight / peak;

        for (var member = 0; member < sketch.Elements.Count; member++)
            DrawOrdinates(sketch, ordinates, member, scale);
        sketch.MarkResponse(surface.Response);
        foreach (var extreme in new[] { ordinates.Max, ordinates.Min }.Where(extreme => extreme.Value != 0))
        {
            var tip =
                sketch.At(sketch.Skeleton.Element(extreme.Member), extreme.At) + scale * extreme.Value * Vec.UnitY;
            var side = Math.Sign(extreme.Value) * Vec.UnitY;
            sketch.Canvas.Label(writer.Bare(extreme.Value, quantity), tip, side, DiagramPainter.InkOf(extreme.Value));
        }

        var caption = writer.Column(writer.Say("line.surface", surface.Response.Description), quantity);
        return [sketch.NodeNames(Ink.Grey).Finish(caption, caption)];
    }

    /// <summary>The ordinates along one member, standing upright on it.</summary>
    private static void DrawOrdinates(Sketch sketch, Diagram ordinates, int member, double scale)
    {
        var element = sketch.Elements[member];
        Vec Tip(double at, double ordinate) => sketch.At(element, at) + scale * ordinate * Vec.UnitY;
        DiagramPainter.Area(
            sketch,
            ordinates.Curve(member),
            Tip,
            ordinates.Clean,
            element.Line.IsStraight,
            Sketch.Stations(element),
            outlineEnds: false
        );
    }
}
