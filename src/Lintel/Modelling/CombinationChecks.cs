namespace Lintel.Modelling;

/// <summary>Refuses combinations and design data that make no sense.</summary>
internal static class CombinationChecks
{
    private const double LargestFactor = 1e6;

    public static Combination Checked(Model model, Combination combination)
    {
        var item = new CheckedItem("combination", combination.Name);
        CheckCases(item, model, [.. combination.Terms.Select(term => term.Case)]);
        foreach (var term in combination.Terms)
            CheckFactor(item, term.Factor);
        item.Require(!model.Cases.Contains(combination.Name), "cases.nameTaken");
        return combination;
    }

    public static CaseGroup Checked(Model model, CaseGroup group)
    {
        var item = new CheckedItem("group", group.Name);
        CheckCases(item, model, group.Cases);
        CheckFactor(item, group.Unfavourable);
        CheckFactor(item, group.Favourable);
        var areInOrder = group.Favourable >= 0 && group.Favourable <= group.Unfavourable;
        item.Require(areInOrder, "cases.order", group.Unfavourable, group.Favourable);

        foreach (var other in model.Groups.Items.Where(other => other.Name != group.Name))
        {
            if (other.Cases.Intersect(group.Cases).FirstOrDefault() is { } shared)
                throw item.Refusal(new Message("cases.shared", shared, other.Name));
        }
        return group;
    }

    private static void CheckCases(CheckedItem item, Model model, IReadOnlyList<string> cases)
    {
        item.Require(!string.IsNullOrWhiteSpace(item.Name), "check.noName");
        item.Require(cases.Count > 0, "cases.empty");
        var known = model.Cases.ToList();
        if (cases.Except(known).FirstOrDefault() is { } unknown)
            throw item.Refusal(new Message("model.noCase", unknown, Spelling.Suggest(unknown, known)));
        foreach (var (name, count) in cases.CountBy(name => name))
            item.Require(count == 1, "cases.twice", name);
    }

    private static void CheckFactor(CheckedItem item, double factor) =>
        item.Require(Math.Abs(factor) <= LargestFactor, "check.finite", "factor", factor, LargestFactor);
}
