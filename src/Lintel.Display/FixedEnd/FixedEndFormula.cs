using System.Text.RegularExpressions;

namespace Lintel.Display.FixedEnd;

/// <summary>
/// The standard fixed-end moments of one kind of load on a plain beam, counter-clockwise, for a load that acts towards
/// local -y, a counter-clockwise couple, or a beam that is hotter on its +y side.
/// </summary>
/// <param name="Name">The last part of the key of its description.</param>
/// <param name="Start">TeX, with each letter that takes a value in square brackets.</param>
internal sealed partial record FixedEndFormula(string Name, string Start, string End)
{
    public static FixedEndFormula Uniform { get; } = new("uniform", @"\frac{[w][L]^2}{12}", @"-\frac{[w][L]^2}{12}");

    public static FixedEndFormula Rising { get; } = new("triangle", @"\frac{[w][L]^2}{30}", @"-\frac{[w][L]^2}{20}");

    public static FixedEndFormula Falling { get; } = new("triangle", @"\frac{[w][L]^2}{20}", @"-\frac{[w][L]^2}{30}");

    public static FixedEndFormula Trapezoid { get; } =
        new(
            "trapezoid",
            @"\frac{\left(3[w_1] + 2[w_2]\right)[L]^2}{60}",
            @"-\frac{\left(2[w_1] + 3[w_2]\right)[L]^2}{60}"
        );

    public static FixedEndFormula Patch { get; } =
        new(
            "patch",
            @"\frac{[w][c]\left(12[a][b]^2 + [c]^2\left([a] - 2[b]\right)\right)}{12[L]^2}",
            @"-\frac{[w][c]\left(12[a]^2[b] + [c]^2\left([b] - 2[a]\right)\right)}{12[L]^2}"
        );

    public static FixedEndFormula Varying { get; } =
        new(
            "varying",
            @"\int_{[x_1]}^{[x_2]}\frac{\left([w_1] + [w']\left(x - [x_1]\right)\right)x\left([L] - x\right)^2}{[L]^2}\,\mathrm dx",
            @"-\int_{[x_1]}^{[x_2]}\frac{\left([w_1] + [w']\left(x - [x_1]\right)\right)x^2\left([L] - x\right)}{[L]^2}\,\mathrm dx"
        );

    public static FixedEndFormula Central { get; } = new("central", @"\frac{[P][L]}{8}", @"-\frac{[P][L]}{8}");

    public static FixedEndFormula Point { get; } =
        new("point", @"\frac{[P][a][b]^2}{[L]^2}", @"-\frac{[P][a]^2[b]}{[L]^2}");

    public static FixedEndFormula Couple { get; } =
        new(
            "couple",
            @"\frac{[M_0][b]\left(2[a] - [b]\right)}{[L]^2}",
            @"\frac{[M_0][a]\left(2[b] - [a]\right)}{[L]^2}"
        );

    public static FixedEndFormula Gradient { get; } = new("gradient", @"-[EI][\alpha][T']", @"[EI][\alpha][T']");

    /// <summary>1, or -1 for a load that acts the other way.</summary>
    public int Sense { get; init; } = 1;

    public Dictionary<string, (double Value, Quantity Quantity)> Values { get; init; } = [];

    /// <summary>The formula for a load, which must be a force or a couple and not both.</summary>
    public static FixedEndFormula? For(Load load, Element element)
    {
        var (length, material) = (element.Length, element.Elasticity.Material);
        var formula = load switch
        {
            PointLoad { Force.Angular.Z: not 0 and var couple } point => Couple
                .Sized("M_0", couple, Quantity.Moment)
                .At(point.At, length),
            PointLoad point => (Math.Abs(2 * point.At - length) < 1e-12 * length ? Central : Point)
                .Sized("P", -(point.Local ? point.Force : element.Axes.ToLocal(point.Force)).Linear.Y, Quantity.Force)
                .At(point.At, length),
            DistributedLoad spread => Spread(spread, element),
            SelfWeight weight => Uniform.Sized(
                "w",
                weight.Factor * material?.Weight * element.Elasticity.Section?.A * element.Axes.Y.Y ?? 0,
                Quantity.LineLoad
            ) with
            {
                Name = "weight",
            },
            Temperature heat => Gradient
                .Sized("T'", heat.Gradient, Quantity.Ratio / Quantity.Length)
                .With(@"\alpha", material?.Alpha ?? 0, Quantity.Ratio)
                .With("EI", material?.E * element.Elasticity.Section?.Iz ?? 0, Quantity.BendingRigidity),
            _ => null,
        };
        return formula?.With("L", length, Quantity.Length);
    }

    /// <summary>One end's formula in letters, with the sign that the reader's convention gives it.</summary>
    public Tex Letters(bool start, Writer writer) => Write(start, writer, letter => $"{{{letter}}}");

    /// <summary>The same with the values put in.</summary>
    public Tex Numbers(bool start, Writer writer) =>
        Write(start, writer, letter =>
            Algebra.Bracket(writer.Bare(Values[letter].Value, Values[letter].Quantity)).ToString()
        );

    [GeneratedRegex(@"\[([^\]]+)\]")]
    private static partial Regex Placeholder();

    private static FixedEndFormula Spread(DistributedLoad load, Element element)
    {
        var way = load.IsLocal ? Vec.Axis(load.Axis) : element.Axes.ToLocal(Vec.Axis(load.Axis));
        var across = -way.Y * (load.IsProjected ? Vec.UnitX.Cross(way).Length : 1);
        var (first, last, length) = (across * load.Start, across * load.End, element.Length);
        var (from, to) = load.Over ?? (0, length);
        var (whole, peak) = (to - from >= (1 - 1e-12) * length, Math.Abs(first) > Math.Abs(last) ? first : last);
        if (!whole && first == last)
            return Patch
                .Sized("w", peak, Quantity.LineLoad)
                .At((from + to) / 2, length)
                .With("c", to - from, Quantity.Length);
        if (whole && (first == last || first * last == 0))
            return (
                first == last ? Uniform
                : first == 0 ? Rising
                : Falling
            ).Sized("w", peak, Quantity.LineLoad);
        var sense = peak < 0 ? -1 : 1;
        return ((whole ? Trapezoid : Varying) with { Sense = sense })
            .With("w_1", sense * first, Quantity.LineLoad)
            .With("w_2", sense * last, Quantity.LineLoad)
            .With("w'", sense * (last - first) / (to - from), Quantity.LineLoad / Quantity.Length)
            .With("x_1", from, Quantity.Length)
            .With("x_2", to, Quantity.Length);
    }

    private FixedEndFormula With(string letter, double value, Quantity quantity) =>
        this with
        {
            Values = new(Values) { [letter] = (value, quantity) },
        };

    private FixedEndFormula Sized(string letter, double value, Quantity quantity) =>
        With(letter, Math.Abs(value), quantity) with
        {
            Sense = value < 0 ? -1 : 1,
        };

    private FixedEndFormula At(double place, double length) =>
        With("a", place, Quantity.Length).With("b", length - place, Quantity.Length);

    private Tex Write(bool start, Writer writer, Func<string, string> letter)
    {
        var pattern = start ? Start : End;
        var negative = pattern[0] == '-' == (Sense * writer.EndMomentSign > 0);
        return Tex.Raw(
            (negative ? "-" : "")
                + Placeholder().Replace(pattern.TrimStart('-'), match => letter(match.Groups[1].Value))
        );
    }
}
