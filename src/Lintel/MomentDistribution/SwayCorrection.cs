using MathNet.Numerics.LinearAlgebra;
using MathNet.Numerics.LinearAlgebra.Factorization;

namespace Lintel.MomentDistribution;

/// <summary>Takes the props away: finds how much of each assumed sway cancels the forces in them.</summary>
/// <param name="swayed">The distribution of each assumed sway.</param>
internal sealed class SwayCorrection(IReadOnlyList<Distribution> swayed)
{
    private readonly LU<double>? holding =
        swayed.Count == 0
            ? null
            : Matrix<double>.Build.Dense(swayed.Count, swayed.Count, (prop, sway) => swayed[sway].Holding(prop)).LU();

    /// <summary>The multiple of each assumed sway that frees a propped frame.</summary>
    public double[] Factors(Distribution propped) =>
        holding?.Solve(Vector<double>.Build.Dense(swayed.Count, prop => -propped.Holding(prop))).ToArray() ?? [];

    /// <summary>One part of a propped frame's distribution, plus those multiples of the sways'.</summary>
    public double[] Superpose(Distribution propped, double[] factors, Func<Distribution, double[]> part)
    {
        var sum = (double[])part(propped).Clone();
        foreach (var (factor, values) in factors.Zip(swayed.Select(part)))
            for (var i = 0; i < sum.Length; i++)
                sum[i] += factor * values[i];
        return sum;
    }
}
