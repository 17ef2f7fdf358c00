using System.Collections.Concurrent;

namespace Lintel.Work;

/// <summary>One internal force over a stretch of a member, inside which no load starts or stops.</summary>
internal sealed class MemberStretch(int member, Element element, Effect effect, double from, double to)
{
    /// <summary>At how many places a formula is held against the force that it stands for.</summary>
    private const int CheckedPlaces = 9;

    private readonly ConcurrentDictionary<WorkState, Sum?> formulas = new();

    /// <summary>The distance from a member's start.</summary>
    public static Unknown X { get; } = new("x", Quantity.Length);

    /// <summary>The angle turned from an arc's start.</summary>
    public static Unknown Phi { get; } = new("φ", Quantity.Ratio);

    public Element Element { get; } = element;

    public Effect Effect { get; } = effect;

    public Symbol Symbol => DeformingEffects.SymbolOf(Effect, Element.Model.Kind);

    public Source Source => DeformingEffects.SourceOf(Effect.Component);

    public Term From { get; } = new Number(from, Quantity.Length);

    public Term To { get; } = new Number(to, Quantity.Length);

    /// <summary>The angle from an arc's start to a distance along it.</summary>
    public Term Degrees(Term distance) =>
        new Number(Math.Abs(Element.Member.Arc), Quantity.Ratio) * distance / ArcLength;

    private Number ArcLength => new(Element.Length, Quantity.Length);

    /// <summary>
    /// The force in one state: a cubic in x, or on an arc a sum of sines and cosines of φ. It is null where the loads
    /// give neither, as the weight of an arc does.
    /// </summary>
    public Sum? Formula(WorkState state) => formulas.GetOrAdd(state, Derive);

    /// <summary>
    /// The virtual work along a prismatic stretch, such as ∫ M₁M₀/EI dx; null where either force is zero all along.
    /// </summary>
    public Integral? Work(WorkState working, WorkState deformed)
    {
        var first = Formula(working)!;
        var second = Formula(deformed)!;
        if (first.Terms.Count == 0 || second.Terms.Count == 0)
            return null;

        var product =
            working == deformed ? new Bracketed(first).Squared() : new Bracketed(first) * new Bracketed(second);
        var quantity = Component.IsRotation(Effect.Component) ? Quantity.BendingRigidity : Quantity.AxialRigidity;
        // The compliance, such as 1/EI, is the same all along, so it is read at the start.
        var rigidity = new Number(1 / Element.Elasticity.Compliance(0)[Effect.Component], quantity);
        return new Integral(X, From, To, product / rigidity);
    }

    /// <summary>
    /// The internal force as a formula in x or φ, from the equilibrium of the stretch cut free. It is null if the loads
    /// fit no such formula, as the weight of an arc does not.
    /// </summary>
    private Sum? Derive(WorkState state)
    {
        var body = new StretchFreeBody(state, member, From.Value, To.Value);
        var formula = Element.Line.IsStraight
            ? new StraightForces(body).Formula(Effect.Component)
            : new ArcForces(body).Formula(Effect.Component);
        return Element.IsPrismatic || MatchesDiagram(formula, state) ? formula : null;
    }

    /// <summary>Whether a formula agrees with the state's own diagram at several places along the stretch.</summary>
    private bool MatchesDiagram(Sum formula, WorkState state)
    {
        var error = 0.0;
        var largest = 0.0;
        for (var place = 0; place < CheckedPlaces; place++)
        {
            var at = From.Value + (To.Value - From.Value) * (place + 0.5) / CheckedPlaces;
            var force = state.ForceAt(member, Effect.Component, at).Value;
            error = Math.Max(error, Math.Abs(ValueAt(formula, at) - force));
            largest = Math.Max(largest, Math.Abs(force));
        }
        return error <= Tolerance.Negligible * largest;
    }

    /// <summary>
    /// A formula's value at a distance from the member's start. On an arc the formula is in the angle φ.
    /// </summary>
    private double ValueAt(Sum formula, double distance)
    {
        if (Element.Line.IsStraight)
            return formula.ValueAt(X, distance);
        var degrees = Degrees(new Number(distance, Quantity.Length));
        return formula.ValueAt(Phi, double.DegreesToRadians(degrees.Value));
    }
}
