namespace Lintel.Members;

/// <summary>
/// A member in equilibrium under its loads and end forces, with its section forces as functions of distance.
/// </summary>
internal sealed class MemberState(Element element, MemberLoading loading, Ends forces)
{
    /// <summary>The degree that follows a curved or tapered member to round-off between its breaks.</summary>
    private const int SmoothDegree = 11;

    private readonly Piecewise?[] diagrams = new Piecewise?[6];

    public Element Element { get; } = element;

    public MemberLoading Loading { get; } = loading;

    /// <summary>What the nodes apply to the member, in the chord's axes.</summary>
    public Ends Forces { get; } = forces;

    /// <summary>The solution on the member's foundation, where it has one.</summary>
    public BeamOnFoundation? Soil => field ??= Element.OnSoil ? new BeamOnFoundation(Loading, Element, Forces) : null;

    /// <summary>The force and moment on the face that looks along +x, in that section's axes.</summary>
    public SixVector Resultant(double distance)
    {
        var statical = Loading.Resultant(Forces.Start, distance);
        return Soil?.Resultant(statical, distance) ?? statical;
    }

    /// <summary>The elastic and the free strain together.</summary>
    public SixVector Strain(double distance) =>
        Resultant(distance).Times(Element.Elasticity.Compliance(distance)) + Loading.FreeStrain(distance);

    /// <summary>N, Vy, Vz, T, My or Mz. A shear is the opposite of the force on the +x face, so V = dM/dx.</summary>
    public Piecewise Diagram(int component)
    {
        // Under a load that varies linearly, a force is a parabola and a bending moment a cubic.
        var degree = component switch
        {
            Component.X or Component.Y or Component.Z => 2,
            Component.Rx => 0,
            _ => 3,
        };
        return diagrams[component] ??= Fit(degree, distance => Sign(component) * Resultant(distance)[component]);
    }

    /// <summary>
    /// What a component of <see cref="Resultant"/> is multiplied by to give the reported internal force.
    /// </summary>
    public static int Sign(int component) => component is Component.Y or Component.Z ? -1 : 1;

    /// <summary>A piecewise polynomial that follows a function along the member.</summary>
    /// <param name="degree">The function's degree on a prismatic member. Any other member uses a high one.</param>
    public Piecewise Fit(int degree, Func<double, double> function) =>
        Piecewise.Fit(Loading.Breaks, Element.IsPrismatic ? degree : SmoothDegree, function);

    /// <summary>∫ S S' c ds for each section force S of this state and S' of another, with c the compliance.</summary>
    /// <param name="limit">
    /// True takes instead the compliance that the rigid parts would have if they were elastic.
    /// </param>
    public SixVector MutualWork(MemberState other, bool limit = false)
    {
        var breaks =
            other == this
                ? Loading.Breaks
                : Piecewise.Breaks(Element.Length, Loading.Breaks.Concat(other.Loading.Breaks));
        var sum = default(SixVector);
        foreach (var (at, weight) in Gauss.Eight.Points(breaks))
            sum += weight * Resultant(at).Times(other.Resultant(at)).Times(Element.Elasticity.Compliance(at, limit));
        return sum;
    }

    /// <summary>∫ p p'/k dx for the foundation, with p of this state and p' of another.</summary>
    public double SoilWork(MemberState other) => Soil is null || other.Soil is null ? 0 : Soil.Work(other.Soil);

    /// <summary>M M'/k for the semi-rigid joints at the ends, with M of this state and M' of another.</summary>
    public double JointWork(MemberState other) => JointWork(other, start: true) + JointWork(other, start: false);

    /// <summary>
    /// M M′/k in the semi-rigid joint at one end, with M from this state and M′ from the other; 0 at a rigid joint or a
    /// hinge.
    /// </summary>
    private double JointWork(MemberState other, bool start)
    {
        var stiffness = Element.Member.SpringAt(start) ?? 0;
        return stiffness == 0 ? 0 : Forces.At(start).Angular.Z * other.Forces.At(start).Angular.Z / stiffness;
    }
}
