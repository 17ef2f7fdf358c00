using Lintel.ForceMethod;
using Lintel.Members;
using Lintel.Numerics;

namespace Lintel.Display;

/// <summary>The worked method of joints.</summary>
internal sealed class JointsView : WorkingView<JointsWorking>
{
    private const int MostJoints = 14;

    public static Tex Symbol(Element bar) => $"N_{bar.Name}";

    public static Line Result(Element bar, double force, Writer writer) => Line.Concat(
        Line.Math($"{Symbol(bar)} = {writer.Value(force, Quantity.Force)}"), force == 0 ? Line.Empty : Line.Concat(" (", writer.Say(force > 0 ? "word.tension" : "word.compression"), ")"));

    public static IEnumerable<Block> Reactions(ForceState state, Writer writer) => [.. ReactionEquations.Of(state, writer), ResultFigures.Reactions(state, writer)];

    protected override Notation NotationOf(JointsWorking value) => value.State.Skeleton.Model.Notation();

    protected override Line Title(JointsWorking working, Writer writer) => writer.Say("joints.title");

    protected override IEnumerable<Stage> Stages(JointsWorking working, Writer writer) =>
    [
        new(nameof(working.Reactions), writer.Say("word.reactions"), () => Reactions(working.State, writer)),
        new(nameof(working.ZeroForceBars), writer.Say("joints.zeros"), () => Zeros(working, writer)),
        new(nameof(working.Joints), writer.Say("joints.joints"), () => Joints(working, writer)),
        new(nameof(working.Results), writer.Say("joints.results"), () => Results(working, writer)),
    ];

    private static IEnumerable<Block> Zeros(JointsWorking working, Writer writer)
    {
        yield return new Paragraph(writer.Say(working.Zeros.Count == 0 ? "joints.noZeros" : "joints.zerosIntro"));
        if (working.Zeros.Count == 0)
            yield break;
        var sketch = new Sketch(working.State.Skeleton, writer).Supports();
        foreach (var bar in sketch.Elements)
        {
            var zero = working.Zeros.Exists(found => found.Bar == bar);
            sketch.Member(bar, zero ? new Pen(Ink.Orange, 1.5, Dash.Dashed) : new Pen(Ink.Black, 1.7));
            sketch.Beside(bar, zero && !sketch.IsCrowded ? Tex.Raw("0") : Tex.Empty, Ink.Orange);
        }
        yield return sketch.Joints().Loads(working.State.Loading.Loads).NodeNames().Finish(writer.Say("joints.zeros"));
        yield return new Bullets([.. working.Zeros.Take(MostJoints).Select(zero => writer.Say(zero.Pair ? "joints.zeroPair" : "joints.zeroLine", zero.Bar.Name, working.State.Skeleton.Nodes[zero.Node].Name))]);
    }

    private static IEnumerable<Block> Joints(JointsWorking working, Writer writer)
    {
        var state = working.State;
        yield return new Paragraph(writer.Say("joints.intro"));
        foreach (var (node, found) in working.Order.Take(MostJoints))
        {
            var title = writer.Say("joints.joint", state.Skeleton.Nodes[node].Name);
            yield return new Titled(title,
            [
                new SideBySide(
                [
                    FreeBodies.JointFigure(state, node, writer, bar => found.Contains(bar) ? Symbol(bar) : null).Finish(title),
                    new Titled(Line.Empty, [Balance(working, node, found, writer), .. found.Select(bar => new Paragraph(Result(bar, working[bar.Name], writer)))]),
                ]),
            ]);
        }
        if (working.Order.Count > MostJoints)
            yield return new Paragraph(writer.Say("joints.others", working.Order.Count - MostJoints));
        if (working.Simultaneous.Count > 0)
            yield return new Paragraph(writer.Say("joints.together", working.Simultaneous.Select(bar => bar.Name)));
    }

    /// <summary>The two equations of a joint, with symbols for the bars that are still unknown.</summary>
    private static Equations Balance(JointsWorking working, int node, List<Element> unknown, Writer writer) => new([.. ((int[])[0, 1]).Select(axis =>
    {
        Tex Term(Element bar)
        {
            var (cosine, force) = (RoundOff.Clean(bar.Pull(node)[axis], 1), working[bar.Name]);
            return unknown.Contains(bar) ? writer.Term(cosine, Quantity.Ratio, Symbol(bar))
                : force == 0 ? Tex.Empty
                : writer.Term(cosine, Quantity.Ratio, Math.Abs(cosine) == 1 ? writer.Factor(force, Quantity.Force) : $@"\left({writer.Bare(force, Quantity.Force)}\right)");
        }

        var terms = working.State.Skeleton.EndsAt[node].Select(end => Term(end.Element))
            .Concat(working.State.Applied(node).Where(force => force[axis] != 0).Select(force => writer.Bare(force[axis], Quantity.Force)));
        return new Equation($"{Tex.Sum(terms)} = 0", Line.Math($@"\Sigma F_{Signs.Axis(axis)}"));
    })]);

    private static IEnumerable<Block> Results(JointsWorking working, Writer writer)
    {
        var (state, skeleton) = (working.State, working.State.Skeleton);
        var spare = Enumerable.Range(0, skeleton.Nodes.Count).Except(working.Order.Select(joint => joint.Node))
            .OrderByDescending(node => skeleton.EndsAt[node].Count(end => working[end.Element.Name] != 0)).DefaultIfEmpty(skeleton.Nodes.Count - 1).First();
        var rest = skeleton.EndsAt[spare].Select(end => working[end.Element.Name] * end.Element.Pull(spare)).Concat(state.Applied(spare)).Aggregate(default(Vec), (sum, force) => sum + force);
        yield return ResultFigures.BarForces(state, writer);
        yield return new Paragraph(writer.Say("joints.spare", skeleton.Nodes[spare].Name));
        yield return Balance(working, spare, [], writer);
        yield return UnitLoadView.Agreement(writer, rest.Length, 0, state.Forces.Max(Math.Abs), "joints.balanced");
    }
}
