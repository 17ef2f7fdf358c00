namespace Lintel.Display.Results;

/// <summary>Members and joints cut free, with every force on them drawn the way that it acts.</summary>
internal static class FreeBodies
{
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
        foreach (var start in (bool[])[true, false])
            sketch.CutForces(
                sketch.At(element.NodeAt(start)),
                -sketch.Leaving(element, start),
                state.EndForce(member, start),
                element.AxesAt(start ? 0 : element.Length)
            );
        if (element.OnSoil && soil is not null)
            sketch.Pressure(element, soil.Of(member));
        sketch.Loads(state.Loading.Loads).NodeNames();
        var weighed = state.Loading.Loads.Any(load => load is SelfWeight);
        return sketch.Finish(
            writer.Say("free.member", element.Name),
            writer.Say(
                element.OnSoil ? "soil.freeBody"
                    : weighed ? "free.memberWeight"
                    : "free.member",
                element.Name
            )
        );
    }

    public static IEnumerable<Block> Joint(ForceState state, int node, Writer writer)
    {
        var (skeleton, name) = (state.Skeleton, state.Skeleton.Nodes[node].Name);
        var actions = skeleton
            .EndsAt[node]
            .Select(end =>
                (
                    (Line)end.Element.Name,
                    -end.Element.Axes.ToGlobal(
                        state.Member(skeleton.ElementIndex(end.Element.Name)).Forces.At(end.Start)
                    )
                )
            )
            .Append((writer.Say("word.loads"), skeleton.AtNode(state.Loading.Nodal, node)))
            .Append((writer.Say("word.reactions"), state.Reaction(node)))
            .Append((writer.Say("joint.others"), FromOtherGroups(state, node)))
            .Select(
                (action, index) =>
                    (
                        Name: action.Item1,
                        Value: state.RoundOff.Clean(action.Item2),
                        Always: index < skeleton.EndsAt[node].Count()
                    )
            )
            .Where(action => action.Always || action.Value != default)
            .ToList();
        var components = skeleton
            .Kind.Components.Order()
            .Where(component => !Component.IsRotation(component) || skeleton.Turns(node))
            .ToList();
        IEnumerable<Line> Cells(SixVector value) =>
            components.Select(component => (Line)writer.Bare(value[component], Quantity.ForceAlong(component)));
        var table = Table.Of(
            writer,
            [
                writer.Say("free.from"),
                .. components.Select(component =>
                    writer.Column(Signs.Force(skeleton.Kind, component), Quantity.ForceAlong(component))
                ),
            ],
            actions,
            action => [action.Name, .. Cells(action.Value)]
        );
        var sum = state.RoundOff.Clean(actions.Aggregate(default(SixVector), (total, action) => total + action.Value));
        return
        [
            new SideBySide([
                JointFigure(state, node, writer).Finish(writer.Say("free.joint", name), writer.Say("free.joint", name)),
                table.WithTotal([writer.Say("word.sum"), .. Cells(sum)]),
            ]),
        ];
    }

    /// <summary>A joint with stubs of its members, its loads and its reaction.</summary>
    /// <param name="unknown">For a bar whose force is still to be found, its symbol: it is then drawn in tension.</param>
    public static Sketch JointFigure(
        ForceState state,
        int node,
        Writer writer,
        Func<Element, Tex?>? unknown = null,
        bool momentsOnly = false
    )
    {
        var (skeleton, sketch) = (state.Skeleton, new Sketch(state.Skeleton, writer));
        SixVector Drawn(SixVector action) => momentsOnly ? new SixVector(default, action.Angular) : action;
        var at = sketch.At(node);
        var stub = skeleton.Turns(node) ? 62 : 30;
        foreach (var (element, start) in skeleton.EndsAt[node])
        {
            var way = sketch.Leaving(element, start);
            sketch.Canvas.Line(new Pen(Ink.Black, element.IsBeam ? 2.6 : 1.7), at, at + stub * way);
            if (unknown?.Invoke(element) is { } symbol)
                sketch.Vector(at + (stub + 4) * way, way, way, symbol, Ink.Purple, length: 32);
            else
                sketch.CutForces(
                    at + stub * way,
                    way,
                    Drawn(-state.EndForce(skeleton.ElementIndex(element.Name), start)),
                    element.AxesAt(start ? 0 : element.Length)
                );
        }
        if (!skeleton.Turns(node))
            sketch.Hinge(at);
        sketch.Action(node, Drawn(state.RoundOff.Clean(skeleton.AtNode(state.Loading.Nodal, node))), Ink.Red);
        sketch.Action(node, Drawn(state.Reaction(node)), Ink.Green);
        sketch.Action(node, state.RoundOff.Clean(FromOtherGroups(state, node)), Ink.Orange);
        sketch.Canvas.Label(Tex.Text(skeleton.Nodes[node].Name), at, sketch.Open(node));
        return sketch;
    }

    /// <summary>What the pin and springs of a joint apply to one of its groups.</summary>
    private static SixVector FromOtherGroups(ForceState state, int node)
    {
        var nodal = new double[state.Skeleton.FreedomCount];
        foreach (var (index, tie) in state.Skeleton.Ties.Index())
            tie.Row.AddTo(nodal, -state.Forces[state.Skeleton.FirstTie + index]);
        return state.Skeleton.AtNode(nodal, node);
    }

    /// <summary>The forces on a cut face, laid out beyond it: shear, then moment, then axial force.</summary>
    private static void CutForces(this Sketch sketch, Vec face, Vec outward, SixVector forces, Axes axes)
    {
        var (sheared, bent) = (forces.Linear.Y != 0 || forces.Linear.Z != 0, forces.Angular != default);
        foreach (var (component, size, direction) in ActionPainter.Parts(forces, axes))
        {
            var (text, way) = (sketch.Size(component, size), sketch.Heading(direction));
            if (component is Component.X or Component.Rx)
                sketch.Vector(
                    face
                        + (
                            (
                                bent && (sketch.IsFlat || forces.Angular with { X = 0 } != default) ? 34
                                : sheared ? 16
                                : 4
                            ) + (component == Component.Rx && forces.Linear.X != 0 ? 40 : 0)
                        ) * outward,
                    outward,
                    way,
                    text,
                    Ink.Blue,
                    component == Component.Rx,
                    32
                );
            else if (Component.IsRotation(component) && sketch.IsFlat)
            {
                var upper = outward.Left.Y + 0.1 * outward.Left.X > 0 ? outward.Left : -outward.Left;
                sketch.Canvas.Turn(
                    new Pen(Ink.Blue, 1.6),
                    face + 4 * outward,
                    22,
                    Math.Atan2(outward.Y, outward.X),
                    direction.Z > 0,
                    2.3
                );
                sketch.Canvas.Label(
                    text,
                    [
                        (face + 21 * outward + 15 * upper, (outward + upper).Unit),
                        (face + 21 * outward - 15 * upper, (outward - upper).Unit),
                    ],
                    Ink.Blue
                );
            }
            else
            {
                var lower = way.Y + 0.1 * way.X > 0 ? -way : way;
                sketch.Vector(
                    face + (Component.IsRotation(component) ? 22 : 7) * outward - 14 * lower,
                    lower,
                    way,
                    text,
                    Ink.Blue,
                    Component.IsRotation(component),
                    44
                );
            }
        }
    }
}
