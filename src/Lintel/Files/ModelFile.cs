namespace Lintel.Files;

/// <summary>Opens a model of any format that Lintel reads.</summary>
internal static class ModelFile
{
    /// <summary>
    /// Reads a folder as CSV tables. A file's format is told by its content, since people rename files.
    /// </summary>
    public static Model Read(string path)
    {
        if (Directory.Exists(path))
            return ReadFolder(path);

        var name = Path.GetFileName(path);
        var bytes = TextFile.ReadBytes(path);
        if (TextFile.IsWorkbook(bytes))
            return TableModel.Read(Workbook.Read(name, bytes), listSheets: true);

        var text = TextFile.Decode(bytes);
        if (HasExtension(path, ".json") || StartsLikeJsonOrXml(text, path))
            return ModelReader.Read(text);
        if (string.IsNullOrWhiteSpace(text))
            throw new LintelException("table.emptyFile", name);
        return TableModel.Read([CsvSheet.Read(name, text)]);
    }

    /// <summary>Names that start with a dot or a tilde are the hidden companions that other programs leave.</summary>
    private static Model ReadFolder(string folder)
    {
        var files = Directory.GetFiles(folder).Where(file => Path.GetFileName(file) is not ['.' or '~', ..]);
        var isTable = files.Order(StringComparer.Ordinal).ToLookup(IsCsv);
        var sheets = isTable[true].Select(file => CsvSheet.Read(Path.GetFileName(file), TextFile.Read(file))).ToList();
        if (sheets.Count == 0)
            throw new LintelException("file.folder", folder);

        var model = TableModel.Read(sheets, listSheets: true);
        foreach (var other in isTable[false].Where(MayHoldATable))
            model = model.With(new Remark(new Message("table.notCsv", Path.GetFileName(other))));
        return model;
    }

    private static bool IsCsv(string path) => HasExtension(path, ".csv") || HasExtension(path, ".tsv");

    /// <summary>Whether a file is a workbook or text with a name such as loads.xlsx.</summary>
    private static bool MayHoldATable(string path) =>
        Path.GetExtension(path).ToUpperInvariant() is ".XLSX" or ".XLS" or ".ODS" or ".TXT"
        && TitleWords.SuggestAModel(Path.GetFileName(path));

    /// <summary>A slash starts a comment in JSON, but in a CSV file it may start a title, as a bracket may.</summary>
    private static bool StartsLikeJsonOrXml(string text, string path) =>
        text.TrimStart() switch
        {
            ['{' or '<', ..] => true,
            ['[' or '/', ..] => !IsCsv(path),
            _ => false,
        };

    private static bool HasExtension(string path, string extension) =>
        Path.GetExtension(path).Equals(extension, StringComparison.OrdinalIgnoreCase);
}
