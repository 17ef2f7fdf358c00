namespace Lintel.Modelling;

/// <summary>Refuses combinations and design data that make no sense.</summary>
internal static class CombinationChecks
{
    private const double LargestFactor = 1e6;

    public static Combination Checked(Model model, Combination combination)
    {
        Require(
            "combination",
            combination.Name,
            model,
            [.. combination.Terms.Select(term => term.Case)],
            combination.Terms.Select(term => term.Factor)
        );
        return model.Cases.Contains(combination.Name)
            ? throw new LintelException("item.combination", combination.Name, new Message("cases.nameTaken"))
            : combination;
    }

    public static CaseGroup Checked(Model model, CaseGroup group)
    {
        Require("group", group.Name, model, group.Cases, [group.Unfavourable, group.Favourable]);
        if (group.Favourable < 0 || group.Favourable > group.Unfavourable)
            throw new LintelException(
                "item.group",
                group.Name,
                new Message("cases.order", group.Unfavourable, group.Favourable)
            );
        return
            model.Groups.Items.FirstOrDefault(other =>
                other.Name != group.Name && other.Cases.Intersect(group.Cases).Any()
            )
                is { } sharing
            ? throw new LintelException(
                "item.group",
                group.Name,
                new Message("cases.shared", sharing.Cases.Intersect(group.Cases).First(), sharing.Name)
            )
            : group;
    }

    private static void Require(
        string noun,
        string name,
        Model model,
        IReadOnlyList<string> cases,
        IEnumerable<double> factors
    )
    {
        var known = model.Cases.ToList();
        var fault =
            string.IsNullOrWhiteSpace(name) ? new Message("check.noName")
            : cases.Count == 0 ? new Message("cases.empty")
            : cases.Except(known).FirstOrDefault() is { } unknown
                ? new Message("model.noCase", unknown, Spelling.Suggest(unknown, known))
            : cases.CountBy(own => own).FirstOrDefault(count => count.Value > 1).Key is { } twice
                ? new Message("cases.twice", twice)
            : factors
                .Where(factor => !(Math.Abs(factor) <= LargestFactor))
                .Select(factor => new Message("check.finite", "factor", factor, LargestFactor))
                .FirstOrDefault();
        if (fault is not null)
            throw new LintelException($"item.{noun}", name, fault);
    }
}
