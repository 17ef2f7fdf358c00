namespace Lintel.Sections;

/// <summary>The point at which an axial force makes a given line the neutral axis.</summary>
public sealed class LoadPoint
{
    internal LoadPoint(CrossSection section, Vec first, Vec second)
    {
        (Section, First, Second) = (section, first, second);
        var (layout, moments) = (section.Layout, section.Layout.Moments);
        if (first == second)
            throw new LintelException("section.onePoint");
        var normal = (second - first).Unit.Left;
        var distance = layout.Tidy(normal.Dot(first - moments.Centroid), layout.Size);
        if (distance == 0)
            throw new LintelException("section.throughCentroid");
        Line = new Vec(layout.Tidy(normal.X, 1), layout.Tidy(normal.Y, 1)) / -distance;
        Eccentricity = layout.Tidy(moments.Times(Line) / moments.Area);
        Point = layout.Tidy(moments.Centroid + Eccentricity);
    }

    /// <summary>The point's x, in drawing coordinates.</summary>
    public double X => Point.X;

    /// <summary>The point's y, in drawing coordinates.</summary>
    public double Y => Point.Y;

    internal CrossSection Section { get; }

    internal Vec First { get; }

    internal Vec Second { get; }

    /// <summary>(a, b) of the neutral axis 1 + a x + b y = 0, with x and y measured from the centroid.</summary>
    internal Vec Line { get; }

    internal Vec Eccentricity { get; }

    internal Vec Point { get; }
}

/// <summary>The region within which an axial force stresses the whole of a section with one sign.</summary>
public sealed class Kern
{
    internal Kern(CrossSection section)
    {
        Section = section;
        Vertices = [.. Region.Sides(section.Layout.Hull).Select(side => new LoadPoint(section, side.From, side.To))];
        Outline = [.. Vertices.Select(vertex => vertex.Point)];
        Points = [.. Outline.Select(point => (point.X, point.Y))];
        Area = new Region(1, [Outline]).Area;
    }

    /// <summary>The section whose kern this is.</summary>
    public CrossSection Section { get; }

    /// <summary>One vertex for each side of the convex hull, counter-clockwise, in drawing coordinates. A curve gives many.</summary>
    public IReadOnlyList<(double X, double Y)> Points { get; }

    /// <summary>The area of the kern.</summary>
    public double Area { get; }

    /// <summary>The lower left corner of the kern's bounding box.</summary>
    public (double X, double Y) Min => (Points.Min(point => point.X), Points.Min(point => point.Y));

    /// <summary>The upper right corner of the kern's bounding box.</summary>
    public (double X, double Y) Max => (Points.Max(point => point.X), Points.Max(point => point.Y));

    /// <summary>The step that finds the convex hull.</summary>
    public Step Hull => new(this);

    /// <summary>The step that takes each side of the hull as a neutral axis.</summary>
    public Step Sides => new(this);

    /// <summary>The figure of the section with its kern.</summary>
    public Step Diagram => new(this);

    /// <summary>The stresses under a force at a vertex of the kern.</summary>
    public Step Check => new(this);

    internal IReadOnlyList<LoadPoint> Vertices { get; }

    internal Vec[] Outline { get; }

    /// <summary>Whether a point lies inside the kern or on its edge.</summary>
    public bool Contains(double x, double y) => Section.Stress(-1, (x, y)).Max <= 0;
}
