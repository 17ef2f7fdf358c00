namespace Lintel.Modelling;

/// <summary>
/// How a member buckles, for its check: the length factors in and out of the plane, where 0 is braced, and its curve if
/// that is given.
/// </summary>
internal sealed record Bracing(double InPlane = 1, double OutOfPlane = 1, string? Curve = null)
{
    public static Bracing Pinned { get; } = new();

    /// <summary>The imperfection factor α of each European buckling curve.</summary>
    public static IReadOnlyDictionary<string, double> Curves { get; } =
        new Dictionary<string, double>
        {
            ["a0"] = 0.13,
            ["a"] = 0.21,
            ["b"] = 0.34,
            ["c"] = 0.49,
            ["d"] = 0.76,
        };
}
