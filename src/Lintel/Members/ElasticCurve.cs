namespace Lintel.Members;

/// <summary>
/// How every section of a member moves. Its strains are integrated from the start, and the result is then turned as a
/// rigid body until it meets the node at the end. That gives the member's own end rotations, at hinges too.
/// </summary>
internal sealed class ElasticCurve
{
    // The degrees of a prismatic member's strain, of its slope, and of its deflection, under a linear load.
    private const int StrainDegree = 3;
    private const int SlopeDegree = 4;
    private const int DeflectionDegree = 5;

    private readonly MemberState state;

    /// <summary>What each dislocation adds to the movement beyond it, in the chord's axes.</summary>
    private readonly List<(double At, SixVector Size)> jumps;

    /// <summary>Each component of the movement while the start is clamped.</summary>
    private readonly Piecewise?[] integrals = new Piecewise?[6];

    private readonly Piecewise?[] diagrams = new Piecewise?[6];
    private readonly SixVector atStart;

    /// <param name="nodes">The movements of the two nodes, in the chord's axes.</param>
    public ElasticCurve(MemberState state, Ends nodes)
    {
        this.state = state;
        jumps = [.. state.Loading.Dislocations.Select(jump => (jump.At, Line.Axes(jump.At).ToGlobal(jump.Jump)))];

        // Rotations come first, because the displacements are integrated from them.
        var components = state.Element.Model.Kind.Components;
        foreach (var component in components.Where(Component.IsRotation))
            Integrate(component, StrainDegree, at => Strain(at)[component]);
        foreach (var component in components.Where(component => !Component.IsRotation(component)))
            Integrate(component, SlopeDegree, at => DisplacementPerLength(at)[component]);
        atStart = StartThatMeets(nodes);
    }

    private Centreline Line => state.Element.Line;

    /// <summary>The movement of the section just after a distance, in global axes.</summary>
    public SixVector At(double distance) => state.Element.Axes.ToGlobal(InChordAxes(distance));

    /// <summary>One component of the movement along the member, in each section's own axes.</summary>
    public Piecewise Diagram(int component) =>
        diagrams[component] ??= state.Fit(DeflectionDegree, at => Line.Axes(at).ToLocal(InChordAxes(at))[component]);

    /// <summary>The strains and curvatures at a distance, in the chord's axes.</summary>
    private SixVector Strain(double distance) => Line.Axes(distance).ToGlobal(state.Strain(distance));

    /// <summary>The section's own strain, plus the swing of the tangent by the rotation so far.</summary>
    private Vec DisplacementPerLength(double distance) =>
        Strain(distance).Linear + WithStartClamped(distance).Angular.Cross(Line.Axes(distance).X);

    /// <summary>
    /// Integrates one component of the movement from its rate per length, adds the dislocations' jumps, and stores it.
    /// </summary>
    private void Integrate(int component, int degree, Func<double, double> rate) =>
        integrals[component] = state
            .Fit(degree, rate)
            .Integral([.. jumps.Select(jump => (jump.At, jump.Size[component]))]);

    /// <summary>The movement at a distance if the start were clamped, in the components integrated so far.</summary>
    private SixVector WithStartClamped(double distance) =>
        SixVector.Of(component => integrals[component]?.After(distance) ?? 0);

    /// <summary>
    /// The movement of the start section: its node's displacement, and the rigid-body rotation that brings the far end
    /// onto its own node.
    /// </summary>
    private SixVector StartThatMeets(Ends nodes)
    {
        var reached = WithStartClamped(Line.Length).Linear;
        foreach (var jump in jumps.Where(jump => jump.At > Line.Length * (1 - Tolerance.RoundOff)))
            reached += jump.Size.Linear;

        var gapPerLength = (nodes.End.Linear - nodes.Start.Linear - reached) / Line.Chord;
        var twist = state.Element.Carries(BasicForce.Torque) ? nodes.Start.Angular.X : 0;
        return new SixVector(nodes.Start.Linear, new Vec(twist, -gapPerLength.Z, gapPerLength.Y));
    }

    /// <summary>
    /// The whole movement at a distance, in the chord's axes: the deformation plus the rigid-body movement.
    /// </summary>
    private SixVector InChordAxes(double distance)
    {
        var asRigidBody = new SixVector(atStart.Linear + atStart.Angular.Cross(Line.Point(distance)), atStart.Angular);
        return WithStartClamped(distance) + asRigidBody;
    }
}
