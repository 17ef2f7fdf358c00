namespace Lintel.Display.Results;

/// <summary>Members and joints cut free, with every force on them drawn the way that it acts.</summary>
internal static class FreeBodies
{
    // Sizes in pixels. A stub that carries a moment is longer, to leave room for the couples at the joint.
    private const double PinnedStub = 30;
    private const double RigidStub = 62;

    /// <summary>A member's free body, with its loads and end forces.</summary>
    /// <param name="soil">The soil pressure, to draw on a member that has a foundation.</param>
    public static Figure Member(
        ForceState state,
        int member,
        Writer writer,
        FigureSize size = FigureSize.Full,
        Diagram? soil = null
    )
    {
        var element = state.Skeleton.Elements[member];
        var sketch = new Sketch(state.Skeleton, writer, size, [element]).Members();
        void DrawEnd(bool start)
        {
            var face = new CutFace(sketch, sketch.At(element.NodeAt(start)), -sketch.Leaving(element, start));
            face.Draw(state.EndForce(member, start), SectionAxes(element, start));
        }

        DrawEnd(start: true);
        DrawEnd(start: false);
        if (element.OnSoil && soil is not null)
            sketch.Pressure(element, soil.Of(member));
        sketch.Loads(state.Loading.Loads).NodeNames();
        var caption = writer.Say(CaptionKey(element, state.Loading.Loads), element.Name);
        return sketch.Finish(writer.Say("free.member", element.Name), caption);
    }

    /// <summary>A joint's free body, beside a table that adds up the forces on it.</summary>
    public static IEnumerable<Block> Joint(FreeJoint joint, Writer writer)
    {
        var title = writer.Say("free.joint", joint.Name);
        var figure = JointFigure(joint.State, joint.Node, writer).Finish(title, title);
        return [new SideBySide([figure, JointTable(joint, writer)])];
    }

    /// <summary>
    /// A joint with stubs of its members, its loads (red), its reaction (green), and what any other rigid groups of
    /// members that are pinned to it apply (orange).
    /// </summary>
    /// <param name="unknown">
    /// For a bar whose force is still to be found, its symbol: it is then drawn in tension.
    /// </param>
    public static Sketch JointFigure(
        ForceState state,
        int node,
        Writer writer,
        Func<Element, Tex?>? unknown = null,
        bool momentsOnly = false
    )
    {
        var joint = state.Joint(node);
        var sketch = new Sketch(state.Skeleton, writer);
        SixVector Drawn(SixVector action) => momentsOnly ? new SixVector(default, action.Angular) : action;
        foreach (var (element, start) in state.Skeleton.EndsAt[node])
        {
            var face = Stub(sketch, element, start);
            if (unknown?.Invoke(element) is { } symbol)
                face.DrawUnknownTension(symbol);
            else
                face.Draw(Drawn(joint.FromMember(element, start)), SectionAxes(element, start));
        }
        var areAllMembersPinned = !state.Skeleton.Turns(node);
        if (areAllMembersPinned)
            sketch.Hinge(sketch.At(node));
        sketch.Action(node, Drawn(joint.Load), Ink.Red);
        sketch.Action(node, Drawn(joint.Reaction), Ink.Green);
        sketch.Action(node, joint.FromOtherGroups, Ink.Orange);
        sketch.Canvas.Label(Tex.Text(joint.Name), sketch.At(node), sketch.Open(node));
        return sketch;
    }

    /// <summary>What applies a force to a joint, in words.</summary>
    public static Line Origin(ForceOnJoint force, Writer writer) =>
        force switch
        {
            { Member: { } member } => member.Name,
            { Source: JointForceSource.Loads } => writer.Say("word.loads"),
            { Source: JointForceSource.Support } => writer.Say("word.reactions"),
            _ => writer.Say("joint.others"),
        };

    private static Table JointTable(FreeJoint joint, Writer writer)
    {
        var kind = joint.State.Skeleton.Kind;
        var forces = joint.Forces();
        IEnumerable<Line> Cells(Func<int, Term> along) =>
            joint.Components.Select(component => (Line)writer.Bare(along(component)));

        var headings = joint.Components.Select(component => ResultTables.ForceHeading(kind, component, writer));
        var table = Table.Of(writer, [writer.Say("free.from"), .. headings], forces, force =>
            [Origin(force, writer), .. Cells(force.Along)]
        );
        return table.WithTotal([writer.Say("word.sum"), .. Cells(component => joint.Total(forces, component))]);
    }

    /// <summary>Draws the short piece of a member that stays with its joint, and returns its cut end.</summary>
    private static CutFace Stub(Sketch sketch, Element element, bool start)
    {
        var node = element.NodeAt(start);
        var outward = sketch.Leaving(element, start);
        var cut = sketch.At(node) + (sketch.Skeleton.Turns(node) ? RigidStub : PinnedStub) * outward;
        var width = element.IsBeam ? MemberPainter.BeamWidth : MemberPainter.BarWidth;
        sketch.Canvas.Line(new Pen(Ink.Black, width), sketch.At(node), cut);
        return new CutFace(sketch, cut, outward);
    }

    private static Axes SectionAxes(Element element, bool start) => element.AxesAt(start ? 0 : element.Length);

    /// <summary>
    /// The phrasebook's key for the caption of a member's free body, which mentions any soil or self-weight.
    /// </summary>
    private static string CaptionKey(Element element, IReadOnlyList<Load> loads)
    {
        if (element.OnSoil)
            return "soil.freeBody";
        return loads.Any(load => load is SelfWeight) ? "free.memberWeight" : "free.member";
    }
}
