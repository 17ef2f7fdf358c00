namespace Lintel.Display.LiveFigures;

/// <summary>A quantity that can be varied.</summary>
/// <param name="Values">Numbers for a slider, or the labels of a choice.</param>
/// <param name="Start">The index of the value that is shown first.</param>
internal sealed record Parameter(string Name, IReadOnlyList<object> Values, int Start)
{
    /// <summary>Data keep their digits, however few the reader asks of results.</summary>
    private const int LabelDigits = 6;

    public bool IsChoice => Values[0] is string;

    public bool HasSameValues(Parameter other) => Values.SequenceEqual(other.Values);

    /// <summary>One of the values as a reader sees it.</summary>
    public Line Label(int index, Writer writer)
    {
        if (Values[index] is string label)
            return label;
        var inFull = writer with { Options = writer.Options with { Digits = LabelDigits, Exact = false } };
        return inFull.Number((double)Values[index]);
    }
}

/// <summary>A parameter, and the index of the value that it has been given.</summary>
internal sealed record ParameterSetting(Parameter Parameter, int Index)
{
    public object Value => Parameter.Values[Index];
}
