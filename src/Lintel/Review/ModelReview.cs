using System.Runtime.CompilerServices;

namespace Lintel.Review;

/// <summary>Everything that a reader should be told about a model before trusting its answers.</summary>
internal static class ModelReview
{
    private const int MostNearMisses = 10;

    /// <summary>Displacements beyond this share of the structure's size are not small.</summary>
    private const double Large = 0.05;

    /// <summary>A node is named as the place of the largest movement if it has this share of any member's.</summary>
    private const double NearlyAll = 0.999;

    /// <summary>Each step of a working asks, so a model is reviewed once.</summary>
    private static readonly ConditionalWeakTable<Model, List<Message>> Reviewed = [];

    public static IReadOnlyList<Message> Of(Model model) =>
        Reviewed.GetValue(model, _ => Review(model, () => TrySolve(model)));

    /// <summary>The review of a model that has been solved already.</summary>
    public static IReadOnlyList<Message> Of(Solution solution) =>
        Reviewed.GetValue(solution.Skeleton.Model, model => Review(model, () => solution));

    /// <summary>
    /// Every warning about a model: notes from building it, near misses in its geometry, doubts about its sections,
    /// rounding and letters, and displacements that are not small.
    /// </summary>
    private static List<Message> Review(Model model, Func<Solution?> solve)
    {
        var isLoaded = model.Loads.Items.Count > 0;
        var remarks = model.Remarks.Where(remark => isLoaded || remark.Topic != RemarkTopic.Load);
        List<Message> warnings = [.. model.Notes, .. remarks.Select(remark => remark.Text)];
        warnings.AddRange(NearMissFinder.In(model).Take(MostNearMisses).Select(miss => miss.Description));
        warnings.AddRange(model.Sections.Items.SelectMany(section => section.Shape?.Drawn.Warnings ?? []));
        if (RoundingTest.Doubt(model) is { } doubt)
            warnings.Add(doubt);
        if (Lettering.Warning(model) is { } aboutLetters)
            warnings.Add(aboutLetters);

        // Where E is 1 the stiffness is only relative, and so are the displacements.
        var isRelative = model.Materials.Items.All(material => material.E is 1 or null);
        if (!isRelative && isLoaded && solve() is { } solution && LargeMovement(solution) is { } large)
            warnings.Add(large);
        return warnings;
    }

    private static Solution? TrySolve(Model model)
    {
        try
        {
            return StiffnessSolver.Solve(model);
        }
        catch (LintelException)
        {
            // It has no answer to mistrust, and asking for one will say why.
            return null;
        }
    }

    /// <summary>
    /// A warning if a node or a member moves too far for the theory of small displacements; otherwise null. It names
    /// the node, unless a member deflects further between its nodes.
    /// </summary>
    private static Message? LargeMovement(Solution solution)
    {
        var skeleton = solution.Skeleton;
        var limit = Large * skeleton.Size;
        double Travel(int node) => solution.Movement(node).Linear.Length;
        var furthest = Enumerable.Range(0, skeleton.Nodes.Count).MaxBy(Travel);
        var deflection = solution.Deflection.Largest;
        var sag = Math.Abs(deflection.Value);

        if (Travel(furthest) > limit && Travel(furthest) >= NearlyAll * sag)
            return new Message("warning.largeNode", skeleton.Nodes[furthest].Name, Travel(furthest));
        return sag > limit ? new Message("warning.largeMember", deflection.Member, sag) : null;
    }
}
