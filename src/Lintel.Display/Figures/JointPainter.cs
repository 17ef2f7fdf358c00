namespace Lintel.Display.Figures;

/// <summary>Draws hinges, semi-rigid joints, and the pins and springs between groups of members.</summary>
internal static class JointPainter
{
    private const int MostMembersWithHinges = 6 * Sketch.Crowd;
    private const int BracketSteps = 16;
    private const double CrowdedHingeShare = 0.6;

    // Sizes in pixels.
    private const double HingeRadius = 3.6;
    private const double HingeWidth = 1.3;
    private const double CoilRadius = 8;
    private const double CoilWidth = 1.1;
    private const double BracketWidth = 1.6;

    // How far from the node, in pixels, an end's own hinge or coil stands, and the bracket of each group.
    private const double BeamHingeInset = 7;
    private const double BarHingeInset = 5.5;
    private const double CoilInset = 13;
    private const double BracketRoundPin = 9;
    private const double BracketRoundCoil = 13;
    private const double NextBracket = 4;

    /// <summary>
    /// Draws a ring at a node that is a hinge, and one just inside each member end that is hinged to a rigid joint.
    /// </summary>
    public static Sketch Joints(this Sketch sketch, Ink ink = Ink.Black)
    {
        if (sketch.Elements.Count <= MostMembersWithHinges)
        {
            foreach (var node in sketch.Nodes)
            {
                Hinges(sketch, node, ink);
                SemiRigidEnds(sketch, node, ink);
            }
        }
        Pivots(sketch, ink);
        return sketch;
    }

    public static void Hinge(this Sketch sketch, Vec at, Ink ink = Ink.Black)
    {
        var radius = sketch.IsCrowded ? CrowdedHingeShare * HingeRadius : HingeRadius;
        sketch.Canvas.Circle(new Pen(ink, HingeWidth), new Fill(Ink.Paper), at, radius);
    }

    /// <summary>
    /// Draws each joint at which groups of members are rigid within themselves but pinned to one another. The model
    /// holds such a joint as pivots: pairs of nodes at one point.
    /// </summary>
    private static void Pivots(Sketch sketch, Ink ink)
    {
        int NodeOf(Pivot pivot) => sketch.Skeleton.NodeIndex(pivot.First);
        var drawn = sketch.Skeleton.Model.Pivots.Items.Where(pivot => sketch.Nodes.Contains(NodeOf(pivot)));
        foreach (var joint in drawn.GroupBy(pivot => sketch.At(NodeOf(pivot))))
            GroupedJoint(sketch, joint.Key, [.. joint], ink);
    }

    /// <summary>
    /// Draws one ring on a node that is a pin, or else a ring just inside each member end that is hinged there.
    /// </summary>
    private static void Hinges(Sketch sketch, int node, Ink ink)
    {
        var ends = sketch.EndsAt(node).ToList();
        var hinged = ends.FindAll(end => end.Element.Member.IsHingedAt(end.Start));
        var rigidEnds = ends.Count - hinged.Count;

        // One rigid end among hinged ones turns freely too, unless a support holds the node.
        var isPin =
            rigidEnds == 0 || (rigidEnds == 1 && hinged.Count > 0 && !IsHeldAgainstTurning(sketch.Skeleton, node));
        if (isPin)
        {
            sketch.Hinge(sketch.At(node), ink);
            return;
        }
        foreach (var (element, start) in hinged)
        {
            var inset = element.IsBeam ? BeamHingeInset : BarHingeInset;
            sketch.Hinge(sketch.At(node) + inset * sketch.Leaving(element, start), ink);
        }
    }

    private static bool IsHeldAgainstTurning(Skeleton skeleton, int node) =>
        skeleton.Supports[node] is { } support
        && skeleton.Kind.Components.Where(Component.IsRotation).Any(support.Holds);

    /// <summary>Draws a coil just inside each member end that is joined to this node by a rotational spring.</summary>
    private static void SemiRigidEnds(Sketch sketch, int node, Ink ink)
    {
        foreach (var (element, start) in sketch.EndsAt(node).Where(end => end.Element.Member.SpringAt(end.Start) > 0))
        {
            var leaving = sketch.Leaving(element, start);
            Coil(sketch.Canvas, sketch.At(node) + CoilInset * leaving, ending: -leaving, ink);
        }
    }

    /// <summary>Draws a rotational spring on a blank disc, which hides the members beneath it.</summary>
    /// <param name="ending">The direction from the centre to the spiral's outer end.</param>
    private static void Coil(Canvas canvas, Vec centre, Vec ending, Ink ink)
    {
        canvas.Circle(null, new Fill(Ink.Paper), centre, CoilRadius);
        canvas.Spiral(new Pen(ink, CoilWidth), centre, CoilRadius, ending);
    }

    /// <summary>
    /// Draws a joint at which rigid groups of members are pinned together: a bracket across each group, and the pin or
    /// its spring. Each group has a node of its own at that point.
    /// </summary>
    private static void GroupedJoint(Sketch sketch, Vec centre, List<Pivot> pivots, Ink ink)
    {
        var names = pivots.SelectMany(pivot => new[] { pivot.First, pivot.Second }).Distinct();
        var nodes = names.Select(sketch.Skeleton.NodeIndex).ToList();
        var allMembers = nodes.SelectMany(sketch.MembersLeaving).ToList();
        var isSprung = pivots.Exists(pivot => pivot.K > 0);

        foreach (var (index, node) in nodes.Index())
        {
            var radius = (isSprung ? BracketRoundCoil : BracketRoundPin) + NextBracket * index;
            Bracket(sketch.Canvas, centre, radius, sketch.MembersLeaving(node), ink);

            // A node's name keeps off the members of every group, and off the names of the earlier groups.
            foreach (var way in allMembers.Concat(nodes.Take(index).Select(sketch.Open)))
                sketch.Occupy(node, way);
        }
        if (isSprung)
            Coil(sketch.Canvas, centre, ending: allMembers.FirstOrDefault(Vec.UnitX), ink);
        else
            sketch.Hinge(centre, ink);
    }

    /// <summary>
    /// Draws an arc across a group's members, to show that they are rigidly joined. The widest angle between them is
    /// left open.
    /// </summary>
    private static void Bracket(Canvas canvas, Vec centre, double radius, List<Vec> members, Ink ink)
    {
        var angles = members.Select(PageDirection.Angle).Order().ToList();
        var gaps = new List<(double From, double Sweep)>();
        foreach (var (index, angle) in angles.Index())
        {
            var next = index + 1 < angles.Count ? angles[index + 1] : angles[0] + Math.Tau;
            gaps.Add((angle, next - angle));
        }
        foreach (var (from, sweep) in gaps.OrderBy(gap => gap.Sweep).SkipLast(1))
        {
            var arc = Enumerable.Range(0, BracketSteps + 1).Select(i => Vec.Polar(from + sweep * i / BracketSteps));
            canvas.Line(new Pen(ink, BracketWidth), arc.Select(way => centre + radius * way));
        }
    }
}
