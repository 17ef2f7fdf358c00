namespace Lintel;

/// <summary>
/// A straight bar along x, held at x = 0, whose rigidity and axial load may vary smoothly: the first problem of the finite
/// element method. Numbers are in kN and m. It shows as a drawing with its exact solution.
/// </summary>
public sealed class AxialBar
{
    private const int Pieces = 64,
        Degree = 9;

    private readonly Func<double, double> rigidity,
        load;
    private readonly Piecewise force,
        displacement;

    /// <param name="EA">The axial rigidity at each x.</param>
    /// <param name="load">The force per length along +x at each x, such as the bar's weight where it hangs.</param>
    /// <param name="endForce">A pull on the far end.</param>
    /// <param name="heldAtEnd">Whether the far end is held too.</param>
    /// <exception cref="LintelException">The length or the rigidity is not positive, or a load is not finite.</exception>
    public AxialBar(
        double length,
        Func<double, double> EA,
        Func<double, double>? load = null,
        double endForce = 0,
        bool heldAtEnd = false
    )
    {
        (Length, rigidity, this.load, EndForce, HeldAtEnd) = (
            Data.Positive(nameof(length), length),
            EA,
            load ?? (_ => 0),
            heldAtEnd ? 0 : Data.Finite(nameof(endForce), endForce),
            heldAtEnd
        );
        double[] breaks = [.. Enumerable.Range(0, Pieces + 1).Select(i => length * i / Pieces)];
        var carried = Piecewise.Fit(breaks, Degree, Load).Integral();
        Reaction = heldAtEnd
            ? -Gauss.Eight.Integrate(breaks, x => carried.After(x) / Rigidity(x))
                / Gauss.Eight.Integrate(breaks, x => 1 / Rigidity(x))
            : -endForce - carried.Before(length);
        force = Piecewise.Fit(breaks, Degree, x => -Reaction - carried.After(x));
        displacement = Piecewise.Fit(breaks, Degree, x => force.After(x) / Rigidity(x)).Integral();
        Energy = Gauss.Eight.Integrate(breaks, x => Math.Pow(force.After(x), 2) / Rigidity(x)) / 2;
        Scales = (breaks.Max(x => Math.Abs(displacement.After(x))), breaks.Max(x => Math.Abs(force.After(x))));
        if (Energy == 0)
            throw new LintelException("bar.unloaded");
    }

    /// <summary>The errors of two-node and three-node elements as their number is doubled, with the rates at which they fall.</summary>
    public Step Convergence => new(this);

    internal double Length { get; }

    internal double EndForce { get; }

    internal bool HeldAtEnd { get; }

    /// <summary>What the support at x = 0 applies.</summary>
    internal double Reaction { get; }

    internal double Energy { get; }

    /// <summary>The sizes that round-off is judged by.</summary>
    internal (double Displacement, double Force) Scales { get; }

    /// <summary>The exact displacement at x.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Displacement(double x) => RoundOff.Clean(displacement.After(Within(x)), Scales.Displacement);

    /// <summary>The exact axial force at x, positive in tension.</summary>
    /// <exception cref="LintelException">The point is beyond the bar.</exception>
    public double Force(double x) => RoundOff.Clean(force.After(Within(x)), Scales.Force);

    /// <summary>Solves the bar with equal isoparametric elements.</summary>
    /// <param name="nodes">2 for linear elements and 3 for quadratic ones.</param>
    /// <param name="gaussPoints">The points of the quadrature in each element. The default is as many as it has nodes.</param>
    /// <param name="middle">Where a three-node element's inner node lies, as a share of its length.</param>
    /// <exception cref="LintelException">A count is out of range, or the elements would be singular.</exception>
    public BarElements Elements(int count, int nodes = 2, int? gaussPoints = null, double middle = 0.5) =>
        new(this, count, nodes, gaussPoints ?? nodes, middle);

    internal double Rigidity(double x) => Data.Positive("EA", rigidity(x));

    internal double Load(double x) => Data.Finite("load", load(x));

    internal double Within(double x) => Data.Within("x", x, Length);
}
