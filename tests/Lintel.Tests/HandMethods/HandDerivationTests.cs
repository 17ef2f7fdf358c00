namespace Lintel.Tests;

/// <summary>The terms that a working derives from the data, against what the numerical routines find.</summary>
public class HandDerivationTests
{
    private const double Close = 1e-8;

    public static TheoryData<int> Seeds => RandomStructures.Seeds(20);

    public static TheoryData<string> Special => HandFrames.SpecialNames;

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_last_terms_of_a_random_frame_are_its_answer(int seed) => AssertDerived(HandFrames.Random(seed));

    [Theory]
    [MemberData(nameof(Special))]
    public void The_last_terms_of_a_special_structure_are_its_answer(string name) =>
        AssertDerived(HandFrames.Special[name]);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_textbook_matrix_is_the_one_from_the_flexibilities(int seed) =>
        AssertTextbook(RandomStructures.Frame(seed));

    [Theory]
    [InlineData("space/resmat-5-example-u-grillage")]
    [InlineData("space/resmat-5-5-space-frame-sway")]
    public void The_textbook_matrix_holds_out_of_the_plane(string name) => AssertTextbook(Cases.Structure(name));

    [Theory]
    [InlineData(1e9)]
    [InlineData(1e12)]
    [InlineData(1e15)]
    public void A_very_stiff_girder_is_worked_to_the_moments_of_a_rigid_one(double rigidity)
    {
        var frame = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), ("B", 3, 4), ("C", 8, 4), ("D", 8, 0))
            .Beams("A-B, C-D")
            .Beams("B-C", EI: rigidity)
            .Fixed("A", "D")
            .NodeLoad("B", fx: 10)
            .PointLoad("BC", 2, fy: -5);
        var working = frame.SlopeDeflection();

        Near.Equal(frame.Rigid("BC").SlopeDeflection().EndMoment("B", "C"), working.EndMoment("B", "C"), 1e-6);
        Assert.Matches(@"M_BC = (.* = )?-8\.863 kN·m", Render.Text(working.EndMoments));
        Assert.Matches(@"Joint B +8\.863 - 8\.863 = 0\s", Render.Text(working.Check));
        Assert.Contains("V_BC = ", Render.Text(frame.MomentDistribution()));
    }

    [Fact]
    public void A_couple_on_a_grillage_enters_the_formula_by_its_bending_component()
    {
        // The beam runs along (0.8, 0.6) in plan, so 0.8 of a couple about z bends it and the rest twists it.
        var beam = Structure.Grillage(EI: 1, GJ: 1).Nodes(("A", 0, 0), ("B", 4, 3)).Beams("A-B").Fixed("A", "B");

        Assert.Contains(
            "M_AB^F = M_0b(2a - b)/L² = (5.6)(4)(2(1) - (4))/(5)² = -1.792 kN·m",
            Render.Text(beam.PointLoad("AB", 1, mz: 7).StiffnessMethod().FixedEndForces)
        );
    }

    [Fact]
    public void The_spring_of_a_joint_is_a_term_of_the_assembled_entry()
    {
        // Two members of 4EI/L = 2 meet in each group of the joint.
        var scissors = Structure
            .Plane(EI: 1)
            .Nodes(("A", -2, 0), ("O", 0, 0), ("B", 2, 0), ("C", 0, -2), ("D", 0, 2))
            .Beams("A-O-B, C-O-D")
            .Fixed("A", "B", "C", "D")
            .JointGroup("O", "P", "CO, OD")
            .JointSpring("O", "P", 8);

        Assert.Contains("= 2EI + 2EI + 8EI = 12EI", Render.Text(scissors.StiffnessMethod().Assembly));
    }

    private static void AssertTextbook(Structure structure)
    {
        foreach (var member in structure.StiffnessMethod().Matrices.Members.Where(member => member.Formula is not null))
        {
            foreach (var (row, column, entry) in member.Local.EnumerateIndexed())
                Near.Equal(entry, member.Formula.Entry(row, column).Value, Close, member.Local[row, row]);
        }
    }

    private static void AssertDerived(Structure structure)
    {
        foreach (var sense in new[] { 1, -1 })
        {
            var slopeDeflection = structure.SlopeDeflection(modified: sense > 0);
            if (slopeDeflection.Frame.IsLarge)
                continue;
            AssertEndMoments(slopeDeflection, sense);
            AssertAxialForces(slopeDeflection, sense);
            AssertTables(structure.MomentDistribution(modified: sense < 0, oneAtATime: sense < 0), sense);
        }
    }

    /// <summary>The size of the moments that a frame's results are sums of.</summary>
    private static double Scale(HandWorking working) =>
        working.Frame.Locked.Concat(working.Solution.State.Forces).Max(Math.Abs);

    private static void AssertEndMoments(SlopeDeflectionWorking working, int sense)
    {
        foreach (var end in working.Frame.Ends.Where(end => !end.IsHinged && end.Kind != EndKind.Rigid))
        {
            var fixedEnd = working.Terms(sense).FixedEnd.Of(end.Row);
            var final = working.Derivation(sense).FinalForce(end.Row);
            Near.Equal(end.In(working.Frame.FixedEnd), sense * fixedEnd.Value, Close, Scale(working));
            Near.Equal(end.In(working.Solution.State.Forces), sense * final.Value, Close, Scale(working));
        }
    }

    private static void AssertAxialForces(HandWorking working, int sense)
    {
        var step = (ShearsAndAxialForcesStep)working.Statics;
        var balances = step.AxialForces(step.Shears(sense), sense)?.Balances ?? [];
        var found = balances.SelectMany(balance => balance.Found).ToLookup(tension => tension.Symbol);
        foreach (var end in working.Frame.Ends)
        {
            var force = working.Solution.State.EndForce(step.Frame.Skeleton.ElementIndex(end.Element.Name), end.Start);
            var expected = end.Start ? -force.Linear.X : force.Linear.X;
            Assert.All(found[end.Symbol("N")], tension => Near.Equal(expected, tension.Value, Close, Scale(working)));
        }
    }

    private static void AssertTables(MomentDistributionWorking working, int sense)
    {
        if (working.Frame.IsLarge)
            return;
        var tables = new TableSuperposition(working, sense);
        foreach (var end in working.Frame.Ends.Where(end => !end.IsHinged && end.Kind != EndKind.Rigid))
            Near.Equal(end.In(working.Stages.TableForces), sense * tables.Total(end.Row).Value, Close, Scale(working));
    }
}
