namespace Lintel.Display.Stiffness;

/// <summary>Lays out the structure's K, whole or part of the way, or draws its pattern where it is large.</summary>
internal static class StiffnessAssemblyView
{
    /// <summary>The limits within which a matrix of members' names fits the page.</summary>
    private const int MostNamedRows = 8;
    private const int LongestName = 4;

    private static readonly Pen AddedPen = new(Ink.Black, 2);
    private static readonly Pen AddingPen = new(Ink.Orange, 4);
    private static readonly Pen WaitingPen = new(Ink.Grey, 1, Dash.Dashed);

    /// <summary>
    /// The assembly of K: which members feed each entry, their sums, and the matrix. A large K shows only its free
    /// part, and a larger one only the pattern of its entries.
    /// </summary>
    public static IEnumerable<Block> Whole(StiffnessAssemblyStep step, Writer writer)
    {
        var numbering = step.Numbering;
        var hasSprings = step.Skeleton.Springs.Length > 0;
        var intro = new Paragraph(writer.Say(hasSprings ? "stiff.assemblySprings" : "stiff.assemblyIntro"));
        var rows = PrintedMatrices.Rows(numbering);
        var isTooLargeToPrint = rows == 0;
        if (isTooLargeToPrint)
            return [intro, SparsityFigure.Draw(step.Working, writer)];

        var isWhole = rows == numbering.Count;
        // The free part is shaded only where there is a supported part to tell it from.
        var freeRows = isWhole && numbering.FreeCount < rows ? numbering.FreeCount : 0;
        var matrix = Matrix(numbering, (row, column) => step.Entry(row, column).Total, writer);
        return
        [
            intro,
            .. Sources(step, writer),
            .. Sums(step, writer),
            new Paragraph(writer.Say(isWhole ? "stiff.wholeMatrix" : "stiff.freeMatrix", numbering.Count)),
            new MatrixEquation(Name(numbering), matrix with { Partition = freeRows }),
        ];
    }

    /// <summary>K part of the way through its assembly, with the entries of the member just added marked.</summary>
    public static IEnumerable<Block> PartWay(PartialAssemblyStep step, Writer writer)
    {
        var figure = MembersSoFar(step, writer);
        if (PrintedMatrices.Rows(step.Numbering) == 0)
            return [figure, SparsityFigure.Draw(step.Working, writer)];

        var numbers = step.Members[step.Last].Numbers;
        bool IsFedByLast(int row, int column) => numbers.Contains(row) && numbers.Contains(column);
        var matrix = Matrix(step.Numbering, step.Entry, writer) with { Marked = IsFedByLast };
        return [figure, new MatrixEquation(Name(step.Numbering), matrix)];
    }

    private static Tex Name(FreedomNumbering numbering) =>
        Tex.Raw(PrintedMatrices.Rows(numbering) == numbering.Count ? @"\mathbf K =" : @"\mathbf K_{ff} =");

    private static Grid Matrix(FreedomNumbering numbering, Func<int, int, Term> entry, Writer writer)
    {
        var labels = PrintedMatrices.Labels(PrintedMatrices.Rows(numbering));
        return PrintedMatrices.Labelled(labels, labels, entry, writer);
    }

    /// <summary>The names of what adds to an entry of K, with k for springs: AB + BC + k.</summary>
    private static Tex Sources(AssembledEntry entry) =>
        Tex.Sum(entry.Sources.Select(member => member is null ? Tex.Raw("k") : Tex.Text(member.Name)));

    /// <summary>The free part of K, with the names of the members that feed each entry.</summary>
    private static Block[] Sources(StiffnessAssemblyStep step, Writer writer)
    {
        var free = step.Numbering.FreeCount;
        if (free is 0 or > MostNamedRows || step.Skeleton.Elements.Any(member => member.Name.Length > LongestName))
            return [];
        var labels = PrintedMatrices.Labels(free);
        var names = Grid.Of(free, free, (row, column) => Sources(step.Entry(row, column)));
        var matrix = new MatrixEquation(names with { RowLabels = labels, ColumnLabels = labels });
        return [new Paragraph(writer.Say("stiff.feeds")), matrix];
    }

    /// <summary>
    /// A line that adds up each entry of K_ff, on the diagonal or above it, that has more than one term.
    /// </summary>
    private static Block[] Sums(StiffnessAssemblyStep step, Writer writer)
    {
        var entries = new List<AssembledEntry>();
        for (var row = 0; row < step.Numbering.FreeCount; row++)
        {
            for (var column = row; column < step.Numbering.FreeCount; column++)
                entries.Add(step.Entry(row, column));
        }

        Tex Added(Named total) =>
            $"{writer.Symbol(total.Symbol)} = {writer.Print(total.Definition)} = {writer.Bare(total)}";
        var sums = entries.Where(entry => entry.Sources.Count > 1).Take(PrintedMatrices.MostRows);
        var lines = sums.Select(entry => new EquationLine(Added(entry.Total), Sources(entry))).ToList();
        return lines.Count == 0 ? [] : [new Paragraph(writer.Say("stiff.sums")), new Equations(lines)];
    }

    /// <summary>
    /// The structure, with one pen for the members already in K, one for the member being added, and one for the rest.
    /// </summary>
    private static Figure MembersSoFar(PartialAssemblyStep step, Writer writer)
    {
        var sketch = new Sketch(step.Skeleton, writer, FigureSize.Small).Supports(Ink.Grey);
        foreach (var (index, member) in step.Skeleton.Elements.Index())
        {
            var otherPen = index < step.Last ? AddedPen : WaitingPen;
            sketch.Member(member, index == step.Last ? AddingPen : otherPen);
        }
        var last = step.Members[step.Last];
        var caption = writer.Say("stiff.adding", last.Element.Name, last.Numbers.Select(number => number + 1));
        return sketch.Joints().NodeNames().Finish(last.Element.Name, caption);
    }
}
