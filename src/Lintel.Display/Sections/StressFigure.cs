namespace Lintel.Display.Sections;

/// <summary>Draws a normal stress on its section: the zones, the load and the neutral axis.</summary>
internal static class StressFigure
{
    private const int MostForces = 12;

    /// <summary>A force that is more than this many times the section's size away is not drawn.</summary>
    private const double FarthestForce = 4;

    // In pixels.
    private const double SectionSize = 220;
    private const double CoupleLength = 52;
    private const double CentroidClearance = 6;

    /// <summary>The room that is always kept round the zones, for the labels of a load on the section's edge.</summary>
    private static readonly Vec LabelRoom = new(34, 20);

    public static Fill Compression { get; } = new(Ink.Red, 0.3);

    public static Fill Tension { get; } = new(Ink.Blue, 0.12);

    /// <summary>The line that carries a point of the section across to its diagram.</summary>
    public static Pen Projection { get; } = new(Ink.Grey, 0.9, Dash.Dotted);

    /// <summary>The section with its zones, load and neutral axis, and the stress diagram beside it.</summary>
    public static Figure Diagram(SectionStress stress, Writer writer)
    {
        var sketch = SketchUnderLoad(stress, kern: null, writer);
        if (stress.Max != 0 || stress.Min != 0)
            new StressProfile(sketch, stress, writer).Draw();
        var caption = writer.Say(stress is NoTensionStress ? "section.contact.figure" : "section.stress.figure");
        return sketch.Finish(Description(stress, writer), writer.Caption(caption, Quantity.Stress));
    }

    /// <summary>
    /// The section with its zones, load, neutral axis and kern, in a frame that stays still as the load moves.
    /// </summary>
    public static Figure Zones(StressZonesStep step, Writer writer)
    {
        var stress = step.Stress;
        var sketch = SketchUnderLoad(stress, step.KernOutline, writer);
        sketch.Canvas.Include(new Vec(sketch.Frame.Left, sketch.Frame.Bottom) - LabelRoom);
        sketch.Canvas.Include(new Vec(sketch.Frame.Right, sketch.Frame.Top) + LabelRoom);
        Tex least = $@"\sigma_{{\min}} = {writer.Stress(stress.Min)}";
        Tex greatest = $@"\sigma_{{\max}} = {writer.Stress(stress.Max)}";
        return sketch.Finish(Description(stress, writer), writer.Say("section.zones", least, greatest));
    }

    private static Line Description(SectionStress stress, Writer writer) =>
        writer.Say("section.stress.alt", writer.Stress(stress.Min), writer.Stress(stress.Max));

    /// <summary>The section with its compressed and stretched zones, its neutral axis, its load and any kern.</summary>
    private static SectionSketch SketchUnderLoad(SectionStress stress, Vec[]? kern, Writer writer)
    {
        var forces = ForcesToDraw(stress);
        var sketch = new SectionSketch(stress.Section, writer, SectionSize, forces.Select(force => force.At));
        if (stress.Min < 0)
            sketch.Shade(stress.Compressed, Compression);
        if (stress.Max > 0)
            sketch.Shade(stress.Stretched, Tension);
        sketch.Material(filled: false);
        sketch.NeutralAxis(stress.Plane);
        if (kern is not null)
            sketch.Kern(kern);
        foreach (var force in forces)
            sketch.Force(force.At, force.Pulls, force.Name);
        if (stress is ElasticStress)
            DrawResultantAndCouples(sketch, stress);

        // The sketch's origin is the centroid, whose mark is left out if a force would cover it.
        if (forces.TrueForAll(force => sketch.At(force.At).Length > CentroidClearance))
            sketch.Centroid();
        return sketch;
    }

    /// <summary>
    /// The given forces that are near enough to the section to draw or, for a material that takes no tension, their
    /// resultant alone.
    /// </summary>
    private static List<ForceMark> ForcesToDraw(SectionStress stress)
    {
        if (stress is NoTensionStress && stress.Resultant is { } point)
            return [new ForceMark(point, Pulls: false, $"N")];

        var forces = stress.Load.Forces;
        var marks = new List<ForceMark>();
        foreach (var (index, force) in forces.Index())
        {
            var name = forces.Count == 1 ? Tex.Raw("N") : $"N_{index + 1}";
            var distance = (force.At - stress.Geometry.Moments.Centroid).Length;
            if (distance < FarthestForce * stress.Geometry.Size && marks.Count < MostForces)
                marks.Add(new ForceMark(force.At, force.N > 0, name));
        }
        return marks;
    }

    private static void DrawResultantAndCouples(SectionSketch sketch, SectionStress stress)
    {
        if (stress.Load.Forces.Count > 1 && stress.Resultant is { } resultant && sketch.Shows(resultant))
            sketch.Dot(resultant, $@"\Sigma N", new Vec(1, 1));

        // As vectors on the face that is seen, a positive Mx points along -x and a positive My along -y.
        DrawCouple(sketch.Canvas, stress.Load.Mx, -Vec.UnitX, $"M_x");
        DrawCouple(sketch.Canvas, stress.Load.My, -Vec.UnitY, $"M_y");
    }

    /// <summary>Draws a couple as a double-headed arrow from the centroid.</summary>
    /// <param name="positive">The way that the arrow points for a positive couple.</param>
    private static void DrawCouple(Canvas canvas, double couple, Vec positive, Tex name)
    {
        if (couple == 0)
            return;
        var tip = CoupleLength * Math.Sign(couple) * positive;
        canvas.Arrow(new Pen(Ink.Black, 1.4), default, tip, heads: 2);
        canvas.Label(name, [(tip, tip.Left), (tip, -tip.Left), (tip, tip)]);
    }

    private sealed record ForceMark(Vec At, bool Pulls, Tex Name);
}
