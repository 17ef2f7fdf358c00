namespace Lintel.Modelling;

internal abstract record Load
{
    public string? Case { get; init; }

    /// <summary>Whether this imposes a deformation rather than a force.</summary>
    public bool IsImposed => this is Settlement or Temperature or Misfit or Prestress or Dislocation;

    public abstract Load Scaled(double factor);
}

internal abstract record MemberLoad(string Member) : Load
{
    /// <summary>Whether it matters which end of the member its distances are measured from.</summary>
    public bool DependsOnDirection(double length) =>
        this switch
        {
            PointLoad point => !IsCentred(point.At, point.At, length),
            DistributedLoad load => load.Start != load.End
                || (load.Over is { } over && !IsCentred(over.From, over.To, length)),
            _ => false,
        };

    /// <summary>The same load at the same shares of a member whose length has been multiplied by a factor.</summary>
    public MemberLoad Stretched(double factor) =>
        this switch
        {
            PointLoad point => point with { At = factor * point.At },
            Dislocation dislocation => dislocation with { At = factor * dislocation.At },
            DistributedLoad { Over: { } over } load => load with { Over = (factor * over.From, factor * over.To) },
            _ => this,
        };

    private static bool IsCentred(double from, double to, double length) =>
        Math.Abs(from + to - length) <= Tolerance.Typed * length;
}

internal sealed record NodeLoad(string Node, SixVector Force) : Load
{
    public override Load Scaled(double factor) => this with { Force = factor * Force };
}

/// <param name="Movement">In the support's own axes.</param>
internal sealed record Settlement(string Node, SixVector Movement) : Load
{
    public override Load Scaled(double factor) => this with { Movement = factor * Movement };
}

internal sealed record SelfWeight(double Factor = 1) : Load
{
    public override Load Scaled(double factor) => this with { Factor = factor * Factor };
}

internal sealed record PointLoad(string Member, double At, SixVector Force, bool Local = false) : MemberLoad(Member)
{
    public override Load Scaled(double factor) => this with { Force = factor * Force };
}

/// <param name="Over">The stretch that is loaded, or null for the whole member.</param>
internal sealed record DistributedLoad(
    string Member,
    double Start,
    double End,
    Direction Direction,
    (double From, double To)? Over = null
) : MemberLoad(Member)
{
    public int Axis => (int)Direction % 3;

    public bool IsLocal => Direction is Direction.LocalX or Direction.LocalY or Direction.LocalZ;

    public bool IsProjected => Direction is Direction.ProjectedX or Direction.ProjectedY;

    public override Load Scaled(double factor) => this with { Start = factor * Start, End = factor * End };
}

/// <param name="Gradient">The rise per length along local y.</param>
internal sealed record Temperature(string Member, double Uniform, double Gradient) : MemberLoad(Member)
{
    public override Load Scaled(double factor) =>
        this with
        {
            Uniform = factor * Uniform,
            Gradient = factor * Gradient,
        };
}

internal sealed record Misfit(string Member, double Length) : MemberLoad(Member)
{
    public override Load Scaled(double factor) => this with { Length = factor * Length };
}

internal sealed record Prestress(string Member, double N) : MemberLoad(Member)
{
    public override Load Scaled(double factor) => this with { N = factor * N };
}

/// <summary>
/// A gap, slip or kink built into a member: what the part beyond a point has moved, in local axes, against the part
/// before it.
/// </summary>
internal sealed record Dislocation(string Member, double At, SixVector Jump) : MemberLoad(Member)
{
    public override Load Scaled(double factor) => this with { Jump = factor * Jump };
}
