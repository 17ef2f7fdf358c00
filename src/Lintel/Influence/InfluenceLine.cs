using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>A response to a unit downward load, as an exact function of the load's distance along a path. It shows as a drawing.</summary>
public sealed class InfluenceLine
{
    private readonly double floor;

    internal InfluenceLine(LoadPath path, Response response)
    {
        (Path, Response, Shape) = (path, response, path.Shape(response));
        Curve = path.Lift(Shape);
        floor = 10 * Shape.RoundOff.Linear;
    }

    /// <summary>The length of the path.</summary>
    public double Length => Path.Length;

    /// <summary>The greatest ordinate and its distance along the path.</summary>
    public (double At, double Value) Max =>
        Curve.Candidates().Select(point => (point.At, Value: Clean(point.Value))).MaxBy(point => point.Value);

    /// <summary>The least ordinate and its distance along the path.</summary>
    public (double At, double Value) Min =>
        Curve.Candidates().Select(point => (point.At, Value: Clean(point.Value))).MinBy(point => point.Value);

    /// <summary>The distances at which the line changes sign, or meets or leaves zero.</summary>
    public IReadOnlyList<double> Zeros =>
        [
            .. Stretches
                .SelectMany(stretch =>
                    new[] { (stretch.From, Value: At(stretch.From)), (stretch.To, Value: Before(stretch.To)) }
                )
                .Where(end => end.Value == 0)
                .Select(end => end.Item1)
                .Distinct(),
        ];

    /// <summary>The area under the positive parts of the line.</summary>
    public double PositiveArea => Stretches.Sum(stretch => Math.Max(stretch.Area, 0));

    /// <summary>The area of the negative parts, which is negative.</summary>
    public double NegativeArea => Stretches.Sum(stretch => Math.Min(stretch.Area, 0));

    /// <summary>The ordinates at the ends, corners and peaks, and on both sides of each jump.</summary>
    public DataFrame Table =>
        new(
            new DoubleDataFrameColumn("x", KeyPoints.Select(point => point.At)),
            new DoubleDataFrameColumn("ordinate", KeyPoints.Select(point => point.Value))
        );

    /// <summary>How the line follows from the principle of Müller-Breslau: the release, the unit action, the deflected shape and its scale.</summary>
    public Step Working => new(this);

    /// <summary>The line as a chart that shows its ordinate under the pointer.</summary>
    public Step Chart => new(this);

    internal LoadPath Path { get; }

    internal Response Response { get; }

    /// <summary>The structure under the unit opening.</summary>
    internal Solution Shape { get; }

    internal Piecewise Curve { get; }

    internal List<(double At, double Value)> KeyPoints => field ??= Curve.KeyPoints(Clean);

    /// <summary>Each stretch over which the line keeps one sign, with its area.</summary>
    internal List<(double From, double To, double Area)> Stretches => field ??= FindStretches();

    /// <summary>The ordinate with the load at a distance along the path. At a jump this is the value just after it.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public double At(double distance) => Clean(Curve.After(Path.Within(distance)));

    /// <summary>The ordinate just before a distance, which differs from <see cref="At"/> at a jump.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public double Before(double distance) => Clean(Curve.Before(Path.Within(distance)));

    /// <summary>The unit load drawn at a distance along the path, with its ordinate marked.</summary>
    /// <exception cref="LintelException">The distance is beyond the path.</exception>
    public Step LoadAt(double distance) =>
        new(this, Path.Within(distance).ToString(System.Globalization.CultureInfo.InvariantCulture));

    /// <summary>The placings of some traffic that make this response greatest and least.</summary>
    public WorstPlacing Worst(Traffic traffic) => new(this, traffic);

    internal double Clean(double value) => Math.Abs(value) <= floor ? 0 : value;

    private List<(double From, double To, double Area)> FindStretches()
    {
        var (integral, stretches) = (Curve.Integral(), new List<(double From, double To, double Area)>());
        var corners = Curve.Pieces.Select(piece => piece.From).ToList();
        var fences = Piecewise.Breaks(
            Length,
            corners.Concat(
                Curve
                    .Zeros()
                    .Where(zero => corners.Append(Length).All(corner => Math.Abs(corner - zero) > 1e-6 * Length))
            )
        );
        foreach (var (from, to) in fences.Zip(fences.Skip(1)))
        {
            var area = integral.Before(to) - integral.After(from);
            if (Clean(area / (to - from)) == 0)
                continue;
            if (stretches is [.., var last] && last.To == from && last.Area * area > 0)
                stretches[^1] = (last.From, to, last.Area + area);
            else
                stretches.Add((from, to, area));
        }
        return stretches;
    }
}

/// <summary>A response to a unit downward load anywhere on a deck's members. It shows as a surface.</summary>
public sealed class InfluenceSurface
{
    internal InfluenceSurface(Model model, Response response)
    {
        (Response, Shape) = (response, new LoadPath(model, null).Shape(response));
        Ordinates = new Diagram(
            Shape.Skeleton,
            new Effect(Component.Y, IsMovement: true),
            member => LoadPath.Lift(Shape, member),
            Shape.RoundOff
        );
    }

    /// <summary>The greatest ordinate, with its member and its distance from that member's start.</summary>
    public (string Member, double At, double Value) Max =>
        (Ordinates.Max.Member, Ordinates.Max.At, Ordinates.Max.Value);

    /// <summary>The least ordinate and its place.</summary>
    public (string Member, double At, double Value) Min =>
        (Ordinates.Min.Member, Ordinates.Min.At, Ordinates.Min.Value);

    /// <summary>The surface as a view that can be turned.</summary>
    public Step View3D => new(this);

    internal Response Response { get; }

    internal Solution Shape { get; }

    internal Diagram Ordinates { get; }

    /// <summary>The ordinate with the load on a member, <paramref name="at"/> a distance from its start.</summary>
    /// <exception cref="LintelException">There is no such member, or the distance is beyond it.</exception>
    public double At(string member, double at) => Ordinates[member].At(at);
}
