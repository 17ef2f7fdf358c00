namespace Lintel.Display;

/// <summary>
/// Figures with sliders and choices. Every frame is drawn beforehand, so they work in a handout, with no kernel.
/// </summary>
public static class Live
{
    private const int MostFrames = 500;

    /// <summary>
    /// A display that the reader varies: <c>Live.Of(vary => Beam(vary.Range("Span", 4, 8)).Solve().Moment)</c>.
    /// The function is called for every combination of values. Where Lintel refuses one, that frame shows the refusal.
    /// </summary>
    /// <exception cref="LintelException">
    /// There are more than 500 combinations, the function's parameters change between calls, or the first frame is
    /// refused.
    /// </exception>
    public static Shown Of(Func<Parameters, object> display)
    {
        // The first call finds out what the function varies.
        var atStart = new Parameters(parameter => parameter.Start);
        var opening = display(atStart);
        var parameters = atStart.Asked.ConvertAll(setting => setting.Parameter);
        var count = CountFrames(parameters);
        var start = FrameOf(atStart.Asked);

        var frames = new List<object>();
        for (var frame = 0; frame < count; frame++)
            frames.Add(frame == start ? opening : DisplayOrRefusal(display, SettingsOf(frame, parameters)));
        return new Shown(writer => [LiveBlock.Of(parameters, frames, start, writer)]);
    }

    /// <summary>
    /// The number of combinations of the parameters' values, each of which is a frame. Too many are refused.
    /// </summary>
    private static int CountFrames(List<Parameter> parameters)
    {
        if (parameters.Count == 0)
            throw Writer.Refusal("live.fixed");

        // A double, since the product of a few long ranges overflows an integer.
        var count = 1.0;
        foreach (var parameter in parameters)
            count *= parameter.Values.Count;
        if (count <= MostFrames)
            return (int)count;
        var sizes = parameters.Select(parameter => $"{parameter.Name}: {parameter.Values.Count}");
        throw Writer.Refusal("live.many", count, sizes, MostFrames);
    }

    /// <summary>
    /// The number of the frame with these settings. Frames are numbered as an odometer counts: the last parameter turns
    /// fastest.
    /// </summary>
    private static int FrameOf(List<ParameterSetting> settings)
    {
        var frame = 0;
        foreach (var setting in settings)
            frame = frame * setting.Parameter.Values.Count + setting.Index;
        return frame;
    }

    /// <summary>
    /// The setting of each parameter, by its name, in the frame of this number. The number's digits are the indices of
    /// the values, with the last parameter's lowest.
    /// </summary>
    private static Dictionary<string, ParameterSetting> SettingsOf(int frame, List<Parameter> parameters)
    {
        var settings = new Dictionary<string, ParameterSetting>();
        foreach (var parameter in Enumerable.Reverse(parameters))
        {
            settings[parameter.Name] = new ParameterSetting(parameter, frame % parameter.Values.Count);
            frame /= parameter.Values.Count;
        }
        return settings;
    }

    /// <summary>
    /// What the function shows with these settings, or its refusal, which is a frame like any other. It throws only if
    /// the function asks for other parameters than at first.
    /// </summary>
    private static object DisplayOrRefusal(
        Func<Parameters, object> display,
        Dictionary<string, ParameterSetting> settings
    )
    {
        var parametersChanged = false;
        int Pick(Parameter asked)
        {
            if (settings.TryGetValue(asked.Name, out var setting) && setting.Parameter.HasSameValues(asked))
                return setting.Index;
            parametersChanged = true;
            throw Writer.Refusal("live.changed", asked.Name);
        }

        try
        {
            return display(new Parameters(Pick));
        }
        catch (LintelException refusal) when (!parametersChanged)
        {
            return refusal;
        }
    }
}
