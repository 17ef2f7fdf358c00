namespace Lintel.HandMethods;

/// <summary>Where the moment on a member's end comes from.</summary>
internal enum EndKind
{
    /// <summary>From the rotations of the ends and of the chord.</summary>
    Elastic,

    /// <summary>From the rotations of the ends alone: this end cannot turn, but slides square to the member.</summary>
    Guided,

    /// <summary>It is zero at a hinge. At a joint that nothing else stops from turning, it is what the joint is given.</summary>
    Pinned,

    /// <summary>From the statics of an overhang.</summary>
    Overhang,

    /// <summary>From the equilibrium of the joints, once everything else is known: the member does not bend.</summary>
    Rigid,
}

/// <summary>One end of a beam, with the constants that the hand methods need. Its moment is counter-clockwise on the member.</summary>
internal sealed class MemberEnd
{
    private MemberEnd(Element element, bool start, Func<Element, bool, EndKind> kind, MemberEnd? far)
    {
        (Element, Start, Kind, Row) = (element, start, kind(element, start), RowOf(element, start));
        Far = far ?? new MemberEnd(element, !start, kind, this);
    }

    public Element Element { get; }

    public bool Start { get; }

    public EndKind Kind { get; }

    /// <summary>The place of its moment among the structure's forces, or -1 at a hinge.</summary>
    public int Row { get; }

    public MemberEnd Far { get; }

    public int Node => Element.NodeAt(Start);

    public bool IsElastic => Kind is EndKind.Elastic or EndKind.Guided;

    /// <summary>Whether either end is guided, so that a plain beam has EI/L and carries over -1.</summary>
    public bool Slides => Kind == EndKind.Guided || Far.Kind == EndKind.Guided;

    /// <summary>Whether the far end is free to turn, so that a plain beam has 3EI/L and carries nothing over.</summary>
    public bool IsModified => IsElastic && Far.Kind == EndKind.Pinned;

    public ClampedBeam Clamped => field ??= Start ? new ClampedBeam(Element) : Far.Clamped;

    /// <summary>The moment for a unit rotation of this end against the chord.</summary>
    public double Stiffness =>
        !IsElastic ? 0
        : Slides ? Clamped.SlidingStiffness
        : Clamped.Stiffness(Start) - (IsModified ? Clamped.Mutual * Clamped.CarryOver(!Start) : 0);

    /// <summary>The moment for a unit rotation of the far end against the chord.</summary>
    public double Mutual =>
        Slides ? -Stiffness
        : IsElastic && Far.IsElastic ? Clamped.Mutual
        : 0;

    public double CarryOver => Mutual == 0 ? 0 : Mutual / Stiffness;

    public static int RowOf(Element element, bool start) =>
        element.IndexOf(start ? BasicForce.StartMoment : BasicForce.EndMoment);

    /// <summary>The start and the end of a beam.</summary>
    public static MemberEnd[] Of(Element element, Func<Element, bool, EndKind> kind)
    {
        var start = new MemberEnd(element, start: true, kind, null);
        return [start, start.Far];
    }

    /// <summary>This end's entry in a vector of the structure's forces.</summary>
    public double In(double[] forces) => Row < 0 ? 0 : forces[Row];

    /// <summary>This end's one of a pair of values.</summary>
    public double Of((double Start, double End) pair) => Start ? pair.Start : pair.End;
}
