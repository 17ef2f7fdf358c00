using static Lintel.Sections.CrossSection;

namespace Lintel.Tests.Sections;

/// <summary>Parts that miss each other by the rounding of their corners never give a wrong J in silence.</summary>
public class HairlineTests
{
    /// <summary>A box of 100 by 100 by 10, turned 30° and typed to three decimals. Its J is 7.71 × 10⁶.</summary>
    private const string TypedBox = """
        {"kind": "section", "parts": [
          {"polygon": [[0, 0], [86.603, 50], [81.603, 58.66], [-5, 8.66]], "name": "bottom"},
          {"polygon": [[-45, 77.942], [41.603, 127.942], [36.603, 136.603], [-50, 86.603]]},
          {"polygon": [[-5, 8.66], [3.66, 13.66], [-36.34, 82.942], [-45, 77.942]]},
          {"polygon": [[72.942, 53.66], [81.603, 58.66], [41.603, 127.942], [32.942, 122.942]]}]}
        """;

    public static TheoryData<int> Seeds => RandomStructures.Seeds(12);

    [Fact]
    public async Task The_command_names_the_parts_beside_a_gap()
    {
        var (_, output, _) = await Tool.RunOn(TypedBox, "section", "--json");

        Assert.Contains("gap", output, StringComparison.Ordinal);
        Assert.Contains("parts 1 (bottom) and", output, StringComparison.Ordinal);
    }

    [Fact]
    public void Every_display_of_the_section_warns_once()
    {
        var file = SectionFile.FromJson(TypedBox);
        var box = file.Section;
        var beam = Structure.Grillage(E: 210e3, nu: 0.3).Section(box).ContinuousBeam(2000).Fixed("A");
        object[] displays = [file, box, box.Torsion(), box.Torsion().Constant, box.Kern().Diagram, box.Stress(1), beam];

        foreach (var display in displays)
        {
            var text = TextOutput.Write(Render.Views.Document(display, new DisplayOptions()));
            Assert.Equal(2, text.Split("hairline gap").Length);
        }
        Displays.AssertSound(box.Torsion());
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Rounded_plates_give_nearly_the_same_J_or_a_warning(int seed)
    {
        var random = new Random(seed);
        var exact = Plated(random).Rotate(random.Between(0, 360)).Move(random.Between(-9, 9), random.Between(-9, 9));
        Assert.Empty(exact.Warnings);

        foreach (var rounded in Enumerable.Range(2, 3).Select(decimals => Rounded(exact, decimals)))
        {
            if (rounded.Warnings.Count == 0)
                Shapes.Close(exact.Torsion().J, rounded.Torsion().J, 0.02);
        }
    }

    [Fact]
    public void Upright_plates_and_plates_that_were_moved_by_rounded_amounts_are_doubted_too()
    {
        var plate = Rectangle(100, 10);

        Assert.NotEmpty(plate.Join(Rectangle(10, 33.33).Move(0, 10), plate.Move(0, 43.333)).Warnings);
        Assert.NotEmpty(plate.Rotate(30).Join(plate.Rotate(30).Move(-5, 8.67)).Warnings);
        Assert.NotEmpty(SectionFile.FromJson(TypedBox).Section.Centered().Rotate(10).Warnings);
    }

    [Fact]
    public void A_notch_that_stops_a_hair_short_is_doubted()
    {
        var notch = Rectangle(2, 10).Move(49).Rotate(30);
        var shortNotch = Rounded(notch.Move(-0.002, 0.004), 2);

        var warnings = Rounded(Box(100, 100, 10).Rotate(30), 2).Cut(shortNotch).Warnings;

        Assert.Contains(warnings, warning => warning.Key == "section.hairlineWall");
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.1)]
    [InlineData(0.05)]
    public void A_slit_that_is_meant_stays_open_and_quiet(double slit)
    {
        var cut = Box(100, 100, 2).Cut(Rectangle(slit, 4).Move(50, -1));
        var channel = Channel(50, 100, 2, 2);
        var plated = channel.Join(channel.MirrorX().Move(100 + slit), Rectangle(10, 2).Move(45, 98));

        foreach (var section in new[] { cut, cut.Rotate(30), plated, plated.Rotate(30), Rounded(cut.Rotate(30), 3) })
        {
            Assert.Empty(section.Warnings);

            // An open thin wall has J = Σ b t³/3.
            Shapes.Close(392 * 8 / 3.0, section.Torsion().J, 0.02);
        }
    }

    [Fact]
    public void Thin_walls_and_plates_on_rolled_profiles_are_quiet()
    {
        Assert.Empty(Box(2, 1, 1e-4).Rotate(20).Warnings);
        foreach (var profile in Profiles())
        {
            var top = Rectangle(profile.Width, 10).Move(0, profile.Height);
            var side = Rectangle(10, profile.Height).Move(profile.Width);
            Assert.Empty(profile.Join(top, side).Warnings);
        }
    }

    /// <summary>Two flanges with one, two or three webs between them.</summary>
    private static CrossSection Plated(Random random)
    {
        var width = random.Between(20, 300);
        var depth = width * random.Between(0.5, 2);
        var thickness = width * random.Between(0.04, 0.1);
        var overhang = random.Pick([0, 0.1 * width]);
        double[] places = [overhang, width - overhang - thickness, width / 2];

        var flange = Rectangle(width, thickness);
        var webs = places.Take(random.Pick([1, 2, 2, 3])).Select(x => Rectangle(thickness, depth).Move(x, thickness));
        return flange.Join([.. webs, flange.Move(0, thickness + depth)]);
    }

    private static CrossSection Rounded(CrossSection section, int decimals)
    {
        Vec Round(Vec corner) => new(Math.Round(corner.X, decimals), Math.Round(corner.Y, decimals));

        return new CrossSection(section.Parts.Select(part => part.Map(Round, default)));
    }
}
