namespace Lintel.Display.Drawing;

/// <summary>An upright rectangle, with y up.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Vec Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public static Box Around(IEnumerable<Vec> points) =>
        Union(points.Select(point => new Box(point.X, point.Y, point.X, point.Y)));

    public static Box Union(IEnumerable<Box> boxes) =>
        boxes
            .DefaultIfEmpty()
            .Aggregate(
                (a, b) =>
                    new Box(
                        Math.Min(a.Left, b.Left),
                        Math.Min(a.Bottom, b.Bottom),
                        Math.Max(a.Right, b.Right),
                        Math.Max(a.Top, b.Top)
                    )
            );

    public Box Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    /// <summary>The point of this box that is nearest to another.</summary>
    public Vec Nearest(Vec point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Bottom, Top));

    public bool IsCrossedBy(Vec from, Vec to)
    {
        if (
            Math.Max(from.X, to.X) <= Left
            || Math.Min(from.X, to.X) >= Right
            || Math.Max(from.Y, to.Y) <= Bottom
            || Math.Min(from.Y, to.Y) >= Top
        )
            return false;
        var normal = (to - from).Left;
        return Math.Abs(normal.Dot(Centre - from)) <= (Math.Abs(normal.X) * Width + Math.Abs(normal.Y) * Height) / 2;
    }
}
