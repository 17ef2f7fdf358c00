using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;

namespace Lintel.Display.Views;

/// <summary>The views of the tables, matrices and vectors that other libraries define.</summary>
internal static class DataViews
{
    private const int WidestMatrix = 24;

    public static void Register(ViewSet views)
    {
        views.Add<DataFrame>((frame, writer) => [TableOf(frame, writer)]);
        views.Add<Matrix<double>>((matrix, writer) => [MatrixOf(matrix, writer)]);
        views.Add<Vector<double>>((vector, writer) => [MatrixOf(vector.ToColumnMatrix(), writer)]);
    }

    private static Table TableOf(DataFrame frame, Writer writer)
    {
        List<Line> header = [.. frame.Columns.Select(column => column.Name)];
        var table = Table.Of(writer, header, frame.Rows, row => row.Select(cell => Entry(cell, writer)));
        var leadingTexts = frame.Columns.TakeWhile(column => column.DataType == typeof(string)).Count();
        return table with { LabelColumns = leadingTexts };
    }

    /// <summary>
    /// A matrix for display, with entries that are mere round-off shown as 0; or a sentence if it is too large.
    /// </summary>
    private static Block MatrixOf(Matrix<double> matrix, Writer writer)
    {
        var rows = matrix.RowCount;
        var columns = matrix.ColumnCount;
        if (rows > Table.Longest || columns > WidestMatrix)
            return new Paragraph(writer.Say("matrix.large", rows, columns));

        // An infinite or NaN entry leaves no scale to judge round-off by, so the entries are shown as they are.
        if (!matrix.ForAll(double.IsFinite))
            return new MatrixEquation(
                Grid.Of(rows, columns, (row, column) => Entry(matrix[row, column], writer).ToTex())
            );

        var roundOff = Tolerance.Cancellation * matrix.Enumerate().Select(Math.Abs).DefaultIfEmpty().Max();
        double Cleaned(int row, int column) => Math.Abs(matrix[row, column]) < roundOff ? 0 : matrix[row, column];
        return new MatrixEquation(Grid.Of(writer, rows, columns, Cleaned, (_, _) => Quantity.Ratio));
    }

    private static Line Entry(object? cell, Writer writer) =>
        cell switch
        {
            double number when double.IsFinite(number) => writer.Number(number),
            float number when float.IsFinite(number) => writer.Number(number),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };
}
