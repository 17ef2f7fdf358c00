namespace Lintel.Display.Figures;

/// <summary>Draws a structure after it has moved, over its first position.</summary>
internal static class MovementPainter
{
    /// <summary>The largest movement is drawn no larger than this share of a diagram's height.</summary>
    private const double TravelShare = 0.95;

    // Sizes in pixels.
    private const double CrowdedTravel = 36;
    private const double PieceLength = 7;
    private const double HingeInset = 6;
    private const double MovedBeamWidth = 2.3;
    private const double CrowdedWidth = 1;

    // A beam's curve is drawn in straight pieces.
    private const int FewestPieces = 4;
    private const int MostPieces = 48;

    private static readonly Pen GhostPen = new(Ink.Grey, 1.1, Dash.Dashed);
    private static readonly Pen CrowdedGhostPen = new(Ink.Grey, 0.6);
    private static readonly double[] RoundFactors = [8, 6, 5, 4, 3, 2.5, 2, 1.5];

    /// <summary>Draws the structure before it moves, faintly, with its supports.</summary>
    public static Sketch Ghost(this Sketch sketch)
    {
        sketch.Supports(Ink.Grey);
        foreach (var element in sketch.Elements)
            sketch.Member(element, sketch.IsCrowded ? CrowdedGhostPen : GhostPen);
        return sketch;
    }

    /// <summary>
    /// Draws the true elastic curve, and returns the magnification with the point that moves furthest.
    /// </summary>
    /// <param name="scaleOf">Another solution, whose magnification to use so that the two can be compared.</param>
    public static (double Magnification, Element Element, double At) ElasticCurve(
        this Sketch sketch,
        Solution solution,
        Ink ink = Ink.Purple,
        Solution? scaleOf = null
    )
    {
        scaleOf ??= solution;
        IEnumerable<double> Stations(Element element) => CurveStations(sketch, element, solution);
        var furthest = scaleOf.DisplacedShape.Furthest(sketch.Elements, Stations);
        var largest = scaleOf.DisplacedShape.Translation(furthest).Length;
        var travel = sketch.IsCrowded ? CrowdedTravel : TravelShare * sketch.Height();
        var magnification = largest == 0 ? 1 : RoundDown(travel / sketch.Scale / largest);

        var shape = solution.DisplacedShape;
        Vec Shift(Element element, double at) => magnification * shape.Translation(element, at);
        sketch.Moved(Stations, Shift, ink);
        if (!sketch.IsCrowded)
            Kinks(sketch, solution.State.Loading.Loads, Shift, ink);
        return (magnification, furthest.Element, furthest.At);
    }

    /// <summary>Draws each member as a rigid piece between its nodes, which have moved by the given amounts.</summary>
    public static void RigidMotion(this Sketch sketch, Func<int, Vec> moves, Ink ink = Ink.Purple)
    {
        Vec Shift(Element element, double at)
        {
            // The point's place along the chord (X) and off it (Y, for an arc), as shares of the chord's length.
            var shareOfChord = element.Line.Point(at) / element.Line.Chord;
            var change = moves(element.End) - moves(element.Start);
            return moves(element.Start) + shareOfChord.X * change + shareOfChord.Y * change.Left;
        }
        sketch.Moved(element => Sketch.Stations(element), Shift, ink);
    }

    /// <summary>Draws the members and their hinges, with each point moved.</summary>
    /// <param name="stations">The distances along a member that its line passes through.</param>
    /// <param name="move">How far the point at a distance along a member is drawn from its first position.</param>
    public static void Moved(
        this Sketch sketch,
        Func<Element, IEnumerable<double>> stations,
        Func<Element, double, Vec> move,
        Ink ink
    )
    {
        Vec At(Element element, double at) => sketch.At(element.Point(at) + move(element, at));
        foreach (var element in sketch.Elements)
        {
            if (element.Member.Type == MemberType.Spring)
                sketch.Canvas.Zigzag(
                    new Pen(ink, MemberPainter.SpringWidth),
                    At(element, 0),
                    At(element, element.Length)
                );
            else
                sketch.Canvas.Line(
                    new Pen(ink, MovedWidth(sketch, element)),
                    stations(element).Select(at => At(element, at))
                );
        }
        if (sketch.IsCrowded)
            return;
        // Hinged ends that land on the same pixel share one ring.
        foreach (var hinge in Hinges(sketch, At).DistinctBy(at => (Math.Round(at.X), Math.Round(at.Y))))
            sketch.Hinge(hinge, ink);
    }

    private static double MovedWidth(Sketch sketch, Element element)
    {
        if (sketch.IsCrowded)
            return CrowdedWidth;
        return element.IsBeam ? MovedBeamWidth : MemberPainter.BarWidth;
    }

    /// <summary>
    /// The distances at which to draw a member's elastic curve: even steps, and both sides of each dislocation.
    /// </summary>
    private static IEnumerable<double> CurveStations(Sketch sketch, Element element, Solution solution)
    {
        if (!element.IsBeam)
            return Sketch.Stations(element);
        var pieces = Math.Clamp((int)(element.Length * sketch.Scale / PieceLength), FewestPieces, MostPieces);
        var stations = Sketch.Stations(element, pieces).ToList();
        foreach (var jump in solution.State.Loading.Member(sketch.Skeleton.ElementIndex(element.Name)).Dislocations)
        {
            stations.Add(jump.At - Tolerance.Unseen * element.Length);
            stations.Add(jump.At);
        }
        return stations.Where(at => at >= 0).Order();
    }

    /// <summary>
    /// Draws a hinge at each kink: an imposed jump in a member's slope, with no jump in its position.
    /// </summary>
    /// <param name="shift">How far the point at a distance along a member is drawn from its first position.</param>
    private static void Kinks(Sketch sketch, IEnumerable<Load> loads, Func<Element, double, Vec> shift, Ink ink)
    {
        foreach (var kink in loads.OfType<Dislocation>().Where(jump => jump.Jump.Linear == default))
        {
            var element = sketch.Skeleton.Element(kink.Member);
            sketch.Hinge(sketch.At(element.Point(kink.At) + shift(element, kink.At)), ink);
        }
    }

    /// <summary>
    /// The place of each hinged end: at its node, or just inside the member where the joint is rigid.
    /// </summary>
    /// <param name="placeOf">The point of the page for a distance along a member.</param>
    private static IEnumerable<Vec> Hinges(Sketch sketch, Func<Element, double, Vec> placeOf)
    {
        foreach (var node in sketch.Nodes)
        {
            var ends = sketch.Skeleton.EndsAt[node].ToList();
            var hinged = ends.FindAll(end => end.Element.Member.IsHingedAt(end.Start));
            var isRigidJoint = ends.Count - hinged.Count > 1;
            var inset = isRigidJoint ? HingeInset / sketch.Scale : 0;
            foreach (var (element, start) in hinged)
                yield return placeOf(element, start ? inset : element.Length - inset);
        }
    }

    /// <summary>The largest round number that is no more than a value.</summary>
    private static double RoundDown(double value)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return power * RoundFactors.FirstOrDefault(factor => factor * power <= value, 1);
    }
}
