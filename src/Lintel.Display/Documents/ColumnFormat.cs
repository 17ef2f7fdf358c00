namespace Lintel.Display.Documents;

/// <summary>
/// Writes a column of numbers, with what they all share in its heading: a divisor such as EI, or a small power of a
/// thousand.
/// </summary>
internal sealed class ColumnFormat
{
    private readonly Writer writer;
    private readonly Quantity quantity;
    private readonly int power;
    private readonly bool hasLettersInHeading;

    /// <summary>
    /// Decides what moves from the cells to the heading: a power of ten if all the values are tiny, and their letters
    /// if those have a divisor, such as EI. Exact values keep both.
    /// </summary>
    public ColumnFormat(Writer writer, Quantity quantity, IEnumerable<double> values)
    {
        this.writer = writer;
        this.quantity = quantity;
        if (writer.Options.Exact)
            return;
        var largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        power = largest is > 0 and < Decimals.SmallestUnscaled ? Decimals.EngineeringPower(largest) : 0;
        hasLettersInHeading = !writer.Notation.Letters(quantity).Below.IsEmpty;
    }

    /// <summary>The column's symbol with its unit or shared factor, such as "M (kN·m)" or "θ (× 1/EI)".</summary>
    public Line Heading(Tex symbol)
    {
        var measure = hasLettersInHeading ? LettersAsRatio() : writer.Notation.Unit(quantity);
        var factor = Tex.Join(@"\;", [Decimals.PowerOfTen(power), measure]);
        if (factor.IsEmpty)
            return symbol;
        var isMultiplier = power != 0 || hasLettersInHeading;
        return Line.Concat(symbol, isMultiplier ? " (× " : " (", factor, ")");
    }

    /// <summary>A value without the factor that the heading shows.</summary>
    public Line Cell(double value) =>
        writer.Bare(value / Math.Pow(10, power), hasLettersInHeading ? Quantity.Ratio : quantity);

    /// <summary>The letters that the column's values are multiples of, on one line: PL/EI.</summary>
    private Tex LettersAsRatio()
    {
        var (above, below) = writer.Notation.Letters(quantity);
        return $"{above.OrOne()}/{below}";
    }
}
