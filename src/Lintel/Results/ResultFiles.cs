using Microsoft.Data.Analysis;

namespace Lintel.Results;

/// <summary>A solution as tables, saved to a workbook or to CSV files.</summary>
internal static class ResultFiles
{
    /// <summary>Each member's internal forces just inside its ends, and their extremes.</summary>
    public static DataFrame Members(Solution solution)
    {
        var (skeleton, members) = (solution.Skeleton, solution.Skeleton.Elements.Select((_, index) => index).ToList());
        (string Name, Func<Diagram, double> Read)[] readings =
        [
            ("start", own => own.Start),
            ("end", own => own.End),
            ("max", own => own.Max.Value),
            ("min", own => own.Min.Value),
        ];
        return new DataFrame([
            new StringDataFrameColumn("member", skeleton.Elements.Select(element => element.Name)),
            .. from effect in Effect.ForcesOf(skeleton.Kind)
            from reading in readings
            select new DoubleDataFrameColumn(
                $"{effect.Key(skeleton.Kind)} {reading.Name}",
                members.Select(member => reading.Read(solution.State.Diagram(effect.Component).Of(member)))
            ),
        ]);
    }

    public static List<string> Save(Solution solution, string path)
    {
        var units = solution.Skeleton.Model.Units;
        (string Name, DataFrame Table)[] tables =
        [
            ("displacements", solution.Displacements.Table),
            ("reactions", solution.Reactions.Table),
            ("members", Members(solution)),
            (
                "units",
                new DataFrame(
                    new StringDataFrameColumn("setting", ["force", "length"]),
                    new StringDataFrameColumn("value", [units.Force, units.Length])
                )
            ),
        ];
        List<(string Path, byte[] Bytes)> files = Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".XLSX" => [(path, Workbook.Write(tables))],
            ".CSV" =>
            [
                .. tables.Select(table =>
                    ($"{path[..^4]}-{table.Name}.csv", System.Text.Encoding.UTF8.GetBytes(CsvSheet.Write(table.Table)))
                ),
            ],
            _ => throw new LintelException("table.extension", path),
        };
        files.ForEach(file => TextFile.Write(file.Path, file.Bytes));
        return files.ConvertAll(file => file.Path);
    }
}
