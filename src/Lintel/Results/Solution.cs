namespace Lintel;

/// <summary>
/// A solved structure, by any method: its displacements, reactions and internal forces. Values are in the model's
/// units, with y up, rotations by the right-hand rule and tension positive.
/// </summary>
public sealed class Solution
{
    private readonly ElasticCurve?[] curves;
    private RoundOff? roundOff;

    /// <param name="displacements">For each freedom, in its support's axes.</param>
    /// <param name="forces">The basic forces of the members, and then the forces in support springs.</param>
    internal Solution(Loading loading, double[] displacements, double[] forces)
    {
        if (!Array.TrueForAll(displacements, double.IsFinite) || !Array.TrueForAll(forces, double.IsFinite))
            throw new LintelException("solve.conditioning");
        loading.Skeleton.Mobility.RemoveIdle(displacements);
        State = new ForceState(loading, forces, displacements);
        Freedoms = displacements;
        curves = new ElasticCurve?[loading.Skeleton.Elements.Length];
    }

    /// <summary>The reactions: a drawing, a table, and values such as <c>Reactions["A"].Fy</c>.</summary>
    public Reactions Reactions => new(State);

    /// <summary>The movements of the nodes: a table, and values such as <c>Displacements["B"].Ux</c>.</summary>
    public Displacements Displacements => new(this);

    /// <summary>The axial force N, positive in tension.</summary>
    public Diagram Axial => Force(Component.X);

    /// <summary>The shear V = dM/dx; in space, Vy.</summary>
    public Diagram Shear => Force(Component.Y);

    /// <summary>The bending moment M, positive where it stretches the local -y side; in space, Mz.</summary>
    public Diagram Moment => Force(Component.Rz);

    /// <summary>The torque T of a grillage or space member.</summary>
    public Diagram Torque => Force(Component.Rx);

    /// <summary>The shear Vz = -dMy/dx of a space member.</summary>
    public Diagram ShearZ => Force(Component.Z);

    /// <summary>The bending moment My of a space member.</summary>
    public Diagram MomentY => Force(Component.Ry);

    /// <summary>The rotation of each section about local z, in radians.</summary>
    public Diagram Slope => field ??= Motion(Component.Rz);

    /// <summary>The displacement v along each member's local y.</summary>
    public Diagram Deflection => field ??= Motion(Component.Y);

    /// <summary>
    /// What the foundations apply along each member's local y, per length: p = -k v. It is 0 where there is none.
    /// </summary>
    public Diagram SoilPressure => field ??= Pressure();

    /// <summary>The elastic strain energy of the members, springs and foundations.</summary>
    public double Energy => State.StrainEnergy();

    /// <summary>A row for each member, with its internal forces just inside each end and their extremes.</summary>
    public Microsoft.Data.Analysis.DataFrame Table => ResultFiles.Members(this);

    /// <summary>The deflected shape, magnified.</summary>
    public Step Deflected => new DeflectedShapeStep(this);

    /// <summary>The axial force of each member, by colour and value.</summary>
    public Step BarForces => new SolvedBarForcesStep(State);

    /// <summary>The deflected shape and the internal forces, as a view that can be turned and hovered over.</summary>
    public Step View3D => new Solution3DStep(this);

    /// <summary>The sums of the loads and of the reactions, which must cancel.</summary>
    public Step Check => new OverallEquilibriumStep(State);

    internal ForceState State { get; }

    internal Skeleton Skeleton => State.Skeleton;

    internal Notation Notation => State.Notation;

    internal DisplacedShape DisplacedShape => new(this);

    /// <summary>The displacement along each freedom, in its support's axes.</summary>
    internal double[] Freedoms { get; }

    internal RoundOff RoundOff => roundOff ??= RoundOffLevel.OfMovements(State.Loading, State.Forces, Freedoms);

    /// <summary>
    /// Saves the displacements, reactions and member forces as tables, and returns the files that it wrote.
    /// </summary>
    /// <param name="path">
    /// A workbook, "results.xlsx"; or "results.csv", which gives results-reactions.csv and the like.
    /// </param>
    /// <exception cref="LintelException">The name has another ending, or a file cannot be written.</exception>
    public IReadOnlyList<string> Save(string path) => ResultFiles.Save(this, path);

    /// <summary>A member cut free, with its loads and end forces.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public Step MemberFreeBody(string member) => new MemberFreeBodyStep(this, Skeleton.ElementIndex(member));

    /// <summary>A joint cut free, with its loads, its reaction and what each member applies to it.</summary>
    /// <exception cref="LintelException">There is no such node.</exception>
    public Step JointFreeBody(string node) => new JointFreeBodyStep(State.Joint(Skeleton.NodeIndex(node)));

    /// <summary>
    /// The stresses in a member's cross-section at a distance from its start. At a jump they are those just after it,
    /// or just <paramref name="before"/>.
    /// </summary>
    /// <exception cref="LintelException">
    /// There is no such member or point, or the member's section was not given as a shape.
    /// </exception>
    public MemberStresses Stresses(string member, double at, bool before = false) => new(this, member, at, before);

    /// <summary>The first few reactions, in one line.</summary>
    public override string ToString() => Summary.Of("Solution", Reactions.Acting, Notation);

    /// <summary>How a node moves, in global axes.</summary>
    internal SixVector Movement(int node) => RoundOff.Clean(Skeleton.AtNode(Freedoms, node));

    /// <summary>The deflected shape of one member.</summary>
    internal ElasticCurve Curve(int member)
    {
        var element = Skeleton.Elements[member];
        SixVector Local(int node) => element.Axes.ToLocal(Skeleton.AtNode(Freedoms, node));
        return curves[member] ??= new ElasticCurve(
            State.Member(member),
            new Ends(Local(element.Start), Local(element.End))
        );
    }

    /// <summary>The diagram of one internal force, which is refused if this kind of model has none.</summary>
    private Diagram Force(int component) =>
        Skeleton.Kind.Has(component)
            ? State.Diagram(component)
            : throw new LintelException("result.noForce", new Effect(component).Key(Kind.Space), Skeleton.Kind.Name);

    /// <summary>The diagram of one component of the members' movement, in their local axes.</summary>
    private Diagram Motion(int component) =>
        new(Skeleton, new Effect(component, IsMovement: true), member => Curve(member).Diagram(component), RoundOff);

    /// <summary>
    /// The foundation's push per length on each member, along its local y: minus the modulus times the deflection.
    /// </summary>
    private Diagram Pressure()
    {
        static double Modulus(Element element) => element.Member.Foundation ?? 0;
        Piecewise Along(int member) => Curve(member).Diagram(Component.Y).Times(-Modulus(Skeleton.Elements[member]));
        var pressureRoundOff = new RoundOff(RoundOff.Linear * Skeleton.Elements.Max(Modulus), 0);
        return new Diagram(Skeleton, new Effect(Component.Y) { IsPressure = true }, Along, pressureRoundOff);
    }
}
