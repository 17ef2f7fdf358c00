namespace Lintel.Display.Documents;

/// <summary>A matrix or column as it is printed. An entry of "0" is muted.</summary>
internal sealed record Grid(Tex[,] Entries)
{
    /// <summary>A matrix with an entry of this size has a power of ten taken out.</summary>
    private const double LargestUnscaled = 1e4;

    public IReadOnlyList<Tex>? RowLabels { get; init; }

    public IReadOnlyList<Tex>? ColumnLabels { get; init; }

    /// <summary>A factor printed before the bracket.</summary>
    public Tex Scale { get; init; } = Tex.Empty;

    /// <summary>
    /// How many leading rows and columns form the first partition, which is shaded. 0 is no partition.
    /// </summary>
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
    /// A matrix of numbers. Letters that all its entries share (EI, or P/EA) and a power of a thousand go before the
    /// bracket.
    /// </summary>
    public static Grid Of(
        Writer writer,
        int rows,
        int columns,
        Func<int, int, double> value,
        Func<int, int, Quantity> quantity
    )
    {
        var places = Enumerable
            .Range(0, rows * columns)
            .Select(index => (Row: index / columns, Column: index % columns));
        var filled = places.Where(place => value(place.Row, place.Column) != 0).ToList();

        var largest = filled.Select(place => Math.Abs(value(place.Row, place.Column))).DefaultIfEmpty(1).Max();
        var isOrdinary = largest is >= Decimals.SmallestUnscaled and < LargestUnscaled;
        var keepsItsSize = writer.Options.Exact || isOrdinary;
        var power = keepsItsSize ? 0 : Decimals.EngineeringPower(largest);

        // A 1 written in a quantity's letters gives those letters alone, or "1" if it has none.
        var quantities = filled.Select(place => quantity(place.Row, place.Column)).Distinct();
        var letters = quantities.Select(measure => writer.Bare(1, measure).ToString()).Distinct().ToList();
        var areShared = letters.Count == 1;
        var sharedLetters = areShared && letters[0] != "1" ? Tex.Raw(letters[0]) : Tex.Empty;

        // Shared letters stand before the bracket, so each entry is then written as a ratio, which has none.
        Tex Entry(int row, int column) =>
            writer.Bare(value(row, column) / Math.Pow(10, power), areShared ? Quantity.Ratio : quantity(row, column));
        return Of(rows, columns, Entry) with { Scale = Tex.Join(@"\,", [Decimals.PowerOfTen(power), sharedLetters]) };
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
}

/// <summary>A term of a matrix equation: a formula or a matrix.</summary>
internal sealed record MatrixTerm(Tex? Formula, Grid? Grid)
{
    public static implicit operator MatrixTerm(Tex formula) => new(formula, null);

    public static implicit operator MatrixTerm(Grid grid) => new(null, grid);
}

/// <summary>Formulas and matrices on one line, such as K = [...].</summary>
internal sealed record MatrixEquation(params IReadOnlyList<MatrixTerm> Terms) : Block;
