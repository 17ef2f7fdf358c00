namespace Lintel.Display;

/// <summary>
/// Turns any Lintel object into HTML or text. A notebook does this by itself for whatever a cell returns.
/// </summary>
public static class Render
{
    /// <summary>The options that displays use unless they are given others.</summary>
    public static DisplayOptions Options
    {
        get => DisplayOptions.Current;
        set => DisplayOptions.Current = value;
    }

    /// <summary>Every view: those of the mechanics, and those of exercises, which are built on them.</summary>
    internal static ViewSet Views { get; } = new(MechanicsViews.Register, ExercisesViews.Register);

    /// <summary>A fragment of HTML with its styles and figures in it.</summary>
    /// <exception cref="LintelException">The value is not a Lintel object.</exception>
    public static string Html(object value, DisplayOptions? options = null)
    {
        options ??= Options;
        return HtmlOutput.Style + HtmlOutput.Write(Views.Document(value, options), options.Language);
    }

    /// <summary>Plain text, without the figures.</summary>
    /// <exception cref="LintelException">The value is not a Lintel object.</exception>
    public static string Text(object value, DisplayOptions? options = null) =>
        TextOutput.Write(Views.Document(value, options ?? Options));

    /// <summary>Saves one figure of a display alone, as an SVG file.</summary>
    /// <param name="figure">Which of the display's figures, counted from 1.</param>
    /// <exception cref="LintelException">There is no such figure, or the file cannot be written.</exception>
    public static void SaveSvg(this object value, string path, int figure = 1)
    {
        var figures = Paper.Figures(Views.Document(value, Options)).ToList();
        var chosen = figures.ElementAtOrDefault(figure - 1) ?? throw Writer.Refusal("svg.none", figure, figures.Count);
        OutputFile.Write(path, SvgOutput.Write(chosen));
    }

    /// <summary>
    /// Shows, on purpose, why Lintel refuses something. The cell succeeds, so the cells after it still run.
    /// </summary>
    /// <exception cref="LintelException">The attempt is not refused.</exception>
    public static Shown Refusal(Func<object> attempt)
    {
        try
        {
            attempt();
        }
        catch (LintelException refusal)
        {
            return refusal.Show();
        }
        throw Writer.Refusal("refusal.none");
    }

    /// <summary>Shows several things side by side. A string among them is the title of the next.</summary>
    public static Shown Row(params object[] values) => new(writer => [RowOf(values, writer)]);

    /// <summary>Shows a Lintel object with some options changed, for this display only.</summary>
    public static Shown Show(
        this object value,
        bool? exact = null,
        int? digits = null,
        Language? language = null,
        EndMoments? endMoments = null,
        MomentSide? momentSide = null
    )
    {
        DisplayOptions Changed(DisplayOptions options) =>
            options with
            {
                Exact = exact ?? options.Exact,
                Digits = digits ?? options.Digits,
                Language = language ?? options.Language,
                EndMoments = endMoments ?? options.EndMoments,
                MomentSide = momentSide ?? options.MomentSide,
            };
        return new Shown(writer => Views.Document(value, Changed(writer.Options)));
    }

    /// <summary>One small panel for each value, titled by the string before it, if there is one.</summary>
    private static SideBySide RowOf(object[] values, Writer writer)
    {
        var small = writer.Options with { InRow = true };
        var panels = new List<Block>();
        var title = Line.Empty;
        foreach (var value in values)
        {
            if (value is string text)
            {
                title = text;
                continue;
            }
            panels.Add(new Titled(title, Views.Document(value, small)));
            title = Line.Empty;
        }
        return new SideBySide(panels);
    }
}
