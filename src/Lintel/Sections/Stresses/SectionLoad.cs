namespace Lintel.Sections.Stresses;

/// <summary>Axial forces at points of the section, and two couples.</summary>
internal sealed record SectionLoad(IReadOnlyList<(double N, Vec At)> Forces, double Mx, double My)
{
    public double N => Net(Forces.Select(force => force.N), 1e-13);

    public static SectionLoad Of(CrossSection section, double N, (double X, double Y)? at, double Mx, double My) =>
        new(
            Given.Load(nameof(N), N) == 0
                ? []
                : [(N, at is { } point ? Given.Point(nameof(at), point) : section.Layout.Moments.Centroid)],
            Given.Load(nameof(Mx), Mx),
            Given.Load(nameof(My), My)
        );

    public static SectionLoad Of(IEnumerable<(double N, double X, double Y)> forces) =>
        new([.. forces.Select(force => (Given.Load("N", force.N), Given.Point("at", (force.X, force.Y))))], 0, 0);

    /// <summary>(My, -Mx) about the centroid: the first moment that the stresses must have.</summary>
    public Vec FirstMoment(Layout layout)
    {
        var arms = Forces
            .Select(force => force.N * layout.Tidy(force.At - layout.Moments.Centroid))
            .Append(new Vec(My, -Mx))
            .ToList();
        return new Vec(Net(arms.Select(arm => arm.X), layout.Noise), Net(arms.Select(arm => arm.Y), layout.Noise));
    }

    private static double Net(IEnumerable<double> terms, double noise)
    {
        var (sum, size) = terms.Aggregate((Sum: 0.0, Size: 0.0), (total, term) =>
            (total.Sum + term, total.Size + Math.Abs(term))
        );
        return Math.Abs(sum) <= noise * size ? 0 : sum;
    }
}
