using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

/// <summary>The terms of a section's workings, against the integrals round its outline.</summary>
public class SectionTermTests
{
    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void The_table_of_parts_adds_up_to_the_outlines_integrals(int seed)
    {
        var section = Any(seed).Move(3, -2);
        var table = section.PartTable.Constants;
        var outline = section.Geometry.Moments;

        Close(outline.Area, table.Area.Value);
        Close(outline.Centroid.X, table.Centroid.X.Value);
        Close(outline.Centroid.Y, table.Centroid.Y.Value);
        Close(outline.Ixx, table.Ixx.Value);
        Close(outline.Iyy, table.Iyy.Value);
        Close(outline.Ixy, table.Ixy.Value);
    }

    [Fact]
    public void Later_formulas_of_a_built_up_section_start_from_its_table()
    {
        CrossSection[] sections = [Rectangle(2, 3), T(6, 10, 1, 2), Angle(100, 60, 10), Box(0.3, 0.5, 0.02)];
        Assert.All(sections, section => Assert.Same(section.PartTable.Constants, section.Constants));
    }

    [Fact]
    public void A_sliver_that_a_cut_leaves_keeps_its_digits()
    {
        const double thickness = 1.0 / 16384;
        var strip = Rectangle(1, 1).Cut(Rectangle(1, 1).Move(0, thickness));
        Close(Math.Pow(thickness, 3) / 12, strip.Properties().Ixx);
    }

    [Fact]
    public void A_thin_slanting_strip_keeps_its_minor_moment() =>
        Close(1e-18 / 12, Rectangle(1, 1e-6).Rotate(30).Properties().I2, 1e-2);

    [Fact]
    public void A_section_far_from_the_origin_keeps_a_small_eccentricity()
    {
        const double far = 1 << 27;
        const double eccentricity = 1.0 / 1024;
        var stress = Rectangle(1, 1).Move(far).Stress(1, (far + 0.5 + eccentricity, 0.5));
        Close(eccentricity, stress.My);
    }

    [Theory]
    [InlineData(-80)]
    [InlineData(-45)]
    [InlineData(-10)]
    [InlineData(10)]
    [InlineData(45)]
    [InlineData(80)]
    [InlineData(90)]
    public void The_major_axis_turns_with_the_section(double degrees) =>
        Close(degrees, Rectangle(1, 3).Rotate(degrees).Properties().PrincipalAngle);

    [Fact]
    public void The_listed_vertices_of_a_curved_kern_lie_on_its_outline()
    {
        var kern = Circle(8).Move(1, 2).Kern();
        var points = kern.Worked.Select(vertex => vertex.Point.Value).Concat(kern.Outline);
        Assert.All(points, point => Close(1, (point - new Vec(1, 2)).Length, 1e-4));
    }

    [Fact]
    public void Every_result_prints_as_one_line()
    {
        var section = Rectangle(2, 3).In("kN", "m");
        Assert.Equal("Cross-section: 2 × 3 m, 1 part", $"{section}");
        Assert.Equal(
            "Section properties: A = 6 m^2, I_xx = 4.5 m^4, I_yy = 2 m^4, I_xy = 0 m^4",
            $"{section.Properties()}"
        );
        Assert.Equal("Kern: 4 points, area 0.333333 m^2", $"{section.Kern()}");
        Assert.Equal("Load point: x = 1 m, y = 2 m", $"{section.LoadPointFor((0, 0), (2, 0))}");
        Assert.StartsWith("Normal stress: σ_min = -2 kN", $"{section.Stress(Mx: 6)}");
        Assert.Equal("Allowable load: λ = 5, N = -30 kN", $"{section.Stress(-6).Allowable(5)}");
        Assert.EndsWith("compressed area 3 m^2", $"{section.NoTension(-6, (1, 0.5))}");
        Assert.StartsWith("Shear stress: τ_max = 1 kN", $"{section.Shear(4)}");
        Assert.StartsWith("Torsion: J = 4.69", $"{section.Torsion()}");
    }
}
