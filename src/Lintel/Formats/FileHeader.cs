using System.Text.Json.Nodes;

namespace Lintel.Formats;

/// <summary>The keys that every Lintel file starts with: format, kind, title and units.</summary>
internal static class FileHeader
{
    public const int Format = 1;

    public static string[] Keys { get; } = ["$schema", "format", "kind", "title", "units"];

    /// <summary>A file's title and units. A format number that this version does not read is refused.</summary>
    public static (string? Title, Units Units) Read(JsonItem file)
    {
        if (file["format"] is { Number: not Format } format)
            throw format.Refusal(new Message("file.format", format.Number, Format));
        return (file["title"]?.Text, UnitsOf(file));
    }

    public static Units UnitsOf(JsonItem file)
    {
        if (file["units"] is not { } units)
            return Units.None;
        units.Only("force", "length");
        return new Units(units["force"]?.Text ?? "", units["length"]?.Text ?? "");
    }

    public static JsonObject Write(string kind, string? title, Units units)
    {
        var file = new JsonObject { ["format"] = Format, ["kind"] = kind };
        if (title is not null)
            file["title"] = title;
        if (units != Units.None)
            file["units"] = new JsonObject { ["force"] = units.Force, ["length"] = units.Length };
        return file;
    }
}
