namespace Lintel.Cespla;

/// <summary>Turns a load on an element of a Cespla document into Lintel's loads.</summary>
internal static class CesplaLoads
{
    /// <summary>A force and a couple in the plane, or a translation and a rotation.</summary>
    public static SixVector Planar(double x, double y, double aboutZ) => new(new Vec(x, y), aboutZ * Vec.UnitZ);

    /// <summary>A couple or a rotation alone.</summary>
    public static SixVector AboutZ(double size) => Planar(0, 0, size);

    /// <summary>
    /// A misfit (ERR) or prestress (PRET) of a rotational spring, as opposite couples on its two nodes.
    /// </summary>
    public static NodeLoad[] OnSpring(Tag tag, Pivot spring)
    {
        var first = Parameter(tag, 1);
        var second = Parameter(tag, 2);
        var isMisfit = tag.Choice("Tipo", "ERR", "PRET") == "ERR";
        if (!isMisfit && Math.Abs(first + second) > Tolerance.Rounded * Math.Abs(first))
            throw new LintelException("cespla.balance");

        // The parameters are the rotations of the two ends for a misfit, and their moments for a prestress.
        var couple = isMisfit ? spring.K * (second - first) : first;
        return [new(spring.First, AboutZ(-couple)), new(spring.Second, AboutZ(couple))];
    }

    /// <summary>
    /// The loads of a CargaBarra element. Its Tipo is uniform (UNI), trapezoidal (TRA), a point force (PUN), a couple
    /// (MOM), thermal (TER), an error of shape (ERR) or a prestress (PRET).
    /// </summary>
    public static IEnumerable<Load> OnMember(Tag tag, Member member, Model model) =>
        tag.Choice("Tipo", "UNI", "TRA", "PUN", "MOM", "TER", "ERR", "PRET") switch
        {
            "UNI" => [new DistributedLoad(member.Name, tag.Number("q"), tag.Number("q"), DirectionOf(tag))],
            "TRA" => [new DistributedLoad(member.Name, tag.Number("q1"), tag.Number("q2"), DirectionOf(tag))],
            "PUN" => [PointForce(tag, member)],
            "MOM" => [new PointLoad(member.Name, tag.Number("D"), AboutZ(tag.Number("M")))],
            "TER" => [new Temperature(member.Name, tag.NumberOrZero("Tm"), tag.NumberOrZero("Tgy"))],
            "ERR" => Misfits(tag, member, model),
            _ => Prestresses(tag, member, model),
        };

    /// <summary>A load's direction: along X or Y, in global (G) or local (L) axes.</summary>
    private static Direction DirectionOf(Tag tag) =>
        tag.Choice("Dir", "XG", "YG", "XL", "YL") switch
        {
            "XG" => Direction.X,
            "YG" => Direction.Y,
            "XL" => Direction.LocalX,
            _ => Direction.LocalY,
        };

    /// <summary>A force of size F at the distance D from a member's start.</summary>
    private static PointLoad PointForce(Tag tag, Member member)
    {
        var at = tag.Number("D");
        var size = tag.Number("F");
        var direction = DirectionOf(tag);
        var component = direction is Direction.X or Direction.LocalX ? Component.X : Component.Y;
        var isLocal = direction is Direction.LocalX or Direction.LocalY;
        return new PointLoad(member.Name, at, size * SixVector.Unit(component), isLocal);
    }

    /// <summary>
    /// The loads for Cespla's error of shape, which says how far each end of a member is out of place. Each becomes a
    /// dislocation (a gap, slip or kink) at that end.
    /// </summary>
    private static Dislocation[] Misfits(Tag tag, Member member, Model model)
    {
        var (start, end) = EndValues(tag, member);
        Dislocation[] atEnds = [new(member.Name, 0, -start), new(member.Name, model.Length(member), end)];
        return Array.FindAll(atEnds, dislocation => dislocation.Jump != default);
    }

    /// <summary>
    /// The loads that stand for a prestress, which Cespla gives as the forces locked into a member's ends. It is
    /// refused unless those are in equilibrium.
    /// </summary>
    private static IEnumerable<Load> Prestresses(Tag tag, Member member, Model model)
    {
        var length = model.Length(member);
        double SizeOf(SixVector force) => force.Linear.Length + force.Angular.Length / length;

        var (start, end) = EndValues(tag, member);
        var unbalanced = start + end.ActingAt(length * Vec.UnitX);
        if (SizeOf(unbalanced) > Tolerance.Rounded * SizeOf(start))
            throw new LintelException("cespla.balance");

        // The shear follows from the moments, so that rounding in the document leaves none at a hinge.
        var shear = (start.Angular.Z + end.Angular.Z) / length;
        return LockedForces.Loads(model, member, Planar(start.Linear.X, shear, start.Angular.Z));
    }

    /// <summary>
    /// The x, y and rotational values at a member's two ends, from P01 onwards. A hinged end has no attribute for its
    /// rotation.
    /// </summary>
    private static (SixVector Start, SixVector End) EndValues(Tag tag, Member member)
    {
        var taken = 0;
        double Next() => Parameter(tag, ++taken);

        var start = Planar(Next(), Next(), member.IsHingedAt(start: true) ? 0 : Next());
        var end = Planar(Next(), Next(), member.IsHingedAt(start: false) ? 0 : Next());
        return (start, end);
    }

    /// <summary>One of the attributes P01 to P06.</summary>
    private static double Parameter(Tag tag, int number) =>
        tag.NumberOrZero(FormattableString.Invariant($"P0{number}"));
}
