using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Lintel.Formats;

/// <summary>The names of columns and the words in cells, in English and Spanish, in any case or accents.</summary>
internal static partial class Columns
{
    /// <summary>
    /// The standard name of a column of the user's own remarks. There may be several, and none is read.
    /// </summary>
    public const string Note = "note";

    private const int LongestHeader = 80;

    /// <summary>Words that add nothing to a heading, as in "Node no." or "Coordenada X".</summary>
    private static readonly string[] Fillers =
        "of the de del la en id no num nro number numero name nombre coord coordinate coordenada".Split();

    /// <summary>Each entry is a name and then its other spellings.</summary>
    private static readonly Dictionary<string, string> Names = Spellings(
        "node nodo nudo joint nodes nodos nudos point punto",
        "support apoyo soporte",
        "number no num nro numero",
        "load carga",
        "member barra miembro elemento element bar elem members barras beam viga",
        "name nombre id label etiqueta",
        "x",
        "y",
        "z",
        "from desde inicio start nudoinicial nodoinicial startnode fromnode nodei nudoi nodoi node1 nudo1 nodo1 origen",
        "to hasta fin end nudofinal nodofinal endnode tonode nodej nudoj nodoj node2 nudo2 nodo2 destino final",
        "type tipo loadtype tipocarga membertype tipobarra elementtype tipoelemento",
        "material",
        "section seccion crosssection secciontransversal",
        "E modulus youngsmodulus elasticmodulus moduluselasticity moduloelasticidad moduloelastico moduloyoung",
        "G shearmodulus modulocortante modulocorte",
        "nu poisson ν poissonsratio coeficientepoisson",
        "alpha alfa α thermalexpansion coeficientedilatacion",
        "weight peso unitweight pesoespecifico",
        "A area",
        "I inertia inercia momentinertia momentoinercia secondmomentarea",
        "Iy",
        "Iz",
        "J",
        "As",
        "profile perfil",
        "k",
        "hinges articulaciones rotulas hinge articulacion rotula releases liberaciones",
        "rigid rigida",
        "shear cortante",
        "roll",
        "foundation balasto",
        "kstart kinicio",
        "kend kfin",
        "fixed fijo fijos vinculos restricciones restraints restraint restriccion vinculo fixity supporttype tipoapoyo",
        "angle angulo",
        "kx",
        "ky",
        "kz",
        "krx",
        "kry",
        "krz",
        "case caso loadcase casocarga hipotesis hipotesiscarga estadocarga",
        "at en posicion position distance distancia",
        "w q w1 q1 udl lineload distributedload uniformload cargarepartida cargadistribuida cargauniforme",
        "w2 q2",
        "direction direccion dir",
        "axes ejes",
        "uniform uniforme",
        "gradient gradiente",
        "length longitud",
        "N",
        "fx px forcex fuerzax",
        "fy py forcey fuerzay",
        "fz pz forcez fuerzaz",
        "mx momentx momentox",
        "my momenty momentoy",
        "mz momentz momentoz",
        "ux",
        "uy",
        "uz",
        "rx",
        "ry",
        "rz",
        "setting ajuste opcion",
        "value valor",
        Note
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
        "fixed empotrado empotramiento clamp clamped empotrada",
        "pinned articulado fijo pin articulada",
        "roller deslizante movil rodillo",
        "true yes si verdadero 1",
        "false no falso 0",
        "node nodal nudo",
        "point puntual",
        "distributed distribuida repartida udl",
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

    /// <summary>
    /// The standard name of the column that has a heading, such as "w" for "q (kN/m)"; null if none has.
    /// </summary>
    public static string? Canonical(string heading)
    {
        if (heading.Length is 0 or > LongestHeader)
            return null;

        // "#" has no words to look up.
        if (heading == "#")
            return "number";

        // Try all the words, then those that are not mere fillers, and lastly whether it heads a column of remarks.
        var words = WordsIn(WithoutUnit(heading));
        return Names.GetValueOrDefault(string.Concat(words))
            ?? Names.GetValueOrDefault(string.Concat(words.Where(word => !Fillers.Contains(word))))
            ?? (TitleWords.SuggestRemarks(heading) ? Note : null);
    }

    /// <summary>The standard names of some columns, and then their other spellings.</summary>
    public static IEnumerable<string> SpellingsOf(string[] columns) =>
        columns.Concat(Names.Keys.Where(spelling => columns.Contains(Names[spelling])));

    /// <summary>The unit in a heading such as "x (mm)" or "x, mm", or empty.</summary>
    public static string Unit(string heading) =>
        WithoutBrackets(heading[WithoutUnit(heading).Length..].Trim(' ', ',', '_'));

    /// <summary>
    /// A heading up to its unit: anything in brackets at its end, or else a last word that is a unit.
    /// </summary>
    public static string WithoutUnit(string heading)
    {
        if (Bracketed().Match(heading) is { Success: true } bracketed)
            return heading[..bracketed.Index].TrimEnd();
        var gap = heading.LastIndexOfAny([' ', '_']);
        return gap > 0 && Quantities.IsUnit(heading[(gap + 1)..]) ? heading[..gap].TrimEnd(' ', ',') : heading;
    }

    /// <summary>A unit without any brackets round it. A dash, which stands for no unit, gives empty text.</summary>
    public static string WithoutBrackets(string unit)
    {
        var bare = unit is ['(' or '[' or '（', .., ')' or ']' or '）'] ? unit[1..^1].Trim() : unit;
        return bare is "-" or "–" or "—" ? "" : bare;
    }

    /// <summary>Whether a text is one of the words that a cell may hold, such as "pinned" or "puntual".</summary>
    public static bool IsKeyword(string text) => Words.ContainsKey(Fold(text));

    /// <summary>Whether a text is a keyword, or a list of words that starts with one, as "ux, uy" is.</summary>
    public static bool HasKeyword(string text) =>
        IsKeyword(text) || (WordsIn(text) is [var first, ..] && IsKeyword(first));

    /// <summary>The words of a text, in lower case and without accents or punctuation.</summary>
    public static string[] WordsIn(string text)
    {
        var words = WordBreak().Split(text).Select(Fold);
        return [.. words.Where(word => word.Length > 0)];
    }

    /// <summary>A word as a model file spells it. An unknown one is left for the model's reader to refuse.</summary>
    public static string Word(string text) => Words.GetValueOrDefault(Fold(text), text);

    /// <summary>
    /// A map from each spelling, in lower case and without accents or punctuation, to the name that it stands for.
    /// </summary>
    /// <param name="entries">Each is a name and then its other spellings, with spaces between.</param>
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

    [GeneratedRegex(@"[\s\p{P}]+")]
    private static partial Regex WordBreak();

    [GeneratedRegex(@"[(\[（].*[)\]）]\s*$")]
    private static partial Regex Bracketed();
}
