namespace Lintel.Display.Figures;

/// <summary>Draws reactions outside their supports' symbols.</summary>
internal static class ReactionPainter
{
    // Sizes in pixels.
    private const double ArrowLength = 32;
    private const double CoupleRadius = 21;
    private const double PastCouple = 25;
    private const double PastForce = 62;
    private const double StepAside = 12;

    // A side's crowding is the cosine to its nearest member. Lower sides gain a little, and the support's own a lot.
    private const double HeightPenalty = 0.15;
    private const double SupportBonus = 1.7;

    // A side is the support's own if something is drawn within these degrees and no member within this cosine.
    private const double OnSymbol = 10;
    private const double NearMember = 0.8;

    /// <summary>Gives a direction to the back of a node whose members cancel out.</summary>
    private static readonly Vec TieBreak = new(1e-3, 2e-3);

    /// <summary>
    /// Draws the reactions, but only those that the sketch's own supports hold, so that a primary structure leaves out
    /// its redundants.
    /// </summary>
    /// <param name="label">The text for a component and its size. The default is the size with its unit.</param>
    public static Sketch Reactions(this Sketch sketch, ForceState state, Func<int, double, Tex>? label = null)
    {
        label ??= sketch.Magnitude;
        foreach (var node in sketch.Nodes)
        {
            if (sketch.Skeleton.Supports[node] is not { } support)
                continue;
            var parts = ActionPainter.Parts(state.ReactionIn(support.Axes, node), support.Axes);
            foreach (var part in parts.Where(part => support.Holds(part.Component)))
            {
                var text = sketch.IsCrowded ? Tex.Empty : label(part.Component, part.Size);
                if (part.IsMoment && sketch.IsFlat)
                    Couple(sketch, node, part, text);
                else
                    Arrow(sketch, node, part, text, state.Reaction(node));
            }
        }
        return sketch;
    }

    /// <summary>
    /// Draws a fixing moment on the side of its node away from the members, turned 45° towards the upper right.
    /// </summary>
    private static void Couple(Sketch sketch, int node, ActionPart part, Tex text)
    {
        // TieBreak is tiny, and gives a direction where the members' directions cancel.
        var back = -sketch.MembersLeaving(node).Aggregate(TieBreak, (sum, leaving) => sum + leaving).Unit;
        var aside = back.Left.X + back.Left.Y > 0 ? back.Left : -back.Left;
        sketch.Couple(sketch.At(node), part.IsCounterClockwise, (back + aside).Unit, text, Ink.Green, CoupleRadius);
    }

    /// <summary>Draws one component of a reaction as a straight arrow, on the less crowded side of its node.</summary>
    /// <param name="reaction">The whole reaction, whose other parts this arrow must keep off.</param>
    private static void Arrow(Sketch sketch, int node, ActionPart part, Tex text, SixVector reaction)
    {
        var way = sketch.Heading(part.Direction);
        var side = Crowding(sketch, node, -way) <= Crowding(sketch, node, way) ? -way : way;

        var origin = sketch.At(node);
        // An arrow that would lie on a member is moved aside, to the lower side.
        if (sketch.MembersLeaving(node).Exists(leaving => leaving.Dot(side) > ActionPainter.Parallel))
            origin += StepAside * (way.Left.Y > 0 ? -way.Left : way.Left);

        // It starts beyond the support's symbol and any couple. A moment's starts beyond the force on its axis.
        var gap = sketch.SupportReach(node, side);
        var hasCouple = reaction.Angular != default;
        if (hasCouple)
            gap = Math.Max(gap, PastCouple);
        var axis = part.Component % 3;
        var sharesAxisWithForce = part.IsMoment && reaction.Linear[axis] != 0;
        if (sharesAxisWithForce)
            gap += PastForce;
        sketch.Vector(origin + gap * side, side, way, text, Ink.Green, part.IsMoment, ArrowLength);
    }

    /// <summary>
    /// How bad a side of a node is for a reaction's arrow: worse near a member, and better low down or behind the
    /// support's symbol.
    /// </summary>
    private static double Crowding(Sketch sketch, int node, Vec side)
    {
        var nearestMember = sketch.MembersLeaving(node).Select(leaving => leaving.Dot(side)).DefaultIfEmpty().Max();
        var isSupportsOwn = sketch.Clearance(node, side) < OnSymbol && nearestMember <= NearMember;
        return nearestMember + HeightPenalty * PageDirection.Rise(side) - (isSupportsOwn ? SupportBonus : 0);
    }
}
