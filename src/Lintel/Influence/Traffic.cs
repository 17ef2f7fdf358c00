namespace Lintel;

/// <summary>
/// A live load that can stand anywhere on a path: axles at fixed spacings, a uniform load of any extent, or both.
/// Weights are positive.
/// </summary>
public sealed class Traffic
{
    /// <summary>The limit on a load or spacing, which keeps every product finite.</summary>
    private const double Largest = 1e30;

    private Traffic(double[] loads, double[] offsets, double lane)
    {
        Loads = loads;
        Offsets = offsets;
        Lane = lane;
    }

    internal double[] Loads { get; }

    /// <summary>How far each axle is behind the first.</summary>
    internal double[] Offsets { get; }

    /// <summary>The uniform load.</summary>
    internal double Lane { get; }

    /// <summary>
    /// A downward load of <paramref name="w"/> per length, which covers whatever stretches are worst.
    /// </summary>
    /// <exception cref="LintelException">The load is not positive.</exception>
    public static Traffic Uniform(double w) => new([], [], Positive(w));

    /// <summary>A train of downward axle loads, which may face either way and may stand partly off the path.</summary>
    /// <param name="spacings">The distance from each axle to the next.</param>
    /// <exception cref="LintelException">
    /// A load or spacing is not positive, or the spacings are not one fewer than the loads.
    /// </exception>
    public static Traffic Axles(double[] loads, params double[] spacings)
    {
        if (spacings.Length != loads.Length - 1)
            throw new LintelException("traffic.spacings", loads.Length, spacings.Length);
        var weights = Array.ConvertAll(loads, Positive);
        var offsets = new double[loads.Length];
        for (var axle = 1; axle < offsets.Length; axle++)
            offsets[axle] = offsets[axle - 1] + Positive(spacings[axle - 1]);
        return new Traffic(weights, offsets, lane: 0);
    }

    /// <summary>These axles together with a uniform load, which lies under them too.</summary>
    /// <exception cref="LintelException">The load is not positive.</exception>
    public Traffic AndUniform(double w) => new(Loads, Offsets, Lane + Positive(w));

    /// <summary>The loads in one line, as in "Traffic: 60 at 0, 40 at 3, 9 per length".</summary>
    public override string ToString()
    {
        var axles = Loads.Zip(Offsets, (load, offset) => $"{Summary.Number(load)} at {Summary.Number(offset)}");
        return Summary.Of("Traffic", Lane == 0 ? axles : axles.Append($"{Summary.Number(Lane)} per length"));
    }

    private static double Positive(double value) =>
        value is > 0 and < Largest ? value : throw new LintelException("traffic.positive", value);
}
