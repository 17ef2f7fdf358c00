namespace Lintel.Files;

/// <summary>Reads a structure's JSON file, or hands on a Cespla document. An unknown key is refused.</summary>
internal static class ModelReader
{
    public static string[] Keys { get; } =
    [
        .. FileHeader.Keys,
        .. "axiallyRigid symbols materials sections nodes members joints supports".Split(),
        .. "loads combinations groups notes".Split(),
    ];

    public static Model Read(string text) =>
        CesplaReader.Recognises(text) ? CesplaReader.Read(text) : Read(JsonItem.Parse(text));

    public static Model Read(JsonItem file)
    {
        var model = ReadEmptyModel(file);
        void AddEach(IEnumerable<JsonItem>? items, Func<JsonItem, Model> add)
        {
            foreach (var item in items ?? [])
                model = item.Locate(() => add(item));
        }

        // In this order, each part names only those that come before it.
        AddEach(file["materials"]?.Entries, item => model.With(ReadMaterial(item)));
        AddEach(file["sections"]?.Entries, item => model.With(ReadSection(item, model)));
        AddEach(file.Required("nodes").Entries, item => model.With(ReadNode(item, model.Kind)));
        AddEach(file.Required("members").Entries, item => model.With(MemberJson.Read(item, model)));
        AddEach(file["joints"]?.Items, item => model.With(ReadPivot(item)));
        AddEach(file["supports"]?.Entries, item => model.With(SupportJson.Read(item)));
        AddEach(file["loads"]?.Items, item => model.With(LoadReader.Read(item)));
        AddEach(file["combinations"]?.Entries, item => model.With(DesignJson.ReadCombination(item)));
        AddEach(file["groups"]?.Entries, item => model.With(DesignJson.ReadGroup(item)));

        var notes = file["notes"]?.Items ?? [];
        return model with { Notes = [.. notes.Select(note => new Message("cespla.note", note.Text))] };
    }

    /// <summary>A model that has the file's settings and no parts yet.</summary>
    private static Model ReadEmptyModel(JsonItem file)
    {
        var kind = JsonValues.ReadKind(file.Required("kind"));
        var (title, units) = FileHeader.Read(file);
        file.Only(Keys);
        return new Model(kind)
        {
            Title = title,
            Units = units,
            AxiallyRigid = file["axiallyRigid"]?.Flag ?? false,
            Symbols = ReadSymbols(file["symbols"]),
        };
    }

    private static Symbols ReadSymbols(JsonItem? item)
    {
        if (item is null)
            return Symbols.None;
        item.Only("force", "lineLoad", "length");
        if (item["force"] is not null && item["lineLoad"] is not null)
            throw item.Refusal(new Message("model.twoSymbols"));
        return new Symbols(item["force"]?.Text, item["lineLoad"]?.Text, item["length"]?.Text);
    }

    private static Material ReadMaterial(JsonItem item)
    {
        item.Only("E", "nu", "G", "alpha", "weight", "fy");
        return new Material(item.Key)
        {
            E = item["E"]?.Number,
            Nu = item["nu"]?.Number,
            G = item["G"]?.Number,
            Alpha = item["alpha"]?.Number,
            Weight = item["weight"]?.Number,
            Yield = item["fy"]?.Number,
        };
    }

    /// <summary>A section is given by its shape, or else by its numbers.</summary>
    private static Section ReadSection(JsonItem item, Model model)
    {
        if (MemberShape.Read(item, model) is { } shaped)
            return shaped;
        if (model.Kind == Kind.Space)
            item.Only("A", "Iz", "Iy", "J", "As", "profile", "parts");
        else
            item.Only("A", "I", "Iy", "J", "As", "points", "profile", "parts");
        return new Section(item.Key)
        {
            A = item["A"]?.Number,
            Iz = (item["I"] ?? item["Iz"])?.Number,
            Iy = item["Iy"]?.Number,
            J = item["J"]?.Number,
            As = item["As"]?.Number,
            Points = DesignJson.ReadPoints(item["points"]),
        };
    }

    private static Node ReadNode(JsonItem item, Kind kind)
    {
        var at = item.Numbers(kind == Kind.Space ? 3 : 2);
        if (kind == Kind.Space)
            return new Node(item.Key, new Vec(at[0], at[1], at[2]));
        if (kind == Kind.Grillage)
            return new Node(item.Key, new Vec(at[0], 0, at[1]));
        return new Node(item.Key, new Vec(at[0], at[1]));
    }

    /// <summary>
    /// An entry of "joints": two nodes at one place that move together, with a spring k between their rotations.
    /// </summary>
    private static Pivot ReadPivot(JsonItem item)
    {
        item.Only("node", "to", "k");
        return new Pivot(item.Required("node").Text, item.Required("to").Text, item["k"]?.Number ?? 0);
    }
}
