namespace Lintel.Display.Sections;

/// <summary>
/// Dimensions a section below and to the left: between its straight edges if they are few, and overall.
/// </summary>
internal static class SectionDimensions
{
    private const int MostTicks = 6;

    /// <summary>An edge that is shorter than this share of the section's size is a step of a curve.</summary>
    private const double ShortestEdge = 1.0 / 40;

    // Pixels from the section to a dimension line. Numbers beside it need more room than those beneath it.
    private const double NearOffset = 26;
    private const double FarOffsetBelow = 54;
    private const double FarOffsetLeft = 68;

    /// <summary>Draws the section's widths below it and its heights to its left.</summary>
    public static void Draw(SectionSketch sketch, SectionGeometry geometry, Writer writer)
    {
        Vec OnBottom(double x) => new(sketch.At(new Vec(x, 0)).X, sketch.Body.Bottom);
        Vec OnLeft(double y) => new(sketch.Body.Left, sketch.At(new Vec(0, y)).Y);
        DrawAlongSide(
            sketch.Canvas,
            TickCoordinates(geometry, axis: 0),
            new Side(OnBottom, -Vec.UnitY, FarOffsetBelow),
            writer
        );
        DrawAlongSide(
            sketch.Canvas,
            TickCoordinates(geometry, axis: 1),
            new Side(OnLeft, -Vec.UnitX, FarOffsetLeft),
            writer
        );
    }

    /// <summary>
    /// Draws the dimensions on one side of the section: one between each two neighbouring ticks if those are few, and
    /// the overall size beyond them.
    /// </summary>
    /// <param name="ticks">The coordinates to measure between, in increasing order.</param>
    private static void DrawAlongSide(Canvas canvas, List<double> ticks, Side side, Writer writer)
    {
        void Dimension(double from, double to, double pixelsOut)
        {
            var shift = pixelsOut * side.Outwards;
            canvas.Dimension(
                side.PointAt(from) + shift,
                side.PointAt(to) + shift,
                writer.Number(to - from),
                side.Outwards
            );
        }

        var showsEachStep = ticks.Count is > 2 and <= MostTicks;
        if (showsEachStep)
        {
            foreach (var (from, to) in ticks.Zip(ticks.Skip(1)))
                Dimension(from, to, NearOffset);
        }
        Dimension(ticks[0], ticks[^1], showsEachStep ? side.FarOffset : NearOffset);
    }

    /// <summary>
    /// The x (axis 0) or y (axis 1) of the section's ends, its straight edges and the ends of its holes, in increasing
    /// order.
    /// </summary>
    private static List<double> TickCoordinates(SectionGeometry geometry, int axis)
    {
        List<double> ticks = [geometry.Bounds.Low[axis], geometry.Bounds.High[axis]];
        foreach (var (from, to) in geometry.Regions.SelectMany(region => region.Edges))
        {
            var isSquareToAxis = Math.Abs(to[axis] - from[axis]) < geometry.Snap;
            var isLongEnough = (to - from).Length > ShortestEdge * geometry.Size;
            if (isSquareToAxis && isLongEnough)
                ticks.Add(from[axis]);
        }
        foreach (var hole in geometry.Regions.SelectMany(region => region.Holes))
            ticks.AddRange(hole.Min(point => point[axis]), hole.Max(point => point[axis]));
        ticks.Sort();
        bool IsApartFromPrevious(double tick, int i) => i == 0 || tick - ticks[i - 1] > geometry.Snap;
        return [.. ticks.Where(IsApartFromPrevious)];
    }

    /// <summary>A side of the section's bounding box, along which dimensions are set.</summary>
    /// <param name="PointAt">The point of that side, in pixels, at a coordinate along it.</param>
    /// <param name="FarOffset">
    /// The pixels from that side to the overall dimension, where smaller ones lie between.
    /// </param>
    private sealed record Side(Func<double, Vec> PointAt, Vec Outwards, double FarOffset);
}
