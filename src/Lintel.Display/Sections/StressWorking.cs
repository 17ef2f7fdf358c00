namespace Lintel.Display.Sections;

/// <summary>The steps that the workings of elastic and no-tension stresses share: the load first, and the check last.</summary>
internal abstract class StressWorking<T> : SectionWorking<T>
    where T : SectionStress
{
    protected sealed override CrossSection SectionOf(T working) => working.Section;

    protected sealed override Figure? FigureOf(T working, string step, Writer writer) =>
        step switch
        {
            nameof(working.Diagram) => StressFigure.Diagram(working, writer),
            nameof(working.Zones) => StressFigure.Zones(working, writer),
            _ => null,
        };

    protected sealed override IEnumerable<Stage> Stages(T working, Writer writer) =>
        [
            new(nameof(working.Resultants), writer.Say("section.load"), () =>
                [.. Resultants(working, writer), .. Eccentricity(working, writer)]
            ),
            .. Middle(working, writer),
            new(nameof(working.Check), writer.Say("section.check"), () => Check(working, writer)),
        ];

    protected abstract IEnumerable<Stage> Middle(T working, Writer writer);

    /// <summary>The elastic stress at a fibre: the substitution and its result.</summary>
    protected static Tex Substituted(SectionStress stress, Fibre fibre, Writer w)
    {
        var (plane, arm) = (stress.Elastic, stress.Layout.Tidy(fibre.At - stress.Elastic.Origin));
        var sum = Linear(w, plane.Value, plane.Slope, $@"\cdot {w.Times(arm.X)}", $@"\cdot {w.Times(arm.Y)}");
        return plane.Slope == default && fibre.Ratio == 1 ? w.Stress(fibre.Stress)
            : fibre.Ratio == 1 ? $"{sum} = {w.Stress(fibre.Stress)}"
            : Tex.Of($@"{w.Number(fibre.Ratio)}\,[{sum}] = {w.Stress(fibre.Stress)}");
    }

    /// <summary>constant + a x + b y, without its zero terms.</summary>
    protected static Tex Linear(Writer w, double constant, Vec slope, Tex x, Tex y) =>
        Tex.Sum(
            constant == 0 ? Tex.Empty : w.Number(constant),
            slope.X == 0 ? Tex.Empty : Tex.Raw($"{w.Number(slope.X)} {x}"),
            slope.Y == 0 ? Tex.Empty : Tex.Raw($"{w.Number(slope.Y)} {y}")
        );

    private static IEnumerable<Block> Resultants(SectionStress stress, Writer w)
    {
        var (load, layout) = (stress.Load, stress.Layout);
        List<(double N, Vec Arm)> forces =
        [
            .. load.Forces.Select(force => (force.N, layout.Tidy(force.At - layout.Moments.Centroid))),
        ];
        Tex n = w.Value(stress.N, Quantity.Force),
            mx = w.Value(stress.Mx, Quantity.Moment),
            my = w.Value(stress.My, Quantity.Moment);
        if (forces.TrueForAll(force => force.Arm == default))
        {
            yield return w.Sentence("section.load.central", w.Point(layout.Moments.Centroid));
            yield return new Equations($@"N = {n} \qquad M_x = {mx} \qquad M_y = {my}");
            yield break;
        }
        yield return w.Sentence("section.load.why", w.Point(layout.Moments.Centroid));
        Tex Couple(double value, Tex name) => value == 0 ? Tex.Empty : name;
        Tex Moment(Tex name, double couple, Tex formula, Tex numbers, Tex result) =>
            $"M_{name} = {Tex.Sum(Couple(couple, $"M_{{{name},0}}"), formula)} = {Tex.Sum(Couple(couple, w.Number(couple)), numbers)} = {result}";
        if (forces is [var (force, arm)])
        {
            yield return new Equations(
                $@"N = {n} \qquad e_x = {w.Length(arm.X)} \qquad e_y = {w.Length(arm.Y)}",
                Moment($"x", load.Mx, $"-N e_y", $@"-{w.Times(force)} \cdot {w.Times(arm.Y)}", mx),
                Moment($"y", load.My, $"N e_x", $@"{w.Times(force)} \cdot {w.Times(arm.X)}", my)
            );
            yield break;
        }
        var (aboutX, aboutY) = (w.Number(stress.Mx - load.Mx), w.Number(stress.My - load.My));
        yield return Table
            .Of(
                w,
                [
                    Line.Math($"i"),
                    w.Column(Tex.Raw("N_i"), Quantity.Force),
                    w.Column(Tex.Raw("e_x"), Quantity.Length),
                    w.Column(Tex.Raw("e_y"), Quantity.Length),
                    w.Column(Tex.Raw("-N_i e_y"), Quantity.Moment),
                    w.Column(Tex.Raw("N_i e_x"), Quantity.Moment),
                ],
                forces.Select(
                    (force, i) =>
                        new[]
                        {
                            i + 1,
                            force.N,
                            force.Arm.X,
                            force.Arm.Y,
                            -force.N * force.Arm.Y,
                            force.N * force.Arm.X,
                        }
                ),
                row => row.Select(value => (Line)w.Number(value))
            )
            .WithTotal("Σ", w.Number(stress.N), "", "", aboutX, aboutY);
        yield return new Equations($@"N = {n} \qquad M_x = {mx} \qquad M_y = {my}");
    }

    /// <summary>Where the resultant acts, unless the load was given as that one force.</summary>
    private static IEnumerable<Block> Eccentricity(SectionStress stress, Writer w)
    {
        if (stress.Resultant is not { } point || stress.Load is { Forces.Count: 1, Mx: 0, My: 0 })
            yield break;
        var (arm, n) = (stress.Layout.Tidy(point - stress.Layout.Moments.Centroid), w.Number(stress.N));
        yield return w.Sentence("section.load.resultant");
        yield return new Equations(
            $@"e_x = \frac{{M_y}}{{N}} = \frac{w.Number(stress.My)}{n} = {w.Length(arm.X)} \qquad e_y = -\frac{{M_x}}{{N}} = -\frac{w.Number(stress.Mx)}{n} = {w.Length(arm.Y)}"
        );
    }

    private static IEnumerable<Block> Check(SectionStress stress, Writer w)
    {
        var (layout, zone) = (stress.Layout, Moments.Of(stress.Working));
        var (force, first) = (zone.Force(stress.Plane), zone.FirstMoment(stress.Plane, layout.Moments.Centroid));
        var slack = 1e-5 * (Math.Abs(stress.N) * layout.Size + Math.Abs(stress.Mx) + Math.Abs(stress.My));
        (Tex Integral, double Found, double Given, Quantity Quantity, double Lever)[] sums =
        [
            ($@"\int \sigma \, dA", force, stress.N, Quantity.Force, layout.Size),
            ($@"-\int \sigma \, y' \, dA", -first.Y, stress.Mx, Quantity.Moment, 1),
            ($@"\int \sigma \, x' \, dA", first.X, stress.My, Quantity.Moment, 1),
        ];
        yield return w.Sentence(stress is NoTensionStress ? "section.contact.check" : "section.stress.check");
        yield return new Equations(
            Tex.Join(
                @"\qquad ",
                sums.Select(sum =>
                    Tex.Of(
                        $"{sum.Integral} = {w.Value(sum.Given == 0 && Math.Abs(sum.Found) * sum.Lever <= slack ? 0 : sum.Found, sum.Quantity)}"
                    )
                )
            )
        );
        yield return w.Verdict(
            sums.All(sum => Math.Abs(sum.Found - sum.Given) * sum.Lever <= slack),
            "section.stress.holds"
        );
    }
}
