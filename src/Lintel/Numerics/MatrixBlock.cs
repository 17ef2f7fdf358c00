namespace Lintel.Numerics;

/// <summary>A small symmetric matrix that couples some rows of a large one: one member's flexibility or stiffness.</summary>
/// <param name="Values">The matrix, row after row.</param>
internal readonly record struct MatrixBlock(int[] Rows, double[] Values)
{
    public double this[int row, int column] => Values[row * Rows.Length + column];

    /// <summary>The inverse of a positive definite matrix, by Gauss-Jordan elimination.</summary>
    public MatrixBlock Inverse()
    {
        var (size, a) = (Rows.Length, (double[])Values.Clone());
        for (var pivot = 0; pivot < size; pivot++)
        {
            var scale = 1 / a[pivot * size + pivot];
            a[pivot * size + pivot] = 1;
            for (var column = 0; column < size; column++)
                a[pivot * size + column] *= scale;
            for (var row = 0; row < size; row++)
            {
                var factor = a[row * size + pivot];
                if (row == pivot || factor == 0)
                    continue;
                a[row * size + pivot] = 0;
                for (var column = 0; column < size; column++)
                    a[row * size + column] -= factor * a[pivot * size + column];
            }
        }
        return this with { Values = a };
    }

    /// <summary>The part whose rows are, or are not, flagged.</summary>
    public MatrixBlock Where(bool[] flags, bool wanted)
    {
        var (size, count) = (Rows.Length, 0);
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

    /// <summary>The product of the block-diagonal matrix of these couplings with a vector.</summary>
    public static double[] Multiply(MatrixBlock[] couplings, double[] vector)
    {
        var product = new double[vector.Length];
        foreach (var (rows, values) in couplings)
            for (var i = 0; i < rows.Length; i++)
            for (var j = 0; j < rows.Length; j++)
                product[rows[i]] += values[i * rows.Length + j] * vector[rows[j]];
        return product;
    }
}
