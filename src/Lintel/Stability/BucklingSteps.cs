namespace Lintel.Stability;

/// <summary>The axial forces of a linear analysis.</summary>
internal sealed class BucklingAxialForcesStep(Solution solution) : Step(solution.Notation)
{
    public Solution Solution { get; } = solution;
}

/// <summary>A member that carries an axial force, with the least and the greatest tension along it.</summary>
internal sealed record AxiallyLoadedMember(Element Member, Ordinate Least, Ordinate Greatest)
{
    public bool Bends => FrameMesh.Bends(Member);

    public Named Length => new("L", Member.Length, Quantity.Length);

    /// <summary>N/L, which scales its geometric stiffness; or null where N varies along it.</summary>
    public Term? ForcePerLength => Least.IsLevelWith(Greatest) ? Least.Result / Length : null;
}

/// <summary>The members that have a geometric stiffness.</summary>
internal sealed class GeometricStiffnessStep(Solution solution) : Step(solution.Notation)
{
    public List<AxiallyLoadedMember> Members => field ??= [.. FindMembers()];

    private IEnumerable<AxiallyLoadedMember> FindMembers()
    {
        foreach (var (index, member) in solution.Skeleton.Elements.Index())
        {
            var force = solution.Axial.Of(index);
            if (force.Largest.Value != 0)
                yield return new AxiallyLoadedMember(member, force.Min, force.Max);
        }
    }
}

/// <summary>The eigenproblem with one cubic element for each member, and its first factor.</summary>
internal sealed class BucklingEquationsStep(Buckling buckling) : Step(buckling.Notation)
{
    public int Unknowns => Mesh.Unknowns;

    public bool IsWrittenOut => Unknowns is > 0 and <= AssembledMeshMatrix.MostUnknowns;

    public bool HasEndTurns => Mesh.EndTurns.Count > 0;

    public AssembledMeshMatrix Stiffness => new(Mesh, Mesh.Stiffness, Quantity.Ratio);

    public AssembledMeshMatrix GeometricStiffness =>
        new(Mesh, buckling.Problem.GeometricStiffness(Mesh), Mode.LoadFactor);

    /// <summary>Null where these unknowns cannot describe a buckled shape.</summary>
    public Named? Factor => ByHand.Pairs.Count == 0 ? null : new Named("λ", ByHand.Pairs[0].Value, Converged.Quantity);

    /// <summary>How far the factor is above the converged one, or null where either was not found.</summary>
    public Term? PercentTooHigh =>
        Factor is { } rough && buckling.Request.Elements is null ? 100 * (rough / Converged - 1) : null;

    private Named Converged => buckling.Modes[0].Result;

    private MeshModes ByHand => field ??= buckling.Problem.SolveByHand();

    private FrameMesh Mesh => ByHand.Mesh;
}

/// <summary>The critical load factors with their modes.</summary>
internal sealed class CriticalLoadsStep(Buckling buckling) : Step(buckling.Notation)
{
    public IReadOnlyList<Mode> Modes => buckling.Modes;

    /// <summary>Null where the members were divided until the answer converged.</summary>
    public int? ElementsPerMember => buckling.Request.Elements;

    /// <summary>Whether a bar is in compression, which may buckle between its pins unseen by this analysis.</summary>
    public bool HasCompressedBars => buckling.Problem.Struts.Exists(strut => !strut.Member.IsBeam);
}

/// <summary>The finding that no factor on these loads buckles the frame.</summary>
internal sealed class NoBucklingStep(Message reason, Notation notation) : Step(notation)
{
    public Message Reason { get; } = reason;
}

/// <summary>The effective length of each beam in compression.</summary>
internal sealed class EffectiveLengthsStep(Buckling buckling) : Step(buckling.Notation)
{
    /// <summary>A length factor above this is more likely a lightly loaded member than a weakly held one.</summary>
    private const double SuspectLengthFactor = 4;

    public List<EquivalentColumn> Columns =>
        field ??= [
            .. buckling.Problem.Struts.Select(strut => strut.ColumnAt(buckling.Factor)).OfType<EquivalentColumn>(),
        ];

    /// <summary>
    /// The column that is nearest to its own Euler load, which has the least length factor. A tie goes to the first.
    /// </summary>
    public EquivalentColumn MostLoaded
    {
        get
        {
            var least = Columns.Min(column => column.LengthFactor.Value);
            return Columns.First(column => column.LengthFactor.Value <= least * (1 + Tolerance.Tie));
        }
    }

    public bool HasVeryLongColumn => Columns.Exists(column => column.LengthFactor.Value > SuspectLengthFactor);
}

/// <summary>The first factor again, as the strain energy of its mode over the work of the loads through it.</summary>
internal sealed class BucklingCheckStep(Buckling buckling) : Step(buckling.Notation)
{
    public Named Factor => field ??= ByEnergy();

    public Agreement Check => buckling.Modes[0].AgreementWith(Factor);

    /// <summary>λ = U/W: the first mode's strain energy over the work that the loads do through it.</summary>
    private Named ByEnergy()
    {
        var mesh = buckling.Solved.Mesh;
        var mode = buckling.Solved.Pairs[0].Vector;
        var strainEnergy = new Named("U", mesh.Energy(mesh.Stiffness, mode), Quantity.Energy);
        var work = new Named("W", mesh.Energy(buckling.Problem.Softening(mesh), mode), Quantity.Energy);
        return new Named("λ", strainEnergy / work, buckling.Modes[0].Result.Quantity);
    }
}
