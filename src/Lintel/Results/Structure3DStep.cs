namespace Lintel.Results;

/// <summary>A structure with its loads, to be seen from any side.</summary>
internal sealed class Structure3DStep(Model model) : Step(model.Notation)
{
    public Structure Structure { get; } = new(model);
}
