namespace Lintel.Display.LiveFigures;

/// <summary>A quantity that can be varied: its name, the values that it can take, and the one that it starts at.</summary>
/// <param name="Values">Numbers for a slider, or the labels of a choice.</param>
internal sealed record Parameter(string Name, IReadOnlyList<object> Values, int Start)
{
    public bool IsChoice => Values[0] is string;

    /// <summary>One of the values as a reader sees it. Data keep their digits, however few the reader asks of results.</summary>
    public Line Label(int index, Writer writer) =>
        Values[index] is double number
            ? (writer with { Options = writer.Options with { Digits = 6, Exact = false } }).Number(number)
            : (string)Values[index];
}
