namespace Lintel.Display.Documents;

/// <summary>A stretch of a line: plain text, or a formula.</summary>
internal readonly record struct Phrase(string? Text, Tex? Math);

/// <summary>Running text with formulas in it. A string always converts to plain text, never to markup.</summary>
internal sealed record Line(IReadOnlyList<Phrase> Phrases)
{
    public static Line Empty { get; } = new([]);

    public static implicit operator Line(string text) => text.Length == 0 ? Empty : new([new Phrase(text, null)]);

    public static implicit operator Line(Tex math) => math.IsEmpty ? Empty : new([new Phrase(null, math)]);

    /// <summary>A line that is one formula, written as an interpolated string.</summary>
    public static Line Math(Tex formula) => formula;

    public static Line Concat(params IEnumerable<Line> lines) => new([.. lines.SelectMany(line => line.Phrases)]);

    public static Line Join(string separator, IEnumerable<Line> lines) =>
        Concat(lines.Select((line, index) => index == 0 ? line : Concat(separator, line)));

    /// <summary>The whole line as one formula, for a label in a figure.</summary>
    public Tex ToTex() => Tex.Join("", Phrases.Select(phrase => phrase.Math ?? Tex.Text(phrase.Text!)));

    public override string ToString() =>
        string.Concat(Phrases.Select(phrase => phrase.Text ?? MathRuns.Plain(phrase.Math!)));
}
