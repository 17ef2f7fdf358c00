namespace Lintel.Work;

/// <summary>An amplitude times cos nφ or sin nφ. The cosine of order 0 is a constant.</summary>
internal sealed record Harmonic(Term Amplitude, int Order, bool IsSine)
{
    /// <summary>cos nφ or sin nφ, without the amplitude.</summary>
    public Term Wave(Term angle)
    {
        var argument = Order == 1 ? angle : Order * angle;
        return IsSine ? Function.Sin(argument) : Function.Cos(argument);
    }
}

/// <summary>A sum of sines and cosines of whole multiples of an angle φ, with terms for amplitudes.</summary>
internal sealed class HarmonicSeries
{
    /// <summary>
    /// A sum of terms a cos nφ and b sin nφ, tidied: no n is negative, sin 0φ is dropped, and like terms are added and
    /// sorted by n.
    /// </summary>
    private HarmonicSeries(params IEnumerable<Harmonic> harmonics)
    {
        var present = harmonics.Select(WithPositiveOrder).Where(harmonic => harmonic is not { Order: 0, IsSine: true });
        var alike = present.GroupBy(harmonic => (harmonic.Order, harmonic.IsSine)).OrderBy(group => group.Key);
        Harmonics = [.. alike.Select(Added)];
    }

    public static HarmonicSeries Cos { get; } = new(new Harmonic(1, Order: 1, IsSine: false));

    public static HarmonicSeries Sin { get; } = new(new Harmonic(1, Order: 1, IsSine: true));

    /// <summary>One of each kind, in the order 1, cos φ, sin φ, cos 2φ ...</summary>
    public IReadOnlyList<Harmonic> Harmonics { get; }

    public static HarmonicSeries operator +(HarmonicSeries left, HarmonicSeries right) =>
        new([.. left.Harmonics, .. right.Harmonics]);

    public static HarmonicSeries operator -(HarmonicSeries left, HarmonicSeries right) => left + -1 * right;

    public static HarmonicSeries operator *(Term factor, HarmonicSeries series) =>
        new(series.Harmonics.Select(harmonic => harmonic with { Amplitude = factor * harmonic.Amplitude }));

    public static HarmonicSeries operator *(HarmonicSeries left, HarmonicSeries right) =>
        new(left.Harmonics.SelectMany(first => right.Harmonics.SelectMany(second => ProductAsSum(first, second))));

    /// <summary>
    /// The series that has this one for its derivative, and a given value at one angle. A constant is left out,
    /// because its integral is no harmonic.
    /// </summary>
    public HarmonicSeries Integrated(Term angle, Term valueThere)
    {
        var waves = new List<Harmonic>();
        foreach (var (amplitude, order, isSine) in Harmonics.Where(harmonic => harmonic.Order > 0))
            waves.Add(new Harmonic(isSine ? -amplitude / order : amplitude / order, order, !isSine));
        var constant = new Sum([valueThere, .. waves.Select(wave => -(wave.Amplitude * wave.Wave(angle)))]);
        return new HarmonicSeries([new Harmonic(constant, Order: 0, IsSine: false), .. waves]);
    }

    /// <summary>Harmonics of one order and kind as one: a cos φ + b cos φ = (a + b) cos φ.</summary>
    private static Harmonic Added(IEnumerable<Harmonic> alike) =>
        alike.First() with
        {
            Amplitude = new Sum(alike.Select(harmonic => harmonic.Amplitude)),
        };

    /// <summary>cos(-nφ) is cos nφ, and sin(-nφ) is -sin nφ.</summary>
    private static Harmonic WithPositiveOrder(Harmonic harmonic)
    {
        if (harmonic.Order >= 0)
            return harmonic;
        var amplitude = harmonic.IsSine ? -harmonic.Amplitude : harmonic.Amplitude;
        return harmonic with { Amplitude = amplitude, Order = -harmonic.Order };
    }

    /// <summary>The identities such as cos a cos b = ½ cos(a + b) + ½ cos(a - b).</summary>
    private static Harmonic[] ProductAsSum(Harmonic first, Harmonic second)
    {
        var half = first.Amplitude * second.Amplitude / 2;
        var sum = first.Order + second.Order;
        var difference = first.Order - second.Order;
        return (first.IsSine, second.IsSine) switch
        {
            (false, false) => [new(half, sum, IsSine: false), new(half, difference, IsSine: false)],
            (true, true) => [new(-half, sum, IsSine: false), new(half, difference, IsSine: false)],
            (true, false) => [new(half, sum, IsSine: true), new(half, difference, IsSine: true)],
            (false, true) => [new(half, sum, IsSine: true), new(-half, difference, IsSine: true)],
        };
    }
}
