using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel.Display.Documents;

/// <summary>
/// Writes words and numbers for one reader (<paramref name="Options"/>) and one model (<paramref name="Notation"/>).
/// </summary>
internal sealed partial record Writer(DisplayOptions Options, Notation Notation, IViews Views)
{
    /// <summary>This writer for another model.</summary>
    public Writer In(Notation notation) => this with { Notation = notation };

    /// <summary>
    /// This writer with no exact fractions, for what is approximate by nature or is never read as a fraction: an error,
    /// a percentage, an angle in degrees, or the result of an iteration or a mesh.
    /// </summary>
    public Writer InDecimals() => this with { Options = Options with { Exact = false } };

    /// <summary>The display of any value that has a view, for the same reader.</summary>
    public IReadOnlyList<Block> Show(object value) => Views.Document(value, Options);

    public static Phrasebook Words { get; } = new(typeof(Writer).Assembly);

    /// <summary>What a stored, counter-clockwise end moment is multiplied by to be shown.</summary>
    public int EndMomentSign => Options.EndMoments == EndMoments.Clockwise ? -1 : 1;

    public static LintelException Refusal(string key, params object[] arguments) =>
        new(new Message(key, arguments) { Book = Words });

    /// <summary>
    /// A sentence from the phrasebook, where <c>$...$</c> is math and <c>{0}</c>, outside math, is an argument: a
    /// string (always plain text), a <see cref="Tex"/>, a <see cref="Line"/>, a number (always in decimals), or a list
    /// of those.
    /// </summary>
    public Line Say(string key, params object[] arguments) => Say(new Message(key, arguments) { Book = Words });

    /// <summary>A sentence of the mechanics, with its numbers written as the reader has chosen.</summary>
    public Line Say(Message message)
    {
        // The phrasebook's text splits into words, $formulas$ and places such as {0} for the arguments.
        var parts = Placeholders().Split(message.Book[Options.Language, message.Key]);
        Line Fill(string part) =>
            part switch
            {
                ['$', .. var math, '$'] => Tex.Raw(math),
                ['{', var digit, '}'] => ToLine(message.Arguments[digit - '0']),
                _ => part,
            };
        return Line.Concat(parts.Select(Fill));
    }

    /// <summary>A number to the reader's significant figures, with no letters and no unit.</summary>
    public Tex Number(double value) => Bare(value, Quantity.Ratio);

    /// <summary>A number with its letters (PL/EI) but no unit: for substitutions, figures and tables.</summary>
    public Tex Bare(double value, Quantity quantity)
    {
        if (!double.IsFinite(value))
            throw Refusal("number.notFinite");
        if (value == 0)
            return Tex.Raw("0");

        var size = Math.Abs(value);
        var exact = Options.Exact ? ClosedForm.Of(size) : null;
        var (top, bottom) = exact ?? (Decimals.Write(size, Options.Digits, Options.Language), "");
        var letters = Notation.Letters(quantity);
        var above = TimesLetters(top, letters.Above);
        var below = bottom + letters.Below;

        var sign = value < 0 ? "-" : "";
        return Tex.Raw(below.Length == 0 ? sign + above : $@"{sign}\frac{{{above}}}{{{below}}}");
    }

    /// <summary>A number with its letters or its unit: for results.</summary>
    public Tex Value(double value, Quantity quantity) =>
        value == 0 ? Tex.Raw("0") : Tex.Join(@"\;", [Bare(value, quantity), Notation.Unit(quantity)]);

    /// <summary>One term of a linear equation, such as -2.5 θ. It is empty where the coefficient is 0.</summary>
    public Tex Term(double coefficient, Quantity quantity, Tex unknown)
    {
        var written = Bare(coefficient, quantity);
        return written.ToString() switch
        {
            "0" => Tex.Empty,
            "1" => unknown,
            "-1" => $"-{unknown}",
            _ => $@"{written}\,{unknown}",
        };
    }

    /// <summary>The heading of a column of <see cref="Bare"/> values: the symbol and, in brackets, any unit.</summary>
    public Line Column(Line symbol, Quantity quantity)
    {
        var unit = Notation.Unit(quantity);
        return unit.IsEmpty ? symbol : Line.Concat(symbol, " (", unit, ")");
    }

    public Line Column(Tex symbol, Quantity quantity) => Column((Line)symbol, quantity);

    [GeneratedRegex(@"(\$[^$]+\$|\{\d\})")]
    private static partial Regex Placeholders();

    /// <summary>One argument of a sentence, as text or math. A list is joined by commas.</summary>
    private Line ToLine(object argument) =>
        argument switch
        {
            string text => text,
            Tex math => math,
            Line line => line,
            int count => count.ToString(CultureInfo.InvariantCulture).Replace('-', '−'),
            double number => InDecimals().Number(number),
            Message message => Say(message),
            Sentences sentences => Line.Join(" ", sentences.Items.Select(Say)),
            Distance distance => Value(distance.Value, Quantity.Length),
            char axis => Tex.Raw(axis.ToString()),
            System.Collections.IEnumerable items => Line.Join(", ", items.Cast<object>().Select(ToLine)),
            _ => throw new ArgumentException($"A sentence cannot hold a {argument.GetType()}.", nameof(argument)),
        };

    /// <summary>A number before its letters. A 1 is written only where it stands alone.</summary>
    private static string TimesLetters(string number, Tex letters)
    {
        if (number is "" or "1")
            return letters.OrOne().ToString();
        var endsInPower = number.Contains(@"\times", StringComparison.Ordinal);
        return endsInPower && !letters.IsEmpty ? $@"{number}\,{letters}" : number + letters;
    }
}
