using System.Text.Json.Nodes;

namespace Lintel.Handouts.Notebooks;

/// <summary>A picture that prose refers to, or that a cell showed.</summary>
internal sealed record Image(string MediaType, byte[] Bytes)
{
    private const string Attachment = "attachment:";

    private static readonly Dictionary<string, string> Types = new(StringComparer.OrdinalIgnoreCase)
    {
        [".svg"] = "image/svg+xml",
        [".png"] = "image/png",
        [".jpg"] = "image/jpeg",
        [".jpeg"] = "image/jpeg",
        [".gif"] = "image/gif",
        [".webp"] = "image/webp",
    };

    public string DataUrl => $"data:{MediaType};base64,{Convert.ToBase64String(Bytes)}";

    /// <summary>A picture as nbformat stores it: in base 64, or SVG as text. Null if it is neither.</summary>
    public static Image? Stored(string mediaType, string content) =>
        !Types.ContainsValue(mediaType) ? null
        : System.Buffers.Text.Base64.IsValid(content) ? new(mediaType, Convert.FromBase64String(content))
        : mediaType == Types[".svg"] ? new(mediaType, System.Text.Encoding.UTF8.GetBytes(content))
        : null;

    /// <summary>An attachment, a data address or a local file. Null, with a warning, where there is none: nothing is fetched.</summary>
    public static Image? Find(string address, Notebook notebook, Cell cell, Action<Message> warn)
    {
        var name = Uri.UnescapeDataString(address);
        var path = Path.Combine(notebook.Folder, name);
        var image =
            name.StartsWith(Attachment, StringComparison.Ordinal)
                ? (cell.Attachments?[name[Attachment.Length..]] as JsonObject)
                    ?.Select(form => Stored(form.Key, form.Value.Text() ?? ""))
                    .FirstOrDefault(found => found is not null)
            : name.StartsWith("data:", StringComparison.Ordinal) && name[5..].Split(',', 2) is [var header, var content]
                ? Stored(header.Split(';')[0], content)
            : !name.StartsWith("//", StringComparison.Ordinal)
            && Types.TryGetValue(Path.GetExtension(name), out var type)
            && File.Exists(path)
                ? new Image(type, TextFile.ReadBytes(path))
            : null;
        if (image is null)
            warn(
                HandoutWords.Message(
                    "export.image",
                    notebook.Path,
                    cell.Number,
                    address[..Math.Min(address.Length, 200)]
                )
            );
        return image;
    }
}
