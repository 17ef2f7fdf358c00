namespace Lintel.Derivations;

/// <summary>A term that is linear in some unknowns, multiplied out: a coefficient for each, and a constant.</summary>
internal sealed class LinearForm
{
    private readonly IReadOnlyList<Unknown> unknowns;
    private readonly Dictionary<Symbol, List<Term>> coefficientParts;
    private readonly List<Term> constantParts = [];

    /// <summary>Splits a linear term into a coefficient for each unknown and a constant.</summary>
    private LinearForm(Term term, IReadOnlyList<Unknown> unknowns)
    {
        this.unknowns = unknowns;
        coefficientParts = unknowns.ToDictionary(unknown => unknown.Symbol, _ => new List<Term>());
        Add(term, factor: 1);

        // Dimensions come from the whole, because a coefficient that is absent or a bare 1 cannot tell its own.
        Coefficients =
        [
            .. unknowns.Select(unknown => new Evaluated(
                new Sum(coefficientParts[unknown.Symbol]),
                term.Quantity / unknown.Quantity
            )),
        ];
        Constant = new Evaluated(new Sum(constantParts), term.Quantity);
    }

    /// <summary>One for each unknown, in their order.</summary>
    public IReadOnlyList<Term> Coefficients { get; }

    public Term Constant { get; }

    /// <exception cref="ArgumentException">The term is not linear, or holds an unknown that is not listed.</exception>
    public static LinearForm Of(Term term, IReadOnlyList<Unknown> unknowns) => new(term, unknowns);

    /// <summary>Each unknown times its coefficient.</summary>
    public IEnumerable<Term> Multiples() =>
        unknowns.Select((unknown, index) => new Multiple(Coefficients[index], unknown));

    /// <summary>
    /// Multiplies out factor × term, and files each part under the unknown that it multiplies, or with the constant.
    /// </summary>
    /// <param name="factor">A term with no unknown in it.</param>
    private void Add(Term term, Term factor)
    {
        switch (term)
        {
            case { IsKnown: true }:
                constantParts.Add(factor * term);
                break;
            case Unknown unknown when coefficientParts.TryGetValue(unknown.Symbol, out var parts):
                parts.Add(factor);
                break;
            case Named named:
                Add(named.Definition, factor);
                break;
            case Sum sum:
                foreach (var part in sum.Terms)
                    Add(part, factor);
                break;
            case Negative negative:
                Add(negative.Body, -factor);
                break;
            case Bracketed bracketed:
                Add(bracketed.Body, factor);
                break;
            case Multiple multiple:
                Add(multiple.Body, factor * multiple.Coefficient);
                break;
            case Product { Left.IsKnown: true } product:
                Add(product.Right, factor * product.Left);
                break;
            case Product { Right.IsKnown: true } product:
                Add(product.Left, factor * product.Right);
                break;
            case Quotient { Bottom.IsKnown: true } quotient:
                Add(quotient.Top, factor / quotient.Bottom);
                break;
            default:
                throw new ArgumentException("The term is not linear in these unknowns.", nameof(term));
        }
    }
}
