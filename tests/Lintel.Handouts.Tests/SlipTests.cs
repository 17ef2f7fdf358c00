using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Scripting;
using Microsoft.CodeAnalysis.Scripting;

namespace Lintel.Handouts.Tests;

/// <summary>The review of a cell, with the compiler alone and no kernel.</summary>
public class SlipTests
{
    private static readonly Script Loaded = CSharpScript.Create(
        "global using Lintel; global using Lintel.Display; global using Lintel.Sections;",
        ScriptOptions
            .Default.AddImports("System", "System.Linq", "System.Collections.Generic")
            .AddReferences(typeof(Structure).Assembly, typeof(Render).Assembly, typeof(Enumerable).Assembly)
            .AddReferences(typeof(Microsoft.Data.Analysis.DataFrame).Assembly, typeof(MathNet.Numerics.Fit).Assembly)
            .AddReferences(typeof(Microsoft.DotNet.Interactive.Kernel).Assembly)
    );

    /// <summary>The earlier cells of each example.</summary>
    private static readonly Script Earlier = Loaded
        .ContinueWith("var beam = Structure.Plane(EI: 1).ContinuousBeam(6); var L = 5; var w = 10; var h = 0.3;")
        .ContinueWith("var even = 6; var stepped = 5; int[] list = [1, 2, 3]; Structure Beam() => beam;")
        .ContinueWith("stepped++;");

    /// <summary>In each example, ‹typed|right› marks what the corrected line changes.</summary>
    [Theory]
    [InlineData("component", """beam.PointLoad("AB", 3, ‹|fy: ›-10).Solve().Moment""")]
    [InlineData("component", """beam.PointLoad("AB", at: 3, ‹|fy: ›-w, loadCase: "G")""")]
    [InlineData("component", """beam.NodeLoad("B",‹|fy: ›-10)""")]
    [InlineData("component", """beam.Settlement("B", ‹|uy: ›-0.01)""")]
    [InlineData("comma", """beam.DistributedLoad("AB", -12‹,|.›5).Solve().Moment""")]
    [InlineData("comma", """beam.DistributedLoad("AB",-12‹,|.›5)""")]
    [InlineData("comma", """beam.PointLoad("AB", at: 2‹,|.›5, fy: -10).Solve().Reactions""")]
    [InlineData("comma", """beam.PointLoad("AB",at:2‹,|.›5,fy:-10)""")]
    [InlineData("comma", """beam.PointLoad("AB", 2‹,|.›5, fy: -7‹,|.›25)""")]
    [InlineData("comma", """beam.NodeLoad("B", fy: -2‹,|.›5)""")]
    [InlineData("comma", "Structure.Plane(E: 2‹,|.›1e8)")]
    [InlineData("comma", "Structure.Plane().ContinuousBeam(4‹,|.›5, 6)")]
    [InlineData("comma", "Structure.Plane().ContinuousBeam(4‹,|.›05)")]
    [InlineData("comma", """beam.Nodes(("C", 0, 0), ("D", 2‹,|.›5, 0), ("E", 7, 1‹,|.›2))""")]
    [InlineData("comma", """beam.Nodes(("C",0,0),("D",4,2‹,|.›5),("E",7‹,|.›5,3))""")]
    [InlineData("comma", "CrossSection.Rectangle(0‹,|.›3, 0‹,|.›6)")]
    [InlineData("comma", "double[] spans = [4‹,|.›5, 6];")]
    [InlineData("comma", "var span = 2‹,|.›5;")]
    [InlineData("comma", "Math.Sqrt(2‹,|.›5)")]
    [InlineData("division", "Structure.Plane(EI: 3/2‹|.0›).ContinuousBeam(6)")]
    [InlineData("division", "var area = 1/2‹|.0› * h * h;")]
    [InlineData("division", "var ratio = 3/2‹|.0›;")]
    [InlineData("division", "w * L * L / 8‹|.0›")]
    [InlineData("division", "(double)(L / ‹|(double)›even)")]
    [InlineData("division", """beam.PointLoad("AB", at: L / 2‹|.0›, fy: -1)""")]
    [InlineData("division", """var at = L / 2‹|.0›; beam.PointLoad("AB", at, fy: -1)""")]
    [InlineData("division", """Console.WriteLine($"M = {w * L * L / 8‹|.0›}");""")]
    [InlineData("divisionMay", """Structure Loaded(int span) => beam.PointLoad("AB", span / 2‹|.0›, fy: -1);""")]
    [InlineData("divisionMay", "double Share(int n) => 1‹|.0› / n;")]
    [InlineData("power", "Structure.Plane(E: 210*‹10^|1e›6, I: 8356e-8)")]
    [InlineData("power", "var I = 8356 * ‹10^|1e›-8;")]
    [InlineData("power", "var E = 2.1 * ‹10 ^ |1e›8;")]
    [InlineData("power", "-w*‹L^2|Math.Pow(L, 2)›/8")]
    [InlineData("power", "var I = 0.2 * ‹h^3|Math.Pow(h, 3)› / 12;")]
    [InlineData("power", "‹L^2|Math.Pow(L, 2)› + ‹w^2|Math.Pow(w, 2)›")]
    [InlineData("power", "Math.Sqrt(‹h^2|Math.Pow(h, 2)› + ‹h^2|Math.Pow(h, 2)›)")]
    [InlineData("power", "Structure.Plane(EI: ‹L^5|Math.Pow(L, 5)›)")]
    [InlineData("power", "‹2^8|Math.Pow(2, 8)›")]
    [InlineData("power division", "‹h^(1/2)|Math.Pow(h, (1/2.0))›")]
    [InlineData("discarded", """‹|beam = ›beam.DistributedLoad("AB", -10); beam.Solve()""")]
    [InlineData("discarded", "‹|beam = ›beam\n    .Fixed(\"A\")\n    .Roller(\"B\");")]
    [InlineData("discarded", """foreach (var node in beam.NodeNames) ‹|beam = ›beam.Fixed(node);""")]
    [InlineData("discarded", "var box = CrossSection.Circle(1); ‹|box = ›box.Move(x: 1); box")]
    [InlineData("discarded", """‹|var changed = ›Beam().Fixed("A"); beam""")]
    [InlineData("brackets", "beam.Solve‹|()›")]
    [InlineData("brackets", "beam.ForceMethod‹|()›")]
    [InlineData("brackets", "Beam‹|()›")]
    [InlineData("brackets", "beam.Solve‹|()›.Moment")]
    [InlineData("brackets", "var solution = beam.Solve‹|()›;")]
    [InlineData("brackets", "Solution solution = beam.Solve‹|()›;")]
    [InlineData("brackets", "Render.Row(beam, beam.Classify‹|()›)")]
    [InlineData("brackets", "Render.Refusal(() => beam.Solve‹|()›)")]
    [InlineData("brackets", "list.Sum‹|()› * 2")]
    [InlineData("property", "beam.Solve().Moment‹()|›")]
    [InlineData("lastSemicolon", "beam.Solve()‹;|›")]
    [InlineData("lastSemicolon", "beam.Solve().Moment‹;|›")]
    [InlineData("lastSemicolon", "beam‹;|›")]
    [InlineData("lastSemicolon", "Structure.Plane().Portal(6, 4)‹;|›")]
    [InlineData("semicolon", "beam.Solve().Moment‹|.Display()›; beam")]
    [InlineData("semicolon", "beam.Show(digits: 3)‹|.Display()›; beam")]
    [InlineData("semicolon", "‹|(›h + h‹|).Display()›; beam")]
    [InlineData("backslash", """Exercise.Ask(‹|@›"Find $\delta_B$.", 1)""")]
    [InlineData("backslash", """Exercise.Ask(‹|@›"Find $\theta_B$.", 1)""")]
    [InlineData("backslash", """Exercise.Ask(‹|@›$"Find $\alpha$ for {L}.", 1)""")]
    [InlineData("backslash", """Exercise.Ask(‹|@›$"Find $\sigma$ for {L}.", 1)""")]
    [InlineData("case", "beam.‹s|S›olve().‹m|M›oment")]
    [InlineData("case", "‹s|S›tructure.‹p|P›lane(‹ei|EI›: 1)")]
    [InlineData("case", """beam.NodeLoad("B", ‹F|f›y: -1)""")]
    [InlineData("case", "‹W|w› * 2")]
    [InlineData("case", "‹V|v›ar exact = ‹T|t›rue;")]
    [InlineData("case", "beam.‹s|S›how(digits: 3)")]
    [InlineData("case", "Render.Options = Render.Options with { ‹d|D›igits = 3 };")]
    [InlineData("lastSemicolon case", "beam.Solve().‹moment;|Moment›")]
    [InlineData("quotes", """beam.Fixed(‹A|"A"›, ‹B|"B"›)""")]
    [InlineData("math", "‹sqrt|Math.Sqrt›(2) * ‹pi|Math.PI›")]
    public void A_slip_is_named_and_its_corrected_line_compiles_and_is_quiet(string kinds, string example)
    {
        var typed = Regex.Replace(example, @"‹(.*?)\|.*?›", "$1");
        var right = Regex.Replace(example, @"‹.*?\|(.*?)›", "$1");

        var advice = Assert.Single(Review(typed));

        Assert.Equal(right, advice.Corrected);
        Assert.Equal(kinds, string.Join(' ', advice.Reasons.Select(reason => reason.Key["slip.".Length..]).Distinct()));
        Correct_code_is_quiet(right);
    }

    [Theory]
    [InlineData("""beam.Nodes(("C",0,0),("D",4,3),("E",12,5))""")]
    [InlineData("""beam.Nodes(("C", 0,0), ("D", 4,3))""")]
    [InlineData("""Structure.Space().Nodes(("C", 0,0,0), ("D", 4,3,2), ("E", 4,3,0))""")]
    [InlineData("Structure.Plane(EI: 1).ContinuousBeam(4,6)")]
    [InlineData("Structure.Plane(EI: 1).ContinuousBeam(4,6,5)")]
    [InlineData("Structure.Plane(EI: 1).Portal(6,4, beamEI: 2)")]
    [InlineData("""beam.DistributedLoad("AB",0,10).DistributedLoad("AB", -12, 5).DistributedLoad("AB", -12,0)""")]
    [InlineData("""beam.DistributedLoad("AB", -1, over: (2,5))""")]
    [InlineData("""beam.NodeLoad("B", 0, -10).NodeLoad("B", 5, fy: -10).NodeLoad("B",3,4).NodeLoad("B", fx: 1)""")]
    [InlineData("""Live.Of(vary => Structure.Plane().ContinuousBeam(vary.Range("Span", 4,8)))""")]
    [InlineData("""Console.WriteLine("{0} {1} 2,5", 1,2); // 2,5 and 3/2 and 10^6""")]
    [InlineData("var pairs = new[] { 1,2, 3,4 }; var grid = new double[2,3]; grid[1,2] = Math.Pow(10,6);")]
    [InlineData("int half = 7 / 2;")]
    [InlineData("var middle = L / 2; list[middle]")]
    [InlineData("list[list.Length / 2] + list[3 / 2]")]
    [InlineData("var half = list.Length / 2;")]
    [InlineData("""var node = $"L{L / 2}";""")]
    [InlineData("Structure.Plane().PrattTruss(L / 2, 3, 4)")]
    [InlineData("""beam.PointLoad("AB", at: even / 2, fy: -12 / 4)""")]
    [InlineData("var rest = stepped / 2;")]
    [InlineData("double whole = (int)(7 / 2);")]
    [InlineData("""for (var i = 0; i < 6; i++) beam = beam.Nodes(($"N{i}", i % 2, i / 2));""")]
    [InlineData("double Height(int i) => (i / 2) * 3.0;")]
    [InlineData("3 / 2.0 + h / 2 + 1.0 * L / 2")]
    [InlineData("var odd = L > 2 ^ w > 2 ^ h > 0.5;")]
    [InlineData("var bits = 5 ^ 3; var mixed = L ^ w; var masked = L ^ 0x02; int flipped = L ^ 2;")]
    [InlineData("var hash = L * 31 ^ w; hash ^= 2; hash ^ (hash >> 3)")]
    [InlineData("Freedom.Ux ^ Freedom.Uy")]
    [InlineData("list[^1] + list[^2]")]
    [InlineData("""_ = beam.Fixed("A"); beam.Save("beam.json"); beam.Display();""")]
    [InlineData("""try { beam.Fixed("Z"); } catch (LintelException) { }""")]
    [InlineData("for (var i = 0; i < 9; i++) beam.Solve();")]
    [InlineData("var text = new System.Text.StringBuilder(); text.Append(1);")]
    [InlineData("Func<Structure> make = Beam; Render.Refusal(Beam)")]
    [InlineData("var solve = beam.Solve; solve(null)")]
    [InlineData("var root = Math.Sqrt; new[] { h }.Select(Math.Sqrt).Count() + nameof(beam.Solve)")]
    [InlineData("list.Length + beam.NodeNames.Count")]
    [InlineData("""Console.Write("a\tb\nunits: $5\n$6"); Exercise.Ask("Find $\\theta$.", 1).Hint(@"$\beta$")""")]
    [InlineData("")]
    public void Correct_code_is_quiet(string code)
    {
        var cell = Earlier.ContinueWith(code).GetCompilation();

        Assert.DoesNotContain(cell.GetDiagnostics(), found => found.Severity == DiagnosticSeverity.Error);
        Assert.Equal("", Text(CellReview.Warnings(cell)));
    }

    [Theory]
    [InlineData("portal.Solve().Display();\nportal.Solve()", "portal")]
    [InlineData("structure.Solve()", "structure")]
    [InlineData("""beam.NodeLoad("B", fy: P)""", "P")]
    public void A_name_that_no_cell_has_made_is_put_down_to_the_order_of_the_cells(string code, string name)
    {
        var advice = Assert.Single(Review(code));

        Assert.StartsWith($"'{name}' does not exist yet", Assert.Single(advice.Reasons).ToString());
        Assert.Null(advice.Corrected);
    }

    [Fact]
    public void Each_line_is_corrected_by_itself_and_a_long_list_is_cut_short()
    {
        var lines = Enumerable.Range(1, 7).Select(number => $"    double a{number} = {number}/8;");

        var advice = Review(string.Join("\r\n", lines));

        Assert.Equal("double a2 = 2/8.0;", advice[1].Corrected);
        Assert.EndsWith("double a5 = 5/8.0;\n\nLines with slips that are not shown here: 2.", Text(advice));
    }

    [Fact]
    public void Code_stays_text_in_the_readers_language()
    {
        var advice = Review("""Structure.Plane(EI: "<b>".Length / 2).Titled("</pre><script>{0}$x$")""");

        var html = Render.Html(AdviceView.Of(advice), new() { Language = Language.Spanish });

        Assert.Contains("&lt;b&gt;&quot;.Length / 2 divide números enteros", html);
        Assert.Contains("&lt;/pre&gt;&lt;script&gt;{0}$x$", html);
        Assert.DoesNotContain("<script>", html);
    }

    [Fact]
    public void Both_languages_have_the_same_keys_and_arguments()
    {
        static IEnumerable<string> Shape(Language language) =>
            CellSlip
                .Words.Table(language)
                .Select(entry => entry.Key + string.Concat(Regex.Matches(entry.Value, @"\{\d\}")));

        Assert.Equal(Shape(Language.English), Shape(Language.Spanish));
    }

    [Fact]
    public void A_cell_that_is_cut_off_anywhere_can_be_reviewed()
    {
        const string Code = """
            var a = a / 2; var b = -L^2/0 + 2,5;
            beam.nodeLoad(A, at: 2,5, $"$\tau{w/3}$").Solve.Moment(); new Plate(A: 1,5) { x = sqrt(1/2) };
            """;

        for (var length = 0; length <= Code.Length; length++)
            Assert.NotNull(Text(Review(Code[..length])));
    }

    [Fact]
    public void The_review_knows_nothing_of_the_kernel() =>
        Assert.DoesNotContain(typeof(CellReview).Assembly.GetReferencedAssemblies(), name =>
            name.Name.Contains("Interactive") || name.Name.Contains("Scripting")
        );

    /// <summary>What a host shows: the warnings, and then the hints if the cell does not compile.</summary>
    private static List<Advice> Review(string code)
    {
        var cell = Earlier.ContinueWith(code).GetCompilation();
        var fails = cell.GetDiagnostics().Any(found => found.Severity == DiagnosticSeverity.Error);
        return [.. CellReview.Warnings(cell), .. fails ? CellReview.Hints(cell) : []];
    }

    private static string Text(List<Advice> advice) => Render.Text(AdviceView.Of(advice), new());
}
