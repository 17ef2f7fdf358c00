namespace Lintel.Sections.Twisting;

/// <summary>
/// A six-node triangle. Nodes 0 to 2 are its corners, and node 3 + i is the middle of the side from corner i.
/// A place in it is given by its three area coordinates.
/// </summary>
internal readonly record struct QuadraticTriangle(Vec A, Vec B, Vec C, double Ratio)
{
    /// <summary>The middles of the sides. With equal weights they integrate any quadratic exactly.</summary>
    public static Vec[] Middles { get; } = [new(0.5, 0.5, 0), new(0, 0.5, 0.5), new(0.5, 0, 0.5)];

    public double Area => (B - A).Cross(C - A).Z / 2;

    public Vec this[int corner] =>
        (corner % 3) switch
        {
            0 => A,
            1 => B,
            _ => C,
        };

    public static double Value(ReadOnlySpan<double> nodal, Vec place)
    {
        var value = 0.0;
        for (var i = 0; i < 3; i++)
            value += place[i] * ((2 * place[i] - 1) * nodal[i] + 4 * place[(i + 1) % 3] * nodal[3 + i]);
        return value;
    }

    public Vec Point(Vec place) => place.X * A + place.Y * B + place.Z * C;
}

/// <summary>The integrals of one element's shape functions N, with r the position and t that turned a quarter turn.</summary>
internal sealed class ElementIntegrals
{
    /// <summary>The gradient of each shape function at the middle of each side.</summary>
    private readonly double[] slopeX = new double[18],
        slopeY = new double[18];

    public ElementIntegrals(QuadraticTriangle element)
    {
        var (twice, weight) = (2 * element.Area, element.Area / 3);
        Vec[] linear =
        [
            (element.C - element.B).Left / twice,
            (element.A - element.C).Left / twice,
            (element.B - element.A).Left / twice,
        ];
        for (var side = 0; side < 3; side++)
        {
            var (place, at) = (QuadraticTriangle.Middles[side], 6 * side);
            for (var i = 0; i < 3; i++)
            {
                var (own, next, here, there) = (place[i], place[(i + 1) % 3], linear[i], linear[(i + 1) % 3]);
                (slopeX[at + i], slopeY[at + i]) = ((4 * own - 1) * here.X, (4 * own - 1) * here.Y);
                (slopeX[at + 3 + i], slopeY[at + 3 + i]) = (
                    4 * (own * there.X + next * here.X),
                    4 * (own * there.Y + next * here.Y)
                );
            }
            var (x, y, _) = element.Point(place);
            for (var i = 0; i < 6; i++)
            {
                var (dx, dy) = (weight * slopeX[at + i], weight * slopeY[at + i]);
                Radial[i] -= x * dx + y * dy;
                Turning[i] -= x * dy - y * dx;
                for (var j = 0; j < 6; j++)
                    Laplacian[6 * i + j] += dx * slopeX[at + j] + dy * slopeY[at + j];
            }
        }
    }

    /// <summary>∫∇Nᵢ·∇Nⱼ dA, row by row.</summary>
    public double[] Laplacian { get; } = new double[36];

    /// <summary>−∫r·∇N dA: the load on Prandtl's function.</summary>
    public double[] Radial { get; } = new double[6];

    /// <summary>−∫t·∇N dA: the load on the warping function.</summary>
    public double[] Turning { get; } = new double[6];

    /// <summary>The gradient, at the middle of a side, of the function with these values at the nodes.</summary>
    public Vec Gradient(ReadOnlySpan<double> nodal, int side)
    {
        var (x, y) = (0.0, 0.0);
        for (var node = 0; node < 6; node++)
            (x, y) = (x + nodal[node] * slopeX[6 * side + node], y + nodal[node] * slopeY[6 * side + node]);
        return new Vec(x, y);
    }
}
