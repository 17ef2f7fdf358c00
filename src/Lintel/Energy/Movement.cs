namespace Lintel;

/// <summary>A displacement, rotation or relative movement to be found. It stands for the unit load that works through it.</summary>
public sealed class Movement
{
    private readonly Func<Skeleton, IEnumerable<Load>> unitLoads;

    private Movement(Message description, bool isRotation, Func<Skeleton, IEnumerable<Load>> unitLoads) =>
        (Description, IsRotation, this.unitLoads) = (description, isRotation, unitLoads);

    internal Message Description { get; }

    internal bool IsRotation { get; }

    /// <summary>How far a node sinks.</summary>
    public static Movement Down(string node) =>
        new(new("movement.down", node), false, _ => [new NodeLoad(node, new SixVector(-Vec.UnitY))]);

    /// <summary>How far the point of a member <paramref name="at"/> a distance from its start sinks.</summary>
    public static Movement Down(string member, double at) =>
        new(new("movement.down", Point(member, at)), false, _ =>
            [new PointLoad(member, at, new SixVector(-Vec.UnitY))]
        );

    /// <summary>A node's movement along one global freedom.</summary>
    public static Movement Of(string node, Freedom along) => OfPoint(node, along, unit => new NodeLoad(node, unit));

    /// <summary>The movement, along one global freedom, of the point of a member <paramref name="at"/> a distance from its start.</summary>
    public static Movement Of(string member, double at, Freedom along) =>
        OfPoint(Point(member, at), along, unit => new PointLoad(member, at, unit));

    /// <summary>A node's displacement along the line at <paramref name="degrees"/> counter-clockwise from x.</summary>
    public static Movement Along(string node, double degrees) =>
        new(new("movement.angle", node, degrees), false, _ =>
            [new NodeLoad(node, new SixVector(Vec.Heading(degrees)))]
        );

    /// <summary>How much further apart two nodes get.</summary>
    public static Movement Apart(string first, string second) =>
        new(new("movement.apart", first, second), false, skeleton =>
        {
            var along = Between(skeleton, first, second).Unit;
            return [new NodeLoad(first, new SixVector(-along)), new NodeLoad(second, new SixVector(along))];
        });

    /// <summary>The counter-clockwise rotation of the line between two nodes of a plane structure, such as a bar's.</summary>
    public static Movement ChordRotation(string first, string second) =>
        new(new("movement.chord", first, second), true, skeleton =>
        {
            var chord = Between(skeleton, first, second);
            var across = Vec.UnitZ.Cross(chord) / chord.Dot(chord);
            return [new NodeLoad(first, new SixVector(-across)), new NodeLoad(second, new SixVector(across))];
        });

    /// <summary>How much the end of one member turns, counter-clockwise, against the end of another at the node that they share: the kink at a hinge.</summary>
    public static Movement Kink(string first, string second) =>
        new(new("movement.kink", first, second), true, skeleton =>
        {
            var (a, b) = (skeleton.Element(first), skeleton.Element(second));
            var node = new[] { a.End, a.Start }.Intersect([b.Start, b.End]).FirstOrDefault(-1);
            PointLoad Couple(Element element, double size) =>
                new(element.Name, node == element.Start ? 0 : element.Length, new SixVector(default, size * Vec.UnitZ));
            return node >= 0
                ? [Couple(a, -1), Couple(b, 1)]
                : throw new LintelException("movement.notMeeting", first, second);
        });

    /// <summary>The unit load, checked against the structure.</summary>
    internal Loading UnitLoad(Skeleton skeleton) =>
        new(skeleton, [.. unitLoads(skeleton).Select(skeleton.Model.Checked)]);

    private static Message Point(string member, double at) => new("movement.point", member, new Distance(at));

    private static Movement OfPoint(object place, Freedom along, Func<SixVector, Load> load) =>
        along.Each().ToList() is [var component]
            ? new(
                new(Component.IsRotation(component) ? "movement.about" : "movement.along", place, "xyz"[component % 3]),
                Component.IsRotation(component),
                _ => [load(SixVector.Unit(component))]
            )
            : throw new LintelException("movement.oneFreedom", along);

    private static Vec Between(Skeleton skeleton, string first, string second) =>
        skeleton.Model.Node(second).At - skeleton.Model.Node(first).At is { Length: > 0 } chord
            ? chord
            : throw new LintelException("movement.samePlace", first, second);
}
