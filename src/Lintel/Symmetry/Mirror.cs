namespace Lintel.Symmetry;

/// <summary>A mirror line, or in space a mirror plane. Its normal points away from the half that is kept.</summary>
/// <param name="Slack">How near two points must be to count as one.</param>
internal sealed record Mirror(Vec Point, Vec Normal, double Slack)
{
    /// <summary>How far a point is from the mirror: negative on the kept side.</summary>
    public double Distance(Vec point) => Normal.Dot(point - Point);

    /// <summary>-1 on the kept side, 0 on the mirror and 1 beyond it.</summary>
    public int Side(Vec point) => Math.Abs(Distance(point)) <= Slack ? 0 : Math.Sign(Distance(point));

    /// <summary>Whether a member lies in the mirror.</summary>
    public bool Holds(Element element) => Side(element.Origin) == 0 && Side(element.Point(element.Length / 2)) == 0;

    /// <summary>Whether a member's ends are on opposite sides.</summary>
    public bool IsCrossedBy(Element element) => Side(element.Origin) * Side(element.Point(element.Length)) < 0;

    /// <summary>
    /// Whether two points on members are each other's image. The slack is that of the four nodes at their ends.
    /// </summary>
    public bool Swaps(Vec first, Vec second) => (Image(first) - second).Length <= 4 * Slack;

    public Vec Image(Vec point) => point - 2 * Distance(point) * Normal;

    public Vec Reflect(Vec direction) => direction - 2 * Normal.Dot(direction) * Normal;

    /// <summary>
    /// A force or movement in the mirror. A moment or rotation is reflected and then reversed, as a turning wheel is.
    /// </summary>
    public SixVector Reflect(SixVector action) => new(Reflect(action.Linear), -Reflect(action.Angular));

    /// <summary>The mirror in words, such as "the line x = 5".</summary>
    public Message Describe(Kind kind)
    {
        double Tidy(double value) => Math.Abs(value) <= Slack ? 0 : value;
        var point = new Vec(Tidy(Point.X), Tidy(Point.Y), Tidy(Point.Z));
        var squareToAxis = kind == Kind.Space ? "mirror.plane" : "mirror.line";
        for (var axis = 0; axis < 3; axis++)
        {
            if (Normal[axis] == 1)
                return new Message(squareToAxis, "xyz"[axis], new Distance(point[axis]));
        }
        if (kind == Kind.Space)
        {
            var normal = new Vec(Math.Round(Normal.X, 3), Math.Round(Normal.Y, 3), Math.Round(Normal.Z, 3));
            return new Message("mirror.skewPlane", point.X, point.Y, point.Z, normal.X, normal.Y, normal.Z);
        }

        // A plane structure's second axis is y and a grillage's is z. The other of the two is 0.
        var normalDegrees = double.RadiansToDegrees(Math.Atan2(Normal.Y + Normal.Z, Normal.X));
        // The line is 90° from its normal. A further 180° keeps the remainder from being negative.
        var lineDegrees = (normalDegrees + 270) % 180;
        return new Message("mirror.skewLine", point.X, Tidy(Point.Y + Point.Z), Math.Round(lineDegrees, 2));
    }
}
