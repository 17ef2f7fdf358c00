using System.Globalization;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Tests.Derivations;

/// <summary>
/// Works out a printed expression as a student's calculator would. It sees only the typeset formula, never the terms
/// behind it. Whatever it cannot read, such as a letter with no value, gives NaN.
/// </summary>
internal sealed class Calculator(Func<string, double> valueOfSymbol)
{
    private const int Pieces = 16;

    private readonly Dictionary<string, double> variables = [];

    /// <summary>The largest term met so far, which says how closely two results can be expected to agree.</summary>
    public double Largest { get; private set; }

    public static List<MathNode> Flat(MathNode node) =>
        node is Sequence sequence ? [.. sequence.Items.SelectMany(Flat)] : [node];

    public static List<MathNode> Flat(Tex formula) => Flat(TexParser.Parse(formula));

    public static bool IsSpace(MathNode node) => node is Glyphs glyphs && string.IsNullOrWhiteSpace(glyphs.Text);

    /// <summary>Some nodes as text, which serves as the name of a symbol.</summary>
    public static string Text(IEnumerable<MathNode> nodes) => string.Concat(nodes.Select(Text));

    public static string Text(MathNode node) =>
        node switch
        {
            Glyphs glyphs => glyphs.Text.Trim(),
            Operator sign => sign.Text,
            Sequence sequence => Text(sequence.Items),
            Overline line => Text(line.Body) + "‾",
            Scripts { Below: { } below } scripts => $"{Text(scripts.Body)}_{Text(below)}{Raised(scripts.Above)}",
            Scripts scripts => Text(scripts.Body) + Raised(scripts.Above),
            Fraction fraction => $"{Text(fraction.Top)}/{Text(fraction.Bottom)}",
            Fenced fenced => fenced.Open + Text(fenced.Body) + fenced.Close,
            _ => "?",
        };

    public double Value(IEnumerable<MathNode> nodes)
    {
        var rest = new Queue<MathNode>(nodes.Where(node => !IsSpace(node)));
        var value = Sum(rest);
        return rest.Count == 0 ? value : double.NaN;
    }

    private static string Raised(MathNode above) => above is null ? "" : "^" + Text(above);

    private static bool IsDigit(MathNode node) => node is Glyphs { Italic: false, Text: [(>= '0' and <= '9') or '.'] };

    private static bool Take(Queue<MathNode> rest, params string[] texts)
    {
        var found = rest.TryPeek(out var next) && next is Glyphs or Operator && texts.Contains(Text(next));
        if (found)
            rest.Dequeue();
        return found;
    }

    private static bool EndsProduct(Queue<MathNode> rest) =>
        !rest.TryPeek(out var next) || (next is Glyphs or Operator && Text(next) is "+" or "−" or ")" or "]");

    private double Value(MathNode node) => Value(Flat(node));

    private double Sum(Queue<MathNode> rest)
    {
        var sum = 0.0;
        var sign = Take(rest, "−") ? -1 : 1;
        while (true)
        {
            var term = Product(rest);
            if (double.IsFinite(term))
                Largest = Math.Max(Largest, Math.Abs(term));
            sum += sign * term;
            if (Take(rest, "+"))
                sign = 1;
            else if (Take(rest, "−"))
                sign = -1;
            else
                return sum;
            Assert.False(Take(rest, "+", "−"), "Two signs stand together.");
        }
    }

    private double Product(Queue<MathNode> rest)
    {
        if (EndsProduct(rest))
            return double.NaN;
        var product = 1.0;
        while (!EndsProduct(rest))
        {
            var divides = Take(rest, "/");
            Take(rest, "×", "·");
            var factor = rest.Count > 0 ? Factor(rest) : double.NaN;
            product = divides ? product / factor : product * factor;
        }
        return product;
    }

    private double Factor(Queue<MathNode> rest)
    {
        if (IsDigit(rest.Peek()))
            return Number(rest);
        if (Take(rest, "(", "["))
            return InBrackets(rest);

        var node = rest.Dequeue();
        if (Take(rest, "′"))
            return Symbol(Text(node) + "′");
        return node switch
        {
            Fraction fraction => Value(fraction.Top) / Value(fraction.Bottom),
            Root root => Math.Sqrt(Value(root.Body)),
            Fenced { Open: "|" } size => Math.Abs(Value(size.Body)),
            Fenced fenced => Value(fenced.Body),
            Glyphs { Text: "π" } => Math.PI,
            Glyphs name when Text(name) is "sin" => Math.Sin(Angle(rest)),
            Glyphs name when Text(name) is "cos" => Math.Cos(Angle(rest)),
            Scripts { Body: Large { Text: "∫" }, Below: { } from, Above: { } to } => Integral(
                Value(from),
                Value(to),
                rest
            ),
            Scripts { Above: { } power } scripts when int.TryParse(Text(power), out var exponent) && exponent > 1 =>
                Math.Pow(Value(scripts.Below is null ? scripts.Body : scripts with { Above = null }), exponent),
            _ => Symbol(Text(node)),
        };
    }

    private double InBrackets(Queue<MathNode> rest)
    {
        var inside = Sum(rest);
        return Take(rest, ")", "]") ? inside : double.NaN;
    }

    /// <summary>What follows sin or cos: a number, if there is one, and then one more factor.</summary>
    private double Angle(Queue<MathNode> rest)
    {
        var multiple = rest.Count > 0 && IsDigit(rest.Peek()) ? Number(rest) : 1;
        return EndsProduct(rest) ? multiple : multiple * Factor(rest);
    }

    /// <summary>Some digits, with any power on the last of them and any power of ten after them.</summary>
    private double Number(Queue<MathNode> rest)
    {
        var digits = "";
        while (rest.TryPeek(out var next) && IsDigit(next))
            digits += Text(rest.Dequeue());
        if (rest.TryPeek(out var last) && last is Scripts { Above: { } power } raised && IsDigit(raised.Body))
        {
            rest.Dequeue();
            return Math.Pow(double.Parse(digits + Text(raised.Body), CultureInfo.InvariantCulture), Value(power));
        }
        var number = double.Parse(digits, CultureInfo.InvariantCulture);
        return Take(rest, "×") ? number * Factor(rest) : number;
    }

    private double Symbol(string name) => variables.TryGetValue(name, out var value) ? value : valueOfSymbol(name);

    private double Integral(double from, double to, Queue<MathNode> rest)
    {
        var integrand = new List<MathNode>();
        while (rest.Count > 0 && rest.Peek() is not Glyphs { Text: "d", Italic: false })
            integrand.Add(rest.Dequeue());
        if (!Take(rest, "d") || rest.Count == 0)
            return double.NaN;

        var variable = Text(rest.Dequeue());
        double[] breaks = [.. Enumerable.Range(0, Pieces + 1).Select(i => from + (to - from) * i / Pieces)];
        double Integrand(double at)
        {
            variables[variable] = at;
            return Value(integrand);
        }
        var integral = Gauss.Eight.Integrate(breaks, Integrand);
        variables.Remove(variable);
        return integral;
    }
}
