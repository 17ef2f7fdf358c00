namespace Lintel.Display.Sections;

/// <summary>A section as a dimensioned drawing.</summary>
internal sealed class CrossSectionView : View<CrossSection>
{
    private const int MostNumbered = 12;

    /// <param name="numbered">Whether to outline and number the parts, for the tables that list them.</param>
    public static Figure Draw(CrossSection section, Writer writer, bool numbered)
    {
        var (sketch, layout) = (new SectionSketch(section, writer), section.Layout);
        sketch.Material();
        var pieces = layout
            .Pieces.Where(piece => piece.Kind != PartRole.Overlap)
            .DistinctBy(piece => piece.Part)
            .ToList();
        if (numbered && pieces.Count is > 1 and <= MostNumbered)
            foreach (var piece in pieces)
            {
                foreach (var region in piece.Regions)
                    sketch.Outline(region.Rings[0], new Pen(Ink.Grey, 0.7));
                sketch.Canvas.Label(
                    $@"\mathbf{Tex.Of($"{piece.Part + 1}")}",
                    sketch.At(Inside(piece, layout)),
                    default,
                    Ink.Blue
                );
            }
        sketch.Dimensions();
        sketch.CentroidalAxes();
        sketch.Centroid();
        if (numbered && sketch.Frame.Nearest(sketch.At(default)) == sketch.At(default) && sketch.At(default).Length > 1)
            sketch.Dot(default, $"O", sketch.At(default), Ink.Grey);
        if (layout.IsComposite)
            foreach (var region in layout.Regions.DistinctBy(region => region.Ratio))
                Callout(sketch, sketch.At(InteriorOf(region)), $"n = {writer.Number(region.Ratio)}");
        var caption = writer.Caption(
            section.Title is { } title ? $"{title}." : writer.Say("section.caption"),
            Quantity.Length
        );
        return sketch.Finish(
            writer.Say("section.figure", writer.Length(section.Width), writer.Length(section.Height)),
            caption
        );
    }

    protected override Notation NotationOf(CrossSection value) => value.Notation();

    protected override IEnumerable<Block> Show(CrossSection value, Writer writer) =>
        [Draw(value, writer, numbered: false)];

    private static void Callout(SectionSketch sketch, Vec point, Tex text)
    {
        var end = new Vec(sketch.Body.Right + 14, point.Y + (point.Y < -1 ? -16 : 16));
        sketch.Canvas.Circle(null, new Fill(Ink.Black), point, 1.3);
        sketch.Canvas.Line(new Pen(Ink.Black, 0.6), point, end);
        sketch.Canvas.Label(text, end, Vec.UnitX, size: Canvas.SmallText);
    }

    private static Vec InteriorOf(Region region) =>
        Overlay.Point(Overlay.Polygon(region.Rings).InteriorPoint.Coordinate);

    /// <summary>A point of a piece that no hole covers.</summary>
    private static Vec Inside(SignedPart piece, Layout layout)
    {
        var overlay = new Overlay(layout.Snap);
        var holes = layout
            .Pieces.Where(other =>
                other.Kind == PartRole.Hole && other.Part > piece.Part && piece.Kind == PartRole.Solid
            )
            .SelectMany(other => other.Regions);
        var left = holes.Aggregate<Region, NetTopologySuite.Geometries.Geometry>(
            Overlay.Polygon(piece.Regions[0].Rings),
            (area, hole) => overlay.Minus(area, Overlay.Polygon(hole.Rings))
        );
        return left.IsEmpty ? piece.Moments.Centroid : Overlay.Point(left.InteriorPoint.Coordinate);
    }
}

/// <summary>The whole report on a section file.</summary>
internal sealed class SectionFileView : View<SectionFile>
{
    protected override IEnumerable<Block> Show(SectionFile value, Writer writer) =>
        [
            .. new object?[] { value.Section.Properties(), value.Section.Kern(), value.Stress }
                .OfType<object>()
                .SelectMany(result => writer.Show(result)),
            .. writer.WorkingOrWarning(() => value.Section.Torsion()),
        ];
}
