namespace Lintel.Design;

/// <summary>A model's load cases, each solved once, and the ways in which they may act together.</summary>
internal sealed class Scenarios
{
    private const int MostListed = 4096;

    private readonly StiffnessSolver solver;

    /// <summary>Solves each load case that takes part, and lists the ways in which they may combine.</summary>
    /// <param name="casesAlone">
    /// With no combinations or groups, whether each case acts alone rather than all loads together.
    /// </param>
    public Scenarios(Model model, bool casesAlone)
    {
        Skeleton = new Skeleton(model);
        solver = new StiffnessSolver(Skeleton);
        Cases = CasesTakingPart(model, casesAlone);
        if (Cases.Length == 0)
        {
            // All the loads act together, as a single case with a factor of 1.
            Solutions = [solver.Solve(new Loading(Skeleton))];
            LeftOut = [];
            Families = [CombinationFamily.OneOf(new LoadOption([1]))];
            return;
        }
        Solutions = [.. Cases.Select(name => solver.Solve(new Loading(Skeleton, model.OnlyCase(name).Loads.Items)))];
        LeftOut = [.. model.Loads.Items.Select(load => load.Case).Except(Cases)];
        Families = FamiliesOf(model);
    }

    public Skeleton Skeleton { get; }

    /// <summary>The cases that take part. There are none where all the loads act together.</summary>
    public string[] Cases { get; }

    /// <summary>The solution of each case, or the one solution.</summary>
    public Solution[] Solutions { get; }

    /// <summary>The cases that are in no combination or group. Null stands for the loads of no case.</summary>
    public string?[] LeftOut { get; }

    /// <summary>The named combinations, those that the groups make, or both. Any one of them may act.</summary>
    public IReadOnlyList<CombinationFamily> Families { get; }

    /// <summary>How many combinations there are.</summary>
    public double Count => Families.Sum(family => family.Count);

    /// <summary>Every combination, for a result that is not linear in the loads.</summary>
    /// <exception cref="LintelException">They are too many.</exception>
    public LoadOption[] All => field ??= ListAll();

    /// <summary>The combination that makes a result greatest or least, given its value in each case.</summary>
    /// <param name="sense">1 for the greatest and -1 for the least.</param>
    public LoadOption Worst(double[] values, int sense)
    {
        // Of options that differ only by round-off the first is taken, so that a case with no effect is left out.
        var noise = Tolerance.RoundOff * values.Max(Math.Abs);
        LoadOption Worse(LoadOption first, LoadOption second) =>
            sense * (second.Combine(values) - first.Combine(values)) > noise ? second : first;
        // A family's combinations take one option from each of its sets, so its worst adds up the worst of each.
        LoadOption WorstOf(CombinationFamily family) =>
            family.Sets.Select(set => set.Aggregate(Worse)).Aggregate((sum, option) => sum.Plus(option));

        return Families.Select(WorstOf).Aggregate(Worse);
    }

    /// <summary>The cases that act in a combination.</summary>
    public List<Factored> ActingIn(LoadOption option) =>
        [.. Cases.Zip(option.Factors, (name, factor) => new Factored(name, factor)).Where(term => term.Factor != 0)];

    /// <summary>The structure solved afresh under the factored loads of a combination.</summary>
    public Solution Solve(LoadOption option)
    {
        var loads = new List<Load>();
        foreach (var (solution, factor) in Solutions.Zip(option.Factors))
        {
            if (factor != 0)
                loads.AddRange(solution.State.Loading.Loads.Select(load => load.Scaled(factor)));
        }
        return solver.Solve(new Loading(Skeleton, loads));
    }

    /// <summary>
    /// The cases that some combination or group names. With neither, they are all the cases if each acts alone, and
    /// otherwise none.
    /// </summary>
    private static string[] CasesTakingPart(Model model, bool casesAlone)
    {
        var combinations = model.Combinations.Items;
        var groups = model.Groups.Items;
        if (combinations.Count + groups.Count == 0)
            return casesAlone ? [.. model.Cases] : [];
        var inCombinations = combinations.SelectMany(combination => combination.Terms).Select(term => term.Case);
        var inGroups = groups.SelectMany(group => group.Cases);
        return [.. model.Cases.Intersect(inCombinations.Concat(inGroups))];
    }

    /// <summary>
    /// The ways in which the load cases may combine, as families: one of the named combinations, and one that takes an
    /// option from every group of cases. A model with neither has one family, of each case alone.
    /// </summary>
    private List<CombinationFamily> FamiliesOf(Model model)
    {
        var families = new List<CombinationFamily>();
        if (model.Combinations.Items.Count > 0)
            families.Add(CombinationFamily.OneOf(model.Combinations.Items.Select(OptionOf)));
        if (model.Groups.Items.Count > 0)
            families.Add(new CombinationFamily([.. model.Groups.Items.Select(OptionsOf)]));
        if (families.Count == 0)
            families.Add(CombinationFamily.OneOf(Cases.Select(name => Alone(name, 1))));
        return families;
    }

    /// <summary>A named combination as a factor for each load case, with 0 for those that it leaves out.</summary>
    private LoadOption OptionOf(Combination combination)
    {
        double FactorOf(string name) => combination.Terms.Where(term => term.Case == name).Sum(term => term.Factor);
        return new LoadOption([.. Cases.Select(FactorOf)], combination.Name);
    }

    /// <summary>
    /// The ways in which a group can act: any one of its cases, with its favourable or its unfavourable factor. A
    /// factor of 0 is listed only once.
    /// </summary>
    private LoadOption[] OptionsOf(CaseGroup group)
    {
        var options = new List<LoadOption>();
        foreach (var factor in new[] { group.Favourable, group.Unfavourable }.Distinct())
        {
            var cases = factor == 0 ? group.Cases.Take(1) : group.Cases;
            options.AddRange(cases.Select(name => Alone(name, factor)));
        }
        return [.. options];
    }

    /// <summary>One case with a factor, and every other case with 0.</summary>
    private LoadOption Alone(string loadCase, double factor) =>
        new([.. Cases.Select(name => name == loadCase ? factor : 0)]);

    private LoadOption[] ListAll()
    {
        if (Count > MostListed)
            throw new LintelException("cases.many", Count, MostListed);
        return [.. Families.SelectMany(family => family.All())];
    }
}
