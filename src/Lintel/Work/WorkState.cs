namespace Lintel.Work;

/// <summary>A state of forces that takes part in virtual work.</summary>
/// <param name="Name">E, Ē or E₁. The symbols of its forces take the same bar or subscript.</param>
/// <param name="Per">What its unit action is: a force or a moment. For real loads it is a plain ratio.</param>
internal sealed record WorkState(ForceState Forces, Symbol Name, Quantity Per)
{
    public Skeleton Skeleton => Forces.Skeleton;

    /// <summary>The internal forces that this state has in some member that they deform, bending first.</summary>
    public List<Effect> DeformingForces => DeformingEffects.Of(Skeleton).FindAll(DeformsSomeMember);

    public static WorkState Real(ForceState forces) => new(forces, "E", Quantity.Ratio);

    /// <summary>A state under a unit action, whose forces are written with a bar.</summary>
    public static WorkState Virtual(ForceState forces, Quantity per) =>
        new(forces, new Symbol("E") { Barred = true }, per);

    public static WorkState Numbered(ForceState forces, int number, Quantity per) =>
        new(forces, new Symbol("E").Sub(number), per);

    /// <summary>The symbol of one of its internal forces: M₁, N̄, M_y0 ...</summary>
    public Symbol SymbolOf(Effect effect)
    {
        var plain = DeformingEffects.SymbolOf(effect, Skeleton.Kind);
        return Name with { Letter = plain.Letter, Index = plain.Index + Name.Index };
    }

    /// <summary>The dimension of its forces along a component: a moment under a unit force is a length.</summary>
    public Quantity ForceAlong(int component) => Quantity.ForceAlong(component) / Per;

    /// <summary>The dimension of its work through another state: length per force, for δ₁₁ of a unit force.</summary>
    public Quantity WorkWith(WorkState other) => Quantity.Energy / Per / other.Per;

    /// <summary>An internal force just after a place on a member, or just before it.</summary>
    public Term ForceAt(int member, int component, double at, bool before = false)
    {
        var diagram = Forces.Diagram(component).Of(member);
        return new Number(before ? diagram.Before(at) : diagram.At(at), ForceAlong(component));
    }

    /// <summary>The tension at the middle of a bar.</summary>
    public Term Tension(int bar) => ForceAt(bar, Component.X, Skeleton.Elements[bar].Length / 2);

    /// <summary>What a support applies along a freedom.</summary>
    public Term Reaction(int freedom)
    {
        var component = Skeleton.ComponentOf(freedom);
        return new Number(Forces.RoundOff.Clean(component, Forces.Reactions[freedom]), ForceAlong(component));
    }

    /// <summary>Whether an internal force is anywhere other than zero along a member.</summary>
    public bool Has(Effect effect, int member) => Forces.Diagram(effect.Component).Of(member).Largest.Value != 0;

    private bool DeformsSomeMember(Effect effect) =>
        Skeleton.Elements.Index().Any(entry => effect.Deforms(entry.Item) && Has(effect, entry.Index));
}
