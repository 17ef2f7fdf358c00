namespace Lintel.Display.Figures;

/// <summary>A graph with ruled axes and round ticks, drawn on a canvas.</summary>
internal sealed class Plot
{
    private const int CurveSteps = 60;
    private const int MostIntervals = 6;

    // How far the titles stand from the graph, in pixels.
    private const double XTitleGap = 20;
    private const double YTitleGap = 6;

    private static readonly Pen AxisPen = new(Ink.Black, 1);
    private static readonly Pen GridPen = new(Ink.Grey, 0.25);
    private static readonly double[] RoundSteps = [1, 2, 5, 10];

    private readonly Box range;
    private readonly double width;
    private readonly double height;

    /// <param name="range">The values that the graph spans.</param>
    public Plot(Writer writer, Box range, Line xTitle, Line yTitle, double width = 400, double height = 220)
    {
        this.range = range;
        this.width = width;
        this.height = height;

        Canvas.Line(AxisPen, new Vec(0, height), default, new Vec(width, 0));
        foreach (var x in Ticks(range.Left, range.Right))
            GridLine(At(x, range.Bottom), At(x, range.Top), writer.InDecimals().Number(x), labelSide: -Vec.UnitY);
        foreach (var y in Ticks(range.Bottom, range.Top))
            GridLine(At(range.Left, y), At(range.Right, y), writer.InDecimals().Number(y), labelSide: -Vec.UnitX);
        Canvas.Label(xTitle.ToTex(), new Vec(width / 2, -XTitleGap), -Vec.UnitY);
        Canvas.Label(yTitle.ToTex(), new Vec(0, height + YTitleGap), Vec.UnitY);
    }

    public Canvas Canvas { get; } = new();

    /// <summary>An axis's title: its symbol, with the letters or the unit that its numbers are multiples of.</summary>
    public static Line Title(Writer writer, Tex symbol, Quantity quantity)
    {
        var letters = writer.Bare(1, quantity);
        return letters.ToString() == "1" ? writer.Column(symbol, quantity) : Line.Concat(symbol, " (× ", letters, ")");
    }

    public Vec At(double x, double y) =>
        new(width * (x - range.Left) / range.Width, height * (y - range.Bottom) / range.Height);

    public void Curve(Pen pen, Func<double, double> function)
    {
        var places = Enumerable.Range(0, CurveSteps + 1).Select(i => range.Left + range.Width * i / CurveSteps);
        Canvas.Line(pen, places.Select(x => At(x, function(x))));
    }

    /// <summary>The multiples, within a range, of the smallest round step that gives few enough intervals.</summary>
    private static IEnumerable<double> Ticks(double from, double to)
    {
        var span = to - from;
        var power = Math.Pow(10, Math.Floor(Math.Log10(span / MostIntervals)));
        var step = power * RoundSteps.First(factor => span / (factor * power) <= MostIntervals + Tolerance.Rounded);
        var first = Math.Ceiling(from / step);
        return Enumerable.Range(0, MostIntervals + 1).Select(i => (first + i) * step).Where(tick => tick <= to);
    }

    private void GridLine(Vec onAxis, Vec far, Tex value, Vec labelSide)
    {
        Canvas.Add(new Shape([onAxis, far], GridPen), background: true);
        Canvas.Label(value, onAxis, labelSide, Ink.Grey, Canvas.SmallText);
    }
}
