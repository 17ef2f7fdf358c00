namespace Lintel.Tests.Derivations;

/// <summary>
/// Redoes the arithmetic of a display from what is printed. It first notes the value of every symbol, so that an
/// equation can be tried with the solution that comes after it. Then it checks each chain, table and matrix equation.
/// </summary>
/// <param name="given">Symbols whose values are known beforehand, such as the letters that stand for 1.</param>
internal sealed class Student(Dictionary<string, double> given)
{
    /// <summary>Displays are read at twelve figures, and a system of equations may lose a few.</summary>
    public const double UsualCloseness = 1e-8;

    /// <summary>
    /// The symbols that have been met. One that has had two values is NaN, since it cannot be trusted.
    /// </summary>
    private readonly Dictionary<string, double> noted = [];

    public double Closeness { get; init; } = UsualCloseness;

    /// <summary>How many equalities have been confirmed.</summary>
    public int Confirmed { get; private set; }

    /// <summary>The equalities that did not hold.</summary>
    public List<string> Faults { get; } = [];

    /// <summary>The letters that a model's numbers are multiples of, such as EI and L, each standing for 1.</summary>
    public static Dictionary<string, double> LettersOf(Notation notation)
    {
        var (_, symbols, stiffness) = notation;
        var letters = $"{stiffness}{symbols.Force}{symbols.LineLoad}{symbols.Length}";
        return letters.ToDictionary(letter => $"{letter}", _ => 1.0);
    }

    public void Read(IEnumerable<Block> document)
    {
        var blocks = Unnested(document).ToList();
        var statements = blocks.SelectMany(Formulas).SelectMany(Statement.In).ToList();
        foreach (var statement in statements)
            Note(statement);
        foreach (var table in blocks.OfType<Table>())
            new TableReader(table, this).NoteTotals();

        foreach (var statement in statements)
            Check(statement);
        foreach (var table in blocks.OfType<Table>())
            new TableReader(table, this).Check();
        var matrices = new MatrixReader(this);
        foreach (var block in blocks)
        {
            // Each member has a title, and its own k and R.
            if (block is Titled)
                matrices = new MatrixReader(this);
            else if (block is MatrixEquation equation)
                matrices.Check(equation);
        }
    }

    /// <summary>A calculator that knows every symbol that has one value.</summary>
    public Calculator WithSymbols() =>
        new(name => given.GetValueOrDefault(name, noted.GetValueOrDefault(name, double.NaN)));

    /// <summary>A calculator that knows only the letters which stand for 1, such as EI.</summary>
    public Calculator WithNumbers() =>
        new(name => name.Length == 1 ? given.GetValueOrDefault(name, double.NaN) : double.NaN);

    public void Note(string symbol, double value)
    {
        if (!double.IsFinite(value) || noted.TryAdd(symbol, value))
            return;
        if (!(Math.Abs(noted[symbol] - value) <= Closeness * Math.Abs(value)))
            noted[symbol] = double.NaN;
    }

    /// <summary>Counts an equality, or records it as a fault. One that cannot be read is neither.</summary>
    public void Compare(double found, double printed, double scale, object where)
    {
        if (!double.IsFinite(found) || !double.IsFinite(printed))
            return;
        if (Math.Abs(found - printed) <= Closeness * scale)
            Confirmed++;
        else
            Faults.Add($"{found} is not {printed} in: {where}");
    }

    private static IEnumerable<Block> Unnested(IEnumerable<Block> blocks) =>
        blocks.SelectMany(block =>
            block switch
            {
                Titled section => Unnested(section.Blocks).Prepend(section),
                SideBySide row => Unnested(row.Blocks),
                BrowserBlock live => Unnested(live.Still),
                _ => [block],
            }
        );

    private static IEnumerable<Tex> Formulas(Block block)
    {
        IEnumerable<Line> lines = block switch
        {
            Equations equations => equations.Rows.Select(row => (Line)row.Formula),
            Paragraph paragraph => [paragraph.Text],
            Notice notice => [notice.Text],
            Bullets bullets => bullets.Items,
            Table table => table.Rows.SelectMany(row => row.Cells),
            _ => [],
        };
        return lines.SelectMany(line => line.Phrases).Select(phrase => phrase.Math).OfType<Tex>();
    }

    private void Note(Statement statement)
    {
        var value = WithNumbers().Value(statement.Sides[^1]);
        foreach (var symbol in statement.Sides.Select(Statement.SymbolOf).TakeWhile(symbol => symbol is not null))
            Note(symbol, value);
    }

    private void Check(Statement statement)
    {
        // In a model that is stated in L, a formula's L is the member's length and its substitution's is the model's.
        if (given.ContainsKey("L"))
            statement = new Statement([.. statement.Sides.TakeLast(2)]);

        // Where a line has its own substitution, the letters of its formula are that line's and no other's.
        var calculator = WithNumbers();
        var values = statement.Sides.Select(calculator.Value).Where(double.IsFinite).ToList();
        if (values.Count < 2 || given.Keys.Any(name => name.Length > 1))
        {
            calculator = WithSymbols();
            var defined = statement.Sides.SkipLast(1).TakeWhile(IsNotedHere).Count();
            values = [.. statement.Sides.Skip(defined).Select(calculator.Value).Where(double.IsFinite)];
        }
        foreach (var value in values.Skip(1))
            Compare(values[0], value, calculator.Largest, statement);
    }

    /// <summary>
    /// A symbol that only gets its value from the display would agree with itself, and prove nothing.
    /// </summary>
    private bool IsNotedHere(List<MathNode> side) =>
        Statement.SymbolOf(side) is { } symbol && !given.ContainsKey(symbol);
}
