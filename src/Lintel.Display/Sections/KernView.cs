using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>Lays out the working of a kern, and that from any neutral axis to its load point.</summary>
internal static class KernView
{
    // The section's size in each figure, in pixels.
    private const double HullSize = 200;
    private const double KernSize = 290;
    private const double LoadPointSize = 220;

    /// <summary>
    /// The section in its convex hull, with a number on each side for which the working finds a vertex of the kern.
    /// </summary>
    public static IEnumerable<Block> Hull(KernHullStep step, Writer writer)
    {
        var sketch = new SectionSketch(step.Section, writer, HullSize);
        sketch.Hull();
        sketch.Material();
        foreach (var (index, vertex) in step.Kern.Worked.Index())
            NumberSide(sketch, vertex, index + 1);
        sketch.Centroid();
        return [writer.Sentence("section.hull.why"), sketch.Finish(writer.Say("section.hull.figure"))];
    }

    /// <summary>
    /// The working of the kern: its first vertex in full, then a table of the vertices, the figure and the area.
    /// </summary>
    public static IEnumerable<Block> Vertices(KernVerticesStep step, Writer writer)
    {
        var kern = step.Kern;
        var constants = step.Section.Constants;
        yield return writer.Sentence("section.kern.data", writer.Point(constants.Centroid.Value));
        yield return writer.Constants(constants);
        yield return writer.Sentence("section.kern.why");
        yield return Eccentricities(kern.Worked[0], writer);
        if (kern.IsCurved)
            yield return writer.Sentence("section.kern.curved");
        yield return VertexTable(kern.Worked, writer);
        yield return KernFigure(kern, writer);
        yield return writer.Sentence("section.kern.area", writer.Value(kern.Area, Quantity.Area));
    }

    /// <summary>The check that a compression P at the kern's first vertex just causes no tension.</summary>
    public static IEnumerable<Block> Check(KernCheckStep step, Writer writer)
    {
        Tex greatest = $@"\sigma_{{\max}} = {writer.Bare(step.Greatest)}";
        Tex least = $@"\sigma_{{\min}} = {writer.Bare(step.Least)}\,\frac{{P}}{{A}}";
        yield return writer.Sentence("section.kern.check");
        yield return new Equations(Spaced(greatest, least));
        yield return writer.Verdict(step.Holds, "section.kern.holds");
    }

    /// <summary>
    /// The section with its kern. Each side of the convex hull is numbered, and so is the kern's vertex at which a load
    /// makes that side the neutral axis.
    /// </summary>
    public static Figure KernFigure(Kern kern, Writer writer)
    {
        var sketch = new SectionSketch(kern.Section, writer, KernSize);
        sketch.Hull();
        sketch.Material();
        sketch.Kern(kern.Outline, new Fill(Ink.Green, 0.25));
        foreach (var (index, vertex) in kern.Worked.Index())
        {
            NumberSide(sketch, vertex, index + 1);
            var outwards = new Vec(vertex.Ex.Value, vertex.Ey.Value);
            sketch.Dot(vertex.Point.Value, $"K_{index + 1}", outwards, Ink.Green);
        }
        sketch.Centroid();
        return sketch.Finish(writer.Say(kern.IsCurved ? "section.kern.tangents" : "section.kern.figure"));
    }

    /// <summary>The working of the point at which an axial force makes a given line the neutral axis.</summary>
    public static IEnumerable<Block> LoadPoint(LoadPoint point, Writer writer)
    {
        var centroid = writer.Point(point.Section.Constants.Centroid.Value);
        Tex a = $"a = {writer.Bare(point.A)}";
        Tex b = $"b = {writer.Bare(point.B)}";
        var line = Spaced(Tex.Raw("1 + a x' + b y' = 0"), a, b);
        Block[] working =
        [
            writer.Sentence("section.loadPoint.why", writer.Point(point.First), writer.Point(point.Second), centroid),
            new Equations(line),
            Eccentricities(point, writer),
            writer.Sentence("section.loadPoint.result", writer.Point(point.Point.Value)),
            LoadPointFigure(point, writer),
        ];
        return [new Titled(writer.Heading("section.loadPoint", point.Section), working)];
    }

    private static Equations Eccentricities(LoadPoint point, Writer writer) =>
        new(writer.Worked(point.Ex), writer.Worked(point.Ey));

    /// <summary>
    /// A row for each side of the convex hull, 1 + a x′ + b y′ = 0, with the kern's vertex that it gives: from the
    /// centroid (ex, ey), and in the section's coordinates (x, y).
    /// </summary>
    private static Table VertexTable(IReadOnlyList<LoadPoint> vertices, Writer writer)
    {
        Line[] header =
        [
            writer.Say("section.side"),
            writer.LengthColumn($"a", -1),
            writer.LengthColumn($"b", -1),
            writer.LengthColumn($"e_x"),
            writer.LengthColumn($"e_y"),
            writer.LengthColumn($"x"),
            writer.LengthColumn($"y"),
        ];
        IEnumerable<Line> Cells(int row)
        {
            var vertex = vertices[row];
            Term[] terms = [vertex.A, vertex.B, vertex.Ex, vertex.Ey, vertex.Point.X, vertex.Point.Y];
            return writer.LabelledRow(writer.Number(row + 1), terms);
        }

        return Table.Of(writer, header, Enumerable.Range(0, vertices.Count), Cells);
    }

    /// <summary>Writes a kern vertex's number beside the side of the hull that is its neutral axis.</summary>
    private static void NumberSide(SectionSketch sketch, LoadPoint vertex, int number)
    {
        var middle = sketch.At((vertex.First + vertex.Second) / 2);
        // The plane is the stress over its value at the centroid: 1 there and 0 on this side, so it falls outwards.
        var outwards = -vertex.Plane.Slope;
        sketch.Canvas.Label($"{number}", middle, outwards, Ink.Orange);
    }

    /// <summary>The section with a force at the load point, and the neutral axis that it causes.</summary>
    private static Figure LoadPointFigure(LoadPoint point, Writer writer)
    {
        var sketch = new SectionSketch(
            point.Section,
            writer,
            LoadPointSize,
            point.Point.Value,
            point.First,
            point.Second
        );
        sketch.Material();
        sketch.Force(point.Point.Value, pulls: false, $"N");
        sketch.Centroid();
        sketch.NeutralAxis(point.Plane);
        return sketch.Finish(writer.Say("section.loadPoint.figure"));
    }
}
