namespace Lintel;

/// <summary>The stresses along one member, and how much of its strength they use. It shows as the working at its worst point.</summary>
public sealed class MemberCheck
{
    private const int Samples = 8,
        Refinements = 24;

    private readonly Piecewise[][] forces;
    private readonly Section? trial;

    /// <param name="trial">A section to try in place of the member's own, under the same forces.</param>
    internal MemberCheck(Scenarios scenarios, int member, Section? trial = null)
    {
        (Scenarios, Element, this.trial) = (scenarios, scenarios.Skeleton.Elements[member], trial);
        forces =
        [
            .. scenarios.Skeleton.Kind.Components.Select(component =>
                Array.ConvertAll(scenarios.Solutions, solution => solution.State.Member(member).Diagram(component))
            ),
        ];
        Breaks = Piecewise.Breaks(
            Element.Length,
            forces[0].SelectMany(curve => curve.Pieces.Select(piece => piece.From))
        );
        Yield = Element.Elasticity.Needed(Element.Elasticity.Material?.Yield, "fy");
        var compressed = new EnvelopeDiagram(scenarios, solution => solution.Axial.Of(member)).Lower.Min.Value < 0;
        Axes = compressed ? Slenderness.Of(Element, SectionAt, Yield) : [];
        Chi = Axes.Select(axis => axis.Chi).DefaultIfEmpty(1).Min();
        Worst = Greatest(stress => stress.VonMises, Chi);
    }

    /// <summary>The greatest von Mises stress, with any compression divided by <see cref="Chi"/>, over the yield stress. Above 1 the member fails.</summary>
    public double Ratio => Worst.VonMises / Yield;

    /// <summary>The reduction χ for flexural buckling: the lower of its two axes, and 1 for a member that is never compressed.</summary>
    public double Chi { get; }

    /// <summary>The distance from the member's start at which <see cref="Ratio"/> is reached.</summary>
    public double At => Worst.At;

    /// <summary>The size of the greatest normal stress, with no allowance for buckling.</summary>
    public double Normal => Math.Abs(Greatest(stress => Math.Abs(stress.Normal), 1).Normal);

    /// <summary>The greatest shear stress.</summary>
    public double Shear => Greatest(stress => stress.Shear, 1).Shear;

    /// <summary>The greatest von Mises stress, with no allowance for buckling.</summary>
    public double VonMises => Greatest(stress => stress.VonMises, 1).VonMises;

    internal Scenarios Scenarios { get; }

    internal Element Element { get; }

    internal double Yield { get; }

    internal List<Slenderness> Axes { get; }

    internal PointStress Worst { get; }

    /// <summary>Points between which the forces are smooth.</summary>
    internal double[] Breaks { get; }

    /// <summary>The greatest size of each stress over the section just after a distance, and over the combinations, with no allowance for buckling.</summary>
    /// <exception cref="LintelException">The distance is beyond the member.</exception>
    public (double Normal, double Shear, double VonMises) StressesAt(double x)
    {
        double Of(Func<PointStress, double> measure) =>
            measure(GreatestAt(Checks.Within(Element.Name, Element.Length, x), measure, 1));
        return (Of(stress => Math.Abs(stress.Normal)), Of(stress => stress.Shear), Of(stress => stress.VonMises));
    }

    internal (Section Section, double Depth) SectionAt(double at)
    {
        var (section, depth) = Element.Elasticity.SectionAt(at);
        Element.Elasticity.Needed(section, trial?.A ?? section?.A, "A");
        return (trial is not null && trial.Name == section!.Name ? trial : section!, depth);
    }

    /// <summary>The point and combination at which a measure of the stress is greatest, in one section.</summary>
    internal PointStress GreatestAt(double at, Func<PointStress, double> measure, double chi)
    {
        double[][] values =
        [
            .. forces.Select(
                (cases, i) =>
                    cases
                        .Select(
                            (curve, own) =>
                                Scenarios
                                    .Solutions[own]
                                    .State.RoundOff.Clean(i < 2 ? Component.X : Component.Rz, curve.After(at))
                        )
                        .ToArray()
            ),
        ];
        var (section, depth) = SectionAt(at);
        var points = Resistance.Of(section, Element.Model.Units).Points;
        if (points.Length == 0 && values.Skip(1).Any(cases => cases.Any(value => value != 0)))
            throw new LintelException("design.noShape", Element.Name, section.Name);
        var (best, most) = (default(PointStress), -1.0);
        foreach (var option in Scenarios.All)
        {
            var (n, v, m) = (option.Of(values[0]), option.Of(values[1]), option.Of(values[2]));
            foreach (var point in points.Length == 0 ? [default] : points)
            {
                var stress = new PointStress(
                    at,
                    option,
                    n,
                    v,
                    m,
                    depth * (section.A ?? 0),
                    n < 0 ? chi : 1,
                    new(depth * point.Y, point.Bending / (depth * depth), point.Shearing / depth)
                );
                if (measure(stress) is var size && size > most * (1 + 1e-13))
                    (best, most) = (stress, size);
            }
        }
        return best;
    }

    /// <summary>Samples each smooth stretch, and closes in on every sample that is above its neighbours.</summary>
    internal PointStress Greatest(Func<PointStress, double> measure, double chi)
    {
        var (best, inset) = ((PointStress?)null, 1e-10 * Element.Length);
        foreach (var (from, to) in Breaks.Zip(Breaks.Skip(1), (from, to) => (from + inset, to - inset)))
        {
            PointStress Try(double at) => GreatestAt(Math.Clamp(at, from, Math.Max(from, to)), measure, chi);
            PointStress[] samples =
            [
                .. Enumerable.Range(0, Samples + 1).Select(i => Try(from + (to - from) * i / Samples)),
            ];
            for (var i = 0; i <= Samples; i++)
            {
                var peak = samples[i];
                if (
                    (i > 0 && measure(samples[i - 1]) >= measure(peak))
                    || (i < Samples && measure(samples[i + 1]) > measure(peak))
                )
                    continue;
                for (var (halving, step) = (0, (to - from) / Samples / 2); halving < Refinements; halving++, step /= 2)
                    peak = new[] { peak, Try(peak.At - step), Try(peak.At + step) }.MaxBy(measure);
                if (best is not { } known || measure(peak) > measure(known) * (1 + 1e-9))
                    best = peak;
            }
        }

        // A point just inside a break is reported on it, and what the inset adds to a force of 0 is dropped.
        var found = best ?? default;
        var scale = Math.Abs(found.N) + Math.Abs(found.V) + Math.Abs(found.M) / Element.Length;
        double Tidy(double force, double arm) => Math.Abs(force) < 1e-6 * scale * arm ? 0 : force;
        return found with
        {
            At = Breaks.FirstOrDefault(at => Math.Abs(at - found.At) < 2 * inset, found.At),
            N = Tidy(found.N, 1e-3),
            V = Tidy(found.V, 1),
            M = Tidy(found.M, 1e-3 * Element.Length),
        };
    }
}
