namespace Lintel.Tests;

/// <summary>The one line that each result gives as text.</summary>
public class ResultTextTests
{
    private static readonly Structure Beam = Structure.Plane(EI: 1000).ContinuousBeam(6).DistributedLoad("AB", -10);

    [Fact]
    public void A_solution_and_its_parts_give_their_values_with_units()
    {
        var solution = Beam.Solve();

        Assert.Equal("Solution: R_Ay = 30 kN, R_By = 30 kN", solution.ToString());
        Assert.Equal("Reactions: R_Ay = 30 kN, R_By = 30 kN", solution.Reactions.ToString());
        Assert.Equal("Reaction: R_Ax = 0 kN, R_Ay = 30 kN, M_A = 0 kN·m", solution.Reactions["A"].ToString());
        Assert.Equal("Displacements: θ_A = -0.09 rad, θ_B = 0.09 rad", solution.Displacements.ToString());
        Assert.Equal("Displacement: u_Bx = 0 m, u_By = 0 m, θ_B = 0.09 rad", solution.Displacements["B"].ToString());
        Assert.Equal("M = 45 kN·m on AB at 3 m", solution.Moment.Max.ToString());
        Assert.Equal(
            "Diagram: least V = -30 kN on AB at 6 m, greatest V = 30 kN on AB at 0 m",
            solution.Shear.ToString()
        );
    }

    [Fact]
    public void A_classification_gives_its_verdict()
    {
        Assert.Equal("Stable and statically determinate", Beam.Classify().ToString());
        Assert.Equal("Stable and statically indeterminate to degree 1", Beam.Fixed("A").Classify().ToString());
        Assert.Equal("Unstable: 1 mechanism", Beam.Unsupported("B").Classify().ToString());
    }

    [Fact]
    public void Buckling_and_vibration_give_their_first_values()
    {
        var strut = Structure.Plane(EI: 1).ContinuousBeam(1).NodeLoad("B", fx: -1);

        Assert.Equal("Buckling: λ_1 = 12, λ_2 = 60", strut.Buckle(elements: 1).ToString());
        Assert.Equal("Buckling: none under these loads", Beam.Buckle().ToString());
        Assert.Equal("Mode 1: λ_1 = 9.8696", strut.Buckle().Modes[0].ToString());
        Assert.Equal("Vibration: ω_1 = 10.9545 rad/s", strut.Vibrate(1, elements: 1, mass: 1).ToString());
    }

    [Fact]
    public void Bars_and_plates_give_their_data_and_their_meshes()
    {
        var bar = new AxialBar(2, _ => 100, endForce: 5);
        var plate = new Plate(4, 6, 0.1, 1.2e7, 0, 8);

        Assert.Equal("Axial bar: L = 2 m, R = -5 kN", bar.ToString());
        Assert.Equal("Bar by finite elements: 3 elements of 2 nodes, energy error 0", bar.Elements(3).ToString());
        Assert.Equal("Simply supported plate: a = 4 m, b = 6 m, D = 1000 kN·m", plate.ToString());
        Assert.StartsWith("Plate by finite elements: 4 by 6 elements, w = 0.0158", plate.Elements(4, 6).ToString());
    }
}
