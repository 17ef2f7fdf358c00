namespace Lintel.Modelling;

/// <summary>
/// A level of a section that is given by numbers, with the width there and the first moment of the part beyond it.
/// </summary>
internal readonly record struct StressPoint(double Y, double Width, double FirstMoment);

internal sealed record Node(string Name, Vec At);

/// <param name="Weight">Weight per volume.</param>
internal sealed record Material(
    string Name,
    double? E = null,
    double? Nu = null,
    double? G = null,
    double? Alpha = null,
    double? Weight = null
)
{
    /// <summary>The yield stress, for design.</summary>
    public double? Yield { get; init; }

    public double? ShearModulus => G ?? E / (2 * (1 + Nu));
}

/// <summary>
/// What a member needs to know of its cross-section. <paramref name="Iz"/> is the I of a plane or grillage member.
/// </summary>
internal sealed record Section(
    string Name,
    double? A = null,
    double? Iz = null,
    double? Iy = null,
    double? J = null,
    double? As = null
)
{
    /// <summary>The drawn shape that these numbers come from, if any.</summary>
    public MemberShape? Shape { get; init; }

    /// <summary>Where to find stresses, in a section that has no shape.</summary>
    public IReadOnlyList<StressPoint> Points { get; init; } = Array.Empty<StressPoint>();
}

/// <param name="Springs">The stiffness along each component, or 0.</param>
/// <param name="Angle">Degrees counter-clockwise that the support's own axes are turned.</param>
internal sealed record Support(string Node, Freedom Fixed, SixVector Springs = default, double Angle = 0)
{
    /// <summary>The support's own axes in a grillage or in space, where they are not the global ones.</summary>
    public Axes? Turned { get; init; }

    public bool IsTurned => Angle != 0 || Turned is not null;

    public Axes Axes => Turned ?? (Angle == 0 ? Axes.Global : Axes.Along(Vec.Heading(Angle)));

    public bool Holds(int component) => Fixed.Has(component) || Springs[component] != 0;
}

internal enum MemberType
{
    Beam,
    Bar,
    Spring,
}

/// <summary>
/// A stretch of a beam that has another section, or whose depth varies. Depths are ratios to the section's own, at
/// constant width. A parabolic depth has its vertex at the shallower end.
/// </summary>
internal sealed record Segment(
    double From,
    double To,
    string? Section = null,
    double StartDepth = 1,
    double EndDepth = 1,
    bool Parabolic = false
)
{
    /// <summary>The same stretch of a member whose length has been multiplied by a factor.</summary>
    public Segment Stretched(double factor) => this with { From = factor * From, To = factor * To };

    /// <summary>The depth, as a ratio to the section's own, at a distance from the member's start.</summary>
    public double DepthAt(double distance)
    {
        var share = (distance - From) / (To - From);
        if (Parabolic)
        {
            var vertexIsAtStart = StartDepth < EndDepth;
            share = vertexIsAtStart ? share * share : 1 - (1 - share) * (1 - share);
        }
        return StartDepth + share * (EndDepth - StartDepth);
    }
}

internal sealed record Member(string Name, string From, string To, MemberType Type = MemberType.Beam)
{
    public string? Material { get; init; }

    public string? Section { get; init; }

    /// <summary>Moment per radian between the start and its node: null for a rigid joint and 0 for a hinge.</summary>
    public double? StartSpring { get; init; }

    /// <summary>As <see cref="StartSpring"/>, at the end.</summary>
    public double? EndSpring { get; init; }

    public bool RigidAxial { get; init; }

    public bool RigidBending { get; init; }

    public bool Shear { get; init; }

    /// <summary>Degrees that local y and z are turned about x.</summary>
    public double Roll { get; init; }

    /// <summary>The stiffness of a member that is a spring.</summary>
    public double? K { get; init; }

    /// <summary>
    /// The degrees that a circular member subtends; positive where it bulges towards local y, and 0 where straight.
    /// </summary>
    public double Arc { get; init; }

    /// <summary>The modulus of a Winkler foundation along local y: force per length for a unit deflection.</summary>
    public double? Foundation { get; init; }

    public Bracing Bracing { get; init; } = Bracing.Pinned;

    public IReadOnlyList<Segment> Segments { get; init; } = [];

    public double? SpringAt(bool start) => start ? StartSpring : EndSpring;

    public bool IsHingedAt(bool start) => Type != MemberType.Beam || SpringAt(start) == 0;

    public string NodeAt(bool start) => start ? From : To;

    public Member WithSpring(bool start, double? stiffness) =>
        start ? this with { StartSpring = stiffness } : this with { EndSpring = stiffness };
}

/// <summary>
/// Two nodes at one point that move together and turn apart, against a spring of <paramref name="K"/> if that is not 0.
/// </summary>
internal sealed record Pivot(string First, string Second, double K = 0);
