namespace Lintel.Members;

/// <summary>
/// How every section of a member moves. Its strains are integrated from the start, and the result is then turned as a
/// rigid body until it meets the node at the end. That gives the member's own end rotations, at hinges too.
/// </summary>
internal sealed class ElasticCurve
{
    private readonly MemberState state;
    private readonly Piecewise?[] integrals = new Piecewise?[6];
    private readonly Piecewise?[] diagrams = new Piecewise?[6];
    private readonly SixVector atStart;

    /// <param name="nodes">The movements of the two nodes, in the chord's axes.</param>
    public ElasticCurve(MemberState state, Ends nodes)
    {
        this.state = state;
        var (element, line) = (state.Element, state.Element.Line);
        SixVector Strain(double at) => line.Axes(at).ToGlobal(state.Strain(at));
        var jumps = state
            .Loading.Dislocations.Select(jump => (jump.At, Size: line.Axes(jump.At).ToGlobal(jump.Jump)))
            .ToList();
        void Integrate(int component, int degree, Func<double, double> rate) =>
            integrals[component] = state
                .Fit(degree, rate)
                .Integral([.. jumps.Select(jump => (jump.At, jump.Size[component]))]);

        foreach (var component in element.Model.Kind.Components.Where(Component.IsRotation))
            Integrate(component, 3, at => Strain(at)[component]);
        foreach (var component in element.Model.Kind.Components.Where(component => !Component.IsRotation(component)))
            Integrate(component, 4, at => (Strain(at).Linear + Integral(at).Angular.Cross(line.Axes(at).X))[component]);

        var reached = jumps
            .Where(jump => jump.At > line.Length * (1 - 1e-11))
            .Aggregate(Integral(line.Length).Linear, (sum, jump) => sum + jump.Size.Linear);
        var gap = (nodes.End.Linear - nodes.Start.Linear - reached) / line.Chord;
        atStart = new SixVector(
            nodes.Start.Linear,
            new Vec(element.IndexOf(BasicForce.Torque) < 0 ? 0 : nodes.Start.Angular.X, -gap.Z, gap.Y)
        );
    }

    /// <summary>The movement of the section just after a distance, in global axes.</summary>
    public SixVector At(double distance) => state.Element.Axes.ToGlobal(InChordAxes(distance));

    /// <summary>One component of the movement along the member, in each section's own axes.</summary>
    public Piecewise Diagram(int component) =>
        diagrams[component] ??= state.Fit(5, at => state.Element.Line.Axes(at).ToLocal(InChordAxes(at))[component]);

    private SixVector Integral(double distance) =>
        SixVector.Of(component => integrals[component]?.After(distance) ?? 0);

    private SixVector InChordAxes(double distance) =>
        Integral(distance)
        + new SixVector(atStart.Linear + atStart.Angular.Cross(state.Element.Line.Point(distance)), atStart.Angular);
}
