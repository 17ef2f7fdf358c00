namespace Lintel.Stability;

/// <summary>
/// A part of an energy per length: a weight, such as EI, times the square of a measure, such as curvature.
/// </summary>
internal sealed record EnergyDensity(ShapeMeasure Measure, Func<double, double> Weight);

/// <summary>
/// A stretch of a member with its shape functions, and the row of the mesh that gives the size of each.
/// </summary>
internal sealed record MeshElement(int Member, double From, double To, int[] Rows, ShapeFunction[] Shapes)
{
    /// <summary>The natural coordinate, from -1 to 1, of a distance along the member.</summary>
    public double Natural(double distance) => (2 * distance - From - To) / (To - From);

    /// <summary>The matrix ∫ Σ weight · mᵢ mⱼ dx, where mᵢ is a density's measure of shape function i.</summary>
    /// <param name="breaks">The distances between which the weights are smooth.</param>
    /// <param name="densities">
    /// The terms of the sum. Each is a weight, such as EI, and what is measured, such as curvature.
    /// </param>
    public MatrixBlock Matrix(IEnumerable<double> breaks, params EnergyDensity[] densities)
    {
        var matrix = new double[Shapes.Length * Shapes.Length];
        double[] limits = [From, .. breaks.Where(at => at > From && at < To), To];
        for (var stretch = 1; stretch < limits.Length; stretch++)
        {
            for (var point = 0; point < Gauss.Eight.Order; point++)
            {
                var (at, length) = Gauss.Eight.Point(point, limits[stretch - 1], limits[stretch]);
                foreach (var density in densities)
                    AddProducts(matrix, density.Measure, Natural(at), length * density.Weight(at));
            }
        }
        return new MatrixBlock(Rows, matrix);
    }

    /// <summary>Adds one Gauss point's part to the matrix: weight · mᵢ mⱼ for every pair of shape functions.</summary>
    /// <param name="matrix">Square, stored row by row.</param>
    /// <param name="measure">What mᵢ is of shape function i: its slope, its curvature ...</param>
    /// <param name="natural">The point's place in the element, from -1 to 1.</param>
    private void AddProducts(double[] matrix, ShapeMeasure measure, double natural, double weight)
    {
        if (weight == 0)
            return;
        var size = Shapes.Length;
        Span<double> values = stackalloc double[size];
        for (var i = 0; i < size; i++)
            values[i] = Shapes[i].At(measure, natural);
        for (var i = 0; i < size; i++)
        {
            if (values[i] == 0)
                continue;
            for (var j = 0; j < size; j++)
                matrix[i * size + j] += weight * (values[i] * values[j]);
        }
    }
}
