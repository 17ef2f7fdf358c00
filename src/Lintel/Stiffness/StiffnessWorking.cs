using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>
/// The stiffness method, step by step. Free freedoms are numbered first and supported ones last; the matrices here
/// have their rows in that order, from 0, where the displays count from 1.
/// </summary>
public sealed class StiffnessWorking : IWorking
{
    private const int LargestDense = 500;

    private readonly MatrixBlock[] basicStiffnesses;

    internal StiffnessWorking(Model model)
    {
        var skeleton = new Skeleton(model);
        var solver = new StiffnessSolver(skeleton);
        basicStiffnesses = solver.Stiffnesses;
        Solution = solver.Solve(new Loading(skeleton));
        Numbering = new FreedomNumbering(skeleton);
    }

    /// <summary>The answer.</summary>
    public Solution Solution { get; }

    /// <summary>The stiffness matrix K of the whole structure, supported freedoms included.</summary>
    public Matrix<double> K => LeadingBlock(Numbering.Count);

    /// <summary>The part of K that belongs to the free freedoms.</summary>
    public Matrix<double> Kff => LeadingBlock(Numbering.FreeCount);

    /// <summary>The load vector f: the nodal loads less the fixed-end forces.</summary>
    public Vector<double> F => Vector<double>.Build.Dense([.. Matrices.Loads]);

    /// <summary>The displacement vector u.</summary>
    public Vector<double> U => Vector<double>.Build.Dense([.. Numbering.Freedoms.Select(Displacement)]);

    /// <summary>The numbered freedoms, drawn.</summary>
    public Step Freedoms => new NumberedFreedomsStep(this);

    /// <summary>Each member's nodes, freedoms, length and direction cosines.</summary>
    public Step Connectivity => new ConnectivityStep(this);

    /// <summary>k, R and R k Rᵀ of the members.</summary>
    public Step Members => new MemberStiffnessesStep(this);

    /// <summary>The fixed-end forces and the load vector.</summary>
    public Step FixedEndForces => new LoadVectorStep(this);

    /// <summary>K, with the members that feed each entry.</summary>
    public Step Assembly => new StiffnessAssemblyStep(this);

    /// <summary>The equations split into free and supported freedoms, with any constraints of rigid members.</summary>
    public Step Partition => new PartitionStep(this);

    /// <summary>The solution of the equations.</summary>
    public Step Displacements => new SolvedFreedomsStep(this);

    /// <summary>The end forces of the members, from their displacements.</summary>
    public Step MemberForces => new MemberEndForcesStep(this);

    /// <summary>In a grillage or space frame, how joints turn bending in one member into torsion in the next.</summary>
    public Step Torsion => HasTwistedJoints ? new JointTorsionStep(this) : new AbsentStep();

    /// <summary>The reactions and diagrams.</summary>
    public Step Results => new StiffnessResultsStep(this);

    /// <summary>The equilibrium check.</summary>
    public Step Check => new StiffnessCheckStep(this);

    Notation IWorking.Notation => Skeleton.Model.Notation;

    IEnumerable<Step> IWorking.Steps =>
        [
            Freedoms,
            Connectivity,
            Members,
            Assembly,
            FixedEndForces,
            Partition,
            Displacements,
            MemberForces,
            Torsion,
            Results,
            Check,
        ];

    internal Skeleton Skeleton => Solution.Skeleton;

    internal Loading Loading => Solution.State.Loading;

    internal FreedomNumbering Numbering { get; }

    internal StructureMatrices Matrices => field ??= new StructureMatrices(Solution, Numbering, basicStiffnesses);

    private bool HasTwistedJoints => Skeleton.Kind != Kind.Plane && Solution.State.TwistedJoints.Count > 0;

    /// <summary>One member's k, R and R k Rᵀ.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public MemberMatrices Member(string name) => Matrices.Members[Skeleton.ElementIndex(name)];

    /// <summary>K once the members up to this one have been added, with this one's entries marked.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public Step AssemblyUpTo(string member) => new PartialAssemblyStep(this, Skeleton.ElementIndex(member));

    /// <summary>The displacements of the free freedoms in one line.</summary>
    public override string ToString() =>
        Summary.Of("Stiffness method", Numbering.Free.Select(Movement), Skeleton.Model.Notation);

    internal double Displacement(int freedom) =>
        Solution.RoundOff.Clean(Skeleton.ComponentOf(freedom), Solution.Freedoms[freedom]);

    /// <summary>The displacement along a freedom, under its symbol, such as v_B.</summary>
    internal Named Movement(int freedom) =>
        new(
            StandardSymbols.Movement(Skeleton, freedom),
            Displacement(freedom),
            Quantity.MovementAlong(Skeleton.ComponentOf(freedom))
        );

    /// <summary>The equations that are solved. Without rigid members they are those of the free freedoms.</summary>
    internal (double[,] Matrix, double[] Loads) ReducedSystem() => Matrices.Reduced();

    /// <summary>The first rows and columns of K.</summary>
    private Matrix<double> LeadingBlock(int size)
    {
        var entries = Matrices
            .Stiffness.Where(entry => entry.Key.Row < size && entry.Key.Column < size)
            .Select(entry => (entry.Key.Row, entry.Key.Column, entry.Value));
        return size > LargestDense
            ? Matrix<double>.Build.SparseOfIndexed(size, size, entries)
            : Matrix<double>.Build.DenseOfIndexed(size, size, entries);
    }
}
