namespace Lintel.Display.Documents;

internal enum RowStyle
{
    Plain,

    /// <summary>With a rule beneath it.</summary>
    Ruled,

    /// <summary>A sum: bold, with a rule above it.</summary>
    Total,
}

internal sealed record TableRow(IReadOnlyList<Line> Cells, RowStyle Style = RowStyle.Plain);

/// <summary>
/// A table whose first <see cref="LabelColumns"/> columns name the rows and whose others hold numbers.
/// </summary>
internal sealed record Table(IReadOnlyList<Line> Header, IReadOnlyList<TableRow> Rows) : Block
{
    /// <summary>The most rows that a display lists.</summary>
    public const int Longest = 80;

    public Line? Caption { get; init; }

    public int LabelColumns { get; init; } = 1;

    /// <summary>A row above the header, whose cells each span some columns and are ruled apart.</summary>
    public IReadOnlyList<(Line Title, int Span)> Groups { get; init; } = [];

    /// <summary>
    /// A table with a row for each item. Past <see cref="Longest"/> rows it stops and says how many are left out.
    /// </summary>
    public static Table Of<T>(
        Writer writer,
        IReadOnlyList<Line> header,
        IEnumerable<T> items,
        Func<T, IEnumerable<Line>> cells
    )
    {
        var all = items.ToList();
        var shown = all.Count > Longest ? Longest / 4 : all.Count;
        var table = new Table(header, [.. all.Take(shown).Select(item => new TableRow([.. cells(item)]))]);
        return shown == all.Count ? table : table with { Footnote = writer.Say("table.cut", shown, all.Count) };
    }

    public Line? Footnote { get; init; }

    /// <summary>This table with a row of sums at its foot.</summary>
    public Table WithTotal(params IEnumerable<Line> cells)
    {
        var total = new TableRow([.. cells], RowStyle.Total);
        return this with { Rows = [.. Rows, total] };
    }
}
