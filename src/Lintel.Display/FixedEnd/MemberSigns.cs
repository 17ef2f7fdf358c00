namespace Lintel.Display.FixedEnd;

/// <summary>The drawing that defines the terms of the slope-deflection equation.</summary>
internal static class MemberSigns
{
    private const double Span = 380,
        Rise = 62,
        StartSlope = 0.55,
        EndSlope = 0.45;

    public static Figure Draw(Writer writer)
    {
        var (canvas, sign) = (new Canvas(), writer.EndMomentSign);
        var (start, end, faint) = (default(Vec), new Vec(Span, sign * Rise), new Pen(Ink.Grey, 1, Dash.Dashed));
        Vec Curve(double t) =>
            new(
                t * Span,
                sign * (Rise * t * t * (3 - 2 * t) + Span * t * (1 - t) * (StartSlope * (1 - t) - EndSlope * t))
            );
        void Angle(Vec centre, double radius, double from, double slope, string label)
        {
            var (sweep, way) = (Math.Atan(slope), Vec.Polar(from + sign * Math.Atan(slope) / 2));
            canvas.Turn(new Pen(Ink.Purple, 1.1), centre, radius, from + sign * sweep / 2, sign > 0, sweep);
            canvas.Label(Tex.Raw(label), centre + radius * way, way, Ink.Purple, 15);
        }

        canvas.Line(faint, start, new Vec(Span, 0));
        canvas.Line(new Pen(Ink.Purple, 1.1), start, end);
        canvas.Line(new Pen(Ink.Black, 2.6), Enumerable.Range(0, 49).Select(i => Curve(i / 48.0)));
        Angle(start, 165, 0, Rise / Span, @"\psi");
        foreach (
            var (at, outward, slope, own, far) in new[]
            {
                (start, -1, StartSlope, 'i', 'j'),
                (end, 1, EndSlope, 'j', 'i'),
            }
        )
        {
            var facing = outward > 0 ? 0 : Math.PI;
            canvas.Line(faint, at, at + 100 * outward * Vec.UnitX);
            canvas.Line(new Pen(Ink.Purple, 1.1), at, at + 100 * outward * new Vec(1, sign * slope).Unit);
            Angle(at, 82, facing, slope, $@"\theta_{own}");
            canvas.Circle(null, new Fill(Ink.Black), at, 3);
            canvas.Turn(new Pen(Ink.Blue, 1.7), at, 24, facing - sign * 0.9, sign > 0, 2.6);
            var side = new Vec(0.3 * outward, -outward * sign).Unit;
            canvas.Label(Tex.Raw($"M_{{{own}{far}}}"), at + 25 * side, side, Ink.Blue, 15);
            canvas.Label(Tex.Raw($"{own}"), at + 2 * outward * sign * Vec.UnitY, outward * sign * Vec.UnitY, size: 15);
        }
        var level = new Vec(0, Math.Min(0, sign * Rise) - 48);
        canvas.Dimension(level, level + Span * Vec.UnitX, Tex.Raw("L"), -Vec.UnitY);
        var caption = writer.Say("fem.signs", writer.Say($"hand.sense.{writer.Options.EndMoments}"));
        return new Figure(canvas.Finish(), caption, caption);
    }
}
