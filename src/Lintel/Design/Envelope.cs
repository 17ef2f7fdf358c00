namespace Lintel;

/// <summary>
/// The greatest and least results that a structure's combinations can cause. It shows as the combinations, the
/// envelopes and what governs them.
/// </summary>
public sealed class Envelope : IWorking
{
    internal Envelope(Scenarios scenarios) => Scenarios = scenarios;

    /// <summary>The envelope of the axial force.</summary>
    public EnvelopeDiagram Axial => field ??= new(Scenarios, solution => solution.Axial);

    /// <summary>The envelope of the shear.</summary>
    public EnvelopeDiagram Shear => field ??= new(Scenarios, solution => solution.Shear);

    /// <summary>The envelope of the bending moment.</summary>
    public EnvelopeDiagram Moment => field ??= new(Scenarios, solution => solution.Moment);

    /// <summary>The envelope of the displacement along each member's local y.</summary>
    public EnvelopeDiagram Deflection => field ??= new(Scenarios, solution => solution.Deflection);

    /// <summary>The cases, with the combinations and groups that they form.</summary>
    public Step Combinations => new LoadCombinationsStep(this);

    /// <summary>The envelope of each internal force.</summary>
    public Step Diagrams => CarriesForce ? new EnvelopeDiagramsStep(this) : new AbsentStep();

    /// <summary>
    /// Each member's extremes, with the combination that causes each and the forces that accompany it.
    /// </summary>
    public Step Extremes => CarriesForce ? new MemberExtremesStep(this) : new AbsentStep();

    /// <summary>The extremes of the reactions.</summary>
    public Step Reactions =>
        CarriesForce && Skeleton.Model.Supports.Items.Count > 0 ? new ReactionExtremesStep(this) : new AbsentStep();

    /// <summary>The worst combination, solved by itself.</summary>
    public Step Check => CarriesForce ? new WorstCombinationStep(this) : new AbsentStep();

    internal Scenarios Scenarios { get; }

    internal Skeleton Skeleton => Scenarios.Skeleton;

    /// <summary>The envelope of each internal force that is not 0 throughout.</summary>
    internal List<EnvelopeDiagram> Forces => field ??= ForcesThatAct();

    /// <summary>The bending moment's envelope or, where nothing bends, that of the first force that acts.</summary>
    internal EnvelopeDiagram MainForce => Forces.Find(force => force.Effect.Component == Component.Rz) ?? Forces[0];

    Notation IWorking.Notation => Skeleton.Model.Notation;

    IEnumerable<Step> IWorking.Steps => [Combinations, Diagrams, Extremes, Reactions, Check];

    private bool CarriesForce => Forces.Count > 0;

    /// <summary>The envelope of any diagram, such as <c>Of(solution => solution.Torque)</c>.</summary>
    public EnvelopeDiagram Of(Func<Solution, Diagram> diagram) => new(Scenarios, diagram);

    /// <summary>
    /// The greatest value of a result that is linear in the loads, such as <c>Max(solution =>
    /// solution.Reactions["A"].Fy)</c>.
    /// </summary>
    public Governing Max(Func<Solution, double> result) =>
        new(Scenarios, [.. Scenarios.Solutions.Select(result)], sense: 1);

    /// <summary>The least value of a result that is linear in the loads.</summary>
    public Governing Min(Func<Solution, double> result) =>
        new(Scenarios, [.. Scenarios.Solutions.Select(result)], sense: -1);

    /// <summary>The numbers of load cases and of combinations in one line.</summary>
    public override string ToString() =>
        Summary.Of(
            "Envelope",
            Summary.Count(Scenarios.Solutions.Length, "load case"),
            $"{Summary.Number(Scenarios.Count)} {(Scenarios.Count == 1 ? "combination" : "combinations")}"
        );

    private List<EnvelopeDiagram> ForcesThatAct()
    {
        var effects = Effect.ForcesOf(Skeleton.Kind);
        var envelopes = effects.Select(effect => Of(solution => solution.State.Diagram(effect.Component)));
        return [.. envelopes.Where(envelope => envelope.Peak != 0)];
    }
}
