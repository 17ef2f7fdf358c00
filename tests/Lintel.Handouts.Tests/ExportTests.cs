using System.Text.RegularExpressions;
using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

/// <summary>Exports that run a kernel.</summary>
public sealed class ExportTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public async Task Each_way_of_failing_names_its_notebook_and_cell_and_leaves_the_earlier_file()
    {
        space.Notebook("1-compile", Text("# One"), Code("var x = missing;"));
        space.Notebook("2-refused", Code(LoadSetup), Code("new DisplayOptions { Digits = 40 }"));
        space.Notebook("3-thrown", Code("int.Parse(\"x\")"));
        space.Notebook("4-exits", Code("Environment.Exit(3);"));
        space.Write("5-damaged.ipynb", "{ \"cells\": [");
        space.Notebook("6-sound", Text("# Sound"), Code("6 * 7"));
        var earlier = space.Write(Path.Combine("out", "1-compile.html"), "earlier");

        var (code, output, error) = await space.Export();

        Assert.Equal(1, code);
        Assert.Matches(@"1-compile.ipynb, cell 2 \(var x = missing;\): .*CS0103", error);
        Assert.Matches(@"2-refused.ipynb, cell 2 .*: 40 digits cannot be shown", error);
        Assert.Matches(@"3-thrown.ipynb, cell 1 .*FormatException", error);
        Assert.Matches(@"4-exits.ipynb, cell 1 .*ended the kernel", error);
        Assert.Contains("5-damaged.ipynb: this notebook is damaged", error);
        Assert.DoesNotContain("   at ", error);
        Assert.Equal("earlier", await File.ReadAllTextAsync(earlier));
        Assert.Contains("<pre>42</pre>", space.Read("out", "6-sound.html"));
        Assert.Contains("href=\"6-sound.html\">Sound", space.Read("out", "index.html"));
        Assert.Matches(@"\[\d/6\] .*6-sound.html", output);
    }

    [Fact]
    public async Task A_cell_that_never_ends_is_stopped()
    {
        space.Notebook("loop", Code("while (true) { }"));

        var (code, _, error) = await space.Export("--timeout", "3");

        Assert.Equal(1, code);
        Assert.Contains("cell 1 (while (true) { }): It was stopped after 3 s", error);
    }

    [Fact]
    public async Task Notebooks_that_share_a_process_share_no_options_and_no_variables()
    {
        const string Third = "MathNet.Numerics.LinearAlgebra.Vector<double>.Build.Dense(1, 1 / 3.0)";
        var options = new ExportOptions(space.Root, space.At("out"));
        Libraries.Supply(space.Root);
        using var kernel = new KernelProcess(typeof(Cli.ExportCommand).Assembly.Location);
        async Task<string[]> Run(params Cell[] cells)
        {
            var ran = await kernel.Run(NotebookReader.Read(space.Notebook("a", cells)), options, default);
            var outputs = ran.Cells.SelectMany(cell => cell.Outputs);
            return [.. outputs.Select(output => output.Data[Output.Text])];
        }

        var first = await Run(
            Code(LoadSetup),
            Code(LoadSetup),
            Code($"#!lintel --language es --digits 2\nvar kept = 1;\n{Third}"),
            Code("#!lintel --exact maybe", "raises-exception")
        );
        var second = await Run(Code(LoadSetup), Code(Third), Code("kept", "raises-exception"));

        Assert.Contains(" 0,33 ", first[0]);
        Assert.Equal("'maybe' no es un valor de --exact. Elija entre: on, off.", first[1]);
        Assert.Contains(" 0.3333 ", second[0]);
        Assert.Contains("CS0103", second[^1]);
    }

    [Fact]
    public async Task A_model_file_is_loaded_by_a_magic_command_and_a_mechanism_is_drawn_with_its_refusal()
    {
        Structure
            .Plane(EI: 1, EA: 1)
            .Nodes(("A", 0, 0), ("B", 7, 0))
            .Beams("A-B")
            .Pinned("A")
            .Save(space.At("mi viga.json"));
        space.Notebook(
            "x",
            Code(LoadSetup),
            Code("#!model \"mi viga.json\" --name beam"),
            Code("beam.Length(\"AB\")"),
            Code("beam.Solve()", "raises-exception"),
            Code("#!model absent.json", "raises-exception"),
            Code("beam.SaveSvg(\"beam.svg\");")
        );

        var (code, _, error) = await space.Export("--format", "ipynb");

        Assert.True(code == 0, error);
        var cells = NotebookReader.Read(space.At("out", "x.ipynb")).Cells;
        Assert.Contains("<svg", Assert.Single(cells[1].Outputs).Data[Output.Html]);
        Assert.Equal("7", Assert.Single(cells[2].Outputs).Data[Output.Text]);
        Assert.Contains("<svg", cells[3].Outputs[0].Data[Output.Html]);
        Assert.Contains("mechanism", cells[3].Outputs[1].Data[Output.Text]);
        Assert.Contains("'absent.json' does not exist", Assert.Single(cells[4].Outputs).Data[Output.Text]);
        Assert.Equal("{http://www.w3.org/2000/svg}svg", System.Xml.Linq.XElement.Load(space.At("beam.svg")).Name);
    }

    [Fact]
    public async Task A_dib_notebook_runs_and_its_page_keeps_one_copy_of_each_style_and_script()
    {
        space.Write(
            "short.dib",
            $"""
            #!markdown
            # Short
            #!csharp
            {LoadSetup}
            #!csharp
            Console.Write("<printed>");
            Exercise.Ask("First?", 1).Display();
            Exercise.Ask("Second?", 2)
            #!html
            <em>by hand</em>
            """
        );

        var (code, _, error) = await space.Export();

        Assert.True(code == 0, error);
        var html = space.Read("out", "short.html");
        Assert.Matches("(?s)<pre>&lt;printed&gt;</pre>.*First.*Second.*<em>by hand</em>", html);
        Assert.Equal(2, Regex.Count(html, "<lintel-question><div"));
        Assert.Equal(1, Regex.Count(html, Regex.Escape(HtmlOutput.Style)));
        Assert.Equal(1, Regex.Count(html, "data-lintel=\"question.js\""));
    }

    [FactNeeding(Need.Jupyter)]
    public async Task On_the_stock_kernel_only_refusals_lose_their_trace_and_magic_commands_work()
    {
        Structure.Plane(EI: 1, EA: 1).Nodes(("A", 0, 0), ("B", 7, 0)).Beams("A-B").Save(space.At("beam.json"));
        var ran = await StockKernel.Run(
            space.Notebook(
                "refusals",
                Code(LoadSetup),
                Code("new DisplayOptions { Digits = 40 }", "raises-exception"),
                Code("int.Parse(\"x\")", "raises-exception"),
                Code("#!lintel --language es\nExercise.Ask(\"?\", 1).Check(1)"),
                Code("#!model beam.json"),
                Code("model.Length(\"AB\").ToString()")
            )
        );

        Assert.Equal(
            "40 digits cannot be shown. Choose from 2 to 12.",
            Assert.Single(ran.Cells[1].Outputs).Data[Output.Text]
        );
        Assert.Contains("System.FormatException", Assert.Single(ran.Cells[2].Outputs).Data[Output.Text]);
        Assert.Equal("Correcto.", Assert.Single(ran.Cells[3].Outputs).Data[Output.Text]);
        Assert.Equal("7", Assert.Single(ran.Cells[5].Outputs).Data[Output.Text]);
    }
}
