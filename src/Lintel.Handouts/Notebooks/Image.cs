using System.Buffers.Text;
using System.Text;
using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

/// <summary>A picture that prose refers to, or that a cell showed.</summary>
internal sealed record Image(string MediaType, byte[] Bytes)
{
    public const string Svg = "image/svg+xml";
    public const string Png = "image/png";
    public const string Jpeg = "image/jpeg";
    public const string Gif = "image/gif";

    private const string AttachmentScheme = "attachment:";
    private const string DataScheme = "data:";

    /// <summary>How much of an address a warning quotes. One that holds its data may be very long.</summary>
    private const int MostQuoted = 200;

    private static readonly Dictionary<string, string> TypesByExtension = new(StringComparer.OrdinalIgnoreCase)
    {
        [".svg"] = Svg,
        [".png"] = Png,
        [".jpg"] = Jpeg,
        [".jpeg"] = Jpeg,
        [".gif"] = Gif,
        [".webp"] = "image/webp",
    };

    public string DataUrl => $"{DataScheme}{MediaType};base64,{Convert.ToBase64String(Bytes)}";

    /// <summary>A picture as nbformat stores it: in base 64, or SVG as text. Null if it is neither.</summary>
    public static Image? Stored(string mediaType, string content)
    {
        if (!TypesByExtension.ContainsValue(mediaType))
            return null;
        if (Base64.IsValid(content))
            return new Image(mediaType, Convert.FromBase64String(content));
        return mediaType == Svg ? new Image(mediaType, Encoding.UTF8.GetBytes(content)) : null;
    }

    /// <summary>
    /// An attachment, a data address or a local file. Null, with a warning, where there is none: nothing is fetched.
    /// </summary>
    public static Image? Find(string address, Notebook notebook, Cell cell, Action<Message> warn)
    {
        if (FromAddress(Uri.UnescapeDataString(address), notebook, cell) is { } image)
            return image;
        var quoted = address[..Math.Min(address.Length, MostQuoted)];
        warn(HandoutWords.Message("export.image", notebook.Path, cell.Number, quoted));
        return null;
    }

    private static Image? FromAddress(string address, Notebook notebook, Cell cell)
    {
        if (address.StartsWith(AttachmentScheme, StringComparison.Ordinal))
            return Attached(address[AttachmentScheme.Length..], cell);
        if (address.StartsWith(DataScheme, StringComparison.Ordinal))
            return FromData(address[DataScheme.Length..]);
        var namesAnotherComputer = address.StartsWith("//", StringComparison.Ordinal);
        return namesAnotherComputer ? null : FromFile(Path.Combine(notebook.Folder, address));
    }

    private static Image? Attached(string name, Cell cell)
    {
        var forms = cell.Attachments?[name] as JsonObject ?? [];
        foreach (var (mediaType, content) in forms)
        {
            if (Stored(mediaType, content.Text() ?? "") is { } image)
                return image;
        }
        return null;
    }

    /// <param name="data">Such as "image/png;base64,iVBOR…".</param>
    private static Image? FromData(string data)
    {
        if (data.Split(',', 2) is not [var header, var content])
            return null;
        return Stored(header.Split(';')[0], content);
    }

    private static Image? FromFile(string path)
    {
        if (!TypesByExtension.TryGetValue(Path.GetExtension(path), out var mediaType) || !File.Exists(path))
            return null;
        return new Image(mediaType, TextFile.ReadBytes(path));
    }
}
