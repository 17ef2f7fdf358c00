namespace Lintel.Files;

/// <summary>Opens a model of any format that Lintel reads.</summary>
internal static class ModelFile
{
    /// <summary>A folder is CSV tables. A file is told by its content, since people rename files.</summary>
    public static Model Read(string path)
    {
        if (Directory.Exists(path))
        {
            var files = Directory
                .GetFiles(path)
                .Where(file => Path.GetExtension(file).ToUpperInvariant() is ".CSV" or ".TSV")
                .Order(StringComparer.Ordinal)
                .ToList();
            return files.Count > 0
                ? TableModel.Read([.. files.Select(file => CsvSheet.Read(Path.GetFileName(file), TextFile.Read(file)))])
                : throw new LintelException("file.folder", path);
        }
        var bytes = TextFile.ReadBytes(path);
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            return TableModel.Read(Workbook.Read(Path.GetFileName(path), bytes));
        var text = TextFile.Decode(bytes);
        var json =
            text.TrimStart() is "" or ['{' or '[' or '/', ..]
            || (
                Path.GetExtension(path).Equals(".json", StringComparison.OrdinalIgnoreCase)
                && !text.TrimStart().StartsWith('<')
            );
        return json || text.TrimStart().StartsWith('<')
            ? ModelReader.Read(text)
            : TableModel.Read([CsvSheet.Read(Path.GetFileName(path), text)]);
    }
}
