namespace Lintel.Derivations;

/// <summary>A definite integral of a smooth integrand. Its value is that of the integrand as written.</summary>
/// <param name="pieces">
/// How many equal parts the range is summed in. One is exact for a polynomial up to degree 15; sines and cosines
/// need one for each eighth of their period.
/// </param>
internal sealed class Integral(Unknown variable, Term from, Term to, Term integrand, int pieces = 1)
    : Term(Integrate(variable, from.Value, to.Value, integrand, pieces), integrand.Quantity * variable.Quantity)
{
    public Unknown Variable { get; } = variable;

    public Term From { get; } = from;

    public Term To { get; } = to;

    public Term Integrand { get; } = integrand;

    public int Pieces { get; } = pieces;

    /// <summary>
    /// This integral with its unknowns replaced, all but the variable of integration inside the integrand.
    /// </summary>
    public override Term Replace(Func<Unknown, Term> replacement)
    {
        var inner = Integrand.Replace(unknown => unknown.Symbol == Variable.Symbol ? unknown : replacement(unknown));
        return new Integral(Variable, From.Replace(replacement), To.Replace(replacement), inner, Pieces);
    }

    /// <summary>The integral by the eight-point Gauss rule on each of some equal pieces.</summary>
    private static double Integrate(Unknown variable, double from, double to, Term integrand, int pieces)
    {
        var width = (to - from) / pieces;
        var parts = new List<double>();
        for (var piece = 0; piece < pieces; piece++)
        {
            var start = from + piece * width;
            for (var point = 0; point < Gauss.Eight.Order; point++)
            {
                var (place, weight) = Gauss.Eight.Point(point, start, start + width);
                parts.Add(weight * integrand.ValueAt(variable, place));
            }
        }
        return RoundOff.Sum(parts);
    }
}
