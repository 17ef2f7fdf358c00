using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Lintel.Formats;

/// <summary>The names of columns and the words in cells, in English and Spanish, in any case or accents.</summary>
internal static partial class Columns
{
    private const int LongestHeader = 80;

    /// <summary>Each entry is a name and then its other spellings.</summary>
    private static readonly Dictionary<string, string> Names = Spellings(
        "node nodo nudo joint support apoyo",
        "member barra miembro elemento element bar",
        "name nombre id",
        "x",
        "y",
        "z",
        "from desde inicio start nudoinicial nodoinicial",
        "to hasta fin end nudofinal nodofinal",
        "type tipo",
        "material",
        "section seccion",
        "E",
        "G",
        "nu poisson",
        "alpha alfa",
        "weight peso",
        "A area",
        "I inertia inercia",
        "Iy",
        "Iz",
        "J",
        "As",
        "profile perfil",
        "k",
        "hinges articulaciones rotulas",
        "rigid rigida",
        "shear cortante",
        "roll",
        "foundation balasto",
        "kstart kinicio",
        "kend kfin",
        "fixed fijo fijos vinculos restricciones restraints",
        "angle angulo",
        "kx",
        "ky",
        "kz",
        "krx",
        "kry",
        "krz",
        "case caso",
        "at en posicion position",
        "w q w1 q1",
        "w2 q2",
        "direction direccion",
        "axes ejes",
        "uniform uniforme",
        "gradient gradiente",
        "length longitud",
        "N",
        "fx",
        "fy",
        "fz",
        "mx",
        "my",
        "mz",
        "ux",
        "uy",
        "uz",
        "rx",
        "ry",
        "rz",
        "setting ajuste opcion",
        "value valor",
        "note notes nota notas comment comments comentario comentarios remark remarks observacion observaciones"
    );

    private static readonly Dictionary<string, string> Words = Spellings(
        "beam viga",
        "bar barra biela",
        "spring resorte",
        "start inicio",
        "end fin",
        "both ambos ambas",
        "axial",
        "bending flexion",
        "fixed empotrado empotramiento clamp",
        "pinned articulado fijo pin",
        "roller deslizante movil",
        "true yes si verdadero 1",
        "false no falso 0",
        "node nodal nudo",
        "point puntual",
        "distributed distribuida repartida",
        "temperature temperatura",
        "misfit errordemontaje",
        "prestress pretensado",
        "settlement descenso asiento",
        "self-weight pesopropio",
        "dislocation",
        "global",
        "local",
        "x",
        "y",
        "z",
        "local-x",
        "local-y",
        "local-z",
        "projected-x proyectadax",
        "projected-y proyectaday",
        "ux",
        "uy",
        "uz",
        "rx",
        "ry",
        "rz",
        "plane plano plana",
        "grillage emparrillado",
        "space espacial espacio",
        "kind tipo",
        "title titulo",
        "force fuerza",
        "length longitud",
        "axiallyRigid inextensible inextensibles"
    );

    public static IEnumerable<string> All => Names.Values.Distinct();

    /// <summary>The name of a column, without any unit in brackets; null if it is none.</summary>
    public static string? Canonical(string header) =>
        header.Length > LongestHeader ? null : Names.GetValueOrDefault(Fold(Bracketed().Replace(header, "")));

    /// <summary>The unit in a header such as "x (mm)", or nothing.</summary>
    public static string Unit(string header) => Bracketed().Match(header).Groups[1].Value.Trim();

    /// <summary>A word as a model file spells it. An unknown one is left for the model's reader to refuse.</summary>
    public static string Word(string text) => Words.GetValueOrDefault(Fold(text), text);

    /// <summary>The name that each folded spelling stands for.</summary>
    private static Dictionary<string, string> Spellings(params string[] entries)
    {
        var names = new Dictionary<string, string>();
        foreach (var entry in entries)
        {
            var spellings = entry.Split(' ');
            foreach (var spelling in spellings)
                names.Add(Fold(spelling), spellings[0]);
        }
        return names;
    }

    /// <summary>Only the letters and digits, in lower case and without accents.</summary>
    private static string Fold(string text)
    {
        var withAccentsApart = Row.Tidy(text).Normalize(NormalizationForm.FormKD);
        return string.Concat(withAccentsApart.Where(char.IsLetterOrDigit)).ToLower(CultureInfo.InvariantCulture);
    }

    [GeneratedRegex(@"[(\[](.*)[)\]]\s*$")]
    private static partial Regex Bracketed();
}
