namespace Lintel.Design;

/// <summary>One way for load cases to act: a factor for each, and a name if it is a named combination.</summary>
internal sealed record LoadOption(double[] Factors, string? Name = null)
{
    /// <summary>The value of a result under this option, from its value in each case.</summary>
    public double Combine(double[] values)
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
            sum += Factors[i] * values[i];
        return sum;
    }

    /// <summary>This option and another, acting together.</summary>
    public LoadOption Plus(LoadOption other) =>
        new([.. Factors.Zip(other.Factors, (own, added) => own + added)], Name ?? other.Name);
}

/// <summary>The combinations that are made by taking one option from each of some sets.</summary>
internal sealed record CombinationFamily(IReadOnlyList<LoadOption[]> Sets)
{
    /// <summary>A family whose combinations are just these.</summary>
    public static CombinationFamily OneOf(params IEnumerable<LoadOption> options) => new([options.ToArray()]);

    public double Count => Sets.Aggregate(1.0, (count, set) => count * set.Length);

    /// <summary>Every combination that adds up one option from each set.</summary>
    public IEnumerable<LoadOption> All()
    {
        var combinations = Sets[0];
        foreach (var set in Sets.Skip(1))
            combinations = [.. combinations.SelectMany(earlier => set.Select(earlier.Plus))];
        return combinations;
    }

    /// <summary>
    /// The greatest value of sense × result over the family: the sum of the worst option of each set.
    /// </summary>
    /// <param name="values">The result in each load case.</param>
    /// <param name="sense">1 for the upper bound and -1 for the lower.</param>
    public double Bound(double[] values, int sense) =>
        Sets.Sum(set => set.Max(option => sense * option.Combine(values)));

    /// <summary>Every pair of options from the same set, which therefore never act together.</summary>
    public IEnumerable<(LoadOption First, LoadOption Second)> Rivals()
    {
        foreach (var set in Sets)
        {
            for (var first = 0; first < set.Length; first++)
            for (var second = 0; second < first; second++)
                yield return (set[first], set[second]);
        }
    }
}

/// <summary>What one load case adds to a combination's result.</summary>
internal sealed record CaseShare(Term Unfactored, Term Factor)
{
    public Term Factored { get; } = Factor * Unfactored;
}
