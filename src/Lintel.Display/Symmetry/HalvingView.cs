namespace Lintel.Display.Symmetry;

/// <summary>Lays out how a structure is halved: its mirror, the two parts of its loads, and the halves.</summary>
internal static class HalvingView
{
    private const int MostOtherMirrors = 5;
    private const int MostCrossingBeams = 6;

    /// <summary>"Symmetric" for 1, and "Antisymmetric" for -1.</summary>
    public static Line Name(int sign, Writer writer) => writer.Say(sign > 0 ? "sym.symmetric" : "sym.antisymmetric");

    /// <summary>"Whole", a half's name, or for a quarter "Symmetric / Antisymmetric".</summary>
    public static Line Name(MirroredPart part, Writer writer) =>
        part.Signs.Count == 0
            ? writer.Say("sym.whole")
            : Line.Join(" / ", part.Signs.Select(sign => Name(sign, writer)));

    /// <summary>A drawing of a structure that is not symmetric, with the plane about which it most nearly is.</summary>
    public static IEnumerable<Block> NearestMirror(MirrorSplit split, Writer writer)
    {
        var caption = writer.Say("sym.nearest");
        return [new Sketch(split.Whole, writer).Mirror(split.Mirror).Structure().NodeNames().Finish(caption, caption)];
    }

    /// <summary>
    /// Names and draws the plane of symmetry, and gives the reaction of each restraint that has no mirror image.
    /// </summary>
    public static IEnumerable<Block> Axis(MirrorStep step, Writer writer)
    {
        var kind = step.Whole.Kind;
        var found = writer.Say("sym.found", step.Mirror.Describe(kind));
        var others = step.Others.Take(MostOtherMirrors).Select(mirror => mirror.Describe(kind)).ToList();
        yield return new Paragraph(
            others.Count == 0 ? found : Line.Concat(found, " ", writer.Say("sym.others", others))
        );

        var sketch = new Sketch(step.Whole, writer).Mirror(step.Mirror).Structure().Loads().NodeNames();
        yield return sketch.Finish(writer.Say("sym.axis"));
        foreach (var reaction in step.LoneReactions)
            yield return new Paragraph(writer.Say("sym.lone", reaction.Node, writer.Value(reaction.Size)));
    }

    public static IEnumerable<Block> Loads(SplitLoadsStep step, Writer writer) =>
        [
            new Paragraph(writer.Say("sym.loadsIntro")),
            new SideBySide([.. step.Parts.Select(part => Draw(part, step.Split, writer))]),
        ];

    public static IEnumerable<Block> Halves(HalvesStep step, Writer writer)
    {
        yield return new Bullets([.. Rules(step, writer)]);
        yield return new SideBySide([.. step.Halves.Select(half => Draw(half, step.Split, writer))]);

        var crossing = step.CrossingBeams.Take(MostCrossingBeams).ToList();
        if (crossing.Count > 0)
        {
            yield return new Paragraph(writer.Say("sym.crossing"));
            yield return Stiffnesses(crossing, writer);
        }
        if (step.SecondMirror is { } second)
        {
            yield return new Paragraph(writer.Say("sym.quarters", second.Describe(step.Split.Whole.Kind)));
            yield return new SideBySide([
                .. step.Quarters.Select(quarter => Draw(quarter, step.Split, writer, second)),
            ]);
        }
    }

    /// <summary>
    /// The sentences that say how the supports, loads and members on the mirror are treated in the halves.
    /// </summary>
    private static IEnumerable<Line> Rules(HalvesStep step, Writer writer)
    {
        var kind = step.Split.Whole.Kind.Name;
        yield return writer.Say($"sym.symmetricSupport.{kind}");
        yield return writer.Say($"sym.antisymmetricSupport.{kind}");
        yield return writer.Say("sym.loadsOnAxis");
        if (step.MembersInMirror.Count > 0)
            yield return writer.Say("sym.membersOnAxis", step.MembersInMirror);
        if (step.SteadiedNodes.Count > 0)
            yield return writer.Say("sym.steadied", step.SteadiedNodes);
    }

    /// <summary>
    /// The rotational stiffness of each beam that crosses the mirror, under symmetric and under antisymmetric loads.
    /// </summary>
    private static Table Stiffnesses(List<CrossingStiffness> beams, Writer writer)
    {
        var symmetric = Line.Concat(Name(1, writer), ": ", Line.Math($"2EI/L"));
        var antisymmetric = Line.Concat(Name(-1, writer), ": ", Line.Math($"6EI/L"));
        IEnumerable<Line> Row(CrossingStiffness beam) =>
            [beam.Beam, writer.Value(beam.Symmetric), writer.Value(beam.Antisymmetric)];
        return Table.Of(writer, [writer.Say("word.member"), symmetric, antisymmetric], beams, Row);
    }

    /// <summary>
    /// The structure, a half or a quarter, with its loads and planes of symmetry, to the scale of the whole. In a half
    /// or a quarter, a member that lies in such a plane is labelled as halved.
    /// </summary>
    private static Figure Draw(MirroredPart part, MirrorSplit split, Writer writer, Mirror? second = null)
    {
        var whole = split.Pairing.Skeleton;
        List<Mirror> mirrors = second is null ? [split.Mirror] : [split.Mirror, second];
        var sketch = new Sketch(part.Skeleton, writer, FigureSize.Small, scaleOf: whole);
        foreach (var mirror in mirrors)
            sketch.Mirror(mirror);
        sketch.Structure().Loads().NodeNames();

        var isCutDown = sketch.Nodes.Count < whole.Nodes.Count;
        if (isCutDown && !sketch.IsCrowded)
        {
            foreach (var element in sketch.Elements.Where(element => mirrors.Exists(mirror => mirror.Holds(element))))
                sketch.Beside(element, writer.Say("sym.halved").ToTex(), Ink.Grey, side: -1, size: Canvas.SmallText);
        }
        var name = Name(part, writer);
        return sketch.Finish(name, part.Model.Loads.Items.Count == 0 ? writer.Say("sym.unloaded", name) : name);
    }
}
