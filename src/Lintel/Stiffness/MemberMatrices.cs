using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>
/// One member's matrices. They hold only the freedoms that it has stiffness in, so a bar's k is 2 × 2, and a hinged end
/// or an inextensible axis has no row.
/// </summary>
public sealed class MemberMatrices
{
    private readonly double[,] local,
        rotation,
        global;

    /// <param name="numbers">The number of each of the structure's freedoms, or -1 for one that is left out.</param>
    internal MemberMatrices(Skeleton skeleton, Element element, MatrixBlock stiffness, int[] numbers)
    {
        (Skeleton, Element, Stiffness) = (skeleton, element, stiffness);
        Ends[] units =
        [
            .. stiffness.Rows.Select(row => Ends.Of(element.Forces[row - element.Offset], element.Line.Chord)),
        ];
        (bool Start, int Component)[] all =
        [
            .. ((bool[])[true, false]).SelectMany(
                _ => skeleton.Kind.Components,
                (start, component) => (start, component)
            ),
        ];
        LocalFreedoms = [.. all.Where(freedom => units.Any(unit => unit.At(freedom.Start)[freedom.Component] != 0))];
        var ends = all.Where(end =>
                LocalFreedoms.Any(own =>
                    own.Start == end.Start && Component.IsRotation(own.Component) == Component.IsRotation(end.Component)
                )
            )
            .Select(end =>
                (end.Start, end.Component, Freedom: skeleton.FreedomOf(element.NodeAt(end.Start), end.Component))
            )
            .Where(end => numbers[end.Freedom] >= 0)
            .ToArray();
        Freedoms = [.. ends.Select(end => end.Freedom)];
        Numbers = [.. Freedoms.Select(freedom => numbers[freedom])];

        double Unit(int force, int freedom) =>
            units[force].At(LocalFreedoms[freedom].Start)[LocalFreedoms[freedom].Component];
        local = Table(LocalFreedoms.Length, LocalFreedoms.Length, units.Length, (i, j, a, b) =>
            Unit(a, i) * stiffness[a, b] * Unit(b, j)
        );

        // On a foundation, one end of a long member hardly feels the other.
        for (var i = 0; i < LocalFreedoms.Length && element.OnSoil; i++)
        for (var j = 0; j < LocalFreedoms.Length; j++)
            local[i, j] = RoundOff.Clean(local[i, j], 100 * Math.Sqrt(local[i, i] * local[j, j]));
        rotation = Table(ends.Length, LocalFreedoms.Length, 1, (i, j, _, _) =>
            ends[i].Start != LocalFreedoms[j].Start
                ? 0
                : RoundOff.Clean(
                    skeleton
                        .NodeAxes(element.NodeAt(ends[i].Start))
                        .ToLocal(element.Axes.ToGlobal(SixVector.Unit(LocalFreedoms[j].Component)))[ends[i].Component],
                    1
                )
        );
        global = Table(ends.Length, ends.Length, LocalFreedoms.Length, (i, j, a, b) =>
            rotation[i, a] * local[a, b] * rotation[j, b]
        );
    }

    /// <summary>The stiffness k in the member's own axes.</summary>
    public Matrix<double> Local => Matrix<double>.Build.DenseOfArray(local);

    /// <summary>R, which turns end forces from the member's axes to the structure's. Its transpose turns displacements back.</summary>
    public Matrix<double> Rotation => Matrix<double>.Build.DenseOfArray(rotation);

    /// <summary>R k Rᵀ, the stiffness in the structure's axes.</summary>
    public Matrix<double> Global => Matrix<double>.Build.DenseOfArray(global);

    internal Skeleton Skeleton { get; }

    internal Element Element { get; }

    /// <summary>The stiffness of the elastic basic forces.</summary>
    internal MatrixBlock Stiffness { get; }

    /// <summary>The rows of k.</summary>
    internal (bool Start, int Component)[] LocalFreedoms { get; }

    /// <summary>The structure's freedoms that are the rows of R.</summary>
    internal int[] Freedoms { get; }

    /// <summary>The number that the working gives each of <see cref="Freedoms"/>, from 0.</summary>
    internal int[] Numbers { get; }

    /// <summary>What this member adds to an entry of the structure's matrix, given by its numbers.</summary>
    internal double Share(int row, int column) =>
        (Array.IndexOf(Numbers, row), Array.IndexOf(Numbers, column)) is (>= 0, >= 0) and var (i, j) ? global[i, j] : 0;

    /// <summary>The forces that the nodes apply to this member, in the chord's axes, while they are held still.</summary>
    internal Ends FixedEndForces(Loading loading, int index)
    {
        var ends = loading.Member(index).Reactions;
        for (var a = 0; a < Stiffness.Rows.Length; a++)
        for (var b = 0; b < Stiffness.Rows.Length; b++)
            ends +=
                -Stiffness[a, b]
                * loading.Deformations[Stiffness.Rows[b]]
                * Ends.Of(Element.Forces[Stiffness.Rows[a] - Element.Offset], Element.Line.Chord);
        return ends;
    }

    /// <summary>A matrix whose every entry is a double sum of terms.</summary>
    private static double[,] Table(int rows, int columns, int terms, Func<int, int, int, int, double> term)
    {
        var table = new double[rows, columns];
        for (var i = 0; i < rows; i++)
        for (var j = 0; j < columns; j++)
        {
            double sum = 0,
                size = 0;
            for (var pair = 0; pair < terms * terms; pair++)
            {
                var value = term(i, j, pair / terms, pair % terms);
                (sum, size) = (sum + value, size + Math.Abs(value));
            }
            table[i, j] = RoundOff.Clean(sum, size);
        }
        return table;
    }
}
