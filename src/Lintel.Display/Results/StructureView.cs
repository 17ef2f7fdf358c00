namespace Lintel.Display.Results;

/// <summary>The drawing of a model, with its stiffnesses, supports, loads and dimensions.</summary>
internal sealed class StructureView : View<Structure>
{
    private const int MostCasesDrawn = 6;

    public static IEnumerable<Block> Notices(IEnumerable<Message> warnings, Writer writer) =>
        warnings.Select(warning => new Notice(Tone.Warning, warning.In(writer.Options.Language)));

    /// <summary>EI = ... and EA = ..., as far as the member uses them; in letters where stiffness is relative.</summary>
    public static Tex Rigidity(Element element, Writer writer)
    {
        var (member, model) = (element.Member, element.Model);
        var (section, material) = (model.SectionOf(member), model.MaterialOf(member));
        Tex Part(string symbol, double? value, Quantity quantity) =>
            value is not { } given ? Tex.Empty
            : symbol == writer.Notation.Stiffness ? writer.Bare(given, quantity)
            : $"{Tex.Raw(symbol)} = {writer.Value(given, quantity)}";
        if (member.RigidBending || (!element.IsBeam && member.RigidAxial))
            return writer.Say("model.rigid").ToTex();

        // After a bare EI a comma would read as "EI, GJ = 0": both zero.
        return Tex.Join(
            writer.Notation.Stiffness is null ? @",\;" : @";\;",
            [
                Part("k", member.K, Quantity.Force / Quantity.Displacement),
                Part(
                    model.Kind == Kind.Space ? "EI_z" : "EI",
                    element.IsBeam ? material?.E * section?.Iz : null,
                    Quantity.BendingRigidity
                ),
                Part(
                    "EI_y",
                    element.IsBeam && model.Kind == Kind.Space ? material?.E * section?.Iy : null,
                    Quantity.BendingRigidity
                ),
                Part(
                    "GJ",
                    element.IsBeam && model.Kind != Kind.Plane
                        ? section?.J == 0
                            ? 0
                            : material?.ShearModulus * section?.J
                        : null,
                    Quantity.BendingRigidity
                ),
                Part(
                    "EA",
                    member.K is null && !element.IsInextensible && model.Kind != Kind.Grillage
                        ? material?.E * section?.A
                        : null,
                    Quantity.AxialRigidity
                ),
                Part("GA_s", member.Shear ? material?.ShearModulus * section?.As : null, Quantity.AxialRigidity),
            ]
        );
    }

    protected override Notation NotationOf(Structure value) => value.Model.Notation;

    protected override IEnumerable<Block> Show(Structure value, Writer writer)
    {
        var (model, skeleton) = (value.Model, new Skeleton(value.Model));
        if (skeleton.Nodes.Count == 0)
            return [new Paragraph(writer.Say("model.empty"))];
        var cases = model.Loads.Items.GroupBy(load => load.Case).ToList();
        Block drawing = cases.Count is > 1 and <= MostCasesDrawn
            ? new SideBySide([
                .. cases.Select(loads =>
                    Draw(
                        skeleton,
                        writer,
                        [.. loads],
                        FigureSize.Small,
                        loads.Key is null ? writer.Say("model.noCase") : writer.Say("model.case", loads.Key)
                    )
                ),
            ])
            : Draw(skeleton, writer, model.Loads.Items, FigureSize.Full, null);
        List<Block> blocks = [drawing, .. Notes(skeleton, writer), .. Notices(Warnings.Of(skeleton), writer)];
        return model.Title is null ? blocks : [new Titled(model.Title, blocks)];
    }

    private static Figure Draw(
        Skeleton skeleton,
        Writer writer,
        IReadOnlyList<Load> loads,
        FigureSize size,
        Line? caption
    )
    {
        var sketch = new Sketch(skeleton, writer, size).Structure().Loads(loads).NodeNames();
        if (LabelsOnMembers(skeleton, writer))
            foreach (var element in skeleton.Elements)
                sketch.Beside(element, Rigidity(element, writer), Ink.Grey, side: -1, Canvas.SmallText);
        return sketch
            .Dimensions()
            .Finish(
                writer.Say(
                    "model.alt",
                    skeleton.Nodes.Count,
                    skeleton.Elements.Length,
                    skeleton.Model.Supports.Items.Count,
                    loads.Count
                ),
                caption
            );
    }

    /// <summary>Short rigidities that differ, such as EI and 2EI, are written on the drawing.</summary>
    private static bool LabelsOnMembers(Skeleton skeleton, Writer writer) =>
        skeleton.Elements.Length <= 14
        && skeleton.Elements.Select(element => MathRuns.Plain(Rigidity(element, writer))).Distinct().ToList()
            is { Count: > 1 } texts
        && texts.TrueForAll(text => text.Length <= 14);

    /// <summary>How a stretch of a member differs from the rest.</summary>
    private static Line Describe(Element element, Segment segment, Writer writer)
    {
        var stretch = writer.Say(
            "model.stretch",
            element.Name,
            writer.Bare(segment.From, Quantity.Length),
            writer.Value(segment.To, Quantity.Length)
        );
        return segment.Section is null
            ? writer.Say(
                segment.Parabolic ? "model.parabolic" : "model.tapered",
                stretch,
                segment.StartDepth,
                segment.EndDepth
            )
            : writer.Say(
                "model.stepped",
                stretch,
                Rigidity(
                    new Element(
                        element.Model,
                        element.Member with
                        {
                            Section = segment.Section,
                        },
                        element.Start,
                        element.End,
                        0
                    ),
                    writer
                )
            );
    }

    private static IEnumerable<Block> Notes(Skeleton skeleton, Writer writer)
    {
        var (model, notes) = (skeleton.Model, new List<Line>());
        IEnumerable<string> Group(string node) =>
            skeleton.EndsAt[skeleton.NodeIndex(node)].Select(end => end.Element.Name);
        if (skeleton.Elements.Length > Sketch.Crowd)
            notes.Add(writer.Say("model.counts", skeleton.Nodes.Count, skeleton.Elements.Length));
        var groups = skeleton
            .Elements.GroupBy(element => Rigidity(element, writer).ToString())
            .Where(group => group.Key.Length > 0)
            .ToList();
        foreach (var group in LabelsOnMembers(skeleton, writer) ? [] : groups.Take(8))
            notes.Add(
                group.Count() == skeleton.Elements.Length
                    ? writer.Say(
                        group.Key.Contains('=')
                        || group.First().Member.RigidBending
                        || (!group.First().IsBeam && group.First().Member.RigidAxial)
                            ? "model.allMembers"
                            : "model.allAlike",
                        Tex.Raw(group.Key)
                    )
                    : writer.Say(
                        "model.members",
                        group.Count() > 8
                            ? writer.Say("model.some", group.Count(), group.First().Name)
                            : group.Select(element => element.Name),
                        Tex.Raw(group.Key)
                    )
            );
        notes.AddRange(
            skeleton
                .Elements.SelectMany(
                    element => element.Member.Segments,
                    (element, segment) => Describe(element, segment, writer)
                )
                .Take(8)
        );
        if (model.AxiallyRigid && !skeleton.IsTruss)
            notes.Add(writer.Say("model.inextensible"));
        foreach (var freedom in skeleton.Springs.Take(8))
            notes.Add(
                writer.Say(
                    "model.spring",
                    Signs.Movement(skeleton, freedom),
                    writer.Value(
                        skeleton.SpringAt(freedom),
                        Quantity.Stiffness(skeleton.ComponentOf(freedom), skeleton.ComponentOf(freedom))
                    )
                )
            );
        var joints = skeleton.Elements.SelectMany(element =>
            ((bool[])[true, false]).Select(start =>
                (element.Name, Node: element.Member.NodeAt(start), K: element.Member.SpringAt(start) ?? 0)
            )
        );
        foreach (var joint in joints.Where(joint => joint.K > 0).Take(8))
            notes.Add(
                writer.Say(
                    "model.joint",
                    joint.Name,
                    joint.Node,
                    writer.Value(joint.K, Quantity.Moment / Quantity.Rotation)
                )
            );
        foreach (
            var bed in skeleton
                .Elements.Where(element => element.OnSoil)
                .GroupBy(element => element.Member.Foundation ?? 0)
                .Take(8)
        )
            notes.Add(
                writer.Say(
                    "soil.note",
                    bed.Take(8).Select(element => element.Name),
                    writer.Value(bed.Key, Quantity.LineLoad / Quantity.Displacement)
                )
            );
        foreach (var pivot in model.Pivots.Items.Take(8))
            notes.Add(
                writer.Say(
                    pivot.K > 0 ? "joint.sprung" : "joint.pinned",
                    pivot.First,
                    Group(pivot.First),
                    pivot.Second,
                    Group(pivot.Second),
                    writer.Value(pivot.K, Quantity.Moment / Quantity.Rotation)
                )
            );
        if (model.Loads.Items.Any(load => load is SelfWeight))
            notes.Add(writer.Say("model.selfWeight"));
        return notes.Count == 0 ? [] : [new Paragraph(Line.Join(" ", notes))];
    }
}

/// <summary>A mechanism, drawn after a small part of its motion.</summary>
internal sealed class MechanismView : View<Mechanism>
{
    /// <param name="share">How much of the usual movement to draw, from -1 to 1.</param>
    public static Figure Draw(Mechanism mechanism, Writer writer, FigureSize size = FigureSize.Full, double share = 1)
    {
        var sketch = new Sketch(mechanism.Skeleton, writer, size).Ghost();
        var reach = Math.Max(0.8 * sketch.Height(), 20) / sketch.Scale;
        sketch.RigidMotion(node => share * reach * mechanism.Moves[node]);
        foreach (var node in sketch.Nodes)
        {
            Vec Moved(double part) => sketch.At(node) + sketch.At(part * reach * mechanism.Moves[node]);
            sketch.Canvas.Include(Moved(1));
            sketch.Canvas.Include(Moved(share == 1 ? 1 : -1));
            if (!sketch.IsCrowded && (Moved(share) - sketch.At(node)).Length > 12)
                sketch.Canvas.Arrow(new Pen(Ink.Red, 1.2), sketch.At(node), Moved(0.88 * share));
        }
        var words = mechanism.Description.In(writer.Options.Language);
        return sketch.NodeNames().Finish(words, writer.Say("mechanism.caption"));
    }

    protected override IEnumerable<Block> Show(Mechanism value, Writer writer) => [Draw(value, writer)];
}
