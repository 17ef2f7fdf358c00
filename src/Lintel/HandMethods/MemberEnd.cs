namespace Lintel.HandMethods;

/// <summary>Where the moment on a member's end comes from.</summary>
internal enum EndKind
{
    /// <summary>From the rotations of the ends and of the chord.</summary>
    Elastic,

    /// <summary>From the rotations of the ends alone: this end cannot turn, but slides square to the member.</summary>
    Guided,

    /// <summary>Zero at a hinge. At a joint that nothing else stops from turning, what the joint is given.</summary>
    Pinned,

    /// <summary>From the statics of an overhang.</summary>
    Overhang,

    /// <summary>From the joints' equilibrium, once everything else is known: the member does not bend.</summary>
    Rigid,
}

/// <summary>One end of a beam, with its constants. Its moment is counter-clockwise on the member.</summary>
internal sealed class MemberEnd
{
    /// <summary>
    /// Makes one end. With no <paramref name="far"/> it makes the other end too, and the two refer to each other.
    /// </summary>
    private MemberEnd(Element element, bool start, Func<Element, bool, EndKind> kind, MemberEnd? far)
    {
        Element = element;
        Start = start;
        Kind = kind(element, start);
        Row = RowOf(element, start);
        Far = far ?? new MemberEnd(element, !start, kind, this);
    }

    public Element Element { get; }

    public bool Start { get; }

    public EndKind Kind { get; }

    /// <summary>The place of its moment among the structure's forces, or -1 at a hinge.</summary>
    public int Row { get; }

    public MemberEnd Far { get; }

    public int Node => Element.NodeAt(Start);

    /// <summary>AB or BA: its own node and then the far one.</summary>
    public string Name => Symbol("M").Name;

    public bool IsHinged => Row < 0;

    /// <summary>
    /// Whether this end is pinned because its node turns freely, as on a pinned support, rather than by a hinge in the
    /// member. It then takes any couple on that node.
    /// </summary>
    public bool IsPinnedByNode => Kind == EndKind.Pinned && !IsHinged;

    public bool IsElastic => Kind is EndKind.Elastic or EndKind.Guided;

    /// <summary>Whether either end is guided, so that a plain beam has EI/L and carries over -1.</summary>
    public bool IsOnGuidedBeam => Kind == EndKind.Guided || Far.Kind == EndKind.Guided;

    /// <summary>Whether the far end is free to turn, so that a plain beam has 3EI/L and carries nothing over.</summary>
    public bool HasPinnedFarEnd => IsElastic && Far.Kind == EndKind.Pinned;

    public ClampedBeam Clamped => field ??= Start ? new ClampedBeam(Element) : Far.Clamped;

    /// <summary>The moment for a unit rotation of this end against the chord.</summary>
    public double Stiffness
    {
        get
        {
            if (!IsElastic)
                return 0;
            if (IsOnGuidedBeam)
                return Clamped.SlidingStiffness;
            var lostToFarEnd = HasPinnedFarEnd ? Clamped.MutualStiffness * Clamped.CarryOver(!Start) : 0;
            return Clamped.Stiffness(Start) - lostToFarEnd;
        }
    }

    /// <summary>The moment for a unit rotation of the far end against the chord.</summary>
    public double MutualStiffness
    {
        get
        {
            if (IsOnGuidedBeam)
                return -Stiffness;
            return IsElastic && Far.IsElastic ? Clamped.MutualStiffness : 0;
        }
    }

    public double CarryOver => MutualStiffness == 0 ? 0 : MutualStiffness / Stiffness;

    /// <summary>The stiffness K of an elastic end, as a term with its formula.</summary>
    public Named StiffnessTerm
    {
        get
        {
            if (IsOnGuidedBeam)
                return Clamped.Constants.SlidingStiffness(Start);
            return HasPinnedFarEnd ? Clamped.Constants.ModifiedStiffness(Start) : Clamped.Constants.Stiffness(Start);
        }
    }

    /// <summary>The carry-over factor C of an elastic end, as a term.</summary>
    public Term CarryOverTerm
    {
        get
        {
            if (IsOnGuidedBeam)
                return -1;
            return Far.IsElastic ? Clamped.Constants.CarryOver(Start) : (Term)0;
        }
    }

    /// <summary>The index of an end's moment among the structure's forces, or -1 at a hinge.</summary>
    public static int RowOf(Element element, bool start) =>
        element.IndexOf(start ? BasicForce.StartMoment : BasicForce.EndMoment);

    /// <summary>The start and the end of a beam.</summary>
    /// <param name="kind">Gives the kind of an end, from its member and whether it is the start.</param>
    public static MemberEnd[] Of(Element element, Func<Element, bool, EndKind> kind)
    {
        var start = new MemberEnd(element, start: true, kind, null);
        return [start, start.Far];
    }

    /// <summary>M_AB, V_AB and the like.</summary>
    public Symbol Symbol(string letter) => StandardSymbols.AtEnd(letter, Element, Start);

    /// <summary>This end's entry in a vector of the structure's forces.</summary>
    public double In(double[] forces) => IsHinged ? 0 : forces[Row];
}
