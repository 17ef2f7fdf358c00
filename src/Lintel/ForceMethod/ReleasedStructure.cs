namespace Lintel.ForceMethod;

/// <summary>
/// A structure with some restraints taken away, as it is drawn. It need not be determinate or stable.
/// </summary>
internal sealed class ReleasedStructure(Skeleton whole, IReadOnlyList<Redundant> redundants)
{
    public IReadOnlyList<Redundant> Redundants { get; } = redundants;

    /// <summary>The structure on what is left of its supports. Its members are still whole.</summary>
    public Skeleton Skeleton => field ??= new Skeleton(WithSupportsFreed());

    /// <summary>
    /// The movement at each release as a load, which is how a solution can hold it: a settlement at a support, and one
    /// dislocation at each hinge or cut.
    /// </summary>
    /// <param name="gaps">For each redundant, the movement at its release in its own sense.</param>
    public IEnumerable<Load> Openings(IEnumerable<double> gaps)
    {
        var openings = Redundants.Zip(gaps, (redundant, gap) => redundant.Opening(whole, -gap)).ToList();
        foreach (var settlement in openings.OfType<Settlement>())
            yield return settlement;
        foreach (var atSection in openings.OfType<Dislocation>().GroupBy(opening => (opening.Member, opening.At)))
        {
            // A dislocation of no size is drawn as a hinge, so a cut that stays closed gets none.
            var jump = atSection.Aggregate(default(SixVector), (sum, opening) => sum + opening.Jump);
            if (jump != default || IsHinge(atSection.Key.Member, atSection.Key.At))
                yield return atSection.First() with
                {
                    Jump = jump,
                };
        }
    }

    /// <summary>Whether only bending moments are released at a section.</summary>
    private bool IsHinge(string member, double at) =>
        Redundants
            .OfType<SectionRedundant>()
            .Where(force => force.Element.Name == member && force.At == at)
            .All(force => force.IsBending);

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
