namespace Lintel.Files;

/// <summary>One row of a table, read by the names of its columns. An empty cell gives null.</summary>
internal sealed class TableEntry(SheetTable table, Row row)
{
    private static readonly char[] WordSeparators = [' ', ',', ';', '+', '/'];

    public bool HasColumn(string column) => table.Has(column);

    /// <summary>Whether any of these cells is filled.</summary>
    public bool Gives(params string[] columns) => columns.Any(column => Text(column) is not null);

    public string? Text(string column) => table.Text(row, column);

    public string RequiredText(string column) => Text(column) ?? throw EmptyCellRefusal(column);

    /// <summary>
    /// The name of what the row describes, from the column "name" or else from <paramref name="itemColumn"/>.
    /// </summary>
    /// <param name="itemColumn">Such as "node" in a table of nodes.</param>
    public string Name(string itemColumn) => Text("name") ?? RequiredText(itemColumn);

    /// <summary>A cell's keyword as a JSON model spells it: "pinned" for "Articulado".</summary>
    public string? Word(string column) => Text(column) is { } text ? Columns.Word(text) : null;

    /// <summary>The keywords of a cell that lists several, such as "ux, uy", as a JSON model spells them.</summary>
    public string[]? Words(string column)
    {
        var words = Text(column)?.Split(WordSeparators, StringSplitOptions.RemoveEmptyEntries);
        return words is null ? null : Array.ConvertAll(words, Columns.Word);
    }

    /// <summary>True or false. Any other word is left for the model's reader to refuse.</summary>
    public object? Flag(string column) =>
        Word(column) switch
        {
            "true" => true,
            "false" => false,
            var other => other,
        };

    /// <inheritdoc cref="SheetTable.Number"/>
    public object? Number(string column) => table.Number(row, column);

    public object RequiredNumber(string column) => Number(column) ?? throw EmptyCellRefusal(column);

    /// <summary>The numbers in these columns, each under its column's name.</summary>
    public JsonFields Numbers(params string[] columns) => AddNumbers(new JsonFields(), columns);

    /// <summary>Adds the numbers in these columns to <paramref name="fields"/>, and returns it.</summary>
    public JsonFields AddNumbers(JsonFields fields, params string[] columns)
    {
        foreach (var column in columns)
            fields[column] = Number(column);
        return fields;
    }

    /// <summary>Adds a value to a model file, marked as coming from this row.</summary>
    public JsonItem Put(JsonItem parent, string key, object value) =>
        parent.Put(key, value, table.Sheet.Name, row.Line);

    public LintelException Refusal(Message cause) => table.Refusal(row, cause);

    private LintelException EmptyCellRefusal(string column) => Refusal(new Message("table.empty", column));
}
