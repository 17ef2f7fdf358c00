namespace Lintel.MomentDistribution;

/// <summary>A step of moment distribution. Stage 0 is the table of the loads, and stage n that of sway n.</summary>
internal abstract class DistributionStep(MomentDistributionWorking working) : HandStep(working)
{
    public DistributionStages Stages => Distribution.Stages;

    protected MomentDistributionWorking Distribution { get; } = working;

    public DistributionDerivation Derivation(int sense) => Distribution.Derivation(sense);

    /// <summary>How far a stage's table stops from convergence, or null where it is exact.</summary>
    public TableError? ErrorOf(int stage, int sense)
    {
        var derivation = Derivation(sense);
        var table = derivation.Table(stage);
        Term Converged(int row) => derivation.Converged(stage, row);
        return TableError.Of(derivation.Factors.Rows, table.Total, Converged, Tolerance.RoundOff * table.Scale);
    }
}

/// <summary>The joints to balance and the sways to prop.</summary>
internal sealed class JointsToBalanceStep(MomentDistributionWorking working) : DistributionStep(working);

/// <summary>A joint, and the place of one end among those that meet there.</summary>
internal readonly record struct FactorPlace(int Joint, int Index);

/// <summary>The stiffness, distribution and carry-over factors.</summary>
internal sealed class DistributionFactorsStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>The factors, which are the same in either convention.</summary>
    public FactorTerms Factors => Derivation(sense: 1).Factors;

    /// <summary>Where each factor is, so that a table that is cut short derives only those that it shows.</summary>
    public IEnumerable<FactorPlace> Places =>
        Stages.Distributor.Factors.SelectMany(
            (ends, joint) => ends.Select((_, index) => new FactorPlace(joint, index))
        );
}

/// <summary>The fixed-end moments of the loads, and what settlements and changes of length add to them.</summary>
internal sealed class LockedMomentsStep(MomentDistributionWorking working) : DistributionStep(working);

/// <summary>The table of the loads.</summary>
internal sealed class LoadTableStep(MomentDistributionWorking working) : DistributionStep(working);

/// <summary>The table of the loads after its first rounds.</summary>
internal sealed class PartialTableStep(MomentDistributionWorking working, int rounds) : DistributionStep(working)
{
    public int Rounds { get; } = rounds;

    /// <summary>The nodes that the last of those rounds released.</summary>
    public IEnumerable<int> Released =>
        Rounds == 0 ? [] : Stages.Tables[0].Rounds[Rounds - 1].Joints.Select(joint => Frame.Joints[joint]);

    public Term MomentSoFar(int row, int sense) =>
        Working.Terms(sense).Clean(Derivation(sense).Table(0).After(Rounds, row));
}

/// <summary>The forces in the props at the foot of the table of the loads.</summary>
internal sealed class HoldingForcesStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>The force in a prop once the distribution has converged, for a frame too large for tables.</summary>
    public Named Converged(int prop) =>
        new(PropForce.SymbolOf(Frame, prop, stage: 0), Distribution.HoldingForce(prop + 1), Quantity.Force);
}

/// <summary>The table of each assumed sway.</summary>
internal sealed class SwayTablesStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>The rotation of each chord that an assumed sway turns.</summary>
    /// <param name="sway">The sway's index, from 0. Its stage is one more, since stage 0 is the loads'.</param>
    /// <param name="sense">1 for rotations positive counter-clockwise, and -1 for clockwise.</param>
    public IEnumerable<Named> ChordRotations(int sway, int sense)
    {
        var displacements = Derivation(sense).Displacements(sway + 1);
        var beams = Frame.NonOverhangs.Where(member => member.IsBeam);
        var rotations = beams.Select(beam => Working.Terms(sense).ChordRotation(beam, displacements));
        return rotations.Where(rotation => rotation.Value != 0);
    }
}

/// <summary>The equations that take the props away, and the sways that they give.</summary>
internal sealed class SwayCorrectionStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>
    /// The equation that the prop against one sway carries nothing, in symbols: R + cR′ = 0. R is its force in the
    /// table of the loads, R′ that in a sway's table, and c the unknown factor on that table.
    /// </summary>
    public Equation Formula(int prop, int sense)
    {
        var derivation = Derivation(sense);
        var multiples = derivation.Correction.Unknowns;
        var ofSways = multiples.Select((multiple, sway) => multiple * derivation.PropForces(sway + 1)[prop].Force);
        return Equation.SumIsZero([derivation.PropForces(0)[prop].Force, .. ofSways]);
    }

    /// <summary>The true sway, Δ = cΔ′: the assumed one times the factor on its table.</summary>
    public Named RealSway(int sway, int sense)
    {
        var derivation = Derivation(sense);
        var product = Bracketed.Factor(derivation.Multiples[sway]) * Bracketed.Factor(derivation.AssumedSway(sway));
        return product.Called(Frame.Symbols.Sway(sway));
    }
}

/// <summary>The final moments.</summary>
internal sealed class FinalMomentsStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>The sum of the tables, or null where there is only one, or no moment to add.</summary>
    public TableSuperposition? Superposition(int sense)
    {
        if (Frame.Sways.Count == 0 || Frame.IsLarge)
            return null;
        var superposition = new TableSuperposition(Distribution, sense);
        return superposition.Scale == 0 ? null : superposition;
    }
}

/// <summary>The largest unbalanced moment after each round.</summary>
internal sealed class DistributionConvergenceStep(MomentDistributionWorking working) : DistributionStep(working)
{
    /// <summary>
    /// A stage's largest unbalanced moment after each round, as a percentage of the first, until it is round-off.
    /// </summary>
    public double[] Percentages(int stage)
    {
        var table = Stages.Tables[stage];
        var percentages = table.Rounds.Select(round => 100 * round.Left / table.FirstUnbalanced);
        return [100, .. percentages.TakeWhile(percentage => percentage > Tolerance.Negligible)];
    }
}
