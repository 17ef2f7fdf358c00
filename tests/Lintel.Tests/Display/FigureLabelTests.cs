namespace Lintel.Tests;

public class FigureLabelTests
{
    [Fact]
    public void The_check_of_a_unit_load_marks_the_movement_that_was_sought()
    {
        // The column bends under 40 kN·m, so its top sways M h²/2EI.
        var bracket = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 0, 3), ("C", 2, 3))
            .Beams("A-B-C")
            .Fixed("A")
            .NodeLoad("C", fy: -20);

        var labels = Labels(bracket.UnitLoadMethod(Movement.Of("C", Freedom.Ux)).Check);

        var label = Assert.Single(labels, text => text.Contains('='));
        Assert.Contains("180", label);
    }

    [Fact]
    public void The_free_body_of_a_footing_shows_the_pressure_that_carries_its_load()
    {
        var footing = Structure
            .Plane(EI: 1e4)
            .Nodes(("A", 0, 0), ("B", 4, 0))
            .Beams("A-B")
            .Support("A", Freedom.Ux)
            .Foundation("AB", 5e3)
            .DistributedLoad("AB", -7);

        Assert.Equal(2, Labels(footing.Solve().MemberFreeBody("AB")).Count(text => text.StartsWith('7')));
    }

    private static List<string> Labels(object value)
    {
        var figures = Displays.Figures(Render.Views.Document(value, new()));
        return [.. figures.SelectMany(figure => figure.Picture.Labels).Select(label => MathRuns.Plain(label.Text))];
    }
}
