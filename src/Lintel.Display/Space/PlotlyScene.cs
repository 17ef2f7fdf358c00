using Plotly.NET;

namespace Lintel.Display.Space;

/// <summary>
/// Collects the traces of a view in space. It is the only class of this folder that names Plotly's types, so their
/// assemblies load only when such a view is asked for.
/// </summary>
internal sealed class PlotlyScene(Skeleton skeleton)
{
    private const int Height = 500;

    /// <summary>Coordinates are sent to these decimals of the structure's size, which keeps the page small.</summary>
    private const int Decimals = 5;

    private static readonly object Eye = new
    {
        x = 1.2,
        y = -2.0,
        z = 1.1,
    };
    private static readonly object Margin = new
    {
        l = 0,
        r = 0,
        t = 10,
        b = 0,
    };

    private readonly List<Trace> traces = [];

    /// <summary>Adds a trace, which is one series of points of a Plotly type, such as "scatter3d".</summary>
    /// <param name="points">A null breaks a line.</param>
    /// <param name="settings">The trace's other properties, under Plotly's names.</param>
    public void Add(string type, List<Vec?> points, params (string Key, object Value)[] settings)
    {
        // Plotly's third axis is the upright one, so it takes y.
        var trace = new Trace3D(type);
        trace.SetProperty("x", (object)Coordinates(points, Component.X));
        trace.SetProperty("y", (object)Coordinates(points, Component.Z));
        trace.SetProperty("z", (object)Coordinates(points, Component.Y));
        foreach (var (key, value) in settings)
            trace.SetProperty(key, value);
        traces.Add(trace);
    }

    /// <summary>The interactive chart of all the traces that were added.</summary>
    /// <param name="still">What is shown in its place on paper and in text.</param>
    public BrowserBlock Finish(Writer writer, IReadOnlyList<Block> still)
    {
        var layout = new Plotly.NET.Layout();
        layout.SetProperty("scene", Scene());
        layout.SetProperty("height", Height);
        layout.SetProperty("margin", Margin);
        layout.SetProperty("legend", new { orientation = "h" });

        var chart = GenericChart.combine(traces.Select(trace => GenericChart.ofTraceObject(false, trace)));
        return PlotlyBlock.Of(GenericChart.setLayout(layout, chart), writer, still);
    }

    private static object Axis(string title, object autorange, bool hasNumbers = true) =>
        new
        {
            title = new { text = title },
            autorange,
            showspikes = false,
            showticklabels = hasNumbers,
        };

    /// <summary>
    /// One coordinate of each point, rounded relative to the structure's size. A null, which breaks a line, stays null.
    /// </summary>
    private List<double?> Coordinates(List<Vec?> points, int axis)
    {
        double? Rounded(Vec? point) =>
            point is { } at ? Math.Round(at[axis] / skeleton.Size, Decimals) * skeleton.Size : null;
        return points.ConvertAll(Rounded);
    }

    /// <summary>
    /// Plotly's settings for the axes and the camera. A grillage has no height: what rises from it is drawn to a scale
    /// of its own, so its upright axis has no numbers.
    /// </summary>
    private object Scene() =>
        new
        {
            aspectmode = "data",
            xaxis = Axis("x", autorange: true),
            // Plotly's z is upright, as our y is. Swapping the two would mirror the model, so one is reversed.
            yaxis = Axis("z", autorange: "reversed"),
            zaxis = Axis("y", autorange: true, hasNumbers: skeleton.Kind != Kind.Grillage),
            camera = new { eye = Eye },
        };
}
