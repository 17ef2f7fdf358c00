using System.Text;

namespace Lintel.Formats;

/// <summary>Reads text as people save it, and replaces files atomically.</summary>
internal static class TextFile
{
    private const int MostMegabytes = 64;

    /// <summary>The size of the largest input file.</summary>
    public const int MostBytes = MostMegabytes * 1024 * 1024;

    private const int WesternCodePage = 1252;

    /// <summary>How an xlsx workbook starts.</summary>
    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>How an xls or encrypted workbook starts. The reader of workbooks says why it is refused.</summary>
    private static ReadOnlySpan<byte> CompoundFileSignature => [0xD0, 0xCF, 0x11, 0xE0];

    public static bool IsWorkbook(byte[] bytes) =>
        bytes.StartsWith(ZipSignature) || bytes.StartsWith(CompoundFileSignature);

    public static LintelException TooLarge(string path) => new("file.large", path, MostMegabytes);

    /// <summary>
    /// A file's text, in the encoding of its byte-order mark. With no mark it is UTF-16 if every other byte is zero,
    /// UTF-8 if it is valid as that, and otherwise Windows-1252.
    /// </summary>
    public static string Read(string path) => Decode(ReadBytes(path));

    public static byte[] ReadBytes(string path)
    {
        if (!File.Exists(path))
            throw new LintelException(Directory.Exists(path) ? "file.folder" : "file.missing", path);
        try
        {
            if (new FileInfo(path).Length > MostBytes)
                throw TooLarge(path);

            // Sharing lets a file be read while a spreadsheet program has it open.
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            using var bytes = new MemoryStream();
            file.CopyTo(bytes);
            return bytes.ToArray();
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new LintelException("file.unreadable", path, failure.Message);
        }
    }

    /// <summary>
    /// Follows a byte-order mark. Without one, it takes UTF-16 by its zero bytes, then UTF-8, then Windows-1252.
    /// </summary>
    public static string Decode(byte[] bytes)
    {
        var encoding = bytes switch
        {
            [not 0, 0, _, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, _, ..] => Encoding.BigEndianUnicode,
            _ when System.Text.Unicode.Utf8.IsValid(bytes) => Encoding.UTF8,
            _ => CodePagesEncodingProvider.Instance.GetEncoding(WesternCodePage)!,
        };
        using var reader = new StreamReader(new MemoryStream(bytes), encoding, detectEncodingFromByteOrderMarks: true);
        return reader.ReadToEnd();
    }

    public static void Write(string path, string text) => Write(path, Encoding.UTF8.GetBytes(text));

    /// <summary>Writes beside the file and then renames, so that a failure leaves the earlier file whole.</summary>
    public static void Write(string path, byte[] bytes)
    {
        var draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path)) ?? ".");
            File.WriteAllBytes(draft, bytes);
            File.Move(draft, path, overwrite: true);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            if (File.Exists(draft))
                File.Delete(draft);
            throw new LintelException("file.unwritable", path, failure.Message);
        }
    }
}
