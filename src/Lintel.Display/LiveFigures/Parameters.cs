namespace Lintel.Display;

/// <summary>
/// Hands a function the quantities that vary. In a live figure each is a slider or a list that the reader sets;
/// in the variants of an exercise each is drawn at random. Asking twice for one name gives the same value.
/// </summary>
public sealed class Parameters
{
    private const int MostValues = 10_000;

    /// <summary>Values are counted out as decimals, which hold little more than this.</summary>
    private const double LargestValue = 1e27;

    /// <summary>Gives the index of the value that a parameter is to have.</summary>
    private readonly Func<Parameter, int> pick;

    internal Parameters(Func<Parameter, int> pick) => this.pick = pick;

    /// <summary>What the function asked for and was given, in order.</summary>
    internal List<ParameterSetting> Asked { get; } = [];

    /// <summary>A number from <paramref name="from"/> up to <paramref name="to"/>, in whole steps.</summary>
    /// <param name="start">The value shown first and printed. The default is the middle one.</param>
    /// <exception cref="LintelException">
    /// The range is empty, has more than 10,000 values, or does not hold the start.
    /// </exception>
    public double Range(string name, double from, double to, double step = 1, double? start = null)
    {
        var steps = Math.Floor((to - from) / step + Tolerance.Negligible);
        var isCountable = step > 0 && steps is >= 0 and < MostValues;
        var fitsDecimal = Math.Abs(from) + Math.Abs(to) + step < LargestValue;
        if (!isCountable || !fitsDecimal)
            throw Writer.Refusal("parameter.range", name, from, to, step, MostValues);
        if (start is { } first && !(first >= from && first <= to))
            throw Writer.Refusal("parameter.start", name, first, from, to);

        // In decimal, so that three steps of 0.1 are 0.3.
        var values = new List<object>();
        for (var index = 0; index <= steps; index++)
            values.Add(Math.Min(to, (double)((decimal)from + index * (decimal)step)));

        var stepsToStart = start is null ? steps / 2 : Math.Round((start.Value - from) / step);
        var parameter = new Parameter(name, values, (int)Math.Min(steps, stepsToStart));
        return (double)values[Ask(parameter)];
    }

    /// <summary>
    /// A whole number from <paramref name="from"/> to <paramref name="to"/>, such as a number of spans or of cycles.
    /// </summary>
    /// <param name="start">The value shown first and printed. The default is the middle one.</param>
    public int Count(string name, int from, int to, int? start = null) => (int)Range(name, from, to, 1, start);

    /// <summary>One of several labelled values. The first is shown first and printed.</summary>
    /// <exception cref="LintelException">There is nothing to choose from.</exception>
    public T Choice<T>(string name, params (string Label, T Value)[] options)
    {
        if (options.Length == 0)
            throw Writer.Refusal("parameter.empty", name);
        var parameter = new Parameter(name, [.. options.Select(option => option.Label)], Start: 0);
        return options[Ask(parameter)].Value;
    }

    /// <summary>One of several names, such as those of members. The first is shown first and printed.</summary>
    public string Choice(string name, params string[] options) =>
        Choice(name, [.. options.Select(option => (option, option))]);

    /// <summary>The values that have been handed out so far.</summary>
    public override string ToString()
    {
        var settings = Asked.Select(given => FormattableString.Invariant($"{given.Parameter.Name} = {given.Value}"));
        return Summary.Of("Parameters", settings);
    }

    internal ParameterSetting? SettingOf(string name) => Asked.Find(setting => setting.Parameter.Name == name);

    /// <summary>The index of a parameter's value, which is picked the first time that it is asked for.</summary>
    private int Ask(Parameter parameter)
    {
        var setting = SettingOf(parameter.Name);
        if (setting is null)
        {
            setting = new ParameterSetting(parameter, pick(parameter));
            Asked.Add(setting);
        }
        else if (!setting.Parameter.HasSameValues(parameter))
            throw Writer.Refusal("parameter.twice", parameter.Name);
        return setting.Index;
    }
}
