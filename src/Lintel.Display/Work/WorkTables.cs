namespace Lintel.Display.Work;

/// <summary>A state of forces, with the subscript of its symbols and what its unit action measures.</summary>
internal sealed record WorkState(ForceState Forces, Tex Index, Quantity Per);

/// <summary>One sum of virtual work, with its symbol. Where its two states are given, its products or integrals are written out.</summary>
internal sealed record WorkColumn(
    Tex Symbol,
    List<WorkPart> Shares,
    Quantity Quantity,
    WorkState? First = null,
    WorkState? Second = null
);

/// <summary>The tables of virtual work that the force method, the unit-load method and the energy theorems share.</summary>
internal static class WorkTables
{
    /// <summary>The most columns of sums in one table.</summary>
    private const int Widest = 6;

    public static bool Deforms(Element element, Effect effect) =>
        (element.IsBeam || effect.Component == Component.X)
        && element.Elasticity.Compliance(element.Length / 2)[effect.Component] != 0;

    /// <summary>The internal forces that deform some member, bending first.</summary>
    public static List<Effect> Deforming(Skeleton skeleton) =>
        [
            .. Effect
                .ForcesOf(skeleton.Kind)
                .Where(effect => skeleton.Elements.Any(element => Deforms(element, effect)))
                .OrderByDescending(effect => effect.Component),
        ];

    /// <summary>Whether a state has an internal force in some member that it deforms.</summary>
    public static bool Acts(ForceState state, Effect effect) =>
        state.Skeleton.Elements.Any(element =>
            Deforms(element, effect) && state.Diagram(effect.Component)[element.Name].Largest.Value != 0
        );

    /// <summary>M₁, N₀ ... An index of "-" puts a bar over the symbol, for a virtual state.</summary>
    public static Tex Symbol(Effect effect, Kind kind, Tex index) => Indexed(effect.Key(kind), index);

    /// <summary>The formula for the work of state i through state j, with a term for each source that is present.</summary>
    public static Tex Formula(Skeleton skeleton, IEnumerable<WorkPart> shares, Tex i, Tex j)
    {
        Tex Pair(string letter) =>
            i.ToString() == j.ToString() ? $"{Indexed(letter, i)}^2" : (Tex)$"{Indexed(letter, i)}{Indexed(letter, j)}";
        Tex Integral(string letter, string rigidity) => $@"\sum\int\frac{Pair(letter)}{Tex.Raw(rigidity)}\,\mathrm dx";
        var (n, sources) = (Indexed("N", i), shares.Select(share => share.Source).Distinct().ToList());
        return Tex.Sum(
            sources
                .DefaultIfEmpty(skeleton.IsTruss ? Source.Axial : Source.Bending)
                .OrderBy(source => source != Source.Bending)
                .ThenBy(source => source)
                .Select<Source, Tex>(source =>
                    source switch
                    {
                        Source.Axial => skeleton.IsTruss ? $@"\sum\frac{{{Pair("N")}L}}{{EA}}" : Integral("N", "EA"),
                        Source.Shear => Integral("V", "GA_s"),
                        Source.Torsion => Integral("T", "GJ"),
                        Source.Bending => Integral("M", "EI"),
                        Source.Spring => $@"\sum\frac{Pair("F")}{{k}}",
                        Source.Temperature => skeleton.IsTruss
                            ? $@"\sum {n}\,\alpha\,\Delta T\,L"
                            : (Tex)
                                $@"\sum\int\alpha\left({n}\,\Delta T - {Indexed("M", i)}\frac{{\mathrm dT}}{{\mathrm dy}}\right)\mathrm dx",
                        Source.Misfit => $@"\sum {n}\,\Delta L",
                        Source.Prestress => $@"-\sum\frac{{{n}N_pL}}{{EA}}",
                        _ => Tex.Of($@"-\sum {Indexed("R", i)}\,\Delta"),
                    }
                )
        );
    }

    /// <summary>The states' forces member by member, the integrals written out where they are few, and each member's shares.</summary>
    public static IEnumerable<Block> Working(List<WorkState> states, List<WorkColumn> columns, Writer writer)
    {
        var skeleton = states[0].Forces.Skeleton;
        if (skeleton.IsTruss)
        {
            var forces = BarForces(states, writer);
            var plain = columns.TrueForAll(column => column.Shares.TrueForAll(share => share.Source == Source.Axial));
            return plain && states.Count + columns.Count <= Widest + 2 && forces.Footnote is null
                ? [WithProducts(forces, columns, writer)]
                : [forces, .. Shares(skeleton, columns, writer)];
        }
        var expressions = new MemberExpressions(states, writer);
        var integrals = columns.Count <= Widest - 1 ? columns.Select(expressions.Integrals).ToList() : [];
        return
        [
            new Paragraph(writer.Say("work.expressions")),
            expressions.Table(),
            .. integrals.Count > 0 && integrals.TrueForAll(integral => integral is not null)
                ? [new Equations([.. integrals.OfType<Tex>()])]
                : (Block[])[],
            new Paragraph(
                writer.Say(
                    skeleton.Elements.All(element => element.IsPrismatic) ? "work.shares" : "work.sharesQuadrature"
                )
            ),
            .. Shares(skeleton, columns, writer),
        ];
    }

    /// <summary>A row for each member and source, and a column for each sum.</summary>
    public static IEnumerable<Block> Shares(Skeleton skeleton, List<WorkColumn> columns, Writer writer) =>
        columns
            .Chunk(Widest)
            .Select(some =>
            {
                var formats = Array.ConvertAll(some, column => new ColumnFormat(
                    writer,
                    column.Quantity,
                    column.Shares.Select(share => share.Value)
                ));
                var rows = some.SelectMany(column => column.Shares)
                    .Select(share => (share.Item, share.Source))
                    .Distinct()
                    .OrderBy(row => row.Source != Source.Bending)
                    .ThenBy(row => row.Source)
                    .ThenBy(row =>
                        skeleton.Model.Members[row.Item] is null ? int.MaxValue : skeleton.ElementIndex(row.Item)
                    );
                IEnumerable<Line> Cells(Func<WorkPart, bool> counts) =>
                    some.Zip(formats, (column, format) => format.Cell(column.Shares.Where(counts).Total()));
                return Table
                    .Of(
                        writer,
                        [
                            writer.Say("work.item"),
                            writer.Say("work.source"),
                            .. some.Zip(formats, (column, format) => format.Heading(column.Symbol)),
                        ],
                        rows,
                        row =>
                            [
                                row.Item,
                                writer.Say($"source.{row.Source}"),
                                .. Cells(share => (share.Item, share.Source) == row),
                            ]
                    )
                    .WithTotal([writer.Say("word.sum"), Line.Empty, .. Cells(_ => true)]) with
                {
                    LabelColumns = 2,
                };
            });

    private static Tex Indexed(string key, Tex index)
    {
        var (letter, axis) = (Tex.Raw(key[..1]), Tex.Raw(key[1..]));
        var barred = index.ToString() == "-";
        var below = Tex.Join("", [axis, barred ? Tex.Empty : index]);
        var body = barred ? Tex.Of($@"\bar{letter}") : letter;
        return below.IsEmpty ? body : $"{body}_{below}";
    }

    private static Line Cell(WorkColumn column, Func<WorkPart, bool> counts, Writer writer) =>
        writer.Bare(column.Shares.Where(counts).Total(), column.Quantity);

    private static Table BarForces(List<WorkState> states, Writer writer)
    {
        var skeleton = states[0].Forces.Skeleton;
        var flexibility = new ColumnFormat(
            writer,
            Quantity.Displacement / Quantity.Force,
            skeleton.Flexibilities.Take(skeleton.Elements.Length).Select(own => own[0, 0])
        );
        return Table.Of(
            writer,
            [
                writer.Say("word.bar"),
                flexibility.Heading($"L/EA"),
                .. states.Select(state => writer.Column(Indexed("N", state.Index), Quantity.Force / state.Per)),
            ],
            skeleton.Elements.Index(),
            bar =>
                [
                    bar.Item.Name,
                    flexibility.Cell(skeleton.Flexibilities[bar.Index][0, 0]),
                    .. states.Select(state =>
                        (Line)
                            writer.Bare(
                                state.Forces.Diagram(Component.X).Of(bar.Index).At(bar.Item.Length / 2),
                                Quantity.Force / state.Per
                            )
                    ),
                ]
        );
    }

    private static Table WithProducts(Table forces, List<WorkColumn> columns, Writer writer)
    {
        var bars = columns[0].First!.Forces.Skeleton.Elements;
        Tex Product(WorkColumn column) =>
            column.First == column.Second
                ? $"{Indexed("N", column.First!.Index)}^2L/EA"
                : (Tex)$"{Indexed("N", column.First!.Index)}{Indexed("N", column.Second!.Index)}L/EA";
        return new Table(
            [.. forces.Header, .. columns.Select(column => (Line)Product(column))],
            [
                .. forces.Rows.Zip(bars, (row, bar) =>
                    new TableRow([
                        .. row.Cells,
                        .. columns.Select(column => Cell(column, share => share.Item == bar.Name, writer)),
                    ])
                ),
            ]
        ).WithTotal([
            writer.Say("word.sum"),
            .. forces.Header.Skip(1).Select(_ => Line.Empty),
            .. columns.Select(column => Line.Math($"{column.Symbol} = {Cell(column, _ => true, writer).ToTex()}")),
        ]);
    }
}
