namespace Lintel.Sections;

// Round shapes are centred on the origin. All others stand on the x axis with their leftmost point on the y axis.
public sealed partial class CrossSection
{
    /// <summary>Any outline, in either winding.</summary>
    /// <exception cref="LintelException">The outline crosses itself or encloses no area.</exception>
    public static CrossSection Polygon(params IEnumerable<(double X, double Y)> corners) =>
        new([PolygonPart.Of(corners.Select(corner => new Vec(corner.X, corner.Y)))]);

    /// <summary>A rectangle with its lower left corner at the origin.</summary>
    public static CrossSection Rectangle(double width, double height)
    {
        CheckSizes(width, height);
        return Polygon((0, 0), (width, 0), (width, height), (0, height));
    }

    /// <summary>A circle centred on the origin.</summary>
    public static CrossSection Circle(double diameter) =>
        Ellipse(SectionInput.Size(nameof(diameter), diameter), diameter);

    /// <summary>An ellipse of this overall width and height, centred on the origin.</summary>
    public static CrossSection Ellipse(double width, double height)
    {
        CheckSizes(width, height);
        return new CrossSection([EllipsePart.Of(default, width / 2, height / 2)]);
    }

    /// <summary>A round tube of this outer diameter, centred on the origin.</summary>
    public static CrossSection Tube(double diameter, double thickness)
    {
        var solid = Circle(diameter);
        SectionInput.Wall(nameof(thickness), thickness, diameter / 2);
        return solid.Cut(Circle(diameter - 2 * thickness));
    }

    /// <summary>A hollow rectangle with its lower left corner at the origin.</summary>
    public static CrossSection Box(double width, double height, double thickness)
    {
        var solid = Rectangle(width, height);
        SectionInput.Wall(nameof(thickness), thickness, Math.Min(width, height) / 2);
        var hollow = Rectangle(width - 2 * thickness, height - 2 * thickness);
        return solid.Cut(hollow.Move(thickness, thickness));
    }

    /// <summary>
    /// An I of three rectangles, with its lower left corner at the origin. <paramref name="web"/> and
    /// <paramref name="flange"/> are thicknesses.
    /// </summary>
    public static CrossSection I(double width, double height, double web, double flange) =>
        WebBetweenFlanges(width, height, web, flange, (width - web) / 2);

    /// <summary>
    /// A channel of three rectangles that opens to the right, with its lower left corner at the origin.
    /// </summary>
    public static CrossSection Channel(double width, double height, double web, double flange) =>
        WebBetweenFlanges(width, height, web, flange, 0);

    /// <summary>A T of two rectangles, standing on the x axis with the left tip of its flange on the y axis.</summary>
    public static CrossSection T(double width, double height, double web, double flange)
    {
        CheckSizes(width, height);
        SectionInput.Wall(nameof(web), web, width);
        SectionInput.Wall(nameof(flange), flange, height);
        var stem = Rectangle(web, height - flange).Move((width - web) / 2);
        return stem.Join(Rectangle(width, flange).Move(0, height - flange));
    }

    /// <summary>An L of two rectangles, with its heel at the origin.</summary>
    public static CrossSection Angle(double width, double height, double thickness)
    {
        CheckSizes(width, height);
        SectionInput.Wall(nameof(thickness), thickness, Math.Min(width, height));
        var foot = Rectangle(width - thickness, thickness).Move(thickness);
        return Rectangle(thickness, height).Join(foot);
    }

    /// <summary>
    /// A rolled profile with its fillets, in N and mm, with its lower left corner at the origin: IPE, HEA, HEB,
    /// IPN (or PNI) or UPN (or PNC), such as "IPE 300".
    /// </summary>
    public static CrossSection Profile(string name) => Catalogue.Find(name).Section();

    /// <summary>
    /// The profiles of one series, such as "HEB", or of the whole catalogue. Each series runs from its lightest
    /// profile.
    /// </summary>
    public static IReadOnlyList<CrossSection> Profiles(string? series = null) =>
        [.. Catalogue.Series(series).Select(profile => profile.Section())];

    /// <summary>An I or a channel: two equal flanges, and a web whose left face is at x = webLeft.</summary>
    private static CrossSection WebBetweenFlanges(
        double width,
        double height,
        double web,
        double flange,
        double webLeft
    )
    {
        CheckSizes(width, height);
        SectionInput.Wall(nameof(flange), flange, height / 2);
        SectionInput.Wall(nameof(web), web, width);
        var bottom = Rectangle(width, flange);
        var top = bottom.Move(0, height - flange);
        return bottom.Join(Rectangle(web, height - 2 * flange).Move(webLeft, flange), top);
    }

    private static void CheckSizes(double width, double height)
    {
        SectionInput.Size(nameof(width), width);
        SectionInput.Size(nameof(height), height);
    }
}
