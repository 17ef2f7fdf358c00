namespace Lintel.Statics;

/// <summary>The degree of static indeterminacy as a textbook counts it: unknown forces less equations.</summary>
internal sealed class IndeterminacyCount
{
    private readonly int translations;

    /// <summary>Counts the unknown forces and the equations of equilibrium, as a textbook does.</summary>
    public IndeterminacyCount(Skeleton skeleton)
    {
        var foundationForces = skeleton.Elements.Sum(element => element.SoilForces);
        var fixedFreedoms = Enumerable.Range(0, skeleton.FreedomCount).Count(skeleton.IsFixed);
        var memberForces = skeleton.MemberForceCount - foundationForces;
        translations = skeleton.Kind.Components.Count(component => !Component.IsRotation(component));

        Width = skeleton.Width;
        Joints = skeleton.Nodes.Count;
        Beams = skeleton.Elements.Count(element => element.IsBeam);
        Bars = skeleton.Elements.Length - Beams;
        // A beam has Width unknown forces (3 in a plane) and a bar has 1. Any that are missing were released by hinges.
        Released = Width * Beams + Bars - memberForces;
        Ties = skeleton.Ties.Length;
        Reactions = fixedFreedoms + skeleton.Springs.Length + foundationForces;
        HasFoundations = foundationForces > 0;
        // A joint that can turn with nothing resisting, as in a truss, has a moment equation that says 0 = 0.
        IdleEquations = skeleton.Mobility.Nullity - skeleton.Mobility.MechanismCount;
        Degree = (IsTruss ? TrussFormula() : FrameFormula()).Called("n");
    }

    /// <summary>n, by the formula for a truss or that for a frame.</summary>
    public Named Degree { get; }

    /// <summary>
    /// The unknown forces of one beam, which is also the equations of one rigid joint: 3 in a plane and 6 in space.
    /// </summary>
    public int Width { get; }

    public int Joints { get; }

    public int Beams { get; }

    public int Bars { get; }

    /// <summary>The end forces that are known to be zero.</summary>
    public int Released { get; }

    /// <summary>The forces between the groups of members at a joint.</summary>
    public int Ties { get; }

    /// <summary>A member's foundation counts as two: the force and the moment that it can supply.</summary>
    public int Reactions { get; }

    public bool HasFoundations { get; }

    /// <summary>The moment equations that say nothing, because no member resists that joint's rotation.</summary>
    public int IdleEquations { get; }

    /// <summary>The unknown forces in members and joints.</summary>
    public int InnerForces => Width * Beams + Bars - Released + Ties;

    public int Equations => Width * Joints - IdleEquations;

    /// <summary>The equations of one joint, before any that are idle are taken off.</summary>
    public int EquationsPerJoint => IsTruss ? translations : Width;

    public bool IsTruss => Beams == 0 && Released == 0 && Ties == 0 && Equations == translations * Joints;

    private static Named Counted(string letter, int count) => new(letter, count, Quantity.Ratio);

    /// <summary>b + r - 2j.</summary>
    private Term TrussFormula() => Counted("b", Bars) + Counted("r", Reactions) - translations * Counted("j", Joints);

    /// <summary>
    /// (3m + b - c + g + r) - (3j - p): the unknown forces of beams and bars, less releases, plus those of pins between
    /// groups of members and reactions; less the joints' equations, but for the p that say 0 = 0. Parts that this frame
    /// lacks are left out.
    /// </summary>
    private Term FrameFormula()
    {
        List<Term> unknowns = [Width * Counted("m", Beams)];
        if (Bars != 0)
            unknowns.Add(Counted("b", Bars));
        if (Released != 0)
            unknowns.Add(-Counted("c", Released));
        if (Ties != 0)
            unknowns.Add(Counted("g", Ties));
        unknowns.Add(Counted("r", Reactions));

        var equations = Width * Counted("j", Joints);
        if (IdleEquations != 0)
            equations -= Counted("p", IdleEquations);
        return new Bracketed(new Sum(unknowns)) - equations;
    }
}
