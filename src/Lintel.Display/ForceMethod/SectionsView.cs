using Lintel.ForceMethod;
using Lintel.Numerics;

namespace Lintel.Display;

/// <summary>The worked method of sections.</summary>
internal sealed class SectionsView : WorkingView<SectionsWorking>
{
    protected override Notation NotationOf(SectionsWorking value) => value.State.Skeleton.Model.Notation();

    protected override Line Title(SectionsWorking working, Writer writer) => writer.Say("cut.title");

    protected override IEnumerable<Stage> Stages(SectionsWorking working, Writer writer) =>
    [
        new(nameof(working.Reactions), writer.Say("word.reactions"), () => JointsView.Reactions(working.State, writer)),
        new(nameof(working.FreeBody), writer.Say("cut.freeBody"), () => [new Paragraph(writer.Say("cut.intro", working.Cut.Select(bar => bar.Name))), FreeBody(working, writer)]),
        new(nameof(working.Forces), writer.Say("cut.forces"), () => Forces(working, writer)),
    ];

    private static Figure FreeBody(SectionsWorking working, Writer writer)
    {
        var (state, sketch) = (working.State, new Sketch(working.State.Skeleton, writer));
        foreach (var bar in sketch.Elements.Where(bar => !working.Part.Contains(bar.Start) && !working.Part.Contains(bar.End)))
            sketch.Member(bar, new Pen(Ink.Grey, 0.7, Dash.Dashed));
        foreach (var bar in sketch.Elements.Where(bar => working.Part.Contains(bar.Start) && working.Part.Contains(bar.End)))
            sketch.Member(bar, new Pen(Ink.Black, 1.9));
        foreach (var bar in working.Cut)
        {
            var (from, way, length) = (sketch.At(working.Inner(bar)), bar.Pull(working.Inner(bar)), bar.Length * sketch.Scale);
            sketch.Canvas.Line(new Pen(Ink.Black, 1.9), from, from + 0.3 * length * way);
            sketch.Vector(from + (0.3 * length + 3) * way, way, way, JointsView.Symbol(bar), Ink.Purple, length: Math.Min(36, 0.4 * length));
        }
        foreach (var node in working.Part)
        {
            sketch.Hinge(sketch.At(node));
            sketch.Action(node, state.Skeleton.AtNode(state.Loading.Nodal, node), Ink.Red);
            sketch.Action(node, state.Reaction(node), Ink.Green);
        }
        return sketch.NodeNames().Finish(writer.Say("cut.caption"), writer.Say("cut.caption"));
    }

    private static IEnumerable<Block> Forces(SectionsWorking working, Writer writer)
    {
        var skeleton = working.State.Skeleton;
        foreach (var equation in working.Equations)
        {
            var arm = equation.Pivot is null ? Quantity.Ratio : Quantity.Length;
            Tex Term(double force, double factor) => Math.Abs(factor) == 1 && equation.Pivot is null
                ? writer.Bare(force * factor, Quantity.Force)
                : $@"{writer.Bare(Math.Sign(factor) * force, Quantity.Force)}\cdot{writer.Bare(Math.Abs(factor), arm)}";
            Line Name(Vec pivot) => skeleton.Nodes.FirstOrDefault(node => (node.At - pivot).Length < 1e-9 * skeleton.Size)?.Name
                ?? writer.Say("cut.point", writer.Bare(RoundOff.Clean(pivot.X, skeleton.Size), arm), writer.Bare(RoundOff.Clean(pivot.Y, skeleton.Size), arm));
            yield return new Paragraph(equation.Pivot is { } point ? writer.Say("cut.moments", equation.Bar.Name, Name(point)) : writer.Say("cut.across", equation.Bar.Name));
            yield return new Equations($"{Tex.Sum([writer.Term(equation.Factor, arm, JointsView.Symbol(equation.Bar)), .. equation.Terms.Select(term => Term(term.Force, term.Factor))])} = 0");
            yield return new Paragraph(JointsView.Result(equation.Bar, working[equation.Bar.Name], writer));
        }
        if (working.Cut.Except(working.Equations.Select(equation => equation.Bar)).ToList() is { Count: > 0 } open)
            yield return new Paragraph(writer.Say("cut.open", open.Select(bar => bar.Name)));
        yield return UnitLoadView.Agreement(
            writer, working.Equations.Max(equation => Math.Abs(equation.Tension - working.State.Forces[equation.Bar.Offset])), 0, working.State.Forces.Max(Math.Abs), "cut.agrees");
    }
}
