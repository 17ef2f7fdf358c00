namespace Lintel.Display.FiniteElements;

/// <summary>An unbroken stretch of a curve on a graph, with any name to write at its top.</summary>
internal sealed record GraphCurve(Pen Pen, IReadOnlyList<Vec> Points, Tex? Name = null);

/// <summary>A small graph that holds some curves and the axis.</summary>
internal sealed class CurveGraph(Line xTitle, Line yTitle)
{
    public const double Width = 270;
    public const double MarkRadius = 2.6;

    /// <summary>Deflections are too small to read in metres.</summary>
    public const double MillimetresPerMetre = 1000;

    private const double Height = 165;

    /// <summary>The room left above and below the curves, as a share of their height.</summary>
    private const double MarginShare = 0.1;

    // Values outside this range are drawn as multiples of a power of a thousand, which the title gives.
    private const double SmallestPlain = 0.05;
    private const double LargestPlain = 1e5;

    /// <summary>Moves the change to the next power of a thousand down, so that 500 and more read as tenths.</summary>
    private const double PowerLead = 0.3;

    private static readonly Pen ZeroLinePen = new(Ink.Black, 0.6);
    private static readonly Pen MarkPen = new(Ink.Blue);

    public List<GraphCurve> Curves { get; } = [];

    /// <summary>Points to ring, such as nodes.</summary>
    public List<Vec> Marks { get; } = [];

    /// <summary>The points of a function at the ends of some equal steps.</summary>
    public static List<Vec> Sample(double from, double to, Func<double, double> function, int steps = 48)
    {
        var places = Enumerable.Range(0, steps + 1).Select(i => from + (to - from) * i / steps);
        return [.. places.Select(x => new Vec(x, function(x)))];
    }

    /// <summary>
    /// Plots the curves and marks, with the axis y = 0 in view. Very large or small values are divided by a power of
    /// ten, which the axis's title gives.
    /// </summary>
    public Figure Draw(Line caption, Writer writer)
    {
        var onAxis = Curves[0].Points[0] with { Y = 0 };
        var extent = Box.Around(Curves.SelectMany(curve => curve.Points).Append(onAxis));
        var power = PowerOfTen(Math.Max(extent.Top, -extent.Bottom));
        var unit = Math.Pow(10, power);
        var title = power == 0 ? yTitle : Line.Concat(yTitle, " / ", Line.Math($"10^{power}"));
        var plot = new Plot(writer, Range(extent, unit), xTitle, title, Width, Height);
        Vec At(Vec point) => plot.At(point.X, point.Y / unit);

        if (extent.Bottom < 0)
            plot.Canvas.Line(ZeroLinePen, plot.At(extent.Left, 0), plot.At(extent.Right, 0));
        foreach (var curve in Curves)
        {
            plot.Canvas.Line(curve.Pen, curve.Points.Select(At));
            var top = curve.Points.MaxBy(point => point.Y);
            plot.Canvas.Label(curve.Name ?? Tex.Empty, At(top), UpAndInward(top, extent), curve.Pen.Ink);
        }
        foreach (var mark in Marks)
            plot.Canvas.Circle(MarkPen, new Fill(Ink.Paper), At(mark), MarkRadius);
        return new Figure(plot.Canvas.Finish(), caption, caption);
    }

    /// <summary>
    /// The power of ten, a multiple of 3, that the vertical axis is scaled by: 0 for values of ordinary size.
    /// </summary>
    private static int PowerOfTen(double largest)
    {
        var isPlain = largest is 0 or (>= SmallestPlain and < LargestPlain);
        return isPlain ? 0 : 3 * (int)Math.Floor(Math.Log10(largest) / 3 + PowerLead);
    }

    /// <summary>
    /// The limits of the axes: the curves' extent with a margin, in multiples of <paramref name="unit"/>.
    /// </summary>
    private static Box Range(Box extent, double unit)
    {
        var margin = extent.Height == 0 ? 1 : MarginShare * extent.Height;
        var bottom = extent.Bottom < 0 ? extent.Bottom - margin : 0;
        return new Box(extent.Left, bottom / unit, extent.Right, (extent.Top + margin) / unit);
    }

    /// <summary>
    /// The side for a label above a point, which leans in where the point is at an edge of the graph.
    /// </summary>
    private static Vec UpAndInward(Vec point, Box extent)
    {
        if (point.X <= extent.Left)
            return new Vec(1, 1).Unit;
        return point.X >= extent.Right ? new Vec(-1, 1).Unit : Vec.UnitY;
    }
}
