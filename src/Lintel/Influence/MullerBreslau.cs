namespace Lintel.Influence;

/// <summary>How the released structure moves under the unit action.</summary>
internal enum ReleasedBehaviour
{
    /// <summary>The response is a movement, so nothing is released.</summary>
    Unreleased,

    /// <summary>The release is at the foot of a spring.</summary>
    OnSpring,

    /// <summary>Statics gives the force, so nothing resists.</summary>
    Mechanism,

    Elastic,
}

/// <summary>The principle of Müller-Breslau for one line: what is released, and how the structure then moves.</summary>
internal sealed class MullerBreslau
{
    /// <summary>The highest degree at which the released structure is itself worked by the force method.</summary>
    private const int MostRedundants = 60;

    public MullerBreslau(InfluenceLine line)
    {
        Line = line;
        Parts = line.Response.Parts(Skeleton);
        Structure = new ReleasedStructure(Skeleton, [.. Parts.Select(part => part.Force)]);
    }

    public InfluenceLine Line { get; }

    public Notation Notation => Line.Path.Notation;

    /// <summary>The forces that are released, each of which is replaced by its part of the unit action.</summary>
    public IReadOnlyList<ResponsePart> Parts { get; }

    public ReleasedStructure Structure { get; }

    /// <summary>The unit load, where the response is a movement.</summary>
    public IReadOnlyList<Load> UnitLoad => Line.Response.Movement?.UnitLoad(Skeleton).Loads ?? [];

    /// <summary>The structure as the unit action deflects it, to some scale.</summary>
    public Solution Shape => Line.Response.Movement is null ? Line.Shape : Line.Path.Solve(UnitLoad);

    public ReleasedBehaviour Behaviour
    {
        get
        {
            if (Line.Response.Movement is not null)
                return ReleasedBehaviour.Unreleased;
            if (Parts.Any(part => part.Force.Opening(Skeleton, 1) is null))
                return ReleasedBehaviour.OnSpring;
            return Resistance == 0 ? ReleasedBehaviour.Mechanism : ReleasedBehaviour.Elastic;
        }
    }

    /// <summary>
    /// 1/cos α: the reaction of an inclined support whose component along the response's axis is 1. It is null for any
    /// other release, where the unit action is simply 1.
    /// </summary>
    public Term? InclinedReaction =>
        Parts.Count > 0 && Cosine < 1 - Tolerance.Negligible ? 1 / new Number(Cosine, Quantity.Ratio) : null;

    /// <summary>cos α, between the response's axis and the nearest line along which the release can act.</summary>
    private double Cosine => Math.Sqrt(Parts.Sum(part => part.Factor * part.Factor));

    private Skeleton Skeleton => Line.Path.Skeleton;

    /// <summary>The force at the release while the structure has the line's shape.</summary>
    private double Resistance => Line.Response.In(Line.Shape).Value;

    /// <summary>The size of one released force in the unit action, which makes the response 1.</summary>
    public double UnitActionAlong(ResponsePart part) => part.Factor / (Cosine * Cosine);

    /// <summary>
    /// δ₁₁, the movement at the release under the unit action: the work of the released structure's forces through
    /// their own deformations. It is null unless that structure resists elastically.
    /// </summary>
    public Named? Flexibility()
    {
        if (Behaviour != ReleasedBehaviour.Elastic)
            return null;
        var forces = new ForceState(new Loading(Skeleton, []), UnitForcesByForceMethod() ?? UnitForcesFromShape());
        var unit = WorkState.Numbered(forces, 1, Line.Response.Quantity);
        var flexibility = new WorkSheet([unit]).Column(new Symbol("δ").Sub("11"), unit, unit).Sum.Total;

        // Where rigid members can carry the unit action the release does not move, and the line is only a limit.
        return flexibility.Value == 0 ? null : flexibility;
    }

    /// <summary>
    /// The basic forces when a unit of the response acts at its release, by the force method: it is taken as the first
    /// redundant, and the others close their own gaps. Null where statics gives the response, or the structure is too
    /// large, or has foundations or nodes pinned together.
    /// </summary>
    private double[]? UnitForcesByForceMethod()
    {
        var isPlain = Skeleton.Ties.Length == 0 && !Skeleton.Elements.Any(element => element.OnSoil);
        if (!isPlain || PrimaryStructure.Degree(Skeleton) > MostRedundants)
            return null;
        var released = new ResponseRedundant(Line.Response.Description, Parts);
        if (RedundantChoice.StartingWith(Skeleton, released) is not { } primary)
            return null;

        var states = primary.UnitStates();
        return new GapCloser(Skeleton, [.. primary.Redundants.Skip(1)], states.Skip(1)).Close(states[0]);
    }

    /// <summary>
    /// The basic forces when a unit of the response acts at its release: those of the line's deflected shape, divided
    /// by the force that the shape has at the release.
    /// </summary>
    private double[] UnitForcesFromShape()
    {
        var resistance = Resistance;
        return Array.ConvertAll(Line.Shape.State.Forces, force => force / resistance);
    }
}
