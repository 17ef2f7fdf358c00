using System.Text.RegularExpressions;

namespace Lintel;

/// <summary>One step of a working, or one view of a result. Return it from a cell to show it alone.</summary>
/// <remarks>Each kind of step is a class of its own, which holds that step's data and equations.</remarks>
public abstract partial class Step
{
    internal Step(Notation notation) => Notation = notation;

    /// <summary>The units and letters that this step's numbers are written in.</summary>
    internal Notation Notation { get; }

    /// <summary>Says which step this is, as in "Step: zero bars". <c>Render.Text</c> gives its content.</summary>
    public override string ToString()
    {
        var words = Words().Matches(GetType().Name).Select(word => word.Value.ToLowerInvariant());
        return "Step: " + string.Join(' ', words.Where(word => word != "step"));
    }

    [GeneratedRegex("[A-Z][a-z]+|[0-9]+[A-Z]")]
    private static partial Regex Words();
}
