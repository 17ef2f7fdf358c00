using System.Collections;

namespace Lintel.Display;

/// <summary>
/// One exercise with different data for each student. It shows as the numbered statements, without answers.
/// </summary>
public sealed class ExerciseVariants : IReadOnlyList<Exercise>
{
    private const int Most = 10_000;

    private readonly List<Variant> variants = [];

    internal ExerciseVariants(int count, int seed, Func<Parameters, Exercise> make)
    {
        if (count is < 1 or > Most)
            throw Writer.Refusal("variants.count", count, Most);
        var draw = new VariantDraw(seed);
        while (variants.Count < count)
            variants.Add(draw.Next(make));
    }

    /// <summary>The number of variants.</summary>
    public int Count => variants.Count;

    /// <summary>One variant, counted from 0, with its checker and hints.</summary>
    public Exercise this[int index] => variants[index].Exercise;

    /// <inheritdoc/>
    public IEnumerator<Exercise> GetEnumerator() => variants.Select(variant => variant.Exercise).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();

    /// <summary>
    /// Saves the answer key as an xlsx spreadsheet: a row for each variant, with its data, questions and answers.
    /// </summary>
    /// <exception cref="LintelException">The file cannot be written.</exception>
    public void SaveKey(string path)
    {
        var writer = MechanicsViews.All.WriterFor(DisplayOptions.Current);
        OutputFile.Write(path, AnswerKey.Write(variants, writer));
    }

    /// <summary>How many variants there are.</summary>
    public override string ToString() => $"Exercise in {Summary.Count(Count, "variant")}";
}
