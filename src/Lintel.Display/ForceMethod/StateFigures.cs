namespace Lintel.Display.ForceMethod;

/// <summary>The figures of one state: its actions with its reactions, and each force that deforms it.</summary>
/// <param name="structure">What carries the state.</param>
internal sealed class StateFigures(WorkState state, ReleasedStructure structure, Writer writer)
{
    private bool IsTruss => state.Skeleton.IsTruss;

    /// <summary>
    /// The figures of a state under real loads. On a truss those are black, since red means a bar's sign.
    /// </summary>
    public List<Figure> UnderLoads(Line caption) =>
        Under(sketch => sketch.Loads(state.Forces.Loading.Loads, IsTruss ? Ink.Black : Ink.Red), caption);

    /// <summary>
    /// The structure with its actions and reactions, and then a diagram of each deforming force. A truss gets one
    /// figure, with the forces on its bars.
    /// </summary>
    /// <param name="drawActions">Draws the loads or the unit action.</param>
    public List<Figure> Under(Action<Sketch> drawActions, Line caption)
    {
        var sketch = NewSketch().Supports();
        if (IsTruss)
            sketch.BarForces(state.Forces, state.ForceAlong(Component.X));
        else
            sketch.Members();
        sketch.Joints().Releases(structure.Redundants);
        sketch.Reactions(state.Forces, (component, size) => writer.Bare(size, state.ForceAlong(component)));
        drawActions(sketch);

        var actions = sketch.NodeNames(Ink.Grey).Finish(caption, caption);
        return IsTruss ? [actions] : [actions, .. state.DeformingForces.Select(Diagram)];
    }

    private Sketch NewSketch() => new(structure.Skeleton, writer, FigureSize.Small);

    /// <summary>
    /// The diagram of one internal force in this state, on the primary structure with its releases marked.
    /// </summary>
    private Figure Diagram(Effect effect)
    {
        var quantity = state.ForceAlong(effect.Component);
        var name = writer.Column(writer.Symbol(state.SymbolOf(effect)), quantity);
        var sketch = NewSketch().Supports(Ink.Grey).Diagram(state.Forces.Diagram(effect.Component), quantity);
        return sketch.Members().Joints().Releases(structure.Redundants).NodeNames(Ink.Grey).Finish(name, name);
    }
}
