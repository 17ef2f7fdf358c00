using System.Globalization;
using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

public class GeometryTests
{
    [Fact]
    public void Standard_shapes_match_their_closed_forms()
    {
        Close(Math.PI * (Math.Pow(10, 4) - Math.Pow(8, 4)) / 64, Tube(10, 1).Properties().Ixx);
        Close(Math.PI * 6 * 8 / 64, Ellipse(6, 2).Properties().Ixx);
        Close((6 * 1000 - 4 * 512) / 12.0, Box(6, 10, 1).Properties().Ixx);
        Close((6 * 1000 - 5 * 216) / 12.0, I(6, 10, 1, 2).Properties().Ixx);
        Close((24 * 3 + 6 * 0.5) / 30, Channel(6, 10, 1, 2).Properties().Centroid.X);
        Close((8 * 4 + 12 * 9) / 20.0, T(6, 10, 1, 2).Properties().Centroid.Y);
        Close(3 * 25 / 6.0, Rectangle(3, 5).Properties().Moduli.Top);
        Close(2.5, Circle(10).Properties().Radii.Minor);
    }

    [Fact]
    public void The_major_axis_of_an_equal_angle_is_its_axis_of_symmetry() =>
        Close(45, Angle(100, 100, 10).Properties().PrincipalAngle);

    [Fact]
    public void An_overlap_of_one_material_counts_once()
    {
        var cross = Rectangle(6, 2).Centered().Join(Rectangle(2, 6).Centered()).Properties();
        Close(20, cross.Area);
        Close((2 * 216 + 4 * 8) / 12.0, cross.Ixx);
    }

    [Fact]
    public void A_cut_across_the_edge_leaves_a_semicircle()
    {
        var half = Circle(2).Cut(Rectangle(4, 2).Move(-2, -2)).Properties();
        Close(4 / (3 * Math.PI), half.Centroid.Y, 1e-7);
        Close(Math.PI / 8 - 8 / (9 * Math.PI), half.Ixx, 1e-6);
    }

    [Fact]
    public void A_joined_section_keeps_its_holes_to_itself() =>
        Close(36 + 8, Rectangle(8, 1).Move(1, 4).Join(Box(10, 10, 1)).Properties().Area);

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(0, 2, 1)]
    [InlineData(1, 0, 2)]
    [InlineData(2, 0, 1)]
    [InlineData(2, 1, 0)]
    public void A_filled_tube_reads_in_any_order(int first, int second, int third)
    {
        string[] parts =
        [
            """{"circle":{"center":[1,1],"radius":5},"n":7}""",
            """{"circle":{"center":[1,1],"radius":4},"hole":true}""",
            """{"circle":{"center":[1,1],"radius":4}}""",
        ];
        var section = SectionFile
            .FromJson($$"""{"kind":"section","parts":[{{parts[first]}},{{parts[second]}},{{parts[third]}}]}""")
            .Section;
        Close(Math.PI * (7 * 9 + 16), section.Properties().Area);
        if ((first, second) == (0, 1))
            Close(Math.PI / 2 * (7 * (625 - 256) + 256), section.Torsion().J, 1e-4);
    }

    [Theory, MemberData(nameof(Seeds), MemberType = typeof(Shapes))]
    public void Turning_mirroring_moving_and_rescaling_keep_the_invariants(int seed)
    {
        var section = Any(seed).In("N", "m");
        var turn = new Random(seed).Between(-180, 180);
        var moved = section.Rotate(turn).MirrorX(3).Move(4000, -9000).In("N", "mm");
        Close(1e6 * section.Properties().Area, moved.Properties().Area);
        Close(1e12 * section.Properties().I1, moved.Properties().I1);
        Close(1e12 * section.Properties().I2, moved.Properties().I2);
        Close(1e6 * section.Kern().Area, moved.Kern().Area);
        if (seed <= 4)
            Close(1e12 * section.Torsion().J, moved.Torsion().J, 2e-4);
        var halfTurns = section.Properties().PrincipalAngle + turn + moved.Properties().PrincipalAngle;
        Assert.Equal(0, Math.Sin(double.DegreesToRadians(halfTurns)), 1e-7);
    }

    [Fact]
    public void Every_profile_has_its_published_area_and_inertias()
    {
        var rows = File.ReadLines(Repository.At("data", "profiles.csv"))
            .Skip(1)
            .Select(line => line.Split(','))
            .ToList();
        Assert.Equal(rows.Count, Profiles().Count);
        var gaps = new List<(string Name, double Share)>();
        foreach (var row in rows)
        {
            var found = Profile(row[0]).In("N", "cm").Properties();
            var published = row[7..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture));
            foreach (
                var (expected, actual, name) in published.Zip([found.Area, found.Ixx, found.Iyy], ["A", "Ixx", "Iyy"])
            )
                gaps.Add(($"{row[0]} {name}", Math.Abs(actual / expected - 1)));
        }

        // Half a unit in a table's third figure is at most 0.5 %. The three values beyond that are listed in
        // docs/sections.md.
        Assert.Equal(
            ["UPN 100 Iyy", "UPN 220 Iyy", "UPN 400 Iyy"],
            gaps.Where(gap => gap.Share > 5e-3).Select(gap => gap.Name)
        );
        Assert.InRange(gaps.Max(gap => gap.Share), 0, 0.01);
    }

    [Theory]
    [InlineData("ipe300", "IPE 300")]
    [InlineData("HE 200 B", "HEB 200")]
    [InlineData("PNI 200", "IPN 200")]
    [InlineData("PNC 14", "UPN 140")]
    public void Profiles_are_found_by_their_other_names(string name, string title) =>
        Assert.Equal(title, Profile(name).Title);

    [Fact]
    public void Bad_shapes_are_refused_by_name()
    {
        Refused("self-intersecting", () => Polygon((0, 0), (4, 0), (1, 3), (2, 3)));
        Refused("one line", () => Polygon((0, 0), (1, 1), (2, 2)));
        Refused("'height'", () => Rectangle(1, double.NaN));
        Refused("'thickness'", () => Tube(10, 5));
        Refused("Parts 1 and 2 overlap", () => Rectangle(2, 2).Join(Circle(1).ModularRatio(8)).Properties());
        Refused("Part 2 is a hole", () => Rectangle(2, 2).Cut(Circle(1).Move(5)).Properties());
        Refused("no area left", () => Circle(1).Cut(Circle(2)).Properties());
        Refused("300, 330", () => Profile("IPE 310"));
        Refused("HEA", () => Profile("W12x26"));
        Refused("'yd'", () => Profile("IPE 300").In("N", "yd"));
    }
}
