namespace Lintel.Display.Maths;

/// <summary>Recognises a positive number that is, to round-off, a simple fraction, surd or multiple of π.</summary>
internal static class ClosedForm
{
    /// <summary>How near a form must come. Much more, and any number would match one of those that are tried.</summary>
    private const double Nearness = 4e-12;

    // The most that a fraction's numerator times its denominator may be, alone or beside a root or π.
    private const double LargestFraction = 1e8;
    private const double LargestBesideRoot = 1e6;
    private const double LargestBesidePi = 1e5;

    // The range that (a + b√r)/d is searched over.
    private const double LargestBinomial = 1000;
    private const int LargestDivisor = 24;
    private const int LargestMultiple = 48;

    private static readonly int[] Roots = [2, 3, 5, 6, 10, 13, 17];
    private static readonly int[] BinomialRoots = [2, 3, 5];

    /// <summary>The numerator and denominator as TeX, each empty where it is 1; or null for any other number.</summary>
    public static (string Above, string Below)? Of(double value) =>
        Rational(value) ?? Surd(value) ?? WithPi(value) ?? Binomial(value);

    private static string UnlessOne(long number) => number == 1 ? "" : FormattableString.Invariant($"{number}");

    private static string TimesRoot(long number, int root) => $@"{UnlessOne(number)}\sqrt{{{root}}}";

    /// <summary>
    /// A value as a simple fraction: its numerator and denominator, each empty if it is 1; or null if it is none.
    /// </summary>
    private static (string, string)? Rational(double value) =>
        FractionOf(value, LargestFraction) is { } fraction
            ? (UnlessOne(fraction.Top), UnlessOne(fraction.Bottom))
            : null;

    /// <summary>
    /// A value as a fraction times a square root, such as 3√2/4: the TeX of its numerator and denominator, each empty
    /// if it is 1. It is null if the value has no such form.
    /// </summary>
    private static (string, string)? Surd(double value)
    {
        foreach (var root in Roots)
        {
            if (FractionOf(value / Math.Sqrt(root), LargestBesideRoot) is not { } fraction)
                continue;

            // Books write √2/2 as 1/√2.
            if (fraction.Top == 1 && fraction.Bottom % root == 0)
                return ("", TimesRoot(fraction.Bottom / root, root));
            return (TimesRoot(fraction.Top, root), UnlessOne(fraction.Bottom));
        }
        return null;
    }

    /// <summary>A value as a fraction times or over π, such as 3π/4 or 2/π; or null.</summary>
    private static (string, string)? WithPi(double value)
    {
        if (FractionOf(value / Math.PI, LargestBesidePi) is { } times)
            return ($@"{UnlessOne(times.Top)}\pi ", UnlessOne(times.Bottom));
        if (FractionOf(value * Math.PI, LargestBesidePi) is { } over)
            return (UnlessOne(over.Top), $@"{UnlessOne(over.Bottom)}\pi ");
        return null;
    }

    /// <summary>
    /// A value as a fraction in lowest terms, found by its continued fraction; or null if none is simple enough.
    /// </summary>
    /// <param name="bound">The most that the numerator times the denominator may be.</param>
    private static (long Top, long Bottom)? FractionOf(double value, double bound)
    {
        // Each fraction is the next whole part times the current one, plus the previous. 0/1 and 1/0 start the rule.
        (double Top, double Bottom) previous = (0, 1);
        (double Top, double Bottom) current = (1, 0);
        var rest = value;
        while (true)
        {
            var whole = Math.Floor(rest);
            var next = (whole * current.Top + previous.Top, whole * current.Bottom + previous.Bottom);
            previous = current;
            current = next;

            // A numerator of 0 counts as 1, so that the denominator is still bounded.
            var isSimple = Math.Max(current.Top, 1) * current.Bottom <= bound;
            if (!isSimple)
                return null;
            if (Math.Abs(current.Top / current.Bottom - value) <= Nearness * value)
                return ((long)current.Top, (long)current.Bottom);
            rest = 1 / (rest - whole);
        }
    }

    /// <summary>
    /// A value as (a + b√r)/d with small whole numbers, which is what a truss with diagonals gives: the TeX of its
    /// numerator and denominator, or null.
    /// </summary>
    private static (string, string)? Binomial(double value)
    {
        if (value >= LargestBinomial)
            return null;
        for (var divisor = 1; divisor <= LargestDivisor; divisor++)
        {
            foreach (var root in BinomialRoots)
            {
                if (WholePlusSurd(value * divisor, root) is { } sum)
                    return (sum, UnlessOne(divisor));
            }
        }
        return null;
    }

    /// <summary>A value as the TeX of (a + b√r) with whole a and b, and its positive term first; or null.</summary>
    private static string? WholePlusSurd(double value, int root)
    {
        for (var multiple = -LargestMultiple; multiple <= LargestMultiple; multiple++)
        {
            var rest = value - multiple * Math.Sqrt(root);
            var whole = (long)Math.Round(rest);
            var lacksATerm = multiple == 0 || whole == 0;
            var isRestNotWhole = Math.Abs(rest - whole) > Nearness * value;
            if (lacksATerm || isRestNotWhole)
                continue;
            var surd = TimesRoot(Math.Abs(multiple), root);
            if (whole < 0)
                return FormattableString.Invariant($"({surd} - {-whole})");
            return FormattableString.Invariant($"({whole} {(multiple < 0 ? '-' : '+')} {surd})");
        }
        return null;
    }
}
