namespace Lintel.Display;

/// <summary>
/// Hands a function the quantities that vary. In a live figure each is a slider or a list that the reader sets;
/// in the variants of an exercise each is drawn at random. Asking twice for one name gives the same value.
/// </summary>
public sealed class Parameters
{
    private const int MostValues = 10_000;

    private readonly Func<Parameter, int> pick;

    internal Parameters(Func<Parameter, int> pick) => this.pick = pick;

    /// <summary>What the function asked for, in order, and the place of the value that it was given.</summary>
    internal List<(Parameter Parameter, int Index)> Asked { get; } = [];

    /// <summary>A number from <paramref name="from"/> up to <paramref name="to"/>, in whole steps.</summary>
    /// <param name="start">The value shown first and printed. The default is the middle one.</param>
    /// <exception cref="LintelException">The range is empty, has more than 10,000 values, or does not hold the start.</exception>
    public double Range(string name, double from, double to, double step = 1, double? start = null)
    {
        var steps = Math.Floor((to - from) / step + 1e-9);
        if (!(step > 0 && steps is >= 0 and < MostValues && Math.Abs(from) + Math.Abs(to) + step < 1e27))
            throw Writer.Refusal("parameter.range", name, from, to, step, MostValues);
        if (start is { } first && !(first >= from && first <= to))
            throw Writer.Refusal("parameter.start", name, first, from, to);

        // In decimal, so that three steps of 0.1 are 0.3.
        object[] values =
        [
            .. Enumerable
                .Range(0, (int)steps + 1)
                .Select(index => Math.Min(to, (double)((decimal)from + index * (decimal)step))),
        ];
        return (double)
            values[
                Ask(
                    new(
                        name,
                        values,
                        (int)Math.Min(steps, start is null ? steps / 2 : Math.Round((start.Value - from) / step))
                    )
                )
            ];
    }

    /// <summary>A whole number from <paramref name="from"/> to <paramref name="to"/>, such as a number of spans or of cycles.</summary>
    /// <param name="start">The value shown first and printed. The default is the middle one.</param>
    public int Count(string name, int from, int to, int? start = null) => (int)Range(name, from, to, 1, start);

    /// <summary>One of several labelled values. The first is shown first and printed.</summary>
    /// <exception cref="LintelException">There is nothing to choose from.</exception>
    public T Choice<T>(string name, params (string Label, T Value)[] options) =>
        options.Length > 0
            ? options[Ask(new(name, [.. options.Select(option => option.Label)], 0))].Value
            : throw Writer.Refusal("parameter.empty", name);

    /// <summary>One of several names, such as those of members. The first is shown first and printed.</summary>
    public string Choice(string name, params string[] options) =>
        Choice(name, [.. options.Select(option => (option, option))]);

    private int Ask(Parameter parameter)
    {
        if (Asked.Find(asked => asked.Parameter.Name == parameter.Name) is { Parameter: { } earlier } found)
            return earlier.Values.SequenceEqual(parameter.Values)
                ? found.Index
                : throw Writer.Refusal("parameter.twice", parameter.Name);
        Asked.Add((parameter, pick(parameter)));
        return Asked[^1].Index;
    }
}
