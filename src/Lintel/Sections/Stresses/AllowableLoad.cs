namespace Lintel.Sections;

/// <summary>A load scaled, with its line of action fixed, until a stress reaches its limit.</summary>
public sealed class AllowableLoad
{
    private readonly Named factor;

    internal AllowableLoad(SectionStress stress, double compression, double tension)
    {
        Stress = stress;
        InCompression = FactorToReach(compression, -stress.Min);
        InTension = FactorToReach(tension, stress.Max);
        var governing = new[] { InCompression, InTension }.OfType<Term>().MinBy(limit => limit.Value);
        factor = governing?.Called("λ") ?? throw new LintelException("section.unloaded");
    }

    /// <summary>What the given load may be multiplied by.</summary>
    public double Factor => factor.Value;

    /// <summary>The allowable axial force, positive in tension.</summary>
    public double N => Factor * Stress.N;

    internal SectionStress Stress { get; }

    /// <summary>The factor that brings the compression to its limit; null where nothing is compressed.</summary>
    internal Term? InCompression { get; }

    /// <summary>The factor that brings the tension to its limit; null where nothing is stretched.</summary>
    internal Term? InTension { get; }

    /// <summary>The factor times the axial force or, in pure bending, times each moment that acts.</summary>
    internal IEnumerable<Term> Loads
    {
        get
        {
            var load = Stress.AtCentroid;
            Named[] actions = load.N.Value != 0 ? [load.N] : [load.Mx, load.My];
            return actions.Where(action => action.Value != 0).Select(action => Product.Spaced(factor, action));
        }
    }

    /// <summary>The factor and the allowable axial force in one line.</summary>
    public override string ToString() =>
        Summary.Of("Allowable load", [factor, new Named("N", N, Quantity.Force)], Stress.Section.Notation);

    /// <summary>The allowed stress over the stress that the load causes; null where it causes none.</summary>
    private static Term? FactorToReach(double allowed, double reached) =>
        reached > 0 ? new Number(allowed, Quantity.Stress) / new Number(reached, Quantity.Stress) : null;
}
