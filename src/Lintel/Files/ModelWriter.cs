using System.Text.Json.Nodes;
using static Lintel.Files.JsonValues;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Writes a structure's JSON file, leaving out whatever has its default value.</summary>
internal static class ModelWriter
{
    public static string Write(Model model)
    {
        var file = FileHeader.Write(model.Kind.Name, model.Title, model.Units);
        void Optional(string key, JsonNode? value)
        {
            if (!IsEmpty(value))
                file[key] = value;
        }

        Optional("axiallyRigid", model.AxiallyRigid ? true : null);
        Optional("symbols", Write(model.Symbols));
        Optional("materials", Map(model.Materials.Items, material => material.Name, Write));
        Optional("sections", Map(model.Sections.Items, section => section.Name, section => Write(section, model)));
        file["nodes"] = Map(model.Nodes.Items, node => node.Name, node => Coordinates(node.At, model.Kind));
        file["members"] = Map(model.JointedMembers, member => member.Name, member => MemberJson.Write(member, model));
        Optional("joints", List(model.Pivots.Items, Write));
        Optional("supports", Map(model.Supports.Items, support => support.Node, SupportJson.Write));
        Optional("loads", List(model.Loads.Items, LoadWriter.Write));
        Optional("combinations", Map(model.Combinations.Items, combination => combination.Name, DesignJson.Write));
        Optional("groups", Map(model.Groups.Items, group => group.Name, DesignJson.Write));
        Optional("notes", List(model.Notes.Select(note => note.ToString())));
        return JsonText.Write(file);
    }

    private static JsonObject Write(Symbols symbols) =>
        Object(("force", symbols.Force), ("lineLoad", symbols.LineLoad), ("length", symbols.Length));

    private static JsonObject Write(Material material) =>
        Object(
            ("E", material.E),
            ("nu", material.Nu),
            ("G", material.G),
            ("alpha", material.Alpha),
            ("weight", material.Weight),
            ("fy", material.Yield)
        );

    private static JsonObject Write(Section section, Model model)
    {
        if (section.Shape is { } shape)
            return shape.Write(model.Units, section.As);
        var inSpace = model.Kind == Kind.Space;
        return Object(
            ("A", section.A),
            (inSpace ? "Iz" : "I", section.Iz),
            ("Iy", model.Kind == Kind.Grillage ? null : section.Iy),
            ("J", section.J),
            ("As", section.As),
            ("points", DesignJson.Write(section.Points))
        );
    }

    private static JsonObject Write(Pivot pivot) =>
        Object(("node", pivot.First), ("to", pivot.Second), ("k", UnlessZero(pivot.K)));

    private static JsonArray Coordinates(Vec at, Kind kind)
    {
        if (kind == Kind.Space)
            return List(at.X, at.Y, at.Z);
        return kind == Kind.Grillage ? List(at.X, at.Z) : List(at.X, at.Y);
    }
}
