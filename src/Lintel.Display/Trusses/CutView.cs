namespace Lintel.Display.Trusses;

/// <summary>Lays out the steps of the method of sections.</summary>
internal static class CutView
{
    /// <summary>The share of a cut bar that is drawn on the free body.</summary>
    private const double StubShare = 0.3;

    /// <summary>
    /// The force on a stub is drawn at most this share of the bar long, and at most this many pixels.
    /// </summary>
    private const double ArrowShare = 0.4,
        LongestArrow = 36;

    private const double ArrowGap = 3;

    private static readonly Pen KeptPen = new(Ink.Black, 1.9);
    private static readonly Pen RemovedPen = new(Ink.Grey, 0.7, Dash.Dashed);

    public static IEnumerable<Block> FreeBody(CutFreeBodyStep step, Writer writer) =>
        [new Paragraph(writer.Say("cut.intro", step.Cut.Bars.Select(bar => bar.Name))), Draw(step.Cut, writer)];

    /// <summary>
    /// The method of sections: for each cut bar, the equation of moments or of forces in which it is the only unknown.
    /// Bars that have no such equation are named.
    /// </summary>
    public static IEnumerable<Block> Forces(CutForcesStep step, Writer writer)
    {
        foreach (var ritter in step.Equations)
        {
            var choice = ritter.About is null
                ? writer.Say("cut.across", ritter.Bar.Name)
                : writer.Say("cut.moments", ritter.Bar.Name, NameOf(ritter.About, writer));
            yield return new Paragraph(choice);
            yield return new Equations(writer.Print(ritter.Equation));
            yield return JointsView.BarForce(ritter.Tension, writer);
        }
        if (step.Open.Count > 0)
            yield return new Paragraph(writer.Say("cut.open", step.Open.Select(bar => bar.Name)));
        yield return writer.Check(step.Check, "cut.agrees");
    }

    /// <summary>The name of the node at a moment centre, or else its coordinates.</summary>
    private static Line NameOf(RitterPoint point, Writer writer) =>
        point.Node
        ?? writer.Say("cut.point", writer.Bare(point.At.X, Quantity.Length), writer.Bare(point.At.Y, Quantity.Length));

    /// <summary>The free body with its loads, reactions and cut bars, and the rest of the truss dashed.</summary>
    private static Figure Draw(TrussCut cut, Writer writer)
    {
        var statics = cut.Truss.Statics;
        var sketch = new Sketch(statics.Skeleton, writer);
        bool IsRemoved(Element bar) => !cut.Part.Contains(bar.Start) && !cut.Part.Contains(bar.End);
        bool IsKept(Element bar) => cut.Part.Contains(bar.Start) && cut.Part.Contains(bar.End);
        foreach (var bar in sketch.Elements.Where(IsRemoved))
            sketch.Member(bar, RemovedPen);
        foreach (var bar in sketch.Elements.Where(IsKept))
            sketch.Member(bar, KeptPen);
        foreach (var bar in cut.Bars)
            DrawStub(sketch, cut, bar);
        foreach (var node in cut.Part)
        {
            sketch.Hinge(sketch.At(node));
            sketch.Action(node, statics.Skeleton.AtNode(statics.Loading.Nodal, node), Ink.Red);
            sketch.Action(node, cut.Truss.Supports.ReactionAt(node), Ink.Green);
        }
        var caption = writer.Say("cut.caption");
        return sketch.NodeNames().Finish(description: caption, caption);
    }

    /// <summary>What is left of a cut bar, with its unknown tension.</summary>
    private static void DrawStub(Sketch sketch, TrussCut cut, Element bar)
    {
        var joint = sketch.At(cut.InnerEnd(bar));
        var way = cut.Pull(bar);
        var length = bar.Length * sketch.Scale;
        sketch.Canvas.Line(KeptPen, joint, joint + StubShare * length * way);

        var tail = joint + (StubShare * length + ArrowGap) * way;
        var label = sketch.Writer.Symbol(StandardSymbols.Tension(bar));
        sketch.Vector(tail, way, way, label, Ink.Purple, length: Math.Min(LongestArrow, ArrowShare * length));
    }
}
