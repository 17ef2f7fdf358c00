namespace Lintel.Numerics;

/// <summary>Polynomials on -1 ≤ t ≤ 1, held as coefficients from the constant term up.</summary>
internal static class Polynomial
{
    /// <summary>The polynomial's value at t, by Horner's rule. Its coefficients run from the constant up.</summary>
    public static double At(double[] terms, double t)
    {
        var value = 0.0;
        for (var power = terms.Length - 1; power >= 0; power--)
            value = value * t + terms[power];
        return value;
    }

    /// <summary>
    /// The polynomial of a degree that interpolates a function at the Chebyshev points. Those all lie inside the
    /// interval, so a jump at either end does no harm.
    /// </summary>
    public static double[] Through(Func<double, double> function, int degree)
    {
        var points = new double[degree + 1];
        var terms = new double[degree + 1];
        for (var i = 0; i <= degree; i++)
        {
            points[i] = -double.CosPi((i + 0.5) / (degree + 1));
            terms[i] = function(points[i]);
        }

        // Newton's divided differences.
        for (var order = 1; order <= degree; order++)
        {
            for (var i = degree; i >= order; i--)
                terms[i] = (terms[i] - terms[i - 1]) / (points[i] - points[i - order]);
        }

        // Newton's nested form, multiplied out into powers of t.
        for (var order = degree - 1; order >= 0; order--)
        {
            for (var i = order; i < degree; i++)
                terms[i] -= points[order] * terms[i + 1];
        }
        return terms;
    }

    /// <summary>The same polynomial in s = (t + 1)/2, which runs from 0 to 1.</summary>
    public static double[] FromZeroToOne(double[] terms)
    {
        // Horner's rule, with t = 2s - 1: multiply what is there by that, and add the next coefficient.
        var shifted = new double[terms.Length];
        for (var power = terms.Length - 1; power >= 0; power--)
        {
            for (var i = shifted.Length - 1; i > 0; i--)
                shifted[i] = 2 * shifted[i - 1] - shifted[i];
            shifted[0] = terms[power] - shifted[0];
        }
        return shifted;
    }

    public static double[] Derivative(double[] terms) => [.. terms.Skip(1).Select((term, power) => (power + 1) * term)];

    /// <summary>The points between -1 and 1 where the sign changes, in order.</summary>
    public static List<double> Roots(double[] terms)
    {
        var roots = new List<double>();
        if (terms.Length < 2)
            return roots;

        // Between two turning points the polynomial only rises or only falls, so it has one root there at most.
        List<double> turns = [-1, .. Roots(Derivative(terms)), 1];
        for (var i = 1; i < turns.Count; i++)
        {
            if (IsNegative(terms, turns[i - 1]) != IsNegative(terms, turns[i]))
                roots.Add(Bisect(terms, turns[i - 1], turns[i]));
        }
        return roots;
    }

    private static bool IsNegative(double[] terms, double t) => At(terms, t) < 0;

    /// <summary>The root between two points at which the polynomial has opposite signs, by halving.</summary>
    private static double Bisect(double[] terms, double low, double high)
    {
        var startsNegative = IsNegative(terms, low);
        while (high - low > Tolerance.LastDigit)
        {
            var middle = (low + high) / 2;
            if (IsNegative(terms, middle) == startsNegative)
                low = middle;
            else
                high = middle;
        }
        return (low + high) / 2;
    }
}
