namespace Lintel;

/// <summary>
/// An extreme of an envelope, with the combination that causes it. It shows as the sum of that combination's cases.
/// </summary>
public sealed class Governing
{
    /// <summary>
    /// Finds the combination that makes a result greatest or least, and each load case's share of it.
    /// </summary>
    /// <param name="values">The unfactored value in each case.</param>
    /// <param name="sense">1 for the greatest and -1 for the least.</param>
    /// <param name="place">Where the result is, if it is read from a member's diagram.</param>
    internal Governing(Scenarios scenarios, double[] values, int sense, GoverningPlace? place = null)
    {
        Scenarios = scenarios;
        Sense = sense;
        Place = place;
        Option = scenarios.Worst(values, sense);
        Shares = SharesOfCases(values, place?.Effect.Quantity ?? Quantity.Ratio);
        Total = new Sum(Shares.Select(share => share.Factored));
    }

    /// <summary>The value.</summary>
    public double Value => Total.Value;

    /// <summary>The factor of each case that acts.</summary>
    public IReadOnlyDictionary<string, double> Factors =>
        Scenarios.ActingIn(Option).ToDictionary(term => term.Case, term => term.Factor);

    /// <summary>The combination's name, if it is a named one.</summary>
    public string? Combination => Option.Name;

    /// <summary>The member that it is on, for an extreme of a diagram.</summary>
    public string? Member => Place is null ? null : Scenarios.Skeleton.Elements[Place.Member].Name;

    /// <summary>Its distance from that member's start, and otherwise 0.</summary>
    public double At => Place?.At ?? 0;

    /// <summary>The structure under this combination, which has the forces that accompany the extreme.</summary>
    public Solution Solution => field ??= Scenarios.Solve(Option);

    internal Scenarios Scenarios { get; }

    /// <summary>1 for a greatest value and -1 for a least.</summary>
    internal int Sense { get; }

    internal LoadOption Option { get; }

    /// <summary>Null for a result that is not read from a diagram.</summary>
    internal GoverningPlace? Place { get; }

    /// <summary>What each load case adds to the value.</summary>
    internal IReadOnlyList<CaseShare> Shares { get; }

    internal Term Total { get; }

    /// <summary>The symbol of the effect, such as M, or S for any other result.</summary>
    internal Symbol Symbol => Place is null ? "S" : StandardSymbols.OfEffect(Place.Effect, Scenarios.Skeleton.Kind);

    /// <summary>A result that is not read from a diagram could be anything, and so has no unit.</summary>
    internal Notation Notation =>
        Place is null ? Notation.Plain with { Subject = Scenarios.Skeleton.Model } : Scenarios.Skeleton.Model.Notation;

    /// <summary>The other internal forces at the same section, under the same combination.</summary>
    internal IEnumerable<Named> OtherForces =>
        Place is null ? [] : Accompanying(Effect.ForcesOf(Scenarios.Skeleton.Kind).Except([Place.Effect]));

    /// <summary>The value and its place in one line.</summary>
    public override string ToString()
    {
        var extreme = $"{(Sense > 0 ? "max" : "min")} {Symbol} = {Summary.Value(Value, Total.Quantity, Notation)}";
        return Member is null ? extreme : $"{extreme} on {Member} at {Summary.Value(At, Quantity.Length, Notation)}";
    }

    /// <summary>Internal forces at the same section under the same combination.</summary>
    internal IEnumerable<Named> Accompanying(IEnumerable<Effect> forces)
    {
        foreach (var force in forces)
        {
            var values = Scenarios.Solutions.Select(solution => Place!.Read(solution.State.Diagram(force.Component)));
            var total = new Sum(SharesOfCases(values, force.Quantity).Select(share => share.Factored));
            yield return total.Called(StandardSymbols.OfEffect(force, Scenarios.Skeleton.Kind));
        }
    }

    /// <summary>Each load case's value, with its factor in the governing combination.</summary>
    private List<CaseShare> SharesOfCases(IEnumerable<double> values, Quantity quantity)
    {
        CaseShare OfOneCase(double value, double factor) =>
            new(new Number(value, quantity), new Number(factor, Quantity.Ratio));
        return [.. values.Zip(Option.Factors, OfOneCase)];
    }
}
