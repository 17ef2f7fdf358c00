namespace Lintel.Tests;

/// <summary>
/// Bar and plate elements. The plate coefficients are Timoshenko and Woinowsky-Krieger's, for ν = 0.3.
/// </summary>
public class FiniteElementTests
{
    private static readonly AxialBar Tapered = new(2, x => 100 * (2 - x / 2), x => 3 * x, endForce: 5);

    [Fact]
    public void The_exact_solution_of_a_tapered_bar_is_a_logarithm() =>
        Near.Equal(0.1 * Math.Log(2), new AxialBar(2, x => 100 * (2 - x / 2), endForce: 5).Displacement(2));

    [Fact]
    public void A_quadratic_element_has_the_textbook_matrices_and_is_exact_under_self_weight()
    {
        var mesh = new AxialBar(2, _ => 6, _ => 3).Elements(1, nodes: 3);

        Near.Equal([7, -8, 1, -8, 16, -8, 1, -8, 7], mesh.K.ToRowMajorArray());
        Near.Equal([1, 4, 1], mesh.F);
        Near.Equal(
            [3 * (2 * 0.7 - 0.49 / 2) / 6, 3 * 1.3, 0],
            [mesh.Displacement(0.7), mesh.Force(0.7), mesh.EnergyError]
        );
    }

    [Fact]
    public void Linear_elements_are_exact_at_the_nodes_of_a_uniform_bar() =>
        Near.Equal(
            0.25 * (1 - 0.0625) / 6,
            new AxialBar(1, _ => 1, x => x, heldAtEnd: true).Elements(4).Displacement(0.25)
        );

    [Fact]
    public void A_distorted_element_passes_the_patch_test() =>
        Near.Equal(0.35, new AxialBar(1, _ => 2, endForce: 1).Elements(3, 3, middle: 0.35).Displacement(0.7));

    [Theory]
    [InlineData(2)]
    [InlineData(3)]
    public void Errors_fall_at_the_rates_of_the_theory(int nodes)
    {
        var coarse = Tapered.Elements(16, nodes);
        var fine = Tapered.Elements(32, nodes);
        var energyRate = Math.Log2(coarse.EnergyError / fine.EnergyError);
        var displacementRate = Math.Log2(coarse.DisplacementError / fine.DisplacementError);

        Near.Equal([nodes - 1, nodes], [energyRate, displacementRate], 0.01);
    }

    [Fact]
    public void Elements_that_cannot_work_are_refused()
    {
        static string Refusal(Func<object> make) => Assert.Throws<LintelException>(make).Message;

        Assert.Contains("singular", Refusal(() => Tapered.Elements(2, 3, gaussPoints: 1)));
        Assert.Contains("Jacobian", Refusal(() => Tapered.Elements(2, 3, middle: 0.2)));
        Assert.Contains("EA", Refusal(() => new AxialBar(1, x => 0.5 - x, endForce: 1)));
    }

    [Fact]
    public void The_sums_over_the_Gauss_points_are_the_entries_that_were_assembled()
    {
        var mesh = Tapered.Elements(1, nodes: 3, middle: 0.4);
        var quadrature = (BarQuadratureStep)mesh.Quadrature;

        for (var row = 0; row < 3; row++)
            Near.Equal(
                mesh.K.Row(row),
                Enumerable.Range(0, 3).Select(column => quadrature.Stiffness(row, column).Value)
            );
        Near.Equal([mesh.F[0], mesh.F[1]], [quadrature.Load(0).Value, quadrature.Load(1).Value]);
    }

    [Theory]
    [InlineData(1, 0.00406, 0.0479, 0.0479)]
    [InlineData(2, 0.01013, 0.1017, 0.0464)]
    public void A_simply_supported_plate_has_the_tabulated_coefficients(
        double b,
        double deflection,
        double mx,
        double my
    )
    {
        var plate = new Plate(1, b, 0.01, 10.92e6, 0.3, 1);
        var series = plate.Navier(0.5, b / 2);
        var elements = plate.Elements(16, 16);

        Near.Equal([10 * deflection, mx, my], [10 * series.Deflection, series.Mx, series.My], 1.2e-3);
        Near.Equal(plate.Navier(0.3, 0.2).Deflection, elements.At(0.3, 0.2).Deflection, 1e-4);
        Near.Equal(plate.Navier(0.3, 0.2).Mxy, elements.At(0.3, 0.2).Mxy, 1e-3);
        Near.Equal(series.Mx, elements.At(0.5, b / 2).Mx, 3e-3);
    }

    [Fact]
    public void A_clamped_square_has_the_tabulated_coefficients()
    {
        var mesh = new Plate(1, 1, 0.01, 10.92e6, 0.3, 1, clamped: true).Elements(20, 20);

        Near.Equal(0.00126, mesh.At(0.5, 0.5).Deflection, 5e-3);
        Near.Equal(-0.0513, mesh.At(0, 0.5).Mx, 0.015);
    }

    [Fact]
    public void With_no_Poisson_effect_a_fine_grillage_is_the_plate()
    {
        var plate = new Plate(4, 6, 0.15, 3e7, 0, 8);
        var series = plate.Navier(2, 3);
        var grillage = plate.Elements(16, 24).InGrillage(torsion: true);

        Near.Equal(
            [1, 1, 1],
            [grillage.Deflection / series.Deflection, grillage.Mx / series.Mx, grillage.My / series.My],
            0.03
        );
    }

    [Fact]
    public void The_working_is_sound() =>
        Displays.AssertSound(
            Render.Row(
                Tapered,
                Tapered.Convergence,
                Tapered.Elements(3),
                Tapered.Elements(2, 3, middle: 0.4),
                new AxialBar(1, _ => 1, _ => 1, heldAtEnd: true).Elements(1),
                new Plate(4, 6, 0.15, 3e7, 0.2, 8).Elements(4, 3),
                new Plate(4, 4, 0.15, 3e7, 0.2, 8, clamped: true).Elements(2, 2)
            )
        );
}
