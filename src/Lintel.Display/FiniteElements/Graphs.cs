namespace Lintel.Display.FiniteElements;

/// <summary>Graphs of a few curves, each given as its unbroken stretches.</summary>
internal static class Graphs
{
    public static IEnumerable<Vec> Sample(double from, double to, Func<double, double> function, int count = 48) =>
        Enumerable.Range(0, count + 1).Select(i => from + (to - from) * i / count).Select(x => new Vec(x, function(x)));

    /// <summary>A graph that holds the curves and the axis. Values far from 1 are drawn as multiples of a power of ten, which the title gives.</summary>
    /// <param name="marks">Points to ring, such as nodes.</param>
    public static Figure Draw(
        Writer writer,
        Line xTitle,
        Line yTitle,
        Line caption,
        IEnumerable<Vec> marks,
        params IReadOnlyList<(Pen Pen, IEnumerable<Vec> Points, Tex Name)> curves
    )
    {
        var lines = curves.Select(curve => (curve.Pen, Points: curve.Points.ToList(), curve.Name)).ToList();
        var box = Box.Around(lines.SelectMany(line => line.Points).Append(lines[0].Points[0] with { Y = 0 }));
        var largest = Math.Max(box.Top, -box.Bottom);
        var power = largest is 0 or (>= 0.05 and < 1e5) ? 0 : 3 * (int)Math.Floor(Math.Log10(largest) / 3 + 0.3);
        var (unit, margin) = (Math.Pow(10, power), largest == 0 ? 1 : 0.1 * box.Height);
        var plot = new Plot(
            writer,
            new Box(box.Left, (box.Bottom < 0 ? box.Bottom - margin : 0) / unit, box.Right, (box.Top + margin) / unit),
            xTitle,
            power == 0 ? yTitle : Line.Concat(yTitle, " / ", Line.Math($"10^{power}")),
            270,
            165
        );
        Vec At(Vec point) => plot.At(point.X, point.Y / unit);
        if (box.Bottom < 0)
            plot.Canvas.Line(new Pen(Ink.Black, 0.6), plot.At(box.Left, 0), plot.At(box.Right, 0));
        foreach (var (pen, points, name) in lines)
        {
            plot.Canvas.Line(pen, points.Select(At));
            var top = points.MaxBy(point => point.Y);
            plot.Canvas.Label(
                name,
                At(top),
                new Vec(
                    top.X <= box.Left ? 1
                        : top.X >= box.Right ? -1
                        : 0,
                    1
                ).Unit,
                pen.Ink
            );
        }
        foreach (var mark in marks)
            plot.Canvas.Circle(new Pen(Ink.Blue, 1.2), new Fill(Ink.Paper), At(mark), 2.6);
        return new Figure(plot.Canvas.Finish(), caption, caption);
    }
}
