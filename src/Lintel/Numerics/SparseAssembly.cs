using CSparse.Double;
using CSparse.Storage;

namespace Lintel.Numerics;

/// <summary>Assembles the stiffness matrix AᵀkA one member at a time, reusing one small dense matrix for all.</summary>
internal sealed class SparseAssembly
{
    /// <summary>
    /// The upper triangle of a plane beam's six by six matrix, which sizes the first guess at storage.
    /// </summary>
    private const int UsualEntries = 21;

    private readonly SparseRow[] rows;
    private readonly CoordinateStorage<double> entries;

    /// <summary>The unknowns that the current member touches.</summary>
    private readonly List<int> touched = [];

    /// <summary>
    /// Each unknown's place in <see cref="touched"/>. Those of earlier members are left as they were.
    /// </summary>
    private readonly int[] places;

    private double[] memberMatrix = [];

    /// <summary>
    /// Makes room for the matrix. <paramref name="rows"/> gives each member deformation in terms of the unknowns.
    /// </summary>
    private SparseAssembly(int unknowns, SparseRow[] rows, int members)
    {
        this.rows = rows;
        entries = new CoordinateStorage<double>(unknowns, unknowns, UsualEntries * members + 1);
        places = new int[unknowns];
    }

    /// <summary>The upper triangle of the stiffness matrix AᵀkA.</summary>
    /// <param name="rows">The rows of A: each member deformation in terms of the unknowns.</param>
    /// <param name="stiffnesses">The blocks of k, one for each member.</param>
    public static CompressedColumnStorage<double> UpperTriangle(
        int unknowns,
        SparseRow[] rows,
        MatrixBlock[] stiffnesses
    )
    {
        var assembly = new SparseAssembly(unknowns, rows, stiffnesses.Length);
        foreach (var stiffness in stiffnesses)
        {
            assembly.ListUnknowns(stiffness);
            assembly.FormMemberMatrix(stiffness);
            assembly.AddMemberMatrix();
        }
        return SparseMatrix.OfIndexed(assembly.entries, inplace: true);
    }

    /// <summary>Fills <see cref="touched"/> with the unknowns that one member's deformations depend on.</summary>
    private void ListUnknowns(MatrixBlock stiffness)
    {
        touched.Clear();
        foreach (var row in stiffness.Rows)
        {
            foreach (var unknown in rows[row].Columns)
            {
                // "places" is never cleared, so an entry counts only if "touched" has this unknown at that place.
                var isListed = places[unknown] < touched.Count && touched[places[unknown]] == unknown;
                if (isListed)
                    continue;
                places[unknown] = touched.Count;
                touched.Add(unknown);
            }
        }
    }

    /// <summary>Forms one member's AᵀkA, as a dense matrix over the unknowns that it touches.</summary>
    private void FormMemberMatrix(MatrixBlock stiffness)
    {
        var count = touched.Count * touched.Count;
        if (memberMatrix.Length < count)
            memberMatrix = new double[count];
        Array.Clear(memberMatrix, 0, count);

        for (var i = 0; i < stiffness.Rows.Length; i++)
        {
            for (var j = 0; j < stiffness.Rows.Length; j++)
            {
                if (stiffness[i, j] != 0)
                    AddOuterProduct(rows[stiffness.Rows[i]], stiffness[i, j], rows[stiffness.Rows[j]]);
            }
        }
    }

    /// <summary>Adds leftᵀ · weight · right to the member's matrix.</summary>
    private void AddOuterProduct(SparseRow left, double weight, SparseRow right)
    {
        for (var i = 0; i < left.Count; i++)
        {
            var rowStart = places[left.Columns[i]] * touched.Count;
            for (var j = 0; j < right.Count; j++)
                memberMatrix[rowStart + places[right.Columns[j]]] += left.Values[i] * weight * right.Values[j];
        }
    }

    /// <summary>Adds the member's matrix to the upper triangle of the structure's.</summary>
    private void AddMemberMatrix()
    {
        for (var i = 0; i < touched.Count; i++)
        {
            for (var j = 0; j < touched.Count; j++)
            {
                if (touched[i] <= touched[j])
                    entries.At(touched[i], touched[j], memberMatrix[i * touched.Count + j]);
            }
        }
    }
}
