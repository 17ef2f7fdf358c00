namespace Lintel.Display.FixedEnd;

/// <summary>The drawing that defines the terms of the slope-deflection equation, each in its positive sense.</summary>
internal sealed class MemberSigns
{
    private const double Span = 380;
    private const double Rise = 62;
    private const double StartSlope = 0.55;
    private const double EndSlope = 0.45;
    private const int CurveSegments = 48;

    private const double TangentLength = 100;
    private const double ChordAngleRadius = 165;
    private const double EndAngleRadius = 82;
    private const double MomentRadius = 24;
    private const double MomentSweep = 2.6;
    private const double DimensionDrop = 48;
    private const double LabelSize = 15;

    private static readonly Pen Horizontal = new(Ink.Grey, 1, Dash.Dashed);
    private static readonly Pen Geometry = new(Ink.Purple, 1.1);
    private static readonly Pen BeamPen = new(Ink.Black, 2.6);
    private static readonly Pen MomentPen = new(Ink.Blue, 1.7);

    private readonly Canvas canvas = new();

    /// <summary>1 for counter-clockwise, and -1 for clockwise.</summary>
    private readonly int sense;

    private MemberSigns(int sense) => this.sense = sense;

    public static Figure Draw(Writer writer)
    {
        var caption = writer.Say("fem.signs", writer.PositiveSense());
        return new Figure(new MemberSigns(writer.EndMomentSign).DrawMember(), caption, caption);
    }

    /// <summary>
    /// Draws a bent member with its chord rotation ψ, end rotations and end moments, all positive. The sense is 1 if
    /// that is counter-clockwise, and -1 mirrors the drawing.
    /// </summary>
    private Picture DrawMember()
    {
        var start = default(Vec);
        var end = new Vec(Span, sense * Rise);
        canvas.Line(Horizontal, start, new Vec(Span, 0));
        canvas.Line(Geometry, start, end);
        canvas.Line(BeamPen, Enumerable.Range(0, CurveSegments + 1).Select(i => Curve((double)i / CurveSegments)));
        DrawAngle(start, ChordAngleRadius, from: 0, Rise / Span, @"\psi");
        DrawEnd(start, outward: -1, StartSlope, own: 'i', far: 'j');
        DrawEnd(end, outward: 1, EndSlope, own: 'j', far: 'i');

        var level = new Vec(0, Math.Min(0, sense * Rise) - DimensionDrop);
        canvas.Dimension(level, level + Span * Vec.UnitX, Tex.Raw("L"), -Vec.UnitY);
        return canvas.Finish();
    }

    /// <summary>The cubic that has the rise and the two end slopes, at a share t of the span.</summary>
    private Vec Curve(double t)
    {
        var ofRise = Rise * t * t * (3 - 2 * t);
        var ofSlopes = Span * t * (1 - t) * (StartSlope * (1 - t) - EndSlope * t);
        return new Vec(t * Span, sense * (ofRise + ofSlopes));
    }

    /// <summary>Draws an end's tangent, rotation, moment and name.</summary>
    /// <param name="outward">-1 at the left end, and 1 at the right.</param>
    /// <param name="own">The letter of this end.</param>
    /// <param name="far">The letter of the other end.</param>
    private void DrawEnd(Vec at, int outward, double slope, char own, char far)
    {
        var facing = outward > 0 ? 0 : Math.PI;
        canvas.Line(Horizontal, at, at + TangentLength * outward * Vec.UnitX);
        canvas.Line(Geometry, at, at + TangentLength * outward * new Vec(1, sense * slope).Unit);
        DrawAngle(at, EndAngleRadius, facing, slope, $@"\theta_{own}");
        canvas.Circle(null, new Fill(Ink.Black), at, radius: 3);

        // The moment and its label keep to the side that the tangent has left.
        const double radiansFromLevel = 0.9;
        const double outwardLean = 0.3;
        var middleOfArrow = facing - sense * radiansFromLevel;
        canvas.Turn(MomentPen, at, MomentRadius, middleOfArrow, counterClockwise: sense > 0, MomentSweep);
        var momentSide = new Vec(outwardLean * outward, -outward * sense).Unit;
        canvas.Label(
            Tex.Raw($"M_{{{own}{far}}}"),
            at + (MomentRadius + 1) * momentSide,
            momentSide,
            Ink.Blue,
            LabelSize
        );

        const double nameGap = 2;
        var nameSide = outward * sense * Vec.UnitY;
        canvas.Label(Tex.Raw($"{own}"), at + nameGap * nameSide, nameSide, size: LabelSize);
    }

    /// <summary>Draws a labelled arc from the horizontal to a line of some slope.</summary>
    /// <param name="from">The direction of that horizontal, in radians: 0 or π.</param>
    private void DrawAngle(Vec centre, double radius, double from, double slope, string label)
    {
        var sweep = Math.Atan(slope);
        var middle = from + sense * sweep / 2;
        canvas.Turn(Geometry, centre, radius, middle, sense > 0, sweep);
        canvas.Label(Tex.Raw(label), centre + radius * Vec.Polar(middle), Vec.Polar(middle), Ink.Purple, LabelSize);
    }
}
