namespace Lintel.Work;

/// <summary>
/// The internal forces of a stretch of a plane circular arc, in sines and cosines of the angle φ from the arc's start.
/// They are integrated in the fixed axes of that start, and then turned to the axes of the section.
/// </summary>
/// <remarks>
/// The load is taken as A cos φ + B sin φ in those axes, which a uniform pressure and a uniform projected load are.
/// </remarks>
internal sealed class ArcForces
{
    private readonly StretchFreeBody body;
    private readonly Axes startAxes;
    private readonly Term radius;

    /// <summary>The force and moment on the cut, in the start's axes.</summary>
    private readonly SixVector atCut;

    /// <summary>The arc's tangent at φ, in the start's axes.</summary>
    private readonly HarmonicSeries tangentX;
    private readonly HarmonicSeries tangentY;

    /// <summary>
    /// Sets up an arc in the axes of its start: the forces on the cut, and the tangent's direction as a function of the
    /// angle φ turned from that start.
    /// </summary>
    public ArcForces(StretchFreeBody body)
    {
        this.body = body;
        var element = body.Element;
        var sweep = double.DegreesToRadians(element.Member.Arc);
        radius = new Number(element.Length / Math.Abs(sweep), Quantity.Length);
        startAxes = element.Line.Axes(0);
        atCut = startAxes.ToLocal(element.Line.Axes(body.From).ToGlobal(body.AtCut));

        // An arc of positive angle bulges towards +y, so its tangent turns clockwise.
        tangentX = HarmonicSeries.Cos;
        tangentY = -Math.Sign(sweep) * HarmonicSeries.Sin;
    }

    /// <summary>One internal force as a + b cos φ + c sin φ ..., without the terms that are zero.</summary>
    public Sum Formula(int component)
    {
        var terms = new List<Term>();
        foreach (var harmonic in Resultant(component).Harmonics)
        {
            if (body.Coefficient(harmonic.Amplitude, component) is not { } amplitude)
                continue;
            terms.Add(harmonic.Order == 0 ? amplitude : new Multiple(amplitude, harmonic.Wave(MemberStretch.Phi)));
        }
        return new Sum(terms);
    }

    /// <summary>One component of what acts on the face that looks along +x, in that section's axes.</summary>
    private HarmonicSeries Resultant(int component)
    {
        var forceX = Integrated(Component.X, lossPerLength: Load(Component.X));
        var forceY = Integrated(Component.Y, lossPerLength: Load(Component.Y));
        var across = tangentX * forceY - tangentY * forceX;
        return component switch
        {
            Component.X => tangentX * forceX + tangentY * forceY,
            Component.Y => across,
            _ => Integrated(Component.Rz, lossPerLength: across),
        };
    }

    /// <summary>
    /// A force or moment at φ, in the axes of the arc's start: its value at the cut, less ∫ loss R dφ from there.
    /// </summary>
    /// <param name="lossPerLength">The load, for a force; the shear, for a moment.</param>
    private HarmonicSeries Integrated(int component, HarmonicSeries lossPerLength)
    {
        var valueAtCut = body.Datum(atCut[component], Quantity.ForceAlong(component));
        return (-radius * lossPerLength).Integrated(Angle(body.From), valueAtCut);
    }

    /// <summary>The load along one axis, as A cos φ + B sin φ.</summary>
    private HarmonicSeries Load(int axis)
    {
        var (first, second) = body.Stations;
        var atFirst = body.Datum(startAxes.ToLocal(body.LoadAt(first))[axis], Quantity.LineLoad);
        var atSecond = body.Datum(startAxes.ToLocal(body.LoadAt(second))[axis], Quantity.LineLoad);

        // Cramer's rule on the two readings.
        var determinant = Function.Sin(Angle(second) - Angle(first));
        var a = (atFirst * Function.Sin(Angle(second)) - atSecond * Function.Sin(Angle(first))) / determinant;
        var b = (atSecond * Function.Cos(Angle(first)) - atFirst * Function.Cos(Angle(second))) / determinant;
        return a * HarmonicSeries.Cos + b * HarmonicSeries.Sin;
    }

    /// <summary>φ = s/R, in radians, at a distance s along the arc.</summary>
    private Term Angle(double distance) => new Number(distance, Quantity.Length) / radius;
}
