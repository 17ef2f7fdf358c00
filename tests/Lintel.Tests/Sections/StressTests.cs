using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

public class StressTests
{
    [Fact]
    public void Positive_moments_stretch_the_bottom_and_the_right()
    {
        Close(6.0 / (2 * 9), Rectangle(2, 3).Stress(Mx: 1).At(1, 0));
        Close(6.0 / (3 * 4), Rectangle(2, 3).Stress(My: 1).At(2, 1));
    }

    [Fact]
    public void Several_forces_act_as_their_resultant()
    {
        var stress = Rectangle(2, 6).Stress((-10, 1, 6), (-20, 1, 3));
        Close(-5, stress.Min);
        Assert.Equal(0, stress.Max);
    }

    [Fact]
    public void The_first_limit_reached_governs_the_allowable_load()
    {
        var stress = Rectangle(1, 1).Stress(-1, (0.5, 1));
        Close(-10 / 4.0, stress.Allowable(10).N);
        Close(-1 / 2.0, stress.Allowable(10, tension: 1).N);
        Close(-150 * 3 * 0.25 * 0.7 / 2, Rectangle(1.5, 0.7).NoTension(-1, (1.25, 0.35)).Allowable(150).N);
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void A_load_on_the_edge_of_the_kern_gives_zero_stress_on_the_hull(int seed)
    {
        var section = Any(seed);
        var random = new Random(seed);
        var kern = section.Kern();
        var centroid = section.Geometry.Moments.Centroid;
        foreach (var (from, to) in Region.Sides(kern.Outline))
        {
            var load = from + random.NextDouble() * (to - from);
            var plane = section.Stress(-1, (load.X, load.Y)).Plane;
            Assert.Equal(0, section.Geometry.Hull.Max(plane.At), 1e-10);
            var beyond = centroid + 1.001 * (load - centroid);
            Assert.True(kern.Contains(load.X, load.Y));
            Assert.False(kern.Contains(beyond.X, beyond.Y));
        }
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void A_neutral_axis_gives_back_its_load_point(int seed)
    {
        var (x, y, angle) = Any(seed).Stress(5, (0.7, -0.4)).NeutralAxis.Value;
        var point = Any(seed).LoadPointFor((x, y), (x + Vec.Heading(angle).X, y + Vec.Heading(angle).Y));
        Close(0.7, point.X);
        Close(-0.4, point.Y);
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void A_stress_block_without_tension_balances_its_load(int seed)
    {
        var section = Any(seed);
        var random = new Random(seed);
        foreach (var inset in new[] { 0.7, 0.3, 0.05, 1e-3, 1e-5 })
        foreach (var (from, to) in Region.Sides(section.Geometry.Hull))
        {
            // About a quarter of the loads are near a corner.
            var edge = from + Math.Max(0, random.Between(-0.3, 1)) * (to - from);
            var load = edge + inset * (section.Geometry.Moments.Centroid - edge);
            var (force, moment) = Integrate(section.NoTension(-3, (load.X, load.Y)), load);
            Close(-3, force, 1e-5);
            Assert.Equal(0, moment.Length, 1e-5);
        }
    }

    [Theory]
    [InlineData(0.3, 0.2)]
    [InlineData(1e-3, 0.4)]
    [InlineData(1e-6, 2e-6)]
    public void A_load_near_a_corner_bears_on_a_triangle(double a, double b)
    {
        var load = a * Vec.Heading(33) + b * Vec.Heading(123);
        var stress = Rectangle(3, 2).Rotate(33).NoTension(-1, (load.X, load.Y));
        Close(8 * a * b, stress.CompressedArea, 1e-7);
        Close(3 / (8 * a * b), stress.Peak, 1e-7);
    }

    [Fact]
    public void Half_a_circle_bears_when_the_eccentricity_is_three_sixteenths_of_pi()
    {
        var stress = Circle(2).NoTension(-1, (0, 3 * Math.PI / 16));
        Close(1, stress.Depth.Value, 1e-6);
        Close(1.5, stress.Peak, 1e-6);
    }

    [Fact]
    public void A_load_near_the_rim_of_a_circle_bears_on_a_thin_segment()
    {
        // The first and second moments of a unit circle's segment of half-angle a, about its chord.
        const double a = 0.07;
        var (sin, cos) = Math.SinCos(a);
        var first = sin - Math.Pow(sin, 3) / 3 - a * cos;
        var second = a * (0.25 + cos * cos) - sin * cos * (1.25 - sin * sin / 6);
        var load = (cos + second / first) * Vec.Heading(31);
        var stress = Circle(2).NoTension(-1, (load.X, load.Y));
        Close(a - sin * cos, stress.CompressedArea, 1e-4);
        Close((1 - cos) / first, stress.Peak, 1e-4);
    }

    [Fact]
    public void Loads_that_compression_cannot_balance_are_refused()
    {
        Refused("overturning", () => Rectangle(2, 2).NoTension(-1, (2, 1)));
        Refused("overturning", () => Rectangle(2, 2).NoTension(-1, Mx: 1.5));
        Refused("tension", () => Rectangle(2, 2).NoTension(1));
        Refused("no compression", () => Rectangle(2, 2).NoTension(0, My: 1));
        Refused("centroid", () => Rectangle(2, 2).LoadPointFor((0, 0), (2, 2)));
        Refused("no material", () => Box(4, 4, 1).Stress(1).At(2, 2));
    }

    [Fact]
    public void Shear_peaks_match_their_closed_forms()
    {
        Close(1.5 / 6, Rectangle(2, 3).Shear(1).Max);
        Close(4 / (3 * Math.PI), Circle(2).Shear(1).Max, 1e-4);
        var triangle = Polygon((0, 0), (2, 0), (1, 3)).Shear(1);
        Close(1.5 / 3, triangle.Max);
        Close(1.5, triangle.Peak.Y, 1e-5);
        Close(9.0 / 8 / 2, Polygon((0, -1), (1, 0), (0, 1), (-1, 0)).Shear(1).Max);
    }

    [Fact]
    public void Shear_has_two_values_where_the_width_jumps()
    {
        var shear = I(6, 10, 1, 2).Shear(410);
        const int flow = 12 * 4;
        Close(flow, shear.Flow(8));
        Close(flow, shear.At(8).Below);
        Close(flow / 6.0, shear.At(8).Above);
        Refused("no width", () => Rectangle(1, 1).Join(Rectangle(1, 1).Move(0, 2)).Shear(1));
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void Shear_stresses_add_up_to_the_force(int seed) =>
        Close(-7, Polygon(Star(new Random(seed))).Shear(-7).Total, 1e-7);

    /// <summary>
    /// The force and its moment about a point, with the zone cut out by NetTopologySuite and summed over triangles.
    /// </summary>
    private static (double Force, Vec Moment) Integrate(NoTensionStress stress, Vec about)
    {
        var plane = stress.Plane;
        var foot = about - plane.At(about) / plane.Slope.Length * plane.Slope.Unit;
        var along = 100 * plane.Slope.Unit.Left;
        var half = PolygonClipper.Polygon([
            foot - along,
            foot + along,
            foot + along + along.Left,
            foot - along + along.Left,
        ]);
        IEnumerable<Region> Compressed(Region region) =>
            PolygonClipper.Regions(PolygonClipper.Polygon(region.Rings).Intersection(half), region.Ratio);

        var force = 0.0;
        var moment = default(Vec);
        foreach (var zone in stress.Geometry.Regions.SelectMany(Compressed))
        foreach (var (a, b) in zone.Edges)
        {
            var apex = zone.Rings[0][0];
            foreach (var point in new[] { (a + b) / 2, (a + apex) / 2, (b + apex) / 2 })
            {
                var share = zone.Ratio * plane.At(point) * (a - apex).Cross(b - apex).Z / 6;
                force += share;
                moment += share * (point - about);
            }
        }
        return (force, moment);
    }
}
