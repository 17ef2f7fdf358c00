namespace Lintel.ForceMethod;

/// <summary>A place on a member at which a force is read.</summary>
/// <param name="IsBeforeJump">
/// Whether the force jumps there, and is read on the side towards the member's start.
/// </param>
internal sealed record SuperposedPlace(int Member, double At, bool IsBeforeJump);

/// <summary>One internal force at its key places, as E₀ + X₁E₁ + X₂E₂ ...</summary>
/// <param name="final">The solved state, whose diagram tells only where the ends, jumps and peaks are.</param>
internal sealed class SuperpositionTable(CompatibilityEquations equations, WorkState final, Effect effect)
{
    public Effect Effect { get; } = effect;

    /// <summary>The symbol of the final force.</summary>
    public Symbol Symbol => final.SymbolOf(Effect);

    public IEnumerable<SuperposedPlace> Places =>
        final
            .Skeleton.Elements.Index()
            .Where(entry => Effect.Deforms(entry.Item))
            .SelectMany(entry => PlacesOn(entry.Index));

    /// <summary>The final force at a place, with one term for each state.</summary>
    public Sum ForceAt(SuperposedPlace place)
    {
        Term Read(int state) =>
            equations.States[state].ForceAt(place.Member, Effect.Component, place.At, place.IsBeforeJump);
        var fromRedundants = equations.States.Numbers.Select(i => equations.Redundants[i - 1] * Read(i));
        return new Sum([Read(0), .. fromRedundants]);
    }

    /// <summary>
    /// A member's ends, peaks and both sides of each jump; or just one place if its tension is constant.
    /// </summary>
    private IEnumerable<SuperposedPlace> PlacesOn(int member)
    {
        var keys = final.Forces.Diagram(Effect.Component).KeyOrdinates(member);
        var isConstantTension = Effect.Component == Component.X && keys.Count == 2 && keys[0].Value == keys[1].Value;
        var count = isConstantTension ? 1 : keys.Count;
        var samePlace = Tolerance.Negligible * final.Skeleton.Elements[member].Length;
        for (var index = 0; index < count; index++)
        {
            // A jump has two ordinates at one place, and the first is the one before it.
            var isBeforeJump = index + 1 < keys.Count && keys[index + 1].At - keys[index].At <= samePlace;
            yield return new SuperposedPlace(member, keys[index].At, isBeforeJump);
        }
    }
}
