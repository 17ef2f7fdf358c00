using System.Globalization;
using MathNet.Numerics.LinearAlgebra;
using Microsoft.Data.Analysis;

namespace Lintel.Display.Views;

internal sealed class DataFrameView : View<DataFrame>
{
    protected override IEnumerable<Block> Show(DataFrame value, Writer writer) =>
        [
            Table.Of(writer, [.. value.Columns.Select(column => (Line)column.Name)], value.Rows, row =>
                row.Select(cell => Entry(cell, writer))
            ) with
            {
                LabelColumns = value.Columns.TakeWhile(column => column.DataType == typeof(string)).Count(),
            },
        ];

    public static Line Entry(object? cell, Writer writer) =>
        cell switch
        {
            double number when double.IsFinite(number) => writer.Number(number),
            float number when float.IsFinite(number) => writer.Number(number),
            _ => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "",
        };
}

internal sealed class NumberMatrixView : View<Matrix<double>>
{
    private const int Widest = 24;

    /// <summary>Entries this far below the largest are round-off, and show as 0.</summary>
    private const double RoundOff = 1e-14;

    public static Block Of(Matrix<double> matrix, Writer writer)
    {
        if (matrix.RowCount > Table.Longest || matrix.ColumnCount > Widest)
            return new Paragraph(writer.Say("matrix.large", matrix.RowCount, matrix.ColumnCount));
        var negligible = RoundOff * matrix.Enumerate().Select(Math.Abs).DefaultIfEmpty().Max();
        double Entry(int row, int column) => Math.Abs(matrix[row, column]) < negligible ? 0 : matrix[row, column];
        return new MatrixEquation(
            matrix.ForAll(double.IsFinite)
                ? Grid.Of(writer, matrix.RowCount, matrix.ColumnCount, Entry, (_, _) => Quantity.Ratio)
                : Grid.Of(matrix.RowCount, matrix.ColumnCount, (row, column) =>
                    DataFrameView.Entry(matrix[row, column], writer).ToTex()
                )
        );
    }

    protected override IEnumerable<Block> Show(Matrix<double> value, Writer writer) => [Of(value, writer)];
}

internal sealed class NumberVectorView : View<Vector<double>>
{
    protected override IEnumerable<Block> Show(Vector<double> value, Writer writer) =>
        [NumberMatrixView.Of(value.ToColumnMatrix(), writer)];
}
