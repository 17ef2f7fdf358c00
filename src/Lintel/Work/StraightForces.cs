namespace Lintel.Work;

/// <summary>
/// The internal forces of a straight stretch under a linear load, as polynomials in x. Each force is its value at the
/// cut less the integral of the load, and each bending moment follows in the same way from a shear.
/// </summary>
/// <remarks>A polynomial is held as its coefficients, from the constant up.</remarks>
internal sealed class StraightForces(StretchFreeBody body)
{
    /// <summary>One internal force as a + bx + cx² + dx³, without the terms that are zero.</summary>
    public Sum Formula(int component)
    {
        var terms = new List<Term>();
        foreach (var (power, ofResultant) in Resultant(component).Index())
        {
            if (body.Coefficient(ofResultant, component, power) is { } coefficient)
                terms.Add(TimesPowerOfX(coefficient, power));
        }
        return new Sum(terms);
    }

    private static Term TimesPowerOfX(Term coefficient, int power) =>
        power switch
        {
            0 => coefficient,
            1 => new Multiple(coefficient, MemberStretch.X),
            _ => new Multiple(coefficient, new Power(MemberStretch.X, power)),
        };

    private static List<Term> Negated(List<Term> polynomial) => polynomial.ConvertAll(coefficient => -coefficient);

    /// <summary>
    /// One component of the force or moment on the face that looks along +x, from dV/dx = -w and dM/dx = ∓V. It is a
    /// polynomial in x, as its coefficients from the constant up.
    /// </summary>
    private List<Term> Resultant(int component)
    {
        var slope = component switch
        {
            Component.Rx => [],
            Component.Ry => Resultant(Component.Z),
            Component.Rz => Negated(Resultant(Component.Y)),
            _ => Negated(Load(axis: component)),
        };
        return Integrated(slope, atCut: body.Datum(body.AtCut[component], Quantity.ForceAlong(component)));
    }

    /// <summary>
    /// The distributed load w₀ + w₁x along one of the member's axes, as [w₀, w₁], from its values at two places in the
    /// stretch.
    /// </summary>
    private List<Term> Load(int axis)
    {
        var (first, second) = body.Stations;
        var atFirst = body.Datum(body.LoadAt(first)[axis], Quantity.LineLoad);
        var atSecond = body.Datum(body.LoadAt(second)[axis], Quantity.LineLoad);
        var slope = (atSecond - atFirst) / new Number(second - first, Quantity.Length);
        return [atFirst - slope * new Number(first, Quantity.Length), slope];
    }

    /// <summary>
    /// The polynomial in x that has a given derivative, and a given value at the cut where the stretch starts. Both
    /// polynomials are coefficients from the constant up.
    /// </summary>
    private List<Term> Integrated(List<Term> slope, Term atCut)
    {
        var cut = new Number(body.From, Quantity.Length);
        var constant = new List<Term> { atCut };
        var higher = new List<Term>();
        for (var power = 1; power <= slope.Count; power++)
        {
            var coefficient = slope[power - 1] / power;
            higher.Add(coefficient);
            constant.Add(-(coefficient * new Power(cut, power)));
        }
        return [new Sum(constant), .. higher];
    }
}
