using static Lintel.Display.Sections.SectionWriting;

namespace Lintel.Display.Sections;

/// <summary>Lays out the working of Saint-Venant torsion.</summary>
internal static class TorsionView
{
    /// <summary>The slope of a finite-element function is good to about this many figures.</summary>
    private const int SlopeDigits = 3;

    /// <summary>The bounds on J need this many figures to be told apart.</summary>
    private const int BoundDigits = 6;

    private const int MostRounds = 4;
    private const int MostRingedCorners = 40;

    // In pixels.
    private const double SectionSize = 280;
    private const double RingRadius = 5;

    public static IEnumerable<Block> StressFunction(PrandtlFunctionStep step, Writer writer)
    {
        var alongX = Tex.Raw(@"\tau_x = G\theta\,\frac{\partial \phi}{\partial y}");
        var alongY = Tex.Raw(@"\tau_y = -G\theta\,\frac{\partial \phi}{\partial x}");
        yield return writer.Sentence("section.prandtl.why");
        yield return new Equations(Spaced(alongX, alongY, Tex.Raw(@"\nabla^2 \phi = -2")));
        if (step.Section.Geometry.IsComposite)
            yield return writer.Sentence("section.prandtl.materials");
        yield return Draw(step.Torsion, writer);
    }

    public static IEnumerable<Block> Constant(TorsionConstantStep step, Writer writer)
    {
        var twiceVolume = writer.NumbersAndValue(step.Torsion.TorsionConstant.Definition);
        yield return writer.Sentence("section.torsion.volume");
        yield return new Equations($@"J = \frac{{T}}{{G\theta}} = 2 \int \phi \, dA = {twiceVolume}");
        yield return writer.Sentence("section.torsion.polar", writer.Value(step.PolarMoment));
    }

    /// <summary>
    /// The greatest shear stress, from the steepest slope of Prandtl's function, with a warning of any sharp re-entrant
    /// corner, where the elastic stress has no limit.
    /// </summary>
    public static IEnumerable<Block> Peak(TorsionPeakStep step, Writer writer)
    {
        var torsion = step.Torsion;
        // A slope on a mesh is less accurate than J, so it is given to fewer digits.
        var roughOptions = writer.Options with { Digits = Math.Min(SlopeDigits, writer.Options.Digits) };
        var rough = writer with { Options = roughOptions };
        var formula = Tex.Raw(@"\tau_{\max} = \frac{|T|}{J}\,|\nabla \phi|_{\max}");
        Tex numbers = $@"{writer.Print(torsion.StressPerSlope)} \cdot {rough.Print(torsion.SteepestSlope)}";

        yield return writer.Sentence("section.torsion.slope", writer.Value(torsion.T, Quantity.Moment));
        yield return new Equations($"{formula} = {numbers} = {rough.Value(torsion.GreatestStress)}");
        if (torsion.Field.Corners.Count > 0)
            yield return new Notice(
                Tone.Warning,
                writer.Say("section.torsion.corners", rough.Length(torsion.Field.Clearance))
            );
    }

    /// <summary>
    /// The lower and upper bounds on J as the mesh is refined, and the error that is left on the finest.
    /// </summary>
    public static IEnumerable<Block> Bounds(TorsionBoundsStep step, Writer writer)
    {
        // The error is rounded up, to thousandths of a per cent.
        var percent = Math.Max(1, Math.Ceiling(100_000 * step.Rounds[^1].Error)) / 1000;
        yield return writer.Sentence("section.torsion.bounds");
        yield return RoundTable(step.Rounds, writer);
        yield return new Notice(Tone.Check, writer.Say("section.torsion.holds", percent));
    }

    /// <summary>
    /// The contours of Prandtl's function, with the point of greatest stress and a ring on sharp re-entrant corners.
    /// </summary>
    public static Figure Draw(Torsion torsion, Writer writer)
    {
        var sketch = new SectionSketch(torsion.Section, writer, SectionSize);
        var geometry = torsion.Section.Geometry;
        var field = torsion.Field;
        sketch.Shade(geometry.Regions, new Fill(Ink.Grey, 0.08));
        foreach (var line in Contours.Of(field.Solution, sketch.Scale * geometry.Size, sketch.Scale * field.Clearance))
            sketch.Canvas.Add(new Shape(line, new Pen(Ink.Blue, 0.9)));
        sketch.Material(filled: false);
        foreach (var corner in field.Corners.Take(MostRingedCorners))
            sketch.Canvas.Circle(new Pen(Ink.Orange), null, sketch.At(corner), RingRadius);
        sketch.Dot(field.PeakAt, $@"\tau_{{\max}}", sketch.At(field.PeakAt), Ink.Red);
        sketch.Canvas.Include(new Vec(0, sketch.Frame.Top));
        sketch.Canvas.Include(new Vec(0, sketch.Frame.Bottom));
        return sketch.Finish(writer.Say("section.prandtl.figure"));
    }

    /// <summary>
    /// The table of the bounds on J for a few rounds of mesh refinement, evenly spaced and ending with the finest.
    /// </summary>
    private static Table RoundTable(IReadOnlyList<TorsionRound> rounds, Writer writer)
    {
        var fineOptions = writer.Options with { Digits = Math.Max(BoundDigits, writer.Options.Digits), Exact = false };
        var fine = writer with { Options = fineOptions };
        Line[] header =
        [
            writer.Say("section.triangles"),
            writer.Column(writer.Say("section.lowerBound"), Quantity.Inertia),
            writer.Column(writer.Say("section.upperBound"), Quantity.Inertia),
        ];
        IEnumerable<Line> Cells(TorsionRound round) =>
            [writer.Say("section.partNumber", round.Elements), fine.Number(round.Lower), fine.Number(round.Upper)];

        var spacing = (int)Math.Ceiling((double)rounds.Count / MostRounds);
        var listed = rounds.Where((_, index) => (rounds.Count - 1 - index) % spacing == 0);
        return Table.Of(writer, header, listed, Cells) with { LabelColumns = 0 };
    }
}
