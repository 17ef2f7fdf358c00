namespace Lintel.HandMethods;

/// <summary>The state that both hand methods start from: every joint locked and every sway propped.</summary>
internal static class LockedFrame
{
    /// <summary>The displacements that settlements and changes of length impose.</summary>
    /// <param name="lockedNodes">The nodes that are held from turning.</param>
    public static double[] Displacements(HandFrame frame, int[] lockedNodes)
    {
        var displacements = CompatibleDisplacements(frame);

        // Each guided end slides until the chord of its beam has not turned.
        foreach (var beam in frame.Guides.Members)
            frame.Guides.Slide(beam).AddTo(displacements, -frame.Sways.Chord(beam).Dot(displacements));

        displacements = frame.Sways.Propped(displacements);
        foreach (var node in lockedNodes)
            displacements[frame.RotationFreedom(node)] = 0;
        return displacements;
    }

    /// <summary>The forces while no node moves, but pinned ends are free to turn and guided ends to slide.</summary>
    public static double[] FixedEndForces(HandFrame frame)
    {
        // Statics gives the overhangs' forces. An end's "Row" is the index of its moment among all the forces.
        var forces = frame.Overhangs.Forces(frame.Loading);

        // An end that is pinned by its node takes whatever moment the loads and overhangs leave unbalanced there.
        var unbalanced = frame.Skeleton.Unbalanced(frame.Loading.Equivalent, forces);
        foreach (var end in frame.Ends.Where(end => end.IsPinnedByNode))
            forces[end.Row] = unbalanced[frame.RotationFreedom(end.Node)];

        // The elastic ends come after those, since the moment at a pinned far end carries over to them.
        foreach (var end in frame.Ends.Where(end => end.IsElastic))
            forces[end.Row] = FixedEndMoment(frame, end, givenAtFarEnd: end.Far.In(forces));

        // A bar or spring takes the force that undoes the deformation that it would have if it were free.
        foreach (var barOrSpring in frame.BarsAndSprings)
            forces[barOrSpring.Row] = -barOrSpring.Stiffness * frame.Loading.Deformations[barOrSpring.Row];
        return forces;
    }

    /// <summary>The fixed-end forces, with those of the imposed displacements.</summary>
    public static double[] Forces(HandFrame frame)
    {
        var isImposed = frame.Loading.HasImposed;
        var imposed = Array.ConvertAll(frame.Skeleton.Compatibility, row =>
            isImposed ? row.CleanDot(frame.Imposed) : 0
        );
        var forced = MatrixBlock.Multiply(frame.Stiffnesses, imposed);
        return [.. frame.FixedEnd.Zip(forced, (own, added) => RoundOff.Sum(own, added))];
    }

    /// <summary>
    /// Displacements that fit the settlements and the changes of length of the axially rigid members.
    /// </summary>
    private static double[] CompatibleDisplacements(HandFrame frame)
    {
        try
        {
            return frame.Skeleton.Constraints.ImposedDisplacements(frame.Loading);
        }
        catch (LintelException refusal) when (frame.WasExtensible && refusal.Reason.Key == "solve.rigidMisfit")
        {
            throw new LintelException("hand.stretches", refusal.Reason.Arguments);
        }
    }

    /// <summary>The fixed-end moment at an end, modified where the far end is pinned or either end is guided.</summary>
    /// <param name="givenAtFarEnd">The moment that statics puts on a pinned far end.</param>
    private static double FixedEndMoment(HandFrame frame, MemberEnd end, double givenAtFarEnd)
    {
        var clamped = end.Clamped.FixedEndMoments(frame.LoadsOn(end.Element));
        var near = clamped.At(end.Start);
        if (end.IsOnGuidedBeam)
        {
            // The guided end slides until the two moments add up to what statics asks; this end takes its share of the
            // change.
            var share = end.Clamped.SlidingShare(end.Start);
            var sum = frame.Guides.MomentSum(end.Element, frame.Loading);
            return RoundOff.Sum(near, share * sum, -share * clamped.Start, -share * clamped.End);
        }
        if (!end.HasPinnedFarEnd)
            return near;
        var carryOver = end.Clamped.CarryOver(!end.Start);
        return RoundOff.Sum(near, -carryOver * clamped.At(!end.Start), carryOver * givenAtFarEnd);
    }
}
