namespace Lintel.Results;

/// <summary>The resultants of the loads and of the reactions along one component.</summary>
/// <param name="Check">Their sum, against zero.</param>
internal sealed record OverallBalance(int Component, Term Loads, Term Reactions, Agreement Check)
{
    /// <summary>What is left over, which is zero where the sum is only round-off.</summary>
    public Term Residual => Check.Holds ? Check.Expected : Check.Found;
}

/// <summary>The check that the loads and the reactions on a whole structure cancel.</summary>
internal sealed class OverallEquilibrium
{
    /// <summary>
    /// Checks that the loads and reactions add up to zero in each component, with moments about the first supported
    /// node.
    /// </summary>
    public OverallEquilibrium(ForceState state)
    {
        Kind = state.Skeleton.Kind;
        About = state.Skeleton.Nodes[state.SupportedNodes.FirstOrDefault()];
        var loads = state.RoundOff.Clean(state.TotalLoad().ActingAt(-About.At));
        var reactions = state.RoundOff.Clean(state.TotalReaction().ActingAt(-About.At));

        var balances = new List<OverallBalance>();
        foreach (var component in Kind.Components.Order())
        {
            var load = new Number(loads[component], Quantity.ForceAlong(component));
            var reaction = new Number(reactions[component], load.Quantity);
            // The level of round-off is a fixed share of the largest force or moment, so dividing gives that back.
            var largestForce = state.RoundOff.Floor(component) / Tolerance.RoundOff;
            balances.Add(
                new OverallBalance(component, load, reaction, new Agreement(load + reaction, 0, largestForce))
            );
        }
        Balances = balances;
    }

    public Kind Kind { get; }

    /// <summary>The node that moments are taken about: the first support.</summary>
    public Node About { get; }

    public IReadOnlyList<OverallBalance> Balances { get; }

    public bool Holds => Balances.All(balance => balance.Check.Holds);
}
