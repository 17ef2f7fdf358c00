using System.Globalization;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Tests;

/// <summary>
/// Redoes the arithmetic of a displayed working as a reader would, from what is printed. Every part of a = b = c whose
/// letters are known must have the same value; a lone letter that was not given learns its value from the rest.
/// </summary>
internal sealed class Arithmetic
{
    private readonly Dictionary<string, double> values = new() { ["rad"] = 1 };
    private readonly HashSet<string> given = [];
    private double largest;

    /// <summary>How many equalities have been confirmed.</summary>
    public int Confirmed { get; private set; }

    public void Give(Tex symbol, double value)
    {
        var key = Key(TexParser.Parse(symbol));
        given.Add(key);
        values[key] = value;
    }

    public void Forget(string letter) => values.Remove(letter);

    public void Check(IEnumerable<Block> blocks)
    {
        foreach (var block in blocks)
            switch (block)
            {
                case Titled section:
                    Check(section.Blocks);
                    break;
                case SideBySide row:
                    Check(row.Blocks);
                    break;
                case Equations equations:
                    foreach (var equation in equations.Rows)
                        Check(equation.Formula);
                    break;
            }
    }

    /// <summary>The value of a formula, or NaN where it has a letter that is not known.</summary>
    public double Value(Tex formula) => Sum(Flat(TexParser.Parse(formula)));

    private static List<MathNode> Flat(MathNode node) =>
        node is Sequence sequence ? [.. sequence.Items.SelectMany(Flat)] : [node];

    private static string Key(MathNode? node) =>
        node switch
        {
            Glyphs glyphs => glyphs.Text,
            Sequence sequence => string.Concat(sequence.Items.Select(Key)),
            Scripts scripts => Key(scripts.Body)
                + (scripts.Below is null ? "" : "_" + Key(scripts.Below))
                + (scripts.Above is null ? "" : "^" + Key(scripts.Above)),
            _ => "?",
        };

    private static List<List<MathNode>> Split(List<MathNode> nodes, Func<MathNode, bool> separates)
    {
        List<List<MathNode>> parts =
        [
            [],
        ];
        foreach (var node in nodes)
            if (separates(node))
                parts.Add([]);
            else if (node is not Glyphs glyphs || !string.IsNullOrWhiteSpace(glyphs.Text))
                parts[^1].Add(node);
        return parts;
    }

    private static bool IsDigit(MathNode node) => node is Glyphs { Italic: false, Text: [>= '0' and <= '9' or '.'] };

    private void Check(Tex formula)
    {
        foreach (
            var statement in Split(Flat(TexParser.Parse(formula)), node =>
                    node is Operator { Text: "⇒" } or Glyphs { Text: "," }
                )
                .AsEnumerable()
                .Reverse()
        )
        {
            largest = 0;
            var sides = Split(statement, node => node is Operator { Text: "=" });
            var learners = sides
                .SkipLast(1)
                .TakeWhile(side =>
                    side
                        is [Scripts or Glyphs { Italic: true } or Glyphs { Text: "Δ" }]
                            or [Glyphs { Italic: true } or Glyphs { Text: "Δ" }, Glyphs { Text: "′" }]
                    && !given.Contains(Key(new Sequence(side)))
                )
                .ToList();
            var known = sides.Skip(learners.Count).Select(Sum).Where(double.IsFinite).ToList();
            foreach (var value in known.Skip(1))
            {
                Assert.True(
                    Math.Abs(value - known[0]) <= 1e-8 * largest,
                    $"{known[0]} is not {value} in: {MathRuns.Plain(formula)}"
                );
                Confirmed++;
            }
            foreach (var learner in learners)
                values[Key(new Sequence(learner))] = known.Count > 0 ? known[^1] : double.NaN;
        }
    }

    private double Sum(List<MathNode> nodes)
    {
        nodes = Split(nodes, _ => false)[0];
        var (sum, term, started, divides) = (0.0, 1.0, false, false);
        for (var i = 0; i < nodes.Count; i++)
            switch (nodes[i])
            {
                case Operator { Text: "+" or "−" } or Glyphs { Text: "+" or "−" }:
                    Assert.True(started || i == 0, "Two signs stand together.");
                    (sum, term, started) = (
                        sum + (started ? Noted(term) : 0),
                        nodes[i] is Operator { Text: "−" } or Glyphs { Text: "−" } ? -1 : 1,
                        false
                    );
                    break;
                case Operator { Text: "×" or "·" }:
                    break;
                case Glyphs { Text: "/" }:
                    divides = true;
                    break;
                case Scripts { Body: Large, Below: { } from, Above: { } to }:
                    return sum + Noted(term * Integral(Sum(Flat(from)), Sum(Flat(to)), nodes[i + 1]));
                default:
                    var factor = Factor(nodes, ref i);
                    (term, started, divides) = (divides ? term / factor : term * factor, true, false);
                    break;
            }
        return started ? sum + Noted(term) : double.NaN;
    }

    private double Noted(double term)
    {
        largest = double.IsFinite(term) ? Math.Max(largest, Math.Abs(term)) : largest;
        return term;
    }

    private double Integral(double from, double to, MathNode integrand)
    {
        var integral = 0.0;
        for (var point = 0; point < Gauss.Three.Order; point++)
        {
            (values["x"], var weight) = Gauss.Three.Point(point, from, to);
            integral += weight * Sum([integrand]);
        }
        values.Remove("x");
        return integral;
    }

    private double Factor(List<MathNode> nodes, ref int i)
    {
        if (IsDigit(nodes[i]))
        {
            var digits = string.Concat(nodes.Skip(i).TakeWhile(IsDigit).Select(Key));
            i += digits.Length - 1;
            if (nodes.ElementAtOrDefault(i + 1) is not Scripts { Above: { } power } raised || !IsDigit(raised.Body))
                return double.Parse(digits, CultureInfo.InvariantCulture);
            i++;
            return Math.Pow(double.Parse(digits + Key(raised.Body), CultureInfo.InvariantCulture), Sum(Flat(power)));
        }
        if (nodes.ElementAtOrDefault(i + 1) is Glyphs { Text: "′" })
            return values.GetValueOrDefault(Key(nodes[i++]) + "′", double.NaN);
        return nodes[i] switch
        {
            Fraction fraction => Sum(Flat(fraction.Top)) / Sum(Flat(fraction.Bottom)),
            Fenced fenced => Sum(Flat(fenced.Body)),
            Scripts { Below: null, Above: { } power } scripts
                when !values.ContainsKey(Key(scripts)) && Sum(Flat(power)) is not 0 and var exponent => Math.Pow(
                Sum(Flat(scripts.Body)),
                exponent
            ),
            var symbol => values.GetValueOrDefault(Key(symbol), double.NaN),
        };
    }
}
