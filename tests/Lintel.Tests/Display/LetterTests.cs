using Lintel.Tests.Derivations;

namespace Lintel.Tests.Display;

public class LetterTests
{
    private static readonly DisplayOptions InFull = new() { Digits = 12 };

    private static readonly Dictionary<string, (Structure Structure, string Warning)> WithoutFormulas = new()
    {
        ["settlement"] = (Cantilever(Relative).Settlement("A", uy: -1), "settlement of node 'A'"),
        ["temperature"] = (Cantilever(Relative).Temperature("AB", gradient: 1), "of member 'AB'"),
        ["misfit"] = (Cantilever(Relative).Misfit("AB", 1), "of member 'AB'"),
        ["weight"] = (Cantilever(Structure.Plane(E: 1, I: 1, A: 1, weight: 1)).SelfWeight(), "self-weight"),
        ["true EA"] = (Cantilever(Structure.Plane(E: 2e8, I: 1e-4, A: 1e-2)), "the EA of member 'AB'"),
        ["true spring"] = (Cantilever(Structure.Plane(EI: 2e4)).SpringSupport("B", Freedom.Uy, 9), "node 'B'"),
        ["length alone"] = (Cantilever(Relative).DistributedLoad("AB", -1).InTermsOf(length: "L"), "a letter too"),
    };

    public static TheoryData<string> NamesWithoutFormulas => [.. WithoutFormulas.Keys];

    public static TheoryData<int> Seeds => RandomStructures.Seeds(200);

    public static TheoryData<int> FewSeeds => RandomStructures.Seeds(12);

    private static Structure Relative => Structure.Plane(EI: 1, alpha: 1);

    [Theory]
    [InlineData(1, "-PL³/3EI")]
    [InlineData(2, "-PL³/6EI")]
    [InlineData(0.5, "-2PL³/3EI")]
    [InlineData(1000, "-PL³/3000")]
    public void A_cantilever_deflects_by_its_formula(double rigidity, string formula)
    {
        var text = Render.Text(Cantilever(Structure.Plane(EI: rigidity)).Solve().Deflection.Min.Show(exact: true));

        Assert.Contains($"= {formula} ", text);
    }

    [Theory]
    [MemberData(nameof(NamesWithoutFormulas))]
    public void Data_that_are_no_multiples_of_the_letters_give_numbers_and_say_why(string name)
    {
        var (structure, warning) = WithoutFormulas[name];
        var text = Render.Text(structure.Solve().Reactions);

        Assert.Contains(warning, text);
        Assert.DoesNotMatch(@"\bP\b|\dP|PL", text);
        Assert.Contains("kN", text);
    }

    [Fact]
    public void A_settlement_in_another_case_leaves_the_letters_of_this_one()
    {
        var beam = Cantilever(Relative).Unloaded().NodeLoad("B", fy: -1, loadCase: "Q");
        var text = Render.Text(beam.Settlement("A", uy: -1, loadCase: "S").Solve("Q").Deflection.Min.Show(exact: true));

        Assert.Contains("-PL³/3EI", text);
        Assert.DoesNotContain("settlement", text);
    }

    [Fact]
    public void A_formula_that_assumes_a_proportion_says_so()
    {
        // A spring of 3EI/L³ is as stiff as the cantilever, and halves its deflection.
        var sprung = Cantilever(Relative).SpringSupport("B", Freedom.Uy, 3);
        var text = Render.Text(sprung.Solve().Deflection.Min.Show(exact: true));

        Assert.Contains("-PL³/6EI", text);
        Assert.Contains("only in that proportion", text);
        Assert.Contains("3EI/L³", Render.Text(sprung));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_formula_holds_for_other_values_of_its_letters(int seed)
    {
        var problem = new LetteredProblem(seed);
        var stated = problem
            .Build(load: 1, length: 1, rigidity: 1)
            .InTermsOf(problem.Force, problem.LineLoad, problem.Length);
        var notation = stated.Model.Notation;
        var hasLetters = notation.Symbols != Symbols.None;
        var warning = Lettering.Warning(stated.Model);
        Assert.Equal(hasLetters, warning?.Key is null or "letters.proportion");
        Assert.True(hasLetters || !problem.IsOrdinary, $"{warning}");

        // Only what the display writes as a letter is given another value.
        var random = new Random(seed);
        var load = (notation.Symbols.Force ?? notation.Symbols.LineLoad) is null ? 1 : random.Between(2, 5);
        var length = notation.Symbols.Length is null ? 1 : random.Between(2, 5);
        var rigidity = notation.Stiffness is null ? 1 : random.Between(2, 5);
        var scaled = problem.Build(load, length, rigidity, keepsProportion: warning?.Key == "letters.proportion");
        var letters = new Dictionary<string, double>
        {
            ["Z"] = load,
            ["Y"] = length,
            ["E"] = rigidity,
            ["I"] = 1,
            ["A"] = 1,
        };

        var writer = Render.Views.WriterFor(InFull).In(notation);
        var calculator = new Calculator(letter => letters[letter]);
        foreach (var (result, expected) in Results(stated).Zip(Results(scaled)))
        {
            var formula = writer.Bare(result);
            var found = calculator.Value(Calculator.Flat(formula));
            Assert.True(
                Math.Abs(found - expected.Value) <= 1e-5 * Math.Abs(expected.Value),
                $"{formula} is {found}, not {expected.Value}"
            );
        }
    }

    [Theory]
    [MemberData(nameof(FewSeeds))]
    public void The_arithmetic_of_a_working_holds_for_other_values_of_its_letters(int seed)
    {
        var random = new Random(seed);
        var frame = Structure
            .Plane(EI: random.Pick([1, 2, 500]))
            .Portal(2, 1)
            .InTermsOf("Z", length: "Y")
            .PointLoad("BC", 0.5, fy: -2)
            .DistributedLoad("AB", 1, direction: Direction.X)
            .NodeLoad("C", mz: 1);
        frame = (seed % 4) switch
        {
            0 => frame.Pinned("D"),
            1 => frame.Tapered("BC", 1, 2),
            2 => frame.Roller("D").SpringSupport("D", Freedom.Ux, 3),
            _ => frame,
        };
        IWorking[] workings =
        [
            frame.StiffnessMethod(),
            frame.ForceMethod(),
            frame.SlopeDeflection(),
            frame.MomentDistribution(),
            frame.UnitLoadMethod(Movement.Of("B", Freedom.Rz)),
            frame.Buckle(),
        ];
        foreach (var working in workings)
        {
            var letters = Student.LettersOf(working.Notation);
            (letters["Z"], letters["Y"]) = (3, 7);
            var student = new Student(letters);
            student.Read(Render.Views.Document(working, InFull));
            Assert.True(student.Confirmed > 0, $"Nothing could be read in {working.GetType().Name}.");
            Assert.True(
                student.Faults.Count == 0,
                $"{working.GetType().Name}\n{string.Join('\n', student.Faults.Take(3))}"
            );
        }
    }

    private static Structure Cantilever(Structure empty) =>
        empty.Nodes(("A", 0, 0), ("B", 1, 0)).Beams("A-B").Fixed("A").NodeLoad("B", fy: -1).InTermsOf("P", length: "L");

    /// <summary>Every nodal movement and reaction, and the lowest critical load of a plane structure.</summary>
    private static IEnumerable<Term> Results(Structure structure)
    {
        var solution = structure.Solve();
        for (var node = 0; node < structure.NodeNames.Count; node++)
        {
            foreach (var component in structure.Model.Kind.Components)
            {
                yield return new Number(
                    solution.Displacements.At(node, component) ?? 0,
                    Quantity.MovementAlong(component)
                );
                if (solution.Skeleton.Supports[node] is not null)
                    yield return new Number(solution.State.Reaction(node)[component], Quantity.ForceAlong(component));
            }
        }
        if (structure.Model.Kind == Kind.Plane && structure.Buckle(1).Modes is [var first, ..])
            yield return first.Result;
    }
}
