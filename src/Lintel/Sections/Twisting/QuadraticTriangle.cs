namespace Lintel.Sections.Twisting;

/// <summary>
/// A six-node triangle. Nodes 0 to 2 are its corners, and node 3 + i is the middle of the side from corner i.
/// A place in it is given by its three area coordinates.
/// </summary>
internal readonly record struct QuadraticTriangle(Vec A, Vec B, Vec C, double Ratio)
{
    public const int NodeCount = 6;

    /// <summary>The middles of the sides. With equal weights they integrate any quadratic exactly.</summary>
    public static Vec[] Middles { get; } = [new(0.5, 0.5, 0), new(0, 0.5, 0.5), new(0.5, 0, 0.5)];

    public double Area => (B - A).Cross(C - A).Z / 2;

    /// <summary>The value at a place of the function with these values at the nodes.</summary>
    public static double Interpolate(ReadOnlySpan<double> nodal, Vec place)
    {
        // With area coordinates L, a corner's shape function is Lᵢ(2Lᵢ − 1) and a middle's is 4LᵢLᵢ₊₁.
        var value = 0.0;
        for (var i = 0; i < 3; i++)
            value += place[i] * ((2 * place[i] - 1) * nodal[i] + 4 * place[(i + 1) % 3] * nodal[3 + i]);
        return value;
    }

    public Vec Point(Vec place) => place.X * A + place.Y * B + place.Z * C;
}
