namespace Lintel.Work;

/// <summary>A stretch of a member cut free: the forces on the cut where it starts, and the load along it.</summary>
internal sealed class StretchFreeBody
{
    private readonly WorkState state;
    private readonly MemberLoading loading;

    /// <summary>
    /// Cuts a member at the distance <paramref name="from"/>, and finds the force and moment on the cut from the
    /// balance of what lies before it: the force on the member's start, and the loads up to there.
    /// </summary>
    public StretchFreeBody(WorkState state, int member, double from, double to)
    {
        this.state = state;
        loading = state.Forces.Loading.Member(member);
        Element = state.Skeleton.Elements[member];
        From = from;
        To = to;

        // A point load at the very start of the stretch acts before the cut.
        var before = state.Forces.Member(member).Forces.Start + loading.Before(from);
        foreach (var (at, force) in loading.Points)
        {
            if (at >= from && at < (from + to) / 2)
                before += force.ActingAt(Element.Line.Point(at));
        }
        AtCut = state.Forces.RoundOff.Clean(Element.Resultant(before, from));
    }

    public Element Element { get; }

    public double From { get; }

    public double To { get; }

    /// <summary>The force and moment on the face of the cut that looks along +x, in that section's axes.</summary>
    public SixVector AtCut { get; }

    /// <summary>Two places well inside the stretch, at which its load is read clear of any step at its ends.</summary>
    public (double First, double Second) Stations => ((3 * From + To) / 4, (From + 3 * To) / 4);

    /// <summary>The distributed load at a place, in the chord's axes.</summary>
    public Vec LoadAt(double distance) => loading.Intensity(distance);

    /// <summary>
    /// A number with its unit. In a unit state that is per unit action, so a moment under a unit force is a length.
    /// </summary>
    public Term Datum(double value, Quantity quantity) => new Number(value, quantity / state.Per);

    /// <summary>
    /// One coefficient of the formula for an internal force, with the sign that diagrams give that force. It is null
    /// where it is only round-off.
    /// </summary>
    /// <param name="power">The power of x that it multiplies.</param>
    /// <param name="ofResultant">
    /// The coefficient for the face that looks along +x, before the diagram's sign is applied.
    /// </param>
    public Term? Coefficient(Term ofResultant, int component, int power = 0)
    {
        if (state.Forces.RoundOff.Clean(component, ofResultant.Value * Math.Pow(Element.Length, power)) == 0)
            return null;
        var quantity = state.ForceAlong(component) / Quantity.Length.ToThe(power);
        return new Evaluated(MemberState.Sign(component) * ofResultant, quantity);
    }
}
