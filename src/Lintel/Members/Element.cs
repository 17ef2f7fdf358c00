namespace Lintel.Members;

/// <summary>
/// A member in its place: its axes, the basic forces that it carries and their statics. It needs no stiffness data.
/// </summary>
internal sealed class Element
{
    /// <summary>Every set of basic forces, by its bit mask, so that members of one sort share one array.</summary>
    private static readonly BasicForce[][] ForcesByMask = [.. Enumerable.Range(0, 256).Select(ForcesInMask)];

    /// <summary>Places a member in the structure.</summary>
    /// <param name="start">The index of its first node.</param>
    /// <param name="end">The index of its second node.</param>
    /// <param name="offset">The index of its first basic force among those of the whole structure.</param>
    public Element(Model model, Member member, int start, int end, int offset)
    {
        Model = model;
        Member = member;
        Start = start;
        End = end;
        Offset = offset;
        Origin = model.Nodes.Items[start].At;
        var chord = model.Nodes.Items[end].At - Origin;
        Line = new Centreline(chord.Length, member.Arc);
        Axes = LocalAxes(model.Kind, chord.Unit, member.Roll);
        Forces = CarriedForces(model, member);
    }

    public Model Model { get; }

    public Member Member { get; }

    public string Name => Member.Name;

    /// <summary>The index of the node at the start.</summary>
    public int Start { get; }

    /// <summary>The index of the node at the end.</summary>
    public int End { get; }

    /// <summary>The place of its first basic force among those of the whole structure.</summary>
    public int Offset { get; }

    public Vec Origin { get; }

    /// <summary>The axes of the chord.</summary>
    public Axes Axes { get; }

    public Centreline Line { get; }

    public double Length => Line.Length;

    /// <summary>The basic forces that no hinge releases.</summary>
    public BasicForce[] Forces { get; }

    public bool IsBeam => Member.Type == MemberType.Beam;

    public bool IsInextensible => Member.RigidAxial || (IsBeam && Model.AxiallyRigid);

    public bool OnSoil => Member.Foundation is not null;

    /// <summary>How many of its basic forces act against a foundation: the last two, or none.</summary>
    public int SoilForces => OnSoil ? 2 : 0;

    /// <summary>Straight and of one section.</summary>
    public bool IsUniform => Line.IsStraight && Member.Segments.Count == 0;

    /// <summary>Uniform and with no foundation, so that its diagrams are polynomials of low degree.</summary>
    public bool IsPrismatic => IsUniform && !OnSoil;

    public Elasticity Elasticity => field ??= new Elasticity(this);

    public int NodeAt(bool start) => start ? Start : End;

    /// <summary>The place of a basic force among those of the whole structure, or -1 where it is released.</summary>
    public int IndexOf(BasicForce force)
    {
        var place = Array.IndexOf(Forces, force);
        return place < 0 ? -1 : Offset + place;
    }

    /// <summary>Whether no hinge or missing stiffness releases a basic force.</summary>
    public bool Carries(BasicForce force) => IndexOf(force) >= 0;

    /// <summary>Whether a basic force causes no deformation, so that its deformation is a constraint.</summary>
    public bool IsRigid(BasicForce force) =>
        force switch
        {
            // An arc's chord changes length by bending too.
            BasicForce.Axial => IsInextensible && (Line.IsStraight || Member.RigidBending),

            // A spring lets the end of even a rigid member turn.
            BasicForce.StartMoment => Member.RigidBending && Member.StartSpring is null,
            BasicForce.EndMoment => Member.RigidBending && Member.EndSpring is null,

            // A rigid member twists only if it is given a J, and a foundation always gives way.
            BasicForce.Torque => Member.RigidBending && Model.SectionOf(Member)?.J is null,
            BasicForce.StartSoil or BasicForce.EndSoil => false,

            // The end moments about y, which have no springs.
            _ => Member.RigidBending,
        };

    /// <summary>The point at a distance along the member, in global axes.</summary>
    public Vec Point(double distance) => Origin + Axes.ToGlobal(Line.Point(distance));

    /// <summary>The local axes at a distance along the member, in global axes.</summary>
    public Axes AxesAt(double distance)
    {
        var section = Line.Axes(distance);
        return new Axes(Axes.ToGlobal(section.X), Axes.ToGlobal(section.Y), Axes.Z);
    }

    /// <summary>The end forces that go with this member's share of the structure's basic forces.</summary>
    public Ends EndForces(double[] forces)
    {
        var ends = default(Ends);
        for (var i = 0; i < Forces.Length; i++)
            ends += forces[Offset + i] * Ends.Of(Forces[i], Line.Chord);
        return ends;
    }

    /// <summary>
    /// The reverse of <see cref="EndForces"/>: writes this member's basic forces, given the end forces that go with
    /// them.
    /// </summary>
    public void SetForces(double[] forces, Ends ends)
    {
        var shearFromMoments = (ends.Start.Angular.Z + ends.End.Angular.Z) / Line.Chord;
        for (var i = 0; i < Forces.Length; i++)
        {
            forces[Offset + i] = Forces[i] switch
            {
                BasicForce.Axial => ends.End.Linear.X,
                BasicForce.StartMoment => ends.Start.Angular.Z,
                BasicForce.EndMoment => ends.End.Angular.Z,
                BasicForce.Torque => ends.End.Angular.X,
                BasicForce.StartMomentY => ends.Start.Angular.Y,
                BasicForce.EndMomentY => ends.End.Angular.Y,
                BasicForce.StartSoil => ends.Start.Linear.Y - shearFromMoments,
                _ => ends.End.Linear.Y + shearFromMoments,
            };
        }
    }

    /// <summary>
    /// The section forces at a distance, by equilibrium of the part before it: the force and moment on the face that
    /// looks along +x, in that section's axes.
    /// </summary>
    /// <param name="before">
    /// The resultant of all that acts on that part, about the start and in the chord's axes.
    /// </param>
    public SixVector Resultant(SixVector before, double distance)
    {
        var resultant = -before.ActingAt(-Line.Point(distance));
        return Line.IsStraight ? resultant : Line.Axes(distance).ToLocal(resultant);
    }

    /// <summary>The section forces that a unit basic force causes.</summary>
    public SixVector UnitResultant(BasicForce force, double distance)
    {
        var statical = Resultant(Ends.Of(force, Line.Chord).Start, distance);
        return OnSoil
            ? Elasticity.UnitFoundationStates[IndexOf(force) - Offset].Resultant(statical, distance)
            : statical;
    }

    private static int Bit(BasicForce force) => 1 << (int)force;

    private static BasicForce[] ForcesInMask(int mask) =>
        Array.FindAll(Enum.GetValues<BasicForce>(), force => (mask & Bit(force)) != 0);

    /// <summary>
    /// The basic forces that a member has, given its hinges and the kind of model: a plane beam has N and two end
    /// moments, and a bar only N.
    /// </summary>
    private static BasicForce[] CarriedForces(Model model, Member member)
    {
        var inSpace = model.Kind == Kind.Space;

        // The mask has a bit for each force. A grillage is loaded square to its plane, so it has no axial force.
        var mask = 0;
        if (model.Kind != Kind.Grillage)
            mask |= Bit(BasicForce.Axial);

        // An end with no hinge has a moment, and in space a second one about y.
        if (!member.IsHingedAt(start: true))
            mask |= Bit(BasicForce.StartMoment) | (inSpace ? Bit(BasicForce.StartMomentY) : 0);
        if (!member.IsHingedAt(start: false))
            mask |= Bit(BasicForce.EndMoment) | (inSpace ? Bit(BasicForce.EndMomentY) : 0);

        var resistsTwist =
            model.Kind != Kind.Plane && member.Type == MemberType.Beam && model.SectionOf(member)?.J != 0;
        if (resistsTwist)
            mask |= Bit(BasicForce.Torque);
        if (member.Foundation is not null)
            mask |= Bit(BasicForce.StartSoil) | Bit(BasicForce.EndSoil);
        return ForcesByMask[mask];
    }

    /// <summary>
    /// The local axes of a member that runs along <paramref name="x"/>. Local z is level, so that y points up; a
    /// vertical member takes global z. The roll, in degrees, then turns both about x.
    /// </summary>
    private static Axes LocalAxes(Kind kind, Vec x, double roll)
    {
        if (kind == Kind.Plane)
            return Axes.Along(x);
        var level = x.Cross(Vec.UnitY);
        var isVertical = level.Length <= Tolerance.Plumb;
        var z = isVertical ? (Vec.UnitZ - x.Z * x).Unit : level.Unit;
        var y = z.Cross(x);
        var (cosine, sine, _) = Vec.Heading(roll);
        return new Axes(x, cosine * y + sine * z, cosine * z - sine * y);
    }
}
