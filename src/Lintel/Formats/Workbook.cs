using System.IO.Compression;
using ClosedXML.Excel;
using Microsoft.Data.Analysis;

namespace Lintel.Formats;

/// <summary>
/// Reads and writes xlsx workbooks. No other type names ClosedXML, so it is loaded only when a workbook is used.
/// </summary>
internal static class Workbook
{
    private const int MostColumnsRead = 200;

    /// <summary>The width of a written column, in digits.</summary>
    private const int ColumnWidth = 15;

    /// <summary>The sheets, with each formula's stored value. No formula is worked out.</summary>
    public static List<Sheet> Read(string name, byte[] bytes)
    {
        try
        {
            if (UnpackedSize(bytes) > TextFile.MostBytes)
                throw TextFile.TooLarge(name);
            using var workbook = new XLWorkbook(new MemoryStream(bytes));
            return [.. workbook.Worksheets.Select(ReadSheet)];
        }
        catch (Exception failure) when (failure is not (LintelException or OutOfMemoryException))
        {
            // A damaged package fails in the zip, XML or workbook layer, each with exceptions of its own.
            throw new LintelException("table.workbook", name, failure.Message);
        }
    }

    /// <summary>A workbook with a sheet for each table.</summary>
    public static byte[] Write(IEnumerable<(string Name, DataFrame Table)> tables)
    {
        using var workbook = new XLWorkbook();
        foreach (var (name, table) in tables)
            AddSheet(workbook, name, table.Columns.Select(column => column.Name), table.Rows);
        return BytesOf(workbook);
    }

    /// <summary>A workbook of one sheet. A cell is a number, text, or null for none.</summary>
    public static byte[] Write(string name, IEnumerable<string> header, IEnumerable<IEnumerable<object?>> rows)
    {
        using var workbook = new XLWorkbook();
        AddSheet(workbook, name, header, rows);
        return BytesOf(workbook);
    }

    /// <summary>The bytes that a workbook, which is a zip archive, would take once unpacked.</summary>
    private static long UnpackedSize(byte[] bytes)
    {
        using var archive = new ZipArchive(new MemoryStream(bytes));
        return archive.Entries.Sum(entry => entry.Length);
    }

    private static Sheet ReadSheet(IXLWorksheet sheet) =>
        new(sheet.Name, [.. sheet.RowsUsed().Select(ReadRow)], Mark: null);

    private static Row ReadRow(IXLRow row)
    {
        var lastColumn = row.LastCellUsed()?.Address.ColumnNumber ?? 0;
        var cells = new List<object>();
        for (var column = 1; column <= Math.Min(lastColumn, MostColumnsRead); column++)
            cells.Add(ReadCell(row.Cell(column)));
        return new Row(row.RowNumber(), cells);
    }

    private static object ReadCell(IXLCell cell)
    {
        var value = cell.CachedValue;
        if (value.IsNumber)
            return value.GetNumber();
        if (value.IsText)
            return Row.Tidy(value.GetText());
        if (value.IsBoolean)
            return value.GetBoolean() ? "true" : "false";
        if (value.IsBlank && !cell.HasFormula)
            return "";
        var cause = new Message("table.cell", cell.Address.ToString() ?? "");
        throw new LintelException("table.at", cell.Worksheet.Name, cell.Address.RowNumber, cause);
    }

    private static void AddSheet(
        XLWorkbook workbook,
        string name,
        IEnumerable<string> header,
        IEnumerable<IEnumerable<object?>> rows
    )
    {
        var sheet = workbook.AddWorksheet(name);
        foreach (var (row, cells) in rows.Prepend(header).Index())
        {
            foreach (var (column, cell) in cells.Index())
                sheet.Cell(row + 1, column + 1).Value = ValueOf(cell);
        }
        sheet.Row(1).Style.Font.Bold = true;
        sheet.ColumnWidth = ColumnWidth;
        sheet.SheetView.FreezeRows(1);
    }

    private static XLCellValue ValueOf(object? cell) =>
        cell switch
        {
            null => Blank.Value,
            double number => number,
            _ => Row.Text(cell),
        };

    private static byte[] BytesOf(XLWorkbook workbook)
    {
        using var stream = new MemoryStream();
        workbook.SaveAs(stream);
        return stream.ToArray();
    }
}
