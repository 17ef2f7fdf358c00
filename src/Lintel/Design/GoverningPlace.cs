namespace Lintel.Design;

/// <summary>A section of a member, on one side of any jump there, and the effect that is extreme.</summary>
internal sealed record GoverningPlace(Effect Effect, int Member, double At, bool Before)
{
    /// <summary>A diagram's value at this place.</summary>
    public double Read(Diagram diagram) => Before ? diagram.Of(Member).Before(At) : diagram.Of(Member).At(At);
}
