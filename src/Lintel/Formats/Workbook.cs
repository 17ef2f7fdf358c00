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

    private static Sheet ReadSheet(IXLWorksheet sheet)
    {
        var used = sheet.RowsUsed().ToList();
        var cells = used.ToDictionary(row => row.RowNumber(), ReadCells);
        FillMergedCells(cells, [.. sheet.MergedRanges.Select(range => range.RangeAddress)]);
        var rows = used.Select(row => new Row(row.RowNumber(), cells[row.RowNumber()]) { IsHidden = row.IsHidden });
        return new Sheet(sheet.Name, [.. rows], Mark: null)
        {
            IsHidden = sheet.Visibility != XLWorksheetVisibility.Visible,
        };
    }

    private static List<object> ReadCells(IXLRow row)
    {
        var lastColumn = row.LastCellUsed()?.Address.ColumnNumber ?? 0;
        var cells = new List<object>();
        for (var column = 1; column <= Math.Min(lastColumn, MostColumnsRead); column++)
            cells.Add(ReadCell(row.Cell(column)));
        return cells;
    }

    /// <summary>
    /// A cell's saved value as a number or a text, which is "" if it is empty. Anything else is unreadable: an error, a
    /// date, or a formula with no saved result.
    /// </summary>
    private static object ReadCell(IXLCell cell)
    {
        var value = cell.CachedValue;
        if (value.IsNumber)
            return value.GetNumber();
        if (value.IsText)
            return Row.Tidy(value.GetText());
        if (value.IsBoolean)
            return value.GetBoolean() ? "true" : "false";
        return value.IsBlank && !cell.HasFormula ? "" : new UnreadableCell(cell.Address.ToString() ?? "");
    }

    /// <summary>
    /// Copies each merged range's value to the rows that it covers, if they have any cell of their own. A number is
    /// copied across its columns too, unless a merged heading shows that they are one wide column.
    /// </summary>
    /// <param name="rows">The cells of each row that is not empty, by the row's number.</param>
    private static void FillMergedCells(Dictionary<int, List<object>> rows, List<IXLRangeAddress> ranges)
    {
        static (int First, int Last) ColumnsOf(IXLRangeAddress range) =>
            (range.FirstAddress.ColumnNumber, Math.Min(range.LastAddress.ColumnNumber, MostColumnsRead));
        object ValueOf(IXLRangeAddress range) =>
            rows.GetValueOrDefault(range.FirstAddress.RowNumber)?.ElementAtOrDefault(ColumnsOf(range).First - 1) ?? "";

        var wideColumns = ranges.Where(range => ValueOf(range) is string).Select(ColumnsOf).ToHashSet();
        var lastRow = rows.Keys.DefaultIfEmpty().Max();
        foreach (var range in ranges)
        {
            var value = ValueOf(range);
            var (first, last) = ColumnsOf(range);
            var staysInFirstColumn = value is not double || wideColumns.Contains((first, last));
            if (staysInFirstColumn)
                last = Math.Min(first, last);
            for (var row = range.FirstAddress.RowNumber; row <= Math.Min(range.LastAddress.RowNumber, lastRow); row++)
            {
                if (rows.TryGetValue(row, out var cells) && cells.Exists(cell => cell is not ""))
                    Fill(cells, first, last, value);
            }
        }
    }

    /// <summary>Sets a row's cells in some columns, which are counted from 1.</summary>
    private static void Fill(List<object> cells, int firstColumn, int lastColumn, object value)
    {
        while (cells.Count < lastColumn)
            cells.Add("");
        for (var column = firstColumn; column <= lastColumn; column++)
            cells[column - 1] = value;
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
