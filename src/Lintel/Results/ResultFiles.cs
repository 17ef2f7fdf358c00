using Microsoft.Data.Analysis;

namespace Lintel.Results;

/// <summary>A solution as tables, saved to a workbook or to CSV files.</summary>
internal static class ResultFiles
{
    /// <summary>Each member's internal forces just inside its ends, and their extremes.</summary>
    public static DataFrame Members(Solution solution)
    {
        var elements = solution.Skeleton.Elements;
        List<DataFrameColumn> columns = [new StringDataFrameColumn("member", elements.Select(element => element.Name))];
        foreach (var diagram in solution.State.Diagrams())
        {
            var key = diagram.Effect.Key(solution.Skeleton.Kind);
            var members = diagram.Members.Select(diagram.Of).ToList();
            columns.Add(new DoubleDataFrameColumn($"{key} start", members.Select(member => member.Start)));
            columns.Add(new DoubleDataFrameColumn($"{key} end", members.Select(member => member.End)));
            columns.Add(new DoubleDataFrameColumn($"{key} max", members.Select(member => member.Max.Value)));
            columns.Add(new DoubleDataFrameColumn($"{key} min", members.Select(member => member.Min.Value)));
        }
        return new DataFrame(columns);
    }

    /// <summary>Writes one workbook, or a CSV file for each table, and returns the paths written.</summary>
    public static List<string> Save(Solution solution, string path) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => SaveWorkbook(solution, path),
            ".CSV" => SaveCsvFiles(solution, stem: path[..^".csv".Length]),
            _ => throw new LintelException("table.extension", path),
        };

    private static List<string> SaveWorkbook(Solution solution, string path)
    {
        OutputFile.Write(path, Workbook.Write(Tables(solution)));
        return [path];
    }

    /// <summary>Writes results-reactions.csv and so on for the stem "results", and returns their paths.</summary>
    private static List<string> SaveCsvFiles(Solution solution, string stem)
    {
        var tables = Tables(solution);
        var paths = tables.Select(table => $"{stem}-{table.Name}.csv").ToList();

        // All are checked first, so that a refusal leaves no half of a set behind.
        paths.ForEach(OutputFile.RefuseIfModel);
        foreach (var (path, (_, table)) in paths.Zip(tables))
            TextFile.Write(path, CsvSheet.Write(table));
        return paths;
    }

    private static (string Name, DataFrame Table)[] Tables(Solution solution) =>
        [
            (SavedResults.Displacements, solution.Displacements.Table),
            (SavedResults.Reactions, solution.Reactions.Table),
            (SavedResults.Members, Members(solution)),
            (SavedResults.Units, UnitsTable(solution.Skeleton.Model.Units)),
        ];

    private static DataFrame UnitsTable(Units units) =>
        new(
            new StringDataFrameColumn("setting", ["force", "length"]),
            new StringDataFrameColumn("value", [units.Force, units.Length])
        );
}
