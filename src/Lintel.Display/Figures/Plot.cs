namespace Lintel.Display.Figures;

/// <summary>A graph with ruled axes and round ticks, drawn on a canvas.</summary>
internal sealed class Plot
{
    private readonly Box range;
    private readonly double width,
        height;

    /// <param name="range">The values that the graph spans.</param>
    public Plot(Writer writer, Box range, Line xTitle, Line yTitle, double width = 400, double height = 220)
    {
        (this.range, this.width, this.height) = (range, width, height);
        var (axis, grid) = (new Pen(Ink.Black, 1), new Pen(Ink.Grey, 0.25));
        Canvas.Line(axis, new Vec(0, height), default, new Vec(width, 0));
        foreach (var x in Ticks(range.Left, range.Right))
        {
            Canvas.Add(new Shape([At(x, range.Bottom), At(x, range.Top)], grid), background: true);
            Canvas.Label(writer.Number(x), At(x, range.Bottom), -Vec.UnitY, Ink.Grey, Canvas.SmallText);
        }
        foreach (var y in Ticks(range.Bottom, range.Top))
        {
            Canvas.Add(new Shape([At(range.Left, y), At(range.Right, y)], grid), background: true);
            Canvas.Label(writer.Number(y), At(range.Left, y), -Vec.UnitX, Ink.Grey, Canvas.SmallText);
        }
        Canvas.Label(xTitle.ToTex(), new Vec(width / 2, -20), -Vec.UnitY);
        Canvas.Label(yTitle.ToTex(), new Vec(0, height + 6), Vec.UnitY);
    }

    public Canvas Canvas { get; } = new();

    /// <summary>An axis's title: its symbol, with the letters or the unit that its numbers are multiples of.</summary>
    public static Line Title(Writer writer, Tex symbol, Quantity quantity) =>
        writer.Bare(1, quantity) is var letters && letters.ToString() != "1"
            ? Line.Concat(symbol, " (× ", letters, ")")
            : writer.Column(symbol, quantity);

    public Vec At(double x, double y) =>
        new(width * (x - range.Left) / range.Width, height * (y - range.Bottom) / range.Height);

    public void Curve(Pen pen, Func<double, double> function) =>
        Canvas.Line(
            pen,
            Enumerable.Range(0, 61).Select(i => range.Left + range.Width * i / 60).Select(x => At(x, function(x)))
        );

    private static IEnumerable<double> Ticks(double from, double to)
    {
        var power = Math.Pow(10, Math.Floor(Math.Log10((to - from) / 6)));
        var step = power * ((double[])[1, 2, 5, 10]).First(factor => (to - from) / (factor * power) <= 6.001);
        return Enumerable.Range(0, 8).Select(i => (Math.Ceiling(from / step) + i) * step).Where(tick => tick <= to);
    }
}
