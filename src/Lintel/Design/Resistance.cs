using System.Runtime.CompilerServices;

namespace Lintel.Design;

/// <summary>A point of a section at which the stress may be greatest.</summary>
/// <param name="Y">Its height above the centroid.</param>
/// <param name="Bending">The normal stress there for a unit M.</param>
/// <param name="Shearing">The shear stress there for a unit V.</param>
internal readonly record struct CheckPoint(double Y, double Bending, double Shearing);

/// <summary>What a check needs to know of a section: where to look for stresses, and how it buckles.</summary>
internal sealed class Resistance
{
    private static readonly ConditionalWeakTable<Section, Resistance> Known = [];

    private Resistance(Section section, Units units)
    {
        if (section.Shape?.In(units) is not { } shape)
        {
            Points =
            [
                .. section.Points.Select(point => new CheckPoint(
                    point.Y,
                    -point.Y / (section.Iz ?? 1),
                    Math.Abs(point.FirstMoment) / (point.Width * (section.Iz ?? 1))
                )),
            ];
            return;
        }
        var (layout, moments, shear) = (shape.Layout, shape.Layout.Moments, shape.Shear(1));
        if (layout.Regions.Any(region => region.Ratio != 1))
            throw new LintelException("design.composite", section.Name);
        var slope = moments.SlopeFor(new Vec(0, -1));
        CheckPoint At(Vec point, double stress) =>
            new(
                layout.Tidy(point.Y - moments.Centroid.Y, layout.Size),
                slope.Dot(layout.Tidy(point - moments.Centroid)),
                Math.Abs(stress)
            );
        Points = UpperHull(
            shear
                .Bands.SelectMany(band => band)
                .Select(cut => At(moments.Centroid with { Y = cut.Y }, cut.Stress))
                .Concat(
                    moments.Ixy == 0
                        ? []
                        : layout
                            .Regions.SelectMany(region => region.Points)
                            .Select(corner => At(corner, Math.Max(shear.At(corner.Y).Below, shear.At(corner.Y).Above)))
                )
        );
        (Sideways, Profile, IsTurned) = (
            moments.Ixy == 0 ? moments.Iyy : shape.Properties().I2,
            ProfileOf(section),
            moments.Ixx < moments.Iyy
        );
    }

    public CheckPoint[] Points { get; }

    /// <summary>The second moment of area for buckling out of the plane, where the shape is known.</summary>
    public double? Sideways { get; }

    public RolledProfile? Profile { get; }

    /// <summary>Whether it bends in the plane about its weak axis.</summary>
    public bool IsTurned { get; }

    public static Resistance Of(Section section, Units units) =>
        Known.GetValue(section, _ => new Resistance(section, units));

    /// <summary>The buckling curve of EN 1993-1-1 for steel up to S420: a rolled I has its own for each axis, and anything else takes c.</summary>
    public string Curve(bool inPlane) =>
        Profile is not { Series: not "UPN" } rolled ? "c"
        : inPlane != IsTurned
            ? rolled.Height > 1.2 * rolled.Width ? "a"
                : "b"
        : rolled.Height > 1.2 * rolled.Width ? "b"
        : "c";

    private static RolledProfile? ProfileOf(Section section) =>
        section.Shape?.Given.Parts is [var only]
            ? Catalogue.All.FirstOrDefault(profile => profile.Name == only.Name)
            : null;

    /// <summary>The von Mises stress is convex in the two unit stresses and grows with the shear, so only these points can govern.</summary>
    private static CheckPoint[] UpperHull(IEnumerable<CheckPoint> points)
    {
        var hull = new List<CheckPoint>();
        foreach (var point in points.OrderBy(point => point.Bending).ThenBy(point => point.Shearing))
        {
            while (
                hull is [.., var a, var b]
                && (b.Bending - a.Bending) * (point.Shearing - a.Shearing)
                    >= (b.Shearing - a.Shearing) * (point.Bending - a.Bending)
            )
                hull.RemoveAt(hull.Count - 1);
            hull.Add(point);
        }
        return [.. hull];
    }
}

/// <summary>The flexural buckling of a member about one axis, by the European curves.</summary>
/// <param name="Factor">The effective length over the member's own.</param>
internal sealed record Slenderness(
    bool InPlane,
    double Factor,
    double Length,
    double Modulus,
    double Inertia,
    double Area,
    double Yield,
    string Curve
)
{
    public double Critical => Math.PI * Math.PI * Modulus * Inertia / Math.Pow(Factor * Length, 2);

    public double Reduced => Math.Sqrt(Area * Yield / Critical);

    public double Chi => Reduction(Reduced, Curve);

    public static double Phi(double reduced, string curve) =>
        (1 + Bracing.Curves[curve] * (reduced - 0.2) + reduced * reduced) / 2;

    public static double Reduction(double reduced, string curve) =>
        reduced <= 0.2
            ? 1
            : 1 / (Phi(reduced, curve) + Math.Sqrt(Math.Pow(Phi(reduced, curve), 2) - reduced * reduced));

    /// <summary>One for each axis that is not braced, at the member's weakest section.</summary>
    public static List<Slenderness> Of(
        Element element,
        Func<double, (Section Section, double Depth)> sectionAt,
        double yield
    )
    {
        var (elasticity, bracing, axes) = (element.Elasticity, element.Member.Bracing, new List<Slenderness>());
        var (section, depth) = elasticity
            .Breaks.Concat(elasticity.Breaks.Zip(elasticity.Breaks.Skip(1), (from, to) => (from + to) / 2))
            .Select(sectionAt)
            .MinBy(place => place.Section.Iz * Math.Pow(place.Depth, 3));
        var resistance = Resistance.Of(section, element.Model.Units);
        Slenderness About(bool inPlane, double factor, double inertia) =>
            new(
                inPlane,
                factor,
                element.Length,
                elasticity.Needed(elasticity.Material?.E, "E"),
                inertia,
                depth * (section.A ?? 0),
                yield,
                bracing.Curve ?? resistance.Curve(inPlane)
            );
        if (bracing.InPlane > 0)
            axes.Add(
                About(inPlane: true, bracing.InPlane, Math.Pow(depth, 3) * elasticity.Needed(section, section.Iz, "I"))
            );
        if (bracing.OutOfPlane > 0 && resistance.Sideways is { } sideways)
            axes.Add(About(inPlane: false, bracing.OutOfPlane, depth * sideways));
        return axes;
    }
}
