namespace Lintel.Tests;

/// <summary>
/// Both hand methods, with each of their options, against the stiffness method on the axially rigid model.
/// </summary>
public class HandAgreementTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(40);

    public static TheoryData<string> Special => HandFrames.SpecialNames;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_random_frame_agrees_with_the_stiffness_method(int seed) => AssertAgree(HandFrames.Random(seed));

    [Theory]
    [MemberData(nameof(Special))]
    public void A_special_structure_agrees_with_the_stiffness_method(string name) =>
        AssertAgree(HandFrames.Special[name]);

    [Fact]
    public void A_frame_in_newtons_and_millimetres_agrees() =>
        AssertAgree(
            Structure
                .Plane(E: 2.1e5, I: 8e7)
                .MultiStorey([6000, 4000], [3500, 3000])
                .NodeLoad("A2", fx: 2e4)
                .DistributedLoad("A1B1", -25)
        );

    [Fact]
    public void A_finely_divided_beam_keeps_its_digits()
    {
        var beam = Structure.Plane(EI: 1).ContinuousBeam([.. Enumerable.Repeat(0.1, 100)]);
        beam = beam.Unsupported([.. beam.NodeNames.Skip(1).SkipLast(1)])
            .Fixed("A")
            .DistributedLoad(string.Join(',', beam.MemberNames), -8);

        Near.Equal(8 * 10 * 10 / 8.0, beam.SlopeDeflection().EndMoment("A", "B"), 1e-9);
        Near.Equal(8 * 10 * 10 / 8.0, beam.MomentDistribution().EndMoment("A", "B"), 1e-9);
    }

    [Fact]
    public void Beams_that_have_an_area_are_still_taken_as_axially_rigid()
    {
        var frame = Yardstick.Frame(3, 14);

        Near.Same(frame.AxiallyRigid().Solve(), frame.SlopeDeflection().Solution);
        Near.Same(frame.AxiallyRigid().Solve(), frame.MomentDistribution().Solution);
    }

    private static void AssertAgree(Structure structure)
    {
        var expected = structure.AxiallyRigid().Solve();
        foreach (var modified in new[] { true, false })
        {
            Near.Same(expected, structure.SlopeDeflection(modified: modified).Solution);
            Near.Same(expected, structure.MomentDistribution(modified: modified).Solution);
        }
    }
}
