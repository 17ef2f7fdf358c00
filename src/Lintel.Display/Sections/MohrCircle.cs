namespace Lintel.Display.Sections;

/// <summary>Mohr's circle of second moments, with the product upwards, so that it turns the same way as the axes.</summary>
internal static class MohrCircle
{
    private const double Radius = 85;

    public static Figure Draw(SectionProperties p, Writer w)
    {
        var (canvas, axis) = (new Canvas(), new Pen(Ink.Grey, 0.8));
        var x = Radius / p.MohrRadius * new Vec((p.Ixx - p.Iyy) / 2, p.Ixy);
        // The vertical axis stands at its true place only where that is near enough to draw.
        var origin = -Radius / p.MohrRadius * (p.Ixx + p.Iyy) / 2;
        var broken = origin < -2.2 * Radius;
        origin = broken ? -1.7 * Radius : origin;
        canvas.Arrow(axis, new Vec(origin, 0), new Vec(Radius + 42, 0));
        canvas.Arrow(axis, new Vec(origin, -Radius - 8), new Vec(origin, Radius + 20));
        if (broken)
            foreach (var at in (double[])[origin + 14, origin + 19])
                canvas.Line(axis, new Vec(at - 2, -5), new Vec(at + 2, 5));
        canvas.Circle(new Pen(Ink.Black, 1.4), null, default, Radius);
        canvas.Line(new Pen(Ink.Red), x, -x);
        (Vec At, Tex Name, Vec Towards, Ink Ink)[] points =
        [
            (new Vec(Radius, 0), $"I_1", new Vec(1, -1), Ink.Blue),
            (new Vec(-Radius, 0), $"I_2", new Vec(1, -1), Ink.Blue),
            (x, $"X", p.Ixy == 0 ? new Vec(1, 1) : x, Ink.Red),
            (-x, $"Y", p.Ixy == 0 ? new Vec(1, 1) : -x, Ink.Red),
            (default, $"I_m", p.Ixy > 0 ? -Vec.UnitY : Vec.UnitY, Ink.Black),
        ];
        foreach (var (at, name, towards, ink) in points)
        {
            canvas.Circle(null, new Fill(ink), at, 3);
            canvas.Label(name, at, towards, ink);
        }
        if (p.Ixy != 0)
            Angle(canvas, default, 34, -2 * p.PrincipalAngle, 0, $@"2\theta");
        canvas.Label($"I", new Vec(Radius + 42, 0), Vec.UnitX, Ink.Grey);
        canvas.Label($"I_{{xy}}", new Vec(origin, Radius + 20), Vec.UnitY, Ink.Grey);
        return new Figure(canvas.Finish(), w.Say("section.mohr"), w.Say("section.mohr"));
    }

    /// <summary>Marks the turn from one direction to another, both in degrees.</summary>
    public static void Angle(Canvas canvas, Vec centre, double radius, double from, double to, Tex name)
    {
        var (middle, sweep) = (double.DegreesToRadians(from + to) / 2, double.DegreesToRadians(Math.Abs(to - from)));
        if (sweep * radius > 8)
            canvas.Turn(new Pen(Ink.Black, 0.8), centre, radius, middle, to > from, sweep);
        canvas.Label(name, centre + radius * Vec.Polar(middle), Vec.Polar(middle));
    }
}
