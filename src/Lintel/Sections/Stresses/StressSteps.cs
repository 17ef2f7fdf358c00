namespace Lintel.Sections.Stresses;

/// <summary>A step of the working of a normal stress.</summary>
internal abstract class NormalStressStep(SectionStress stress) : SectionStep(stress.Section)
{
    public SectionStress Stress { get; } = stress;
}

/// <summary>The figure of the stress beside its section.</summary>
internal sealed class StressDiagramStep(SectionStress stress) : NormalStressStep(stress);

/// <summary>The figure of the stretched and compressed zones, with the kern.</summary>
internal sealed class StressZonesStep(SectionStress stress) : NormalStressStep(stress)
{
    public Vec[] KernOutline => Section.Kern().Outline;
}

/// <summary>The load reduced to the centroid.</summary>
internal sealed class CentroidalLoadStep(SectionStress stress) : NormalStressStep(stress)
{
    public CentroidalLoad Load => Stress.AtCentroid;

    /// <summary>The moment about x′ of the forces alone, without any couple.</summary>
    public Term MomentXOfForces => new Sum(Load.Forces.Select(force => force.MomentX));

    /// <summary>The moment about y′ of the forces alone, without any couple.</summary>
    public Term MomentYOfForces => new Sum(Load.Forces.Select(force => force.MomentY));
}

/// <summary>The stress as a function of x′ and y′.</summary>
internal sealed class BendingFormulaStep(SectionStress stress) : NormalStressStep(stress);

/// <summary>How a neutral axis lies to its section.</summary>
internal enum NeutralAxisPlace
{
    Cuts,
    Touches,
    Misses,
}

/// <summary>The line of zero stress.</summary>
internal sealed class NeutralAxisStep(SectionStress stress) : NormalStressStep(stress)
{
    public NeutralAxisPlace Place
    {
        get
        {
            if (Stress.Max == 0 || Stress.Min == 0)
                return NeutralAxisPlace.Touches;
            return Stress.Max > 0 && Stress.Min < 0 ? NeutralAxisPlace.Cuts : NeutralAxisPlace.Misses;
        }
    }
}

/// <summary>The stresses at the outermost fibres of each material.</summary>
internal sealed class ExtremeStressesStep(SectionStress stress) : NormalStressStep(stress)
{
    public IEnumerable<(Symbol Symbol, FibreStress Fibre)> Fibres =>
        Stress.Extremes.Distinct().Select(fibre => (SymbolOf(fibre), Stress.Elastic.At(fibre.At, fibre.Ratio)));

    private Symbol SymbolOf(Fibre fibre)
    {
        var sigma = new Symbol("σ");
        if (fibre == Stress.Highest)
            return sigma.Of("max");
        return fibre == Stress.Lowest ? sigma.Of("min") : sigma;
    }
}

/// <summary>The stress integrated over the areas that bear it, against the load.</summary>
internal sealed class StressBalanceStep : NormalStressStep
{
    /// <summary>
    /// Integrates the stress over the area that bears it, and checks that this gives back N, Mx and My.
    /// </summary>
    public StressBalanceStep(SectionStress stress)
        : base(stress)
    {
        var zone = AreaMoments.Of(stress.Bearing);
        var firstMoment = zone.FirstMoment(stress.Plane, Section.Constants.Centroid.Value);
        var size = stress.Geometry.Size;
        var momentScale = Math.Abs(stress.N) * size + Math.Abs(stress.Mx) + Math.Abs(stress.My);

        Force = Compare(new Number(zone.Force(stress.Plane), Quantity.Force), stress.AtCentroid.N, momentScale / size);
        // Mx = −∫σ y′ dA and My = ∫σ x′ dA, about the centroid.
        MomentX = Compare(new Number(-firstMoment.Y, Quantity.Moment), stress.AtCentroid.Mx, momentScale);
        MomentY = Compare(new Number(firstMoment.X, Quantity.Moment), stress.AtCentroid.My, momentScale);
    }

    public SectionCheck Force { get; }

    public SectionCheck MomentX { get; }

    public SectionCheck MomentY { get; }

    public bool Holds => Force.Holds && MomentX.Holds && MomentY.Holds;

    /// <summary>
    /// Checks an integral of the stress against the load. Where the load is 0 and the check holds, the integral is
    /// written as exactly 0.
    /// </summary>
    private static SectionCheck Compare(Term integral, Term load, double scale)
    {
        var check = new SectionCheck(integral, load, scale);
        return load.Value == 0 && check.Holds ? check with { Found = 0 } : check;
    }
}
