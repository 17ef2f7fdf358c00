using System.Text.Json.Nodes;
using static Lintel.Files.JsonValues;
using static Lintel.Formats.JsonText;

namespace Lintel.Files;

/// <summary>Reads and writes one member of a model file.</summary>
internal static class MemberJson
{
    public static string[] Keys { get; } =
        "from to type material section k hinges endSprings rigid shear roll arc segments foundation buckling".Split();

    public static Member Read(JsonItem item, Model model)
    {
        item.Only(Keys);
        var hinges = ReadWords(item["hinges"], "start", "end");
        var rigid = ReadWords(item["rigid"], "axial", "bending");
        var springs = item["endSprings"]?.Only("start", "end");
        var member = new Member(item.Key, item.Required("from").Text, item.Required("to").Text)
        {
            Type = item["type"] is { } type ? (MemberType)type.Choice(MemberTypes) : MemberType.Beam,
            Material = item["material"]?.Text,
            Section = item["section"]?.Text,
            K = item["k"]?.Number,
            StartSpring = ReadEndSpring(springs?["start"], hinges.Contains("start")),
            EndSpring = ReadEndSpring(springs?["end"], hinges.Contains("end")),
            RigidAxial = rigid.Contains("axial"),
            RigidBending = rigid.Contains("bending"),
            Shear = item["shear"]?.Flag ?? false,
            Foundation = ReadFoundation(item["foundation"]),
            Bracing = DesignJson.ReadBracing(item["buckling"]),
            Roll = item["roll"]?.Number ?? 0,
            Segments = [.. item["segments"]?.Items.Select(ReadSegment) ?? []],
        };
        return item["arc"] is { } arc ? member with { Arc = ReadArc(arc, member, model) } : member;
    }

    /// <summary>A member's entry. Its material and section are named only where the model has more than one.</summary>
    public static JsonObject Write(Member member, Model model)
    {
        var hinges = List(member.StartSpring == 0 ? "start" : null, member.EndSpring == 0 ? "end" : null);
        var springs = Object(("start", UnlessZero(member.StartSpring)), ("end", UnlessZero(member.EndSpring)));
        var rigid = List(member.RigidAxial ? "axial" : null, member.RigidBending ? "bending" : null);
        return Object(
            ("from", member.From),
            ("to", member.To),
            ("type", member.Type == MemberType.Beam ? null : MemberTypes[(int)member.Type]),
            ("material", model.Materials.Items.Count > 1 ? model.MaterialOf(member)?.Name : null),
            ("section", model.Sections.Items.Count > 1 ? model.SectionOf(member)?.Name : null),
            ("k", member.K),
            ("hinges", hinges),
            ("endSprings", springs),
            ("rigid", rigid),
            ("shear", member.Shear ? true : null),
            ("foundation", member.Foundation),
            ("buckling", DesignJson.Write(member.Bracing)),
            ("roll", UnlessZero(member.Roll)),
            ("arc", Object(("angle", UnlessZero(member.Arc)))),
            ("segments", List(member.Segments, WriteSegment))
        );
    }

    /// <summary>The words of a list, each of which must be one of the choices. An absent list has none.</summary>
    private static List<string> ReadWords(JsonItem? list, params string[] choices) =>
        list is null ? [] : [.. list.Items.Select(item => item.OneOf(choices))];

    /// <summary>The stiffness between an end and its node: null for a rigid joint and 0 for a hinge.</summary>
    private static double? ReadEndSpring(JsonItem? spring, bool isHinged)
    {
        if (isHinged && spring is not null)
            throw spring.Refusal(new Message("file.hingedSpring"));
        return isHinged ? 0 : spring?.Number;
    }

    /// <summary>The modulus of the elastic foundation under a member, or null where it is absent or 0.</summary>
    private static double? ReadFoundation(JsonItem? modulus) => modulus?.Number is 0 ? null : modulus?.Number;

    /// <summary>The degrees that an arc subtends. It is given by that angle or by its rise, and not by both.</summary>
    private static double ReadArc(JsonItem arc, Member member, Model model)
    {
        arc.Only("angle", "rise");
        return (arc["angle"], arc["rise"]) switch
        {
            ({ } angle, null) => angle.Number,
            (null, { } rise) => Centreline.Degrees(model.Chord(member).Length, rise.Number),
            _ => throw new LintelException("model.arcData", member.Name),
        };
    }

    /// <summary>A stretch of a member that has another section or depth, as a haunch does.</summary>
    private static Segment ReadSegment(JsonItem item)
    {
        item.Only("over", "section", "depth", "shape");
        var over = item.Required("over").Numbers(2);
        var (startDepth, endDepth) = item["depth"] is { } depth ? ReadEndValues(depth) : (1, 1);
        var section = item["section"]?.Text;
        var isParabolic = item["shape"]?.OneOf("straight", "parabolic") == "parabolic";
        return new Segment(over[0], over[1], section, startDepth, endDepth, isParabolic);
    }

    private static JsonObject WriteSegment(Segment segment)
    {
        var hasOwnDepth = segment is not { StartDepth: 1, EndDepth: 1 };
        return Object(
            ("over", List(segment.From, segment.To)),
            ("section", segment.Section),
            ("depth", hasOwnDepth ? WriteEndValues(segment.StartDepth, segment.EndDepth) : null),
            ("shape", segment.Parabolic ? "parabolic" : null)
        );
    }
}
