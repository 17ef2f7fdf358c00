namespace Lintel.Modelling;

/// <summary>
/// One piece of a member that is being divided, between two distances from the whole member's start. It gives the
/// properties and the loads that the piece inherits.
/// </summary>
internal sealed record MemberPiece(string Name, double From, double To)
{
    /// <summary>
    /// This piece as a member, with its part of the whole's end springs, arc and segments. Its nodes are still the
    /// whole member's, for the caller to replace.
    /// </summary>
    /// <param name="slack">A segment that overlaps the piece by less than this is left out.</param>
    public Member Of(Member whole, double length, double slack)
    {
        bool Overlaps(Segment segment) => Math.Min(segment.To, To) - Math.Max(segment.From, From) > slack;
        var share = (To - From) / length;
        return whole with
        {
            Name = Name,
            StartSpring = From == 0 ? whole.StartSpring : null,
            EndSpring = To == length ? whole.EndSpring : null,
            K = whole.K / share,
            Arc = whole.Arc * share,
            Segments = [.. whole.Segments.Where(Overlaps).Select(Clipped)],
        };
    }

    /// <summary>The part of a distributed load that lies on this piece, or null where none does.</summary>
    /// <param name="length">The length of the whole member. The result's distances are from this piece's start.</param>
    public DistributedLoad? PartOf(DistributedLoad load, double length)
    {
        var (from, to) = load.Over ?? (0, length);
        var first = Math.Max(from, From);
        var last = Math.Min(to, To);
        if (last - first <= Tolerance.RoundOff * length)
            return null;
        double Intensity(double at) => load.Start + (load.End - load.Start) * (at - from) / (to - from);
        return load with
        {
            Member = Name,
            Start = Intensity(first),
            End = Intensity(last),
            Over = (first - From, last - From),
        };
    }

    /// <summary>
    /// This piece's part of a load that acts on the whole member: all of a temperature or prestress, and of a misfit a
    /// part in proportion to its length.
    /// </summary>
    /// <param name="length">The length of the whole member.</param>
    public Load ShareOf(MemberLoad load, double length)
    {
        var share = load is Misfit ? (To - From) / length : 1;
        return (load with { Member = Name }).Scaled(share);
    }

    /// <summary>The part of a segment that lies on this piece, measured from the piece's start.</summary>
    private Segment Clipped(Segment segment)
    {
        var from = Math.Max(segment.From, From);
        var to = Math.Min(segment.To, To);
        return segment with
        {
            From = from - From,
            To = to - From,
            StartDepth = segment.DepthAt(from),
            EndDepth = segment.DepthAt(to),
        };
    }
}
