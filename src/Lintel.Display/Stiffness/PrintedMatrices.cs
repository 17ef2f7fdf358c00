namespace Lintel.Display.Stiffness;

/// <summary>How much of the matrices of a structure is printed, and how their rows are labelled.</summary>
internal static class PrintedMatrices
{
    /// <summary>The most rows of a matrix that are printed.</summary>
    public const int MostRows = 12;

    /// <summary>The most members that are worked one by one.</summary>
    public const int MostMembers = 6;

    /// <summary>How many are worked where there are more, or where each has a 12 × 12 matrix.</summary>
    private const int Samples = 2;

    /// <summary>The rows of K and f that are printed: all, or else the free ones, or else none.</summary>
    public static int Rows(FreedomNumbering numbering)
    {
        if (numbering.Count <= MostRows)
            return numbering.Count;
        return numbering.FreeCount <= MostRows ? numbering.FreeCount : 0;
    }

    /// <summary>The members whose matrices are printed: all of them, or the first few where there are many.</summary>
    public static MemberMatrices[] Members(StiffnessStep step)
    {
        var isSpaceFrame = step.Skeleton.Kind == Kind.Space && !step.Skeleton.IsTruss;
        return step.Members.Length <= (isSpaceFrame ? Samples : MostMembers) ? step.Members : step.Members[..Samples];
    }

    /// <summary>The numbers of some freedoms, counted from 1.</summary>
    public static List<Tex> Labels(IEnumerable<int> numbers) => [.. numbers.Select(number => Tex.Of($"{number + 1}"))];

    public static List<Tex> Labels(int count) => Labels(Enumerable.Range(0, count));

    /// <summary>v₁, θ₂ and the like.</summary>
    public static List<Tex> LocalLabels(MemberMatrices member, Writer writer) =>
        [.. member.LocalFreedoms.Select(freedom => writer.Symbol(freedom.SymbolIn(member.Skeleton.Kind)))];

    /// <summary>A matrix with a row and a column for each label.</summary>
    public static Grid Labelled(List<Tex> rows, List<Tex> columns, Func<int, int, Term> entry, Writer writer) =>
        Tabulated(rows.Count, columns.Count, entry, writer) with
        {
            RowLabels = rows,
            ColumnLabels = columns,
        };

    public static Grid Column(int rows, Func<int, Term> entry, Writer writer) =>
        Tabulated(rows, 1, (row, _) => entry(row), writer);

    /// <summary>A matrix, for which each term is asked for once.</summary>
    public static Grid Tabulated(int rows, int columns, Func<int, int, Term> entry, Writer writer)
    {
        var terms = new Term?[rows, columns];
        return Grid.Of(writer, rows, columns, (row, column) => terms[row, column] ??= entry(row, column));
    }
}
