namespace Lintel.Energy;

/// <summary>The energy as a function of one more load Q, along a movement: each share is U₀ + b Q + c Q².</summary>
/// <param name="Unit">The structure under Q = 1 alone.</param>
internal sealed record EnergyDerivative(StrainEnergy Energy, Movement Movement, Solution Unit)
{
    public List<WorkPart> Linear => VirtualWork.Shares(Energy.Solution.State, Unit.State);

    public List<WorkPart> Quadratic =>
        [.. VirtualWork.Shares(Unit.State, Unit.State).Select(share => share with { Value = share.Value / 2 })];

    /// <summary>The movement, read from the solution.</summary>
    public double Measured =>
        RoundOff.Sum(VirtualWork.External(Unit.State.Loading, Energy.Solution).Select(part => part.Work));
}
