namespace Lintel.Display.Sections;

/// <summary>
/// Dimensions a section below and to the left: between its straight edges if they are few, and overall.
/// </summary>
internal static class SectionDimensions
{
    private const int MostChained = 6;

    /// <summary>An edge that is shorter than this share of the section's size is a step of a curve.</summary>
    private const double ShortestEdge = 1.0 / 40;

    // Pixels from the section. Figures beside it need more room than those beneath it.
    private const double FirstRow = 26;
    private const double SecondRowBelow = 54;
    private const double SecondRowLeft = 68;

    public static void Draw(SectionSketch sketch, SectionGeometry geometry, Writer writer)
    {
        Vec OnBottom(double x) => new(sketch.At(new Vec(x, 0)).X, sketch.Body.Bottom);
        Vec OnLeft(double y) => new(sketch.Body.Left, sketch.At(new Vec(0, y)).Y);
        DrawRows(sketch.Canvas, Stops(geometry, axis: 0), new Side(OnBottom, -Vec.UnitY, SecondRowBelow), writer);
        DrawRows(sketch.Canvas, Stops(geometry, axis: 1), new Side(OnLeft, -Vec.UnitX, SecondRowLeft), writer);
    }

    private static void DrawRows(Canvas canvas, List<double> stops, Side side, Writer writer)
    {
        void Dimension(double from, double to, double row)
        {
            var shift = row * side.Outwards;
            canvas.Dimension(side.Place(from) + shift, side.Place(to) + shift, writer.Number(to - from), side.Outwards);
        }

        var isChained = stops.Count is > 2 and <= MostChained;
        if (isChained)
        {
            foreach (var (from, to) in stops.Zip(stops.Skip(1)))
                Dimension(from, to, FirstRow);
        }
        Dimension(stops[0], stops[^1], isChained ? side.SecondRow : FirstRow);
    }

    /// <summary>The places along an axis of the section's ends, its straight edges and the ends of its holes.</summary>
    private static List<double> Stops(SectionGeometry geometry, int axis)
    {
        List<double> stops = [geometry.Bounds.Low[axis], geometry.Bounds.High[axis]];
        foreach (var (from, to) in geometry.Regions.SelectMany(region => region.Edges))
        {
            var isSquareToAxis = Math.Abs(to[axis] - from[axis]) < geometry.Snap;
            if (isSquareToAxis && (to - from).Length > ShortestEdge * geometry.Size)
                stops.Add(from[axis]);
        }
        foreach (var hole in geometry.Regions.SelectMany(region => region.Holes))
            stops.AddRange(hole.Min(point => point[axis]), hole.Max(point => point[axis]));
        stops.Sort();
        return [.. stops.Where((stop, i) => i == 0 || stop - stops[i - 1] > geometry.Snap)];
    }

    /// <summary>A side of the section's bounding box, along which dimensions are set.</summary>
    /// <param name="Place">The point of that side, in pixels, at a coordinate along it.</param>
    private sealed record Side(Func<double, Vec> Place, Vec Outwards, double SecondRow);
}
