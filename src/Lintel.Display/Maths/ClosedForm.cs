namespace Lintel.Display.Maths;

/// <summary>Recognises a positive number that is, to round-off, a simple fraction, surd or multiple of π.</summary>
internal static class ClosedForm
{
    private const double Tolerance = 4e-12;

    /// <summary>The numerator and denominator as TeX, each empty where it is 1; or null for any other number.</summary>
    public static (string Above, string Below)? Of(double value)
    {
        if (Fraction(value, 1e8) is var (top, bottom))
            return (Factor(top), Factor(bottom));
        foreach (var root in (int[])[2, 3, 5, 6, 10, 13, 17])
            if (Fraction(value / Math.Sqrt(root), 1e6) is var (p, q))
                return q % root == 0 && p == 1
                    ? ("", $@"{Factor(q / root)}\sqrt{{{root}}}")
                    : ($@"{Factor(p)}\sqrt{{{root}}}", Factor(q));
        if (Fraction(value / Math.PI, 1e5) is var (times, over))
            return ($@"{Factor(times)}\pi ", Factor(over));
        if (Fraction(value * Math.PI, 1e5) is var (above, below))
            return (Factor(above), $@"{Factor(below)}\pi ");
        return Binomial(value);
    }

    private static string Factor(long number) => number == 1 ? "" : FormattableString.Invariant($"{number}");

    /// <summary>The first convergent of the continued fraction that matches, if its terms multiply to less than a bound.</summary>
    private static (long Top, long Bottom)? Fraction(double value, double bound)
    {
        double top = 1,
            bottom = 0,
            lastTop = 0,
            lastBottom = 1,
            rest = value;
        while (true)
        {
            var whole = Math.Floor(rest);
            (top, lastTop, bottom, lastBottom) = (whole * top + lastTop, top, whole * bottom + lastBottom, bottom);
            if (!(Math.Max(top, 1) * bottom <= bound))
                return null;
            if (Math.Abs(top / bottom - value) <= Tolerance * value)
                return ((long)top, (long)bottom);
            rest = 1 / (rest - whole);
        }
    }

    /// <summary>(a + b√r)/d with small whole numbers, which is what a truss with diagonals gives.</summary>
    private static (string, string)? Binomial(double value)
    {
        for (var divisor = 1; divisor <= 24 && value < 1000; divisor++)
            foreach (var root in (int[])[2, 3, 5])
                for (var times = -48; times <= 48; times++)
                {
                    var rest = value * divisor - times * Math.Sqrt(root);
                    var whole = (long)Math.Round(rest);
                    if (times == 0 || whole == 0 || Math.Abs(rest - whole) > Tolerance * value * divisor)
                        continue;
                    var surd = $@"{Factor(Math.Abs(times))}\sqrt{{{root}}}";
                    return (
                        FormattableString.Invariant(
                            whole < 0
                                ? (FormattableString)$"({surd} - {-whole})"
                                : $"({whole} {(times < 0 ? '-' : '+')} {surd})"
                        ),
                        Factor(divisor)
                    );
                }
        return null;
    }
}
