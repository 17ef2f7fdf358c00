namespace Lintel.Sections.Outlines;

/// <summary>Checks the numbers that describe a section and its load. The limits keep eighth powers of a length finite.</summary>
internal static class Given
{
    private const double Smallest = 1e-15,
        Largest = 1e15,
        LargestLoad = 1e40;

    public static double Size(string name, double value) =>
        value is >= Smallest and <= Largest ? value : throw new LintelException("section.size", name, value);

    public static double Coordinate(string name, double value) =>
        Math.Abs(value) <= Largest ? value : throw new LintelException("section.number", name, value, Largest);

    public static Vec Point(string name, Vec point) => new(Coordinate(name, point.X), Coordinate(name, point.Y));

    public static Vec Point(string name, (double X, double Y) point) => Point(name, new Vec(point.X, point.Y));

    public static double Load(string name, double value) =>
        Math.Abs(value) <= LargestLoad
            ? Math.Abs(value) < 1 / LargestLoad
                ? 0
                : value
            : throw new LintelException("section.number", name, value, LargestLoad);

    /// <summary>A wall's thickness, which must be less than the room there is for it.</summary>
    public static double Wall(string name, double thickness, double room) =>
        Size(name, thickness) < room ? thickness : throw new LintelException("section.wall", name, thickness, room);
}
