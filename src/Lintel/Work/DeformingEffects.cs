namespace Lintel.Work;

/// <summary>Which internal forces deform the members, and so do work. A rigid member's do none.</summary>
internal static class DeformingEffects
{
    /// <summary>The internal forces that deform some member, bending first.</summary>
    public static List<Effect> Of(Skeleton skeleton)
    {
        var effects = Effect.ForcesOf(skeleton.Kind).OrderByDescending(effect => effect.Component);
        return [.. effects.Where(effect => skeleton.Elements.Any(element => effect.Deforms(element)))];
    }

    /// <summary>
    /// Whether a member carries an internal force and yields to it: an inextensible beam does not to N.
    /// </summary>
    public static bool Deforms(this Effect effect, Element element)
    {
        var isCarried = element.IsBeam || effect.Component == Component.X;
        return isCarried && element.Elasticity.Compliance(element.Length / 2)[effect.Component] != 0;
    }

    /// <summary>N, V, M or T, with its axis in a space structure.</summary>
    public static Symbol SymbolOf(Effect effect, Kind kind)
    {
        var key = effect.Key(kind);
        return new Symbol(key[..1]).Sub(key[1..]);
    }

    /// <summary>
    /// The kind of deformation that an internal force causes: bending for M, torsion for T, and so on.
    /// </summary>
    public static Source SourceOf(int component) =>
        component switch
        {
            Component.X => Source.Axial,
            Component.Y or Component.Z => Source.Shear,
            Component.Rx => Source.Torsion,
            _ => Source.Bending,
        };
}
