namespace Lintel.Symmetry;

/// <summary>A mirror line, or in space a mirror plane. The half that is kept lies on the side that its normal points away from.</summary>
/// <param name="Tolerance">How near two points must be to count as one.</param>
internal sealed record Mirror(Vec Point, Vec Normal, double Tolerance)
{
    /// <summary>Coordinates that were rounded to about seven figures still match.</summary>
    private const double Closeness = 2e-7;

    /// <summary>
    /// The planes that could be mirrors. Any mirror passes through the centroid of the members, and either holds the node
    /// furthest from there or swaps it with another as far. The middles of the outline are added, to find what spoils them.
    /// </summary>
    public static List<Mirror> Candidates(Skeleton skeleton)
    {
        var (points, tolerance) = (skeleton.Nodes.Select(node => node.At).ToList(), Closeness * skeleton.Size);
        var centre =
            skeleton.Elements.Aggregate(default(Vec), (sum, element) => sum + Moment(element))
            / skeleton.Elements.Sum(element => element.Length);
        var first = points.MaxBy(point => (point - centre).Length) - centre;
        var second = points.MaxBy(point => (point - centre).Cross(first).Length) - centre;
        IEnumerable<Vec> Swapping(Vec arm) =>
            points
                .Select(point => point - centre)
                .Where(other => Math.Abs(other.Length - arm.Length) < 10 * tolerance)
                .Select(other => other - arm);
        var flat = skeleton.Kind == Kind.Plane ? Vec.UnitZ : Vec.UnitY;
        IEnumerable<Vec> holding =
            skeleton.Kind == Kind.Space ? [.. Swapping(second), first.Unit.Cross(second)] : [first.Cross(flat)];
        var middle =
            new Vec(
                points.Min(p => p.X) + points.Max(p => p.X),
                points.Min(p => p.Y) + points.Max(p => p.Y),
                points.Min(p => p.Z) + points.Max(p => p.Z)
            ) / 2;
        var all = Swapping(first)
            .Concat(holding)
            .Where(normal => normal.Length > 100 * tolerance)
            .Select(normal => new Mirror(centre, Oriented(normal.Unit), tolerance))
            .Concat(Enumerable.Range(0, 3).Select(axis => new Mirror(middle, Vec.Axis(axis), tolerance)))
            .Where(mirror =>
                skeleton.Elements.Any(element =>
                    mirror.Side(element.Origin) != 0 || mirror.Side(element.Point(element.Length / 2)) != 0
                )
            );
        var distinct = new List<Mirror>();
        foreach (
            var mirror in all.OrderByDescending(mirror => Math.Round(mirror.Normal.X, 6))
                .ThenByDescending(mirror => Math.Round(mirror.Normal.Z, 6))
        )
            if (
                !distinct.Exists(other =>
                    other.Normal.Cross(mirror.Normal).Length < 1e-5 && other.Side(mirror.Point) == 0
                )
            )
                distinct.Add(mirror);
        return distinct;
    }

    public double Distance(Vec point) => Normal.Dot(point - Point);

    /// <summary>-1 on the kept side, 0 on the mirror and 1 beyond it.</summary>
    public int Side(Vec point) => Math.Abs(Distance(point)) <= Tolerance ? 0 : Math.Sign(Distance(point));

    public Vec Image(Vec point) => point - 2 * Distance(point) * Normal;

    public Vec Reflect(Vec direction) => direction - 2 * Normal.Dot(direction) * Normal;

    /// <summary>A force or movement in the mirror. A moment or rotation is reflected and then reversed, as a turning wheel is.</summary>
    public SixVector Reflect(SixVector action) => new(Reflect(action.Linear), -Reflect(action.Angular));

    public Message Describe(Kind kind)
    {
        double Tidy(double value) => Math.Abs(value) <= Tolerance ? 0 : value;
        var surface = kind == Kind.Space ? "plane" : "line";
        for (var axis = 0; axis < 3; axis++)
            if (Normal[axis] == 1)
                return new Message($"mirror.{surface}", "xyz"[axis], new Distance(Tidy(Point[axis])));
        return kind == Kind.Space
            ? new Message(
                "mirror.skewPlane",
                Tidy(Point.X),
                Tidy(Point.Y),
                Tidy(Point.Z),
                Math.Round(Normal.X, 3),
                Math.Round(Normal.Y, 3),
                Math.Round(Normal.Z, 3)
            )
            : new Message(
                "mirror.skewLine",
                Tidy(Point.X),
                Tidy(Point.Y + Point.Z),
                Math.Round((double.RadiansToDegrees(Math.Atan2(Normal.Y + Normal.Z, Normal.X)) + 270) % 180, 2)
            );
    }

    /// <summary>∫ r ds along a member.</summary>
    private static Vec Moment(Element element)
    {
        double Along(int axis) =>
            Gauss.Eight.Integrate(
                element.Line.IsStraight
                    ? [0, element.Length]
                    : [.. Enumerable.Range(0, 5).Select(i => element.Length * i / 4)],
                at => element.Point(at)[axis]
            );
        return new Vec(Along(0), Along(1), Along(2));
    }

    /// <summary>The normal with round-off removed and its first component positive, so that the left or lower half is kept.</summary>
    private static Vec Oriented(Vec normal)
    {
        static double Tidy(double value) => Math.Abs(value) < 1e-6 ? 0 : value;
        var tidy = new Vec(Tidy(normal.X), Tidy(normal.Y), Tidy(normal.Z)).Unit;
        return
            (
                tidy.X != 0 ? tidy.X
                : tidy.Y != 0 ? tidy.Y
                : tidy.Z
            ) < 0
            ? default(Vec) - tidy
            : tidy;
    }
}
