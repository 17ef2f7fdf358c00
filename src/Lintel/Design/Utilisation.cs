namespace Lintel;

/// <summary>
/// How much of its strength each member of a plane structure uses. This teaches design, and is no check to any code.
/// </summary>
public sealed class Utilisation : IWorking
{
    internal Utilisation(Scenarios scenarios)
    {
        if (scenarios.Skeleton.Kind != Kind.Plane)
            throw new LintelException("design.plane", scenarios.Skeleton.Kind.Name);
        if (scenarios.Skeleton.Model.Symbols != Symbols.None)
            throw new LintelException("section.symbols");
        Scenarios = scenarios;
        var members = Enumerable.Range(0, Skeleton.Elements.Length);
        var withSections = members.Where(member => Skeleton.Elements[member].Member.Type != MemberType.Spring);
        Checks = [.. withSections.Select(member => new MemberCheck(scenarios, member))];
        Worst = Checks.MaxBy(check => check.Ratio) ?? throw new LintelException("design.springs");
    }

    /// <summary>The greatest ratio of any member. Above 1 the structure fails.</summary>
    public double Max => Worst.Ratio;

    /// <summary>The normal, shear and von Mises stresses drawn along the members.</summary>
    public Step Stresses => new StressesAlongMembersStep(this);

    /// <summary>The buckling reduction of each member in compression.</summary>
    public Step Reductions =>
        Checks.Exists(check => check.Reductions.Count > 0) ? new BucklingReductionsStep(this) : new AbsentStep();

    /// <summary>The ratios, drawn on the structure and listed.</summary>
    public Step Ratios => new UtilisationRatiosStep(this);

    /// <summary>The working of the member that is used most.</summary>
    public Step WorstMember => new WorstMemberStep(this);

    internal Scenarios Scenarios { get; }

    internal Skeleton Skeleton => Scenarios.Skeleton;

    internal List<MemberCheck> Checks { get; }

    internal MemberCheck Worst { get; }

    internal Notation Notation => Worst.Notation;

    Notation IWorking.Notation => Notation;

    IEnumerable<Step> IWorking.Steps => [Stresses, Reductions, Ratios, WorstMember];

    /// <summary>The check of one member.</summary>
    /// <exception cref="LintelException">There is no such member, or it is a spring.</exception>
    public MemberCheck this[string member] =>
        Checks.Find(check => check.Element == Skeleton.Element(member)) ?? throw new LintelException("design.springs");

    /// <summary>The ratio of each member in one line.</summary>
    public override string ToString() =>
        Summary.Of("Utilisation", Checks.Select(check => $"{check.Element.Name} {Summary.Number(check.Ratio)}"));
}
