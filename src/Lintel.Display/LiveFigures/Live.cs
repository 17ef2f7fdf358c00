namespace Lintel.Display;

/// <summary>Figures with sliders and choices. Every frame is drawn beforehand, so they work in a handout, with no kernel.</summary>
public static class Live
{
    internal const int MostFrames = 500;

    /// <summary>
    /// A display that the reader varies: <c>Live.Of(vary => Beam(vary.Range("Span", 4, 8)).Solve().Moment)</c>.
    /// The function is called for every combination of values, and where Lintel refuses one, that frame shows the refusal.
    /// </summary>
    /// <exception cref="LintelException">
    /// There are more than 500 combinations, the function's parameters change between calls, or the first frame is refused.
    /// </exception>
    public static Shown Of(Func<Parameters, object> display)
    {
        var first = new Parameters(parameter => parameter.Start);
        var opening = display(first);
        var parameters = first.Asked.ConvertAll(asked => asked.Parameter);
        var count = parameters.Aggregate(1.0, (product, parameter) => product * parameter.Values.Count);
        if (parameters.Count == 0)
            throw Writer.Refusal("live.fixed");
        if (count > MostFrames)
            throw Writer.Refusal(
                "live.many",
                count,
                parameters.Select(parameter => $"{parameter.Name}: {parameter.Values.Count}"),
                MostFrames
            );

        // Frames are numbered as an odometer counts: the last parameter turns fastest.
        var start = parameters.Aggregate(0, (frame, parameter) => frame * parameter.Values.Count + parameter.Start);
        List<object> frames =
        [
            .. Enumerable
                .Range(0, (int)count)
                .Select(frame => frame == start ? opening : Frame(display, parameters, frame)),
        ];
        return new Shown(writer => [LiveBlock.Of(parameters, frames, start, writer)]);
    }

    private static object Frame(Func<Parameters, object> display, List<Parameter> parameters, int frame)
    {
        var (settings, stray) = (new Dictionary<string, (Parameter Parameter, int Index)>(), (string?)null);
        foreach (var parameter in Enumerable.Reverse(parameters))
        {
            (frame, var index) = Math.DivRem(frame, parameter.Values.Count);
            settings[parameter.Name] = (parameter, index);
        }

        int Pick(Parameter asked)
        {
            if (
                settings.TryGetValue(asked.Name, out var setting)
                && setting.Parameter.Values.SequenceEqual(asked.Values)
            )
                return setting.Index;
            throw Writer.Refusal("live.changed", stray = asked.Name);
        }

        try
        {
            return display(new Parameters(Pick));
        }
        catch (LintelException refusal) when (stray is null)
        {
            return refusal;
        }
    }
}
