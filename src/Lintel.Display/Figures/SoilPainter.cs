namespace Lintel.Display.Figures;

/// <summary>Draws foundations, and the pressure of the soil.</summary>
internal static class SoilPainter
{
    private const int PressureCurveSteps = 96;

    // Sizes in pixels.
    private const double Spacing = 17;
    private const double Depth = 15;
    private const double SpringWidth = 0.7;
    private const double LeastHalfGround = 6;
    private const double PressureGap = 3;
    private const double LargestPressure = 34;
    private const double ShortestArrow = 5;

    /// <summary>How far the soil at a node counts as leaning under its own member, for each unit down.</summary>
    private const double Lean = 0.4;

    private static readonly Pen PressurePen = new(Ink.Green, 0.9);

    /// <summary>The corners of one spring, in pixels below its top and to one side.</summary>
    private static readonly (double Below, double Aside)[] Coil =
    [
        (0, 0),
        (3.5, 0),
        (4.5, 2.6),
        (6.5, -2.6),
        (8.5, 2.6),
        (10.5, -2.6),
        (11.5, 0),
        (Depth, 0),
    ];

    /// <summary>A bed of springs on the ground beneath each member that has a foundation.</summary>
    public static void Foundations(this Sketch sketch, Ink ink)
    {
        foreach (var element in sketch.Elements.Where(element => element.OnSoil))
            Bed(sketch, element, new Pen(ink, SpringWidth));
    }

    /// <summary>The soil's pressure on a member, as arrows to scale, with its largest value.</summary>
    public static void Pressure(this Sketch sketch, Element element, Diagram pressure)
    {
        var peak = pressure.Largest;
        if (peak.Value == 0)
            return;
        var up = element.Axes.Y;
        // An arrow stands on the side that the soil pushes from, with its head just short of the member.
        Vec Head(double at) => sketch.At(element, at) - PressureGap * Math.Sign(pressure.At(at)) * up;
        Vec Tail(double at) => Head(at) - LargestPressure * pressure.At(at) / Math.Abs(peak.Value) * up;

        sketch.Canvas.Line(PressurePen, Sketch.Stations(element, PressureCurveSteps).Select(Tail));
        const int fewestGaps = 2;
        var gaps = (int)Math.Max(fewestGaps, element.Length * sketch.Scale / Spacing);
        foreach (var at in Sketch.Stations(element, gaps))
        {
            if ((Tail(at) - Head(at)).Length > ShortestArrow)
                sketch.Canvas.Arrow(PressurePen, Tail(at), Head(at));
        }
        var value = sketch.Writer.Value(Math.Abs(peak.Value), Quantity.LineLoad);
        sketch.Canvas.Label(value, Tail(peak.At), -Math.Sign(peak.Value) * up, Ink.Green);
    }

    /// <summary>Draws a row of springs on a line of ground, beneath one member.</summary>
    private static void Bed(Sketch sketch, Element element, Pen pen)
    {
        var from = sketch.At(element.Start);
        var to = sketch.At(element.End);
        var length = (to - from).Length;
        var isUpsideDown = element.Axes.Y.Y < -Tolerance.Negligible;
        var down = isUpsideDown ? element.Axes.Y : -element.Axes.Y;

        var springs = Math.Max(1, (int)Math.Round(length / Spacing));
        for (var i = 0; i < springs; i++)
        {
            var top = from + (i + 0.5) / springs * (to - from);
            sketch.Canvas.Line(pen, Coil.Select(corner => top + corner.Below * down + corner.Aside * down.Left));
        }
        sketch.Canvas.Ground(pen, (from + to) / 2 + Depth * down, down, Math.Max(LeastHalfGround, length / 2));

        // At each end the bed lies below and towards the member's middle. Later labels keep off that side.
        sketch.Occupy(element.Start, (down + Lean * element.Axes.X).Unit);
        sketch.Occupy(element.End, (down - Lean * element.Axes.X).Unit);
    }
}
