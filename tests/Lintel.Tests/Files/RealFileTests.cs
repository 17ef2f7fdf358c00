using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Microsoft.Data.Analysis;

namespace Lintel.Tests;

/// <summary>Files as people save them.</summary>
public sealed class RealFileTests : IDisposable
{
    private const string Spanish = """
        Pórtico de la nave; año 2026

        NUDO;X [mm];Y [mm];Nota
        A;0;0;base
        B;0;4500
        ;;;
        C;6250;4500
        D;6250;0
        Barras
        Barra;Desde;Hasta;E;Área;Inercia;Rótulas
        AB;A;B;2,1e8;0,00781;5696 cm⁴
        BC;B;C;210.000.000;53,8 cm2;0,00008356;Fin
        CD;C;D;210 GPa;0,00781;5,696E-05;
        Apoyo;Vínculos
        A;Empotrado
        D;"ux; uy"
        Tipo;Nudo;Barra;Fx;Fy;Posición;q
        ;B;;12,5
        Distribuida;;BC;;;;−18,5
        puntual;;BC;;-40;2,5
        """;

    private static readonly string Clean = File.ReadAllText(Repository.At("data", "models", "portal.csv"));
    private static readonly string Json = File.ReadAllText(Repository.At("data", "models", "portal.json"));
    private static readonly string[] Tables = Clean.Trim().Split("\n\n");
    private static readonly Solution Expected = Structure
        .Plane(E: 210e6)
        .Section("c", 78.1e-4, 5696e-8)
        .Section("b", 53.8e-4, 8356e-8)
        .Nodes(("A", 0, 0), ("B", 0, 4.5), ("C", 6.25, 4.5), ("D", 6.25, 0))
        .Beams("A-B", section: "c")
        .Beams("B-C", section: "b")
        .Beams("C-D", section: "c")
        .HingedEnd("BC", "C")
        .Fixed("A")
        .Pinned("D")
        .NodeLoad("B", fx: 12.5)
        .DistributedLoad("BC", -18.5)
        .PointLoad("BC", 2.5, fy: -40)
        .Solve();

    private readonly string folder = Directory.CreateTempSubdirectory("lintel-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("utf-8", "en-US")]
    [InlineData("utf-16", "es-UY")]
    [InlineData("utf-16BE", "tr-TR")]
    [InlineData("windows-1252", "es-UY")]
    public void Any_encoding_and_culture_give_the_same_structure(string name, string culture)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        var commented = Json.Replace("\"kind\"", "// pórtico\n\"kind\"").Replace("\"dead\" }\n", "\"dead\" },\n");
        var spanish = name == "windows-1252" ? Spanish.Replace('⁴', '4').Replace('−', '-') : Spanish;
        string[] texts = [Clean, Clean.Replace(',', '\t'), commented, spanish];
        var report = Render.Html(Expected);
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            foreach (var text in texts)
            {
                byte[] bytes = [.. encoding.GetPreamble(), .. encoding.GetBytes(text.ReplaceLineEndings("\r\n"))];
                AssertIsThePortal(Structure.Read(Save("model", bytes)));
            }
            Assert.Equal(report, Render.Html(Expected));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_workbook_a_folder_and_data_frames_are_read_alike()
    {
        static DataFrame Frame(string csv) =>
            DataFrame.LoadCsvFromString(csv, cultureInfo: CultureInfo.InvariantCulture);

        foreach (var (index, table) in Tables.Index())
            Save($"{index}.csv", Encoding.UTF8.GetBytes(table));

        AssertIsThePortal(Structure.Read(folder));
        AssertIsThePortal(Structure.Read(Save("model.xlsx", Workbook())));
        AssertIsThePortal(Structure.FromTables([.. Tables.Select(Frame)]));
    }

    [Theory]
    [InlineData("C,6.25,4.5", "C,6,25,4.5", "row 4: '4.5' is under no column")]
    [InlineData("C,6.25,4.5", "C,\"6,250\",4.5", "could be a decimal mark")]
    [InlineData("C,6.25,4.5", "C,six,4.5", "row 4: 'six' is not a number")]
    [InlineData("hinges", "hignes", "Did you mean 'hinges'")]
    [InlineData("CD,C,D", "CD,C,Q", "row 10: Member 'CD': There is no node 'Q'")]
    [InlineData("D,pinned", "D,pined", "row 14: 'pined' is not allowed")]
    [InlineData("(cm4)", "(cm2)", "wrong kind of unit")]
    [InlineData("node,x,y", "", "no header")]
    public void What_is_doubtful_is_refused_at_its_row(string sound, string faulty, string words)
    {
        var path = Save("model.csv", Encoding.UTF8.GetBytes(Clean.Replace(sound, faulty)));

        AssertRefused(words, () => Structure.Read(path));
    }

    [Theory]
    [InlineData("210 GPa", "kN", "m", 210e6)]
    [InlineData("210 GPA", "kN", "m", 210e6)]
    [InlineData("8360 cm4", "kN", "m", 8360e-8)]
    [InlineData("29000 ksi", "kip", "ft", 29000 * 144)]
    [InlineData("1 kip·ft", "N", "m", 1355.8179483314)]
    [InlineData("2.1e6 kgf/cm²", "N", "mm", 205939.65)]
    [InlineData("-3 kN m/rad", "N", "mm", -3e6)]
    public void A_quantity_is_converted(string text, string force, string length, double value) =>
        Near.Equal(value, Quantities.Of(text, force, length), 1e-12);

    [Fact]
    public void Saved_results_keep_a_formula_like_name_as_text()
    {
        const string name = "=SUM(A1)";
        var solution = Structure
            .Plane(EI: 1)
            .Nodes((name, 0, 0), ("B", 4, 0))
            .Beams($"{name}-B")
            .Fixed(name)
            .NodeLoad("B", fy: -2.5)
            .Solve();
        using var workbook = new XLWorkbook(solution.Save(Path.Combine(folder, "out.xlsx"))[0]);
        var reactions = workbook.Worksheet("reactions");

        Assert.Equal(name, reactions.Cell("A2").GetText());
        Assert.False(reactions.Cell("A2").HasFormula);
        Assert.Equal(10.0, Math.Round(reactions.Cell("D2").GetDouble(), 9));
        Assert.StartsWith($"'{name},0,2.5", File.ReadAllLines(solution.Save(Path.Combine(folder, "out.csv"))[1])[1]);
    }

    [Fact]
    public void What_is_past_a_limit_is_refused()
    {
        using (var huge = File.Create(Path.Combine(folder, "huge.json")))
            huge.SetLength(TextFile.MostBytes + 1);

        AssertRefused("64 MB", () => Structure.Read(Path.Combine(folder, "huge.json")));
        AssertRefused("depth", () => Structure.FromJson(new string('[', 100_000)));
        AssertRefused("at most 500000", () => Structure.Plane(EA: 1).WarrenTruss(int.MaxValue, 1, 1));
    }

    [Theory]
    [InlineData("json")]
    [InlineData("exotic")]
    [InlineData("csv")]
    [InlineData("spanish")]
    [InlineData("xlsx")]
    [InlineData("section")]
    public async Task A_damaged_file_ends_in_a_result_or_a_refusal(string sample)
    {
        var sound = sample == "xlsx" ? Workbook() : Encoding.UTF8.GetBytes(TextOf(sample));
        var trials = sample is "xlsx" or "section" ? 40 : 300;
        var random = new Random(1);
        for (var trial = 0; trial < trials; trial++)
        {
            var path = Save("damaged", Mutations.Of(sound, random));
            var (code, output, error) = await Tool.Run(sample == "section" ? "section" : "solve", path, "--json");

            var isResult = code == 0 && !output.Contains("NaN") && !output.Contains("Infinity");
            var isRefusal = code == 2 && error.Length > 20;
            Assert.True(isResult || isRefusal, $"Trial {trial}: {code} {error}");
        }
    }

    private static void AssertIsThePortal(Structure read) => Near.Same(Expected, read.Solve(), 1e-12);

    private static void AssertRefused(string words, Func<object> attempt) =>
        Assert.Contains(words, Assert.Throws<LintelException>(attempt).Message);

    private static string TextOf(string sample) =>
        sample switch
        {
            "json" => Json,
            "exotic" => RandomStructures.Frame(7).ToJson(),
            "csv" => Clean,
            "spanish" => Spanish,
            _ => Cases.Read("sections/section-no-tension-rectangle")["input"].ToJsonString(),
        };

    /// <summary>The sample's tables, each under a title on a sheet of its own, with numbers stored as such.</summary>
    private static byte[] Workbook()
    {
        static XLCellValue ValueOf(string cell) =>
            double.TryParse(cell, CultureInfo.InvariantCulture, out var number) ? number : cell;

        using var workbook = new XLWorkbook();
        foreach (var (index, table) in Tables.Index())
        {
            var sheet = workbook.AddWorksheet($"Hoja{index + 1}");
            sheet.Cell("A1").Value = "Portal frame";
            foreach (var (row, line) in table.Split('\n').Index())
            {
                foreach (var (column, cell) in line.Split(',').Index())
                    sheet.Cell(row + 3, column + 2).Value = ValueOf(cell);
            }
        }
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    private string Save(string name, byte[] bytes)
    {
        File.WriteAllBytes(Path.Combine(folder, name), bytes);
        return Path.Combine(folder, name);
    }
}
