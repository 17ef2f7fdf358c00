namespace Lintel.Display.Stability;

/// <summary>Writes the matrices of buckling and vibration.</summary>
internal static class MeshMatrixWriting
{
    /// <summary>An element's matrix as a textbook prints it. Every argument is TeX.</summary>
    /// <param name="freedoms">The names of its end movements, with spaces between them.</param>
    /// <param name="rows">Each row's entries, with spaces between them.</param>
    public static MatrixEquation Textbook(string name, string scale, string freedoms, params string[] rows)
    {
        List<Tex> labels = [.. freedoms.Split(' ').Select(Tex.Raw)];
        var grid = Grid.Of(rows.Length, rows.Length, (row, column) => Tex.Raw(rows[row].Split(' ')[column]));
        return Labelled(name, grid with { Scale = Tex.Raw(scale) }, labels);
    }

    /// <summary>An assembled matrix, under a name in TeX.</summary>
    public static MatrixEquation Assembled(string name, AssembledMeshMatrix matrix, Writer writer)
    {
        List<Tex> labels = [.. matrix.Unknowns.Select(writer.Symbol)];
        return Labelled(name, Grid.Of(writer, labels.Count, labels.Count, matrix.Entry), labels);
    }

    private static MatrixEquation Labelled(string name, Grid grid, List<Tex> labels) =>
        new(Tex.Raw($"{name} ="), grid with { RowLabels = labels, ColumnLabels = labels });
}
