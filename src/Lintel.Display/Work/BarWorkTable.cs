namespace Lintel.Display.Work;

/// <summary>Virtual work in a truss: a row for each bar, with its L/EA, its tensions and their products.</summary>
internal static class BarWorkTable
{
    /// <summary>The most columns of tensions and products that fit in one table.</summary>
    private const int MostColumns = 8;

    /// <summary>
    /// One table of tensions and products if they fit, and otherwise the tensions and then the work of each bar.
    /// </summary>
    public static IEnumerable<Block> Working(WorkSheet sheet, List<WorkColumn> columns, Writer writer)
    {
        var tensions = Tensions(sheet, writer);
        var sums = columns.ConvertAll(column => column.Sum);
        var areAllProducts = sums.SelectMany(sum => sum.Parts).All(part => part.Source == Source.Axial);
        // A table has a footnote when it has been cut short.
        var fits = sheet.States.Count + columns.Count <= MostColumns && tensions.Footnote is null;
        if (areAllProducts && fits)
            return [WithProducts(tensions, sheet.Skeleton, columns, writer)];
        return [tensions, .. WorkTables.Parts(sheet.Skeleton, sums, writer)];
    }

    /// <summary>A row for each bar, with its L/EA and its tension in each load state, real or virtual.</summary>
    private static Table Tensions(WorkSheet sheet, Writer writer)
    {
        var bars = Enumerable.Range(0, sheet.Skeleton.Elements.Length).ToList();
        var flexibilities = bars.Select(bar => sheet.BarFlexibility(bar).Value);
        var flexibility = new ColumnFormat(writer, Quantity.Displacement / Quantity.Force, flexibilities);
        Line Heading(WorkState state) =>
            writer.Column(writer.Symbol(state.SymbolOf(new Effect(Component.X))), state.ForceAlong(Component.X));
        IEnumerable<Line> Row(int bar)
        {
            yield return sheet.Skeleton.Elements[bar].Name;
            yield return flexibility.Cell(sheet.BarFlexibility(bar).Value);
            foreach (var state in sheet.States)
                yield return writer.Bare(state.Tension(bar));
        }

        List<Line> header = [writer.Say("word.bar"), flexibility.Heading($"L/EA"), .. sheet.States.Select(Heading)];
        return Table.Of(writer, header, bars, Row);
    }

    /// <summary>The table of tensions with a column such as N₁N₀L/EA for each sum, and a row of totals.</summary>
    private static Table WithProducts(Table tensions, Skeleton skeleton, List<WorkColumn> columns, Writer writer)
    {
        Line Heading(WorkColumn column)
        {
            var formula = new WorkFormula(skeleton, column.Working.Name, column.Deformed.Name, writer);
            return Line.Math($"{formula.Pair("N")}L/EA");
        }
        TableRow Extended(TableRow row, Element bar)
        {
            var products = columns.Select(column => column.Sum.Subtotal(part => part.Item == bar.Name));
            return new TableRow([.. row.Cells, .. products.Select(product => (Line)writer.Bare(product))]);
        }
        Line Total(WorkColumn column) =>
            Line.Math($"{writer.Symbol(column.Sum.Total.Symbol)} = {writer.Bare(column.Sum.Total)}");

        var table = new Table(
            [.. tensions.Header, .. columns.Select(Heading)],
            [.. tensions.Rows.Zip(skeleton.Elements, Extended)]
        );
        var blanks = Enumerable.Repeat(Line.Empty, tensions.Header.Count - 1);
        return table.WithTotal([writer.Say("word.sum"), .. blanks, .. columns.Select(Total)]);
    }
}
