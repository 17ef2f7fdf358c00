namespace Lintel.Sections.Outlines;

/// <summary>The least upright rectangle that holds some points, by its lower left and upper right corners.</summary>
internal readonly record struct BoundingBox(Vec Low, Vec High)
{
    public double Width => High.X - Low.X;

    public double Height => High.Y - Low.Y;

    public double Area => Width * Height;

    public static BoundingBox Around(IEnumerable<Vec> points)
    {
        var all = points.ToList();
        var low = new Vec(all.Min(point => point.X), all.Min(point => point.Y));
        var high = new Vec(all.Max(point => point.X), all.Max(point => point.Y));
        return new BoundingBox(low, high);
    }
}
