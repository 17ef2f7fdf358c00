using MathNet.Numerics.LinearAlgebra;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Tests.Derivations;

/// <summary>
/// Redoes printed equations between matrices, such as K u = F, or R k Rᵀ from the R and k printed before it.
/// </summary>
internal sealed class MatrixReader(Student student)
{
    /// <summary>The latest value of each matrix that has been given a name.</summary>
    private readonly Dictionary<string, Matrix<double>> named = [];

    public void Check(MatrixEquation equation)
    {
        var sides = Sides(equation);
        var values = sides.ConvertAll(side => Value(side, entry => entry));
        var sizes = sides.ConvertAll(side => Value(side, Math.Abs));
        if (sides[0] is [MathNode name])
        {
            named[Calculator.Text(name)] = values[^1];
            values[0] = null;
        }

        var readable = Enumerable.Range(0, sides.Count).Where(side => values[side] is not null).ToList();
        foreach (var (first, second) in readable.Zip(readable.Skip(1)))
        {
            foreach (var (row, column, found) in values[first].EnumerateIndexed())
            {
                var scale = sizes[first][row, column] + sizes[second][row, column];
                student.Compare(found, values[second][row, column], scale, $"row {row + 1} of a matrix equation");
            }
        }
    }

    /// <summary>Each side of the equation, as its grids and the nodes of its formulas.</summary>
    private static List<List<object>> Sides(MatrixEquation equation)
    {
        List<List<object>> sides =
        [
            [],
        ];
        foreach (var term in equation.Terms)
        {
            IEnumerable<object> parts = term.Grid is null ? Calculator.Flat(term.Formula) : new[] { term.Grid };
            foreach (var part in parts.Where(part => part is not MathNode node || !Calculator.IsSpace(node)))
            {
                if (part is Operator { Text: "=" })
                    sides.Add([]);
                else
                    sides[^1].Add(part);
            }
        }
        return sides;
    }

    /// <summary>A sum of products of matrices, or null where it cannot be read.</summary>
    /// <param name="each">
    /// Applied to each entry and sign: with their sizes, the result says how much may cancel.
    /// </param>
    private Matrix<double> Value(List<object> side, Func<double, double> each)
    {
        List<(double Sign, Matrix<double> Product)> terms = [(1, null)];
        foreach (var part in side)
        {
            if (part is MathNode node && Calculator.Text(node) is "+" or "−")
            {
                terms.Add((each(Calculator.Text(node) == "+" ? 1 : -1), null));
                continue;
            }
            var factor = Factor(part)?.Map(each);
            var (sign, product) = terms[^1];
            if (factor is null || (product is not null && product.ColumnCount != factor.RowCount))
                return null;
            terms[^1] = (sign, product is null ? factor : product * factor);
        }
        var products = terms.Where(term => term.Product is not null).Select(term => term.Sign * term.Product).ToList();
        return products.Count == 0 ? null : products.Aggregate((sum, product) => sum + product);
    }

    private Matrix<double> Factor(object part)
    {
        if (part is Scripts { Below: null, Above: { } above } transposed && Calculator.Text(above) == "T")
            return Factor(transposed.Body)?.Transpose();
        if (part is not Grid grid)
            return named.GetValueOrDefault(Calculator.Text((MathNode)part));

        double Read(Tex entry) => student.WithSymbols().Value(Calculator.Flat(entry));
        var scale = grid.Scale.IsEmpty ? 1 : Read(grid.Scale);
        return Matrix<double>.Build.Dense(grid.Rows, grid.Columns, (row, column) =>
            scale * Read(grid.Entries[row, column])
        );
    }
}
