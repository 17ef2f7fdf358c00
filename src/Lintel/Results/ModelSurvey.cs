namespace Lintel.Results;

/// <summary>What can be told of a model without solving it: where its members lie, and what looks mistaken.</summary>
internal sealed class ModelSurvey(Model model)
{
    public Skeleton Skeleton { get; } = new(model);

    public List<Message> Warnings => Results.Warnings.Of(Skeleton);
}
