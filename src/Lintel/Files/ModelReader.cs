namespace Lintel.Files;

/// <summary>Reads a structure's JSON file, or hands on a Cespla document. Any key that it does not know is refused.</summary>
internal static class ModelReader
{
    public static string[] MemberTypes { get; } = ["beam", "bar", "spring"];

    public static Model Read(string text) =>
        CesplaReader.Recognises(text) ? CesplaReader.Read(text) : Read(JsonItem.Parse(text));

    public static Model Read(JsonItem file)
    {
        var kind = Kind.All[file.Required("kind").Choice([.. Kind.All.Select(kind => kind.Name)])];
        var (title, units) = FileHeader.Read(file);
        file.Only([
            .. FileHeader.Keys,
            "axiallyRigid",
            "symbols",
            "materials",
            "sections",
            "nodes",
            "members",
            "joints",
            "supports",
            "loads",
            "combinations",
            "groups",
            "notes",
        ]);
        var model = new Model(kind)
        {
            Title = title,
            Units = units,
            AxiallyRigid = file["axiallyRigid"]?.Flag ?? false,
            Symbols = ReadSymbols(file["symbols"]),
        };

        void Each(IEnumerable<JsonItem>? items, Func<JsonItem, Model> read)
        {
            foreach (var item in items ?? [])
                model = item.Locate(() => read(item));
        }

        Each(file["materials"]?.Entries, item => model.With(ReadMaterial(item)));
        Each(file["sections"]?.Entries, item => model.With(MemberShape.Read(item, model) ?? ReadSection(item, kind)));
        Each(file.Required("nodes").Entries, item => model.With(ReadNode(item, kind)));
        Each(file.Required("members").Entries, item => model.With(ReadMember(item, model)));
        Each(file["joints"]?.Items, item =>
            model.With(
                new Pivot(
                    item.Only("node", "to", "k").Required("node").Text,
                    item.Required("to").Text,
                    item["k"]?.Number ?? 0
                )
            )
        );
        Each(file["supports"]?.Entries, item => model.With(ReadSupport(item)));
        Each(file["loads"]?.Items, item => model.With(LoadReader.Read(item)));
        Each(file["combinations"]?.Entries, item => model.With(DesignJson.ReadCombination(item)));
        Each(file["groups"]?.Entries, item => model.With(DesignJson.ReadGroup(item)));
        return model with
        {
            Notes = [.. file["notes"]?.Items.Select(note => new Message("cespla.note", note.Text)) ?? []],
        };
    }

    /// <summary>One number for both ends, or a list of two.</summary>
    public static (double Start, double End) Pair(JsonItem item) =>
        item.IsList ? (item.Numbers(2)[0], item.Numbers(2)[1]) : (item.Number, item.Number);

    public static SixVector Components(JsonItem item, string[] keys) =>
        SixVector.Of(component => item[keys[component]]?.Number ?? 0);

    private static Symbols ReadSymbols(JsonItem? item) =>
        item?.Only("force", "lineLoad", "length") is null ? Symbols.None
        : item["force"] is null || item["lineLoad"] is null
            ? new Symbols(item["force"]?.Text, item["lineLoad"]?.Text, item["length"]?.Text)
        : throw item.Refusal(new Message("model.twoSymbols"));

    private static Material ReadMaterial(JsonItem item)
    {
        item.Only("E", "nu", "G", "alpha", "weight", "fy");
        return new Material(
            item.Key,
            item["E"]?.Number,
            item["nu"]?.Number,
            item["G"]?.Number,
            item["alpha"]?.Number,
            item["weight"]?.Number
        )
        {
            Yield = item["fy"]?.Number,
        };
    }

    private static Section ReadSection(JsonItem item, Kind kind)
    {
        item.Only(
            kind == Kind.Space
                ? ["A", "Iz", "Iy", "J", "As", "profile", "parts"]
                : ["A", "I", "J", "As", "points", "profile", "parts"]
        );
        return new Section(
            item.Key,
            item["A"]?.Number,
            (item["I"] ?? item["Iz"])?.Number,
            item["Iy"]?.Number,
            item["J"]?.Number,
            item["As"]?.Number
        )
        {
            Points = DesignJson.ReadPoints(item["points"]),
        };
    }

    private static Node ReadNode(JsonItem item, Kind kind)
    {
        var at = item.Numbers(kind == Kind.Space ? 3 : 2);
        return new Node(
            item.Key,
            kind == Kind.Grillage ? new Vec(at[0], 0, at[1]) : new Vec(at[0], at[1], at.ElementAtOrDefault(2))
        );
    }

    private static Member ReadMember(JsonItem item, Model model)
    {
        item.Only(
            "from",
            "to",
            "type",
            "material",
            "section",
            "k",
            "hinges",
            "endSprings",
            "rigid",
            "shear",
            "roll",
            "arc",
            "segments",
            "foundation",
            "buckling"
        );
        var (hinges, rigid, springs) = (
            Chosen(item["hinges"], "start", "end"),
            Chosen(item["rigid"], "axial", "bending"),
            item["endSprings"]?.Only("start", "end")
        );
        double? Joint(string end) =>
            !hinges.Contains(end) ? springs?[end]?.Number
            : springs?[end] is { } both ? throw both.Refusal(new Message("file.hingedSpring"))
            : 0;
        var member = new Member(
            item.Key,
            item.Required("from").Text,
            item.Required("to").Text,
            (MemberType)(item["type"]?.Choice(MemberTypes) ?? 0)
        )
        {
            Material = item["material"]?.Text,
            Section = item["section"]?.Text,
            K = item["k"]?.Number,
            StartSpring = Joint("start"),
            EndSpring = Joint("end"),
            RigidAxial = rigid.Contains("axial"),
            RigidBending = rigid.Contains("bending"),
            Shear = item["shear"]?.Flag ?? false,
            Foundation = item["foundation"]?.Number is not 0 and var modulus ? modulus : null,
            Bracing = DesignJson.ReadBracing(item["buckling"]),
            Roll = item["roll"]?.Number ?? 0,
            Segments = [.. item["segments"]?.Items.Select(ReadSegment) ?? []],
        };
        return item["arc"]?.Only("angle", "rise") is not { } arc ? member
            : arc["angle"] is null == arc["rise"] is null ? throw new LintelException("model.arcData", member.Name)
            : member with
            {
                Arc = arc["angle"]?.Number
                    ?? Centreline.Degrees(model.Chord(member).Length, arc.Required("rise").Number),
            };
    }

    private static Segment ReadSegment(JsonItem item)
    {
        var over = item.Only("over", "section", "depth", "shape").Required("over").Numbers(2);
        var (start, end) = item["depth"] is { } depth ? Pair(depth) : (1, 1);
        return new Segment(
            over[0],
            over[1],
            item["section"]?.Text,
            start,
            end,
            item["shape"]?.Choice("straight", "parabolic") == 1
        );
    }

    private static Support ReadSupport(JsonItem item)
    {
        item.Only("fixed", "springs", "angle", "axes");
        static Vec Unit(JsonItem axis) => axis.Numbers(3) is var v ? new Vec(v[0], v[1], v[2]).Unit : default;
        var (x, y) = item["axes"]?.Only("x", "y") is { } axes
            ? (Unit(axes.Required("x")), Unit(axes.Required("y")))
            : default;
        return new Support(
            item.Key,
            (item["fixed"]?.Items ?? []).Aggregate(Freedom.None, (all, name) =>
                all | Component.Flag(name.Choice(Component.Movements))
            ),
            item["springs"] is { } springs
                ? Components(springs.Only(Component.Movements), Component.Movements)
                : default,
            item["angle"]?.Number ?? 0
        )
        {
            Turned = item["axes"] is null ? null : new Axes(x, y, x.Cross(y)),
        };
    }

    private static List<string> Chosen(JsonItem? list, params string[] choices) =>
        [.. list?.Items.Select(item => choices[item.Choice(choices)]) ?? []];
}
