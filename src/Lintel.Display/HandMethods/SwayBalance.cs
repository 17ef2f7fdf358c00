using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>
/// The equilibrium that goes with one sway. Where the sway slides part of the frame as one body, that is a sum of
/// forces on the part cut free; otherwise it is an equation of virtual work.
/// </summary>
internal sealed class SwayBalance
{
    private readonly HandText text;
    private readonly double[] shape;
    private readonly Vec way;
    private readonly HashSet<int> moving;

    public SwayBalance(HandText text, int sway)
    {
        (this.text, Sway, shape, way) = (
            text,
            sway,
            text.Frame.Sways.Shape(sway),
            HandFigures.Direction(text.Frame, sway)
        );
        double Apart(int node, Vec move) =>
            text.Skeleton.AtNode(shape, node) is var own
                ? (own.Linear - move).Length + Math.Abs(own.Angular.Z) * text.Skeleton.Size
                : 0;
        moving = [.. Enumerable.Range(0, text.Skeleton.Nodes.Count).Where(node => Apart(node, default) > 1e-10)];
        IsFreeBody = moving.All(node => Apart(node, way) < 1e-10);
    }

    public int Sway { get; }

    public bool IsFreeBody { get; }

    private HandFrame Frame => text.Frame;

    private Writer Writer => text.Writer;

    private int Unknown => Frame.Joints.Length + Sway;

    private SparseRow Equation => Frame.Equations[Unknown];

    /// <summary>The end, on the moving side, of each beam that the free body is cut from.</summary>
    private IEnumerable<MemberEnd> Cuts =>
        Frame.Ends.Where(end => IsFreeBody && moving.Contains(end.Node) && !moving.Contains(end.Far.Node));

    private IEnumerable<Link> Springs => Frame.Links.Where(link => Equation[link.Row] != 0);

    /// <summary>The loads that work in the sway: on a free body, those that act on it.</summary>
    private List<LoadWork> Works =>
        field ??= LoadWork.Of(Frame.Loading, shape, element => !Cuts.Any(cut => cut.Element == element));

    /// <summary>The work of the loads in a unit sway, without that of loads on the beams that are cut.</summary>
    public double Load => RoundOff.Sum(Works.Select(work => work.Size * work.Movement));

    /// <summary>The sentences that these equations need beyond the rule itself.</summary>
    public static Line?[] Remarks(HandText text, List<SwayBalance> balances) =>
        [
            text.If(balances.Exists(balance => balance.CutsLoadedBeam), "hand.loadedCut"),
            text.If(
                balances.Exists(balance =>
                    text.Framed.Any(element =>
                        element.Member.RigidBending && text.Frame.Sways.Chord(element).CleanDot(balance.shape) != 0
                    )
                ),
                "hand.rigidWork"
            ),
            text.If(text.Frame.Links.Length > 0, "hand.linkWork"),
        ];

    /// <summary>Whether a beam that is cut has loads of its own along the sway.</summary>
    private bool CutsLoadedBeam => Cuts.Any(cut => Passed(cut) != 0);

    /// <summary><see cref="Load"/>, term by term.</summary>
    public Tex LoadTerms => LoadWork.Sum(Works, Quantity.Ratio, 1, Writer);

    /// <summary>The sum of the forces on the cuts, or the virtual work of the end moments and springs, in symbols.</summary>
    public Tex Resistance =>
        IsFreeBody ? Tex.Sum([.. Cuts.Select(Symbol), .. SpringTerms(text.Force)]) : Moments(text.Force);

    /// <summary>The equation in terms of the end moments, with all the loads on its right.</summary>
    public Tex InMoments => Chain(Moments(text.Force), Writer.Bare(Frame.Loads[Unknown], Quantity.Force));

    /// <summary>The force on each cut, in terms of the end moments.</summary>
    public IEnumerable<Tex> Shears() => Cuts.Select(cut => Chain(Symbol(cut), Shear(cut, text.Force, loaded: true)));

    /// <summary>The force on each cut, worked out from some end moments.</summary>
    public IEnumerable<Tex> Shears(double[] forces, bool loaded)
    {
        var idle = Cuts.Where(cut =>
                (!loaded || Passed(cut) == 0) && Rows(cut).TrueForAll(row => text.Shown(row, forces[row]) == 0)
            )
            .ToList();
        foreach (var cut in Cuts.Except(idle))
            yield return Writer.Worked(
                Chain(Symbol(cut), Shear(cut, text.Force, loaded)),
                Shear(cut, row => text.Bare(row, forces), loaded),
                ShearValue(cut, forces, loaded),
                Quantity.Force
            );
        if (idle.Count > 0)
            yield return Chain([.. idle.Select(Symbol), Tex.Raw("0")]);
    }

    /// <summary><see cref="Resistance"/> with some forces put in.</summary>
    public Tex ResistanceOf(double[] forces, bool loaded) =>
        IsFreeBody
            ? Tex.Sum([
                .. Cuts.Select(cut => Writer.Addend(ShearValue(cut, forces, loaded), Quantity.Force)),
                .. SpringTerms(row => Bracket(text.Bare(row, forces))),
            ])
            : Moments(row => text.Bare(row, forces));

    /// <summary>The left side of <see cref="InMoments"/>, with anything in place of each force.</summary>
    public Tex Moments(Func<int, Tex> force) =>
        Tex.Sum([
            .. Frame.Ends.Where(end => end.Start).Select(end => Moments(end, force)),
            .. SpringTerms(row => Operand(force(row))),
        ]);

    /// <summary>Some lines of working, under the free body where there is one.</summary>
    /// <param name="propped">Whether a prop holds the sway.</param>
    public Block[] Illustrated(List<EquationLine> lines, bool propped) =>
        IsFreeBody ? [Figure(propped), new Equations(lines)] : [new Equations(lines)];

    private Figure Figure(bool propped)
    {
        var sketch = new Sketch(text.Skeleton, Writer, FigureSize.Small);
        foreach (var element in sketch.Elements)
            if (moving.Contains(element.Start) && moving.Contains(element.End))
                sketch.Member(element, new Pen(Ink.Black, element.IsBeam ? 2.6 : 1.7));
            else if (moving.Contains(element.Start) || moving.Contains(element.End))
                Cut(sketch, element, moving.Contains(element.Start));
            else
                sketch.Member(element, new Pen(Ink.Grey, 0.9, Dash.Dashed));
        foreach (var link in Springs.Where(link => link.Element is null))
            sketch.Action(
                text.Skeleton.NodeOf(link.Freedom),
                -SixVector.Unit(text.Skeleton.ComponentOf(link.Freedom)),
                Ink.Blue,
                text.Skeleton.NodeAxes(text.Skeleton.NodeOf(link.Freedom)),
                (_, _) => text.Force(link.Row)
            );
        sketch.Loads([.. Works.Select(work => work.Load).Distinct<Load>(ReferenceEqualityComparer.Instance)]);
        if (propped)
            sketch.AlongSway(Frame, Sway, text.Numbered("R", Sway), Ink.Green);
        var caption = Writer.Say("hand.freeBodyCaption", text.Unknown(Unknown));
        return sketch.NodeNames(Ink.Grey).Finish(caption, caption);
    }

    private void Cut(Sketch sketch, Element element, bool start)
    {
        var (at, along) = (sketch.At(element.NodeAt(start)), sketch.Leaving(element, start));
        var face = at + Math.Min(26, 0.3 * element.Length * sketch.Scale) * along;
        sketch.Canvas.Line(new Pen(Ink.Black, element.IsBeam ? 2.6 : 1.7), at, face);
        if (element.IsBeam)
            sketch.Canvas.Line(
                new Pen(Ink.Grey, 0.9, Dash.Dashed),
                face + 12 * along,
                sketch.At(element.NodeAt(!start))
            );
        if (Cuts.FirstOrDefault(cut => cut.Element == element) is { } beam)
            sketch.Vector(face + 5 * along + 17 * way, -way, -way, Symbol(beam), Ink.Blue, length: 36);
        else if (Springs.FirstOrDefault(link => link.Element == element) is { } bar)
            sketch.Vector(face + 3 * along, along, along, text.Force(bar.Row), Ink.Blue, length: 30);
    }

    private Tex Symbol(MemberEnd cut) => HandText.Symbol(way == Vec.UnitX ? "H" : "Q", cut);

    /// <summary>What a beam's own loads pass to its end on the moving side, when it is simply supported.</summary>
    private double Passed(MemberEnd cut)
    {
        var reaction = cut
            .Element.Axes.ToGlobal(
                Frame.Loading.Member(text.Skeleton.ElementIndex(cut.Element.Name)).Reactions.At(cut.Start)
            )
            .Linear;
        return RoundOff.Clean(-reaction.Dot(way), reaction.Length);
    }

    private Tex Shear(MemberEnd cut, Func<int, Tex> force, bool loaded) =>
        Tex.Sum(Moments(cut.Start ? cut : cut.Far, force), Writer.Addend(loaded ? -Passed(cut) : 0, Quantity.Force));

    private double ShearValue(MemberEnd cut, double[] forces, bool loaded) =>
        text.Working.Solution.State.RoundOff.Clean(
            Component.X,
            RoundOff.Sum([.. Rows(cut).Select(row => Equation[row] * forces[row]), loaded ? -Passed(cut) : 0])
        );

    /// <summary>The moments of a beam that work in the sway, without those that are known to be zero.</summary>
    private List<int> Rows(MemberEnd end) =>
        [
            .. ((MemberEnd[])[end, end.Far])
                .Where(own => own.Row >= 0 && Equation[own.Row] != 0 && (own.IsElastic || own.In(Frame.Locked) != 0))
                .Select(own => own.Row),
        ];

    private Tex Moments(MemberEnd start, Func<int, Tex> force)
    {
        var (rows, perLength) = (Rows(start), Quantity.Ratio / Quantity.Length);
        Tex Alone(int row) =>
            force(row).ToString() == "0" ? Tex.Empty : Writer.Over(text.Sign * Equation[row], perLength, force(row));
        if (rows.TrueForAll(row => force(row).ToString() == "0"))
            return Tex.Empty;
        return rows is [var first, var second] && Math.Abs(Equation[first] / Equation[second] - 1) < 1e-12
            ? Writer.Over(text.Sign * Equation[first], perLength, Tex.Sum(force(first), force(second)))
            : Tex.Sum(rows.Select(Alone));
    }

    private IEnumerable<Tex> SpringTerms(Func<int, Tex> force) =>
        Springs.Select(link =>
            Writer.Term(
                text.ForceSign(link.Row) * Equation[link.Row],
                Quantity.Force / text.ForceQuantity(link.Row),
                force(link.Row)
            )
        );
}
