namespace Lintel.Tests.Derivations;

public class TermTests
{
    private static readonly Writer Writer = Render.Views.WriterFor(new()).In(new Notation(Units.Default, Symbols.None));
    private static readonly Named W = new("w", 10, Quantity.LineLoad);
    private static readonly Named L = new("L", 6, Quantity.Length);
    private static readonly Unknown X = new(new Symbol("X").Sub(1), Quantity.Force);
    private static readonly Unknown Y = new(new Symbol("X").Sub(2), Quantity.Moment);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(10);

    [Fact]
    public void One_tree_gives_the_formula_the_substitution_and_the_value()
    {
        var moment = (W * L.Squared() / 12).Called(new Symbol("M").Of("AB"));
        Assert.Equal(
            "M_AB = wL²/12 = (10)(6)²/12 = 30 kN·m",
            MathRuns.Plain(Writer.Worked(moment, TermStyle.Brackets))
        );
    }

    [Fact]
    public void A_linear_equation_is_collected_and_solved_from_its_own_terms()
    {
        // 6 X₁ + 2 (X₂ - 60) = 0 and X₂ - 3 X₁ = 30, so X₁ = 5 and X₂ = 45.
        var first = Equation.SumIsZero(L * X, 2 * (Y - new Number(60, Quantity.Moment)));
        var second = new Equation(Y - L * X / 2, new Number(30, Quantity.Moment));
        Assert.Equal("6 X_1 + 2 X_2 = 120", MathRuns.Plain(Writer.Print(first.Collected([X, Y]))));

        var solution = new LinearSystem([first, second], [X, Y]).Solution;
        Assert.Equal(5, solution[0].Value, 1e-12);
        Assert.Equal(45, solution[1].Value, 1e-12);
        Assert.Equal(0, first.With(solution).Left.Value);
    }

    [Fact]
    public void Dependent_equations_are_passed_over_and_too_few_give_no_system()
    {
        Equation[] dependent = [new(X + Y, 2), new(2 * X + 2 * Y, 4)];
        Assert.Null(LinearSystem.OfIndependent(dependent, [X, Y]));
        Assert.Equal(1, LinearSystem.OfIndependent([.. dependent, new(X - Y, 0)], [X, Y]).Solution[0].Value, 1e-12);
        Assert.Throws<ArgumentException>(() => LinearForm.Of(X * Y, [X, Y]));
    }

    [Fact]
    public void An_integral_has_the_value_and_the_dimensions_of_its_closed_form()
    {
        var x = new Unknown("x", Quantity.Length);
        var area = new Integral(x, 0, L, W * x * (L - x) / 2);
        Assert.Equal(10 * 216 / 12.0, area.Value, 1e-12);
        Assert.Equal(Quantity.Moment * Quantity.Length, area.Quantity);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_tree_is_printed_with_the_brackets_that_its_value_needs(int seed)
    {
        var random = new Random(seed);
        var writer = Render.Views.WriterFor(new() { Digits = 12 });
        for (var trial = 0; trial < 200; trial++)
        {
            var term = RandomTerm(random, depth: 4);
            var printed = writer.Print(term, random.Pick([TermStyle.Dots, TermStyle.Brackets]));
            var calculator = new Calculator(_ => double.NaN);
            var read = calculator.Value(Calculator.Flat(printed));
            Assert.True(
                Math.Abs(read - term.Value) <= 1e-6 * calculator.Largest,
                $"{MathRuns.Plain(printed)} is {read}, not {term.Value}"
            );
        }
    }

    [Fact]
    public void A_denominator_that_ends_in_a_bracket_stays_whole_in_plain_text() =>
        Assert.Equal("w/(12(1 - L))", MathRuns.Plain(Writer.Formula(W / (12 * (1 - L)))));

    private static Term RandomTerm(Random random, int depth)
    {
        Term Part() => RandomTerm(random, depth - 1);
        Number Datum() =>
            new(random.Pick([-1, 1]) * random.Between(0.5, 9) * random.Pick([1, 1, 1, 1e-5]), Quantity.Ratio);
        return random.Next(depth == 0 ? 2 : 10) switch
        {
            0 => Datum(),
            1 => Datum().Called("a"),
            2 => Part() + Part(),
            3 => Part() - Part(),
            4 => Part() * Part(),
            5 => Part() / Datum(),
            6 => -Part(),
            7 => Part().Squared(),
            8 => new Multiple(random.Pick<Term>([1, -1, Datum()]), Part()),
            _ => new Absolute(Part()).SquareRoot(),
        };
    }
}
