namespace Lintel.Tests.Sections;

/// <summary>Seeded random sections, and comparisons to a relative tolerance.</summary>
internal static class Shapes
{
    public static TheoryData<int> Seeds { get; } = [.. Enumerable.Range(1, 24)];

    public static double Between(this Random random, double low, double high) =>
        low + (high - low) * random.NextDouble();

    /// <summary>A polygon, seldom convex, whose corners are between 0.5 and 1 from the origin.</summary>
    public static (double X, double Y)[] Star(Random random)
    {
        var corners = new (double X, double Y)[random.Next(6, 13)];
        for (var i = 0; i < corners.Length; i++)
        {
            var angle = 2 * Math.PI * (i + random.Between(0, 0.7)) / corners.Length;
            var radius = random.Between(0.5, 1);
            corners[i] = (radius * Math.Cos(angle), radius * Math.Sin(angle));
        }
        return corners;
    }

    /// <summary>
    /// A star that, by its seed, is plain, has a hole, has a core of another material, or has a separate second part.
    /// </summary>
    public static CrossSection Any(int seed)
    {
        var random = new Random(seed);
        var star = CrossSection.Polygon(Star(random));
        var small = CrossSection.Polygon(Star(random).Select(point => (point.X / 4, point.Y / 4)));
        return (seed % 4) switch
        {
            0 => star,
            1 => star.Cut(small),
            2 => star.Cut(small).Join(small.ModularRatio(7)),
            _ => star.Join(small.Move(1.6, 0.4)),
        };
    }

    public static void Close(double expected, double actual, double share = 1e-9) =>
        Near.Equal(expected, actual, share);

    public static void Refused(string words, Func<object> action) =>
        Assert.Contains(words, Assert.Throws<LintelException>(action).Message, StringComparison.OrdinalIgnoreCase);
}
