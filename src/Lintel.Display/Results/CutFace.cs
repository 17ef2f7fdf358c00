namespace Lintel.Display.Results;

/// <summary>Draws the forces on a cut face, laid out beyond it: shear, then moment, then axial force.</summary>
/// <param name="centre">Where the face is on the page.</param>
/// <param name="outward">The way that it looks.</param>
internal sealed class CutFace(Sketch sketch, Vec centre, Vec outward)
{
    // How far beyond the face each arrow starts, in pixels.
    private const double Gap = 4;
    private const double ShearGap = 7;
    private const double MomentVectorGap = 22;
    private const double PastShear = 16;
    private const double PastMoment = 34;
    private const double PastAxialForce = 40;

    // The sizes of the arrows. One across the member starts a little to one side of its axis.
    private const double AxialLength = 32;
    private const double TransverseLength = 44;
    private const double TransverseOverhang = 14;
    private const double CoupleRadius = 22;
    private const double CoupleSweep = 2.3;
    private const double CoupleLabelAhead = 21;
    private const double CoupleLabelAside = 15;

    private static readonly Pen CouplePen = new(Ink.Blue, 1.6);

    /// <summary>Draws a labelled arrow beyond the cut face for each force and moment that is not zero.</summary>
    /// <param name="axes">The axes of the section, which the forces are given in.</param>
    public void Draw(SixVector forces, Axes axes)
    {
        foreach (var (component, size, direction) in ActionPainter.Parts(forces, axes))
        {
            var text = sketch.Magnitude(component, size);
            var way = sketch.Heading(direction);
            var isMoment = Component.IsRotation(component);
            var isAxialForceOrTorque = component is Component.X or Component.Rx;
            if (isAxialForceOrTorque)
            {
                var from = centre + AxialGap(forces, isTorque: isMoment) * outward;
                sketch.Vector(from, outward, way, text, Ink.Blue, isMoment, AxialLength);
            }
            else if (isMoment && sketch.IsFlat)
                Couple(counterClockwise: direction.Z > 0, text);
            else
                Transverse(way, text, isMoment);
        }
    }

    public void DrawUnknownTension(Tex symbol) =>
        sketch.Vector(centre + Gap * outward, outward, outward, symbol, Ink.Purple, length: AxialLength);

    /// <summary>
    /// The pixels from the face to the arrow of an axial force or a torque, which starts beyond all else that is drawn
    /// there.
    /// </summary>
    private static double AxialGap(SixVector forces, bool isTorque)
    {
        var gap = Gap;
        var hasShear = forces.Linear.Y != 0 || forces.Linear.Z != 0;
        if (hasShear)
            gap = PastShear;
        var hasBendingMoment = forces.Angular.Y != 0 || forces.Angular.Z != 0;
        if (hasBendingMoment)
            gap = PastMoment;
        var hasAxialForce = forces.Linear.X != 0;
        return isTorque && hasAxialForce ? gap + PastAxialForce : gap;
    }

    /// <summary>
    /// Draws a bending moment in a plane: a curved arrow just beyond the cut face, labelled above or below.
    /// </summary>
    private void Couple(bool counterClockwise, Tex text)
    {
        var facing = PageDirection.Angle(outward);
        sketch.Canvas.Turn(CouplePen, centre + Gap * outward, CoupleRadius, facing, counterClockwise, CoupleSweep);

        (Vec, Vec) Place(Vec side) =>
            (centre + CoupleLabelAhead * outward + CoupleLabelAside * side, (outward + side).Unit);
        var upper = PageDirection.Upper(outward.Left);
        sketch.Canvas.Label(text, [Place(upper), Place(-upper)], Ink.Blue);
    }

    /// <summary>
    /// Draws a shear force, or in space a bending moment's double arrow, across the member just beyond the face.
    /// </summary>
    private void Transverse(Vec way, Tex text, bool isMoment)
    {
        var lower = -PageDirection.Upper(way);
        var from = centre + (isMoment ? MomentVectorGap : ShearGap) * outward - TransverseOverhang * lower;
        sketch.Vector(from, lower, way, text, Ink.Blue, isMoment, TransverseLength);
    }
}
