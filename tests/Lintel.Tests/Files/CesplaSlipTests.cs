namespace Lintel.Tests;

/// <summary>Cespla documents whose answer could look safe when it is not.</summary>
public class CesplaSlipTests
{
    private static readonly string Strut = File.ReadAllText(
        Repository.At("tests", "Lintel.Tests", "Files", "samples", "special-weak-axis.xml")
    );

    /// <summary>N/(χAfy) by EN 1993-1-1, with α = 0.34 for curve b and 0.49 for curve c.</summary>
    [Theory]
    [InlineData(600, 0.34)]
    [InlineData(2800, 0.49)]
    public void A_strut_that_gives_Iy_buckles_about_that_axis(int inertia, double imperfection)
    {
        const double squashLoad = 50 * 2800;
        var eulerLoad = Math.PI * Math.PI * 2.1e6 * inertia / (700 * 700);
        var slenderness = Math.Sqrt(squashLoad / eulerLoad);
        var phi = (1 + imperfection * (slenderness - 0.2) + slenderness * slenderness) / 2;
        var chi = 1 / (phi + Math.Sqrt(phi * phi - slenderness * slenderness));

        var strut = Structure.FromJson(Strut.Replace("Iy=\"600\"", $"Iy=\"{inertia}\""));

        foreach (var structure in new[] { strut, Structure.FromJson(strut.ToJson()) })
            Near.Equal(40_000 / (chi * squashLoad), structure.Utilisation().Max, 1e-9);
    }

    [Fact]
    public async Task Cases_that_exclude_each_other_are_not_added_without_a_warning()
    {
        const string warning = "W1, W2";
        var path = Repository.At("data", "cespla", "shed.xml");
        var shed = Structure.Read(path);

        Assert.Contains(warning, (await Tool.Run("solve", path, "--json")).Output);
        Assert.Contains(warning, Render.Text(shed.Solve().Moment));
        Assert.DoesNotContain(warning, Render.Text(shed.Solve("W1")));
        Assert.DoesNotContain("exclude", Render.Text(shed.Envelope().Moment));
    }
}
