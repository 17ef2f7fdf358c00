namespace Lintel.Review;

/// <summary>
/// Finds the chains of members that are straight to within the precision that their nodes were typed.
/// </summary>
internal sealed class StraightRuns
{
    private readonly Model model;
    private readonly TypedPrecision precision;
    private readonly ILookup<string, string> neighbours;

    private StraightRuns(Model model, TypedPrecision precision)
    {
        this.model = model;
        this.precision = precision;
        var straight = model.Members.Items.Where(member => member.Arc == 0);
        var links = straight.SelectMany(member =>
            new[] { (member.From, member.To), (From: member.To, To: member.From) }
        );
        neighbours = links.ToLookup(link => link.From, link => link.To);
    }

    /// <summary>The nodes of each nearly straight chain of two members or more, from end to end.</summary>
    public static List<List<string>> In(Model model, TypedPrecision precision)
    {
        var finder = new StraightRuns(model, precision);
        var runs = new List<List<string>>();
        var passed = new HashSet<(string, string)>();
        var straightMembers = model.Members.Items.Where(member => member.Arc == 0);
        foreach (var member in straightMembers)
        {
            if (passed.Contains((member.From, member.To)))
                continue;
            // A run grows only at its last node, so it is turned round to grow at its first, and then turned back.
            List<string> run = [member.From, member.To];
            finder.Extend(run);
            run.Reverse();
            finder.Extend(run);
            run.Reverse();
            foreach (var (from, to) in run.Zip(run.Skip(1)))
                passed.UnionWith([(from, to), (to, from)]);
            if (run.Count > 2)
                runs.Add(run);
        }
        return runs;
    }

    /// <summary>
    /// Adds nodes at the end for as long as the whole chain stays straight, so a gentle arch is no run.
    /// </summary>
    private void Extend(List<string> run)
    {
        while (neighbours[run[^1]].FirstOrDefault(next => Continues(run, next)) is { } next)
            run.Add(next);
    }

    /// <summary>
    /// Whether a node lies beyond the end of a chain, with the whole chain on the line from its start to that node, to
    /// within rounding.
    /// </summary>
    private bool Continues(List<string> run, string next)
    {
        var start = model.Node(run[0]).At;
        var end = model.Node(next).At;
        var chord = end - start;
        if (run.Contains(next) || (model.Node(run[^1]).At - start).Dot(chord) >= chord.Dot(chord))
            return false;

        var endError = Math.Max(precision.ErrorOf(start), precision.ErrorOf(end));
        bool IsOnLine(Vec place) =>
            (place - start).Dot(chord) > 0
            && (place - start).Cross(chord.Unit).Length <= precision.ErrorOf(place) + endError;
        return run.Skip(1).All(name => IsOnLine(model.Node(name).At));
    }
}
