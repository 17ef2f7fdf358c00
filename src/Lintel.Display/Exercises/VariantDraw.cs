using MathNet.Numerics.Random;

namespace Lintel.Display.Exercises;

/// <summary>
/// Draws the data of one variant after another, so that none repeats while others remain. A variant is a path of
/// choices, written as the indices of its values: " 2 0 5". Which parameters follow may depend on the earlier values.
/// </summary>
internal sealed class VariantDraw(int seed)
{
    // System.Random does not promise the same sequence in every version of .NET.
    private readonly MersenneTwister random = new(seed);

    /// <summary>
    /// The paths that have been drawn, and each start of a path, such as " 2 0", that has no undrawn path left under
    /// it.
    /// </summary>
    private readonly HashSet<string> usedUp = [];

    private string path = "";

    /// <summary>
    /// Makes one more variant of an exercise, from random values that are not repeated while others remain.
    /// </summary>
    public Variant Next(Func<Parameters, Exercise> make)
    {
        // Pick adds to the path the index of each value that the exercise asks for.
        path = "";
        var data = new Parameters(Pick);
        var exercise = make(data);
        MarkUsed(data.Asked);
        return new Variant(exercise, data);
    }

    /// <summary>
    /// The index of a random value or, if every variant with that value has been drawn, of the next one that is free.
    /// </summary>
    private int Pick(Parameter parameter)
    {
        var count = parameter.Values.Count;
        var inTurn = Enumerable.Range(random.Next(count), count).Select(place => place % count);
        var index = inTurn.First(IsFree);
        // The path lists the indices picked so far for this variant, such as " 2 0".
        path += $" {index}";
        return index;
    }

    /// <summary>Whether some variant that goes on from the current path with this value has not been drawn.</summary>
    private bool IsFree(int index) => !usedUp.Contains($"{path} {index}");

    /// <summary>
    /// Records that a variant has been drawn. Its path is the indices of its values, such as " 2 0 5". The start " 2 0"
    /// is marked too if every value after it is now used, and so on back.
    /// </summary>
    private void MarkUsed(List<ParameterSetting> asked)
    {
        foreach (var setting in Enumerable.Reverse(asked))
        {
            usedUp.Add(path);
            path = path[..path.LastIndexOf(' ')];
            if (Enumerable.Range(0, setting.Parameter.Values.Count).Any(IsFree))
                return;
        }

        // Nothing at all is left, so every variant is free again.
        usedUp.Clear();
    }
}

/// <summary>One student's exercise, and the data that it was made from.</summary>
internal sealed record Variant(Exercise Exercise, Parameters Data);
