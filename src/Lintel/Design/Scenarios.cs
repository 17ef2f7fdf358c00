namespace Lintel.Design;

/// <summary>One way in which a set of options can be taken: a factor for each load case, and its name if it has one.</summary>
internal sealed record LoadOption(double[] Factors, string? Name = null)
{
    public double Of(double[] values)
    {
        var sum = 0.0;
        for (var i = 0; i < values.Length; i++)
            sum += Factors[i] * values[i];
        return sum;
    }

    public LoadOption With(LoadOption other) =>
        new([.. Factors.Zip(other.Factors, (own, added) => own + added)], Name ?? other.Name);
}

/// <summary>
/// A model's load cases, each solved once, and the ways in which they may act together. Any one of the
/// <see cref="Families"/> may hold, and then one option of each of its sets does.
/// </summary>
internal sealed class Scenarios
{
    private const int MostListed = 4096;

    private readonly StiffnessSolver solver;

    /// <param name="casesAlone">With no combinations or groups, whether each case acts alone rather than all loads together.</param>
    public Scenarios(Model model, bool casesAlone)
    {
        Skeleton = new Skeleton(model);
        solver = new StiffnessSolver(Skeleton);
        var (combinations, groups) = (model.Combinations.Items, model.Groups.Items);
        var defined = combinations.Count + groups.Count > 0;
        Cases =
            defined
                ?
                [
                    .. model.Cases.Intersect(
                        combinations
                            .SelectMany(named => named.Terms.Select(term => term.Case))
                            .Concat(groups.SelectMany(group => group.Cases))
                    ),
                ]
            : casesAlone ? [.. model.Cases]
            : [];
        Solutions =
            Cases.Length == 0
                ? [solver.Solve(new Loading(Skeleton))]
                : [.. Cases.Select(name => solver.Solve(new Loading(Skeleton, model.OnlyCase(name).Loads.Items)))];
        LeftOut = Cases.Length == 0 ? [] : [.. model.Loads.Items.Select(load => load.Case).Distinct().Except(Cases)];

        LoadOption Taking(IEnumerable<Factored> terms, string? name = null) =>
            new([.. Cases.Select(own => terms.Where(term => term.Case == own).Sum(term => term.Factor))], name);
        LoadOption[] OptionsOf(CaseGroup group) =>
            [
                .. new[] { group.Favourable, group.Unfavourable }
                    .Distinct()
                    .SelectMany(factor =>
                        group
                            .Cases.Take(factor == 0 ? 1 : group.Cases.Count)
                            .Select(name => Taking([new(name, factor)]))
                    ),
            ];
        LoadOption[][] named =
            combinations.Count == 0
                ? []
                :
                [
                    [.. combinations.Select(combination => Taking(combination.Terms, combination.Name))],
                ];
        Families =
            Cases.Length == 0
                ?
                [
                    [
                        [new LoadOption([1])],
                    ],
                ]
            : defined ? [.. new[] { named, [.. groups.Select(OptionsOf)] }.Where(family => family.Length > 0)]
            :
            [
                [
                    [.. Cases.Select(name => Taking([new(name, 1)]))],
                ],
            ];
    }

    public Skeleton Skeleton { get; }

    /// <summary>The cases that take part. There are none where all the loads act together.</summary>
    public string[] Cases { get; }

    /// <summary>The solution of each case, or the one solution.</summary>
    public Solution[] Solutions { get; }

    /// <summary>The cases that are in no combination or group. Null stands for the loads of no case.</summary>
    public string?[] LeftOut { get; }

    public LoadOption[][][] Families { get; }

    /// <summary>How many combinations there are.</summary>
    public double Count => Families.Sum(family => family.Aggregate(1.0, (count, options) => count * options.Length));

    /// <summary>Every combination, for a result that is not linear in the loads.</summary>
    /// <exception cref="LintelException">They are too many.</exception>
    public LoadOption[] All =>
        field ??=
            Count > MostListed
                ? throw new LintelException("cases.many", Count, MostListed)
                :
                [
                    .. Families.SelectMany(family =>
                        family.Aggregate<IEnumerable<LoadOption>>(
                            (sums, options) => sums.SelectMany(_ => options, (sum, option) => sum.With(option))
                        )
                    ),
                ];

    /// <summary>The combination that makes a result greatest (or least, with a <paramref name="sense"/> of -1), given its value in each case.</summary>
    public LoadOption Worst(double[] values, int sense)
    {
        // Of options that differ only by round-off the first is taken, so that a case with no effect is left out.
        var noise = 1e-11 * values.Max(Math.Abs);
        LoadOption Best(IEnumerable<LoadOption> options) =>
            options.Aggregate((best, option) => sense * (option.Of(values) - best.Of(values)) > noise ? option : best);
        return Best(Families.Select(family => family.Select(Best).Aggregate((sum, option) => sum.With(option))));
    }

    /// <summary>The cases that act in a combination.</summary>
    public List<Factored> Terms(LoadOption option) =>
        [.. Cases.Zip(option.Factors, (name, factor) => new Factored(name, factor)).Where(term => term.Factor != 0)];

    public Solution Solve(LoadOption option) =>
        solver.Solve(
            new Loading(
                Skeleton,
                [
                    .. Solutions
                        .Zip(option.Factors)
                        .Where(part => part.Second != 0)
                        .SelectMany(part => part.First.State.Loading.Loads.Select(load => load.Scaled(part.Second))),
                ]
            )
        );
}
