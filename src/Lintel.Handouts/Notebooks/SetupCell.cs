using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>The cell that brings Lintel into a notebook, with <c>#load "setup.csx"</c>.</summary>
internal static partial class SetupCell
{
    public const string Script = "setup.csx";

    /// <summary>What is added to the cell, so that the notebook's displays are in Spanish in any front end.</summary>
    public const string SpeakSpanish = "Render.Options = Render.Options with { Language = Language.Spanish };";

    public static bool IsOne(Cell cell) => cell.Kind == CellKind.Code && Load().IsMatch(cell.Source);

    /// <summary>
    /// Whether a cell only loads Lintel's set-up script, apart from the line that a translation adds.
    /// </summary>
    public static bool DoesNothingElse(Cell cell)
    {
        var asAuthored = cell.Source.Replace(SpeakSpanish, "", StringComparison.Ordinal);
        return IsOne(cell) && !asAuthored.Trim().Contains('\n');
    }

    /// <summary>
    /// The cell with <see cref="SpeakSpanish"/> added, after the directives and usings that C# wants first.
    /// </summary>
    public static Cell InSpanish(Cell cell)
    {
        var endOfPreamble = Preamble().Match(cell.Source).Length;
        return cell with { Source = cell.Source.Insert(endOfPreamble, $"\n{SpeakSpanish}") };
    }

    /// <summary>The folder of each script that a notebook loads.</summary>
    public static IEnumerable<string> ScriptFolders(Notebook notebook)
    {
        var loads = notebook.Cells.Where(IsOne).SelectMany(cell => Load().Matches(cell.Source));
        return loads.Select(load => Path.Combine(notebook.Folder, load.Groups["folder"].Value));
    }

    [GeneratedRegex("""^#load\s+"(?<folder>[^"\n]*[/\\])?setup\.csx""", RegexOptions.Multiline)]
    private static partial Regex Load();

    /// <summary>The directives, comments and usings at the top of some code.</summary>
    [GeneratedRegex(@"\A(\s*(#|//|(global\s+)?using\s+[\w. ]+;).*)*")]
    private static partial Regex Preamble();
}
