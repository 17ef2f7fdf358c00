namespace Lintel.Tests;

public class UnknownCountTests
{
    public static TheoryData<int> Seeds => RandomStructures.Seeds(120);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_unknowns_of_a_lattices_parts_add_up_to_the_whole(int seed)
    {
        var lattice = MirroredLattices.Loaded(seed);

        AssertPartsAddUp(lattice);
        Near.Same(lattice.Solve(), lattice.Symmetry().Solution, 1e-7);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_unknowns_of_a_gables_halves_add_up_to_the_whole(int seed) =>
        AssertPartsAddUp(MirroredFrames.Loaded(seed));

    [Fact]
    public void A_column_on_the_mirror_only_stretches_in_one_half_and_only_bends_in_the_other()
    {
        var twoBays = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 5, 0), ("C", 10, 0), ("D", 0, 4), ("E", 5, 4), ("F", 10, 4))
            .Beams("A-D-E-F-C, B-E")
            .Fixed("A", "B", "C");

        Assert.Equal([6, 3, 3], Counts(twoBays).Select(counts => counts.Redundants));
        Assert.Equal([4, 1, 3], Counts(twoBays).Select(counts => counts.JointMovements));
        Assert.Contains("lies in the mirror (BE)", Render.Text(twoBays.Symmetry().Savings));
    }

    [Fact]
    public void A_stub_on_a_grillages_mirror_adds_no_redundant()
    {
        var grillage = Structure
            .Grillage(EI: 1, GJ: 0.5)
            .Nodes(("A", 0, -2), ("M", 0, 0), ("B", 0, 2), ("T", 1, 0))
            .Beams("A-M-B, M-T")
            .Fixed("A", "B");

        Assert.Equal([3, 1, 2], Counts(grillage).Select(counts => counts.Redundants));
    }

    [Fact]
    public void A_hinge_or_a_node_on_one_side_adds_no_unknown_movement()
    {
        var open = Structure.Plane(EI: 1).Portal(6, 4).Without("BC");
        var withNode = open.Nodes(("P", 2, 4)).Beams("B-P-C");
        var withHinge = open.Nodes(("P", 3, 4)).Beams("B-P-C").Hinge("P");

        Assert.Equal([3, 1, 2], Counts(withNode).Select(counts => counts.JointMovements));
        Assert.Equal([4, 2, 2], Counts(withHinge).Select(counts => counts.JointMovements));
        Assert.Contains("not counted", Render.Text(withNode.Symmetry().Savings));
    }

    [Fact]
    public void Cutting_a_beam_on_a_foundation_adds_no_redundant() =>
        AssertPartsAddUp(Structure.Plane(EI: 1).ContinuousBeam(6).Foundation("AB", 0.1));

    private static IReadOnlyList<UnknownCounts> Counts(Structure structure) =>
        ((SymmetrySavingsStep)structure.Symmetry().Savings).Counts;

    private static void AssertPartsAddUp(Structure structure)
    {
        var step = (SymmetrySavingsStep)structure.Symmetry().Savings;
        var whole = step.Counts[0];
        var classification = structure.Classify();

        Assert.Equal(classification.Static, whole.Redundants);
        Assert.InRange(
            whole.JointMovements,
            step.LeavesOutMovements ? 0 : classification.Kinematic,
            classification.Kinematic
        );
        foreach (var parts in step.Counts.GroupBy(counts => counts.Part.Signs.Count))
        {
            Assert.Equal(whole.Redundants, parts.Sum(part => part.Redundants));
            Assert.Equal(whole.JointMovements, parts.Sum(part => part.JointMovements));
            Assert.All(parts, part => Assert.True(part.Redundants >= 0));
        }
    }
}
