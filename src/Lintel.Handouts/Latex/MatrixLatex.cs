using static Lintel.Handouts.Latex.LatexText;

namespace Lintel.Handouts.Latex;

/// <summary>Writes an equation between matrices as LaTeX.</summary>
internal static class MatrixLatex
{
    /// <summary>
    /// A matrix equation as LaTeX, in boxes that shrink to fit the page. With one matrix it is one box. With more, each
    /// term is a box, so that the line may break between them.
    /// </summary>
    public static string Write(MatrixEquation equation)
    {
        var terms = equation.Terms.Select(term => term.Grid is { } grid ? Write(grid) : Of(term.Formula!));
        var hasOneMatrix = equation.Terms.Count(term => term.Grid is not null) == 1;
        var boxes = hasOneMatrix ? [string.Concat(terms)] : terms;

        // The empty groups keep the space round a sign that starts or ends a box.
        return Centred(string.Join('\n', boxes.Select(box => "\\fit{$\\displaystyle {}" + box + "{}$}")));
    }

    private static string Write(Grid grid)
    {
        var rows = new List<string>();
        for (var row = 0; row < grid.Rows; row++)
        {
            var entries = Enumerable.Range(0, grid.Columns).Select(column => Entry(grid, row, column));
            rows.Add(string.Join(" & ", entries));
        }
        var alignments = new string('r', Math.Max(1, grid.Columns));
        var linesAbove = grid.ColumnLabels is null ? 0 : 1;
        var body = string.Join(" \\\\\n", rows);
        return $"{Of(grid.Scale)}\\lintelmatrix{{{alignments}}}{{{linesAbove}}}{{\n{body}}}{RoomForRowLabels(grid)}";
    }

    /// <summary>
    /// One entry with its shading. Those of the first row and the last column also carry the labels, which hang outside
    /// the brackets.
    /// </summary>
    private static string Entry(Grid grid, int row, int column)
    {
        var value = grid.Entries[row, column];
        var tex = Shading(grid, row, column) + (value.ToString() == "0" ? @"\textcolor{inkGrey}{0}" : Of(value));
        if (row == 0 && grid.ColumnLabels is { } above)
            tex += $@"\columnlabel{{{Of(above[column])}}}";
        if (column == grid.Columns - 1 && grid.RowLabels is { } beside)
            tex += $@"\rowlabel{{{Of(beside[row])}}}";
        return tex;
    }

    /// <summary>
    /// The colour of an entry's cell: orange if it is marked, blue in the top left block of a partition, or else none.
    /// </summary>
    private static string Shading(Grid grid, int row, int column)
    {
        if (grid.Marked?.Invoke(row, column) == true)
            return @"\cellcolor{inkOrange!25}";
        return row < grid.Partition && column < grid.Partition ? @"\cellcolor{inkBlue!14}" : "";
    }

    /// <summary>
    /// A blank as wide as the widest row label, to follow the matrix, since hanging labels take no room of their own.
    /// </summary>
    private static string RoomForRowLabels(Grid grid)
    {
        var widest = grid.RowLabels?.MaxBy(label => MathRuns.Plain(label).Length);
        return widest is null ? "" : $@"\hphantom{{\;\scriptstyle {Of(widest)}}}";
    }
}
