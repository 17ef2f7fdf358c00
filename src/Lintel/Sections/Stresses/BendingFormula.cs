namespace Lintel.Sections.Stresses;

/// <summary>The bending formula worked out at one point of one material.</summary>
/// <param name="Arm">The point, measured from the centroid.</param>
/// <param name="Arithmetic">The formula with the point put in.</param>
/// <param name="Stress">Its value, or exactly 0 where the outline is not known well enough to tell it from 0.</param>
internal sealed record FibreStress(SectionPoint Arm, Term Arithmetic, Term Stress);

/// <summary>σ = N/A + kₓx′ + kᵧy′: the stress in the reference material if the whole section works.</summary>
internal sealed class BendingFormula
{
    private readonly CentroidalLoad load;
    private readonly SectionGeometry geometry;

    // The three coefficients, each as one number.
    private readonly Term mean;
    private readonly Term alongX;
    private readonly Term alongY;

    /// <summary>
    /// Sets up σ = N/A + kₓx′ + kᵧy′, with x′ and y′ measured from the centroid. A slope k that is only round-off
    /// becomes 0.
    /// </summary>
    public BendingFormula(CrossSection section, CentroidalLoad load)
    {
        this.load = load;
        geometry = section.Geometry;
        Constants = section.Constants;
        SlopeX = FindSlopeX().Called("k", "x");
        SlopeY = FindSlopeY().Called("k", "y");

        var steepest = double.Hypot(SlopeX.Value, SlopeY.Value);
        mean = new Evaluated(load.N / Constants.Area, Quantity.Stress);
        alongX = geometry.Tidy(SlopeX, steepest).Evaluated();
        alongY = geometry.Tidy(SlopeY, steepest).Evaluated();
        Plane = new StressPlane(Constants.Centroid.Value, mean.Value, new Vec(alongX.Value, alongY.Value));
    }

    public SectionConstants Constants { get; }

    public Named SlopeX { get; }

    public Named SlopeY { get; }

    /// <summary>The same stress in plain numbers, for searching and drawing.</summary>
    public StressPlane Plane { get; }

    /// <summary>The stress on principal axes, with a term for each of N, My and Mx that acts.</summary>
    public Term TermByTerm
    {
        get
        {
            var terms = new List<Term>();
            if (load.N.Value != 0)
                terms.Add(load.N / Constants.Area);
            if (load.My.Value != 0)
                terms.Add(Product.Spaced(SlopeX.Definition, SectionTerms.X));
            if (load.Mx.Value != 0)
                terms.Add(Product.Spaced(SlopeY.Definition, SectionTerms.Y));
            return new Sum(terms);
        }
    }

    /// <summary>The stress as a function of x′ and y′, with one number for each coefficient.</summary>
    public Term Collected =>
        Sum.OfNonZero(mean, new Multiple(alongX, SectionTerms.X), new Multiple(alongY, SectionTerms.Y));

    public Equation NeutralAxis => new(Collected, 0);

    /// <summary>Degrees counter-clockwise from x′ to the neutral axis.</summary>
    public Term NeutralAxisAngle
    {
        get
        {
            var angle = Plane.AxisAngle();
            var isAlongAnAxis = angle is 0 or 90;
            return isAlongAnAxis ? (int)angle : SectionTerms.ArctanInDegrees(-alongX / alongY);
        }
    }

    /// <summary>Where the neutral axis crosses each centroidal axis that it is not parallel to.</summary>
    public IEnumerable<Named> Intercepts
    {
        get
        {
            if (alongX.Value != 0)
                yield return (-(mean / alongX)).Called(SectionTerms.X.Symbol.Sub(0));
            if (alongY.Value != 0)
                yield return (-(mean / alongY)).Called(SectionTerms.Y.Symbol.Sub(0));
        }
    }

    /// <summary>The stress at a point, in drawing coordinates, of the material that has this modular ratio.</summary>
    public FibreStress At(Vec point, double ratio)
    {
        var arm = SectionPoint.Of(point).From(Constants.Centroid, geometry);
        var terms = new List<Term>();
        if (mean.Value != 0)
            terms.Add(mean);
        if (alongX.Value != 0)
            terms.Add(alongX * arm.X.Evaluated());
        if (alongY.Value != 0)
            terms.Add(alongY * arm.Y.Evaluated());

        // The formula gives the stress in the reference material, and one n times as stiff takes n times as much.
        var inReference = new Sum(terms);
        var arithmetic = ratio == 1 ? inReference : new Named("n", ratio, Quantity.Ratio) * inReference;
        var isZero = geometry.IsNoStress(inReference.Value, Plane);
        return new FibreStress(arm, arithmetic, isZero ? new Number(0, Quantity.Stress) : arithmetic);
    }

    /// <summary>kₓ = ∂σ/∂x′, which on principal axes is My/Iyy.</summary>
    private Term FindSlopeX() =>
        Constants.IsPrincipal
            ? load.My / Constants.Iyy
            : (load.My * Constants.Ixx + load.Mx * Constants.Ixy) / Constants.Determinant;

    /// <summary>kᵧ = ∂σ/∂y′, which on principal axes is −Mx/Ixx.</summary>
    private Term FindSlopeY() =>
        Constants.IsPrincipal
            ? -(load.Mx / Constants.Ixx)
            : -((load.Mx * Constants.Iyy + load.My * Constants.Ixy) / Constants.Determinant);
}
