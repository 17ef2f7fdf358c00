using ClosedXML.Excel;

namespace Lintel.Handouts.Tests;

public class ExerciseTests
{
    [Theory]
    [InlineData(45.2, "Correct")]
    [InlineData(-45, "other convention")]
    [InlineData(45_000, "1000 times too large")]
    [InlineData(0.45, "100 times too small")]
    [InlineData(30, "carry-over")]
    [InlineData(46.5, "Close")]
    [InlineData(17, "Not yet")]
    [InlineData(double.NaN, "Not yet")]
    public void An_answer_gets_its_diagnosis(double given, string expected)
    {
        var exercise = Exercise.Ask("Find $M_A$.", 45, "kN·m").Mistake(30, "You forgot the carry-over.");

        Assert.Contains(expected, Render.Text(exercise.Check(given)));
    }

    [Fact]
    public void The_round_off_of_a_zero_is_zero() =>
        Assert.Equal("Correct.", Render.Text(Exercise.Ask("Find N.", 3e-15).Check(0)));

    [Fact]
    public void Plain_text_gives_no_answer_away()
    {
        var text = Render.Text(Exercise.Ask("Find R.", 731).Hint("Take moments.").Solution("By statics."));

        Assert.Equal("Find R.\n\nHint 1. Take moments.", text);
    }

    [Fact]
    public void Bad_exercises_are_refused_by_their_question()
    {
        Refused.With("'Find R.' is not a finite number", () => Exercise.Ask("Find R.", double.NaN));
        Refused.With("tolerance of 'Find R.'", () => Exercise.Ask("Find R.", 1, tolerance: 5));
        Refused.With(@"'\input{x}' cannot be typeset", () => Exercise.Ask(@"Find $\input{x}$.", 1));
    }

    [Fact]
    public void Exercises_and_their_data_print_as_one_line_with_no_answer()
    {
        var data = new Parameters(parameter => parameter.Start);
        data.Range("Span", 4, 5, step: 0.5);
        data.Choice("End", "fixed", "pinned");

        Assert.Equal("Exercise: Find R. Find M.", Exercise.Ask("Find R.", 731).Then("Find M.", 2).ToString());
        Assert.Equal("Exercise in 3 variants", Beams(3, seed: 1).ToString());
        Assert.Equal("Parameters: Span = 4.5, End = fixed", data.ToString());
    }

    [Fact]
    public void Variants_follow_their_seed_and_repeat_only_when_all_are_used()
    {
        static string[] Prompts(int seed) => [.. Beams(24, seed).Select(exercise => Render.Text(exercise))];

        Assert.Equal(Prompts(7), Prompts(7));
        Assert.NotEqual(Prompts(7), Prompts(8));
        Assert.Equal(15, Prompts(7).Take(15).Distinct().Count());
    }

    [Fact]
    public void The_key_holds_each_variant_and_its_text_is_never_a_formula()
    {
        using var space = new Workspace();
        Beams(5, seed: 1).SaveKey(space.At("key.xlsx"));

        using var book = new XLWorkbook(space.At("key.xlsx"));
        var rows = book.Worksheet(1).RowsUsed().ToList();
        Assert.Equal(
            ["Variant", "L", "=SUM(A1)", "Question 1", "Answer 1", "Unit 1"],
            rows[0].CellsUsed().Select(cell => cell.GetText())
        );
        Assert.DoesNotContain(book.Worksheet(1).CellsUsed(), cell => cell.HasFormula);
        Assert.Equal(6, rows.Count);
        Assert.All(rows.Skip(1), row =>
            Assert.Equal(row.Cell(3).GetDouble() * Math.Pow(row.Cell(2).GetDouble(), 2) / 8, row.Cell(5).GetDouble())
        );
    }

    private static ExerciseVariants Beams(int count, int seed) => Exercise.Variants(count, seed, Beam);

    private static Exercise Beam(Parameters draw)
    {
        var span = draw.Range("L", 4, 8);
        var load = draw.Range("=SUM(A1)", 10, 20, step: 5);
        return Exercise.Ask($"A span of {span} carries {load}.", load * span * span / 8, "kN·m");
    }
}
