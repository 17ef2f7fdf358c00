namespace Lintel.Tests.Display;

public class ExactModeTests
{
    private static readonly Dictionary<string, Func<object>> Approximate = new()
    {
        ["critical loads"] = () => Column.Buckle().CriticalLoads,
        ["effective lengths"] = () => Column.Fixed("A").Support("B", Freedom.Ux | Freedom.Rz).Buckle().EffectiveLengths,
        ["frequencies"] = () => Column.Vibrate(mass: 2, elements: 1).Results,
        ["errors of a bar"] = () => new AxialBar(2, _ => 1000, _ => 3).Convergence,
        ["check of a bar"] = () => new AxialBar(2, _ => 1000, _ => 3).Elements(8).Check,
        ["check of a plate"] = () => new Plate(4, 4, 0.2, 3e7, 0.2, 10).Elements(4, 4).Check,
        ["torsion"] = () => CrossSection.Rectangle(0.3, 0.5).Torsion(5),
        ["convergence"] = () =>
            Structure.Plane(EI: 1).Portal(6, 4).PointLoad("BC", 2, fy: -9).MomentDistribution().Convergence,
    };

    public static TheoryData<string> ApproximateNames => [.. Approximate.Keys];

    private static Structure Column =>
        Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 0, 1))
            .Beams("A-B")
            .Pinned("A")
            .Support("B", Freedom.Ux)
            .NodeLoad("B", fy: -1);

    [Theory]
    [MemberData(nameof(ApproximateNames))]
    public void What_is_approximate_by_nature_stays_in_decimals(string name)
    {
        var shown = Approximate[name]();

        Assert.Equal(Render.Text(shown.Show(exact: false)), Render.Text(shown.Show(exact: true)));
    }

    [Fact]
    public void A_percentage_is_in_decimals_beside_exact_matrices()
    {
        // One cubic element gives 12 where Euler has π².
        var text = Render.Text(Column.Buckle().Equations.Show(exact: true));

        Assert.Contains("21.59 % too high", text);
        Assert.Contains("2/15", text);
    }

    [Fact]
    public void An_angle_in_degrees_is_in_decimals()
    {
        var beam = Structure.Plane(EI: 1).ContinuousBeam(4).Roller("B", 22.5);

        Assert.Contains("22.5°", Render.Html(beam.Show(exact: true)));
    }
}
