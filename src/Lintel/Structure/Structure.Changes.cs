namespace Lintel;

// Changes to a structure that is already built, and what may be wrong with it.
public sealed partial class Structure
{
    /// <summary>
    /// What should be checked before its answers are trusted, in English: near misses in its geometry, slips in the
    /// calls that built it, and displacements that are not small. Every display of it or its results shows them.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Review.Select(warning => warning.ToString())];

    internal IReadOnlyList<Message> Review => ModelReview.Of(Model);

    internal Skeleton Skeleton => new(Model);

    /// <summary>
    /// Mends its near misses. Nodes a hair apart are merged; a node that rounding has put off a straight line is put
    /// back; a member that passes a node is divided there; and a member entered twice is kept once. Its
    /// <see cref="Warnings"/> then list what was done, and whatever could not be mended without a guess.
    /// </summary>
    public Structure Mend() => new(Mender.Mend(Model));

    /// <summary>
    /// The same structure under the same loads, with every number converted to other units, such as "N" and "mm".
    /// </summary>
    /// <exception cref="LintelException">A unit, old or new, is unknown; or the numbers stand for letters.</exception>
    public Structure ConvertedTo(string force, string length) =>
        new(UnitConversion.Convert(Model, new Units(force, length)));

    /// <summary>Gives members other rigidities. They keep their joints and their loads.</summary>
    public Structure WithStiffness(string members, double? EI = null, double? EA = null)
    {
        Model Restiffened(Model model, Member member)
        {
            var (withSection, section) = SectionFor(model, member, EI, EA);
            return withSection.With(member with { Section = section });
        }
        return Each(Model.MembersNamed(members), Restiffened);
    }

    /// <summary>
    /// Moves a node to new coordinates; one that is left out stays. What lies along its members, such as a point
    /// load, keeps its share of their length.
    /// </summary>
    public Structure MoveNode(string node, double? x = null, double? y = null, double? z = null)
    {
        var from = Model.Node(node).At;
        var to = new Vec(x ?? from.X, y ?? from.Y, z ?? from.Z);
        return new Structure(Model.WithNodesAt(new Dictionary<string, Vec> { [node] = to }));
    }
}
