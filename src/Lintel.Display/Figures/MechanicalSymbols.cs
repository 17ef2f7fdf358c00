namespace Lintel.Display.Figures;

/// <summary>
/// Draws the standard symbols that supports and joints are made of: ground, pins, rollers and springs.
/// </summary>
internal static class MechanicalSymbols
{
    // The ground, in pixels. There is a hatch for about every so many of its half-length.
    private const double GroundWidth = 1.5;
    private const double HatchWidth = 0.8;
    private const double HatchInset = 4;
    private const double HatchLean = 4.5;
    private const double HatchDepth = 5.5;
    private const double HalfLengthPerHatch = 2.8;

    /// <summary>Keeps the last hatch, which round-off may put just beyond the end.</summary>
    private const double HatchOverrun = 0.1;

    // A pin's triangle and its rollers, in pixels.
    private const double PinHeight = 15;
    private const double RollingPinHeight = 12;
    private const double PinHalfBase = 8.5;
    private const double HalfGround = 14;
    private const double RollerWidth = 1;
    private const double RollerRadius = 2.6;
    private const double RollerOffset = 5;
    private const double RollerCentreDepth = 3;
    private const double RollerGroundDepth = 6.2;

    // A zigzag takes a share of its spring's length, up to a limit in pixels.
    private const int ZigzagStrokes = 6;
    private const double ZigzagShare = 0.64;
    private const double LongestZigzag = 34;
    private const double ZigzagAmplitude = 5.5;

    private const int SpiralSteps = 40;
    private const int SpiralStepsPerHalfTurn = 10;

    /// <summary>A line of ground, hatched on the side <paramref name="down"/>.</summary>
    /// <param name="half">Half the line's length, in pixels.</param>
    public static void Ground(this Canvas canvas, Pen pen, Vec centre, Vec down, double half)
    {
        Vec At(double along) => centre + along * down.Left;
        canvas.Line(pen with { Width = GroundWidth }, At(-half), At(half));

        var hatchPen = pen with { Width = HatchWidth };
        var spacing = (2 * half - HatchInset) / Math.Round(half / HalfLengthPerHatch);
        for (var along = -half + HatchInset; along <= half + HatchOverrun; along += spacing)
            canvas.Line(hatchPen, At(along), At(along - HatchLean) + HatchDepth * down);
    }

    /// <summary>A triangle with its apex at a point, on the ground or on rollers.</summary>
    public static void Pin(this Canvas canvas, Pen pen, Vec apex, Vec down, bool rolls)
    {
        var foot = apex + (rolls ? RollingPinHeight : PinHeight) * down;
        canvas.Polygon(pen, new Fill(Ink.Paper), apex, foot + PinHalfBase * down.Left, foot - PinHalfBase * down.Left);
        if (rolls)
            canvas.Rollers(pen, foot, down);
        else
            canvas.Ground(pen, foot, down, HalfGround);
    }

    /// <summary>Two rollers on the ground, beneath a point.</summary>
    public static void Rollers(this Canvas canvas, Pen pen, Vec top, Vec down)
    {
        var rollerPen = pen with { Width = RollerWidth };
        var between = top + RollerCentreDepth * down;
        canvas.Circle(rollerPen, null, between - RollerOffset * down.Left, RollerRadius);
        canvas.Circle(rollerPen, null, between + RollerOffset * down.Left, RollerRadius);
        canvas.Ground(pen, top + RollerGroundDepth * down, down, HalfGround);
    }

    /// <summary>A linear spring between two points.</summary>
    public static void Zigzag(this Canvas canvas, Pen pen, Vec from, Vec to)
    {
        var along = (to - from).Unit;
        var length = Math.Min(ZigzagShare * (to - from).Length, LongestZigzag);
        var start = (from + to) / 2 - length / 2 * along;
        Vec Corner(int stroke)
        {
            var aside = stroke % 2 == 0 ? ZigzagAmplitude : -ZigzagAmplitude;
            return start + length * (stroke + 0.5) / ZigzagStrokes * along + aside * along.Left;
        }
        canvas.Line(
            pen,
            [from, start, .. Enumerable.Range(0, ZigzagStrokes).Select(Corner), start + length * along, to]
        );
    }

    /// <summary>
    /// Draws a rotational spring, which winds out from the centre and ends in the direction <paramref name="ending"/>.
    /// </summary>
    public static void Spiral(this Canvas canvas, Pen pen, Vec centre, double radius, Vec ending)
    {
        Vec At(int step)
        {
            var angle = PageDirection.Angle(ending) + (step - SpiralSteps) * Math.PI / SpiralStepsPerHalfTurn;
            return centre + radius * step / SpiralSteps * Vec.Polar(angle);
        }
        canvas.Line(pen, Enumerable.Range(0, SpiralSteps + 1).Select(At));
    }
}
