namespace Lintel;

/// <summary>The greatest and least results that a structure's combinations can cause. It shows as the combinations, the envelopes and what governs them.</summary>
public sealed class Envelope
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
    public Step Combinations => new(this);

    /// <summary>The envelope of each internal force.</summary>
    public Step Diagrams => new(this);

    /// <summary>Each member's extremes, with the combination that causes each and the forces that accompany it.</summary>
    public Step Extremes => new(this);

    /// <summary>The extremes of the reactions.</summary>
    public Step Reactions => new(this);

    /// <summary>The worst combination, solved by itself.</summary>
    public Step Check => new(this);

    internal Scenarios Scenarios { get; }

    internal Skeleton Skeleton => Scenarios.Skeleton;

    /// <summary>The envelope of any diagram, such as <c>Of(solution => solution.Torque)</c>.</summary>
    public EnvelopeDiagram Of(Func<Solution, Diagram> diagram) => new(Scenarios, diagram);

    /// <summary>The greatest value of a result that is linear in the loads, such as <c>Max(solution => solution.Reactions["A"].Fy)</c>.</summary>
    public Governing Max(Func<Solution, double> result) =>
        new(Scenarios, [.. Scenarios.Solutions.Select(result)], sense: 1);

    /// <summary>The least value of a result that is linear in the loads.</summary>
    public Governing Min(Func<Solution, double> result) =>
        new(Scenarios, [.. Scenarios.Solutions.Select(result)], sense: -1);
}

/// <summary>An extreme of an envelope, with the combination that causes it. It shows as the sum of that combination's cases.</summary>
public sealed class Governing
{
    internal Governing(Scenarios scenarios, double[] values, int sense, Place? place = null)
    {
        (Scenarios, Values, Sense, Where, LoadOption) = (
            scenarios,
            values,
            sense,
            place,
            scenarios.Worst(values, sense)
        );
        Value = Sum(values);
    }

    /// <summary>The value.</summary>
    public double Value { get; }

    /// <summary>The factor of each case that acts.</summary>
    public IReadOnlyDictionary<string, double> Factors =>
        Scenarios.Terms(LoadOption).ToDictionary(term => term.Case, term => term.Factor);

    /// <summary>The combination's name, if it is a named one.</summary>
    public string? Combination => LoadOption.Name;

    /// <summary>The member that it is on, for an extreme of a diagram.</summary>
    public string? Member => Where is { } place ? Scenarios.Skeleton.Elements[place.Member].Name : null;

    /// <summary>Its distance from that member's start, and otherwise 0.</summary>
    public double At => Where?.At ?? 0;

    /// <summary>The structure under this combination, which has the forces that accompany the extreme.</summary>
    public Solution Solution => field ??= Scenarios.Solve(LoadOption);

    internal Scenarios Scenarios { get; }

    /// <summary>The unfactored value in each case.</summary>
    internal double[] Values { get; }

    /// <summary>1 for a greatest value and -1 for a least.</summary>
    internal int Sense { get; }

    internal LoadOption LoadOption { get; }

    internal Place? Where { get; }

    /// <summary>An internal force at the same section under the same combination.</summary>
    internal double Accompanying(int component) =>
        Sum([.. Scenarios.Solutions.Select(solution => Where?.Read(solution.State.Diagram(component)) ?? 0)]);

    private double Sum(double[] values) =>
        RoundOff.Sum(values.Zip(LoadOption.Factors, (value, factor) => value * factor));

    /// <summary>A section of a member, on one side of any jump there, and the effect that is extreme.</summary>
    internal sealed record Place(Effect Effect, int Member, double At, bool Before)
    {
        public double Read(Diagram diagram) => Before ? diagram.Of(Member).Before(At) : diagram.Of(Member).At(At);
    }
}
