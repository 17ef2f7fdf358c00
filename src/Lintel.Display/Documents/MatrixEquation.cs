namespace Lintel.Display.Documents;

/// <summary>A matrix or column as it is printed. An entry of "0" is muted.</summary>
internal sealed record Grid(Tex[,] Entries)
{
    public IReadOnlyList<Tex>? RowLabels { get; init; }

    public IReadOnlyList<Tex>? ColumnLabels { get; init; }

    /// <summary>A factor printed before the bracket.</summary>
    public Tex Scale { get; init; } = Tex.Empty;

    /// <summary>How many leading rows and columns form the first partition, which is shaded. 0 is no partition.</summary>
    public int Partition { get; init; }

    /// <summary>Entries to highlight.</summary>
    public Func<int, int, bool>? Marked { get; init; }

    public int Rows => Entries.GetLength(0);

    public int Columns => Entries.GetLength(1);

    public static Grid Of(int rows, int columns, Func<int, int, Tex> entry)
    {
        var entries = new Tex[rows, columns];
        for (var row = 0; row < rows; row++)
        for (var column = 0; column < columns; column++)
            entries[row, column] = entry(row, column);
        return new Grid(entries);
    }

    public static Grid Column(IReadOnlyList<Tex> entries) => Of(entries.Count, 1, (row, _) => entries[row]);

    /// <summary>
    /// A matrix of numbers. Letters that all its entries share (EI, or P/EA) and a power of a thousand go before the bracket.
    /// </summary>
    public static Grid Of(
        Writer writer,
        int rows,
        int columns,
        Func<int, int, double> value,
        Func<int, int, Quantity> quantity
    )
    {
        var cells = (
            from row in Enumerable.Range(0, rows)
            from column in Enumerable.Range(0, columns)
            where value(row, column) != 0
            select (Size: Math.Abs(value(row, column)), Quantity: quantity(row, column))
        ).ToList();
        var letters = cells.Select(cell => writer.Bare(1, cell.Quantity).ToString()).Distinct().ToList();
        var largest = cells.Select(cell => cell.Size).DefaultIfEmpty(1).Max();
        var power =
            writer.Options.Exact || largest is >= 0.01 and < 1e4 ? 0 : 3 * (int)Math.Floor(Math.Log10(largest) / 3);
        var shared = letters.Count == 1;
        Tex Entry(int row, int column) =>
            writer.Bare(value(row, column) / Math.Pow(10, power), shared ? Quantity.Ratio : quantity(row, column));
        return Of(rows, columns, Entry) with
        {
            Scale = Tex.Join(
                @"\,",
                [power == 0 ? Tex.Empty : $"10^{power}", shared && letters[0] != "1" ? Tex.Raw(letters[0]) : Tex.Empty]
            ),
        };
    }

    /// <summary>A matrix of the values of some terms.</summary>
    public static Grid Of(Writer writer, int rows, int columns, Func<int, int, Term> entry) =>
        Of(
            writer,
            rows,
            columns,
            (row, column) => entry(row, column).Value,
            (row, column) => entry(row, column).Quantity
        );

    public static Grid Column(Writer writer, IReadOnlyList<double> values, Func<int, Quantity> quantity) =>
        Of(writer, values.Count, 1, (row, _) => values[row], (row, _) => quantity(row));
}

/// <summary>A term of a matrix equation: a formula or a matrix.</summary>
internal sealed record MatrixTerm(Tex? Formula, Grid? Grid)
{
    public static implicit operator MatrixTerm(Tex formula) => new(formula, null);

    public static implicit operator MatrixTerm(Grid grid) => new(null, grid);
}

/// <summary>Formulas and matrices on one line, such as K = [...].</summary>
internal sealed record MatrixEquation(params IReadOnlyList<MatrixTerm> Terms) : Block;
