namespace Lintel;

/// <summary>
/// A straight bar along x, held at x = 0, whose rigidity and axial load may vary smoothly: the first problem of the
/// finite element method. Numbers are in kN and m. It shows as a drawing with its exact solution.
/// </summary>
public sealed class AxialBar
{
    // The exact solution is followed to round-off by this many polynomials of this degree.
    private const int Pieces = 64;
    private const int Degree = 9;

    private readonly Func<double, double> rigidity;
    private readonly Func<double, double> load;
    private readonly Piecewise force;
    private readonly Piecewise displacement;

    /// <param name="EA">The axial rigidity at each x.</param>
    /// <param name="load">The force per length along +x at each x, such as the bar's weight where it hangs.</param>
    /// <param name="endForce">A pull on the far end.</param>
    /// <param name="heldAtEnd">Whether the far end is held too.</param>
    /// <exception cref="LintelException">
    /// The length or the rigidity is not positive, or a load is not finite.
    /// </exception>
    public AxialBar(
        double length,
        Func<double, double> EA,
        Func<double, double>? load = null,
        double endForce = 0,
        bool heldAtEnd = false
    )
    {
        Length = DatumChecks.Positive(nameof(length), length);
        EndForce = heldAtEnd ? 0 : DatumChecks.Finite(nameof(endForce), endForce);
        HeldAtEnd = heldAtEnd;
        rigidity = EA;
        this.load = load ?? (_ => 0);

        double[] breaks = [.. Enumerable.Range(0, Pieces + 1).Select(i => length * i / Pieces)];

        // The exact solution: N(x) = -R - ∫ load dx, with R the reaction at x = 0, and then u = ∫ N/EA dx.
        var loadUpTo = Piecewise.Fit(breaks, Degree, Load).Integral();
        Reaction = heldAtEnd ? ReactionBetweenSupports(breaks, loadUpTo) : -endForce - loadUpTo.Before(length);
        force = Piecewise.Fit(breaks, Degree, x => -Reaction - loadUpTo.After(x));
        displacement = Piecewise.Fit(breaks, Degree, x => force.After(x) / Rigidity(x)).Integral();

        LargestForce = breaks.Max(x => Math.Abs(force.After(x)));
        LargestDisplacement = breaks.Max(x => Math.Abs(displacement.After(x)));
        Energy = Gauss.Eight.Integrate(breaks, x => Math.Pow(force.After(x), 2) / Rigidity(x)) / 2;
        if (Energy == 0)
            throw new LintelException("bar.unloaded");
    }

    /// <summary>
    /// The errors of two-node and three-node elements as their number is doubled, with the rates at which they fall.
    /// </summary>
    public Step Convergence => new BarConvergenceStep(this);

    internal static Notation Notation { get; } = new(Units.Default, Symbols.None);

    internal double Length { get; }

    internal double EndForce { get; }

    internal bool HeldAtEnd { get; }

    /// <summary>What the support at x = 0 applies.</summary>
    internal double Reaction { get; }

    internal double Energy { get; }

    internal double LargestForce { get; }

    internal double LargestDisplacement { get; }

    /// <summary>The exact displacement at x.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Displacement(double x) => RoundOff.Clean(displacement.After(Within(x)), LargestDisplacement);

    /// <summary>The exact axial force at x, positive in tension.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Force(double x) => RoundOff.Clean(force.After(Within(x)), LargestForce);

    /// <summary>Solves the bar with equal isoparametric elements.</summary>
    /// <param name="nodes">2 for linear elements and 3 for quadratic ones.</param>
    /// <param name="gaussPoints">
    /// The points of the quadrature in each element. The default is as many as it has nodes.
    /// </param>
    /// <param name="middle">Where a three-node element's inner node lies, as a share of its length.</param>
    /// <exception cref="LintelException">A count is out of range, or the elements would be singular.</exception>
    public BarElements Elements(int count, int nodes = 2, int? gaussPoints = null, double middle = 0.5) =>
        new(this, count, nodes, gaussPoints ?? nodes, middle);

    /// <summary>Its length and the reaction at x = 0, in one line.</summary>
    public override string ToString()
    {
        var length = new Named("L", Length, Quantity.Length);
        var reaction = new Named("R", RoundOff.Clean(Reaction, LargestForce), Quantity.Force);
        return Summary.Of("Axial bar", [length, reaction], Notation);
    }

    internal double Rigidity(double x) => DatumChecks.Positive("EA", rigidity(x));

    internal double Load(double x) => DatumChecks.Finite("load", load(x));

    internal double Within(double x) => DatumChecks.Within("x", x, Length);

    /// <summary>The reaction at x = 0 for which the bar keeps its length.</summary>
    private double ReactionBetweenSupports(double[] breaks, Piecewise loadUpTo)
    {
        var shorteningByLoad = Gauss.Eight.Integrate(breaks, x => loadUpTo.After(x) / Rigidity(x));
        var flexibility = Gauss.Eight.Integrate(breaks, x => 1 / Rigidity(x));
        return -shorteningByLoad / flexibility;
    }
}
