using System.IO.Compression;
using ClosedXML.Excel;
using Microsoft.Data.Analysis;

namespace Lintel.Formats;

/// <summary>Reads and writes xlsx workbooks.</summary>
internal static class Workbook
{
    private const int Widest = 200;

    /// <summary>The sheets, with each formula's stored value. No formula is worked out.</summary>
    public static List<Sheet> Read(string name, byte[] bytes)
    {
        try
        {
            using (var archive = new ZipArchive(new MemoryStream(bytes)))
                if (archive.Entries.Sum(entry => entry.Length) > TextFile.Largest)
                    throw new LintelException("file.large", name, TextFile.Largest >> 20);
            using var workbook = new XLWorkbook(new MemoryStream(bytes));
            return
            [
                .. workbook.Worksheets.Select(sheet => new Sheet(
                    sheet.Name,
                    [
                        .. sheet
                            .RowsUsed()
                            .Select(row => new Row(
                                row.RowNumber(),
                                [
                                    .. Enumerable
                                        .Range(1, Math.Min(Widest, row.LastCellUsed()?.Address.ColumnNumber ?? 0))
                                        .Select(column => Value(sheet.Name, row.Cell(column))),
                                ]
                            )),
                    ],
                    '?'
                )),
            ];
        }
        catch (Exception failure) when (failure is not (LintelException or OutOfMemoryException))
        {
            // A damaged package fails in the zip, XML or workbook layer, each with exceptions of its own.
            throw new LintelException("table.workbook", name, failure.Message);
        }
    }

    public static byte[] Write(IEnumerable<(string Name, DataFrame Table)> tables)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, table) in tables)
        {
            var sheet = workbook.AddWorksheet(name);
            foreach (var (index, column) in table.Columns.Index())
            {
                sheet.Cell(1, index + 1).Value = column.Name;
                for (var row = 0; row < column.Length; row++)
                    sheet.Cell(row + 2, index + 1).Value = column[row] switch
                    {
                        null => Blank.Value,
                        double number => number,
                        var other => Row.Text(other),
                    };
            }
            sheet.Row(1).Style.Font.Bold = true;
            sheet.ColumnWidth = 15;
            sheet.SheetView.FreezeRows(1);
        }
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }

    private static object Value(string sheet, IXLCell cell) =>
        cell.CachedValue switch
        {
            { IsNumber: true } value => value.GetNumber(),
            { IsText: true } value => Row.Tidy(value.GetText()),
            { IsBoolean: true } value => value.GetBoolean() ? "true" : "false",
            { IsBlank: true } when !cell.HasFormula => "",
            _ => throw new LintelException(
                "table.at",
                sheet,
                cell.Address.RowNumber,
                new Message("table.cell", cell.Address.ToString() ?? "")
            ),
        };
}
