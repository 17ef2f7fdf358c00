namespace Lintel.Display.Comparison;

/// <summary>The same results by each method, and what axial deformation changes in them.</summary>
internal static class MethodComparisonView
{
    private const int MostOfAKind = 12;

    /// <summary>
    /// The methods' results side by side and whether they agree; what axially rigid beams cost in a plane frame, or
    /// that finding it needs their areas; and why any method refused.
    /// </summary>
    public static IEnumerable<Block> Show(MethodComparison comparison, Writer writer)
    {
        var skeleton = comparison.Reference.Skeleton;
        var results = comparison.Results(writer.EndMomentSign);
        var hasRigidBeams = skeleton.Model.AxiallyRigid && !skeleton.IsTruss;
        List<Block> blocks =
        [
            new Paragraph(writer.Say(hasRigidBeams ? "compare.rigid" : "compare.asGiven")),
            ResultTable(comparison, results, writer),
            Verdict(results, comparison.Solved.Count, writer),
        ];
        if (comparison.Extensible is { } extensible)
            blocks.Add(CostOfRigidBeams(results, extensible, writer));
        else if (hasRigidBeams && skeleton.Kind == Kind.Plane)
            blocks.Add(new Paragraph(writer.Say("compare.noArea")));
        if (comparison.Refused.Count > 0)
            blocks.Add(Refusals(comparison.Refused, writer));
        return [new Titled(writer.Say("compare.title"), blocks)];
    }

    /// <summary>A method's name in words, or as the command line spells it where the phrasebook has none.</summary>
    private static Line Name(string method, Writer writer)
    {
        var key = $"compare.method.{method}";
        return Writer.Words.Table(writer.Options.Language).ContainsKey(key) ? writer.Say(key) : method;
    }

    private static Notice Verdict(ComparedResults results, int methods, Writer writer)
    {
        if (!results.MethodsAgree)
            return new Notice(Tone.Warning, writer.Say("compare.differ", writer.Roughly().Bare(results.Disagreement)));
        return new Notice(Tone.Check, writer.Say(methods > 1 ? "compare.agree" : "compare.alone", methods));
    }

    /// <summary>
    /// The sentence that says by what percentage the moments and translations change when axial deformation is
    /// neglected.
    /// </summary>
    /// <param name="extensible">The solution with beams that change their length.</param>
    private static Paragraph CostOfRigidBeams(ComparedResults results, Solution extensible, Writer writer)
    {
        Tex Error(Quantity quantity) => writer.Roughly().Bare(results.LargestAxialError(quantity, extensible));
        return new Paragraph(writer.Say("compare.cost", Error(Quantity.Moment), Error(Quantity.Displacement)));
    }

    /// <summary>Each reason once, with the methods that give it.</summary>
    private static Bullets Refusals(IEnumerable<MethodRefusal> refusals, Writer writer)
    {
        var byReason = refusals.GroupBy(
            refused => refused.Refusal.Reason.In(writer.Options.Language),
            refused => Name(refused.Method, writer)
        );
        return new Bullets([.. byReason.Select(methods => writer.Say("compare.refused", methods, methods.Key))]);
    }

    /// <summary>
    /// The largest results of each kind, with a column for each method. Two more show the effect of axial deformation,
    /// where it could be found.
    /// </summary>
    private static Table ResultTable(MethodComparison comparison, ComparedResults results, Writer writer)
    {
        var rows = new List<TableRow>();
        foreach (var kind in results.Kinds)
        {
            var shown = results.Largest(kind, MostOfAKind);
            rows.AddRange(shown.Select(result => new TableRow([.. Cells(result, comparison, results, writer)])));
            rows[^1] = rows[^1] with { Style = RowStyle.Ruled };
        }

        Line[] header = [Line.Empty, .. comparison.Methods.Select(method => Name(method, writer))];
        var table = new Table(header, rows) { Footnote = Footnote(comparison.Reference.Skeleton, writer) };
        if (comparison.Extensible is null)
            return table;
        return table with
        {
            Header = [.. header, Name("stiffness", writer), writer.Say("compare.error")],
            Groups =
            [
                (Line.Empty, 1),
                (writer.Say("compare.without"), comparison.Solved.Count),
                (writer.Say("compare.with"), 2),
            ],
        };
    }

    /// <summary>
    /// One result's row: its symbol and its value by each method. Where the frame was also solved with beams that
    /// change length, that value follows, and the error of neglecting it.
    /// </summary>
    private static IEnumerable<Line> Cells(
        ComparedResult result,
        MethodComparison comparison,
        ComparedResults results,
        Writer writer
    )
    {
        yield return writer.Column(writer.Symbol(result.Symbol), result.Quantity);
        foreach (var answer in comparison.Solved)
            yield return writer.Bare(result.In(answer.Solution));
        if (comparison.Extensible is not { } extensible)
            yield break;
        yield return writer.Bare(result.In(extensible));
        yield return results.AxialError(result, extensible) is { } error ? writer.Roughly().Bare(error) : (Line)"–";
    }

    private static Line Footnote(Skeleton skeleton, Writer writer)
    {
        var shown = writer.Say("compare.shown", MostOfAKind);
        return skeleton.IsTruss ? shown : Line.Join(" ", [shown, writer.Say("compare.sense", writer.PositiveSense())]);
    }
}
