namespace Lintel.Files;

/// <summary>Puts tables into the shape of a model file, so that one reader checks both. Each value remembers its sheet and row.</summary>
internal sealed class TableModel
{
    private static readonly Dictionary<string, string[]> Allowed = new()
    {
        ["settings"] = ["setting", "value"],
        ["nodes"] = ["name", "node", "x", "y", "z"],
        ["materials"] = ["name", "material", "E", "G", "nu", "alpha", "weight", "fy"],
        ["sections"] = ["name", "section", "A", "I", "Iy", "Iz", "J", "As", "profile"],
        ["members"] =
        [
            "name",
            "member",
            "from",
            "to",
            "type",
            "material",
            "section",
            "E",
            "G",
            "nu",
            "alpha",
            "A",
            "I",
            "Iy",
            "Iz",
            "J",
            "As",
            "k",
            "hinges",
            "kstart",
            "kend",
            "rigid",
            "shear",
            "roll",
            "foundation",
        ],
        ["supports"] = ["name", "node", "fixed", "angle", "kx", "ky", "kz", "krx", "kry", "krz"],
        ["loads"] =
        [
            "type",
            "case",
            "node",
            "member",
            "at",
            "axes",
            "w",
            "w2",
            "direction",
            "from",
            "to",
            "uniform",
            "gradient",
            "length",
            "N",
            .. Component.Forces,
            .. Component.Movements,
        ],
    };

    private readonly JsonItem file = JsonItem.Root();
    private readonly Kind kind;
    private SheetTable table = null!;
    private Row row = null!;

    private TableModel(List<SheetTable> tables)
    {
        foreach (var own in tables)
            if (own.Names.FirstOrDefault(name => !Allowed[own.Subject].Contains(name)) is { } stray)
                throw own.Refusal(
                    own.Header,
                    new Message("table.column", stray, Spelling.Suggest(stray, Allowed[own.Subject]))
                );
        var nodes = tables.Find(own => own.Subject == "nodes")
            ?? throw new LintelException("table.missing", "nodes", "node, x, y");
        if (!tables.Exists(own => own.Subject == "members"))
            throw new LintelException("table.missing", "members", "member, from, to");

        Each(tables, "settings", Setting);
        kind =
            file["kind"] is { } given ? Kind.All[given.Choice([.. Kind.All.Select(known => known.Name)])]
            : !nodes.Has("z") ? Kind.Plane
            : nodes.Has("y") ? Kind.Space
            : Kind.Grillage;
        (table, row) = (nodes, nodes.Header);
        if (file["kind"] is null)
            Put(file, "kind", kind.Name);
        if (file["units"] is null)
            Put(file, "units", Map(("force", Units.Default.Force), ("length", Units.Default.Length)));

        Each(tables, "materials", () =>
            Put(Group("materials"), Name("material"), Numbers("E", "G", "nu", "alpha", "weight", "fy"))
        );
        Each(tables, "sections", () =>
            Put(
                Group("sections"),
                Name("section"),
                Map([.. Numbers("A", "I", "Iy", "Iz", "J", "As"), ("profile", table.Text(row, "profile"))])
            )
        );
        Each(tables, "nodes", Node);
        Each(tables, "members", Member);
        Each(tables, "supports", Support);
        Each(tables, "loads", Load);
    }

    public static Model Read(IEnumerable<Sheet> sheets) =>
        ModelReader.Read(new TableModel([.. sheets.SelectMany(SheetTable.In)]).file);

    private static List<(string, object?)> Map(params IEnumerable<(string, object?)> entries) =>
        [.. entries.Where(entry => entry.Item2 is not (null or List<(string, object?)> { Count: 0 }))];

    private void Each(List<SheetTable> tables, string subject, Action read)
    {
        foreach (var own in tables.Where(own => own.Subject == subject))
        foreach (var next in own.Rows)
        {
            (table, row) = (own, next);
            read();
        }
    }

    private JsonItem Put(JsonItem parent, string key, object value) =>
        parent.Put(key, value, table.SheetName, row.Line);

    private JsonItem Group(string key) => file[key] ?? Put(file, key, Map());

    private string Required(string column) =>
        table.Text(row, column) ?? throw table.Refusal(row, new Message("table.empty", column));

    private string Name(string column) => table.Text(row, "name") ?? Required(column);

    private string? Word(string column) => table.Text(row, column) is { } text ? Columns.Word(text) : null;

    private object[]? Words(string column) =>
        table
            .Text(row, column)
            ?.Split([' ', ',', ';', '+', '/'], StringSplitOptions.RemoveEmptyEntries)
            .Select(word => (object)Columns.Word(word))
            .ToArray();

    private object? Flag(string column) =>
        Word(column) switch
        {
            "true" => true,
            "false" => false,
            var other => other,
        };

    private List<(string, object?)> Numbers(params string[] columns) =>
        Map(columns.Select(column => (column, table.Number(row, column))));

    private object Needed(string column) => table.Number(row, column) ?? Required(column);

    private void Setting()
    {
        var key = Columns.Word(Required("setting"));
        Put(
            key is "force" or "length" ? Group("units") : file,
            key,
            key switch
            {
                "kind" => Columns.Word(Required("value")),
                "axiallyRigid" => Flag("value") ?? Required("value"),
                _ => Required("value"),
            }
        );
    }

    private void Node()
    {
        string[] axes =
            kind == Kind.Space ? ["x", "y", "z"]
            : kind == Kind.Grillage && table.Has("z") ? ["x", "z"]
            : ["x", "y"];
        if (
            ((string[])["y", "z"]).Except(axes).FirstOrDefault(axis => table.Number(row, axis) is not (null or 0.0)) is
            { } stray
        )
            throw table.Refusal(row, new Message("check.kind", stray, kind.Name));
        Put(Group("nodes"), Name("node"), axes.Select(Needed).ToArray());
    }

    /// <summary>A member may give its own properties in place of naming a material and a section.</summary>
    private void Member()
    {
        var name = Name("member");
        string? Own(string column, string group, List<(string, object?)> properties) =>
            properties.Count == 0 ? table.Text(row, column)
            : table.Text(row, column) is null ? Put(Group(group), name, properties).Key
            : throw table.Refusal(row, new Message("table.both", column));
        object[]? Both(string column, params object[] both) =>
            Words(column) is ["both" or "true"] ? both
            : Words(column) is ["false"] ? null
            : Words(column);
        Put(
            Group("members"),
            name,
            Map([
                ("from", Required("from")),
                ("to", Required("to")),
                ("type", Word("type")),
                ("hinges", Both("hinges", "start", "end")),
                ("rigid", Both("rigid", "axial", "bending")),
                ("shear", Flag("shear")),
                ("material", Own("material", "materials", Numbers("E", "G", "nu", "alpha"))),
                ("section", Own("section", "sections", Numbers("A", "I", "Iy", "Iz", "J", "As"))),
                ("endSprings", Map(("start", table.Number(row, "kstart")), ("end", table.Number(row, "kend")))),
                .. Numbers("k", "roll", "foundation"),
            ])
        );
    }

    private void Support()
    {
        IEnumerable<object> Held(object word) =>
            word switch
            {
                "fixed" => kind.Components.Select(component => Component.Movements[component]),
                "pinned" => kind
                    .Components.Where(component => !Component.IsRotation(component))
                    .Select(component => Component.Movements[component]),
                "roller" or "y" => ["uy"],
                "x" or "z" => [$"u{word}"],
                _ => [word],
            };
        var springs = Map(
            Component.Movements.Select(freedom =>
                (freedom, table.Number(row, freedom[0] == 'u' ? $"k{freedom[1]}" : $"k{freedom}"))
            )
        );
        Put(
            Group("supports"),
            Name("node"),
            Map([("fixed", Words("fixed")?.SelectMany(Held).ToArray()), ("springs", springs), .. Numbers("angle")])
        );
    }

    /// <summary>A load's type may be left out, since the columns that it fills say what it is.</summary>
    private void Load()
    {
        bool Gives(params string[] columns) => columns.Any(column => table.Text(row, column) is not null);
        var type = Word("type")
            ?? (
                Gives("node")
                    ? Gives(Component.Movements)
                        ? "settlement"
                        : "node"
                    : Gives("w")
                        ? "distributed"
                        : Gives("uniform", "gradient")
                            ? "temperature"
                            : Gives("length")
                                ? "misfit"
                                : Gives("N")
                                    ? "prestress"
                                    : "point"
            );
        Put(
            file["loads"] ?? Put(file, "loads", Array.Empty<object>()),
            "",
            Map([
                ("type", type == "node" ? null : type),
                ("case", table.Text(row, "case")),
                ("node", table.Text(row, "node")),
                ("member", table.Text(row, "member")),
                ("axes", Word("axes")),
                ("direction", Word("direction")),
                ("w", Gives("w2") ? new[] { Needed("w"), Needed("w2") } : table.Number(row, "w")),
                ("over", Gives("from", "to") ? new[] { Needed("from"), Needed("to") } : null),
                .. Numbers(["at", "uniform", "gradient", "length", "N", .. Component.Forces, .. Component.Movements]),
            ])
        );
    }
}
