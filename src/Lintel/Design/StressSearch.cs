namespace Lintel.Design;

/// <summary>Looks for the greatest stress of one member, over its length, its sections and the combinations.</summary>
internal sealed class StressSearch
{
    private const int Samples = 8;
    private const int Halvings = 24;

    /// <summary>The share of the length that the search keeps from each break, to stay on one side of it.</summary>
    private const double Inset = 1e-10;

    private readonly Scenarios scenarios;
    private readonly MemberSections sections;

    // Each internal force in each load case.
    private readonly Piecewise[] axial;
    private readonly Piecewise[] shear;
    private readonly Piecewise[] moment;

    public StressSearch(Scenarios scenarios, int member, MemberSections sections)
    {
        Piecewise[] InEachCase(int component) =>
            Array.ConvertAll(scenarios.Solutions, solution => solution.State.Member(member).Diagram(component));

        this.scenarios = scenarios;
        this.sections = sections;
        axial = InEachCase(Component.X);
        shear = InEachCase(Component.Y);
        moment = InEachCase(Component.Rz);
        Breaks = Piecewise.Breaks(Length, axial.SelectMany(curve => curve.Pieces).Select(piece => piece.From));
    }

    /// <summary>Points between which the forces are smooth.</summary>
    public double[] Breaks { get; }

    private double Length => sections.Element.Length;

    /// <summary>
    /// The point and combination at which a stress is greatest, in the section just after a distance.
    /// </summary>
    /// <param name="chi">What the area is multiplied by in compression.</param>
    public PointStress GreatestAt(double at, CheckedStress stress, double chi = 1)
    {
        var n = ValuesAt(at, axial, Component.X);
        var v = ValuesAt(at, shear, Component.Y);
        var m = ValuesAt(at, moment, Component.Rz);
        var placed = sections.At(at);
        var points = PointsOf(placed.Section, v, m);

        var best = default(PointStress);
        var greatest = -1.0; // Below any size, so that the first candidate is taken.
        foreach (var option in scenarios.All)
        {
            var force = option.Combine(n);
            var isCompressed = force < 0;
            var loaded = new PointStress(
                at,
                option,
                N: force,
                V: option.Combine(v),
                M: option.Combine(m),
                placed.Area,
                Chi: isCompressed ? chi : 1,
                Point: default
            );
            foreach (var point in points)
            {
                var candidate = loaded with { Point = point.Deepened(placed.Depth) };
                var size = candidate.SizeOf(stress);
                var winsByMoreThanATie = size > greatest * (1 + Tolerance.Tie);
                if (winsByMoreThanATie)
                {
                    best = candidate;
                    greatest = size;
                }
            }
        }
        return best;
    }

    /// <summary>
    /// The section, point and combination at which a stress is greatest over the whole member. Of peaks that tie, the
    /// first is taken.
    /// </summary>
    /// <param name="chi">The buckling reduction χ, by which the area is multiplied in compression.</param>
    public PointStress Greatest(CheckedStress stress, double chi = 1)
    {
        PointStress? best = null;
        foreach (var (from, to) in Breaks.Zip(Breaks.Skip(1)))
        {
            // The stress may jump at a break, so each stretch is searched from just inside its ends.
            foreach (var peak in PeaksBetween(from + Inset * Length, to - Inset * Length, stress, chi))
            {
                if (best is null || peak.SizeOf(stress) > best.Value.SizeOf(stress) * (1 + Tolerance.Negligible))
                    best = peak;
            }
        }
        return Tidied(best ?? default);
    }

    /// <summary>One internal force just after a distance, in each load case.</summary>
    private double[] ValuesAt(double at, Piecewise[] cases, int component)
    {
        var values = new double[cases.Length];
        for (var i = 0; i < cases.Length; i++)
            values[i] = scenarios.Solutions[i].State.RoundOff.Clean(component, cases[i].After(at));
        return values;
    }

    /// <summary>
    /// The points of a section at which to check the stress. A section that has only an area is checked at its
    /// centroid, and is refused if it carries any shear or moment.
    /// </summary>
    private CheckPoint[] PointsOf(Section section, double[] shears, double[] moments)
    {
        var points = SectionResistance.Of(section, sections.Element.Model.Units).Points;
        if (points.Length > 0)
            return points;
        if (shears.Concat(moments).Any(value => value != 0))
            throw new LintelException("design.noShape", sections.Element.Name, section.Name);
        return [default];
    }

    /// <summary>
    /// Each local peak of a stress on a smooth stretch of the member, found by sampling and then halving the step round
    /// each sample that is above its neighbours.
    /// </summary>
    private IEnumerable<PointStress> PeaksBetween(double from, double to, CheckedStress stress, double chi)
    {
        PointStress Try(double at) => GreatestAt(Math.Clamp(at, from, Math.Max(from, to)), stress, chi);
        double Size(PointStress point) => point.SizeOf(stress);

        var samples = Enumerable.Range(0, Samples + 1).Select(i => Try(from + (to - from) * i / Samples)).ToList();
        for (var i = 0; i <= Samples; i++)
        {
            var peak = samples[i];
            var rose = i == 0 || Size(peak) > Size(samples[i - 1]);
            var risesFurther = i < Samples && Size(samples[i + 1]) > Size(peak);
            if (!rose || risesFurther)
                continue;
            var step = (to - from) / Samples;
            for (var halving = 0; halving < Halvings; halving++)
            {
                step /= 2;
                peak = new[] { peak, Try(peak.At - step), Try(peak.At + step) }.MaxBy(Size);
            }
            yield return peak;
        }
    }

    /// <summary>
    /// A peak as it is reported. The search keeps just clear of the points where the forces jump or kink, so a peak
    /// beside one is moved onto it; and each force that is only the error of the search becomes 0.
    /// </summary>
    private PointStress Tidied(PointStress found)
    {
        static double Tidy(double force, double noise) => Math.Abs(force) < noise ? 0 : force;

        // A smooth peak of the moment is placed only roughly, so more is left of the shear there.
        var scale = Math.Abs(found.N) + Math.Abs(found.V) + Math.Abs(found.M) / Length;
        return found with
        {
            At = Breaks.FirstOrDefault(at => Math.Abs(at - found.At) < 2 * Inset * Length, found.At),
            N = Tidy(found.N, Tolerance.Negligible * scale),
            V = Tidy(found.V, Tolerance.Unseen * scale),
            M = Tidy(found.M, Tolerance.Negligible * scale * Length),
        };
    }
}
