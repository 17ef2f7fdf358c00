using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.SlopeDeflection;

/// <summary>The equations of the slope-deflection method, from those of the members to their solution.</summary>
internal sealed class SlopeDeflectionEquations(SlopeDeflectionWorking working, HandText text)
{
    /// <summary>The most terms of a substitution that is worth writing out.</summary>
    private const int MostTerms = 12;

    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    /// <summary>The forces that depend on the movements.</summary>
    private IEnumerable<int> Rows =>
        Frame.Ends.Where(end => end.IsElastic).Select(end => end.Row).Concat(Frame.Links.Select(link => link.Row));

    public IEnumerable<Block> Members()
    {
        var elastic = Frame.Ends.Where(end => end.IsElastic).ToList();
        var (clamped, propped) = (
            Tex.Of($"M_{{ij}}^{Writer.Say("fem.mark").ToTex()}"),
            Tex.Of($"{{M'}}_{{ij}}^{Writer.Say("fem.mark").ToTex()}")
        );
        EquationLine? Law(bool used, Tex formula, string key) =>
            used ? new EquationLine(formula, Writer.Say(key)) : null;
        bool Any(bool plain, bool modified) =>
            elastic.Exists(end => end.Clamped.IsPlain == plain && end.IsModified == modified && !end.Slides);
        bool Guided(bool plain) => elastic.Exists(end => end.Clamped.IsPlain == plain && end.Slides);
        yield return HandText.Sentences(
            Writer.Say("slope.membersIntro"),
            text.If(Frame.Guides.Members.Any(), "hand.guidedStiffness")
        );
        yield return new Equations([
            .. new[]
            {
                Law(
                    Any(plain: true, modified: false),
                    $@"M_{{ij}} = \frac{{2EI}}{{L}}(2\theta_i + \theta_j - 3\psi) + {clamped}",
                    "slope.general"
                ),
                Law(
                    Any(plain: true, modified: true),
                    $@"M_{{ij}} = \frac{{3EI}}{{L}}(\theta_i - \psi) + {propped}",
                    "slope.modified"
                ),
                Law(
                    Guided(plain: true),
                    $@"M_{{ij}} = \frac{{EI}}{{l}}(\theta_i - \theta_j) + {propped}",
                    "slope.guided"
                ),
                Law(
                    Any(plain: false, modified: false),
                    $@"M_{{ij}} = K_{{ij}}(\theta_i + C_{{ij}}\theta_j - (1 + C_{{ij}})\psi) + {clamped}",
                    "slope.special"
                ),
                Law(
                    Any(plain: false, modified: true),
                    $@"M_{{ij}} = {{K'}}_{{ij}}(\theta_i - \psi) + {propped}",
                    "slope.specialModified"
                ),
                Law(
                    Guided(plain: false),
                    $@"M_{{ij}} = {{K''}}(\theta_i - \theta_j) + {propped}",
                    "slope.specialGuided"
                ),
                Law(
                    Frame.Links.Any(link => link.Element is not null),
                    Tex.Raw(Frame.Links.Any(link => Frame.FixedEnd[link.Row] != 0) ? @"N = k\,e + N^0" : @"N = k\,e"),
                    "slope.bar"
                ),
                Law(Frame.Links.Any(link => link.Element is null), Tex.Raw(@"S = k\,u"), "slope.spring"),
            }.OfType<EquationLine>(),
        ]);
        if (text.IsLarge)
            yield break;
        var law = new MemberLaw(text, text.Movement);
        yield return text.Say("slope.membersEach");
        yield return new Equations([
            .. Rows.Select(row =>
                Chain(text.Force(row), Tex.Sum(law.Of(row), Constant(row, Frame.FixedEnd)), InUnknowns(row))
            ),
        ]);
    }

    public IEnumerable<Block> Joints()
    {
        yield return text.Say("slope.jointsIntro");
        if (!text.IsLarge)
            yield return new Equations([
                .. Enumerable
                    .Range(0, working.JointCount)
                    .SelectMany(joint =>
                    {
                        var (rows, couple) = (
                            Frame.Equations[joint].Columns,
                            Writer.Bare(text.Sign * Frame.Loads[joint], Quantity.Moment)
                        );
                        var substituted =
                            rows.Length > 1 && IsShort(joint)
                                ? Tex.Of($"{Tex.Join(" + ", rows.Select(row => Bracket(InUnknowns(row))))} = {couple}")
                                : null;
                        return new[]
                        {
                            new EquationLine(
                                $"{Tex.Sum(rows.Select(text.Force))} = {couple}",
                                Writer.Say("hand.joint", text.Name(Frame.Joints[joint]))
                            ),
                            substituted is null ? null : new EquationLine(substituted),
                            new EquationLine(Collected(joint)),
                        }.OfType<EquationLine>();
                    }),
            ]);
    }

    public IEnumerable<Block> Sways()
    {
        if (text.IsLarge)
            return [text.Say("slope.workIntro")];
        var balances = Enumerable.Range(0, working.SwayCount).Select(sway => new SwayBalance(text, sway)).ToList();
        return
        [
            HandText.Sentences([
                text.If(balances.Exists(balance => balance.IsFreeBody), "slope.freeBodyIntro"),
                text.If(balances.Exists(balance => !balance.IsFreeBody), "slope.workIntro"),
                .. SwayBalance.Remarks(text, balances),
            ]),
            .. balances.SelectMany(balance => text.UnderSway(balance.Sway, Sway(balance))),
        ];
    }

    public IEnumerable<Block> System()
    {
        var all = Enumerable.Range(0, Frame.Count).ToList();
        if (text.IsLarge)
            return
            [
                text.Say("slope.tooMany", Frame.Count),
                Table.Of(Writer, [Writer.Say("slope.unknown"), Writer.Say("slope.value")], all, unknown =>
                    [text.Unknown(unknown), Writer.Value(Value(unknown), text.UnknownQuantity(unknown))]
                ),
            ];
        var results = all.Select(unknown =>
            Writer.Worked(text.Unknown(unknown), Tex.Empty, Value(unknown), text.UnknownQuantity(unknown))
        );
        if (Frame.Count == 1)
            return
            [
                text.Say("slope.oneEquation"),
                new Equations(Tex.Of($@"{Collected(0)} \quad\Rightarrow\quad {results.First()}")),
                .. InTermsOfRigidity(),
            ];
        return
        [
            text.Say("slope.systemIntro"),
            new MatrixEquation(
                Grid.Of(
                    Writer,
                    Frame.Count,
                    Frame.Count,
                    (i, j) => text.UnknownSign(i) * text.UnknownSign(j) * working.Matrix[i][j],
                    (i, j) => text.EquationQuantity(i) / text.UnknownQuantity(j)
                ),
                Grid.Column([.. all.Select(text.Unknown)]),
                Tex.Raw("="),
                Grid.Column(
                    Writer,
                    [.. all.Select(unknown => text.UnknownSign(unknown) * working.RightSide[unknown])],
                    text.EquationQuantity
                )
            ),
            text.Say("slope.solution"),
            new Equations([.. results.Chunk(3).Select(Row)]),
            .. InTermsOfRigidity(),
        ];
    }

    public IEnumerable<Block> EndMoments()
    {
        yield return text.Say(Frame.Count == 0 ? "slope.nothingMoves" : "slope.back");
        if (text.IsLarge)
            yield break;
        var forces = working.Solution.State.Forces;
        Tex Substituted(int row) =>
            Tex.Sum([
                .. text.Terms(working.Forces[row], text.ForceSign(row), text.ForceQuantity(row), unknown =>
                    Bracket(Writer.Bare(Value(unknown), text.UnknownQuantity(unknown)))
                ),
                Constant(row, Frame.Locked),
            ]);
        var rows = Frame
            .Ends.Where(end => end.Row >= 0 && end.Kind != EndKind.Rigid)
            .Select(end => end.Row)
            .Concat(Frame.Links.Select(link => link.Row));
        yield return new Equations([
            .. rows.Select(row =>
                Writer.Worked(text.Force(row), Substituted(row), text.Shown(row, forces[row]), text.ForceQuantity(row))
            ),
        ]);
    }

    private Block[] Sway(SwayBalance balance)
    {
        var unknown = working.JointCount + balance.Sway;
        var load = Chain(balance.LoadTerms, Writer.Bare(balance.Load, Quantity.Force));
        List<EquationLine> lines =
        [
            .. balance
                .Shears()
                .Select((shear, index) => new EquationLine(shear, index == 0 ? Writer.Say("hand.cutShears") : null)),
            new(
                $"{balance.Resistance} = {load}",
                Writer.Say(balance.IsFreeBody ? "hand.sumOfForces" : "hand.virtualWork")
            ),
            .. balance.IsFreeBody && balance.Shears().Any()
                ? [new EquationLine(balance.InMoments, Writer.Say("slope.inMoments"))]
                : (EquationLine[])[],
            new(Collected(unknown), Writer.Say("slope.inUnknowns")),
        ];
        return balance.Illustrated(lines, propped: false);
    }

    /// <summary>Where EI is a number, the solution times the smallest EI, which is how books give it.</summary>
    private IEnumerable<Block> InTermsOfRigidity()
    {
        var least = Frame
            .Ends.Where(end => end.IsElastic)
            .Select(end => end.Clamped.Rigidity)
            .Where(rigidity => rigidity > 0)
            .DefaultIfEmpty()
            .Min();
        if (Writer.Notation.Stiffness is not null || least is 0 or 1)
            yield break;
        yield return text.Say("slope.timesRigidity", Writer.Value(least, Quantity.BendingRigidity));
        yield return new Equations([
            .. Enumerable
                .Range(0, Frame.Count)
                .Select(unknown =>
                    Tex.Of(
                        $@"EI\,{text.Unknown(unknown)} = {Writer.Value(least * Value(unknown), Quantity.BendingRigidity * text.UnknownQuantity(unknown))}"
                    )
                )
                .Chunk(3)
                .Select(Row),
        ]);
    }

    private bool IsShort(int unknown) =>
        Frame.Equations[unknown].Columns.Sum(row => working.Forces[row].Count + 1) <= MostTerms;

    private double Value(int unknown) =>
        text.UnknownSign(unknown)
        * working.Solution.RoundOff.Clean(text.IsJoint(unknown) ? Component.Rz : Component.X, working.Values[unknown]);

    private Tex Constant(int row, double[] forces) =>
        Writer.Addend(text.Shown(row, forces[row]), text.ForceQuantity(row));

    private Tex InUnknowns(int row) =>
        Tex.Sum([
            .. text.Terms(working.Forces[row], text.ForceSign(row), text.ForceQuantity(row)),
            Constant(row, Frame.Locked),
        ]);

    private Tex Collected(int unknown)
    {
        var (sign, quantity) = (text.UnknownSign(unknown), text.EquationQuantity(unknown));
        return $"{Tex.Sum(text.Terms(working.Matrix[unknown], sign, quantity))} = {Writer.Bare(sign * working.RightSide[unknown], quantity)}";
    }
}
