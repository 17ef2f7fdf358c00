namespace Lintel.Stability;

/// <summary>The masses of the members.</summary>
internal sealed class ConsistentMassStep(Vibration vibration) : Step(vibration.Notation)
{
    public Skeleton Skeleton => vibration.Problem.Frame.Original;

    /// <summary>The mass per length at a member's middle.</summary>
    public Term MassOf(Element member) =>
        new Number(vibration.Problem.MassPerLength(member, member.Length / 2), Quantity.Ratio);
}

/// <summary>The assembled stiffness and mass.</summary>
internal sealed class VibrationEquationsStep(Vibration vibration) : Step(vibration.Notation)
{
    public int Unknowns => Mesh.Unknowns;

    /// <summary>Null where the members were divided until the answer converged.</summary>
    public int? ElementsPerMember => vibration.Request.Elements;

    public bool IsWrittenOut => ElementsPerMember == 1 && Unknowns <= AssembledMeshMatrix.MostUnknowns;

    public AssembledMeshMatrix Stiffness => new(Mesh, Mesh.Stiffness, Quantity.Ratio);

    public AssembledMeshMatrix Mass => new(Mesh, vibration.Problem.Mass(Mesh), Quantity.Ratio);

    private FrameMesh Mesh => vibration.Solved.Mesh;
}

/// <summary>A mode of vibration, with its frequency in cycles per second and its period.</summary>
internal sealed record NaturalFrequency(Mode Mode)
{
    public Named Frequency => (Mode.Result / (2 * new Pi())).Called("f");

    public Named Period => (1 / Frequency).Called("T");
}

/// <summary>The frequencies and periods, with their modes.</summary>
internal sealed class FrequenciesStep(Vibration vibration) : Step(vibration.Notation)
{
    public IReadOnlyList<Mode> Modes => vibration.Modes;

    public IEnumerable<NaturalFrequency> Frequencies => Modes.Select(mode => new NaturalFrequency(mode));
}

/// <summary>The first frequency again, from the strain energy and the kinetic energy of its mode.</summary>
internal sealed class RayleighQuotientStep(Vibration vibration) : Step(vibration.Notation)
{
    public Named Frequency => field ??= ByEnergy();

    public Agreement Check => vibration.Modes[0].AgreementWith(Frequency);

    /// <summary>Rayleigh's quotient of the first mode: ω = √(uᵀKu / uᵀMu).</summary>
    private Named ByEnergy()
    {
        var mesh = vibration.Solved.Mesh;
        var mode = vibration.Solved.Pairs[0].Vector;
        var strain = new Number(mesh.Energy(mesh.Stiffness, mode), Quantity.Energy);
        var kinetic = new Number(mesh.Energy(vibration.Problem.Mass(mesh), mode), Quantity.Energy);

        // A mode has no size, so only the quotient of its two energies is worth writing.
        return (strain / kinetic).Evaluated().SquareRoot().Called("ω");
    }
}
