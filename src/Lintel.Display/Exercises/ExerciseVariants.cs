using System.Collections;
using ClosedXML.Excel;
using MathNet.Numerics.Random;

namespace Lintel.Display;

/// <summary>One exercise with different data for each student. It shows as the numbered statements, without answers.</summary>
public sealed class ExerciseVariants : IReadOnlyList<Exercise>
{
    private const int Most = 10_000;

    private readonly List<(Exercise Exercise, Parameters Data)> variants = [];

    internal ExerciseVariants(int count, int seed, Func<Parameters, Exercise> make)
    {
        if (count is < 1 or > Most)
            throw Writer.Refusal("variants.count", count, Most);

        // System.Random does not promise the same sequence in every version of .NET.
        var random = new MersenneTwister(seed);
        var used = new HashSet<string>();
        while (variants.Count < count)
        {
            var drawn = "";
            var data = new Parameters(parameter =>
            {
                // The next value round, if all that can follow from this one has been used.
                var (size, first) = (parameter.Values.Count, random.Next(parameter.Values.Count));
                var index = Enumerable
                    .Range(first, size)
                    .Select(place => place % size)
                    .First(place => !used.Contains($"{drawn} {place}"));
                drawn += $" {index}";
                return index;
            });
            variants.Add((make(data), data));
            MarkUsed(used, drawn, data);
        }
    }

    /// <summary>The number of variants.</summary>
    public int Count => variants.Count;

    /// <summary>One variant, counted from 0, with its checker and hints.</summary>
    public Exercise this[int index] => variants[index].Exercise;

    /// <inheritdoc/>
    public IEnumerator<Exercise> GetEnumerator() => variants.Select(variant => variant.Exercise).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>Saves the answer key as an xlsx spreadsheet: a row for each variant, with its data, questions and answers.</summary>
    /// <exception cref="LintelException">The file cannot be written.</exception>
    public void SaveKey(string path)
    {
        var writer = MechanicsViews.All.WriterFor(DisplayOptions.Current);
        string Say(string key, params object[] arguments) => writer.Say(key, arguments).ToString();

        var names = variants
            .SelectMany(variant => variant.Data.Asked)
            .Select(asked => asked.Parameter.Name)
            .Distinct()
            .ToList();
        var questions = Enumerable.Range(1, this.Max(exercise => exercise.Questions.Count));
        using var book = new XLWorkbook();
        var sheet = book.AddWorksheet(Say("variants.key"));
        void Row(int row, IEnumerable<object?> cells)
        {
            foreach (var (column, cell) in cells.Index())
                sheet.Cell(row, column + 1).Value = XLCellValue.FromObject(
                    cell,
                    System.Globalization.CultureInfo.InvariantCulture
                );
        }

        Row(
            1,
            [
                Say("variants.number"),
                .. names,
                .. questions.SelectMany(number =>
                    new[]
                    {
                        Say("variants.question", number),
                        Say("variants.answer", number),
                        Say("variants.unit", number),
                    }
                ),
            ]
        );
        foreach (var (index, (exercise, data)) in variants.Index())
            Row(
                index + 2,
                [
                    index + 1,
                    .. names.Select(name =>
                        data.Asked.Where(asked => asked.Parameter.Name == name)
                            .Select(asked => asked.Parameter.Values[asked.Index])
                            .FirstOrDefault()
                    ),
                    .. exercise.Questions.SelectMany(question =>
                        new object[] { question.Prompt.ToString(), question.Answer, question.Unit }
                    ),
                ]
            );
        sheet.Row(1).Style.Font.Bold = true;
        sheet.SheetView.FreezeRows(1);
        sheet.ColumnsUsed().Width = 16;
        using var bytes = new MemoryStream();
        book.SaveAs(bytes);
        TextFile.Write(path, bytes.ToArray());
    }

    /// <summary>
    /// Records a variant by the places of its values, and likewise each beginning of it that has no unused ending left.
    /// When nothing at all is left, every variant is free again.
    /// </summary>
    private static void MarkUsed(HashSet<string> used, string drawn, Parameters data)
    {
        foreach (var (parameter, _) in Enumerable.Reverse(data.Asked))
        {
            used.Add(drawn);
            drawn = drawn[..drawn.LastIndexOf(' ')];
            if (Enumerable.Range(0, parameter.Values.Count).Any(place => !used.Contains($"{drawn} {place}")))
                return;
        }
        used.Clear();
    }
}
