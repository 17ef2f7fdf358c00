namespace Lintel.Sections;

/// <summary>The region within which an axial force stresses the whole of a section with one sign.</summary>
public sealed class Kern : IWorking
{
    /// <summary>A hull with more sides than this is treated as a curve, and only some are worked in terms.</summary>
    private const int MostSides = 16;

    /// <summary>The directions in which a curved hull is given a tangent.</summary>
    private const int Tangents = 8;

    /// <summary>
    /// A side that is longer than this share of the section's size is straight, and no step of a curve.
    /// </summary>
    private const double ShortestStraight = 1.0 / 20;

    private readonly (Vec From, Vec To)[] hullSides;

    /// <summary>
    /// Finds a vertex of the kern for each side of the convex hull: the load point that makes that side the neutral
    /// axis.
    /// </summary>
    internal Kern(CrossSection section)
    {
        Section = section;
        hullSides = [.. Region.Sides(section.Geometry.Hull)];
        Outline = [.. hullSides.Select(side => IsCurved ? VertexInNumbers(side) : Vertex(side).Point.Value)];
        Points = [.. Outline.Select(point => (point.X, point.Y))];
        Area = new Region(1, [Outline]).Area;
    }

    /// <summary>The section whose kern this is.</summary>
    public CrossSection Section { get; }

    /// <summary>
    /// One vertex for each side of the convex hull, counter-clockwise, in drawing coordinates. A curve gives many.
    /// </summary>
    public IReadOnlyList<(double X, double Y)> Points { get; }

    /// <summary>The area of the kern.</summary>
    public double Area { get; }

    /// <summary>The lower left corner of the kern's bounding box.</summary>
    public (double X, double Y) Min => (Points.Min(point => point.X), Points.Min(point => point.Y));

    /// <summary>The upper right corner of the kern's bounding box.</summary>
    public (double X, double Y) Max => (Points.Max(point => point.X), Points.Max(point => point.Y));

    /// <summary>The step that finds the convex hull.</summary>
    public Step Hull => new KernHullStep(this);

    /// <summary>The step that takes each side of the hull as a neutral axis.</summary>
    public Step Sides => new KernVerticesStep(this);

    /// <summary>The figure of the section with its kern.</summary>
    public Step Diagram => new KernDiagramStep(this);

    /// <summary>The stresses under a force at a vertex of the kern.</summary>
    public Step Check => new KernCheckStep(this);

    internal Vec[] Outline { get; }

    internal bool IsCurved => hullSides.Length > MostSides;

    /// <summary>The vertices that the working lists: all those of a polygon, and a sample of a curve's.</summary>
    internal IReadOnlyList<LoadPoint> Worked => field ??= IsCurved ? SampleOfCurve() : [.. hullSides.Select(Vertex)];

    Notation IWorking.Notation => Section.Notation;

    IEnumerable<Step> IWorking.Steps => [Hull, Sides, Check];

    /// <summary>Whether a point lies inside the kern or on its edge.</summary>
    public bool Contains(double x, double y) => Section.Stress(-1, (x, y)).Max <= 0;

    /// <summary>The number of vertices and the area in one line.</summary>
    public override string ToString() =>
        Summary.Of(
            "Kern",
            Summary.Count(Points.Count, "point"),
            $"area {Summary.Value(Area, Quantity.Area, Section.Notation)}"
        );

    /// <summary>How far round the hull a side lies, in radians counter-clockwise from its bottom.</summary>
    private static double TurnFromBottom(LoadPoint side)
    {
        // The side is the line 1 + A x′ + B y′ = 0, so (A, B) is its inward normal, which points up at the bottom.
        var angle = Math.Atan2(-side.A.Value, side.B.Value);
        return angle < -Tolerance.Negligible ? angle + 2 * Math.PI : angle;
    }

    private static double LengthOf((Vec From, Vec To) side) => (side.To - side.From).Length;

    /// <summary>
    /// The kern's vertex for a side of the hull: the load point that makes that side the neutral axis.
    /// </summary>
    private LoadPoint Vertex((Vec From, Vec To) side) => new(Section, side.From, side.To);

    /// <summary>
    /// The kern's vertex for one side of the convex hull: the load point that makes that side the neutral axis. It is
    /// in plain numbers, with no working, since a curve has hundreds of sides.
    /// </summary>
    private Vec VertexInNumbers((Vec From, Vec To) side)
    {
        var moments = Section.Geometry.Moments;
        var inwards = (side.To - side.From).Unit.Left;
        // The (a, b) for which the side is the line 1 + a x′ + b y′ = 0, measured from the centroid.
        var lineCoefficients = inwards / inwards.Dot(moments.Centroid - side.From);
        return Section.Geometry.Tidy(moments.Centroid + moments.MomentFor(lineCoefficients) / moments.Area);
    }

    /// <summary>
    /// The kern's vertices for a few lines round a curved hull, in order: its longest straight sides, and tangents to
    /// its curves.
    /// </summary>
    private List<LoadPoint> SampleOfCurve()
    {
        var size = Section.Geometry.Size;
        var straight = Array.FindAll(hullSides, side => LengthOf(side) > ShortestStraight * size);
        const int mostStraightSides = MostSides - Tangents;
        var lines = straight.OrderByDescending(LengthOf).Take(mostStraightSides).ToList();
        for (var index = 0; index < Tangents; index++)
        {
            // The tangents are evenly spaced round the hull, from the one that faces down (-90°).
            var outwards = Vec.Heading(360.0 * index / Tangents - 90);
            var touch = Section.Geometry.Hull.MaxBy(outwards.Dot);
            var touchesCurve = !straight.Any(side => side.From == touch || side.To == touch);
            var alongTangent = size * outwards.Left;
            if (touchesCurve)
                lines.Add((touch - alongTangent, touch + alongTangent));
        }
        return [.. lines.Select(Vertex).OrderBy(TurnFromBottom)];
    }
}
