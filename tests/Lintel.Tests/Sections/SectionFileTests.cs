using System.Text.Json.Nodes;
using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

public class SectionFileTests
{
    private const string Footing = """
        {"kind":"section","parts":[{"polygon":[[0,0],[3,0],[3,2],[0,2]]}],
         "load":{"N":-600,"at":[2.5,1]},"tension":false}
        """;

    [Fact]
    public void A_saved_section_and_load_read_back_the_same()
    {
        var section = Rectangle(80, 10)
            .Move(10, 40)
            .Join(Box(100, 100, 10), Ellipse(40, 20).Rotate(30).Move(150).ModularRatio(3), Profile("UPN 100").MirrorX())
            .Titled("Mixed");
        var stress = section.NoTension((-10, 90, 90), (-5, 20, 70));
        var folder = Directory.CreateTempSubdirectory("lintel-");
        stress.Save(Path.Combine(folder.FullName, "mixed.json"));
        var read = SectionFile.Read(Path.Combine(folder.FullName, "mixed.json"));
        folder.Delete(recursive: true);
        Assert.Equal(("Mixed", "mm"), (read.Section.Title, read.Section.Units.Length));
        Close(section.Properties().Ixy, read.Section.Properties().Ixy);
        Close(stress.Min, Assert.IsType<NoTensionStress>(read.Stress).Min);
    }

    [Fact]
    public void A_profile_in_a_file_is_placed_by_its_centroid_in_the_units_of_the_file()
    {
        const string json = """
            {"kind":"section","units":{"length":"m"},
             "parts":[{"profile":{"name":"IPE 300","center":[1,2],"angle":90}}]}
            """;
        var file = SectionFile.FromJson(json);
        Close(8356e-8, file.Section.Properties().Iyy, 1e-4);
        Close(2, file.Section.Properties().Centroid.Y);
    }

    [Fact]
    public async Task The_command_prints_json_or_a_report()
    {
        Close(-400, JsonNode.Parse((await Tool.RunOn(Footing, "section", "--json")).Output).At("stress.min"));
        Assert.Contains("3d", (await Tool.RunOn(Footing, "section")).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("\"tension\"", "\"tenson\"", "Did you mean 'tension'")]
    [InlineData("[3,2]", "[3]", "parts[0].polygon[2]")]
    [InlineData("]]}", "]],\"n\":0}", "'n'")]
    [InlineData("]]}", "]],\"hole\":true}", "solid part")]
    [InlineData("]]}", "]],\"circle\":{}}", "exactly one")]
    [InlineData("-600", "-1e300", "'N'")]
    [InlineData("\"section\"", "\"plane\"", "lintel solve")]
    public async Task A_bad_file_is_refused_by_name(string good, string bad, string words)
    {
        var (code, _, error) = await Tool.RunOn(Footing.Replace(good, bad, StringComparison.Ordinal), "section");
        Assert.Equal(2, code);
        Assert.Contains(words, error, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_step_shows_with_its_check_closed_and_no_round_off()
    {
        CrossSection[] sections =
        [
            Any(2),
            T(3, 4, 1, 1).Rotate(90).Centered(),
            Tube(2, 0.3),
            Angle(2, 2, 0.2),
            Rectangle(1, 1).Rotate(30),
            Profile("UPN 200").In("N", "dm"),
        ];
        foreach (var section in sections.Select(section => section.Titled("<b>x</b>")))
        foreach (var result in EveryResultOf(section))
        {
            var steps = section.Geometry.IsComposite ? StepsOf(result) : [];
            foreach (var shown in steps.Append(result))
                Assert.DoesNotMatch(@"NaN|<b>x|<sup>−[1-9]\d|does not close|does not need", Render.Html(shown, new()));
            if (section.Parts is [PolygonPart { Name: null }])
                Displays.AssertSound(result);
        }
    }

    private static IEnumerable<object> StepsOf(object result)
    {
        var steps = result.GetType().GetProperties().Where(property => property.PropertyType == typeof(Step));
        return steps.Select(property => property.GetValue(result));
    }

    private static object[] EveryResultOf(CrossSection section)
    {
        var (x, y, _) = 0.3 * section.Geometry.Moments.Centroid + 0.7 * section.Geometry.Hull[0];
        return
        [
            section,
            section.Properties(),
            section.Kern(),
            section.Stress(),
            section.Stress(-2),
            section.Stress(-2, (x, y), Mx: 1),
            section.Stress(My: 3),
            section.Stress((1, 0, 0), (-2, 1, 1)),
            section.NoTension(-2),
            section.NoTension(-2, (x, y)),
            section.Stress(Mx: 1).Allowable(5),
            section.LoadPointFor((9, 0), (0, 7)),
            section.Shear(2),
            section.Torsion(),
        ];
    }
}
