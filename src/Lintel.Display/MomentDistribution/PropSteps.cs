using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.MomentDistribution;

/// <summary>The steps of moment distribution that deal with sway: the forces in the props, and taking the props away.</summary>
internal sealed class PropSteps(MomentDistributionWorking working, HandText text)
{
    /// <summary>The most sways whose tables are all printed.</summary>
    private const int MostTables = 3;

    /// <summary>Tables that end further from convergence than this share of the largest moment get a warning.</summary>
    private const double Rough = 0.02;

    private readonly DistributionSteps distribution = new(working, text);

    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    private IEnumerable<int> Sways => Enumerable.Range(0, working.SwayCount);

    private List<SwayBalance> Balances => field ??= [.. Sways.Select(sway => new SwayBalance(text, sway))];

    public IEnumerable<Block> HoldingForces()
    {
        if (text.IsLarge)
            return
            [
                Table.Of(
                    Writer,
                    [Writer.Say("cross.prop"), Writer.Column(Line.Math($"R"), Quantity.Force)],
                    Sways,
                    sway => [Holding(sway, 0), Writer.Bare(working.HoldingForce(sway + 1), Quantity.Force)]
                ),
            ];
        return
        [
            HandText.Sentences([
                Writer.Say("cross.holdingIntro"),
                text.If(Balances.Exists(balance => balance.IsFreeBody), "cross.holdingFreeBody"),
                text.If(Balances.Exists(balance => !balance.IsFreeBody), "cross.holdingWork"),
                .. SwayBalance.Remarks(text, Balances),
            ]),
            .. Balances.SelectMany(balance => balance.Illustrated([.. Holding(balance, 0)], propped: true)),
        ];
    }

    public IEnumerable<Block> SwayTables()
    {
        yield return text.Say("cross.swayIntro", Writer.Value(working.SwayMoment, Quantity.Moment));
        if (text.IsLarge)
            yield break;
        var shown = working.SwayCount <= MostTables ? working.SwayCount : 1;
        foreach (var sway in Sways.Take(shown))
        foreach (var block in text.UnderSway(sway, [.. SwayTable(sway)]))
            yield return block;
        if (shown < working.SwayCount)
            yield return text.Say("cross.otherTables", working.SwayCount - shown);
    }

    public IEnumerable<Block> Correction()
    {
        yield return text.Say(working.SwayCount == 1 ? "cross.correctionOne" : "cross.correctionIntro");
        if (text.IsLarge)
            yield break;
        var equations = Sways.Select(prop =>
            Tex.Of(
                $"{Tex.Sum([Writer.Bare(Held(prop, 0), Quantity.Force), .. Sways.Select(sway => Writer.Term(Held(prop, sway + 1), Quantity.Force, text.Numbered("c", sway)))])} = 0"
            )
        );
        var letters = Sways.Select(prop =>
            Tex.Of(
                $"{Tex.Sum([Holding(prop, 0), .. Sways.Select(sway => Tex.Of($"{text.Numbered("c", sway)}{Holding(prop, sway + 1)}"))])} = 0"
            )
        );
        yield return new Equations([
            .. working.SwayCount <= MostTables
                ? letters.Zip(equations, (formula, numbers) => Tex.Of($@"{formula} \quad\Rightarrow\quad {numbers}"))
                : equations,
        ]);
        yield return new Equations([
            .. Sways.Select(sway => Chain(text.Numbered("c", sway), Writer.Number(Factor(sway)))).Chunk(4).Select(Row),
        ]);
        yield return text.Say("cross.realSway");
        yield return new Equations([
            .. Sways.Select(sway =>
                Writer.Worked(
                    Chain(
                        text.Unknown(working.JointCount + sway),
                        $"{text.Numbered("c", sway)}{text.Numbered(@"\Delta'", sway)}"
                    ),
                    $"{Bracket(Writer.Number(Factor(sway)))}{Bracket(Writer.Bare(working.Assumed[sway], Quantity.Displacement))}",
                    Factor(sway) * working.Assumed[sway],
                    Quantity.Displacement
                )
            ),
        ]);
    }

    /// <summary>The final moments: the table of the loads plus its multiple of each sway's.</summary>
    public IEnumerable<Block> Superposition()
    {
        if (working.SwayCount == 0 || text.IsLarge)
            return [text.Say("cross.converged"), .. Springs()];
        var (converged, total) = (working.Solution.State.Forces, working.TableForces);
        double[][] parts =
        [
            working.Tables[0].State.Forces,
            .. Sways.Select(sway =>
                Array.ConvertAll(working.Tables[sway + 1].State.Forces, force => Factor(sway) * force)
            ),
        ];
        var scale = parts
            .Append(converged)
            .Max(forces => Frame.Ends.Max(end => Math.Abs(working.Moment(end.In(forces)))));
        if (scale == 0)
            return [text.Say("cross.converged"), .. Springs()];

        var sheet = new MomentSheet(text, scale).Add(Writer.Say("cross.row.propped"), parts[0]);
        foreach (var sway in Sways)
            sheet.Add(
                Writer.Say("cross.row.sway", text.Numbered("c", sway), text.Unknown(working.JointCount + sway)),
                parts[sway + 1]
            );
        sheet.Add(Writer.Say("cross.row.total"), total, RowStyle.Total);
        var error = DistributionSteps.Distance(sheet, total, converged);
        if (error <= 1e-10 * scale)
            return [text.Say("cross.superpose"), .. sheet.Tables(), .. Springs()];
        var (words, largest) = (
            distribution.Error(error, converged, sheet),
            sheet.Columns.Max(row => Math.Abs(converged[row]))
        );
        return
        [
            text.Say("cross.superpose"),
            .. sheet.Add(Writer.Say("cross.row.converged"), converged).Tables(),
            error > Rough * largest
                ? new Notice(Tone.Warning, Line.Join(" ", [words, Writer.Say("cross.rough")]))
                : new Paragraph(words),
            text.Say("cross.converged"),
            .. Springs(),
        ];
    }

    private IEnumerable<Block> Springs() =>
        text.IsLarge || Frame.Links.Length == 0
            ? []
            :
            [
                text.Say("cross.springs"),
                new Equations([
                    .. Frame
                        .Links.Select(link =>
                            Writer.Worked(
                                text.Force(link.Row),
                                Tex.Empty,
                                text.Shown(link.Row, working.Solution.State.Forces[link.Row]),
                                text.ForceQuantity(link.Row)
                            )
                        )
                        .Chunk(3)
                        .Select(Row),
                ]),
            ];

    private IEnumerable<Block> SwayTable(int sway)
    {
        var (table, size) = (working.Tables[sway + 1], working.Assumed[sway]);
        var shape = Array.ConvertAll(Frame.Sways.Shape(sway), move => size * move);
        var chords =
            from element in text.Framed
            let chord = text.Sign * Frame.Sways.Chord(element).CleanDot(shape)
            where element.IsBeam && chord != 0
            group EndSymbols.Of(@"\psi", element, start: true) by Writer
                .Value(chord, Quantity.Rotation)
                .ToString() into equal
            select Chain([.. equal, Tex.Raw(equal.Key)]);
        yield return new Equations([
            new(
                Writer.Worked(text.Numbered(@"\Delta'", sway), Tex.Empty, size, Quantity.Displacement),
                Writer.Say("cross.assumed")
            ),
            .. chords.Chunk(3).Select(row => new EquationLine(Row(row))),
            .. distribution
                .Moved(shape, new double[table.Locked.Length], table.Locked)
                .Select((line, index) => new EquationLine(line, index == 0 ? Writer.Say("cross.locked") : null)),
        ]);
        foreach (var block in table.Releases.Count == 0 ? [] : distribution.Written(sway + 1))
            yield return block;
        yield return new Equations([.. Balances.SelectMany(balance => Holding(balance, sway + 1))]);
    }

    /// <summary>R and R′ for one sway; otherwise R with the number of the prop and then of the table, 0 being that of the loads.</summary>
    private Tex Holding(int prop, int stage) =>
        working.SwayCount == 1 ? Tex.Raw(stage == 0 ? "{R}" : "{R'}")
        : stage == 0 ? Tex.Of($"R_{prop + 1}")
        : $"R_{{{prop + 1},{stage}}}";

    private double Held(int prop, int stage)
    {
        var (state, unknown) = (working.Tables[stage].State, working.JointCount + prop);
        var force = RoundOff.Sum(Frame.Equations[unknown].CleanDot(state.Forces), -state.Loads[unknown]);
        return stage == 0 ? working.Solution.State.RoundOff.Clean(Component.X, force) : force;
    }

    private double Factor(int sway) =>
        Sways.All(prop => Held(prop, 0) == 0)
            ? 0
            : RoundOff.Clean(working.TableFactors[sway], working.TableFactors.Max(Math.Abs));

    private IEnumerable<EquationLine> Holding(SwayBalance balance, int stage)
    {
        var (forces, loaded) = (working.Tables[stage].State.Forces, stage == 0);
        var load = loaded ? Writer.Addend(-balance.Load, Quantity.Force) : Tex.Empty;
        var letter = Tex.Raw(balance.IsFreeBody ? "P" : "W");
        var formula = Chain(
            Holding(balance.Sway, stage),
            Tex.Sum(balance.Resistance, load.IsEmpty ? load : $"-{letter}")
        );
        Tex Result(Tex left) =>
            Writer.Worked(
                left,
                Tex.Sum(
                    balance.ResistanceOf(forces, loaded) is var resisted && resisted.ToString() == "0"
                        ? Tex.Empty
                        : resisted,
                    load
                ),
                Held(balance.Sway, stage),
                Quantity.Force
            );
        return
        [
            .. balance
                .Shears(forces, loaded)
                .Select((shear, index) => new EquationLine(shear, index == 0 ? Writer.Say("hand.cutShears") : null)),
            .. load.IsEmpty
                ? (EquationLine[])[]
                :
                [
                    new(
                        Writer.Worked(letter, balance.LoadTerms, balance.Load, Quantity.Force),
                        Writer.Say(balance.IsFreeBody ? "cross.bodyLoads" : "cross.loadWork")
                    ),
                ],
            .. balance.IsFreeBody
                ? (EquationLine[])[new(Result(formula), Writer.Say("hand.sumOfForces"))]
                : [new(formula, Writer.Say("hand.virtualWork")), new(Result(Holding(balance.Sway, stage)))],
        ];
    }
}
