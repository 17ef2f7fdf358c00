namespace Lintel.MomentDistribution;

/// <summary>A force of the locked frame after a movement has changed it.</summary>
/// <param name="HasFormula">Whether it is the standard -6EIψ/L or -3EIψ/L, which is worth giving in symbols.</param>
internal sealed record MovedForce(int Row, Named Force, bool HasFormula);

/// <summary>
/// The chain of moment distribution: the locked forces, the tables worked from them, the forces in the props from the
/// tables' totals, and the multiples of the sways that cancel those. Stage 0 is the loads, and stage n the nth sway.
/// </summary>
internal sealed class DistributionDerivation(HandTerms terms, DistributionStages stages)
{
    private readonly WrittenTable?[] tables = new WrittenTable?[stages.Converged.Length];
    private readonly PropForce[]?[] propForces = new PropForce[]?[stages.Converged.Length];
    private readonly List<MovedForce>?[] movedForces = new List<MovedForce>?[stages.Converged.Length];

    public FactorTerms Factors { get; } = new(stages.Distributor);

    /// <summary>For each prop, its forces in all the tables add up to nothing.</summary>
    public LinearSystem Correction => field ??= new LinearSystem([.. Sways.Select(PropIsFree)], Unknowns);

    /// <summary>The factor c on each sway's table for which the forces in the props cancel.</summary>
    /// <exception cref="LintelException">The tables stop too early to give them.</exception>
    public IReadOnlyList<Named> Multiples => field ??= SolveCorrection();

    private HandFrame Frame => terms.Frame;

    private IEnumerable<int> Sways => Enumerable.Range(0, Frame.Sways.Count);

    private IReadOnlyList<Unknown> Unknowns =>
        field ??= [.. Sways.Select(sway => new Unknown(Frame.Symbols.OfSway("c", sway), Quantity.Ratio))];

    /// <summary>Δ′: the size that is assumed for a sway in its own table.</summary>
    public Named AssumedSway(int sway) =>
        new(Frame.Symbols.Sway(sway) with { Primes = 1 }, stages.AssumedSways[sway], Quantity.Displacement);

    /// <summary>
    /// The displacements of the frame with its joints locked: in stage 0 those that settlements and changes of length
    /// impose, and in stage n those of the nth assumed sway.
    /// </summary>
    public double[] Displacements(int stage)
    {
        if (stage == 0)
            return Frame.Imposed;
        var size = stages.AssumedSways[stage - 1];
        return Array.ConvertAll(Frame.Sways.Shape(stage - 1), movement => size * movement);
    }

    /// <summary>The forces that a stage's movement changes.</summary>
    public IReadOnlyList<MovedForce> MovedForces(int stage) => movedForces[stage] ??= DeriveMovedForces(stage);

    public WrittenTable Table(int stage) => tables[stage] ??= WriteTable(stage);

    /// <summary>The force in each prop at the foot of a stage's table.</summary>
    public IReadOnlyList<PropForce> PropForces(int stage) =>
        propForces[stage] ??= [.. terms.Sways.Select(sway => new PropForce(terms, sway, Table(stage), stage))];

    /// <summary>A stage's force, where the distribution is carried on to round-off.</summary>
    public Term Converged(int stage, int row) => terms.Force(row, stages.Converged[stage].Forces);

    /// <summary>
    /// The factor on each sway's table for which the forces in the props cancel: from the written equations, or from
    /// plain numbers where those cannot be solved.
    /// </summary>
    private IReadOnlyList<Named> SolveCorrection()
    {
        try
        {
            return Correction.Solution;
        }
        catch (LintelException)
        {
            // A very stiff member can leave the props with forces so small that the terms take them for round-off.
            var multiples = stages.TableMultiples();
            return [.. Unknowns.Select((unknown, sway) => new Named(unknown.Symbol, multiples[sway], Quantity.Ratio))];
        }
    }

    /// <summary>
    /// The forces that change when the frame is moved with its joints locked, each as the movement's part plus its
    /// fixed-end value.
    /// </summary>
    /// <param name="stage">
    /// 0 for the movement that settlements and the like impose, and n for the nth assumed sway.
    /// </param>
    private List<MovedForce> DeriveMovedForces(int stage)
    {
        var moved = new List<MovedForce>();
        var nothingMoves = stage == 0 && !Frame.Loading.HasImposed;
        if (nothingMoves)
            return moved;
        var law = MemberLaw.Under(Displacements(stage), terms);
        foreach (var row in Frame.ElasticRows)
        {
            if (law.Force(row) is not { Value: not 0 } added)
                continue;
            var force = added + Sum.OfNonZero(FixedEnd(stage, row));
            moved.Add(new MovedForce(row, terms.Force(row, force), law.OnlyChordTurns(row)));
        }
        return moved;
    }

    /// <summary>A force's fixed-end value under the loads in stage 0, and 0 in the stage of a sway.</summary>
    private Term FixedEnd(int stage, int row) =>
        stage == 0 ? terms.Clean(terms.FixedEnd.Of(row)) : new Number(0, terms.QuantityOf(row));

    /// <summary>
    /// The table of one stage (0 for the loads, n for the nth sway), which starts from the forces with every joint
    /// locked.
    /// </summary>
    private WrittenTable WriteTable(int stage)
    {
        var moments = Frame.Ends.Where(end => !end.IsHinged).Select(end => end.Row);
        var rows = moments.Concat(Frame.BarsAndSprings.Select(barOrSpring => barOrSpring.Row));
        var locked = rows.ToDictionary(row => row, row => FixedEnd(stage, row));
        foreach (var moved in MovedForces(stage))
            locked[moved.Row] = terms.Clean(moved.Force);

        Term Couple(int joint) => stage == 0 ? terms.Couple(joint) : 0;
        return new WrittenTable(stages.Tables[stage], stages.Distributor, Factors, locked, Couple);
    }

    /// <summary>The equation that the total force in a prop is zero: R + cR′ = 0.</summary>
    private Equation PropIsFree(int prop)
    {
        var ofSways = Sways.Select(sway => new Multiple(PropForces(sway + 1)[prop].Force, Unknowns[sway]));
        return Equation.SumIsZero([PropForces(0)[prop].Force, .. ofSways]);
    }
}
