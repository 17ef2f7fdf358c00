using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Derivations;

/// <summary>
/// As many linear equations as unknowns, as A x = b. The solution comes from these very coefficients, so the system
/// that a working prints is the one that it solves. It is dense: large models have solvers of their own.
/// </summary>
internal sealed class LinearSystem(IReadOnlyList<Equation> equations, IReadOnlyList<Unknown> unknowns)
{
    private readonly LinearForm[] rows = [.. equations.Select(row => LinearForm.Of(row.Left - row.Right, unknowns))];

    public IReadOnlyList<Equation> Equations { get; } = equations;

    public IReadOnlyList<Unknown> Unknowns { get; } = unknowns;

    /// <summary>The value of each unknown, under its symbol.</summary>
    /// <exception cref="LintelException">The equations do not determine the unknowns.</exception>
    public IReadOnlyList<Named> Solution => field ??= Solve();

    /// <summary>
    /// The system of the first independent equations, or null where they are too few for the unknowns.
    /// </summary>
    public static LinearSystem? OfIndependent(IEnumerable<Equation> equations, IReadOnlyList<Unknown> unknowns)
    {
        var elimination = new Elimination(unknowns.Count);
        var independent = new List<Equation>();
        foreach (var equation in equations)
        {
            var coefficients = LinearForm.Of(equation.Left - equation.Right, unknowns).Coefficients;
            if (elimination.Add(SparseRow.Of([.. coefficients.Select(coefficient => coefficient.Value)])))
                independent.Add(equation);
        }
        return independent.Count == unknowns.Count ? new LinearSystem(independent, unknowns) : null;
    }

    public Term Coefficient(int row, int column) => rows[row].Coefficients[column];

    public Term RightSide(int row) => (-rows[row].Constant).Evaluated();

    /// <summary>The value of each unknown, by LU decomposition, with mere round-off cleaned to 0.</summary>
    private Named[] Solve()
    {
        if (Unknowns.Count == 0)
            return [];

        // Forces and moments differ in size, so each column and then each row is scaled to a largest entry of 1.
        var matrix = Matrix<double>.Build.Dense(rows.Length, Unknowns.Count, (i, j) => Coefficient(i, j).Value);
        var columnSizes = matrix.ColumnNorms(double.PositiveInfinity);
        matrix.MapIndexedInplace((_, column, entry) => entry / columnSizes[column]);
        var rowSizes = matrix.RowNorms(double.PositiveInfinity);
        matrix.MapIndexedInplace((row, _, entry) => entry / rowSizes[row]);
        var rightSide = Vector<double>.Build.Dense(rows.Length, row => RightSide(row).Value / rowSizes[row]);

        var scaled = matrix.LU().Solve(rightSide);
        if (!scaled.ForAll(double.IsFinite))
            throw new LintelException("solve.conditioning");

        var largest = scaled.AbsoluteMaximum();
        var results = new Named[Unknowns.Count];
        foreach (var (index, unknown) in Unknowns.Index())
        {
            var value = RoundOff.Clean(scaled[index], largest) / columnSizes[index];
            results[index] = new Named(unknown.Symbol, value, unknown.Quantity);
        }
        return results;
    }
}
