namespace Lintel.Numerics;

/// <summary>Polynomials on -1 ≤ t ≤ 1, held as coefficients from the constant term up.</summary>
internal static class Polynomial
{
    public static double At(double[] terms, double t)
    {
        var value = 0.0;
        for (var power = terms.Length - 1; power >= 0; power--)
            value = value * t + terms[power];
        return value;
    }

    /// <summary>Interpolates at Chebyshev points. They all lie inside, so a jump at either end does no harm.</summary>
    public static double[] Through(Func<double, double> function, int degree)
    {
        var points = new double[degree + 1];
        var terms = new double[degree + 1];
        for (var i = 0; i <= degree; i++)
            terms[i] = function(points[i] = -double.CosPi((i + 0.5) / (degree + 1)));
        for (var order = 1; order <= degree; order++)
        for (var i = degree; i >= order; i--)
            terms[i] = (terms[i] - terms[i - 1]) / (points[i] - points[i - order]);
        for (var order = degree - 1; order >= 0; order--)
        for (var i = order; i < degree; i++)
            terms[i] -= points[order] * terms[i + 1];
        return terms;
    }

    public static double[] Derivative(double[] terms) => [.. terms.Skip(1).Select((term, power) => (power + 1) * term)];

    /// <summary>The points where the sign changes, in order. There is at most one between two such points of the derivative.</summary>
    public static List<double> Roots(double[] terms)
    {
        var roots = new List<double>();
        if (terms.Length < 2)
            return roots;
        List<double> fences = [-1, .. Roots(Derivative(terms)), 1];
        for (var i = 1; i < fences.Count; i++)
        {
            var (low, high) = (fences[i - 1], fences[i]);
            var negative = At(terms, low) < 0;
            if (negative == At(terms, high) < 0)
                continue;
            while (high - low > 4e-16)
                if (At(terms, (low + high) / 2) < 0 == negative)
                    low = (low + high) / 2;
                else
                    high = (low + high) / 2;
            roots.Add((low + high) / 2);
        }
        return roots;
    }
}
