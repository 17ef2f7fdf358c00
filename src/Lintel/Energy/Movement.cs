namespace Lintel;

/// <summary>
/// A displacement, rotation or relative movement to be found. It stands for the unit load that works through it.
/// </summary>
public sealed class Movement
{
    private readonly Func<Skeleton, IEnumerable<Load>> unitLoads;

    private Movement(Message description, bool isRotation, Func<Skeleton, IEnumerable<Load>> unitLoads)
    {
        Description = description;
        IsRotation = isRotation;
        this.unitLoads = unitLoads;
    }

    internal Message Description { get; }

    internal bool IsRotation { get; }

    internal Symbol Symbol => IsRotation ? "θ" : "δ";

    /// <summary>What it measures.</summary>
    internal Quantity Quantity => IsRotation ? Quantity.Rotation : Quantity.Displacement;

    /// <summary>What its unit load measures.</summary>
    internal Quantity LoadQuantity => IsRotation ? Quantity.Moment : Quantity.Force;

    private static SixVector Downward => new(-Vec.UnitY);

    /// <summary>How far a node sinks.</summary>
    public static Movement Down(string node) =>
        new(new Message("movement.down", node), isRotation: false, _ => [new NodeLoad(node, Downward)]);

    /// <summary>How far the point of a member <paramref name="at"/> a distance from its start sinks.</summary>
    public static Movement Down(string member, double at)
    {
        var description = new Message("movement.down", Point(member, at));
        return new(description, isRotation: false, _ => [new PointLoad(member, at, Downward)]);
    }

    /// <summary>A node's movement along one global freedom.</summary>
    public static Movement Of(string node, Freedom along) => OfPoint(node, along, unit => new NodeLoad(node, unit));

    /// <summary>
    /// The movement, along one global freedom, of the point of a member <paramref name="at"/> a distance from its
    /// start.
    /// </summary>
    public static Movement Of(string member, double at, Freedom along) =>
        OfPoint(Point(member, at), along, unit => new PointLoad(member, at, unit));

    /// <summary>A node's displacement along the line at <paramref name="degrees"/> counter-clockwise from x.</summary>
    public static Movement Along(string node, double degrees)
    {
        var load = new NodeLoad(node, new SixVector(Vec.Heading(degrees)));
        return new(new Message("movement.angle", node, degrees), isRotation: false, _ => [load]);
    }

    /// <summary>How much further apart two nodes get.</summary>
    public static Movement Apart(string first, string second) =>
        new(new Message("movement.apart", first, second), isRotation: false, skeleton =>
            OppositeForces(first, second, VectorBetween(skeleton, first, second).Unit)
        );

    /// <summary>
    /// The counter-clockwise rotation of the line between two nodes of a plane structure, such as a bar's.
    /// </summary>
    public static Movement ChordRotation(string first, string second) =>
        new(new Message("movement.chord", first, second), isRotation: true, skeleton =>
        {
            // Forces of 1/L, square to a chord of length L, make a unit couple.
            var chord = VectorBetween(skeleton, first, second);
            return OppositeForces(first, second, Vec.UnitZ.Cross(chord) / chord.Dot(chord));
        });

    /// <summary>
    /// How much the end of one member turns, counter-clockwise, against the end of another at the node that they
    /// share: the kink at a hinge.
    /// </summary>
    public static Movement Kink(string first, string second) =>
        new(new Message("movement.kink", first, second), isRotation: true, skeleton =>
            OppositeCouples(skeleton.Element(first), skeleton.Element(second))
        );

    /// <summary>Says which movement this is.</summary>
    public override string ToString() => Summary.Of("Movement", Description.ToString());

    /// <summary>The one component that some freedoms name.</summary>
    internal static int OnlyComponent(Freedom along) =>
        along.Each().ToList() is [var only] ? only : throw new LintelException("movement.oneFreedom", along);

    /// <summary>The unit load, checked against the structure.</summary>
    internal Loading UnitLoad(Skeleton skeleton) =>
        new(skeleton, [.. unitLoads(skeleton).Select(skeleton.Model.Checked)]);

    /// <summary>This movement in a solution: the work that its unit load would do there.</summary>
    internal Named In(Solution solution) =>
        new(Symbol, new ExternalWork(UnitLoad(solution.Skeleton), solution).Total, Quantity);

    private static Message Point(string member, double at) => new("movement.point", member, new Distance(at));

    /// <summary>The movement of a node or of a point on a member, along one freedom.</summary>
    /// <param name="place">The node's name, or a message that describes the point.</param>
    /// <param name="load">Puts a given unit force or couple at that place.</param>
    private static Movement OfPoint(object place, Freedom along, Func<SixVector, Load> load)
    {
        var component = OnlyComponent(along);
        var isRotation = Component.IsRotation(component);
        var description = new Message(isRotation ? "movement.about" : "movement.along", place, "xyz"[component % 3]);
        return new(description, isRotation, _ => [load(SixVector.Unit(component))]);
    }

    private static Vec VectorBetween(Skeleton skeleton, string first, string second)
    {
        var chord = skeleton.Model.Node(second).At - skeleton.Model.Node(first).At;
        return chord.Length > 0 ? chord : throw new LintelException("movement.samePlace", first, second);
    }

    private static Load[] OppositeForces(string first, string second, Vec onSecond) =>
        [new NodeLoad(first, new SixVector(-onSecond)), new NodeLoad(second, new SixVector(onSecond))];

    /// <summary>Unit couples on the ends at which two members meet, counter-clockwise on the second.</summary>
    private static Load[] OppositeCouples(Element first, Element second)
    {
        bool IsOnSecond(int node) => node == second.Start || node == second.End;
        var shared = IsOnSecond(first.End) ? first.End : first.Start;
        if (!IsOnSecond(shared))
            throw new LintelException("movement.notMeeting", first.Name, second.Name);

        PointLoad Couple(Element element, double size)
        {
            var atSharedEnd = shared == element.Start ? 0 : element.Length;
            return new(element.Name, atSharedEnd, new SixVector(Linear: default, Angular: size * Vec.UnitZ));
        }
        return [Couple(first, size: -1), Couple(second, size: 1)];
    }
}
