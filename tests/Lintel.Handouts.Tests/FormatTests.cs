using System.Text.Json.Nodes;
using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

/// <summary>The formats and options of an export, on stored outputs.</summary>
public sealed class FormatTests(Chromium chromium) : IClassFixture<Chromium>, IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Theory]
    [InlineData("the $n$th", "n", false)]
    [InlineData("$a*b*c_1 + d_1$", "a*b*c_1 + d_1", false)]
    [InlineData("$ x^2 $", "x^2", false)]
    [InlineData("$$x$$", "x", true)]
    [InlineData("$$\na\n- b\n= c\n$$", "a\n- b\n= c", true)]
    [InlineData("> $$a\n> b$$", "a\nb", true)]
    [InlineData(@"\(x\)", "x", false)]
    [InlineData(@"\\(x\\)", "x", false)]
    [InlineData(@"\[x = 1\]", "x = 1", true)]
    [InlineData(@"\begin{align*}a \\ b\end{align*}", @"\begin{align*}a \\ b\end{align*}", true)]
    [InlineData("```math\nx\n```", "x", true)]
    [InlineData("$`x`$", "x", false)]
    [InlineData("| a |\n|---|\n| $|x|$ |", "|x|", false)]
    public void Every_common_way_of_writing_math_is_found(string markdown, string tex, bool display) =>
        Assert.Contains($"<span class=\"math{(display ? " display" : "")}\">{tex}</span>", HtmlOf(markdown));

    [Theory]
    [InlineData("It costs $5 or $6.")]
    [InlineData(@"\$x\$")]
    [InlineData("`$x$`")]
    [InlineData("```\n$x$\n```")]
    [InlineData("    $x$")]
    [InlineData(@"See \[1\].")]
    public void Prices_and_code_are_not_math(string markdown) =>
        Assert.DoesNotMatch("class=\"math|\uE000", HtmlOf(markdown));

    [FactNeeding(Need.Browser)]
    public async Task Someone_elses_notebook_is_whole_and_clean_offline()
    {
        ForeignNotebook.WriteIn(space);

        var (code, _, error) = await space.Export("--no-execute");

        Assert.Equal(0, code);
        Assert.Contains("cell 2: the picture 'absent.png' is left out", error);
        Assert.Empty(await chromium.Audit(space.At("out", "foreign.html")));
        await using var page = await chromium.Open(space.At("out", "foreign.html"));
        const string LoadedPictures = "[...document.images].filter(image => image.naturalWidth === 1).length";
        Assert.Equal(4, await page.EvaluateExpressionAsync<int>(LoadedPictures));
        var text = await page.EvaluateExpressionAsync<string>("document.body.innerText");
        Assert.All(["raw <text>", "raw html", "printed 50% & more", "ValueError: bad"], expected =>
            Assert.Contains(expected, text)
        );
        Assert.DoesNotContain("raw latex", text);
    }

    [FactNeeding(Need.Browser)]
    public async Task The_audit_finds_what_it_looks_for()
    {
        const string Figure = """
            <div class="lintel"><figure><svg viewBox="0 0 100 50" width="100" aria-label="f">
            <text x="5" y="20" font-size="12">one</text>
            <text x="9" y="22" font-size="12">two</text>
            <text x="90" y="45" font-size="12">edge</text></svg></figure></div>
            <div style="width:3000px">\frac</div><script>missing()</script>
            """;
        space.Notebook("bad", Text("$x^$ [gone](#gone)"), Text(Figure));
        await space.Export("--no-execute");

        var faults = string.Join('\n', await chromium.Audit(space.At("out", "bad.html")));

        Assert.All(
            [
                "Script error",
                "TeX error",
                @"Raw TeX: \frac",
                "one and two overlap",
                "Clipped label edge",
                "wider than the window",
                "Broken link",
            ],
            fault => Assert.Contains(fault, faults)
        );
    }

    [Fact]
    public async Task A_notebook_in_another_language_is_not_run()
    {
        ForeignNotebook.WriteIn(space);

        Assert.Contains("is a python notebook", (await space.Export()).Error);
    }

    [Theory]
    [InlineData("html", "x.html")]
    [InlineData("slides", "x.slides.html")]
    [InlineData("latex", "x.tex")]
    [InlineData("ipynb", "x.ipynb")]
    public async Task A_students_copy_has_no_answer_anywhere_in_it(string format, string file)
    {
        var exercise = Exercise.Ask("KeptQuestion", 737.3).Mistake(1, "SecretMistake").Solution("SecretWorking");
        var setting = Shows(exercise) with { Source = "Exercise.Ask(q, 737.3)" };
        space.Notebook("x", Text("SecretProse", "solution"), setting);

        await space.Export("--no-execute", "--format", format);
        Assert.All(["SecretProse", "SecretWorking", "737.3"], secret =>
            Assert.Contains(secret, space.Read("out", file))
        );
        await space.Export("--no-execute", "--format", format, "--student");

        Assert.Contains("KeptQuestion", space.Read("out", file));
        Assert.DoesNotMatch(@"Secret|737\.3", space.Read("out", file));
    }

    [Fact]
    public async Task Tags_remove_or_fold_what_they_name()
    {
        static Cell Tagged(string tag, int number) =>
            Code($"Input{number}", tag) with
            {
                Outputs = [Output.Printed($"Output{number}")],
            };
        space.Notebook(
            "x",
            Tagged("remove-cell", 1),
            Tagged("remove_input", 2),
            Tagged("remove-output", 3),
            Tagged("hide-input", 4)
        );

        await space.Export("--no-execute");
        Assert.DoesNotMatch("Input1|Output1|Input2|Output3", space.Read("out", "x.html"));
        Assert.Matches(
            "(?s)Output2.*Input3.*<details class=\"folded\">.*Input4.*</details>.*Output4",
            space.Read("out", "x.html")
        );
        await space.Export("--no-execute", "--hide-code");
        Assert.DoesNotMatch(@"Input[1-4]", space.Read("out", "x.html"));
    }

    [FactNeeding(Need.Browser)]
    public async Task A_pdf_book_has_numbered_contents_and_nothing_past_its_margins()
    {
        var wide = MathNet.Numerics.LinearAlgebra.Matrix<double>.Build.Dense(2, 24, (row, column) =>
            column == 23 ? 777.7 : -123.4
        );
        space.Notebook("1-a", Text("# Vigas <i>\n## Sección única"), Shows(wide));
        space.Notebook("2-b", Text("# Frames\n## Sway"), Shows(Exercise.Ask("Asked?", 4321).Hint("Hinted.")));

        string[] asBook = ["--book", "--paper", "letter", "--title", "A \"course\""];

        var (code, _, error) = await space.Export(["--no-execute", "--format", "pdf", .. asBook]);

        Assert.True(code == 0, error);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(space.At("out", "book.pdf"));
        var pages = pdf.GetPages().ToList();
        Assert.Equal([(612, 792), (612, 792), (612, 792), (612, 792)], pages.Select(page => (page.Width, page.Height)));
        Assert.Matches(@"Sección única\s*3.*Frames\s*4\s*Sway\s*4", pages[1].Text);
        Assert.Contains("777.7", pages[2].Text);
        Assert.All(pages[2].Letters, letter => Assert.InRange(letter.EndBaseLine.X, 50, 562));
        Assert.Matches(@"Exercise\s*2\.1.*Hinted.*4321", pages[3].Text);
    }

    [FactNeeding(Need.Browser)]
    public async Task Slides_start_at_headings_and_after_outputs_and_turn_with_the_keyboard()
    {
        var printing = Code("1") with { Outputs = [Output.Printed("1")] };
        space.Notebook("talk", Text("# Talk\n## One\nWords"), printing, Text("More"));
        await space.Export("--no-execute", "--format", "slides");
        await using var page = await chromium.Open(space.At("out", "talk.slides.html"));

        await page.Keyboard.PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("ArrowRight");
        await page.Keyboard.PressAsync("ArrowLeft");

        const string SlideInView = "document.elementFromPoint(500, 400).closest('.slide').dataset.place";
        Assert.Equal("2 / 3", await page.EvaluateExpressionAsync<string>(SlideInView));
        Assert.Empty(chromium.Faults);
    }

    [FactNeeding(Need.Browser)]
    public async Task A_figure_in_a_handout_offers_itself_as_an_svg_file()
    {
        space.Notebook("x", Shows(Structure.Plane(EI: 1, EA: 1).ContinuousBeam(4, 5)));
        await space.Export("--no-execute");
        await using var page = await chromium.Open(space.At("out", "x.html"));

        await page.HoverAsync("figure");

        var address = await page.EvaluateExpressionAsync<string>(
            "document.querySelector('a[download=\"figure-1.svg\"]').href"
        );
        Assert.Contains(
            System.Xml.Linq.XElement.Parse(Uri.UnescapeDataString(address.Split(',', 2)[1])).Elements(),
            element => element.Name.LocalName == "path"
        );
    }

    [FactNeeding(Need.Latex)]
    public async Task Latex_compiles_with_its_figures_whatever_the_text_holds()
    {
        ForeignNotebook.WriteIn(space);
        space.Notebook(
            "names",
            Text(@"# a_1 % & # ~ ^ \ θ 梁"),
            Shows(Exercise.Ask(@"\end{document} a_1$% and <b>x</b> ñ", 1).Given("$50% #$").Hint(@"$\sqrt{\theta_A}$"))
        );
        var cantilever = Structure
            .Plane(EI: 1, EA: 100)
            .Nodes(("A_1", 0, 0), ("#B", 3, 4))
            .Beams("A_1-#B")
            .Fixed("A_1")
            .NodeLoad("#B", fy: -1);
        space.Notebook("working", Shows(cantilever.StiffnessMethod()));

        await space.Export("--no-execute", "--format", "latex", "--book");

        var text = await Latex.Compile(space.At("out", "book.tex"));
        Assert.All(
            [@"\end{document}", "a_1$%", "<b>x</b>", "raw latex", "Exercise 2.1", "Figure 3.1", "#B"],
            expected => Assert.Contains(expected.Replace(" ", ""), text)
        );
    }

    [FactNeeding(Need.Jupyter)]
    public async Task An_exported_notebook_is_valid_by_the_nbformat_schema()
    {
        ForeignNotebook.WriteIn(space);
        await space.Export("--no-execute", "--format", "ipynb");

        // nbconvert checks what it reads against the schema, and logs what is wrong.
        string[] arguments = ["--to", "notebook", "--stdout", "--log-level=WARN", space.At("out", "foreign.ipynb")];
        var (code, log) = await Programs.Run(Programs.Captured(Programs.Find("jupyter-nbconvert"), arguments));

        Assert.Equal(0, code);
        Assert.Equal(5, (int)JsonNode.Parse(log)["nbformat_minor"]);
    }

    [Theory]
    [InlineData("would replace the notebook", "--format", "ipynb")]
    [InlineData("--book binds", "--format", "slides", "--book")]
    [InlineData("'no-such-browser' does not exist", "--format", "pdf", "--browser", "no-such-browser")]
    [InlineData("--timeout", "--timeout", "0")]
    [InlineData("docx", "--format", "docx")]
    public async Task Bad_options_are_refused_before_anything_is_written(string expected, params string[] options)
    {
        var (code, _, error) = await Tool.Run(["export", space.Notebook("x", Text("x")), "-o", space.Root, .. options]);

        Assert.Equal(2, code);
        Assert.Contains(expected, error);
        Assert.Equal(2, Directory.GetFileSystemEntries(space.Root).Length);
    }

    [Fact]
    public async Task Watching_exports_a_notebook_again_when_it_is_saved()
    {
        var options = new ExportOptions(space.Root, space.At("out"));
        using var exporter = new Exporter(options, "", TextWriter.Null, TextWriter.Null);
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        space.Notebook("x", Text("FirstDraft"));
        var watching = new Watcher(exporter, options, TextWriter.Null, TextWriter.Null).Run(stop.Token);
        async Task Until(string text)
        {
            var page = space.At("out", "x.html");
            while (!File.Exists(page) || !space.Read(page).Contains(text, StringComparison.Ordinal))
                await Task.Delay(50, stop.Token);
        }

        await Until("FirstDraft");
        space.Notebook("x", Text("SecondDraft"));
        await Until("SecondDraft");
        await stop.CancelAsync();

        await Assert.ThrowsAnyAsync<OperationCanceledException>(() => watching);
        Assert.DoesNotContain("FirstDraft", space.Read("out", "x.html"));
    }

    private static string HtmlOf(string markdown) =>
        new NotebookHtml(new Notebook("x", [], []), new ExportOptions("x", "out"), _ => { }).Write(Text(markdown));

    /// <summary>A cell whose stored output is a value's display, in every form.</summary>
    private static Cell Shows(object value)
    {
        var forms = new Dictionary<string, string>
        {
            [Output.Html] = Render.Html(value),
            [Output.Text] = Render.Text(value),
            [Output.Latex] = LatexOutput.Write(Render.Views.Document(value, new())),
        };
        return Code("") with { Outputs = [new Output(OutputType.Display, forms)] };
    }
}
