namespace Lintel.Derivations;

/// <summary>A number with no symbol: a datum of the model, or what a numerical routine found from the data.</summary>
internal sealed class Number(double value, Quantity quantity) : Term(value, quantity)
{
    public override Term Replace(Func<Unknown, Term> replacement) => this;
}

/// <summary>The number π, which stays a symbol in a substitution.</summary>
internal sealed class Pi() : Term(Math.PI, Quantity.Ratio)
{
    public override Term Replace(Func<Unknown, Term> replacement) => this;
}

/// <summary>A term that prints as its value, and remembers where that came from.</summary>
internal sealed class Evaluated(Term source, Quantity quantity) : Term(source.Value, quantity)
{
    public Term Source { get; } = source;

    public override Term Replace(Func<Unknown, Term> replacement) => this;
}

/// <summary>A datum or result with a symbol. A formula shows the symbol, and a substitution shows the value.</summary>
/// <param name="quantity">What it measures, where the definition's own dimensions do not tell.</param>
internal sealed class Named(Symbol symbol, Term definition, Quantity? quantity = null)
    : Term(definition.Value, quantity ?? definition.Quantity)
{
    /// <summary>A datum, such as L = 6 m.</summary>
    public Named(Symbol symbol, double value, Quantity quantity)
        : this(symbol, new Number(value, quantity)) { }

    public Symbol Symbol { get; } = symbol;

    public Term Definition { get; } = definition;

    public override Term Replace(Func<Unknown, Term> replacement) =>
        IsKnown ? this : new Named(Symbol, Definition.Replace(replacement), Quantity);
}

/// <summary>What an equation is solved for, or a variable such as x. It stays a symbol in a substitution.</summary>
internal sealed class Unknown(Symbol symbol, Quantity quantity) : Term(double.NaN, quantity)
{
    public Symbol Symbol { get; } = symbol;

    public override Term Replace(Func<Unknown, Term> replacement) => replacement(this);
}
