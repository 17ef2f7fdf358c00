namespace Lintel.Display.Results;

/// <summary>The drawing of a model, with its stiffnesses, supports, loads and dimensions.</summary>
internal static class StructureView
{
    private const int MostCasesDrawn = 6;
    private const int MostMembersLabelled = 14;

    /// <summary>The most characters of a rigidity that is written on the drawing.</summary>
    private const int LongestLabel = 14;

    public static IEnumerable<Block> Show(Structure structure, Writer writer)
    {
        var skeleton = structure.Skeleton;
        if (skeleton.Nodes.Count == 0)
            return [new Paragraph(writer.Say("model.empty"))];

        var labelsRigidities = RigiditiesFitOnDrawing(skeleton, writer);
        List<Block> blocks = [Drawings(skeleton, labelsRigidities, writer)];
        var notes = ModelNotes.Of(skeleton, withRigidities: !labelsRigidities, writer);
        if (notes.Count > 0)
            blocks.Add(new Paragraph(Line.Join(" ", notes)));
        blocks.AddRange(Source(structure.Model, writer));
        return structure.Model.Title is { } title ? [new Titled(title, blocks)] : blocks;
    }

    /// <summary>
    /// The line that says which sheets a model was read from, if it came from a workbook or a folder.
    /// </summary>
    public static IEnumerable<Block> Source(Model model, Writer writer) =>
        model.Source is { } source ? [new Paragraph(source.In(writer.Options.Language))] : [];

    /// <summary>
    /// A member's rigidities, such as "EI = 2000, EA = 50000", or in letters, such as "2EI", where stiffness is
    /// relative.
    /// </summary>
    public static Tex Rigidity(Element element, Writer writer) => Rigidity(element.Model, element.Member, writer);

    /// <summary>
    /// A member's rigidities as text, such as "EI = 200, EA = 5000". One that the model keeps in letters reads "2EI".
    /// </summary>
    public static Tex Rigidity(Model model, Member member, Writer writer)
    {
        if (MemberRigidities.IsRigid(member))
            return writer.Say("model.rigid").ToTex();

        var letters = writer.Notation.Stiffness;
        Tex Written(Named rigidity) =>
            rigidity.Symbol.ToString() == letters ? writer.Bare(rigidity) : writer.Result(rigidity);

        // After a bare EI a comma would read as "EI, GJ = 0": both zero.
        return Tex.Join(letters is null ? @",\;" : @";\;", MemberRigidities.Of(model, member).Select(Written));
    }

    /// <summary>One drawing for each load case where there are a few, and otherwise one of all the loads.</summary>
    private static Block Drawings(Skeleton skeleton, bool labelsRigidities, Writer writer)
    {
        var loads = skeleton.Model.Loads.Items;
        var cases = loads.GroupBy(load => load.Case).ToList();
        if (cases.Count is <= 1 or > MostCasesDrawn)
            return Draw(new Sketch(skeleton, writer), loads, labelsRigidities, caption: null);

        var figures = new List<Block>();
        foreach (var loadCase in cases)
        {
            var caption = loadCase.Key is null ? writer.Say("model.noCase") : writer.Say("model.case", loadCase.Key);
            figures.Add(Draw(new Sketch(skeleton, writer, FigureSize.Small), [.. loadCase], labelsRigidities, caption));
        }
        return new SideBySide(figures);
    }

    private static Figure Draw(Sketch sketch, IReadOnlyList<Load> loads, bool labelsRigidities, Line? caption)
    {
        sketch.Structure().Loads(loads).NodeNames();
        if (labelsRigidities)
        {
            foreach (var element in sketch.Elements)
                sketch.Beside(element, Rigidity(element, sketch.Writer), Ink.Grey, side: -1, Canvas.SmallText);
        }
        var supports = sketch.Skeleton.Model.Supports.Items.Count;
        var description = sketch.Writer.Say(
            "model.alt",
            sketch.Nodes.Count,
            sketch.Elements.Count,
            supports,
            loads.Count
        );
        return sketch.Dimensions().Finish(description, caption);
    }

    /// <summary>Short rigidities that differ, such as EI and 2EI, are written on the drawing.</summary>
    private static bool RigiditiesFitOnDrawing(Skeleton skeleton, Writer writer)
    {
        if (skeleton.Elements.Length > MostMembersLabelled)
            return false;
        var labels = skeleton.Elements.Select(element => MathRuns.Plain(Rigidity(element, writer))).ToHashSet();
        return labels.Count > 1 && labels.All(label => label.Length <= LongestLabel);
    }
}
