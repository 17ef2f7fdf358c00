using static Lintel.Sections.CrossSection;
using static Lintel.Tests.Sections.Shapes;

namespace Lintel.Tests.Sections;

/// <summary>The closed forms are Saint-Venant's and Bredt's.</summary>
public class TorsionTests
{
    private const double Constant = 1e-4,
        Stress = 5e-3;

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(10)]
    [InlineData(2000)]
    public void A_rectangle_follows_the_series(double length)
    {
        var torsion = Rectangle(length, 1).Rotate(20).Torsion();
        Close(RectangleJ(length), torsion.J, Constant);
        var series = Odd(n => 1 / (n * n * Math.Cosh(n * Math.PI * length / 2)));
        Close((1 - 8 / (Math.PI * Math.PI) * series) / RectangleJ(length), torsion.Max, Stress);
    }

    [Fact]
    public void An_ellipse_a_triangle_and_a_tube_match_their_closed_forms()
    {
        var ellipse = Ellipse(6, 2).Torsion();
        var triangle = Polygon((0, 0), (2, 0), (1, Math.Sqrt(3))).Torsion();
        var tube = Tube(2, 0.01).Torsion();
        Close(Math.PI * 27 / 10, ellipse.J, Constant);
        Close(2 / (Math.PI * 3), ellipse.Max, Stress);
        Close(Math.Sqrt(3) * 16 / 80, triangle.J, Constant);
        Close(20 / 8.0, triangle.Max, Stress);
        Close(Math.PI / 2 * (1 - Math.Pow(0.99, 4)), tube.J, Constant);
        Close(2 / Math.PI / (1 - Math.Pow(0.99, 4)), tube.Max, Stress);
    }

    [Fact]
    public void Thin_walls_approach_the_thin_walled_formulas()
    {
        const double t = 1e-3;
        Close(4 * Math.Pow((2 - t) * (1 - t), 2) * t / (6 - 4 * t), Box(2, 1, t).Torsion().J, 1e-3);
        Close((4 - 2 * t) * t * t * t / 3, Channel(1, 2, t, t).Torsion().J, 1e-3);
    }

    [Fact]
    public void Parts_act_as_one_only_where_they_share_an_edge()
    {
        var square = Rectangle(1, 1);
        Close(RectangleJ(2), square.Join(square.Move(1 + 1e-12)).Rotate(17).Torsion().J, Constant);
        Close(2 * RectangleJ(1), square.Join(square.Move(1, 1)).Torsion().J, Constant);
        Close(4 * RectangleJ(1), square.Join(square.ModularRatio(3).Move(1.001)).Torsion().J, Constant);
    }

    [Fact]
    public void Materials_that_meet_part_way_along_a_side_are_bonded()
    {
        var web = Rectangle(1, 3).Move(1);
        var flange = Rectangle(3, 1).Move(0, 3);
        Close(T(3, 4, 1, 1).Torsion().J, web.Join(flange.ModularRatio(1 + 1e-9)).Rotate(41).Torsion().J, 2 * Constant);
    }

    [Fact]
    public void A_bar_loose_in_a_tube_adds_its_own_constant() =>
        Close(Math.PI / 32 * (1e4 - 4096 + 256), Tube(10, 1).Join(Circle(4).Move(1)).Torsion().J, Constant);

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(4)]
    public void The_two_bounds_close_on_a_perforated_plate(int seed)
    {
        var random = new Random(seed);
        CrossSection Hole(int i)
        {
            var column = i % 3;
            var row = i / 3;
            if (seed % 2 == 0)
                return Rectangle(0.5, 0.5).Move(0.25 + column, 0.25 + row);
            return Polygon(Star(random).Select(point => (0.5 + column + 0.45 * point.X, 0.5 + row + 0.45 * point.Y)));
        }

        var holes = Enumerable.Range(0, 4).Select(Hole);
        var rounds = Rectangle(3, 2).Cut([.. holes]).Rotate(15 * (seed - 2)).TorsionField.Rounds;
        Assert.InRange(rounds[^1].Upper / rounds[^1].Lower, 1, 1.0005);
        Assert.All(rounds, round => Assert.InRange(rounds[^1].Mean, round.Lower, round.Upper));
    }

    private static double RectangleJ(double length) =>
        length / 3 - 64 / Math.Pow(Math.PI, 5) * Odd(n => Math.Tanh(n * Math.PI * length / 2) / Math.Pow(n, 5));

    private static double Odd(Func<double, double> term) => Enumerable.Range(0, 60).Sum(i => term(2 * i + 1));
}
