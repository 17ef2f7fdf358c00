namespace Lintel.FixedEnd;

/// <summary>One value for each end of a member.</summary>
internal readonly record struct EndPair<T>(T Start, T End)
{
    public T At(bool start) => start ? Start : End;
}
