namespace Lintel.Display.Work;

/// <summary>The internal forces of some states as formulas in x, stretch by stretch, and the integrals of their products.</summary>
internal sealed class MemberExpressions
{
    /// <summary>The most integrals that one sum writes out.</summary>
    private const int MostIntegrals = 5;

    private readonly List<WorkState> states;
    private readonly Writer writer;
    private readonly List<Stretch> stretches;

    public MemberExpressions(List<WorkState> states, Writer writer)
    {
        (this.states, this.writer) = (states, writer);
        var skeleton = states[0].Forces.Skeleton;
        stretches =
        [
            .. from effect in WorkTables.Deforming(skeleton)
            from entry in skeleton.Elements.Index()
            where
                WorkTables.Deforms(entry.Item, effect)
                && states.Exists(state => state.Forces.Diagram(effect.Component).Of(entry.Index).Largest.Value != 0)
            let breaks = Piecewise.Breaks(
                entry.Item.Length,
                states.SelectMany(state => Corners(state.Forces.Loading.Member(entry.Index)))
            )
            from limits in breaks.Zip(breaks.Skip(1))
            select new Stretch(entry.Index, entry.Item, effect, limits.First, limits.Second),
        ];
    }

    public Table Table() =>
        Documents.Table.Of(
            writer,
            [
                writer.Say("word.member"),
                writer.Say("work.limits"),
                Line.Empty,
                .. states.Select(state =>
                    state.Index.ToString() switch
                    {
                        "" => writer.Say("work.real"),
                        "-" => writer.Say("work.virtual"),
                        _ => Line.Math($"E_{state.Index}"),
                    }
                ),
            ],
            stretches,
            stretch =>
                [
                    stretch.From == 0 ? stretch.Element.Name : "",
                    Limits(stretch),
                    stretch.Effect.Symbol(stretch.Element.Model.Kind),
                    .. states.Select(state => Formula(state, stretch) ?? writer.Say("work.noFormula")),
                ]
        ) with
        {
            LabelColumns = 3,
        };

    /// <summary>A sum with its integrals written out, or null where it has other terms or too many.</summary>
    public Tex? Integrals(WorkColumn column)
    {
        if (
            column is not { First: { } first, Second: { } second }
            || !column.Shares.TrueForAll(share => share.Source < Source.Spring)
            || !stretches.TrueForAll(stretch => stretch.Element.IsPrismatic)
        )
            return null;
        var terms = (
            from stretch in stretches
            let a = Formula(first, stretch)!
            let b = Formula(second, stretch)!
            where a.ToString() != "0" && b.ToString() != "0"
            let rigidity = 1 / stretch.Element.Elasticity.Compliance(0)[stretch.Effect.Component]
            let below = writer.Bare(
                rigidity,
                Component.IsRotation(stretch.Effect.Component) ? Quantity.BendingRigidity : Quantity.AxialRigidity
            )
            let above = first == second ? Tex.Of($@"\left({a}\right)^2") : Tex.Of($@"\left({a}\right)\left({b}\right)")
            select Tex.Of($@"\int_{Length(stretch.From)}^{Length(stretch.To)}\frac{above}{below}\,\mathrm dx")
        ).ToList();
        return terms.Count > MostIntegrals
            ? null
            : Tex.Join(
                " = ",
                [
                    column.Symbol,
                    terms.Count == 0 ? Tex.Empty : Tex.Sum(terms),
                    writer.Value(column.Shares.Total(), column.Quantity),
                ]
            );
    }

    private static IEnumerable<double> Corners(MemberLoading loading) =>
        loading.Loads.SelectMany(load =>
            load switch
            {
                PointLoad point => [point.At],
                DistributedLoad { Over: var (from, to) } => [from, to],
                _ => (double[])[],
            }
        );

    private Tex Length(double value) => writer.Bare(value, Quantity.Length);

    private Tex Limits(Stretch stretch)
    {
        Tex Angle(double at) =>
            $@"{writer.Number(Math.Abs(stretch.Element.Member.Arc) * at / stretch.Element.Length)}^\circ";
        return stretch.Element.Line.IsStraight
            ? $@"{Length(stretch.From)} \le x \le {Length(stretch.To)}"
            : (Tex)$@"{Angle(stretch.From)} \le \varphi \le {Angle(stretch.To)}";
    }

    /// <summary>A cubic in x, or on an arc a sum of sines and cosines of the angle from its start; null where the force is neither.</summary>
    private Tex? Formula(WorkState state, Stretch stretch)
    {
        var (element, diagram, quantity) = (
            stretch.Element,
            state.Forces.Diagram(stretch.Effect.Component),
            stretch.Effect.Quantity / state.Per
        );
        var sweep = double.DegreesToRadians(Math.Abs(element.Member.Arc));
        (Func<double, double> Of, string Symbol)[] basis = element.Line.IsStraight
            ? [(_ => 1, ""), (t => t, "x"), (t => t * t, "x^2"), (t => t * t * t, "x^3")]
            :
            [
                (_ => 1, ""),
                (t => Math.Cos(sweep * t), @"\cos\varphi"),
                (t => Math.Sin(sweep * t), @"\sin\varphi"),
                (t => Math.Cos(2 * sweep * t), @"\cos 2\varphi"),
                (t => Math.Sin(2 * sweep * t), @"\sin 2\varphi"),
            ];
        double[] shares =
        [
            .. Enumerable
                .Range(0, 9)
                .Select(i => (stretch.From + (stretch.To - stretch.From) * (i + 0.5) / 9) / element.Length),
        ];
        var values = MathNet.Numerics.LinearAlgebra.CreateVector.Dense(
            Array.ConvertAll(shares, share => diagram.Of(stretch.Member).At(share * element.Length))
        );
        var samples = MathNet.Numerics.LinearAlgebra.CreateMatrix.Dense(shares.Length, basis.Length, (i, j) =>
            basis[j].Of(shares[i])
        );
        var (terms, size) = (samples.QR().Solve(values), values.AbsoluteMaximum());
        if (!element.IsPrismatic && (samples * terms - values).AbsoluteMaximum() > 1e-9 * size)
            return null;
        return Tex.Sum(
            terms.Select(
                (term, k) =>
                    Math.Abs(term) <= 1e-7 * size ? Tex.Empty
                    : k == 0 ? writer.Bare(term, quantity)
                    : element.Line.IsStraight
                        ? writer.Term(
                            term / Math.Pow(element.Length, k),
                            quantity / new Quantity(0, k),
                            Tex.Raw(basis[k].Symbol)
                        )
                    : writer.Term(term, quantity, Tex.Raw(basis[k].Symbol))
            )
        );
    }

    private sealed record Stretch(int Member, Element Element, Effect Effect, double From, double To);
}
