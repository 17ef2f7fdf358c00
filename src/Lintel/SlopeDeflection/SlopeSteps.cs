namespace Lintel.SlopeDeflection;

/// <summary>The rotations and sways that are unknown.</summary>
internal sealed class SlopeUnknownsStep(SlopeDeflectionWorking working) : HandStep(working);

/// <summary>The fixed-end moments of the loads.</summary>
internal sealed class SlopeFixedEndStep(SlopeDeflectionWorking working) : HandStep(working);

/// <summary>Each member's forces in terms of the unknowns.</summary>
internal sealed class MemberEquationsStep(SlopeDeflectionWorking working) : HandStep(working)
{
    public IReadOnlyList<MemberEquation> Equations(int sense) => working.Derivation(sense).Members;
}

/// <summary>The moment equilibrium of each joint.</summary>
internal sealed class JointEquationsStep(SlopeDeflectionWorking working) : HandStep(working)
{
    public IReadOnlyList<JointEquation> Equations(int sense) => working.Derivation(sense).Joints;
}

/// <summary>The equilibrium that goes with each sway.</summary>
internal sealed class SwayEquationsStep(SlopeDeflectionWorking working) : HandStep(working)
{
    public IReadOnlyList<SwayEquation> Equations(int sense) => working.Derivation(sense).Sways;
}

/// <summary>All the equations together, and their solution.</summary>
internal sealed class SlopeSystemStep(SlopeDeflectionWorking working) : HandStep(working)
{
    /// <summary>The smallest EI, which books give the solution in terms of. Null where EI is a letter or 1.</summary>
    public Named? ReferenceRigidity
    {
        get
        {
            var rigidities = Frame.BendingBeams.Select(start => start.Clamped.Constants.Rigidity);
            var least = rigidities.Where(rigidity => rigidity.Value > 0).MinBy(rigidity => rigidity.Value);
            return Notation.Stiffness is null && least is { Value: not 1 } ? least : null;
        }
    }

    public LinearSystem System(int sense) => working.Derivation(sense).System;

    public IReadOnlyList<Named> Solution(int sense) => working.Movements(sense);

    /// <summary>Each rotation and sway times a rigidity: EIθ and EIΔ.</summary>
    public IEnumerable<Term> SolutionTimes(Named rigidity, int sense) =>
        Solution(sense).Select(movement => rigidity * movement);
}

/// <summary>The members' equations with the solution put back.</summary>
internal sealed class BackSubstitutionStep(SlopeDeflectionWorking working) : HandStep(working)
{
    /// <summary>
    /// The end moments that are neither at a hinge nor on a rigid member, and then the forces in bars and springs, each
    /// with the solution put into its equation.
    /// </summary>
    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    public IEnumerable<Named> Forces(int sense)
    {
        var moments = Frame.Ends.Where(end => !end.IsHinged && end.Kind != EndKind.Rigid).Select(end => end.Row);
        return moments
            .Concat(Frame.BarsAndSprings.Select(barOrSpring => barOrSpring.Row))
            .Select(row => working.BackSubstituted(row, sense));
    }
}
