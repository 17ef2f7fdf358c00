namespace Lintel.Display.ForceMethod;

/// <summary>Draws releases, and the redundants that act at them. Sizes are in pixels.</summary>
internal static class ReleasePainter
{
    /// <summary>How far along a bar its cut is drawn: away from the middle, where diagonals cross.</summary>
    public const double CutShare = 0.27;

    private const double CutHalfWidth = 5.5;

    /// <summary>How far inside a member a release is drawn, at a joint that others share.</summary>
    private const double JointInset = 7;

    private static readonly Pen ActionPen = new(Ink.Purple, 1.5);

    /// <summary>Marks each released section: a ring for a hinge and a gap for anything more.</summary>
    public static Sketch Releases(this Sketch sketch, IEnumerable<Redundant> redundants)
    {
        var sections = redundants.OfType<SectionRedundant>().GroupBy(force => (force.Element, force.At));
        foreach (var forces in sections)
        {
            var (at, along) = Place(sketch, forces.First());
            if (forces.All(force => force.IsBending))
                sketch.Hinge(at);
            else
                sketch.Cut(at, along);
        }
        return sketch;
    }

    /// <summary>
    /// A gap in a member, between two strokes that lie <paramref name="half"/> either side of a point.
    /// </summary>
    public static void Cut(this Sketch sketch, Vec at, Vec along, double half = 3, Ink ink = Ink.Black)
    {
        var back = at - half * along;
        var front = at + half * along;
        var across = CutHalfWidth * along.Left;
        var pen = new Pen(ink, 1.2);
        sketch.Canvas.Polygon(null, new Fill(Ink.Paper), back - across, front - across, front + across, back + across);
        sketch.Canvas.Line(pen, back - across, back + across);
        sketch.Canvas.Line(pen, front - across, front + across);
    }

    /// <summary>
    /// Draws a redundant in its positive sense, or reversed: one action on a support, or a pair on the two faces of a
    /// section.
    /// </summary>
    public static Sketch Redundant(this Sketch sketch, Redundant redundant, Tex label, int sign = 1)
    {
        if (redundant is ReactionRedundant(var node, var component))
        {
            var axes = sketch.Skeleton.NodeAxes(node);
            sketch.Action(node, sign * SixVector.Unit(component), ActionPen.Ink, axes, (_, _) => label);
            return sketch;
        }

        var section = (SectionRedundant)redundant;
        var (at, along) = Place(sketch, section);
        // The member's upper side on the page or, for an upright member, its right.
        var above = along.Left.Y + 0.1 * along.Left.X > 0 ? along.Left : -along.Left;

        // The face that looks along +x ends the part before the section, and takes the force in its own sense.
        var before = OnFace(sketch, section, new Face(at, Outward: along, above, sign));
        var beyond = OnFace(sketch, section, new Face(at, Outward: -along, above, -sign));
        sketch.Canvas.Label(label, [before, beyond], ActionPen.Ink);
        return sketch;
    }

    /// <summary>Draws a released force on one face of its cut, and gives a place and side for its label.</summary>
    private static (Vec At, Vec Side) OnFace(Sketch sketch, SectionRedundant section, Face face)
    {
        if (section.IsBending && sketch.IsFlat)
            return CurvedArrow(sketch, face);
        var isAlongMember = section.Component is Component.X or Component.Rx;
        return isAlongMember ? ArrowBesideMember(sketch, section, face) : ArrowAcrossMember(sketch, section, face);
    }

    /// <summary>
    /// Draws a released bending moment of a plane structure, behind one face of its cut. It gives a place and side for
    /// the label. Sizes are in pixels, and the sweep in radians.
    /// </summary>
    private static (Vec At, Vec Side) CurvedArrow(Sketch sketch, Face face)
    {
        const double radius = 18;
        const double sweep = 2.4;
        var heading = Math.Atan2(face.Outward.Y, face.Outward.X);
        sketch.Canvas.Turn(ActionPen, face.Back(34), radius, heading, face.Sign > 0, sweep);
        return (face.Back(27) + 17 * face.Above, face.Above);
    }

    /// <summary>
    /// Draws a released axial force, or with two heads a torque, beneath the member and behind one face of its cut. It
    /// gives a place and side for the label. Sizes are in pixels.
    /// </summary>
    private static (Vec At, Vec Side) ArrowBesideMember(Sketch sketch, SectionRedundant section, Face face)
    {
        const double halfLength = 13;
        var isTorque = section.Component == Component.Rx;
        var dropBelowMember = section.Element.IsBeam ? 24 : 9;
        var setBackFromFace = isTorque ? 24 : 19;
        var middle = face.Back(setBackFromFace) - dropBelowMember * face.Above;
        var way = face.Sign * sketch.Heading(section.Direction);
        sketch.Canvas.Arrow(ActionPen, middle - halfLength * way, middle + halfLength * way, heads: isTorque ? 2 : 1);
        const double labelGap = 4;
        return (middle - labelGap * face.Above, -face.Above);
    }

    /// <summary>
    /// Draws a released shear, or with two heads a bending moment in space, behind one face of its cut. It gives a
    /// place and side for the label. Sizes are in pixels.
    /// </summary>
    private static (Vec At, Vec Side) ArrowAcrossMember(Sketch sketch, SectionRedundant section, Face face)
    {
        const double halfLength = 15;
        var middle = face.Back(section.IsBending ? 24 : 9);
        var way = face.Sign * sketch.Heading(section.Direction);
        sketch.Canvas.Arrow(ActionPen, middle - halfLength * way, middle + halfLength * way, section.IsBending ? 2 : 1);
        return (middle + halfLength * way, way);
    }

    /// <summary>Where a section's mark goes, and the way that its member runs there.</summary>
    private static (Vec At, Vec Along) Place(Sketch sketch, SectionRedundant section)
    {
        var element = section.Element;
        var along = sketch.Heading(element.AxesAt(section.At).X);
        // A bar's force is the same all along it, so its cut is always drawn at one share of its length.
        var at = sketch.At(element, element.IsBeam ? section.At : CutShare * element.Length);
        // At a joint with several members or a clamp, the mark is moved inwards to show whose end is released.
        if (section.At == 0 && IsShared(sketch.Skeleton, element.Start))
            at += JointInset * along;
        if (section.At == element.Length && IsShared(sketch.Skeleton, element.End))
            at -= JointInset * along;
        return (at, along);
    }

    /// <summary>
    /// Whether three members, or a member and a clamp, meet at a node. A mark on the node itself would then not say
    /// which end is released.
    /// </summary>
    private static bool IsShared(Skeleton skeleton, int node) =>
        skeleton.EndsAt[node].Count() > 2 || skeleton.Supports[node]?.Holds(Component.Rz) == true;

    /// <summary>One face of a cut, on the page.</summary>
    /// <param name="Above">The upper side of the member.</param>
    /// <param name="Sign">Whether the force on it acts in the section's positive direction (1) or against it.</param>
    private readonly record struct Face(Vec At, Vec Outward, Vec Above, int Sign)
    {
        /// <summary>The point some way back along the part that ends in this face.</summary>
        public Vec Back(double distance) => At - distance * Outward;
    }
}
