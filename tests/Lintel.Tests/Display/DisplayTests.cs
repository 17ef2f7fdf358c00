namespace Lintel.Tests;

public class DisplayTests
{
    public static TheoryData<string> Published => Cases.SolvedBy("stiffness");

    public static TheoryData<int> Seeds => RandomStructures.Seeds(8);

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_problem_is_drawn_and_worked(string name) => AssertSound(Cases.Structure(name));

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_frame_is_drawn_and_worked(int seed) => AssertSound(RandomStructures.Frame(seed));

    [Fact]
    public void Every_step_of_the_stiffness_method_shows_alone()
    {
        var working = Structure.Plane(EI: 1).Portal(6, 4).DistributedLoad("BC", -3).StiffnessMethod();
        var steps = typeof(StiffnessWorking)
            .GetProperties()
            .Where(property => property.PropertyType == typeof(Step) && property.Name != nameof(working.Torsion))
            .Select(property => property.GetValue(working))
            .ToList();

        Assert.Equal(10, steps.Count);
        Assert.All(steps, step => Assert.Contains(Render.Text(step).Split("\n\n")[1], Render.Text(working)));
    }

    [Fact]
    public void Names_stay_text()
    {
        const string name = @"<b>x</b> $a_1^\frac{%#}";
        var structure = Structure
            .Plane(EI: 1)
            .Titled(name)
            .InUnits(name, "m")
            .Nodes((name, 0, 0), ("B", 4, 0))
            .Beams($"{name}-B")
            .Fixed(name)
            .Roller("B")
            .NodeLoad("B", mz: 1);

        Assert.DoesNotContain("<b>x", Render.Html(structure) + Render.Html(structure.StiffnessMethod()));
        Assert.Contains($"p_{name}B", Render.Text(structure.StiffnessMethod()));
    }

    [Theory]
    [InlineData(MomentSide.Tension, "A-B", -1)]
    [InlineData(MomentSide.Tension, "B-A", -1)]
    [InlineData(MomentSide.Compression, "A-B", 1)]
    public void A_sagging_moment_is_drawn_on_the_chosen_side(MomentSide side, string path, int up)
    {
        var moment = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 4, 0))
            .Beams(path)
            .Pinned("A")
            .Roller("B")
            .DistributedLoad(path, -1)
            .Solve()
            .Moment;
        var picture = Assert
            .Single(Displays.Figures(Render.Views.Document(moment, new() { MomentSide = side })))
            .Picture;

        Assert.Equal(up, Math.Sign(picture.Labels.Single(label => MathRuns.Plain(label.Text).EndsWith('2')).Centre.Y));
    }

    [Fact]
    public void A_large_model_gets_a_summary()
    {
        var text = Render.Html(Yardstick.Frame(8, 12).StiffnessMethod());

        Assert.Contains("351 rows", text);
        Assert.InRange(text.Length, 0, 600_000);
    }

    [Fact]
    public void A_refused_mechanism_is_drawn()
    {
        var refusal = Assert.Throws<LintelException>(() =>
            Structure.Plane(EI: 1).Portal(6, 4).Roller("A", "D").Solve()
        );

        Assert.Single(Displays.Figures(Render.Views.Document(refusal, new())));
        Assert.Contains("es un mecanismo", Render.Text(refusal.Show(language: Language.Spanish)));
    }

    [Fact]
    public async Task The_command_line_reports_and_explains()
    {
        var json = Structure.Plane(EI: 1).ContinuousBeam(6).Fixed("A").DistributedLoad("AB", -10).ToJson();
        var page = Path.Combine(Directory.CreateTempSubdirectory("lintel-").FullName, "page.html");

        Assert.Matches(@"A +0 +37\.5 +45", (await Tool.RunOn(json, "solve")).Output);
        Assert.Equal(0, (await Tool.RunOn(json, "explain", "-o", page)).Code);
        Assert.Contains("The stiffness method", await File.ReadAllTextAsync(page));
        Directory.Delete(Path.GetDirectoryName(page), recursive: true);
        Assert.Equal(
            (2, "", "There is no method 'stifness'. Did you mean 'stiffness'?"),
            await Tool.RunOn(json, "solve", "--method", "stifness") is var run
                ? (run.Code, run.Output, run.Error.Trim())
                : default
        );
    }

    private static void AssertSound(Structure structure)
    {
        var working = structure.StiffnessMethod();
        var (member, node) = (structure.MemberNames[0], structure.NodeNames[1]);
        Displays.AssertSound(
            Render.Row(
                structure,
                structure.Classify(),
                working,
                working.AssemblyUpTo(member),
                working.Solution.MemberFreeBody(member),
                working.Solution.JointFreeBody(node)
            )
        );
    }
}
