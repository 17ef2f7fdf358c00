namespace Lintel.FiniteElements;

/// <summary>
/// A point of an element: its natural coordinate ξ, its x, the Jacobian dx/dξ, the shape functions N and their slopes B
/// = dN/dx.
/// </summary>
internal sealed record BarPoint(double Xi, double X, double Jacobian, double[] N, double[] B);

/// <summary>An isoparametric element of a bar, with two or three nodes.</summary>
/// <param name="firstNode">The number of its first node in the mesh, from 0.</param>
/// <param name="places">The x of each of its nodes.</param>
internal sealed class BarElement(AxialBar bar, int firstNode, double[] places)
{
    public double[] Places { get; } = places;

    /// <summary>The numbers of its nodes in the mesh.</summary>
    public int[] Nodes { get; } = [.. Enumerable.Range(firstNode, places.Length)];

    public bool IsLinear => Places.Length == 2;

    /// <summary>
    /// The element's x, Jacobian, shape functions and their slopes at a natural coordinate from -1 to 1.
    /// </summary>
    public BarPoint Point(double xi)
    {
        double[] shapes = IsLinear ? [(1 - xi) / 2, (1 + xi) / 2] : [xi * (xi - 1) / 2, 1 - xi * xi, xi * (xi + 1) / 2];
        double[] slopes = IsLinear ? [-0.5, 0.5] : [xi - 0.5, -2 * xi, xi + 0.5];
        double Mapped(double[] weights) => weights.Zip(Places, (weight, x) => weight * x).Sum();

        var x = Math.Clamp(Mapped(shapes), 0, bar.Length);
        var jacobian = Mapped(slopes);
        return new BarPoint(xi, x, jacobian, shapes, Array.ConvertAll(slopes, slope => slope / jacobian));
    }

    /// <summary>k = ∫ Bᵀ EA B dx.</summary>
    public MatrixBlock Stiffness(Gauss rule)
    {
        var entries = new List<double>();
        for (var row = 0; row < Nodes.Length; row++)
        {
            for (var column = 0; column < Nodes.Length; column++)
                entries.Add(Integrate(rule, point => point.B[row] * bar.Rigidity(point.X) * point.B[column]));
        }
        return new MatrixBlock(Nodes, [.. entries]);
    }

    /// <summary>The consistent load ∫ N b dx on one of its own nodes.</summary>
    public double Load(Gauss rule, int ownNode) => Integrate(rule, point => point.N[ownNode] * bar.Load(point.X));

    /// <summary>∫ f dx over the element, as Σ w f J.</summary>
    public double Integrate(Gauss rule, Func<BarPoint, double> function)
    {
        var parts = new double[rule.Order];
        for (var index = 0; index < rule.Order; index++)
        {
            var (xi, weight) = rule.Point(index, -1, 1);
            var point = Point(xi);
            parts[index] = weight * function(point) * point.Jacobian;
        }
        return RoundOff.Sum(parts);
    }
}
