namespace Lintel.Display.Figures;

/// <summary>Draws what a support of a plane structure fixes: a pin, a roller, a clamp or a sliding clamp.</summary>
internal sealed class PlaneSupportSymbol(Sketch sketch, int node, Support support, Pen pen)
{
    /// <summary>The degrees that must be clear about a clamp, so that it stands square to its member.</summary>
    private const double ClampClearance = 120;

    // Sizes in pixels.
    private const double HalfWall = 15;
    private const double SquareCorner = 7;
    private const double HalfShoe = 11;
    private const double ShoeAbove = 2;
    private const double ShoeBelow = 4;
    private const double ShoeRollers = 4.6;
    private const double AngleLabelBelow = 20;
    private const double AngleLabelAside = 15;

    // How far each symbol spreads to each side for each unit down.
    private const double PinSpread = 0.5;
    private const double ClampSpread = 2;

    private static readonly Vec[] Diagonals = PageDirection.AtDegrees(45, 135, 225, 315);

    private readonly Vec at = sketch.At(node);

    private bool HoldsX => support.Fixed.Has(Component.X);

    private bool HoldsY => support.Fixed.Has(Component.Y);

    private bool IsClamped => support.Fixed.Has(Component.Rz);

    private bool Slides => !(HoldsX && HoldsY);

    /// <summary>
    /// Draws the support as a pin, a roller, a sliding clamp or a wall, on the clearest side of its node.
    /// </summary>
    /// <param name="pinSides">The sides that a pin may stand on, best first.</param>
    public void Draw(Vec[] pinSides)
    {
        if (!HoldsX && !HoldsY)
        {
            // A small square holds the rotation alone.
            if (IsClamped)
                sketch.Canvas.Polygon(pen, new Fill(pen.Ink), Diagonals.Select(way => at + SquareCorner * way));
            return;
        }

        // The direction from the node towards the ground, which need not be down the page.
        var down = sketch.Clearest(
            node,
            IsClamped ? ClampClearance : SupportPainter.Clearance,
            PossibleSides(pinSides)
        );
        if (!IsClamped)
            sketch.Canvas.Pin(pen, at, down, rolls: Slides);
        else if (Slides)
            SlidingClamp(down);
        else
            sketch.Canvas.Ground(pen, at, down, HalfWall);

        var isInclined = support.Angle % 90 != 0;
        var isFaintBehindResult = pen.Ink != Ink.Black;
        if (isInclined && !isFaintBehindResult)
            LabelAngle(down);
        Occupy(down);
    }

    /// <summary>
    /// The sides of the node that the symbol may stand on, best first. One that slides must stand along the axis that
    /// it holds.
    /// </summary>
    private Vec[] PossibleSides(Vec[] pinSides)
    {
        if (!Slides)
            return Array.ConvertAll(IsClamped ? SupportPainter.Sides : pinSides, support.Axes.ToGlobal);
        var axis = HoldsX ? support.Axes.X : support.Axes.Y;
        return [-axis, axis];
    }

    /// <summary>Draws a support that slides but cannot turn: a solid block on rollers.</summary>
    /// <param name="down">The direction from the node towards the ground.</param>
    private void SlidingClamp(Vec down)
    {
        var half = HalfShoe * down.Left;
        var top = -ShoeAbove * down;
        var bottom = ShoeBelow * down;
        Vec[] shoe = [at - half + top, at + half + top, at + half + bottom, at - half + bottom];
        sketch.Canvas.Polygon(pen, new Fill(pen.Ink), shoe);
        sketch.Canvas.Rollers(pen, at + ShoeRollers * down, down);
    }

    /// <summary>Writes an inclined support's angle beside its symbol.</summary>
    /// <param name="down">The direction from the node towards the ground.</param>
    private void LabelAngle(Vec down)
    {
        (Vec, Vec) Place(Vec side) => (at + AngleLabelBelow * down + AngleLabelAside * side, side);
        Tex angle = $@"{sketch.Writer.InDecimals().Number(Math.Abs(support.Angle))}^\circ";
        sketch.Canvas.Label(angle, [Place(down.Left), Place(-down.Left)], Ink.Grey, Canvas.SmallText);
    }

    /// <summary>Tells the sketch which directions the symbol covers, so that labels and arrows keep off it.</summary>
    /// <param name="down">The direction from the node towards the ground.</param>
    private void Occupy(Vec down)
    {
        var spread = (IsClamped ? ClampSpread : PinSpread) * down.Left;
        sketch.Occupy(node, down.Unit);
        sketch.Occupy(node, (down + spread).Unit);
        sketch.Occupy(node, (down - spread).Unit);
    }
}
