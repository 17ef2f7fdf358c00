namespace Lintel.HandMethods;

/// <summary>
/// Chooses the translations that measure the sways, as a person would: the sideways movements of columns' ends from
/// the ground up, and then the vertical ones.
/// </summary>
internal static class SwayLeads
{
    /// <summary>A beam is a column when the sine of its slope is above this.</summary>
    private const double Steep = 0.7;

    /// <summary>
    /// A translation measures a sway only if it is at least this share of that sway's largest. The limits are tried in
    /// turn, until every sway has its translation.
    /// </summary>
    private static readonly double[] LeastShares = [0.1, 0.001, 0];

    private enum Preference
    {
        ColumnSideways,
        Vertical,
        OtherSideways,
    }

    /// <summary>
    /// The freedom that measures each sway, such as the sideways movement of the top of the first column.
    /// </summary>
    /// <param name="modes">Each freedom in terms of <paramref name="count"/> independent movements.</param>
    public static int[] Choose(Skeleton skeleton, Guides guides, SparseRow[] modes, int count)
    {
        var candidates = Candidates(skeleton, guides, modes);

        // A mode's size is the most that it moves any candidate, and the parts below are judged against that.
        var sizes = new double[count];
        foreach (var (mode, share) in candidates.SelectMany(freedom => modes[freedom].Entries))
            sizes[mode] = Math.Max(sizes[mode], Math.Abs(share));

        var chosen = new Elimination(sizes);
        var leads = new HashSet<int>();

        // A freedom is taken if it moves in a way that those taken so far do not measure. Each pass accepts a smaller
        // such part.
        foreach (var least in LeastShares)
        {
            foreach (var freedom in candidates)
            {
                var unmeasured = chosen.Reduce(modes[freedom]);
                var addsNewSway = unmeasured.Entries.Any(entry => Math.Abs(entry.Value) > least * sizes[entry.Column]);
                if (addsNewSway && chosen.Add(modes[freedom]))
                    leads.Add(freedom);
            }
        }

        // Only round-off can leave a sway without a lead.
        if (leads.Count != count)
            throw new LintelException("solve.conditioning");
        return [.. candidates.Where(leads.Contains)];
    }

    /// <summary>
    /// The translations that could measure a sway: those of columns from the ground up, then vertical ones, then the
    /// rest.
    /// </summary>
    private static List<int> Candidates(Skeleton skeleton, Guides guides, SparseRow[] modes)
    {
        bool CanLead(int freedom) =>
            !skeleton.IsRotation(freedom) && modes[freedom].Count > 0 && !guides.IsGuided(skeleton.NodeOf(freedom));
        Preference Rank(int freedom) => PreferenceFor(skeleton, freedom);
        Vec Place(int freedom) => skeleton.Nodes[skeleton.NodeOf(freedom)].At;
        double Floor(int freedom) => Rank(freedom) == Preference.ColumnSideways ? Place(freedom).Y : 0;

        var translations = Enumerable.Range(0, skeleton.FreedomCount).Where(CanLead);
        return [.. translations.OrderBy(Rank).ThenBy(Floor).ThenBy(freedom => Place(freedom).X)];
    }

    /// <summary>
    /// How good a translation is as the measure of a sway: sideways at a column, vertical, or sideways elsewhere.
    /// </summary>
    private static Preference PreferenceFor(Skeleton skeleton, int freedom)
    {
        if (skeleton.ComponentOf(freedom) == Component.Y)
            return Preference.Vertical;
        var members = skeleton.EndsAt[skeleton.NodeOf(freedom)].Select(end => end.Element);
        var isOnColumn = members.Any(member => member.IsBeam && Math.Abs(member.Axes.X.Y) > Steep);
        return isOnColumn ? Preference.ColumnSideways : Preference.OtherSideways;
    }
}
