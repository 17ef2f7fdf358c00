namespace Lintel.Files;

/// <summary>
/// Puts tables into the shape of a model file, so that one reader checks both. Each value remembers its sheet and row.
/// </summary>
internal sealed class TableModel
{
    private const int MostDoubtsInRefusal = 3;

    private readonly JsonItem file = JsonItem.Root();
    private readonly List<SheetTable> tables;

    private TableModel(List<SheetTable> tables) => this.tables = tables;

    /// <summary>The model in some sheets. Doubts about what was read go with the model, or with its refusal.</summary>
    /// <param name="listSheets">Whether the model's displays are to say which sheets were read.</param>
    public static Model Read(IEnumerable<Sheet> sheets, bool listSheets = false)
    {
        var choice = new TableChoice([.. sheets]);
        List<Message> warnings = [.. choice.Warnings, .. choice.Tables.SelectMany(UnreadColumns.Check)];
        try
        {
            var model = ModelReader.Read(new TableModel(choice.Tables).ToJson());
            var remarks = warnings.DistinctBy(warning => warning.ToString()).Select(warning => new Remark(warning));
            return model with { Remarks = [.. model.Remarks, .. remarks], Source = listSheets ? choice.Summary : null };
        }
        catch (LintelException refusal) when (warnings.Count > 0)
        {
            throw WithDoubts(refusal, warnings);
        }
    }

    /// <summary>
    /// A refusal followed by the first few warnings about what was read, one of which may be its cause.
    /// </summary>
    public static LintelException WithDoubts(LintelException refusal, IEnumerable<Message> warnings)
    {
        var reason = refusal.Reason;
        foreach (var warning in warnings.Take(MostDoubtsInRefusal))
            reason = new Message("table.also", reason, warning);
        return new LintelException(reason);
    }

    /// <summary>All the rows as the tree of values that a JSON file of the same model would give.</summary>
    private JsonItem ToJson()
    {
        if (FirstWithRows(TableSubject.Nodes) is not { } nodes)
            throw new LintelException("table.missing", "nodes", "node, x, y");
        if (FirstWithRows(TableSubject.Members) is null)
            throw new LintelException("table.missing", "members", "member, from, to");

        ForEachRow(TableSubject.Settings, AddSetting);
        AddMissingSettings(nodes);
        var kind = JsonValues.ReadKind(file.Required("kind"));
        ForEachRow(TableSubject.Materials, AddMaterial);
        ForEachRow(TableSubject.Sections, AddSection);
        ForEachRow(TableSubject.Nodes, row => AddNode(row, kind));
        ForEachRow(TableSubject.Members, AddMember);
        ForEachRow(TableSubject.Supports, row => AddSupport(row, kind));
        ForEachRow(TableSubject.Loads, AddLoad);
        return file;
    }

    private SheetTable? FirstWithRows(TableSubject subject) =>
        tables.Find(table => table.Subject == subject && table.Rows.Count > 0);

    private void ForEachRow(TableSubject subject, Action<TableEntry> add)
    {
        foreach (var table in tables.Where(table => table.Subject == subject))
        {
            foreach (var row in table.Rows)
                add(new TableEntry(table, row));
        }
    }

    /// <summary>Adds a value to one of the file's objects, such as "nodes", which is made when first needed.</summary>
    private void Put(TableEntry row, string group, string name, object value)
    {
        var parent = file[group] ?? row.Put(file, group, new JsonFields());
        row.Put(parent, name, value);
    }

    /// <summary>
    /// Puts one row of the table of settings where a JSON model has it: force and length under "units", and the rest at
    /// the top.
    /// </summary>
    private void AddSetting(TableEntry row)
    {
        var key = Columns.Word(row.RequiredText("setting"));
        var value = row.RequiredText("value");
        if (key is "force" or "length")
        {
            // Two tables may both name a unit, as long as they agree.
            if (file["units"]?[key]?.Text != value)
                Put(row, "units", key, value);
        }
        else if (key == "kind")
            row.Put(file, key, Columns.Word(value));
        else if (key == "axiallyRigid")
            row.Put(file, key, row.Flag("value")!);
        else
            row.Put(file, key, value);
    }

    /// <summary>
    /// Where no table of settings says otherwise, the coordinates give the kind, and the units are kN and m.
    /// </summary>
    private void AddMissingSettings(SheetTable nodes)
    {
        var header = new TableEntry(nodes, nodes.Header);
        if (file["kind"] is null)
            header.Put(file, "kind", KindByCoordinates(nodes).Name);
        if (file["units"] is null)
        {
            Put(header, "units", "force", Units.Default.Force);
            Put(header, "units", "length", Units.Default.Length);
        }
    }

    /// <summary>Plane for columns x and y, a grillage for x and z, and space for all three.</summary>
    private static Kind KindByCoordinates(SheetTable nodes)
    {
        if (!nodes.Has("z"))
            return Kind.Plane;
        return nodes.Has("y") ? Kind.Space : Kind.Grillage;
    }

    private void AddMaterial(TableEntry row) =>
        Put(row, "materials", row.Name("material"), row.Numbers([.. TableColumns.OfMaterial, "weight", "fy"]));

    private void AddSection(TableEntry row)
    {
        var name = row.Name("section");
        var section = row.Numbers(TableColumns.OfSection);
        section["profile"] = row.Text("profile");
        Put(row, "sections", name, section);
    }

    private void AddNode(TableEntry row, Kind kind)
    {
        var axes = AxesOf(row, kind);
        string[] allAxes = ["x", "y", "z"];
        foreach (var unused in allAxes.Except(axes))
        {
            if (row.Number(unused) is not (null or 0.0))
                throw row.Refusal(new Message("check.kind", unused, kind.Name));
        }
        Put(row, "nodes", row.Name("node"), Array.ConvertAll(axes, row.RequiredNumber));
    }

    /// <summary>The columns of a node's coordinates. A grillage lies in x and z, but may be drawn in x and y.</summary>
    private static string[] AxesOf(TableEntry row, Kind kind)
    {
        if (kind == Kind.Space)
            return ["x", "y", "z"];
        return kind == Kind.Grillage && row.HasColumn("z") ? ["x", "z"] : ["x", "y"];
    }

    private void AddMember(TableEntry row)
    {
        var name = row.Name("member");
        var member = new JsonFields
        {
            ["from"] = row.RequiredText("from"),
            ["to"] = row.RequiredText("to"),
            ["type"] = row.Word("type"),
            ["hinges"] = EitherOrBoth(row.Words("hinges"), "start", "end"),
            ["rigid"] = EitherOrBoth(row.Words("rigid"), "axial", "bending"),
            ["shear"] = row.Flag("shear"),
            ["material"] = MaterialOrSectionName(row, "material", "materials", TableColumns.OfMaterial),
            ["section"] = MaterialOrSectionName(row, "section", "sections", TableColumns.OfSection),
            ["endSprings"] = new JsonFields { ["start"] = row.Number("kstart"), ["end"] = row.Number("kend") },
        };
        Put(row, "members", name, row.AddNumbers(member, "k", "roll", "foundation"));
    }

    /// <summary>The words of a cell that chooses between two things, where "both" or "yes" takes the two.</summary>
    private static string[]? EitherOrBoth(string[]? words, string first, string second) =>
        words switch
        {
            ["both" or "true"] => [first, second],
            ["false"] => null,
            _ => words,
        };

    /// <summary>
    /// The name of a member's material or section. A row may give the properties instead, and they then become a
    /// material or section that has the member's name.
    /// </summary>
    private string? MaterialOrSectionName(TableEntry row, string column, string group, string[] propertyColumns)
    {
        var properties = row.Numbers(propertyColumns);
        if (properties.IsEmpty)
            return row.Text(column);
        if (row.Gives(column))
            throw row.Refusal(new Message("table.both", column));
        var name = row.Name("member");
        Put(row, group, name, properties);
        return name;
    }

    private void AddSupport(TableEntry row, Kind kind)
    {
        var springs = new JsonFields();
        foreach (var (movement, column) in Component.Movements.Zip(TableColumns.OfSprings))
            springs[movement] = row.Number(column);
        var name = row.Name("node");
        var support = new JsonFields
        {
            ["fixed"] = row.Words("fixed")?.SelectMany(word => MovementsHeldBy(word, kind)).ToArray(),
            ["springs"] = springs,
            ["angle"] = row.Number("angle"),
        };
        Put(row, "supports", name, support);
    }

    /// <summary>
    /// The freedoms that a word in the column "fixed" stands for: ux and uy for "pinned" in a plane model.
    /// </summary>
    private static IEnumerable<string> MovementsHeldBy(string word, Kind kind)
    {
        static string NameOf(int component) => Component.Movements[component];

        return word switch
        {
            "fixed" => kind.Components.Select(NameOf),
            "pinned" => kind.Components.Where(component => !Component.IsRotation(component)).Select(NameOf),
            "roller" => ["uy"],
            "x" or "y" or "z" => [$"u{word}"],
            _ => [word],
        };
    }

    /// <summary>Adds one row of a table of loads to the "loads" list of the equivalent JSON model.</summary>
    private void AddLoad(TableEntry row)
    {
        object[] Pair(string first, string second) => [row.RequiredNumber(first), row.RequiredNumber(second)];

        var type = row.Word("type") ?? LoadTypeByColumns(row);
        var load = new JsonFields
        {
            ["type"] = type == "node" ? null : type, // JSON gives a node load no type.
            ["case"] = row.Text("case"),
            ["node"] = row.Text("node"),
            ["member"] = row.Text("member"),
            ["axes"] = row.Word("axes"),
            ["direction"] = row.Word("direction"),
            ["w"] = row.Gives("w2") ? Pair("w", "w2") : row.Number("w"),
            ["over"] = row.Gives("from", "to") ? Pair("from", "to") : null,
        };
        row.AddNumbers(load, "at", "uniform", "gradient", "length", "N");
        row.AddNumbers(load, Component.Forces);
        row.AddNumbers(load, Component.Movements);
        var loads = file["loads"] ?? row.Put(file, "loads", Array.Empty<object>());
        row.Put(loads, key: "", load); // An item of a list has no key.
    }

    /// <summary>A load's type may be left out, since the columns that it fills say what it is.</summary>
    private static string LoadTypeByColumns(TableEntry row)
    {
        if (row.Gives("node"))
            return row.Gives(Component.Movements) ? "settlement" : "node";
        if (row.Gives("w"))
            return "distributed";
        if (row.Gives("uniform", "gradient"))
            return "temperature";
        if (row.Gives("length"))
            return "misfit";
        return row.Gives("N") ? "prestress" : "point";
    }
}
