namespace Lintel.HandMethods;

/// <summary>
/// A step of slope-deflection or moment distribution. A method that takes a <c>sense</c> gives its terms in that
/// convention: 1 where end moments are positive counter-clockwise, and -1 where clockwise.
/// </summary>
internal abstract class HandStep(HandWorking working) : Step(working.Frame.Notation)
{
    public HandWorking Working { get; } = working;

    public HandFrame Frame => Working.Frame;
}

/// <summary>The geometry of each sway, and of any imposed movement.</summary>
internal sealed class SwaysStep(HandWorking working) : HandStep(working)
{
    /// <summary>What temperature and misfit add to the lengths of members that no force stretches.</summary>
    public IEnumerable<Named> Lengthenings =>
        Frame.NonOverhangs.Where(member => member.IsInextensible).Select(Lengthening).OfType<Named>();

    public ChordMovement Sway(int sway, int sense) => ChordMovement.OfSway(Working.Terms(sense), sway);

    public ChordMovement Imposed(int sense) => ChordMovement.Imposed(Working.Terms(sense));

    /// <summary>e = αΔT L + ΔL for one member, or null where it has no change of temperature and no misfit.</summary>
    private Named? Lengthening(Element member)
    {
        var loads = Frame.LoadsOn(member);
        var heating = loads.OfType<Temperature>().Sum(load => load.Uniform);

        // A gap opened along the member's own axis, x, lengthens it as a misfit does.
        var gaps = loads.OfType<Dislocation>().Sum(gap => gap.Jump.Linear.X);
        var misfit = loads.OfType<Misfit>().Sum(load => load.Length) + gaps;

        var parts = new List<Term>();
        if (heating != 0)
        {
            var alpha = new Named("α", member.Elasticity.Material?.Alpha ?? 0, Quantity.Ratio);
            var rise = new Named("ΔT", heating, Quantity.Ratio);
            var length = new Named("L", member.Length, Quantity.Length);
            parts.Add(Bracketed.Factor(alpha) * Bracketed.Factor(rise) * Bracketed.Factor(length));
        }
        if (misfit != 0)
            parts.Add(new Named("ΔL", misfit, Quantity.Displacement));
        var symbol = StandardSymbols.AtEnd("e", member, start: true);
        return parts.Count == 0 ? null : new Named(symbol, new Sum(parts), Quantity.Displacement);
    }
}

/// <summary>The constants of the beams that the standard formulas do not cover.</summary>
internal sealed class MemberConstantsStep(HandWorking working) : HandStep(working);

/// <summary>The shears and axial forces, by statics from the end moments.</summary>
internal sealed class ShearsAndAxialForcesStep(HandWorking working) : HandStep(working)
{
    public List<BeamShears> Shears(int sense) =>
        [.. Frame.Beams.Select(start => new BeamShears(Working, start, sense))];

    /// <summary>The axial forces, found joint by joint, or null where they are all zero.</summary>
    public AxialForceWalk? AxialForces(IEnumerable<BeamShears> shears, int sense)
    {
        var axial = Working.Solution.State.Diagram(Component.X);
        var inextensible = Frame.Skeleton.Elements.Where(member => member.IsInextensible);
        var carryNothing = inextensible.All(member => axial[member.Name].Largest.Value == 0);
        return carryNothing ? null : new AxialForceWalk(Working, shears, sense);
    }
}

/// <summary>The reactions, diagrams and deflected shape.</summary>
internal sealed class FrameResultsStep(HandWorking working) : HandStep(working);

/// <summary>An equation of equilibrium with the final forces put in, and what it leaves unbalanced.</summary>
internal sealed record FinalBalance(Term Forces, Term Unbalanced);

/// <summary>The equilibrium of each joint, of each sway and of the whole.</summary>
internal sealed class FrameCheckStep(HandWorking working) : HandStep(working)
{
    /// <summary>The final end moments at a joint, checked against the couple on it.</summary>
    public FinalBalance OfJoint(int joint, int sense)
    {
        var moments = Frame.Equations[joint].Columns.Select(row => Working.FinalForce(row, sense));
        return Balance(new Sum(moments), Working.Terms(sense).Couple(joint), sense);
    }

    /// <summary>The work of the final forces in a unit sway, checked against that of the loads.</summary>
    public FinalBalance OfSway(int sway, int sense)
    {
        var equilibrium = Working.Terms(sense).Sways[sway];
        var resisted = equilibrium.InternalWork(row => Working.FinalForce(row, sense).Evaluated());
        return Balance(resisted, equilibrium.WholeLoad, sense);
    }

    /// <summary>
    /// The sum that checks an equation of equilibrium, what the members resist less the load, and its value, which
    /// should be 0.
    /// </summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    private FinalBalance Balance(Term resisted, Term load, int sense)
    {
        var forces = resisted + Sum.OfNonZero((-load).Evaluated());
        return new FinalBalance(forces, Working.Terms(sense).Clean(new Evaluated(forces, load.Quantity)));
    }
}
