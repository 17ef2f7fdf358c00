namespace Lintel.Stiffness;

/// <summary>A step of the stiffness method. It gives a term for any entry, and builds only those asked for.</summary>
internal abstract class StiffnessStep(StiffnessWorking working) : Step(working.Skeleton.Model.Notation)
{
    public StiffnessWorking Working { get; } = working;

    public Skeleton Skeleton => Working.Skeleton;

    public FreedomNumbering Numbering => Working.Numbering;

    public MemberMatrices[] Members => Working.Matrices.Members;

    /// <summary>Whether rigid members make some free freedoms follow others.</summary>
    public bool IsTied => Skeleton.Constraints.Independent.Length < Numbering.FreeCount;

    /// <summary>The component (x, y, a rotation ...) of the freedom that has a number.</summary>
    protected int ComponentOf(int number) => Skeleton.ComponentOf(Numbering.Freedoms[number]);

    /// <summary>A value at some row and column of K.</summary>
    protected Term StiffnessAt(int row, int column, double value) =>
        new Number(value, Quantity.Stiffness(ComponentOf(row), ComponentOf(column)));
}

/// <summary>The numbers of the freedoms.</summary>
internal sealed class NumberedFreedomsStep(StiffnessWorking working) : StiffnessStep(working)
{
    /// <summary>Whether a frame has a node at which every member is hinged.</summary>
    public bool OmitsRotation => !Skeleton.IsTruss && !Enumerable.Range(0, Skeleton.Nodes.Count).All(Skeleton.Turns);

    /// <summary>Whether some translation has no number, because only rigid members hold it.</summary>
    public bool OmitsTranslation =>
        Enumerable
            .Range(0, Skeleton.FreedomCount)
            .Any(freedom => Numbering.NumberOf(freedom) < 0 && !Skeleton.IsRotation(freedom));
}

/// <summary>Each member's nodes, freedoms, length and direction cosines.</summary>
internal sealed class ConnectivityStep(StiffnessWorking working) : StiffnessStep(working)
{
    /// <summary>The global axes that a member of this kind of structure can have a component along.</summary>
    public int[] GlobalAxes
    {
        get
        {
            if (Skeleton.Kind == Kind.Space)
                return [Component.X, Component.Y, Component.Z];
            return [Component.X, Skeleton.Kind == Kind.Plane ? Component.Y : Component.Z];
        }
    }

    /// <summary>The projection of a member's chord on an axis, over its length.</summary>
    public Term Cosine(Element member, int axis)
    {
        var chord = Skeleton.Nodes[member.End].At - Skeleton.Nodes[member.Start].At;
        var projection = new Number(RoundOff.Clean(chord[axis], chord.Length), Quantity.Length);
        return projection / new Number(chord.Length, Quantity.Length);
    }
}

/// <summary>k, R and R k Rᵀ of the members.</summary>
internal sealed class MemberStiffnessesStep(StiffnessWorking working) : StiffnessStep(working);

/// <summary>An entry of K as the sum of what feeds it.</summary>
/// <param name="Sources">The member that each term comes from, or null for springs.</param>
internal sealed record AssembledEntry(IReadOnlyList<Element?> Sources, Named Total);

/// <summary>K, with the members that feed each entry.</summary>
internal sealed class StiffnessAssemblyStep(StiffnessWorking working) : StiffnessStep(working)
{
    /// <summary>
    /// An entry of K, counted from 0, as the sum of what each member adds to it. The springs' share has null for its
    /// source.
    /// </summary>
    public AssembledEntry Entry(int row, int column)
    {
        var sources = new List<Element?>();
        var terms = new List<Term>();
        void Add(Element? source, double value)
        {
            if (value == 0)
                return;
            sources.Add(source);
            terms.Add(StiffnessAt(row, column, value));
        }

        foreach (var member in Members)
            Add(member.Element, member.Contribution(row, column));
        Add(null, Working.Matrices.SpringStiffness.GetValueOrDefault((row, column)));
        var symbol = new Symbol("K").Sub(FormattableString.Invariant($"{row + 1},{column + 1}"));
        return new AssembledEntry(sources, new Sum(terms).Called(symbol));
    }
}

/// <summary>K as it stands once the members up to one have been added.</summary>
internal sealed class PartialAssemblyStep(StiffnessWorking working, int last) : StiffnessStep(working)
{
    /// <summary>The index of the member that has just been added.</summary>
    public int Last { get; } = last;

    private Dictionary<(int Row, int Column), double> SoFar => field ??= Working.Matrices.StiffnessOfFirst(Last + 1);

    public Term Entry(int row, int column) => StiffnessAt(row, column, SoFar.GetValueOrDefault((row, column)));
}

/// <summary>The equations that are solved, with any constraints of rigid members.</summary>
internal sealed class PartitionStep(StiffnessWorking working) : StiffnessStep(working)
{
    private (double[,] Matrix, double[] Loads)? reduced;

    /// <summary>The freedoms that are solved for.</summary>
    public int[] Independent => Skeleton.Constraints.Independent;

    /// <summary>The free freedoms that rigid members tie to the independent ones.</summary>
    public List<int> Tied => [.. Numbering.Free.Except(Independent)];

    /// <summary>Whether a settlement, or a rigid member's change of length, imposes any displacement.</summary>
    public bool IsImposed => Array.Exists(Working.Matrices.Imposed, movement => movement != 0);

    private (double[,] Matrix, double[] Loads) Reduced => reduced ??= Working.ReducedSystem();

    /// <summary>
    /// An entry, with its unit, of the stiffness matrix that is solved: K reduced to the independent freedoms.
    /// </summary>
    public Term Coefficient(int row, int column) =>
        new Number(
            Reduced.Matrix[row, column],
            Quantity.Stiffness(ComponentOfUnknown(row), ComponentOfUnknown(column))
        );

    public Term Load(int row) => new Number(Reduced.Loads[row], Quantity.ForceAlong(ComponentOfUnknown(row)));

    /// <summary>
    /// The equation of a freedom that rigid members tie to others: a multiple of each freedom that is solved for, plus
    /// any movement that settlements or changes of length impose.
    /// </summary>
    public Equation Constraint(int freedom)
    {
        var tied = UnknownAt(freedom);
        var terms = new List<Term>();
        foreach (var (index, share) in Skeleton.Constraints.Transformation[freedom].Entries)
        {
            var leader = UnknownAt(Independent[index]);
            terms.Add(new Multiple(new Number(share, tied.Quantity / leader.Quantity), leader));
        }
        var imposed = Working.Solution.RoundOff.Clean(Skeleton.ComponentOf(freedom), Working.Matrices.Imposed[freedom]);
        return new Equation(tied, Sum.OfNonZero([.. terms, new Number(imposed, tied.Quantity)]));
    }

    private int ComponentOfUnknown(int unknown) => Skeleton.ComponentOf(Independent[unknown]);

    private Unknown UnknownAt(int freedom) =>
        new(Numbering.SymbolOf(freedom), Quantity.MovementAlong(Skeleton.ComponentOf(freedom)));
}

/// <summary>The displacements that the solver finds.</summary>
internal sealed class SolvedFreedomsStep(StiffnessWorking working) : StiffnessStep(working);

/// <summary>The end forces of the members, from their displacements.</summary>
internal sealed class MemberEndForcesStep(StiffnessWorking working) : StiffnessStep(working)
{
    public MemberEndForces Of(MemberMatrices member) => new(member, Working);
}

/// <summary>How the joints turn bending in one member into torsion in the next.</summary>
internal sealed class JointTorsionStep(StiffnessWorking working) : StiffnessStep(working);

/// <summary>The reactions and diagrams.</summary>
internal sealed class StiffnessResultsStep(StiffnessWorking working) : StiffnessStep(working);

/// <summary>The equilibrium of the whole.</summary>
internal sealed class StiffnessCheckStep(StiffnessWorking working) : StiffnessStep(working) { }
