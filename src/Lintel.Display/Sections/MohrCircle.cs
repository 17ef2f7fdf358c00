namespace Lintel.Display.Sections;

/// <summary>Draws Mohr's circle with the product of area upwards, so that it turns the same way as the axes.</summary>
internal static class MohrCircle
{
    // In pixels, from the circle's centre.
    private const double Radius = 85;
    private const double AngleRadius = 34;
    private const double ShortestArc = 8;
    private const double DotRadius = 3;
    private const double AxisRight = Radius + 42;
    private const double AxisTop = Radius + 20;
    private const double AxisBottom = -Radius - 8;

    /// <summary>The vertical axis stands at its true place if that is no further to the left than this.</summary>
    private const double FarthestOrigin = -2.2 * Radius;

    /// <summary>Otherwise it stands here, and the horizontal axis is drawn with a break.</summary>
    private const double BrokenOrigin = -1.7 * Radius;

    private static readonly Pen AxisPen = new(Ink.Grey, 0.8);
    private static readonly Vec BelowRight = new(1, -1);
    private static readonly Vec AboveRight = new(1, 1);

    /// <summary>
    /// Mohr's circle of second moments, in pixels from its centre. Its point X is (Ixx, Ixy), and Y is opposite.
    /// </summary>
    public static Figure Draw(PrincipalMoments principal, Writer writer)
    {
        var canvas = new Canvas();
        var scale = Radius / principal.Radius.Value;
        var pointX = scale * new Vec(principal.HalfDifference.Value, principal.Constants.Ixy.Value);
        var isPrincipal = principal.Constants.IsPrincipal;

        var origin = DrawAxes(canvas, trueOrigin: -scale * principal.Mean.Value);
        canvas.Circle(new Pen(Ink.Black, Width: 1.4), fill: null, centre: default, Radius);
        canvas.Line(new Pen(Ink.Red), pointX, -pointX);
        Dot(canvas, new Vec(Radius, 0), $"I_1", BelowRight, Ink.Blue);
        Dot(canvas, new Vec(-Radius, 0), $"I_2", BelowRight, Ink.Blue);

        // X and Y are labelled outwards, or above if they fall on I_1 and I_2. The centre's label keeps clear of X.
        Dot(canvas, pointX, $"X", isPrincipal ? AboveRight : pointX, Ink.Red);
        Dot(canvas, -pointX, $"Y", isPrincipal ? AboveRight : -pointX, Ink.Red);
        Dot(canvas, default, $"I_m", pointX.Y > 0 ? -Vec.UnitY : Vec.UnitY, Ink.Black);
        if (!isPrincipal)
            MarkAngle(canvas, AngleRadius, from: -2 * principal.Angle.Value, to: 0, $@"2\theta");
        canvas.Label($"I", new Vec(AxisRight, 0), Vec.UnitX, Ink.Grey);
        canvas.Label($"I_{{xy}}", new Vec(origin, AxisTop), Vec.UnitY, Ink.Grey);
        return new Figure(canvas.Finish(), writer.Say("section.mohr"), writer.Say("section.mohr"));
    }

    /// <summary>Marks the turn about the canvas's origin from one direction to another, both in degrees.</summary>
    public static void MarkAngle(Canvas canvas, double radius, double from, double to, Tex name)
    {
        var middle = double.DegreesToRadians(from + to) / 2;
        var sweep = double.DegreesToRadians(Math.Abs(to - from));
        if (sweep * radius > ShortestArc)
            canvas.Turn(new Pen(Ink.Black, 0.8), default, radius, middle, to > from, sweep);
        canvas.Label(name, radius * Vec.Polar(middle), Vec.Polar(middle));
    }

    /// <summary>
    /// Draws the axes of I and Ixy, with a break in the first if its zero is too far to the left of the circle.
    /// </summary>
    /// <param name="trueOrigin">Where I = 0 lies, in pixels from the circle's centre.</param>
    /// <returns>Where the vertical axis is drawn.</returns>
    private static double DrawAxes(Canvas canvas, double trueOrigin)
    {
        var isBroken = trueOrigin < FarthestOrigin;
        var origin = isBroken ? BrokenOrigin : trueOrigin;
        canvas.Arrow(AxisPen, new Vec(origin, 0), new Vec(AxisRight, 0));
        canvas.Arrow(AxisPen, new Vec(origin, AxisBottom), new Vec(origin, AxisTop));
        if (isBroken)
        {
            var halfSlash = new Vec(2, 5);
            Vec[] slashes = [new(origin + 14, 0), new(origin + 19, 0)];
            foreach (var slash in slashes)
                canvas.Line(AxisPen, slash - halfSlash, slash + halfSlash);
        }
        return origin;
    }

    private static void Dot(Canvas canvas, Vec at, Tex name, Vec towards, Ink ink)
    {
        canvas.Circle(null, new Fill(ink), at, DotRadius);
        canvas.Label(name, at, towards, ink);
    }
}
