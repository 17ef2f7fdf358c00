using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

/// <summary>Slips in a notebook that runs.</summary>
public sealed class SlipNotebookTests : IDisposable
{
    private const string Fails = "raises-exception";
    private const string Beam = "var beam = Structure.Plane(EI: 1).ContinuousBeam(6);";

    /// <summary>Each cell, and some of the advice that it must begin with.</summary>
    private static readonly (Cell Cell, string Advice)[] Slips =
    [
        (Code("""beam.PointLoad("AB", 3, -10).Solve().Moment"""), """("AB", 3, fy: -10)"""),
        (Code("""beam.DistributedLoad("AB", -12,5).Solve().Moment"""), """("AB", -12.5)"""),
        (Code("""beam.PointLoad("AB", at: 2,5, fy: -10).Solve().Reactions"""), "at: 2.5, fy: -10"),
        (Code("beam.DistributedLoad(\"AB\", -10);\nbeam.Solve()"), "beam = beam.DistributedLoad"),
        (Code("Structure.Plane(EI: 3/2).ContinuousBeam(6)"), "3/2 gives 1"),
        (Code("Structure.Plane(E: 210*10^6, I: 8356e-8).ContinuousBeam(6)"), "E: 210*1e6"),
        (Code("beam.Solve"), "beam.Solve()"),
        (Code("beam.solve()", Fails), "'solve' should be 'Solve'"),
        (Code("portal.Solve()", Fails), "run the cells in order"),
        (Code("beam.Solve().Moment;", Fails), "only if no semicolon follows it"),
        (Code("""Exercise.Ask("Find <b>$\delta$</b>.", 1)""", Fails), """Ask(@"Find <b>"""),
        (Code("#!lintel --language es\n7/2"), "7/2 da 3"),
    ];

    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public async Task In_the_exporter_each_slip_is_shown_in_its_cell_and_reported()
    {
        WriteSlips();

        var (code, _, error) = await space.Export("--format", "ipynb");

        Assert.True(code == 0, error);
        AssertAdvised(NotebookReader.Read(space.At("out", "slips.ipynb")));
        Assert.Contains("slips.ipynb, cell 7: 3/2 gives 1", error);
        Assert.DoesNotContain("'solve'", error);
    }

    [FactNeeding(Need.Jupyter)]
    public async Task On_the_stock_kernel_each_slip_is_shown_in_its_cell()
    {
        AssertAdvised(await StockKernel.Run(WriteSlips()));
        Assert.Empty(Directory.GetFiles(space.At("bin"), "Microsoft.CodeAnalysis*"));
    }

    [Fact]
    public async Task A_failed_export_gives_the_hint_beside_the_error_even_with_no_first_cell()
    {
        space.Notebook("case", Code(LoadSetup), Code("Structure.plane()"));
        space.Notebook("unloaded", Code(Beam));

        var (code, _, error) = await space.Export();

        Assert.Equal(1, code);
        Assert.Matches(@"CS0117.*\n.*'plane' should be 'Plane'.\s+Structure.Plane\(\)", error);
        Assert.Matches("CS0103.*\n'Structure' is part of Lintel, which is not loaded.*\\s+#load \"setup.csx\"", error);
    }

    [Fact]
    public async Task A_handout_without_a_cells_code_does_not_quote_it_in_a_warning()
    {
        space.Notebook("hidden", Code(LoadSetup), Code("Exercise.Ask(\"How much?\", 1234/10)"));

        var (_, _, error) = await space.Export("--student");

        Assert.Contains("1234/10 gives 123", error);
        Assert.DoesNotContain("1234/10", space.Read("out", "hidden.html"));
    }

    private static void AssertAdvised(Notebook ran)
    {
        Assert.Empty(ran.Cells[1].Outputs);
        foreach (var (cell, slip) in ran.Cells.Skip(2).Zip(Slips))
        {
            var advice = Assert.Single(cell.Outputs, output => output.IsAdvice());
            Assert.Contains(slip.Advice, advice.Data[Output.Text]);
            Assert.DoesNotContain("<b>", advice.Data[Output.Html]);
            if (cell.Has(Fails))
                Assert.Contains(cell.Outputs, output => output.IsError());
            else
                Assert.Same(advice, cell.Outputs[0]);
        }
        var uncalled = ran.Cells.Single(cell => cell.Source == "beam.Solve");
        Assert.DoesNotContain(uncalled.Outputs, output => output.Type == OutputType.Result);
        Assert.Equal(2, ran.Cells[^1].Outputs.Count);
    }

    private string WriteSlips() =>
        space.Notebook("slips", [Code(LoadSetup), Code(Beam), .. Slips.Select(slip => slip.Cell)]);
}
