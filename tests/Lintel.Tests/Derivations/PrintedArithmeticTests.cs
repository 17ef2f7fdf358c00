namespace Lintel.Tests.Derivations;

public class PrintedArithmeticTests
{
    public static TheoryData<string, int> Workings
    {
        get
        {
            var workings = new TheoryData<string, int>();
            foreach (var name in EveryWorking.ByName.Keys)
            {
                foreach (int seed in RandomStructures.Seeds(4))
                    workings.Add(name, seed);
            }
            return workings;
        }
    }

    [Theory]
    [MemberData(nameof(Workings))]
    public void The_printed_arithmetic_of_every_working_can_be_redone(string name, int seed)
    {
        var working = EveryWorking.ByName[name];
        var sense = seed % 4 < 2 ? EndMoments.CounterClockwise : EndMoments.Clockwise;
        var student = Read(working.Make(seed), sense, working.Closeness);

        Assert.True(student.Faults.Count == 0, string.Join('\n', student.Faults.Take(5)));
        Assert.True(student.Confirmed >= working.LeastConfirmed, $"Only {student.Confirmed} equalities could be read.");
    }

    [Theory]
    [InlineData(@"M_A = \frac{wL^2}{12} = \frac{\left(10\right)\left(6\right)^2}{12} = 30", true)]
    [InlineData(@"M_A = \frac{wL^2}{12} = \frac{\left(10\right)\left(6\right)^2}{12} = -30", false)]
    [InlineData(@"2\,X_1 + 6 = 0 \Rightarrow X_1 = -3", true)]
    [InlineData(@"2\,X_1 + 6 = 0 \Rightarrow X_1 = 3", false)]
    [InlineData(@"\delta = \int_0^3\frac{x^2}{EI}\,\mathrm dx = \frac{9}{EI}", true)]
    [InlineData(@"\delta = \int_0^3\frac{x^2}{EI}\,\mathrm dx = \frac{9.0001}{EI}", false)]
    [InlineData(@"i = \sqrt{1.6\times 10^{-3} / 4} = 0.02\;\text{m}", true)]
    public void The_student_tells_a_right_line_from_a_wrong_one(string line, bool isRight)
    {
        var student = new Student(new() { ["E"] = 1, ["I"] = 1 });
        student.Read([new Equations(Tex.Raw(line))]);
        Assert.Equal(isRight ? (1, 0) : (0, 1), (student.Confirmed, student.Faults.Count));
    }

    [Fact]
    public void The_student_finds_a_wrong_product_and_a_wrong_total_in_a_table()
    {
        static Line[] Cells(params string[] cells) => [.. cells.Select(cell => (Line)Tex.Raw(cell))];
        var table = new Table(
            Cells("n", "N_0", "N_1", "N_1N_0"),
            [new(Cells("a", "2", "3", "6")), new(Cells("b", "4", "5", "21"))]
        );
        var student = new Student([]);
        student.Read([table.WithTotal(Cells("s", "6", "9", "27"))]);
        Assert.Equal((3, 2), (student.Confirmed, student.Faults.Count));
    }

    private static Student Read(object working, EndMoments sense, double closeness)
    {
        var notation = working switch
        {
            IWorking whole => whole.Notation,
            Step step => step.Notation,
            _ => Notation.Plain with { Stiffness = "EI" },
        };
        var student = new Student(Student.LettersOf(notation)) { Closeness = closeness };
        student.Read(Render.Views.Document(working, new DisplayOptions { Digits = 12, EndMoments = sense }));
        return student;
    }
}
