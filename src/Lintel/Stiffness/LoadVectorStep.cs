namespace Lintel.Stiffness;

/// <summary>The fixed-end moments of a beam as it stands: clamped, and then with any hinged end let turn.</summary>
/// <param name="Released">
/// The moment that is left on the other end, where <paramref name="Hinge"/> names a node.
/// </param>
internal sealed record HeldBeam(ClampedMoments Clamped, string? Hinge = null, Named? Released = null);

/// <summary>The fixed-end forces on one end of a member, in the member's axes and in the node's.</summary>
internal sealed record HeldEnd(Element Member, bool Start, SixVector InMemberAxes, SixVector InNodeAxes);

/// <summary>
/// The fixed-end forces and the load vector. Moments are counter-clockwise, as the matrices have them.
/// </summary>
internal sealed class LoadVectorStep(StiffnessWorking working) : StiffnessStep(working)
{
    public bool HasMemberLoads => Loading.Loads.Any(load => load is MemberLoad or SelfWeight);

    public bool HasFixedEndForces => Array.Exists(Working.Matrices.FixedEnd, force => force != 0);

    /// <summary>The beams that bend in one plane under their loads, derived as they are asked for.</summary>
    public IEnumerable<HeldBeam> Beams =>
        Skeleton.Kind == Kind.Space ? [] : Loaded.Select(member => Held(member.Element)).OfType<HeldBeam>();

    /// <summary>Both ends of each loaded member.</summary>
    public IEnumerable<HeldEnd> Ends => Loaded.SelectMany(EndsOf);

    private Loading Loading => Working.Loading;

    private IEnumerable<MemberMatrices> Loaded => Members.Where(member => LoadsOn(member.Element).Count > 0);

    public Term Nodal(int number) => ForceAt(number, Loading.Nodal[Numbering.Freedoms[number]]);

    public Term FixedEnd(int number) => ForceAt(number, Working.Matrices.FixedEnd[number]);

    /// <summary>An entry of f: the nodal load less the fixed-end force.</summary>
    public Term Total(int number) => Nodal(number) - FixedEnd(number);

    private Number ForceAt(int number, double value) => new(value, Quantity.ForceAlong(ComponentOf(number)));

    private IReadOnlyList<Load> LoadsOn(Element member) => Loading.Member(Skeleton.ElementIndex(member.Name)).Loads;

    /// <summary>
    /// A beam's fixed-end moments, or null where there are none to derive: it is unloaded, hinged at both ends, curved,
    /// rigid or on a foundation.
    /// </summary>
    private HeldBeam? Held(Element element)
    {
        var member = element.Member;
        var holdsStart = !member.IsHingedAt(start: true);
        var holdsEnd = !member.IsHingedAt(start: false);
        var isOrdinaryBeam = element.Line.IsStraight && !member.RigidBending && !element.OnSoil;
        if (!isOrdinaryBeam || !(holdsStart || holdsEnd))
            return null;

        const int counterClockwise = 1;
        var clamped = new ClampedMoments(new ClampedBeam(element), LoadsOn(element), sense: counterClockwise);
        if (!clamped.IsLoaded)
            return null;
        if (holdsStart && holdsEnd)
            return new HeldBeam(clamped);

        // One end is hinged. Letting it turn until its moment is 0 changes the moment at the held end.
        var hingedNode = member.NodeAt(start: !holdsStart);
        var momentAtHeldEnd = clamped.Released(start: holdsStart, given: 0);
        return new HeldBeam(clamped, hingedNode, momentAtHeldEnd);
    }

    /// <summary>
    /// A member's fixed-end forces at its start and at its end, each in the member's axes and in the node's.
    /// </summary>
    private IEnumerable<HeldEnd> EndsOf(MemberMatrices member)
    {
        var element = member.Element;
        var forces = member.FixedEndForces(Loading);
        var roundOff = Working.Solution.State.RoundOff;
        HeldEnd End(bool start)
        {
            var inNodeAxes = Skeleton.NodeAxes(element.NodeAt(start)).ToLocal(element.Axes.ToGlobal(forces.At(start)));
            return new HeldEnd(element, start, roundOff.Clean(forces.At(start)), roundOff.Clean(inNodeAxes));
        }
        return [End(start: true), End(start: false)];
    }
}
