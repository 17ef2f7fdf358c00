using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Lintel.MomentDistribution;

/// <summary>Takes the props away: finds how much of each assumed sway cancels the forces in them.</summary>
internal sealed class SwayCorrection
{
    private readonly IReadOnlyList<Distribution> swayed;
    private readonly LU<double>? holding;

    /// <summary>
    /// Factorises the matrix whose entry (i, j) is the force in the prop against sway i under the assumed sway j.
    /// </summary>
    /// <param name="swayed">The distribution of each assumed sway.</param>
    public SwayCorrection(IReadOnlyList<Distribution> swayed)
    {
        this.swayed = swayed;
        var count = swayed.Count;
        if (count > 0)
            holding = Matrix<double>.Build.Dense(count, count, (prop, sway) => swayed[sway].PropForce(prop)).LU();
    }

    /// <summary>The multiple of each assumed sway that frees a propped frame.</summary>
    public double[] Multiples(Distribution propped) =>
        holding?.Solve(Vector<double>.Build.Dense(swayed.Count, prop => -propped.PropForce(prop))).ToArray() ?? [];

    /// <summary>The propped frame's values plus each sway's values times its multiple.</summary>
    /// <param name="part">Picks the values to add: the forces or the rotations.</param>
    public double[] Superpose(Distribution propped, double[] multiples, Func<Distribution, double[]> part)
    {
        var sum = (double[])part(propped).Clone();
        foreach (var (multiple, values) in multiples.Zip(swayed.Select(part)))
        {
            for (var i = 0; i < sum.Length; i++)
                sum[i] += multiple * values[i];
        }
        return sum;
    }
}
