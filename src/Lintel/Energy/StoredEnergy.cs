namespace Lintel.Energy;

/// <summary>The strain energy U and the complementary energy U* of a solution, by member and by kind.</summary>
internal sealed class StoredEnergy
{
    public StoredEnergy(Solution solution)
    {
        Solution = solution;
        Complementary = WorkSum.OfEnergy(new Symbol("U") { Mark = "*" }, WorkState.Real(solution.State));
        Strain = new WorkSum("U", Quantity.Energy, [.. Complementary.Parts.Where(part => part.IsElastic)]);
    }

    public Solution Solution { get; }

    public Notation Notation => Solution.Skeleton.Model.Notation;

    public WorkSum Strain { get; }

    /// <summary>The strain energy's parts, and those of the work through whatever is imposed.</summary>
    public WorkSum Complementary { get; }

    /// <summary>The kinds of strain energy that there is any of.</summary>
    public List<Source> Sources => [.. Strain.Parts.Select(part => part.Source).Distinct().Order()];

    /// <summary>The complementary energy of each member and support, whose name is its symbol's subscript.</summary>
    public IEnumerable<WorkSum> ByItem =>
        Complementary
            .Parts.GroupBy(part => part.Item)
            .Select(item => new WorkSum(Complementary.Total.Symbol.Of(item.Key), Quantity.Energy, [.. item]));

    /// <summary>The per cent of the strain energy that is of one kind.</summary>
    public Term Percentage(Source source) => 100 * Strain.Subtotal(part => part.Source == source) / Strain.Total;
}
