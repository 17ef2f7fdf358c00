using ClosedXML.Excel;

namespace Lintel.Tests;

/// <summary>Untidy workbooks and CSV files of one beam, 8 m long under 10 kN/m: each reaction is wL/2 = 40.</summary>
public sealed class UntidyTableTests : IDisposable
{
    private const string Nodes = "node,x,y\nA,0,0\nB,4,0\nC,8,0\n";
    private const string Members = "member,from,to,E,A,I\nAB,A,B,2e8,0.01,1e-4\nBC,B,C,2e8,0.01,1e-4\n";
    private const string Supports = "node,fixed\nA,pinned\nC,roller\n";
    private const string Loads = "case,member,w\nG,AB,-10\nG,BC,-10\n";

    private static readonly string[] Tables = [Nodes, Members, Supports, Loads];

    /// <summary>5wL⁴/384EI.</summary>
    private const double Sag = 5 * 10 * 4096 / (384 * 2e4);

    private readonly string folder = Directory.CreateTempSubdirectory("lintel-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Theory]
    [InlineData("clean", "")]
    [InlineData("date-in-note", "")]
    [InlineData("date-on-cover", "")]
    [InlineData("error-in-scratch", "")]
    [InlineData("header-load-case", "")]
    [InlineData("hidden-sheet", "'old loads' is hidden")]
    [InlineData("merged-case", "")]
    [InlineData("merged-support", "")]
    [InlineData("own-reactions-sheet", "hand check, row 1: This table is not read as loads")]
    [InlineData("side-by-side", "")]
    [InlineData("total-row", "")]
    [InlineData("units-row", "")]
    [InlineData("unknown-load-headers-es", "")]
    public void Each_sample_workbook_is_the_beam(string name, string warning)
    {
        var beam = Structure.Read(Repository.At("tests", "Lintel.Tests", "Files", "samples", $"{name}.xlsx"));

        AssertIsTheBeam(beam, "1", "2", "3");
        AssertWarns(warning, beam);
    }

    [Theory]
    [InlineData(Nodes, "Node No.,X mm,Coord. Y (MM)\nA,0,0\nB,4000,0\nC,8000,0")]
    [InlineData(Nodes, "node,x,y\n-,[cm],[cm]\nA,0,0\nB,400,0\nC,800,0")]
    [InlineData(Nodes, "node,x,y\nUnits,mm,mm\nA,0,0\nB,4000,0\nC,8000,0")]
    [InlineData(Nodes, ",node,x,y\n0,A,0,0\n1,B,4,0\n2,C,8,0")]
    [InlineData(Nodes, "node,,x,y\nA,,0,0\nB,,4,0\nC,,8,0")]
    [InlineData(Nodes, "[Nodes]\nNº,Nudo,x,y\n1,A,0,0\n2,B,4,0\n3,C,8,0")]
    [InlineData(Nodes, "Homework,3\nDate,5/3/2026\nSpan,8,m\n\n" + Nodes)]
    [InlineData(Nodes, "node,x,y,,Span,8\nA,0,0,,Half,#DIV/0!\nB,4,0\nC,8,0")]
    [InlineData(Members, "member,i,j,E (GPA),A (CM2),I (CM4)\nAB,A,B,200,100,10000\nBC,B,C,200,100,10000")]
    [InlineData(
        Members,
        "Element,Start node,End node,Young's modulus,Area,Moment of inertia,Length\n"
            + "AB,A,B,2e8,0.01,1e-4,4\nBC,B,C,2e8,0.01,1e-4,4\nTotal,,,,,,8"
    )]
    [InlineData(
        Members,
        "Barra,Nudo i,Nudo j,Módulo de elasticidad,Área,Inercia\n,,,GPa,cm²,cm⁴\n"
            + "AB,A,B,200,100,10000\nBC,B,C,200,100,10000"
    )]
    [InlineData(Supports, "Nudo,Apoyo\nA,Articulado\nC,Rodillo")]
    [InlineData(Supports, "Support,Type\nA,pin\nC,roller")]
    [InlineData(Supports, "Nudo,Tipo de apoyo,kx\nA,fijo,-\nC,móvil,-")]
    [InlineData(Loads, "Caso de carga,Elemento,Carga distribuida (KN/M)\nG,AB,-10\nG,BC,-10\nSuma,,-20")]
    [InlineData(Loads, Loads + "\n,Total:,-20")]
    [InlineData(Loads, Loads + "G,,-20")]
    [InlineData(Loads, Loads + "\nChecked by,J. Smith,5/3/2026")]
    [InlineData(
        Loads,
        "case,member,w,Checked by,Date,Why\nG,AB,-10,JS,5/3/26,slab and its finishes\nG,BC,-10,JS,#N/A,"
    )]
    [InlineData(Loads, "case,member,w\nG,AB,-10,from the slab above\nG,BC,-10")]
    [InlineData(Loads, "case,member,w,,case,node,fy\nG,AB,-10,,G,B,0\nG,BC,-10")]
    public void An_untidy_table_is_read_quietly(string table, string untidy)
    {
        foreach (var beam in AsCsvAndWorkbook(table, untidy))
        {
            AssertIsTheBeam(beam);
            AssertWarns("", beam);
        }
    }

    [Theory]
    [InlineData("node,x,y,,node,fixed\nA,0,0,,A,pinned\nB,4,0,,C,roller\nC,8,0\n\n" + Members + Loads)]
    [InlineData("node,x,y,node,fixed\nA,0,0,A,pinned\nB,4,0,C,roller\nC,8,0\n\n" + Members + Loads)]
    [InlineData("node,x,y,,Supports\nA,0,0,,node,fixed\nB,4,0,,A,pinned\nC,8,0,,C,roller\n" + Members + Loads)]
    [InlineData("node,fixed\nA,pinned,,node,x,y\nC,roller,,A,0,0\n,,,B,4,0\n,,,C,8,0\n" + Members + Loads)]
    public void Tables_may_stand_side_by_side(string csv)
    {
        var beam = Structure.Read(Save("beam.csv", csv));

        AssertIsTheBeam(beam);
        AssertWarns("", beam);
    }

    [Theory]
    [InlineData(Loads + "\nReactions\nnode,fy\nA,40\nC,40", "not read as loads")]
    [InlineData(Loads + "\nCheck\nmember,w\nAB,-10", "not read as loads")]
    [InlineData(Loads + "\nHand check\nA,40\nC,40", "no header")]
    [InlineData(Loads + "\nPiece,Intensity\nAB,-5", "no header")]
    [InlineData("case,member,w,Sense\nG,AB,-10,down\nG,BC,-10,down", "'Sense' is not read")]
    [InlineData("case,member,w\nG,AB,-10,local-y\nG,BC,-10", "no heading")]
    public void What_is_skipped_and_could_matter_is_named(string loads, string warning)
    {
        foreach (var beam in AsCsvAndWorkbook(Loads, loads))
        {
            AssertIsTheBeam(beam);
            AssertWarns(warning, beam);
        }
    }

    [Theory]
    [InlineData("Piece,Intensity\nAB,-10\nBC,-10", "no header")]
    [InlineData("case,member,w\nG,AB,-10\n,BC,-10", "has no case")]
    [InlineData(Loads + "\nnode,fy\nA,40\nC,40", "as reactions are")]
    [InlineData(Loads + "\n" + Loads, "a copy")]
    [InlineData(Loads + "\nmember,w\nAB,-10", "a copy")]
    public void A_doubtful_table_of_loads_is_named(string loads, string warning) =>
        AssertWarns(warning, Structure.Read(SaveWorkbook([Nodes, Members, Supports, loads])));

    [Theory]
    [InlineData("case,member,w\n#REF!,AB,-10\nG,BC,-10", "#REF!")]
    [InlineData("case,member,w,Factor\nG,AB,-10,1.35\nG,BC,-10,1.35", "'Factor' has no meaning")]
    [InlineData("case,member,w (kN/m)\n,,N/mm\nG,AB,-10", "one unit in its heading and another")]
    public void What_would_change_the_answer_is_refused(string loads, string words)
    {
        var path = Save("beam.csv", Nodes + Members + Supports + loads);

        Assert.Contains(words, Assert.Throws<LintelException>(() => Structure.Read(path)).Message);
    }

    [Fact]
    public void Members_whose_names_are_all_names_of_columns_are_not_a_header()
    {
        var csv = "node,x,y\nN,0,3\nW,-4,0\nE,4,0\nmember,from,to,type,k,hinges\nNW,N,W,bar\nNE,N,E,beam,,end\n";
        var truss = Structure.Read(Save("truss.csv", csv + "material,E\ns,2e8\nsection,A,I\nb,0.01,1e-4"));

        Assert.Equal(5, truss.Length("NW"));
    }

    [Fact]
    public void A_header_may_be_merged_over_its_row_of_units()
    {
        var nodes = "Nodes of the beam\nnode,x,y\n,mm,mm\nA,0,0\nB,4000,\nC,8000,";
        var path = SaveWorkbook([nodes, Members, Supports, Loads], workbook =>
        {
            foreach (var range in new[] { "A1:C1", "A2:A3", "C4:C6" })
                workbook.Worksheet(1).Range(range).Merge();
        });

        AssertIsTheBeam(Structure.Read(path));
    }

    [Fact]
    public void A_hidden_row_and_the_only_loads_on_a_hidden_sheet_are_read_with_a_warning()
    {
        var hiddenRow = Structure.Read(SaveWorkbook(Tables, workbook => workbook.Worksheet(4).Row(3).Hide()));
        var hiddenSheet = Structure.Read(SaveWorkbook(Tables, workbook => workbook.Worksheet(4).Hide()));

        AssertIsTheBeam(hiddenRow);
        AssertWarns("row 3: This row is hidden", hiddenRow);
        AssertIsTheBeam(hiddenSheet);
        AssertWarns("is hidden, but is read", hiddenSheet);
    }

    [Fact]
    public void A_date_where_a_name_belongs_is_refused()
    {
        var path = SaveWorkbook(Tables, workbook => workbook.Worksheet(2).Cell("A2").Value = new DateTime(2026, 2, 1));

        Assert.Contains("Cell A2 holds a date", Assert.Throws<LintelException>(() => Structure.Read(path)).Message);
    }

    [Fact]
    public async Task The_report_lists_the_sheets()
    {
        var (_, report, _) = await Tool.Run("solve", SaveWorkbook(["Homework", .. Tables]));

        Assert.Contains("read from: Sheet2, Sheet3, Sheet4, Sheet5. Not read: Sheet1.", report);
    }

    [Fact]
    public async Task The_refusal_of_a_mechanism_names_the_sheet_that_was_skipped()
    {
        var (_, _, error) = await Tool.Run(
            "solve",
            SaveWorkbook([Nodes, Members, "Where,How\nA,pin\nC,roller", Loads])
        );

        Assert.Contains("Sheet3, row 2", error);
    }

    [Fact]
    public void An_empty_csv_file_is_told_about_tables()
    {
        var refusal = Assert.Throws<LintelException>(() => Structure.Read(Save("empty.csv", "\r\n")));

        Assert.Contains("tables of nodes", refusal.Message);
        Assert.DoesNotContain("JSON", refusal.Message);
    }

    private static void AssertIsTheBeam(Structure beam, string left = "A", string middle = "B", string right = "C")
    {
        foreach (var solution in new[] { beam.Solve(), beam.Solve("G") })
        {
            Near.Equal(40, solution.Reactions[left].Fy, 1e-9);
            Near.Equal(40, solution.Reactions[right].Fy, 1e-9);
            Near.Equal(-Sag, solution.Displacements[middle].Uy, 1e-9);
        }
    }

    /// <summary>There is one warning, which has these words, or none where they are empty.</summary>
    private static void AssertWarns(string words, Structure beam)
    {
        if (words.Length == 0)
            Assert.Empty(beam.Warnings);
        else
            Assert.Contains(words, Assert.Single(beam.Warnings));
    }

    /// <summary>
    /// The beam with one table replaced, as one CSV file and as a workbook with a sheet for each table.
    /// </summary>
    private Structure[] AsCsvAndWorkbook(string table, string replacement)
    {
        var tables = Array.ConvertAll(Tables, own => own == table ? replacement + "\n" : own);
        return [Structure.Read(Save("beam.csv", string.Join('\n', tables))), Structure.Read(SaveWorkbook(tables))];
    }

    private string SaveWorkbook(string[] sheets, Action<XLWorkbook> change = null)
    {
        using var workbook = new XLWorkbook();
        foreach (var csv in sheets)
        {
            var sheet = workbook.AddWorksheet();
            foreach (var (row, line) in csv.Split('\n').Index())
            {
                foreach (var (column, cell) in line.Split(',').Index())
                    sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
            }
        }
        change?.Invoke(workbook);
        var path = Path.Combine(folder, "beam.xlsx");
        workbook.SaveAs(path);
        return path;
    }

    private static XLCellValue ValueOf(string cell) =>
        double.TryParse(cell, System.Globalization.CultureInfo.InvariantCulture, out var number) ? number : cell;

    private string Save(string name, string text)
    {
        File.WriteAllText(Path.Combine(folder, name), text);
        return Path.Combine(folder, name);
    }
}
