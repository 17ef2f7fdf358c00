namespace Lintel.Display.Trusses;

/// <summary>Lays out the steps of the method of joints.</summary>
internal static class JointsView
{
    private const int MostJoints = 14;

    private static readonly Pen ZeroBarPen = new(Ink.Orange, 1.5, Dash.Dashed);
    private static readonly Pen BarPen = new(Ink.Black, 1.7);

    /// <summary>A bar's force with its sense in words, such as "N = 12 kN (tension)".</summary>
    public static Paragraph BarForce(Named tension, Writer writer)
    {
        if (tension.Value == 0)
            return new Paragraph(writer.Result(tension));
        var sense = writer.Say(tension.Value > 0 ? "word.tension" : "word.compression");
        return new Paragraph(Line.Concat(writer.Result(tension), " (", sense, ")"));
    }

    public static IEnumerable<Block> Reactions(TrussReactionsStep step, Writer writer) =>
        [.. ReactionEquations.Of(step.Truss.Supports, writer), ResultFigures.Reactions(step.Truss.Statics, writer)];

    public static IEnumerable<Block> ZeroBars(ZeroBarsStep step, Writer writer)
    {
        if (step.Bars.Count == 0)
            return [new Paragraph(writer.Say("joints.noZeros"))];

        Line Reason(ZeroBar zero)
        {
            var joint = step.Loading.Skeleton.Nodes[zero.Node].Name;
            return writer.Say(zero.IsOfPair ? "joints.zeroPair" : "joints.zeroLine", zero.Bar.Name, joint);
        }
        return
        [
            new Paragraph(writer.Say("joints.zerosIntro")),
            ZeroBarsFigure(step, writer),
            new Bullets([.. step.Bars.Take(MostJoints).Select(Reason)]),
        ];
    }

    public static IEnumerable<Block> Joints(JointsStep step, Writer writer)
    {
        var walk = step.Walk;
        yield return new Paragraph(writer.Say("joints.intro"));
        foreach (var joint in walk.Joints.Take(MostJoints))
            yield return Joint(joint, walk, writer);
        if (walk.Joints.Count > MostJoints)
            yield return new Paragraph(writer.Say("joints.others", walk.Joints.Count - MostJoints));
        if (walk.Simultaneous.Count > 0)
            yield return new Paragraph(writer.Say("joints.together", walk.Simultaneous.Select(bar => bar.Name)));
    }

    /// <summary>All the bar forces, checked by the equilibrium of a joint that was not used to find them.</summary>
    public static IEnumerable<Block> SpareJoint(SpareJointStep step, Writer writer) =>
        [
            ResultFigures.BarForces(step.Truss.Statics, writer),
            new Paragraph(writer.Say("joints.spare", step.Truss.Skeleton.Nodes[step.Node].Name)),
            Balance(step.Equations, writer),
            writer.Check(step.Check, "joints.balanced"),
        ];

    /// <summary>The loaded truss, with the bars that carry no force picked out.</summary>
    private static Figure ZeroBarsFigure(ZeroBarsStep step, Writer writer)
    {
        var sketch = new Sketch(step.Loading.Skeleton, writer).Supports();
        foreach (var bar in sketch.Elements)
        {
            var isZero = step.Bars.Any(zero => zero.Bar == bar);
            sketch.Member(bar, isZero ? ZeroBarPen : BarPen);
            sketch.Beside(bar, isZero && !sketch.IsCrowded ? Tex.Raw("0") : Tex.Empty, Ink.Orange);
        }
        return sketch.Joints().Loads(step.Loading.Loads).NodeNames().Finish(writer.Say("joints.zeros"));
    }

    /// <summary>A joint's free body, beside its equations and the forces that they give.</summary>
    private static Titled Joint(BalancedJoint joint, JointWalk walk, Writer writer)
    {
        var title = writer.Say("joints.joint", walk.Truss.Skeleton.Nodes[joint.Node].Name);
        Tex? UnknownLabel(Element bar) => joint.Found.Contains(bar) ? writer.Symbol(walk.Tension(bar).Symbol) : null;
        var freeBody = FreeBodies.JointFigure(walk.Truss.Statics, joint.Node, writer, UnknownLabel).Finish(title);

        var results = joint.Found.Select(bar => BarForce(walk.Tension(bar), writer));
        var working = new Titled(Line.Empty, [Balance(joint.Equations, writer), .. results]);
        return new Titled(title, [new SideBySide([freeBody, working])]);
    }

    /// <summary>A joint's two equations, labelled ΣFx and ΣFy.</summary>
    private static Equations Balance(IReadOnlyList<Equation> equations, Writer writer) =>
        new([
            new EquationLine(writer.Print(equations[Component.X]), Line.Math($@"\Sigma F_x")),
            new EquationLine(writer.Print(equations[Component.Y]), Line.Math($@"\Sigma F_y")),
        ]);
}
