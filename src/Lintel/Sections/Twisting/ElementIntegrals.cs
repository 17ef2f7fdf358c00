using static Lintel.Sections.Twisting.QuadraticTriangle;

namespace Lintel.Sections.Twisting;

/// <summary>
/// The integrals of one element's shape functions N. In them r = (x, y) is the position, and t = (−y, x).
/// </summary>
internal sealed class ElementIntegrals
{
    // The gradient of each shape function at the middle of each side, side by side.
    private readonly double[] slopeX = new double[3 * NodeCount];
    private readonly double[] slopeY = new double[3 * NodeCount];

    /// <summary>
    /// Integrates over a six-node triangle from the values at the middles of its sides, each of which stands for a
    /// third of the area. That is exact for quadratics.
    /// </summary>
    public ElementIntegrals(QuadraticTriangle element)
    {
        var twiceArea = 2 * element.Area;
        // A corner's area coordinate rises from 0 on the opposite side to 1 at the corner, square to that side.
        ReadOnlySpan<Vec> coordinateGradients =
        [
            (element.C - element.B).Left / twiceArea,
            (element.A - element.C).Left / twiceArea,
            (element.B - element.A).Left / twiceArea,
        ];
        for (var side = 0; side < 3; side++)
        {
            FindGradients(side, coordinateGradients);
            AddToIntegrals(side, element.Point(Middles[side]), weight: element.Area / 3);
        }
    }

    /// <summary>∫∇Nᵢ·∇Nⱼ dA, row by row.</summary>
    public double[] Laplacian { get; } = new double[NodeCount * NodeCount];

    /// <summary>−∫r·∇N dA.</summary>
    public double[] PrandtlLoad { get; } = new double[NodeCount];

    /// <summary>−∫t·∇N dA.</summary>
    public double[] WarpingLoad { get; } = new double[NodeCount];

    /// <summary>The gradient, at the middle of a side, of the function with these values at the nodes.</summary>
    public Vec Gradient(ReadOnlySpan<double> nodal, int side)
    {
        var x = 0.0;
        var y = 0.0;
        for (var node = 0; node < NodeCount; node++)
        {
            x += nodal[node] * slopeX[NodeCount * side + node];
            y += nodal[node] * slopeY[NodeCount * side + node];
        }
        return new Vec(x, y);
    }

    /// <summary>
    /// Stores the gradients of the six shape functions at the middle of one side. In area coordinates L, a corner's
    /// function is Lᵢ(2Lᵢ − 1) and a mid-side node's is 4LᵢLⱼ.
    /// </summary>
    private void FindGradients(int side, ReadOnlySpan<Vec> coordinateGradients)
    {
        var place = Middles[side];
        var first = NodeCount * side;
        for (var i = 0; i < 3; i++)
        {
            var j = (i + 1) % 3;
            var ofCorner = (4 * place[i] - 1) * coordinateGradients[i];
            var ofMiddle = 4 * (place[i] * coordinateGradients[j] + place[j] * coordinateGradients[i]);
            slopeX[first + i] = ofCorner.X;
            slopeY[first + i] = ofCorner.Y;
            slopeX[first + 3 + i] = ofMiddle.X;
            slopeY[first + 3 + i] = ofMiddle.Y;
        }
    }

    /// <summary>Adds the middle of one side, as a point of quadrature, to the Laplacian and to both loads.</summary>
    private void AddToIntegrals(int side, Vec point, double weight)
    {
        var first = NodeCount * side;
        for (var i = 0; i < NodeCount; i++)
        {
            var dx = weight * slopeX[first + i];
            var dy = weight * slopeY[first + i];
            PrandtlLoad[i] -= point.X * dx + point.Y * dy;
            WarpingLoad[i] -= point.X * dy - point.Y * dx;
            for (var j = 0; j < NodeCount; j++)
                Laplacian[NodeCount * i + j] += dx * slopeX[first + j] + dy * slopeY[first + j];
        }
    }
}
