using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

public class MemberSectionTests
{
    private const string Cantilever = """
        { "kind": "space", "units": { "force": "N", "length": "mm" }, "materials": { "steel": { "E": 2e5, "G": 8e4 } },
          "sections": { "bar": { "parts": [{ "polygon": [[0, 0], [20, 0], [20, 40], [0, 40]] }] } },
          "nodes": { "A": [0, 0, 0], "B": [1000, 0, 0] }, "members": { "AB": { "from": "A", "to": "B" } },
          "supports": { "A": { "fixed": ["ux", "uy", "uz", "rx", "ry", "rz"] } },
          "loads": [{ "node": "B", "fx": 800, "fy": -100, "fz": 50, "mx": 3000 }] }
        """;

    private static Structure Beam(CrossSection shape) =>
        Structure
            .Plane(E: 210e6)
            .Section(shape)
            .Nodes(("A", 0, 0), ("B", 4, 0))
            .Beams("A-B")
            .Fixed("A")
            .PointLoad("AB", at: 3, fy: -10);

    [Fact]
    public void A_profile_is_converted_to_the_units_of_the_model()
    {
        // IPE 300 has I = 8356 cm⁴ and W = 557.1 cm³ in the published tables.
        var solution = Beam(Profile("IPE 300")).Solve();
        Close(-10 * 27 / (3 * 210e6 * 8356e-8), solution.Deflection.At(3), 1e-4);
        Close(20 / 557.1e-6, solution.Stresses("AB", 1).Normal.At(0.075, 0.3), 1e-4);
        Close(8356, Beam(Profile("IPE 300")).InUnits("kN", "cm").Model.Section(Model.Default).Iz.Value, 1e-4);
    }

    [Fact]
    public void At_a_point_load_the_shear_has_two_sides()
    {
        var solution = Beam(Rectangle(0.1, 0.2)).Solve();
        Close(1.5 * 10 / 0.02, solution.Stresses("AB", 3, before: true).Shear.Max);
        Assert.Equal(0, solution.Stresses("AB", 3).Shear.Max);
    }

    [Fact]
    public void An_angle_deflects_as_its_two_principal_bendings_add_up()
    {
        var angle = Angle(0.1, 0.1, 0.01);
        var flexibility = (1 / angle.Properties().I1 + 1 / angle.Properties().I2) / 2;
        Close(-10 * 27 * flexibility / (3 * 210e6), Beam(angle).Solve().Deflection.At(3));
    }

    [Fact]
    public void A_space_member_is_stretched_on_the_sides_that_its_loads_bend_away_from()
    {
        // The tip is pushed down and towards +z, so at the root the top and the -z side, which is drawn on the left,
        // are stretched.
        var stresses = Structure.FromJson(Cantilever).Solve().Stresses("AB", 0);
        Close(1 + 1e5 * 6 / (20 * 1600) + 5e4 * 6 / (40 * 400), stresses.Normal.At(0, 40));
        Close(1.5 * 50 / 800, stresses.ShearZ.Max);
        Close(3000 / (0.246 * 40 * 400), stresses.Torsion.Max, 5e-3);
        Displays.AssertSound(stresses);
    }

    [Fact]
    public void Shapes_survive_a_model_file()
    {
        Assert.Contains("\"profile\": \"HEB 200\"", Beam(Profile("heb200")).ToJson(), StringComparison.Ordinal);
        static double RootStress(Structure beam) => beam.Solve().Stresses("AB", 0).Normal.Max;
        CrossSection[] shapes = [Profile("HEB 200"), Profile("HEB 200").Rotate(90), Box(10, 20, 1).In("kN", "cm")];
        foreach (var beam in shapes.Select(Beam))
            Close(RootStress(beam), RootStress(Structure.FromJson(beam.ToJson())));
    }

    [Fact]
    public void What_has_no_stresses_is_refused()
    {
        Refused("has no shape", () => Beam(Circle(0.1)).Section(Model.Default, A: 1, I: 1).Solve().Stresses("AB", 1));
        Refused("letters", () => Beam(Circle(0.1)).InTermsOf(force: "P").Solve().Stresses("AB", 1));
        Refused("Rotate", () => Structure.FromJson(Cantilever).Section("bar", Angle(50, 80, 5)));
        Refused("names no unit", () => Beam(Profile("IPE 80")).InUnits("", ""));
    }
}
