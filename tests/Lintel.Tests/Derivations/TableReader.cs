using System.Text.RegularExpressions;

namespace Lintel.Tests.Derivations;

/// <summary>
/// Redoes a printed table: its totals, its columns that are products of others, and its rows that add up.
/// </summary>
internal sealed class TableReader(Table table, Student student)
{
    /// <summary>Each column's symbol, without what the heading says in brackets.</summary>
    private readonly string[] headings = [.. table.Header.Select(SymbolOf)];

    private IEnumerable<int> NumberColumns =>
        Enumerable.Range(table.LabelColumns, headings.Length - table.LabelColumns);

    /// <summary>Notes a total under its column's symbol, as δ₁₀ is given.</summary>
    public void NoteTotals()
    {
        foreach (var row in table.Rows.Where(row => row.Style == RowStyle.Total))
        {
            foreach (
                var column in NumberColumns.Where(column => headings[column].StartsWith("δ_", StringComparison.Ordinal))
            )
                student.Note(headings[column], Cell(row, column));
        }
    }

    public void Check()
    {
        // A table that is cut short has totals of rows that it does not show.
        if (table.Footnote is null)
            CheckTotals();
        foreach (var row in table.Rows.Where(row => row.Style != RowStyle.Total))
        {
            CheckProducts(row);
            CheckRowSum(row);
            CheckValue(row);
        }
    }

    private static string SymbolOf(Line heading)
    {
        var beforeUnit = heading.Phrases.TakeWhile(phrase =>
            phrase.Text?.StartsWith(" (", StringComparison.Ordinal) != true
        );
        return string.Concat(beforeUnit.Select(phrase => phrase.Text ?? Calculator.Text(Calculator.Flat(phrase.Math))));
    }

    /// <summary>
    /// The last value that a cell prints, times any power of ten in its heading; NaN if it prints none.
    /// </summary>
    private double Cell(TableRow row, int column)
    {
        if (column >= row.Cells.Count || row.Cells[column].Phrases is not [{ Math: { } formula }])
            return double.NaN;
        var statement = Statement.In(Tex.Join(" = ", [Tex.Raw("x"), formula])).First();
        return student.WithNumbers().Value(statement.Sides[^1]) * Scale(column);
    }

    private double Scale(int column)
    {
        var heading = string.Concat(table.Header[column].Phrases.Select(phrase => phrase.Text ?? $"{phrase.Math}"));
        var power = Regex.Match(heading, @"\(× 10\^\{(-?\d+)\}");
        return power.Success ? Math.Pow(10, int.Parse(power.Groups[1].Value, null)) : 1;
    }

    private void CheckTotals()
    {
        var above = new List<TableRow>();
        foreach (var row in table.Rows)
        {
            if (row.Style == RowStyle.Total)
            {
                foreach (var column in NumberColumns)
                    CheckSum(
                        above.Select(part => Cell(part, column)),
                        Cell(row, column),
                        $"the total of {headings[column]}"
                    );
            }
            above.Add(row);

            // The factors at the head of a distribution table are no moments.
            if (table.Groups.Count > 0 && $"{row.Cells[0]}" is "DF" or "C")
                above.Clear();
        }
    }

    private void CheckSum(IEnumerable<double> cells, double total, string where)
    {
        var parts = cells.Where(double.IsFinite).ToList();
        if (parts.Count > 0)
            student.Compare(parts.Sum(), total, parts.Sum(Math.Abs), where);
    }

    /// <summary>A last column that is headed "Sum", or that superposes states from E0 on, adds up its row.</summary>
    private void CheckRowSum(TableRow row)
    {
        var last = headings.Length - 1;
        var first =
            headings[last] == "Sum" ? table.LabelColumns : Array.FindIndex(headings, heading => heading.EndsWith('0'));
        var superposes = first >= 0 && first < last && headings[first + 1].StartsWith("X_1", StringComparison.Ordinal);
        if (superposes || headings[last] == "Sum")
            CheckSum(
                Enumerable.Range(first, last - first).Select(column => Cell(row, column)),
                Cell(row, last),
                $"the row {row.Cells[0]}"
            );
    }

    /// <summary>A column that is headed "Value" gives the value of the formula beside it.</summary>
    private void CheckValue(TableRow row)
    {
        var column = Array.IndexOf(headings, "Value");
        if (column < 1 || row.Cells[column - 1].Phrases is not [{ Math: { } formula }])
            return;
        foreach (var statement in Statement.In(formula))
        {
            var calculator = student.WithSymbols();
            student.Compare(calculator.Value(statement.Sides[^1]), Cell(row, column), calculator.Largest, statement);
        }
    }

    private void CheckProducts(TableRow row)
    {
        foreach (var column in NumberColumns)
        {
            var formula = headings[column].Split('=')[^1];
            var product = Product(formula, row, column);
            student.Compare(product, Cell(row, column), Math.Abs(product), $"{headings[column]} of {row.Cells[0]}");
        }
    }

    /// <summary>
    /// The value of a heading such as N_1N_0L/EA from the cells under N_1, N_0 and L/EA; NaN if it is none.
    /// </summary>
    private double Product(string heading, TableRow row, int own)
    {
        if (heading.Length == 0)
            return double.NaN;
        if (heading.StartsWith('−'))
            return -Product(heading[1..], row, own);

        var others = NumberColumns.Where(column =>
            column != own && headings[column].Length > 0 && headings[column] != headings[own]
        );
        var starting = others.Where(column => heading.StartsWith(headings[column], StringComparison.Ordinal));
        foreach (var column in starting.OrderByDescending(column => headings[column].Length))
        {
            var factor = Cell(row, column);
            var rest = heading[headings[column].Length..];
            if (rest.StartsWith("^2", StringComparison.Ordinal))
            {
                factor *= factor;
                rest = rest[2..];
            }
            if (rest.Length == 0)
                return factor;
            return rest[0] == '/' ? factor / Product(rest[1..], row, own) : factor * Product(rest, row, own);
        }
        return double.NaN;
    }
}
