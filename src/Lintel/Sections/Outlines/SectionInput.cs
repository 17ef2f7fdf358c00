namespace Lintel.Sections.Outlines;

/// <summary>Checks the numbers that describe a section and its load, and hands each back.</summary>
internal static class SectionInput
{
    // These limits keep the eighth power of a length finite.
    private const double Smallest = 1e-15;
    private const double Largest = 1e15;
    private const double LargestLoad = 1e40;

    /// <summary>A length or a ratio, which must be positive and of a size that can be computed with.</summary>
    public static double Size(string name, double value) =>
        value is >= Smallest and <= Largest ? value : throw new LintelException("section.size", name, value);

    public static double Coordinate(string name, double value) => AtMost(Largest, name, value);

    public static Vec Point(string name, Vec point) => new(Coordinate(name, point.X), Coordinate(name, point.Y));

    public static Vec Point(string name, (double X, double Y) point) => Point(name, new Vec(point.X, point.Y));

    /// <summary>A force or a moment. One too small to compute with is 0.</summary>
    public static double Load(string name, double value) =>
        Math.Abs(value) < 1 / LargestLoad ? 0 : AtMost(LargestLoad, name, value);

    /// <summary>A wall's thickness, which must be less than the room there is for it.</summary>
    public static double Wall(string name, double thickness, double room) =>
        Size(name, thickness) < room ? thickness : throw new LintelException("section.wall", name, thickness, room);

    private static double AtMost(double limit, string name, double value) =>
        Math.Abs(value) <= limit ? value : throw new LintelException("section.number", name, value, limit);
}
