using System.Text.RegularExpressions;
using Lintel.Tests.Derivations;

namespace Lintel.Tests;

public class HandDisplayTests
{
    private static readonly Structure Portal = Structure.Plane(EI: 1).Portal(6, 4).PointLoad("BC", 2, fy: -12);

    public static TheoryData<string> Special => HandFrames.SpecialNames;

    public static TheoryData<int> Seeds => RandomStructures.Seeds(6);

    public static TheoryData<string> Published =>
        [
            .. Cases
                .SolvedBy("moment-distribution")
                .Cast<object[]>()
                .Select(row => (string)row[0])
                .Where((_, index) => index % 6 == 0),
        ];

    [Theory]
    [MemberData(nameof(Special))]
    public void A_special_structure_is_worked_soundly(string name) => AssertSound(HandFrames.Special[name]);

    [Theory]
    [MemberData(nameof(Published))]
    public void A_published_problem_is_worked_soundly(string name) => AssertSound(Cases.Structure(name));

    [Theory]
    [MemberData(nameof(Special))]
    public void The_printed_arithmetic_of_a_special_structure_holds(string name) =>
        AssertArithmetic(HandFrames.Special[name], least: 3);

    [Theory]
    [MemberData(nameof(Seeds))]
    public void The_printed_arithmetic_of_a_random_frame_holds(int seed) =>
        AssertArithmetic(HandFrames.Random(seed), least: 2);

    [Fact]
    public void Every_step_shows_alone_as_it_does_in_the_whole()
    {
        var frame = Portal.Haunched("BC", start: (1, 2));
        foreach (var working in new HandWorking[] { frame.SlopeDeflection(), frame.MomentDistribution() })
        {
            var steps = working
                .GetType()
                .GetProperties()
                .Where(property => property.PropertyType == typeof(Step))
                .Where(property => property.Name != nameof(MomentDistributionWorking.Convergence))
                .Select(property => property.GetValue(working))
                .ToList();
            var document = Assert.IsType<Titled>(Assert.Single(Render.Views.Document(working, new())));
            var whole = Render.Text(working);

            Assert.Equal(document.Blocks.Count, steps.Count);
            Assert.All(steps, step => Assert.Contains(Render.Text(step).Split("\n\n")[1].Trim(), whole));
        }
    }

    [Fact]
    public void The_table_has_the_rows_that_a_book_prints()
    {
        // Equal spans, so the factors at B are 4/7 and 3/7; the load gives wL²/8 = 28 there.
        var working = Structure
            .Plane(EI: 1)
            .ContinuousBeam(4, 4)
            .Fixed("A")
            .DistributedLoad("BC", -14)
            .MomentDistribution();

        Assert.Matches(
            @"AB +BA +BC +CB[\s─-]+DF +0 +0\.5714 +0\.4286 +1\s+FEM +-28\.00\s+Balance +16\.00 +12\.00\s+"
                + @"Carry-over +8\.00[\s─-]+Total +8\.00 +16\.00 +-16\.00 +0\.00",
            Render.Text(working.Table.Show(endMoments: EndMoments.Clockwise))
        );
    }

    [Fact]
    public void The_distribution_plays_release_by_release_and_is_charted()
    {
        var working = Portal.MomentDistribution(oneAtATime: true);

        Assert.DoesNotContain("Balance", Render.Text(working.TableUpTo(0)));
        Assert.Contains("Balance B", Render.Text(working.TableUpTo(1)));
        Assert.DoesNotContain("Balance C", Render.Text(working.TableUpTo(1)));
        Assert.Contains("<lintel-chart", Render.Html(working.Convergence));
        Displays.AssertSound(
            Render.Row(working.TableUpTo(2), new Shown(writer => Paper.Of(writer.Show(working.Convergence))))
        );
    }

    [Fact]
    public void Names_stay_text()
    {
        const string name = @"<b>x</b> $a_1^\frac{%#}";
        var frame = Structure
            .Plane(EI: 1)
            .Nodes(("A", 0, 0), (name, 0, 4), ("C", 5, 4))
            .Beams($"A-{name}-C")
            .Fixed("A")
            .Pinned("C")
            .NodeLoad(name, mz: 1);
        object[] workings = [frame.SlopeDeflection(), frame.MomentDistribution(), frame.CompareMethods()];

        Assert.All(workings, working =>
        {
            Assert.DoesNotContain("<b>x", Render.Html(working));
            Assert.Contains($"_{name},C", Render.Text(working));
        });
    }

    [Fact]
    public void A_large_frame_gets_a_summary()
    {
        var frame = Yardstick.Frame(5, 8);
        object[] workings = [frame.SlopeDeflection(), frame.MomentDistribution()];

        Assert.All(workings, working =>
        {
            var html = Render.Html(working);
            Assert.Contains("48 joints can turn", html);
            Assert.InRange(html.Length, 0, 600_000);
        });
    }

    [Theory]
    [InlineData(
        EndMoments.CounterClockwise,
        "M_AB^F = wL²/30, M_BA^F = -wL²/20 M′_AB^F = 7wL²/120",
        "M_AB^F = 6EIΔ/L², M_BA^F = 6EIΔ/L² M′_AB^F = 3EIΔ/L²"
    )]
    [InlineData(
        EndMoments.Clockwise,
        "M_AB^F = -11wL²/192, M_BA^F = 5wL²/192 M′_AB^F = -9wL²/128",
        "M_AB^F = 4EIθ/L, M_BA^F = 2EIθ/L M′_AB^F = 3EIθ/L"
    )]
    public void The_table_of_fixed_end_moments_has_the_standard_values(EndMoments sense, string load, string movement)
    {
        var text = Regex.Replace(Render.Text(FixedEndTable.Standard.Show(endMoments: sense)), @"\s+", " ");

        Assert.Contains(load, text);
        Assert.Contains(movement, text);
    }

    [Fact]
    public void The_table_of_fixed_end_moments_and_its_signs_are_drawn_soundly() =>
        Displays.AssertSound(Render.Row(FixedEndTable.Standard, FixedEndTable.Signs));

    [Fact]
    public void A_drawing_states_how_a_section_varies()
    {
        var text = Render.Text(Portal.Stepped("AB", 0, 1, EI: 3).Haunched("BC", end: (2, 1.5)));

        Assert.Matches(@"But AB, from 0 to 1\sm, has 3EI", text);
        Assert.Matches(@"BC, from 4 to 6\sm, varies in depth from 1 to 1\.5 times", text);
    }

    [Fact]
    public void The_stiffness_method_shows_the_same_formulas() =>
        Assert.Contains(
            "M_BC^F = Pab²/L² = (12)(2)(4)²/(6)² = 10.67 kN·m",
            Render.Text(Portal.StiffnessMethod().FixedEndForces)
        );

    private static void AssertSound(Structure structure) =>
        Displays.AssertSound(Render.Row(structure.SlopeDeflection(), structure.MomentDistribution()));

    /// <summary>
    /// In both conventions. The slope-deflection equations are tried with the stiffness method's moments and movements.
    /// </summary>
    private static void AssertArithmetic(Structure structure, int least)
    {
        structure = structure.InUnits("", "");
        var truth = structure.AxiallyRigid().Solve();
        foreach (var sense in Enum.GetValues<EndMoments>())
        {
            var options = new DisplayOptions { Digits = 12, EndMoments = sense };
            var isClockwise = sense == EndMoments.Clockwise;
            AssertArithmetic(structure.SlopeDeflection(modified: isClockwise), options, truth, least);
            AssertArithmetic(structure.MomentDistribution(modified: !isClockwise), options, truth, least);
        }
    }

    private static void AssertArithmetic(HandWorking working, DisplayOptions options, Solution truth, int least)
    {
        var notation = working.Frame.Notation;
        var known = Student.LettersOf(notation);
        GiveAnswers(known, working, new Writer(options, notation, Render.Views), truth);

        var student = new Student(known);
        student.Read(Render.Views.Document(working, options));
        Assert.Empty(student.Faults);
        Assert.True(student.Confirmed >= least, $"Only {student.Confirmed} equalities could be read.");
    }

    private static void GiveAnswers(
        Dictionary<string, double> known,
        HandWorking working,
        Writer writer,
        Solution truth
    )
    {
        void Give(Symbol symbol, double value) =>
            known[Calculator.Text(Calculator.Flat(writer.Symbol(symbol)))] = value;

        // In moment distribution a symbol has another value in each table.
        var isFinal = working is SlopeDeflectionWorking;
        var frame = working.Frame;
        var terms = working.Terms(writer.EndMomentSign);
        var moments = frame.Ends.Where(end => !end.IsHinged).Select(end => end.Row);
        foreach (var row in moments.Concat(frame.BarsAndSprings.Select(link => link.Row)))
        {
            var force = terms.Force(row, truth.State.Forces);
            Give(force.Symbol, isFinal ? force.Value : double.NaN);
        }
        if (!isFinal)
            return;

        double Moved(int freedom) => truth.RoundOff.Clean(frame.Skeleton.ComponentOf(freedom), truth.Freedoms[freedom]);
        foreach (var node in frame.Joints)
            Give(frame.Symbols.Rotation(node), terms.Sense * Moved(frame.RotationFreedom(node)));
        foreach (var (sway, lead) in frame.Sways.Leads.Index())
        {
            var floorBelow = frame.Sways.Below[sway] is { } below ? Moved(frame.Sways.Leads[below]) : 0;
            Give(frame.Symbols.Sway(sway), Moved(lead) - floorBelow);
        }
    }
}
