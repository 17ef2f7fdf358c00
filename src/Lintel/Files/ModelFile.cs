namespace Lintel.Files;

/// <summary>Opens a model of any format that Lintel reads.</summary>
internal static class ModelFile
{
    /// <summary>How an xlsx workbook starts.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>How an xls or encrypted workbook starts. The reader of workbooks says why it is refused.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    /// <summary>
    /// Reads a folder as CSV tables. A file's format is told by its content, since people rename files.
    /// </summary>
    public static Model Read(string path)
    {
        if (Directory.Exists(path))
            return ReadFolder(path);

        var name = Path.GetFileName(path);
        var bytes = TextFile.ReadBytes(path);
        if (bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature))
            return TableModel.Read(Workbook.Read(name, bytes));

        var text = TextFile.Decode(bytes);
        if (StartsLikeJsonOrXml(text) || HasExtension(path, ".json"))
            return ModelReader.Read(text);
        return TableModel.Read([CsvSheet.Read(name, text)]);
    }

    private static Model ReadFolder(string folder)
    {
        var sheets = new List<Sheet>();
        foreach (var file in Directory.GetFiles(folder).Order(StringComparer.Ordinal))
        {
            if (HasExtension(file, ".csv") || HasExtension(file, ".tsv"))
                sheets.Add(CsvSheet.Read(Path.GetFileName(file), TextFile.Read(file)));
        }
        if (sheets.Count == 0)
            throw new LintelException("file.folder", folder);
        return TableModel.Read(sheets);
    }

    /// <summary>A slash starts a comment in JSON. An empty file is left for the JSON reader to refuse.</summary>
    private static bool StartsLikeJsonOrXml(string text) => text.TrimStart() is "" or ['{' or '[' or '/' or '<', ..];

    private static bool HasExtension(string path, string extension) =>
        Path.GetExtension(path).Equals(extension, StringComparison.OrdinalIgnoreCase);
}
