namespace Lintel.Formats;

/// <summary>What the words of a sheet's name, a title or a label suggest, in English and Spanish.</summary>
internal static class TitleWords
{
    private static readonly string[] ForLoads =
    [
        .. "load loads loading loadings actions settlement settlements imposed prescribed".Split(),
        .. "carga cargas acciones hipotesis descenso descensos asiento asientos impuestos".Split(),
    ];

    private static readonly string[] ForOtherParts =
    [
        .. "nodes members bars supports springs materials sections combinations hinges".Split(),
        .. "nudos nodos barras apoyos resortes materiales secciones combinaciones rotulas".Split(),
    ];

    private static readonly string[] ForResults =
    [
        .. "reaction reactions result results output check checks verification answer answers solution".Split(),
        .. "reaccion reacciones resultado resultados comprobacion comprobaciones verificacion solucion".Split(),
    ];

    private static readonly string[] ForDisplacements = "displacements deflections desplazamientos movimientos".Split();

    private static readonly string[] ForCopies =
        "old copy backup previous unused copia antigua antiguas vieja viejas anterior anteriores".Split();

    private static readonly string[] ForRemarks =
    [
        .. "note notes comment comments remark remarks description source reference ref date checked author".Split(),
        .. "nota notas comentario comentarios observacion observaciones obs descripcion fuente referencia".Split(),
        .. "fecha revisado autor".Split(),
    ];

    private static readonly string[] ForTotals = "total totals totales subtotal sum suma sumas sumatoria".Split();

    public static bool SuggestLoads(string title) => HasAny(title, ForLoads);

    /// <summary>Whether a title names loads, nodes, members or another part of a model.</summary>
    public static bool SuggestAModel(string title) => SuggestLoads(title) || HasAny(title, ForOtherParts);

    /// <summary>True for "Reactions" or "Hand check", and false for "Loads to check".</summary>
    public static bool SuggestResults(string title) => HasAny(title, ForResults) && !SuggestLoads(title);

    /// <summary>True for "Displacements", and false for "Imposed displacements".</summary>
    public static bool SuggestDisplacements(string title) => HasAny(title, ForDisplacements) && !SuggestLoads(title);

    /// <summary>True for "old loads" or "loads - Copy".</summary>
    public static bool SuggestACopy(string title) => HasAny(title, ForCopies);

    /// <summary>True for a heading such as "Checked by" or "Notas del autor".</summary>
    public static bool SuggestRemarks(string heading) => HasAny(heading, ForRemarks);

    /// <summary>True for "Total:", "Suma de cargas" or "Σ".</summary>
    public static bool SayTotal(string label) =>
        label is ['Σ' or '∑', ..] || (Columns.WordsIn(label) is [var first, ..] && ForTotals.Contains(first));

    public static bool IsUnitsLabel(string label) =>
        Columns.WordsIn(label) is ["unit" or "units" or "unidad" or "unidades"];

    private static bool HasAny(string title, string[] words) => Columns.WordsIn(title).Any(words.Contains);
}
