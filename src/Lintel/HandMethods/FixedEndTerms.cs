namespace Lintel.HandMethods;

/// <summary>
/// The fixed-end moments of a beam of the frame: clamped, and then with a pinned or guided end let go.
/// </summary>
internal sealed record BeamFixedEnds(MemberEnd Start, ClampedMoments Clamped)
{
    /// <summary>The end that stays held while the other turns or slides, if one does.</summary>
    public MemberEnd? Held { get; init; }

    /// <summary>The fixed-end moment on <see cref="Held"/> once the other end has been let go.</summary>
    public Named? AtHeldEnd { get; init; }

    /// <summary>What statics makes the two moments of a beam with a guided end add up to.</summary>
    public Named? MomentSum { get; init; }

    public Named? AtGuidedEnd { get; init; }

    public bool IsLoaded => Clamped.IsLoaded || Held is not null;

    public Named MomentAt(MemberEnd end) => (end == Held ? AtHeldEnd : AtGuidedEnd) ?? Clamped.Moments.At(end.Start);
}

/// <summary>The forces of the frame while no node moves, each derived from the loads.</summary>
internal sealed class FixedEndTerms(HandTerms terms)
{
    private readonly BeamFixedEnds?[] beams = new BeamFixedEnds?[terms.Frame.Skeleton.Elements.Length];
    private readonly Named?[] forces = new Named?[terms.Frame.Skeleton.ForceCount];

    /// <summary>The moment at the root of each overhang.</summary>
    public IEnumerable<Named> AtRoots => Roots.Select(root => Of(root.Row));

    /// <summary>The moments, where not zero, that applied couples and overhangs put on pinned ends.</summary>
    public IEnumerable<Named> AtPinnedEnds =>
        Frame.Ends.Where(end => end.IsPinnedByNode).Select(end => Of(end.Row)).Where(moment => moment.Value != 0);

    /// <summary>The force in each bar that is held from changing its length.</summary>
    public IEnumerable<Named> InBars =>
        Frame.BarsAndSprings.Select(barOrSpring => Of(barOrSpring.Row)).Where(force => force.Value != 0);

    /// <summary>The beams that have fixed-end moments, found as they are asked for.</summary>
    public IEnumerable<BeamFixedEnds> LoadedBeams => Frame.BendingBeams.Select(OfBeam).Where(beam => beam.IsLoaded);

    /// <summary>The beams whose moments come from their free rotations, as the formulas do not cover them.</summary>
    public IEnumerable<MemberEnd> WithoutFormulas =>
        Frame.BendingBeams.Where(start => !ClampedMoments.FormulasCover(start.Clamped, Frame.LoadsOn(start.Element)));

    public bool HasLoadedGuidedBeam =>
        Frame.BendingBeams.Any(start => start.IsOnGuidedBeam && OfBeam(start).MomentSum is not null);

    private HandFrame Frame => terms.Frame;

    private IEnumerable<MemberEnd> Roots => Frame.Ends.Where(IsRoot);

    /// <summary>The fixed-end value of an end moment, or of the force in a bar or spring.</summary>
    /// <param name="row">Its index among the structure's forces.</param>
    public Named Of(int row) => forces[row] ??= Derive(row);

    public BeamFixedEnds OfBeam(MemberEnd start) =>
        beams[Frame.Skeleton.ElementIndex(start.Element.Name)] ??= DeriveBeam(start);

    /// <summary>Whether this is the end by which an overhang hangs from the rest of the frame.</summary>
    private bool IsRoot(MemberEnd end) => end.Kind == EndKind.Overhang && !Frame.Overhangs.ContainsNode(end.Node);

    /// <summary>
    /// One force while no node moves, with its formula: a beam's fixed-end moment, a moment that statics gives, or the
    /// force in a bar held at both ends.
    /// </summary>
    /// <param name="row">Its index among the structure's forces.</param>
    private Named Derive(int row)
    {
        if (Frame.EndAt(row) is not { } end)
            return OfRestrainedBar(Frame.BarOrSpringAt(row));
        if (end.IsElastic)
            return OfBeam(end.Start ? end : end.Far).MomentAt(end);
        return end.Kind switch
        {
            EndKind.Overhang => terms.Force(row, OfOverhang(end)),
            EndKind.Pinned => terms.Force(row, OfPinnedEnd(end)),
            _ => terms.Force(row, 0),
        };
    }

    /// <summary>
    /// The force -k e₀ in a bar held at both ends, where e₀ is how much it would lengthen if it were free.
    /// </summary>
    private Named OfRestrainedBar(BarOrSpring barOrSpring)
    {
        var k = new Named("k", barOrSpring.Stiffness, Quantity.Force / Quantity.Displacement);
        var e = new Named(new Symbol("e").Sub(0), Frame.Loading.Deformations[barOrSpring.Row], Quantity.Displacement);
        var symbol = Frame.Symbols.Force(barOrSpring.Row) with { Mark = "0" };
        return new Named(symbol, -(Bracketed.Factor(k) * Bracketed.Factor(e)), terms.QuantityOf(barOrSpring.Row));
    }

    /// <summary>
    /// The moment on an overhang's end, by statics. At the root it is written load by load: a load's moment about the
    /// root equals its work in a unit rotation about the root.
    /// </summary>
    private Term OfOverhang(MemberEnd end)
    {
        if (!IsRoot(end))
            return terms.Moment(Frame.FixedEnd[end.Row]);
        var deformations = new double[Frame.Skeleton.ForceCount];

        // The root end turning -1 against its chord, while its node stays still, swings the overhang 1
        // counter-clockwise.
        deformations[end.Row] = -1;
        var unitTurn = new double[Frame.Skeleton.FreedomCount];
        Frame.Overhangs.Move(unitTurn, deformations);
        return terms.Clean(LoadWork.Total(LoadWork.Of(Frame, unitTurn), Quantity.Length, -terms.Sense));
    }

    /// <summary>The moment on a pinned end: the couple on its node, less the moments of the overhangs there.</summary>
    private Term OfPinnedEnd(MemberEnd end)
    {
        var couple = terms.Moment(Frame.Loading.Equivalent[Frame.RotationFreedom(end.Node)]);
        var overhangs = Roots.Where(root => root.Node == end.Node).Select(root => -Of(root.Row));
        return terms.Clean(new Sum([Sum.OfNonZero(couple), .. overhangs]));
    }

    /// <summary>
    /// A beam's fixed-end moments with both ends clamped, and their modified values where one end is guided or pinned.
    /// </summary>
    private BeamFixedEnds DeriveBeam(MemberEnd start)
    {
        var clamped = new ClampedMoments(start.Clamped, Frame.LoadsOn(start.Element), terms.Sense);
        var beam = new BeamFixedEnds(start, clamped);

        // The held end is the one opposite the guide or the pin.
        if (start.IsOnGuidedBeam)
            return WithGuideSlid(beam, held: start.Kind == EndKind.Guided ? start.Far : start);
        if (start.HasPinnedFarEnd || start.Far.HasPinnedFarEnd)
            return WithPinReleased(beam, held: start.HasPinnedFarEnd ? start : start.Far);
        return beam;
    }

    /// <summary>Adds the modified fixed-end moment at <paramref name="held"/>, whose far end is pinned.</summary>
    private BeamFixedEnds WithPinReleased(BeamFixedEnds beam, MemberEnd held)
    {
        Term given = held.Far.IsHinged ? 0 : Of(held.Far.Row);
        if (!beam.Clamped.IsLoaded && given.Value == 0)
            return beam;
        return beam with { Held = held, AtHeldEnd = beam.Clamped.Released(held.Start, given) };
    }

    /// <summary>Adds both fixed-end moments once the guided end, opposite <paramref name="held"/>, has slid.</summary>
    private BeamFixedEnds WithGuideSlid(BeamFixedEnds beam, MemberEnd held)
    {
        // By virtual work, M_AB + M_BA balances the work of the loads as the guided end slides to turn the chord by 1.
        var unitTurn = new double[Frame.Skeleton.FreedomCount];
        Frame.Guides.Slide(held.Element).AddTo(unitTurn, 1);
        var works = LoadWork.Of(Frame, unitTurn);
        if (works.Count == 0 && !beam.Clamped.IsLoaded)
            return beam;

        var sum = new Named(held.Symbol("S"), LoadWork.Total(works, Quantity.Length, -terms.Sense), Quantity.Moment);
        var slid = beam.Clamped.Slid(held.Start, sum);
        return beam with
        {
            Held = held,
            MomentSum = sum,
            AtHeldEnd = slid.At(held.Start),
            AtGuidedEnd = slid.At(!held.Start),
        };
    }
}
