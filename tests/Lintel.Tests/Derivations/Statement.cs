using static Lintel.Display.Maths.MathNode;

namespace Lintel.Tests.Derivations;

/// <summary>One printed chain a = b = c, as its sides without their units.</summary>
internal sealed record Statement(List<List<MathNode>> Sides)
{
    /// <summary>The statements of a formula, which commas, wide spaces and arrows part.</summary>
    public static IEnumerable<Statement> In(Tex formula)
    {
        static bool Parts(MathNode node) =>
            node is Operator { Text: "⇒" } or Glyphs { Text: "," or "\u2003" or "\u2003\u2003" };
        var chains = Split(Calculator.Flat(formula), Parts);
        return chains.Select(Of).Where(statement => statement.Sides.Count > 1);
    }

    /// <summary>
    /// The name of a side that is one symbol with a subscript or a prime, or Δ; null for any other side.
    /// </summary>
    /// <remarks>A bare letter, such as L or w, means something else from one member to the next.</remarks>
    public static string SymbolOf(List<MathNode> side)
    {
        var nodes = side.FindAll(node => !Calculator.IsSpace(node));
        var isSymbol =
            nodes is [Scripts { Below: not null, Body: not Large }] or [Glyphs { Text: "Δ" }]
            || nodes is [Glyphs, Glyphs { Text: "′" } or Scripts { Body: Glyphs { Text: "′" } }];
        return isSymbol ? Calculator.Text(nodes) : null;
    }

    public override string ToString() => string.Join(" = ", Sides.Select(Calculator.Text));

    /// <summary>The chain as far as its first unit. What follows that is the same value in other units.</summary>
    private static Statement Of(List<MathNode> chain)
    {
        var sides = new List<List<MathNode>>();
        foreach (var side in Split(chain, node => node is Operator { Text: "=" }))
        {
            var unit = side.FindIndex(node => node is Glyphs { Text: "\u2005" });
            sides.Add(unit < 0 ? side : side[..unit]);
            if (unit >= 0)
                break;
        }
        return new Statement(sides);
    }

    private static List<List<MathNode>> Split(List<MathNode> nodes, Func<MathNode, bool> separates)
    {
        List<List<MathNode>> parts =
        [
            [],
        ];
        foreach (var node in nodes)
        {
            if (separates(node))
                parts.Add([]);
            else
                parts[^1].Add(node);
        }
        return parts;
    }
}
