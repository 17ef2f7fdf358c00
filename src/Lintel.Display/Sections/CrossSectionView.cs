namespace Lintel.Display.Sections;

/// <summary>Draws a section with its dimensions.</summary>
internal static class CrossSectionView
{
    private const int MostNumbered = 12;

    // Where a callout ends, in pixels: beyond the section's right edge, and above or below its point.
    private const double CalloutGap = 14;
    private const double CalloutRise = 16;

    public static IEnumerable<Block> Show(CrossSection section, Writer writer) =>
        [Draw(section, writer, withParts: false)];

    /// <summary>The drawing with the parts numbered and the origin marked, for the tables that list them.</summary>
    public static Figure DrawWithParts(CrossSection section, Writer writer) => Draw(section, writer, withParts: true);

    /// <summary>
    /// The dimensioned section with its centroidal axes, and each material's modular ratio n if it has several.
    /// </summary>
    /// <param name="withParts">Whether to number the parts and mark the origin, as a table of parts needs.</param>
    private static Figure Draw(CrossSection section, Writer writer, bool withParts)
    {
        var sketch = new SectionSketch(section, writer);
        sketch.Material();
        if (withParts)
            NumberParts(sketch, section.Geometry);
        SectionDimensions.Draw(sketch, section.Geometry, writer);
        sketch.CentroidalAxes();
        sketch.Centroid();
        if (withParts)
            MarkOrigin(sketch);
        if (section.Geometry.IsComposite)
        {
            foreach (var region in section.Geometry.Regions.DistinctBy(region => region.Ratio))
                Callout(sketch, sketch.At(region.InteriorPoint()), $"n = {writer.Number(region.Ratio)}");
        }

        var description = writer.Say("section.figure", writer.Length(section.Width), writer.Length(section.Height));
        var name = section.Title is { } title ? $"{title}." : writer.Say("section.caption");
        return sketch.Finish(description, writer.Caption(name, Quantity.Length));
    }

    /// <summary>
    /// Outlines and numbers the parts that the section was built from, unless there is only one or too many.
    /// </summary>
    private static void NumberParts(SectionSketch sketch, SectionGeometry geometry)
    {
        var parts = geometry
            .SignedParts.Where(part => part.Role != PartRole.Overlap)
            .DistinctBy(part => part.Index)
            .ToList();
        if (parts.Count is <= 1 or > MostNumbered)
            return;
        foreach (var part in parts)
        {
            foreach (var region in part.Regions)
                sketch.Outline(region.Outline, new Pen(Ink.Grey, 0.7));
            Tex number = $"{part.Index + 1}";
            sketch.Canvas.Label($@"\mathbf{number}", sketch.At(geometry.PointWithin(part)), default, Ink.Blue);
        }
    }

    /// <summary>
    /// Marks the origin of the section's coordinates, unless it is out of the figure or on the centroid.
    /// </summary>
    private static void MarkOrigin(SectionSketch sketch)
    {
        var origin = default(Vec);
        var fromCentroid = sketch.At(origin);
        if (sketch.Shows(origin) && fromCentroid.Length > 1)
            sketch.Dot(origin, $"O", fromCentroid, Ink.Grey);
    }

    /// <summary>
    /// Writes a text to the right of the section, with a line to a point of it that is given in pixels.
    /// </summary>
    private static void Callout(SectionSketch sketch, Vec point, Tex text)
    {
        var isBelowCentroid = point.Y < -1;
        var end = new Vec(sketch.Body.Right + CalloutGap, point.Y + (isBelowCentroid ? -CalloutRise : CalloutRise));
        sketch.Canvas.Circle(null, new Fill(Ink.Black), point, 1.3);
        sketch.Canvas.Line(new Pen(Ink.Black, 0.6), point, end);
        sketch.Canvas.Label(text, end, Vec.UnitX, size: Canvas.SmallText);
    }
}
