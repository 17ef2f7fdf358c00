namespace Lintel.Display.Documents;

/// <summary>Writes a column of numbers, with what they all share in its heading: a divisor such as EI, or a small power of a thousand.</summary>
internal sealed class ColumnFormat
{
    private readonly Writer writer;
    private readonly Quantity quantity;
    private readonly int power;
    private readonly bool lettered;

    public ColumnFormat(Writer writer, Quantity quantity, IEnumerable<double> values)
    {
        (this.writer, this.quantity) = (writer, quantity);
        var largest = values.Select(Math.Abs).DefaultIfEmpty().Max();
        power = writer.Options.Exact || largest is 0 or >= 0.01 ? 0 : 3 * (int)Math.Floor(Math.Log10(largest) / 3);
        lettered = !writer.Options.Exact && !writer.Notation.Letters(quantity).Below.IsEmpty;
    }

    public Line Heading(Tex symbol)
    {
        var letters = writer.Notation.Letters(quantity);
        var factor = Tex.Join(
            @"\;",
            [
                power == 0 ? Tex.Empty : $"10^{power}",
                lettered
                    ? $"{(letters.Above.IsEmpty ? Tex.Raw("1") : letters.Above)}/{letters.Below}"
                    : writer.Notation.Unit(quantity),
            ]
        );
        return factor.IsEmpty ? symbol : Line.Concat(symbol, power != 0 || lettered ? " (× " : " (", factor, ")");
    }

    public Line Cell(double value) => writer.Bare(value / Math.Pow(10, power), lettered ? Quantity.Ratio : quantity);
}
