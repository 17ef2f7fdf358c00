namespace Lintel.Derivations;

/// <summary>
/// Terms added in order. Where they cancel to round-off the value is exactly 0, as is that of no terms.
/// </summary>
internal sealed class Sum : Term
{
    public Sum(params IEnumerable<Term> terms)
        : this(terms.ToList()) { }

    private Sum(List<Term> terms)
        : base(RoundOff.Sum(terms.Select(term => term.Value)), QuantityOf(terms)) => Terms = terms;

    public IReadOnlyList<Term> Terms { get; }

    /// <summary>The sum of those terms that are not zero, as a hand would write it.</summary>
    public static Sum OfNonZero(params IEnumerable<Term> terms) => new(terms.Where(term => term.Value != 0));

    public override Term Replace(Func<Unknown, Term> replacement) =>
        IsKnown ? this : new Sum(Terms.Select(term => term.Replace(replacement)));

    /// <summary>
    /// What a sum measures: the same as its first term that is not zero, since a bare 0 has no units.
    /// </summary>
    private static Quantity QuantityOf(List<Term> terms)
    {
        var representative = terms.Find(term => term.Value != 0) ?? terms.FirstOrDefault();
        return representative?.Quantity ?? Quantity.Ratio;
    }
}

internal sealed class Negative(Term body) : Term(0 - body.Value, body.Quantity)
{
    public Term Body { get; } = body;

    public override Term Replace(Func<Unknown, Term> replacement) => new Negative(Body.Replace(replacement));
}

/// <summary>A product in which both factors are always written.</summary>
internal sealed class Product(Term left, Term right) : Term(left.Value * right.Value, left.Quantity * right.Quantity)
{
    public Term Left { get; } = left;

    public Term Right { get; } = right;

    /// <summary>Whether a thin space parts the factors where no dot does, as in (M/I) y.</summary>
    public bool IsSpaced { get; private init; }

    public static Term Spaced(Term left, Term right) => new Product(left, right) { IsSpaced = true };

    public override Term Replace(Func<Unknown, Term> replacement) =>
        new Product(Left.Replace(replacement), Right.Replace(replacement)) { IsSpaced = IsSpaced };
}

/// <summary>
/// One term of a linear equation, such as -2.5 θ. The coefficient is written as one number; a coefficient of 1 is
/// not written, and one of 0 leaves the whole term out of its sum.
/// </summary>
internal sealed class Multiple(Term coefficient, Term body)
    : Term(coefficient.Value == 0 ? 0 : coefficient.Value * body.Value, coefficient.Quantity * body.Quantity)
{
    public Term Coefficient { get; } = coefficient;

    public Term Body { get; } = body;

    /// <summary>Whether one over a round length is written as a division: Δ/4, not 0.25 Δ.</summary>
    public bool PrefersDivision { get; init; }

    public override Term Replace(Func<Unknown, Term> replacement) =>
        new Multiple(Coefficient, Body.Replace(replacement)) { PrefersDivision = PrefersDivision };
}

internal sealed class Quotient(Term top, Term bottom) : Term(top.Value / bottom.Value, top.Quantity / bottom.Quantity)
{
    public Term Top { get; } = top;

    public Term Bottom { get; } = bottom;

    public override Term Replace(Func<Unknown, Term> replacement) =>
        new Quotient(Top.Replace(replacement), Bottom.Replace(replacement));
}

internal sealed class Power(Term body, int exponent)
    : Term(Math.Pow(body.Value, exponent), body.Quantity.ToThe(exponent))
{
    public Term Body { get; } = body;

    public int Exponent { get; } = exponent;

    public override Term Replace(Func<Unknown, Term> replacement) => new Power(Body.Replace(replacement), Exponent);
}

internal sealed class SquareRoot(Term body) : Term(Math.Sqrt(body.Value), body.Quantity.SquareRoot())
{
    public Term Body { get; } = body;

    public override Term Replace(Func<Unknown, Term> replacement) => new SquareRoot(Body.Replace(replacement));
}

/// <summary>A term that is kept together in brackets, where the order of operations would not need them.</summary>
internal sealed class Bracketed(Term body) : Term(body.Value, body.Quantity)
{
    public Term Body { get; } = body;

    /// <summary>Whether a formula leaves the brackets out, so that ½M is substituted as ½(30).</summary>
    public bool OnlyInSubstitution { get; private init; }

    /// <summary>A factor whose value is bracketed, and whose symbol is not.</summary>
    public static Term Factor(Term body) => new Bracketed(body) { OnlyInSubstitution = true };

    public override Term Replace(Func<Unknown, Term> replacement) =>
        new Bracketed(Body.Replace(replacement)) { OnlyInSubstitution = OnlyInSubstitution };
}
