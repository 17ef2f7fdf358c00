namespace Lintel.Derivations;

/// <summary>
/// An expression whose leaves are data. One tree gives a formula (wL²/12), its substitution ((10)(6)²/12) and its
/// value (30), so what is printed cannot differ from what was computed. Terms are built with + - * and /.
/// </summary>
internal abstract class Term(double value, Quantity quantity)
{
    /// <summary>The value, or NaN while the term holds an <see cref="Unknown"/>.</summary>
    public double Value { get; } = value;

    /// <summary>What the value measures.</summary>
    public Quantity Quantity { get; } = quantity;

    public bool IsKnown => !double.IsNaN(Value);

    /// <summary>A pure number of a formula, such as the 12 of wL²/12.</summary>
    public static implicit operator Term(int number) => new Number(number, Quantity.Ratio);

    public static Term operator +(Term left, Term right) => new Sum(left, right);

    public static Term operator -(Term left, Term right) => new Sum(left, new Negative(right));

    public static Term operator -(Term term) => new Negative(term);

    public static Term operator *(Term left, Term right) => new Product(left, right);

    public static Term operator /(Term top, Term bottom) => new Quotient(top, bottom);

    public Term Squared() => new Power(this, 2);

    public Term Cubed() => new Power(this, 3);

    public Term SquareRoot() => new SquareRoot(this);

    /// <summary>Gives this term a symbol, which later formulas use in its place.</summary>
    public Named Called(Symbol symbol) => new(symbol, this);

    /// <summary>This term as one number, for a line that uses its value without repeating its arithmetic.</summary>
    public Term Evaluated() => this is Number or Derivations.Evaluated ? this : new Evaluated(this, Quantity);

    /// <summary>This term with some unknowns replaced, as when a solution is put back into an equation.</summary>
    /// <param name="replacement">What stands for an unknown, which may be that unknown itself.</param>
    public abstract Term Replace(Func<Unknown, Term> replacement);

    /// <summary>This term with the value of each result in place of the unknown that has its symbol.</summary>
    public Term With(IEnumerable<Named> results) =>
        Replace(unknown => results.FirstOrDefault(result => result.Symbol == unknown.Symbol) ?? (Term)unknown);

    /// <summary>The value of a function of one variable.</summary>
    public double ValueAt(Unknown variable, double place)
    {
        var number = new Number(place, variable.Quantity);
        return Replace(unknown => unknown.Symbol == variable.Symbol ? number : unknown).Value;
    }
}
