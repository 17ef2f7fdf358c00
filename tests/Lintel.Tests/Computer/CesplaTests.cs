using System.Text.Json.Nodes;

namespace Lintel.Tests;

/// <summary>Documents in the format of Cespla's manual, against the same structures built directly.</summary>
public class CesplaTests
{
    private static readonly string Shed = File.ReadAllText(Repository.At("data", "cespla", "shed.xml"));

    private static readonly Structure Rafter = Structure
        .Plane()
        .Material("m", E: 2e6, G: 8e5, alpha: 1e-5)
        .Section("s", A: 30, I: 2000, As: 12)
        .Nodes(("A", 0, 0), ("B", 400, 300))
        .Beams("A-B")
        .Fixed("A", "B")
        .SpringSupport("B", Freedom.Uy, 900);

    public static TheoryData<int> Seeds => RandomStructures.Seeds(4);

    [Fact]
    public async Task A_document_opens_with_its_units_cases_and_groups()
    {
        var read = Structure.Read(Repository.At("data", "cespla", "shed.xml"));
        var built = Structure
            .Plane(E: 210e9)
            .InUnits("N", "m")
            .Section("c", CrossSection.Profile("HEB 180"))
            .Section("b", CrossSection.Profile("IPE 330"))
            .Nodes(("A", 0, 0), ("B", 0, 4), ("C", 8, 4), ("D", 8, 0))
            .Beams("A-B", section: "c")
            .Beams("B-C", section: "b")
            .Beams("C-D", section: "c")
            .SemiRigidEnd("BC", "B", 9e6)
            .Fixed("A")
            .Pinned("D")
            .DistributedLoad("BC", -1.35 * 9000)
            .NodeLoad("B", fx: 1.5 * 12000);

        Near.Equal(built.Solve().Moment["BC"].End, read.Envelope().Moment["2"].Min.Value, 1e-9);
        Assert.Empty(read.Model.Notes);
        Assert.Equal(read.ToJson(), Structure.FromJson(read.ToJson()).ToJson());
        Assert.Equal(1.3, read.Utilisation()["1"].Reductions[0].LengthFactor.Value);
        var (_, printed, _) = await Tool.RunOn(Shed, "solve", "--case", "G", "--json");
        Near.Equal(read.Solve("G").Reactions["1"].Fy, JsonNode.Parse(printed).At("reactions.1.fy"));
        Displays.AssertSound(read);
    }

    [Fact]
    public void Every_type_of_load_is_carried_over()
    {
        (string Xml, Structure Built)[] loads =
        [
            ("Tipo='UNI' Dir='XG' q='2,5'", Rafter.DistributedLoad("AB", 2.5, direction: Direction.X)),
            ("Tipo='TRA' Dir='YL' q1='1' q2='-3'", Rafter.DistributedLoad("AB", 1, -3, direction: Direction.LocalY)),
            ("Tipo='PUN' Dir='YG' F='-50' D='120'", Rafter.PointLoad("AB", 120, fy: -50)),
            ("Tipo='PUN' Dir='XL' F='50' D='120'", Rafter.PointLoad("AB", 120, fx: 50, local: true)),
            ("Tipo='MOM' M='900' D='70'", Rafter.PointLoad("AB", 70, mz: 900)),
            ("Tipo='TER' Tm='20' Tgy='0.5'", Rafter.Temperature("AB", 20, 0.5)),
            (
                "Tipo='ERR' P03='0.01' P04='2' P05='1'",
                Rafter.Misfit("AB", 2).EndMisfit("AB", "A", rz: 0.01).EndMisfit("AB", "B", uy: 1)
            ),
            (
                "Tipo='PRET' P01='-50' P02='2' P03='600' P04='50' P05='-2' P06='400'",
                Rafter.EndPrestress("AB", "B", 50, -2, mz: 400)
            ),
        ];

        Assert.All(loads, load =>
        {
            var document = Document("Tipo='VI2EE'", $"<CargaBarra ID='1' Elemento='1' {load.Xml}/>");
            Near.Equal(Forces(load.Built), Forces(Structure.FromJson(document)));
        });
    }

    [Fact]
    public void Shear_a_foundation_and_a_settlement_are_carried_over()
    {
        var built = Rafter.WithShear("AB").Foundation("AB", 3).Settlement("A", uy: -1);
        var document = Document(
            "Tipo='VI2ELAS' Balasto='3' EnergiaCortante='1'",
            "<Deformacion ID='1' Ligadura='1' GDL='DY' Valor='-1'/>"
        );

        Near.Equal(Forces(built), Forces(Structure.FromJson(document)));
    }

    [Fact]
    public void A_wound_spring_acts_as_a_kink()
    {
        var wound = Document(
            "Tipo='VI2EE' OrdenGDL1='0 0 1 0 0 0'",
            "<CargaBarra ID='1' Elemento='2' Tipo='ERR' P01='0' P02='0.01'/>",
            "<Elemento ID='2' Tipo='REGZ' N1='1' Rigidez='4e6' OrdenGDL2='0,0,1,0,0,0'/>"
        );

        Near.Equal(
            Forces(Rafter.SemiRigidEnd("AB", "A", 4e6).EndMisfit("AB", "A", rz: -0.01)),
            Forces(Structure.FromJson(wound)),
            1e-8
        );
    }

    [Fact]
    public void What_is_left_behind_or_assumed_is_named()
    {
        var structure = Structure.FromJson(
            Shed.Replace("<Nudo ID=\"1\"", "<Vista Zoom='2'/><Nudo Color='3' ID=\"1\"")
                .Replace("Material=\"S275\"/>", "Material=\"Acero\"/>")
                .Replace("0\" Activo=\"1", "0\" Activo=\"0")
        );

        var report = Render.Text(Structure.FromJson(structure.ToJson()).Solve());

        Assert.All(["Vista", "Nudo.Color", "'Acero'", "Group 'W'"], part => Assert.Contains(part, report));
    }

    [Theory]
    [InlineData("<CESPLA ", "<!DOCTYPE CESPLA [<!ENTITY x SYSTEM 'other.xml'>]><CESPLA ", "DTD")]
    [InlineData("IPE 330", "TUBO 80", "Line 11, Elemento: Profile 'TUBO 80'")]
    [InlineData("X=\"8\" Y=\"4\"", "X=\"NaN\" Y=\"4\"", "finite number")]
    [InlineData("N1=\"2\" Rigidez", "N1=\"2\" N2=\"3\" Rigidez", "two different nodes")]
    [InlineData("Tipo=\"UNI\"", "Tipo=\"UNO\"", "Did you mean 'UNI'")]
    [InlineData("</CESPLA>", "", "not valid XML")]
    [InlineData("CESPLA", "PERFILES", "root")]
    public void A_bad_document_is_refused(string old, string changed, string message)
    {
        var refusal = Assert.Throws<LintelException>(() => Structure.FromJson(Shed.Replace(old, changed)));

        Assert.Contains(message, refusal.Message);
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_damaged_document_gives_a_result_or_a_refusal(int seed)
    {
        string[] strayValues = ["", "0", "-1", "2", "1e300", "x", "0 0 1", "VI2AA", "1e-20"];
        var random = new Random(seed);
        for (var trial = 0; trial < 30; trial++)
        {
            // The values of attributes are the odd parts. The first two belong to the XML declaration.
            var parts = Shed.Split('"');
            parts[2 * random.Next(2, parts.Length / 2) + 1] = random.Pick<string>(strayValues);
            var damaged = string.Join('"', parts);

            var failure = Record.Exception(() => Structure.FromJson(damaged).Envelope().Moment.Max);

            Assert.True(failure is null or LintelException, damaged);
        }
    }

    private static IEnumerable<double> Forces(Structure structure) =>
        Near.Samples(structure.Solve().Moment).Concat(Near.Samples(structure.Solve().Axial));

    private static string Document(string element, string load, string more = "") =>
        $"""
            <CESPLA><Opciones UnidadesL='cm' UnidadesF='kg'/>
            <Nudo ID='1' X='0' Y='0' Z='0'/><Nudo ID='2' X='400' Y='300'/>
            <Material Codigo='m' E='2e6' G='8e5' Alfa='1e-5'/>
            <Perfil Codigo='s' Area='30' Iz='2000' AcortY='12'><PuntoTension Y='9' AnchoZ='1' EstatZ='0'/></Perfil>
            <Elemento ID='1' N1='1' N2='2' Perfil='s' Material='m' {element}/>{more}
            <Ligadura ID='1' Nudo='1' DXFIJO='' DYFIJO='' GZFIJO=''/>
            <Ligadura ID='2' Nudo='2' DXFIJO='' DYELAS='900' GZFIJO=''/>
            <Hipótesis ID='1' Nombre='h'>{load}</Hipótesis></CESPLA>
            """;
}
