namespace Lintel.Stiffness;

/// <summary>Numbers the freedoms as a book does, from 0: the free ones first, and the supported ones last.</summary>
internal sealed class FreedomNumbering
{
    private readonly int[] numbers;

    /// <summary>
    /// Numbers the freedoms that K has a row for, from 0: the free ones first and the held ones last. A rotation that
    /// nothing resists (an idle one) is treated as held, if it has a row at all.
    /// </summary>
    public FreedomNumbering(Skeleton skeleton)
    {
        var elasticRows = skeleton.Compatibility.Where((_, row) => !skeleton.Rigid[row]);
        var resisted = elasticRows.SelectMany(row => row.Columns).ToHashSet();
        var idle = skeleton.Mobility.IdleFreedoms.ToHashSet();
        var hasRigidMembers = skeleton.Constraints.HasRigidMembers;

        // Rigid members can hold a freedom that nothing else touches, as along a continuous beam. Those are left out.
        bool CanMove(int freedom) => skeleton.Constraints.Transformation[freedom].Count > 0;
        bool IsPlainTranslation(int freedom) => !hasRigidMembers && !skeleton.IsRotation(freedom);
        bool HasRow(int freedom) => resisted.Contains(freedom) || CanMove(freedom) || IsPlainTranslation(freedom);
        bool IsHeld(int freedom) => skeleton.IsFixed(freedom) || idle.Contains(freedom);

        Freedoms = [.. Enumerable.Range(0, skeleton.FreedomCount).Where(HasRow).OrderBy(IsHeld)];
        FreeCount = Freedoms.Count(freedom => !IsHeld(freedom));
        const int noRow = -1;
        numbers = [.. Enumerable.Repeat(noRow, skeleton.FreedomCount)];
        foreach (var (number, freedom) in Freedoms.Index())
            numbers[freedom] = number;
    }

    /// <summary>The freedom that each number stands for.</summary>
    public int[] Freedoms { get; }

    public int Count => Freedoms.Length;

    public int FreeCount { get; }

    public int[] Free => Freedoms[..FreeCount];

    /// <summary>A freedom's number, or -1 where it is left out.</summary>
    public int NumberOf(int freedom) => numbers[freedom];

    /// <summary>u₁, u₂ ...: displays count from 1.</summary>
    public Symbol SymbolOf(int freedom) => new Symbol("u").Sub(numbers[freedom] + 1);
}
