using System.Text;
using static Lintel.Display.Maths.MathNode;

namespace Lintel.Display.Maths;

/// <summary>
/// Reads the TeX that Lintel's own displays write. Front ends differ in whether they typeset TeX inside HTML, and none
/// does inside SVG, so displays are typeset here. An unknown command throws: raw TeX never reaches a reader.
/// </summary>
internal sealed class TexParser
{
    private static readonly Dictionary<string, string> Greek = Pairs(
        "alpha α beta β gamma γ delta δ varepsilon ε zeta ζ eta η theta θ kappa κ lambda λ mu μ nu ν xi ξ "
            + "pi π rho ρ sigma σ tau τ phi ϕ varphi φ chi χ psi ψ omega ω ell ℓ"
    );

    private static readonly Dictionary<string, string> Upright = Pairs(
        "Gamma Γ Delta Δ Theta Θ Lambda Λ Pi Π Sigma Σ Phi Φ Psi Ψ Omega Ω partial ∂ infty ∞ "
            + "nabla ∇ circ ∘ ldots … cdots ⋯ checkmark ✓ "
            + "% % { { } } , \u202F ; \u2005 quad \u2003 qquad \u2003\u2003"
    );

    private static readonly Dictionary<string, string> Operators = Pairs(
        "cdot · times × pm ± mp ∓ approx ≈ le ≤ ge ≥ ne ≠ to → Rightarrow ⇒"
    );

    private static readonly string[] Functions =
    [
        "sin",
        "cos",
        "tan",
        "sinh",
        "cosh",
        "arctan",
        "ln",
        "max",
        "min",
        "det",
    ];

    private readonly string source;
    private int at;

    private TexParser(string source) => this.source = source;

    public static MathNode Parse(Tex formula)
    {
        var parser = new TexParser(formula.ToString());
        var node = parser.ReadSequence();
        return parser.at == parser.source.Length ? node : throw new FormatException($"Unbalanced TeX: {formula}");
    }

    /// <summary>
    /// Letters and digits that Lintel chose, as TeX: "θ" becomes its command. Never pass a user's text.
    /// </summary>
    public static Tex Spell(string letters) =>
        Tex.Raw(string.Concat(letters.Select(letter => char.IsAscii(letter) ? letter.ToString() : CommandFor(letter))));

    private static string CommandFor(char letter) =>
        $@"\{Greek.Concat(Upright).First(pair => pair.Value[0] == letter).Key} ";

    /// <summary>A table from words that alternate between a command and what it prints.</summary>
    private static Dictionary<string, string> Pairs(string list) =>
        list.Split(' ').Chunk(2).ToDictionary(pair => pair[0], pair => pair[1]);

    private static MathNode InUprightFace(MathNode node, bool bold) =>
        node switch
        {
            Glyphs glyphs => new Glyphs(glyphs.Text, Bold: bold),
            Sequence sequence => new Sequence([.. sequence.Items.Select(item => InUprightFace(item, bold))]),
            _ => node,
        };

    /// <summary>Moves past some text if it comes next, and says whether it did.</summary>
    private bool Take(string text)
    {
        var found = source.AsSpan(at).StartsWith(text);
        at += found ? text.Length : 0;
        return found;
    }

    /// <summary>Moves past spaces, and says whether the current group has anything left.</summary>
    private bool HasMoreInGroup()
    {
        while (at < source.Length && source[at] == ' ')
            at++;
        return at < source.Length && source[at] != '}' && !source.AsSpan(at).StartsWith(@"\right");
    }

    /// <summary>
    /// Whether a sign after these items belongs to the next number, as in "= −3", and is no operator.
    /// </summary>
    private static bool ExpectsOperand(List<MathNode> items)
    {
        if (items.Count == 0 || items[^1] is Operator)
            return true;
        // The escapes are wide and narrow spaces.
        return items[^1] is Glyphs { Text: "(" or "[" or "," or "\u2003" or "\u2003\u2003" or "\u2005" };
    }

    /// <summary>
    /// Reads items up to the end of the current group. A sign with nothing to its left to add to is not an operator.
    /// </summary>
    private MathNode ReadSequence()
    {
        var items = new List<MathNode>();
        while (HasMoreInGroup())
        {
            var node = ReadAtom();
            if (node is Operator { Text: "−" or "+" or "±" } sign && ExpectsOperand(items))
                node = new Glyphs(sign.Text);
            items.Add(WithScripts(node));
        }
        return items.Count == 1 ? items[0] : new Sequence(items);
    }

    /// <summary>Reads any subscript and superscript that come next, and attaches them to a body.</summary>
    private MathNode WithScripts(MathNode body)
    {
        MathNode? below = null;
        MathNode? above = null;
        while (HasMoreInGroup())
        {
            if (Take("_"))
                below = ReadAtom();
            else if (Take("^"))
                above = ReadAtom();
            else
                break;
        }
        return below is null && above is null ? body : new Scripts(body, below, above);
    }

    /// <summary>Reads one character, one group in braces, or one command with its arguments.</summary>
    private MathNode ReadAtom()
    {
        if (!HasMoreInGroup())
            throw new FormatException($"TeX ends early: {source}");
        var letter = source[at++];
        return letter switch
        {
            '{' => ReadGroup(),
            '\\' => ReadCommand(),
            '-' => new Operator("−"),
            '+' or '=' or '<' or '>' => new Operator(letter.ToString()),
            '\'' => new Glyphs("′"),
            '*' => new Glyphs("∗"),
            _ => new Glyphs(letter.ToString(), Italic: char.IsLetter(letter)),
        };
    }

    private MathNode ReadGroup()
    {
        var group = ReadSequence();
        return Take("}") ? group : throw new FormatException($"Unbalanced TeX: {source}");
    }

    /// <summary>
    /// Reads what follows a backslash: a command's name, which is a word or one other character, and its arguments.
    /// </summary>
    private MathNode ReadCommand()
    {
        var start = at++;
        var isWord = char.IsAsciiLetter(source[start]);
        while (isWord && at < source.Length && char.IsAsciiLetter(source[at]))
            at++;
        var name = source[start..at];
        const string wordSpace = "\u2005";
        const string thinSpace = "\u202F";
        return name switch
        {
            "frac" or "tfrac" => new Fraction(ReadAtom(), ReadAtom()),
            "sqrt" => new Root(ReadAtom()),
            "bar" or "overline" => new Overline(ReadAtom()),
            "mathbf" or "mathrm" => InUprightFace(ReadAtom(), bold: name == "mathbf"),
            "text" => new Glyphs(ReadText()),
            "left" => ReadFenced(),
            "sum" => new Large("∑"),
            "int" => new Large("∫"),
            "oint" => new Large("∮"),
            " " => new Glyphs(wordSpace),
            // A function such as sin has a thin space after it, unless a script or a bracket follows.
            _ when Functions.Contains(name) => new Glyphs(
                name + (HasMoreInGroup() && source[at] is not ('_' or '^' or '(') ? thinSpace : "")
            ),
            _ when Greek.TryGetValue(name, out var text) => new Glyphs(text, Italic: true),
            _ when Upright.TryGetValue(name, out var text) => new Glyphs(text),
            _ when Operators.TryGetValue(name, out var text) => new Operator(text),
            _ => throw new FormatException($@"Unknown TeX command \{name} in: {source}"),
        };
    }

    /// <summary>Reads what follows \left: a bracket, a body, and \right with its bracket.</summary>
    private Fenced ReadFenced()
    {
        var open = source[at++].ToString();
        var body = ReadSequence();
        return Take(@"\right")
            ? new Fenced(open, body, source[at++].ToString())
            : throw new FormatException($"Unbalanced TeX: {source}");
    }

    /// <summary>Reads the braces after \text, and returns the plain text between them.</summary>
    private string ReadText()
    {
        var text = new StringBuilder();
        Take("{");
        while (!Take("}"))
            text.Append(ReadTextCharacter());
        return text.ToString();
    }

    /// <summary>One character of text, undoing <see cref="Tex.Escape"/>.</summary>
    private char ReadTextCharacter()
    {
        if (Take(@"\textbackslash{}"))
            return '\\';
        if (Take(@"\textasciicircum{}"))
            return '^';
        if (Take(@"\textasciitilde{}"))
            return '~';
        Take(@"\");
        return source[at++];
    }
}
