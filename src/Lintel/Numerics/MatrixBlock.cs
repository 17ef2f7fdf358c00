namespace Lintel.Numerics;

/// <summary>
/// A small symmetric matrix that couples some rows of a large one: one member's flexibility or stiffness.
/// </summary>
/// <param name="Values">The matrix, row after row.</param>
internal readonly record struct MatrixBlock(int[] Rows, double[] Values)
{
    public double this[int row, int column] => Values[row * Rows.Length + column];

    /// <summary>The inverse of a positive definite matrix, by Gauss-Jordan elimination.</summary>
    public MatrixBlock Inverse()
    {
        var size = Rows.Length;
        var entries = (double[])Values.Clone();
        for (var pivot = 0; pivot < size; pivot++)
        {
            // The inverse is built in place: each column takes its turn as a column of the identity.
            var pivotRow = entries.AsSpan(pivot * size, size);
            var scale = 1 / pivotRow[pivot];
            pivotRow[pivot] = 1;
            for (var column = 0; column < size; column++)
                pivotRow[column] *= scale;

            for (var other = 0; other < size; other++)
            {
                var row = entries.AsSpan(other * size, size);
                var factor = row[pivot];
                if (other == pivot || factor == 0)
                    continue;
                row[pivot] = 0;
                for (var column = 0; column < size; column++)
                    row[column] -= factor * pivotRow[column];
            }
        }
        return this with { Values = entries };
    }

    /// <summary>
    /// The submatrix of the rows and columns whose flag equals <paramref name="wanted"/>. There is one flag for each
    /// row of the large matrix.
    /// </summary>
    public MatrixBlock Where(bool[] flags, bool wanted)
    {
        var size = Rows.Length;
        var count = 0;
        Span<int> kept = stackalloc int[size];
        for (var i = 0; i < size; i++)
            if (flags[Rows[i]] == wanted)
                kept[count++] = i;
        if (count == size)
            return this;
        var part = new MatrixBlock(new int[count], new double[count * count]);
        for (var i = 0; i < count; i++)
        {
            part.Rows[i] = Rows[kept[i]];
            for (var j = 0; j < count; j++)
                part.Values[i * count + j] = this[kept[i], kept[j]];
        }
        return part;
    }

    /// <summary>The product of a vector with the large matrix that some blocks make up.</summary>
    public static double[] Multiply(MatrixBlock[] blocks, double[] vector)
    {
        var product = new double[vector.Length];
        foreach (var (rows, values) in blocks)
        {
            for (var i = 0; i < rows.Length; i++)
            {
                for (var j = 0; j < rows.Length; j++)
                    product[rows[i]] += values[i * rows.Length + j] * vector[rows[j]];
            }
        }
        return product;
    }

    /// <summary>Adds to an entry and to its mirror image, while the block is being built.</summary>
    public void AddSymmetric(int row, int column, double value)
    {
        var sum = this[row, column] + value;
        Values[row * Rows.Length + column] = sum;
        Values[column * Rows.Length + row] = sum;
    }
}
