namespace Lintel.Derivations;

/// <summary>Two terms that are equal: a condition on some unknowns, or a balance of known values.</summary>
internal sealed record Equation(Term Left, Term Right)
{
    /// <summary>An equation of equilibrium or compatibility: these terms add up to nothing.</summary>
    public static Equation SumIsZero(params IEnumerable<Term> terms) => new(new Sum(terms), 0);

    /// <summary>This equation with the value of each result in place of the unknown that has its symbol.</summary>
    public Equation With(IEnumerable<Named> results) => new(Left.With(results), Right.With(results));

    /// <summary>This linear equation with one term for each unknown on the left, and one number on the right.</summary>
    public Equation Collected(IReadOnlyList<Unknown> unknowns)
    {
        var form = LinearForm.Of(Left - Right, unknowns);
        return new Equation(new Sum(form.Multiples()), (-form.Constant).Evaluated());
    }
}
