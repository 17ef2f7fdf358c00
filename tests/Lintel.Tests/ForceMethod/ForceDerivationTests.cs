namespace Lintel.Tests;

/// <summary>The terms of the force method are built forwards, so nothing but mechanics makes them agree.</summary>
public class ForceDerivationTests
{
    private static readonly Structure Propped = Structure.Plane(EI: 1).ContinuousBeam(6).Fixed("A");

    public static TheoryData<int> Seeds => RandomStructures.Seeds(40);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_members_formula_gives_its_diagram(int seed)
    {
        var state = WorkState.Real(RandomStructures.Frame(seed).Solve().State);
        var scale = state.Forces.Forces.Max(Math.Abs);

        foreach (var stretch in new WorkSheet([state]).Stretches.Where(stretch => stretch.Element.Line.IsStraight))
        {
            var at = 0.3 * stretch.From.Value + 0.7 * stretch.To.Value;
            var expected = state.Forces.Diagram(stretch.Effect.Component)[stretch.Element.Name].At(at);
            Near.Equal(expected, stretch.Formula(state).ValueAt(MemberStretch.X, at), 1e-9, scale);
        }
    }

    [Theory]
    [InlineData(70, Direction.ProjectedY, true)]
    [InlineData(-70, Direction.ProjectedY, true)]
    [InlineData(70, Direction.LocalY, true)]
    [InlineData(-200, Direction.LocalY, true)]
    [InlineData(70, Direction.Y, false)]
    public void An_arc_has_formulas_under_pressure_and_snow_but_not_weight(double degrees, Direction way, bool expected)
    {
        var arc = Structure
            .Plane(EI: 3, EA: 7)
            .Nodes(("A", 0, 0), ("B", 8, 1))
            .Beams("A-B")
            .Curved("AB", degrees: degrees);
        var loaded = arc.Fixed("A")
            .Pinned("B")
            .DistributedLoad("AB", -5, direction: way)
            .PointLoad("AB", 3, fx: 2, mz: 4);
        var state = WorkState.Real(loaded.Solve().State);

        Assert.All(new WorkSheet([state]).Stretches, stretch =>
            Assert.Equal(expected, stretch.Formula(state) is not null)
        );
    }

    [Fact]
    public void A_very_short_stretch_has_no_terms_of_round_off()
    {
        var beam = Propped.PointLoad("AB", 4, fy: -7).PointLoad("AB", 4.001, fy: -3);
        var state = WorkState.Real(beam.Solve().State);

        Assert.All(new WorkSheet([state]).Stretches, stretch => Assert.Equal(2, stretch.Formula(state).Terms.Count));
    }

    [Fact]
    public void A_coefficient_is_the_value_of_its_printed_integrals()
    {
        var step = (FlexibilityCoefficientsStep)Propped.DistributedLoad("AB", -10).ForceMethod().Coefficients;
        var sum = Assert.IsType<Sum>(step.States.Delta(1, 0).Definition);

        Near.Equal(-1620, Assert.IsType<Integral>(Assert.Single(sum.Terms)).Value);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_written_equations_give_the_solvers_redundants_and_forces(int seed)
    {
        var working = (seed % 3 == 0 ? RandomStructures.Truss(seed) : RandomStructures.Frame(seed)).ForceMethod();
        if (working.Superposition is not SuperposedStatesStep step)
            return;
        var final = working.Solution.State;

        Near.Equal(step.States.Primary.Redundants.Select(redundant => redundant.ValueIn(final)), working.X, 1e-9);
        foreach (var table in step.Tables.Where(_ => step.IsSetOut))
        {
            var diagram = final.Diagram(table.Effect.Component);
            foreach (var place in table.Places)
            {
                // Where the force is zero, the parts must cancel exactly or round-off would be printed.
                var member = diagram.Of(place.Member);
                var expected = place.IsBeforeJump ? member.Before(place.At) : member.At(place.At);
                Near.Equal(expected, table.ForceAt(place).Value, 1e-9, expected == 0 ? 0 : diagram.Largest.Value);
            }
        }
    }

    [Fact]
    public void The_loads_part_is_read_on_each_side_of_a_jump()
    {
        var step = (SuperposedStatesStep)Propped.PointLoad("AB", 2, mz: 18).ForceMethod().Superposition;
        var table = Assert.Single(step.Tables);
        var atCouple = table.Places.Where(place => place.At == 2).Select(table.ForceAt).ToList();

        Near.Equal([18, 0], atCouple.Select(force => force.Terms[0].Value));
        Near.Equal([8, -10], atCouple.Select(force => force.Value));
    }

    [Fact]
    public void Least_work_starts_from_the_energy_of_the_primary_structure()
    {
        var loaded = Propped.DistributedLoad("AB", -10);
        var step = (LeastWorkStep)loaded.ForceMethod().LeastWork();

        Near.Equal(loaded.Unsupported("B").Energy().Total, step.Energy.ValueAt(step.X, 0));
        Near.Equal([22.5, loaded.Energy().Total], [step.Minimum.Value, step.LeastEnergy.Value]);
    }
}
