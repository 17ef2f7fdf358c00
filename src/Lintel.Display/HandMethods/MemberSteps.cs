using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>The steps that look at each member alone: its constants and its fixed-end moments.</summary>
internal sealed class MemberSteps(HandText text)
{
    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    /// <summary>The starts of the beams that bend with the frame and that the standard formulas do not cover.</summary>
    private List<MemberEnd> Special => field ??= [.. Bending.Where(end => !end.Clamped.IsPlain)];

    private IEnumerable<MemberEnd> Bending =>
        Frame.Ends.Where(end => end.Start && (end.IsElastic || end.Far.IsElastic));

    /// <summary>The step that finds the constants of such beams, where there are any.</summary>
    public Stage? ConstantsStage() =>
        Special.Count > 0
            ? new(nameof(HandWorking.MemberConstants), Writer.Say("hand.constants"), () => Constants())
            : null;

    public IEnumerable<Block> FixedEndMoments()
    {
        List<Block> known = text.IsLarge ? [] : [.. KnownMoments()];
        List<Block> members =
        [
            .. Bending.Select(FixedEndMoments).OfType<Block>().Take(text.IsLarge ? 2 : int.MaxValue),
        ];
        List<Block> links =
        [
            .. Frame.Links.Where(link => Frame.FixedEnd[link.Row] != 0 && !text.IsLarge).Select(Restrained),
        ];
        if (members.Count > 0)
            known.Add(
                HandText.Sentences(
                    Writer.Say("fem.intro"),
                    text.If(
                        Bending.Any(end => end.Clamped.IsPlain && Frame.LoadsOn(end.Element).Count > 0),
                        "fem.letters"
                    ),
                    text.If(
                        Bending.Any(end => !FixedEndWorking.HasFormulas(end.Clamped, Frame.LoadsOn(end.Element))),
                        "fem.special"
                    ),
                    text.If(
                        Bending.Any(end =>
                            end.Clamped.IsPlain && !FixedEndWorking.HasFormulas(end.Clamped, Frame.LoadsOn(end.Element))
                        ),
                        "fem.constants"
                    ),
                    text.If(
                        Frame.Ends.Any(end =>
                            end.IsModified && (Frame.LoadsOn(end.Element).Count > 0 || end.In(Frame.FixedEnd) != 0)
                        ),
                        "fem.releasedIntro"
                    ),
                    text.If(
                        Frame.Ends.Any(end =>
                            end.Far.Kind == EndKind.Guided && GuidedWorking.FixedEndMoments(end, text).Any()
                        ),
                        "fem.guidedIntro"
                    )
                )
            );
        else
            known.Add(text.Say("fem.none"));
        return [.. known, .. members, .. links.Count == 0 ? links : [text.Say("fem.links"), .. links]];
    }

    private IEnumerable<Block> Constants()
    {
        yield return HandText.Sentences(
            Writer.Say("hand.constantsIntro"),
            text.If(Special.Exists(end => end.Element.Member.Shear), "hand.constantsShear"),
            text.If(
                Special.Exists(end => end.Element.Member.StartSpring > 0 || end.Element.Member.EndSpring > 0),
                "hand.constantsSpring"
            ),
            text.If(Special.Exists(end => end.Slides), "hand.constantsGuided")
        );
        yield return new Equations(
            Row(
                Tex.Raw(@"f_{ii} = \int_0^L \frac{(1 - x/L)^2}{EI}\,\mathrm dx"),
                Tex.Raw(@"f_{ij} = \int_0^L \frac{(x/L)(1 - x/L)}{EI}\,\mathrm dx"),
                Tex.Raw(@"f_{jj} = \int_0^L \frac{(x/L)^2}{EI}\,\mathrm dx")
            )
        );
        yield return new Equations(
            Row(
                Tex.Raw(@"C_{ij} = \frac{f_{ij}}{f_{jj}}"),
                Tex.Raw(@"K_{ij} = \frac{1}{f_{ii} - C_{ij}f_{ij}}"),
                Tex.Raw(@"K'_{ij} = K_{ij}(1 - C_{ij}C_{ji})")
            )
        );
        foreach (var end in text.IsLarge ? Special.Take(2) : Special)
            yield return FixedEndWorking.Heading(end.Element, [.. Constants(end)], Writer);
    }

    private IEnumerable<EquationLine> Constants(MemberEnd start)
    {
        var (beam, element, flexible) = (start.Clamped, start.Element, Quantity.Rotation / Quantity.Moment);
        Tex F(MemberEnd at, MemberEnd from) =>
            $"f_{(at == from ? text.Name(at.Node) + (text.Name(at.Node).Length > 1 ? "," : "") + text.Name(at.Node) : EndSymbols.Name(element, start: true))}";
        double Own(MemberEnd end) => end.Start ? beam.Flexibility.Start : beam.Flexibility.End;
        Tex Bare(double flexibility) => Writer.Bare(flexibility, flexible);
        var (ends, mutual) = ((MemberEnd[])[start, start.Far], -beam.Flexibility.Mutual);
        if (element.Member.RigidBending)
            return
            [
                new(
                    Row(
                        ends.Where(end => end.IsElastic)
                            .Select(end =>
                                Chain(
                                    HandText.Symbol("K", end),
                                    Tex.Raw("k"),
                                    Writer.Value(end.Stiffness, HandText.Stiffness)
                                )
                            )
                    ),
                    Writer.Say("hand.springOnly")
                ),
            ];

        Tex Carry(MemberEnd end) => Bracket(Writer.Number(beam.CarryOver(end.Start)));
        Tex Inverse(Tex flexibility) =>
            Writer.Notation.Letters(HandText.Stiffness) is var (above, below) && below.IsEmpty
                ? Tex.Of($@"\frac{(above.IsEmpty ? Tex.Raw("1") : above)}{flexibility}")
                : $@"\frac{above}{{{Bracket(flexibility)}{below}}}";
        Tex Whole() =>
            $"{Writer.Number(Own(start))} + 2{Bracket(Writer.Number(mutual))} + {Writer.Number(Own(start.Far))}";
        Tex InOwnTerms(double stiffness) =>
            $@"{Writer.Number(stiffness * element.Length / beam.Rigidity)}\,\frac{{EI_0}}{{L}}";
        return
        [
            new(
                Row(
                    Chain(F(start, start), Bare(Own(start))),
                    Chain(F(start, start.Far), Bare(mutual)),
                    Chain(F(start.Far, start.Far), Bare(Own(start.Far)))
                ),
                Writer.Say("hand.flexibility")
            ),
            new(
                Row(
                    ends.Select(end =>
                        Chain(
                            HandText.Symbol("C", end),
                            $@"\frac{Writer.Number(mutual)}{Writer.Number(Own(end.Far))}",
                            Writer.Number(beam.CarryOver(end.Start))
                        )
                    )
                ),
                Writer.Say("hand.carryOver")
            ),
            .. ends.Select(end => new EquationLine(
                Chain(
                    HandText.Symbol("K", end),
                    Inverse($"{Writer.Number(Own(end))} - {Carry(end)}{Bracket(Writer.Number(mutual))}"),
                    Writer.Value(beam.Stiffness(end.Start), HandText.Stiffness),
                    beam.Rigidity > 0 ? InOwnTerms(beam.Stiffness(end.Start)) : Tex.Empty
                ),
                end.Start ? Writer.Say("hand.stiffness") : null
            )),
            .. ends.Where(end => end.IsModified)
                .Select(end => new EquationLine(
                    Writer.Worked(
                        HandText.Symbol("K'", end),
                        $"{Bracket(Writer.Bare(beam.Stiffness(end.Start), HandText.Stiffness))}{Bracket($"1 - {Carry(end)}{Carry(end.Far)}")}",
                        end.Stiffness,
                        HandText.Stiffness
                    ),
                    Writer.Say("fem.released", text.Name(end.Far.Node))
                )),
            .. ends.Where(end => end.Far.Kind == EndKind.Guided)
                .SelectMany(end =>
                    (EquationLine[])
                        [
                            new(
                                Chain(
                                    HandText.Symbol("K''", end),
                                    Inverse(Whole()),
                                    Writer.Value(end.Stiffness, HandText.Stiffness)
                                ),
                                Writer.Say("fem.slid", text.Name(end.Far.Node))
                            ),
                            new(
                                Chain(
                                    HandText.Symbol("r", end),
                                    $@"\frac{Tex.Sum(Writer.Number(mutual), Writer.Number(Own(end.Far)))}{Whole()}",
                                    Writer.Number(beam.SlidingShare(end.Start))
                                )
                            ),
                        ]
                ),
        ];
    }

    private Titled? FixedEndMoments(MemberEnd start)
    {
        var loads = Frame.LoadsOn(start.Element);
        var lines = FixedEndWorking.Clamped(start.Clamped, loads, Writer);
        if (
            ((MemberEnd[])[start, start.Far]).FirstOrDefault(end => end.IsModified) is { } held
            && (lines.Count > 0 || held.Far.In(Frame.FixedEnd) != 0)
        )
            lines.Add(FixedEndWorking.Released(start.Clamped, loads, held.Start, held.Far.In(Frame.FixedEnd), Writer));
        if (start.Slides)
            lines.AddRange(GuidedWorking.FixedEndMoments(start.Kind == EndKind.Guided ? start.Far : start, text));
        return lines.Count == 0 ? null : FixedEndWorking.Heading(start.Element, lines, Writer);
    }

    private Equations Restrained(Link link) =>
        new(
            Writer.Worked(
                $"{text.Force(link.Row)}^0 = -k\\,e_0",
                $"-{Bracket(Writer.Bare(link.Stiffness, Quantity.Force / Quantity.Displacement))}{Bracket(Writer.Bare(Frame.Loading.Deformations[link.Row], Quantity.Displacement))}",
                Frame.FixedEnd[link.Row],
                Quantity.Force
            )
        );

    /// <summary>The moments at the roots of overhangs, and those that pinned ends are given.</summary>
    private IEnumerable<Block> KnownMoments()
    {
        var roots = Frame.Ends.Where(end => end.Kind == EndKind.Overhang && !Frame.Overhangs.Carry(end.Node)).ToList();
        if (roots.Count > 0)
        {
            yield return text.Say("fem.overhangIntro");
            yield return new Equations([.. roots.Select(Root)]);
        }
        var given = Frame
            .Ends.Where(end =>
                end is { Kind: EndKind.Pinned, Row: >= 0 } && text.Shown(end.Row, Frame.FixedEnd[end.Row]) != 0
            )
            .ToList();
        if (given.Count == 0)
            yield break;
        yield return text.Say("fem.givenIntro");
        yield return new Equations([
            .. given.Select(end =>
            {
                var (hanging, couple) = (
                    roots.FindAll(root => root.Node == end.Node),
                    Writer.Addend(text.Sign * Frame.Loading.Equivalent[Frame.Rotation(end.Node)], Quantity.Moment)
                );
                return Writer.Worked(
                    text.Force(end.Row),
                    Tex.Sum([couple, .. hanging.Select(root => Tex.Of($"-{text.Force(root.Row)}"))]),
                    text.Shown(end.Row, Frame.FixedEnd[end.Row]),
                    Quantity.Moment
                );
            }),
        ]);
    }

    /// <summary>The moment of each load on an overhang is its work in a unit turn of the overhang about its root.</summary>
    private Tex Root(MemberEnd root)
    {
        var (turn, bend) = (new double[text.Skeleton.FreedomCount], new double[text.Skeleton.ForceCount]);
        bend[root.Row] = -1;
        Frame.Overhangs.Move(turn, bend);
        var moments = LoadWork.Sum(LoadWork.Of(Frame.Loading, turn), Quantity.Length, -text.Sign, Writer);
        return Writer.Worked(
            text.Force(root.Row),
            moments,
            text.Shown(root.Row, Frame.FixedEnd[root.Row]),
            Quantity.Moment
        );
    }
}
