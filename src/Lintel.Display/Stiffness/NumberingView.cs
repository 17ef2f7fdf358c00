using static Lintel.Display.Documents.LineWriting;

namespace Lintel.Display.Stiffness;

/// <summary>Lays out the numbering of the freedoms, and the table of the members that join them.</summary>
internal static class NumberingView
{
    /// <summary>The most members whose own axes are drawn.</summary>
    private const int MostDrawn = 12;

    // Places along a member, as shares of its length. They keep clear of the middle, where members cross.
    private const double AxesPlace = 0.4;
    private const double ArrowTail = 0.25;
    private const double ArrowHead = 0.42;

    public static IEnumerable<Block> Freedoms(NumberedFreedomsStep step, Writer writer)
    {
        var skeleton = step.Skeleton;
        var numbering = step.Numbering;
        yield return Sentences(
            writer.Say($"stiff.nodeFreedoms.{skeleton.Kind.Name}{(skeleton.IsTruss ? "Truss" : "")}"),
            writer.Say("stiff.numbering", numbering.FreeCount, numbering.Count - numbering.FreeCount),
            writer.SayIf(step.OmitsRotation, "stiff.noRotation"),
            writer.SayIf(step.OmitsTranslation, "stiff.leftOut"),
            writer.SayIf(skeleton.Supports.Any(support => support is { IsTurned: true }), "stiff.turned")
        );
        if (numbering.Count <= Sketch.Crowd)
            yield return FreedomsFigure(skeleton, numbering, writer);
    }

    public static IEnumerable<Block> Connectivity(ConnectivityStep step, Writer writer)
    {
        var skeleton = step.Skeleton;
        yield return new Paragraph(writer.Say(skeleton.Kind == Kind.Plane ? "stiff.cosines" : "stiff.cosinesSpace"));
        if (skeleton.Elements.Length <= MostDrawn)
            yield return MemberAxesFigure(skeleton, writer);
        yield return MemberTable(step, writer);
    }

    /// <summary>
    /// The structure with an arrow for each freedom, numbered from 1. The free ones come first, and are blue.
    /// </summary>
    private static Figure FreedomsFigure(Skeleton skeleton, FreedomNumbering numbering, Writer writer)
    {
        Ink InkOf(int number) => number < numbering.FreeCount ? Ink.Blue : Ink.Orange;
        var arrows = numbering.Freedoms.Select((freedom, number) => (freedom, Tex.Of($"{number + 1}"), InkOf(number)));
        var sketch = new Sketch(skeleton, writer).Structure(Ink.Grey).Freedoms(arrows).NodeNames().GlobalAxes();
        return sketch.Finish(writer.Say("stiff.freedoms"), writer.Say("stiff.freedomsCaption", numbering.FreeCount));
    }

    /// <summary>The axes of each beam, and the direction of each bar.</summary>
    private static Figure MemberAxesFigure(Skeleton skeleton, Writer writer)
    {
        var size = skeleton.Kind == Kind.Plane ? FigureSize.Small : FigureSize.Full;
        var sketch = new Sketch(skeleton, writer, size).Structure(Ink.Grey);
        foreach (var member in skeleton.Elements)
        {
            Vec Along(double share) => sketch.At(member, share * member.Length);
            if (member.IsBeam)
                sketch.Triad(Along(AxesPlace), member.AxesAt(AxesPlace * member.Length), Ink.Blue, primed: true);
            else
                sketch.Canvas.Arrow(new Pen(Ink.Blue, 1.8), Along(ArrowTail), Along(ArrowHead));
        }
        var caption = writer.Say(skeleton.IsTruss ? "stiff.barDirections" : "stiff.localAxes");
        return sketch.NodeNames().Finish(writer.Say("stiff.localAxes"), caption);
    }

    /// <summary>
    /// A row for each member: its nodes, the numbers of its end freedoms from 1, its length and direction cosines.
    /// </summary>
    private static Table MemberTable(ConnectivityStep step, Writer writer)
    {
        Line[] header =
        [
            writer.Say("word.member"),
            writer.Say("word.start"),
            writer.Say("word.end"),
            writer.Say("stiff.codeNumbers"),
            writer.Column(Line.Math($"L"), Quantity.Length),
            .. step.GlobalAxes.Select(axis => CosineHeading(step.Skeleton.Kind, axis, writer)),
        ];
        Line[] Cells(MemberMatrices matrices) =>
            [
                matrices.Element.Name,
                matrices.Element.Member.From,
                matrices.Element.Member.To,
                string.Join(", ", matrices.Numbers.Select(number => number + 1)),
                writer.Bare(matrices.Element.Length, Quantity.Length),
                .. step.GlobalAxes.Select(axis => writer.Bare(step.Cosine(matrices.Element, axis))),
            ];
        return Table.Of(writer, header, step.Members, Cells) with { LabelColumns = 4 };
    }

    private static Tex CosineHeading(Kind kind, int axis, Writer writer)
    {
        if (kind != Kind.Plane)
            return writer.Symbol(new Symbol("c").Sub(StandardSymbols.Axis(axis)));
        return Tex.Raw(axis == Component.X ? @"c = \cos\varphi" : @"s = \sin\varphi");
    }
}
