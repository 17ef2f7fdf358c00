namespace Lintel.Display.Drawing;

/// <summary>An upright rectangle, with y up.</summary>
internal readonly record struct Box(double Left, double Bottom, double Right, double Top)
{
    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public Vec Centre => new((Left + Right) / 2, (Bottom + Top) / 2);

    public static Box Around(IEnumerable<Vec> points) =>
        Union(points.Select(point => new Box(point.X, point.Y, point.X, point.Y)));

    public static Box Union(IEnumerable<Box> boxes) => boxes.DefaultIfEmpty().Aggregate((all, box) => all.With(box));

    public Box Grown(double margin) => new(Left - margin, Bottom - margin, Right + margin, Top + margin);

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Bottom < other.Top && other.Bottom < Top;

    /// <summary>The point of this box that is nearest to another.</summary>
    public Vec Nearest(Vec point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Bottom, Top));

    /// <summary>Whether any of the straight line between two points lies in this box.</summary>
    public bool IsCrossedBy(Vec from, Vec to)
    {
        var around = new Box(
            Math.Min(from.X, to.X),
            Math.Min(from.Y, to.Y),
            Math.Max(from.X, to.X),
            Math.Max(from.Y, to.Y)
        );
        if (!Overlaps(around))
            return false;

        // The line crosses if it passes nearer the centre than the box reaches in that direction.
        var normal = (to - from).Left;
        var reach = (Math.Abs(normal.X) * Width + Math.Abs(normal.Y) * Height) / 2;
        return Math.Abs(normal.Dot(Centre - from)) <= reach;
    }

    /// <summary>The smallest box that holds this one and another.</summary>
    private Box With(Box other) =>
        new(
            Math.Min(Left, other.Left),
            Math.Min(Bottom, other.Bottom),
            Math.Max(Right, other.Right),
            Math.Max(Top, other.Top)
        );
}
