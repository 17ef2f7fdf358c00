using System.Text;
using System.Text.RegularExpressions;

namespace Lintel.Formats;

/// <summary>
/// Writes results, figures and pages, but never over a model. A model is told by what the file holds, so no spelling of
/// its path and no link gets past, and one that still has a mistake in it is kept too.
/// </summary>
internal static partial class OutputFile
{
    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    public static void Write(string path, byte[] bytes)
    {
        RefuseIfModel(path);
        TextFile.Write(path, bytes);
    }

    /// <summary>Refuses a path that holds a structure or a section, or one of a structure's tables.</summary>
    public static void RefuseIfModel(string path)
    {
        var bytes = ExistingBytes(path);
        if (IsJsonModel(bytes) || IsModelInOtherFormat(path, bytes))
            throw new LintelException("file.holdsModel", path);
    }

    /// <summary>Refuses a path that holds a model as tables or for Cespla, which JSON must not replace.</summary>
    public static void RefuseIfModelInOtherFormat(string path)
    {
        if (IsModelInOtherFormat(path, ExistingBytes(path)))
            throw new LintelException("file.otherFormat", path);
    }

    /// <summary>What a file holds; nothing if it is absent, is a device, or is too large to be a model.</summary>
    private static byte[] ExistingBytes(string path)
    {
        if (!File.Exists(path))
            return [];
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            var bytes = new byte[file.CanSeek && file.Length <= TextFile.MostBytes ? file.Length : 0];
            file.ReadExactly(bytes);
            return bytes;
        }
        catch (FileNotFoundException)
        {
            // It is a link to nothing.
            return [];
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new LintelException("file.unwritable", path, failure.Message);
        }
    }

    private static bool IsJsonModel(byte[] bytes)
    {
        var text = TextFile.Decode(bytes);
        return text.TrimStart() is ['{' or '/', ..] && KeyOfAModel().IsMatch(text);
    }

    private static bool IsModelInOtherFormat(string path, byte[] bytes)
    {
        try
        {
            if (TextFile.IsWorkbook(bytes))
                return HasTablesOfAModel(Workbook.Read(path, bytes));
            var text = TextFile.Decode(bytes).TrimStart();
            if (text.StartsWith('<'))
                return text.Contains("<CESPLA", StringComparison.Ordinal);

            // JSON, PDF and LaTeX may quote a table, as a handout does, without being one.
            return text is not ("" or ['{' or '%' or '\\', ..]) && IsTableOfAModel(path, text);
        }
        catch (LintelException refusal)
        {
            // A workbook that is locked or damaged, or a table with a mistake in it, may be somebody's model.
            return refusal.Reason.Key != "file.large";
        }
    }

    private static bool HasTablesOfAModel(List<Sheet> sheets) =>
        sheets.Exists(sheet => !SavedResults.Include(sheet, sheets) && new SheetLayout(sheet).Tables.Count > 0);

    /// <summary>Whether a CSV file has a model's table, and is not one of a set of results saved beside it.</summary>
    private static bool IsTableOfAModel(string path, string text)
    {
        // Only the headers matter here, so a quote that is never closed must not stop the reading.
        static Sheet Read(string name, string csv) =>
            CsvSheet.Read(name, csv.Replace("\"", "", StringComparison.Ordinal));

        var sheet = Read(Path.GetFileName(path), text);
        List<Sheet> set = [sheet];
        foreach (var name in SavedResults.NamesOfSet(sheet.Name).Where(name => name != sheet.Name))
        {
            var companion = Path.Combine(Path.GetDirectoryName(path) ?? "", name);
            set.Add(Read(name, TextFile.Decode(ExistingBytes(companion))));
        }
        return !SavedResults.Include(sheet, set) && new SheetLayout(sheet).Tables.Count > 0;
    }

    [GeneratedRegex(
        """
            "kind"\s*:\s*"(plane|grillage|space|section)"|"nodes"\s*:\s*\{|"parts"\s*:\s*\[
            """
    )]
    private static partial Regex KeyOfAModel();
}
