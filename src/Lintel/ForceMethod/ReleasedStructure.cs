namespace Lintel.ForceMethod;

/// <summary>
/// A structure with some restraints taken away, as it is drawn. It need not be determinate or stable.
/// </summary>
internal sealed class ReleasedStructure(Skeleton whole, IReadOnlyList<Redundant> redundants)
{
    public IReadOnlyList<Redundant> Redundants { get; } = redundants;

    /// <summary>The structure on what is left of its supports. Its members are still whole.</summary>
    public Skeleton Skeleton => field ??= new Skeleton(WithSupportsFreed());

    private Model WithSupportsFreed()
    {
        var model = whole.Model;
        foreach (var (node, freed) in Redundants.OfType<ReactionRedundant>())
        {
            var support = model.Supports[whole.Nodes[node].Name]!;
            var springs = SixVector.Of(component => component == freed ? 0 : support.Springs[component]);
            model = model.With(support with { Fixed = support.Fixed & ~Component.Flag(freed), Springs = springs });
        }
        return model;
    }
}
