namespace Lintel.Display.Stiffness;

/// <summary>The steps of the stiffness method that deal with the whole structure's equations.</summary>
internal sealed class StiffnessEquations(StiffnessWorking working, Writer writer)
{
    /// <summary>The most rows of a matrix that are printed.</summary>
    private const int Widest = 12;

    private int Count => working.Numbered.Length;

    /// <summary>The rows of K that are printed: all, or else the free ones, or else none.</summary>
    private int Printed =>
        Count <= Widest ? Count
        : working.FreeCount <= Widest ? working.FreeCount
        : 0;

    private Constraints Constraints => working.Skeleton.Constraints;

    private bool IsTied => Constraints.Independent.Length < working.FreeCount;

    private bool IsImposed => working.Imposed.Any(move => move != 0);

    public IEnumerable<Block> Assembly()
    {
        yield return new Paragraph(
            writer.Say(working.Skeleton.Springs.Length > 0 ? "stiff.assemblySprings" : "stiff.assemblyIntro")
        );
        if (Printed == 0)
        {
            yield return Sparsity();
            yield break;
        }
        var free = working.FreeCount;
        if (free is > 0 and <= 8 && working.Matrices.All(member => member.Element.Name.Length <= 4))
        {
            yield return new Paragraph(writer.Say("stiff.feeds"));
            yield return new MatrixEquation(
                Grid.Of(free, free, (i, j) => Tex.Sum(Shares(i, j).Select(share => share.Name))) with
                {
                    RowLabels = Labels(free),
                    ColumnLabels = Labels(free),
                }
            );
        }
        var sums = (
            from i in Enumerable.Range(0, free)
            from j in Enumerable.Range(i, free - i)
            where Shares(i, j).Count > 1
            select (i, j)
        )
            .Take(Widest)
            .ToList();
        if (sums.Count > 0)
        {
            yield return new Paragraph(writer.Say("stiff.sums"));
            yield return new Equations([.. sums.Select(entry => Sum(entry.i, entry.j))]);
        }
        yield return new Paragraph(writer.Say(Printed == Count ? "stiff.wholeMatrix" : "stiff.freeMatrix", Count));
        yield return new MatrixEquation(
            Symbol(),
            Matrix(working.Entries) with
            {
                Partition = Printed == Count && free < Count ? free : 0,
            }
        );
    }

    public IEnumerable<Block> AssemblyUpTo(int index)
    {
        var member = working.Matrices[index];
        var sketch = new Sketch(working.Skeleton, writer, FigureSize.Small).Supports(Ink.Grey);
        foreach (var (place, element) in working.Skeleton.Elements.Index())
            sketch.Member(
                element,
                place == index ? new Pen(Ink.Orange, 4)
                    : place < index ? new Pen(Ink.Black, 2)
                    : new Pen(Ink.Grey, 1, Dash.Dashed)
            );
        yield return sketch
            .Joints()
            .NodeNames()
            .Finish(
                member.Element.Name,
                writer.Say("stiff.adding", member.Element.Name, member.Numbers.Select(number => number + 1))
            );
        yield return Printed == 0
            ? Sparsity()
            : new MatrixEquation(
                Symbol(),
                Matrix(working.Assemble(index + 1)) with
                {
                    Marked = (i, j) => member.Numbers.Contains(i) && member.Numbers.Contains(j),
                }
            );
    }

    public IEnumerable<Block> LoadVector()
    {
        var inside = working.FixedEnd.Any(force => force != 0);
        yield return new Paragraph(writer.Say(inside ? "stiff.loadVector" : "stiff.nodalLoads"));
        if (Printed == 0)
            yield break;
        var (total, name) = (
            Forces(working.Loads) with
            {
                RowLabels = Labels(Printed),
            },
            Printed == Count ? Tex.Of($@"\mathbf f") : Tex.Of($@"\mathbf f_f")
        );
        yield return inside
            ? new MatrixEquation(
                Tex.Of($"{name} ="),
                Forces([.. working.Numbered.Select(freedom => working.Loading.Nodal[freedom])]),
                Tex.Raw("-"),
                Forces(working.FixedEnd),
                Tex.Raw("="),
                total
            )
            : new MatrixEquation(Tex.Of($"{name} ="), total);
    }

    public IEnumerable<Block> Partition()
    {
        static Grid Blocks(params string[][] rows) =>
            Grid.Of(rows.Length, rows[0].Length, (i, j) => Tex.Raw(rows[i][j])) with
            {
                Partition = 1,
            };
        yield return new Paragraph(writer.Say("stiff.partitionIntro"));
        yield return new MatrixEquation(
            Blocks([@"\mathbf K_{ff}", @"\mathbf K_{fs}"], [@"\mathbf K_{sf}", @"\mathbf K_{ss}"]),
            Blocks([@"\mathbf u_f"], [@"\mathbf u_s"]),
            Tex.Raw("="),
            Blocks([@"\mathbf f_f"], [@"\mathbf f_s + \mathbf r"])
        );
        if (IsTied)
            foreach (var block in Ties())
                yield return block;
        else
            yield return new Paragraph(writer.Say(IsImposed ? "stiff.firstRowSettled" : "stiff.firstRow"));

        var unknowns = Constraints.Independent;
        if (unknowns.Length is 0 or > Widest)
        {
            yield return new Paragraph(
                unknowns.Length == 0 ? writer.Say("stiff.noUnknowns") : writer.Say("stiff.tooMany", unknowns.Length)
            );
            yield break;
        }
        var (matrix, loads) = working.ReducedSystem();
        int Of(int unknown) => working.Skeleton.ComponentOf(unknowns[unknown]);
        yield return new MatrixEquation(
            Grid.Of(
                writer,
                unknowns.Length,
                unknowns.Length,
                (i, j) => matrix[i, j],
                (i, j) => Quantity.Stiffness(Of(i), Of(j))
            ),
            Grid.Column([.. unknowns.Select(Unknown)]),
            Tex.Raw("="),
            Grid.Column(writer, loads, i => Quantity.ForceAlong(Of(i)))
        );
    }

    public IEnumerable<Block> Solution()
    {
        var free = working.Numbered[..working.FreeCount];
        if (free.Length is 0 or > 2 * Widest)
            return [ResultTables.Displacements(working.Solution.Displacements, writer)];
        Tex Result(int freedom) =>
            $"{Unknown(freedom)} = {Signs.Movement(working.Skeleton, freedom)} = {writer.Value(working.Displacement(freedom), Quantity.MovementAlong(working.Skeleton.ComponentOf(freedom)))}";
        return
        [
            new Paragraph(writer.Say(IsTied ? "stiff.solvedTied" : "stiff.solved")),
            new SideBySide([
                .. free.Chunk(Math.Max(3, (free.Length + 2) / 3))
                    .Select(chunk => new Equations([.. chunk.Select(Result)])),
            ]),
        ];
    }

    private static List<Tex> Labels(int count) => [.. Enumerable.Range(1, count).Select(number => Tex.Of($"{number}"))];

    private Tex Symbol() => Printed == Count ? Tex.Of($@"\mathbf K =") : Tex.Of($@"\mathbf K_{{ff}} =");

    private Tex Unknown(int freedom) => $"u_{working.NumberOf(freedom) + 1}";

    private int ComponentOf(int number) => working.Skeleton.ComponentOf(working.Numbered[number]);

    private Quantity QuantityOf(int row, int column) => Quantity.Stiffness(ComponentOf(row), ComponentOf(column));

    private Grid Forces(double[] values) =>
        Grid.Column(writer, values[..Printed], number => Quantity.ForceAlong(ComponentOf(number)));

    private Grid Matrix(Dictionary<(int, int), double> entries) =>
        Grid.Of(writer, Printed, Printed, (i, j) => entries.GetValueOrDefault((i, j)), QuantityOf) with
        {
            RowLabels = Labels(Printed),
            ColumnLabels = Labels(Printed),
        };

    /// <summary>The members, and any spring, that add to one entry of K.</summary>
    private List<(Tex Name, double Value)> Shares(int row, int column) =>
        [
            .. working
                .Matrices.Select(member => (Tex.Text(member.Element.Name), member.Share(row, column)))
                .Append((Tex.Raw("k"), row == column ? working.Skeleton.SpringAt(working.Numbered[row]) : 0))
                .Where(share => share.Item2 != 0),
        ];

    private EquationLine Sum(int row, int column)
    {
        var (shares, quantity) = (Shares(row, column), QuantityOf(row, column));
        return new EquationLine(
            $"K_{{{row + 1},{column + 1}}} = {Tex.Sum(shares.Select(share => writer.Bare(share.Value, quantity)))} = {writer.Bare(working.Entries.GetValueOrDefault((row, column)), quantity)}",
            Tex.Sum(shares.Select(share => share.Name))
        );
    }

    /// <summary>What rigid members make of the freedoms that they tie.</summary>
    private IEnumerable<Block> Ties()
    {
        var (skeleton, tied) = (
            working.Skeleton,
            working.Numbered[..working.FreeCount].Except(Constraints.Independent).ToList()
        );
        Quantity Measure(int freedom) => Quantity.MovementAlong(skeleton.ComponentOf(freedom));
        Tex Tie(int freedom)
        {
            var terms = Constraints
                .Transformation[freedom]
                .Entries.Select(entry => (Freedom: Constraints.Independent[entry.Column], entry.Value))
                .Select(term =>
                    writer.Term(term.Value, Measure(freedom) / Measure(term.Freedom), Unknown(term.Freedom))
                );
            var imposed = working.Solution.RoundOff.Clean(skeleton.ComponentOf(freedom), working.Imposed[freedom]);
            return $"{Unknown(freedom)} = {Tex.Sum(terms.Append(imposed == 0 ? Tex.Empty : writer.Bare(imposed, Measure(freedom))))}";
        }

        yield return new Paragraph(writer.Say("stiff.ties", tied.Count));
        if (tied.Count <= 2 * Widest)
            yield return new Equations([.. tied.Select(Tie).Chunk(4).Select(row => Tex.Join(@",\qquad ", row))]);
        yield return new Paragraph(writer.Say(IsImposed ? "stiff.reducedImposed" : "stiff.reduced"));
    }

    private Figure Sparsity()
    {
        const double side = 300;
        var (canvas, cells) = (new Canvas(), Math.Min(Count, 100));
        var (cell, free) = (side / cells, side * working.FreeCount / Count);
        Vec[] Square(double x, double y, double size) =>
            [new(x, -y), new(x + size, -y), new(x + size, -y - size), new(x, -y - size)];
        canvas.Polygon(new Pen(Ink.Black), null, Square(0, 0, side));
        canvas.Polygon(new Pen(Ink.Grey, 0.8, Dash.Dashed), new Fill(Ink.Blue, 0.1), Square(0, 0, free));
        List<Vec[]> marks =
        [
            .. working
                .Entries.Keys.Select(entry =>
                    (Row: (long)entry.Row * cells / Count, Column: (long)entry.Column * cells / Count)
                )
                .Distinct()
                .Select(entry => Square((entry.Column + 0.1) * cell, (entry.Row + 0.1) * cell, 0.8 * cell)),
        ];
        if (marks.Count > 0)
            canvas.Add(
                new Shape(marks[0], null, new Fill(Ink.Blue), Closed: true) { Holes = marks[1..] },
                background: true
            );
        var caption = writer.Say("stiff.sparsity", Count, working.Entries.Count);
        return new Figure(canvas.Finish(), caption, caption);
    }
}
