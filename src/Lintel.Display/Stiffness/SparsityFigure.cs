namespace Lintel.Display.Stiffness;

/// <summary>Draws where a large K is not zero, with its free part shaded.</summary>
internal static class SparsityFigure
{
    private const double Side = 300;

    /// <summary>The most cells along a side. A larger matrix has several entries to a cell.</summary>
    private const int MostCells = 100;

    /// <summary>The share of a cell that is left blank on each side of its mark.</summary>
    private const double Margin = 0.1;

    /// <summary>K as a square, with a mark wherever it has an entry, and with its free part shaded.</summary>
    public static Figure Draw(StiffnessWorking working, Writer writer)
    {
        var size = working.Numbering.Count;
        var entries = working.Matrices.Stiffness.Keys;
        var canvas = new Canvas();
        canvas.Polygon(new Pen(Ink.Black), null, Square(0, 0, Side));
        var freePart = Square(0, 0, Side * working.Numbering.FreeCount / size);
        canvas.Polygon(new Pen(Ink.Grey, 0.8, Dash.Dashed), new Fill(Ink.Blue, 0.1), freePart);

        // The marks are the parts of one shape, which keeps the picture small.
        var marks = Marks(entries, size);
        if (marks.Count > 0)
            canvas.Add(
                new Shape(marks[0], null, new Fill(Ink.Blue), Closed: true) { Holes = marks[1..] },
                background: true
            );
        var caption = writer.Say("stiff.sparsity", size, entries.Count);
        return new Figure(canvas.Finish(), caption, caption);
    }

    /// <summary>
    /// A small square for each cell of the picture that holds an entry of K. In a large K, entries share cells.
    /// </summary>
    /// <param name="size">The number of rows of K.</param>
    private static List<Vec[]> Marks(IEnumerable<(int Row, int Column)> entries, int size)
    {
        var cells = Math.Min(size, MostCells);
        var width = Side / cells;
        long CellOf(int number) => (long)number * cells / size;
        var filled = entries.Select(entry => (Row: CellOf(entry.Row), Column: CellOf(entry.Column))).Distinct();
        var markWidth = (1 - 2 * Margin) * width;
        return
        [
            .. filled.Select(cell => Square((cell.Column + Margin) * width, (cell.Row + Margin) * width, markWidth)),
        ];
    }

    private static Vec[] Square(double left, double down, double side) =>
        [new(left, -down), new(left + side, -down), new(left + side, -down - side), new(left, -down - side)];
}
