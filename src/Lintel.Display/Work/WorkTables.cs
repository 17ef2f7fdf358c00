namespace Lintel.Display.Work;

/// <summary>The tables of virtual work that the force method, the unit-load method and the theorems share.</summary>
internal static class WorkTables
{
    /// <summary>The most sums in one table of parts.</summary>
    private const int MostSums = 6;

    /// <summary>The most sums whose integrals are written out.</summary>
    private const int MostIntegrated = 5;

    /// <summary>
    /// The working of some sums of virtual work: by a table of bars for a truss, and by integrals for a frame.
    /// </summary>
    public static IEnumerable<Block> Working(WorkSheet sheet, List<WorkColumn> columns, Writer writer) =>
        sheet.Skeleton.IsTruss
            ? BarWorkTable.Working(sheet, columns, writer)
            : ByStretches(sheet, columns.ConvertAll(column => column.Sum), writer);

    /// <summary>A row for each member and source, and a column for each sum.</summary>
    public static IEnumerable<Table> Parts(Skeleton skeleton, IEnumerable<WorkSum> sums, Writer writer) =>
        sums.Chunk(MostSums).Select(some => PartsTable(skeleton, some, writer));

    /// <summary>
    /// Virtual work in a frame: the formulas of the forces, the integrals if they are few, and each member's part.
    /// </summary>
    private static IEnumerable<Block> ByStretches(WorkSheet sheet, List<WorkSum> sums, Writer writer)
    {
        yield return new Paragraph(writer.Say("work.expressions"));
        yield return Formulas(sheet, writer);
        if (sums.Count <= MostIntegrated && sums.TrueForAll(sum => sum.Integrals is not null))
            yield return new Equations([.. sums.Select(sum => writer.Substituted(sum.Total))]);

        var isPrismatic = sheet.Skeleton.Elements.All(element => element.IsPrismatic);
        yield return new Paragraph(writer.Say(isPrismatic ? "work.shares" : "work.sharesQuadrature"));
        foreach (var table in Parts(sheet.Skeleton, sums, writer))
            yield return table;
    }

    /// <summary>
    /// The internal forces as formulas, with a row for each force on each stretch of a member, and a column for each
    /// load state.
    /// </summary>
    private static Table Formulas(WorkSheet sheet, Writer writer)
    {
        IEnumerable<Line> Row(MemberStretch stretch)
        {
            yield return stretch.From.Value == 0 ? stretch.Element.Name : "";
            yield return Limits(stretch, writer);
            yield return writer.Symbol(stretch.Symbol);
            foreach (var state in sheet.States)
                yield return stretch.Formula(state) is { } formula
                    ? writer.Print(formula)
                    : writer.Say("work.noFormula");
        }

        var states = sheet.States.Select(state => Heading(state, writer));
        List<Line> header = [writer.Say("word.member"), writer.Say("work.limits"), Line.Empty, .. states];
        return Table.Of(writer, header, sheet.Stretches, Row) with { LabelColumns = 3 };
    }

    /// <summary>
    /// The heading of a load state's column: "virtual" if its symbol has a bar, "real" if it has no subscript, and
    /// otherwise the symbol.
    /// </summary>
    private static Line Heading(WorkState state, Writer writer) =>
        state.Name switch
        {
            { Barred: true } => writer.Say("work.virtual"),
            { Index: "" } => writer.Say("work.real"),
            _ => writer.Symbol(state.Name),
        };

    /// <summary>A stretch's range, such as 0 ≤ x ≤ 4, or on an arc 0° ≤ φ ≤ 90°.</summary>
    private static Tex Limits(MemberStretch stretch, Writer writer)
    {
        if (stretch.Element.Line.IsStraight)
            return $@"{writer.Bare(stretch.From)} \le x \le {writer.Bare(stretch.To)}";
        Tex Angle(Term distance) => $@"{writer.InDecimals().Bare(stretch.Degrees(distance))}^\circ";
        return $@"{Angle(stretch.From)} \le \varphi \le {Angle(stretch.To)}";
    }

    /// <summary>A row for each member and kind of deformation, a column for each sum, and a row of totals.</summary>
    private static Table PartsTable(Skeleton skeleton, WorkSum[] sums, Writer writer)
    {
        ColumnFormat Format(WorkSum sum) => new(writer, sum.Total.Quantity, sum.Parts.Select(part => part.Value));
        var columns = Array.ConvertAll(sums, sum => (Sum: sum, Format: Format(sum)));
        IEnumerable<Line> Row(WorkPart row)
        {
            yield return row.Item;
            yield return writer.Say($"source.{row.Source}");
            bool IsInRow(WorkPart part) => part.Item == row.Item && part.Source == row.Source;
            foreach (var (sum, format) in columns)
                yield return format.Cell(sum.Subtotal(IsInRow).Value);
        }

        var headings = columns.Select(column => column.Format.Heading(writer.Symbol(column.Sum.Total.Symbol)));
        var totals = columns.Select(column => column.Format.Cell(column.Sum.Total.Value));
        List<Line> header = [writer.Say("work.item"), writer.Say("work.source"), .. headings];
        var table = Table.Of(writer, header, Rows(skeleton, sums), Row) with { LabelColumns = 2 };
        return table.WithTotal([writer.Say("word.sum"), Line.Empty, .. totals]);
    }

    /// <summary>
    /// The rows of a table of work: one for each member or support and each source of deformation in it, such as
    /// bending. They are in order of source and then of member, with supports last.
    /// </summary>
    private static IEnumerable<WorkPart> Rows(Skeleton skeleton, WorkSum[] sums)
    {
        int Place(string item) => skeleton.Model.Members[item] is null ? int.MaxValue : skeleton.ElementIndex(item);
        return sums.SelectMany(sum => sum.Parts)
            .DistinctBy(part => (part.Item, part.Source))
            .OrderBy(part => WorkFormula.Rank(part.Source))
            .ThenBy(part => Place(part.Item));
    }
}
