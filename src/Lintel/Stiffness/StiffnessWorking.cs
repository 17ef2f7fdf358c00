using MathNet.Numerics.LinearAlgebra;

namespace Lintel;

/// <summary>
/// The stiffness method, step by step. Free freedoms are numbered first and supported ones last; the matrices here have
/// their rows in that order, from 0, where the displays count from 1.
/// </summary>
public sealed class StiffnessWorking
{
    private const int LargestDense = 500;

    private readonly StiffnessSolver solver;
    private readonly int[] numbers;

    internal StiffnessWorking(Model model)
    {
        var skeleton = new Skeleton(model);
        solver = new StiffnessSolver(skeleton);
        Solution = solver.Solve(new Loading(skeleton));
        Imposed = skeleton.Constraints.ImposedDisplacements(Loading);

        // Rigid members can hold a freedom that nothing else touches, as along a continuous beam. A book leaves those out.
        var elastic = skeleton
            .Compatibility.Where((_, row) => !skeleton.Rigid[row])
            .SelectMany(row => row.Columns)
            .ToHashSet();
        var (rigid, idle) = (skeleton.Constraints.HasRigidMembers, skeleton.Mobility.IdleFreedoms.ToHashSet());
        bool Counts(int freedom) =>
            elastic.Contains(freedom)
            || skeleton.Constraints.Transformation[freedom].Count > 0
            || (!rigid && !skeleton.IsRotation(freedom));
        bool IsHeld(int freedom) => skeleton.IsFixed(freedom) || idle.Contains(freedom);
        Numbered = [.. Enumerable.Range(0, skeleton.FreedomCount).Where(Counts).OrderBy(IsHeld)];
        FreeCount = Numbered.Count(freedom => !IsHeld(freedom));
        numbers = [.. Enumerable.Repeat(-1, skeleton.FreedomCount)];
        foreach (var (number, freedom) in Numbered.Index())
            numbers[freedom] = number;
    }

    /// <summary>The answer.</summary>
    public Solution Solution { get; }

    /// <summary>The stiffness matrix K of the whole structure, supported freedoms included.</summary>
    public Matrix<double> K => Matrix(Numbered.Length);

    /// <summary>The part of K that belongs to the free freedoms.</summary>
    public Matrix<double> Kff => Matrix(FreeCount);

    /// <summary>The load vector f: the nodal loads less the fixed-end forces.</summary>
    public Vector<double> F => Vector<double>.Build.Dense([.. Loads]);

    /// <summary>The displacement vector u.</summary>
    public Vector<double> U => Vector<double>.Build.Dense([.. Numbered.Select(Displacement)]);

    /// <summary>The numbered freedoms, drawn.</summary>
    public Step Freedoms => new(this);

    /// <summary>Each member's nodes, freedoms, length and direction cosines.</summary>
    public Step Connectivity => new(this);

    /// <summary>k, R and R k Rᵀ of the members.</summary>
    public Step Members => new(this);

    /// <summary>The fixed-end forces and the load vector.</summary>
    public Step FixedEndForces => new(this);

    /// <summary>K, with the members that feed each entry.</summary>
    public Step Assembly => new(this);

    /// <summary>The equations split into free and supported freedoms, with any constraints of rigid members.</summary>
    public Step Partition => new(this);

    /// <summary>The solution of the equations.</summary>
    public Step Displacements => new(this);

    /// <summary>The end forces of the members, from their displacements.</summary>
    public Step MemberForces => new(this);

    /// <summary>In a grillage or space frame, how the joints turn bending in one member into torsion in the next.</summary>
    public Step Torsion => new(this);

    /// <summary>The reactions and diagrams.</summary>
    public Step Results => new(this);

    /// <summary>The equilibrium check.</summary>
    public Step Check => new(this);

    internal Skeleton Skeleton => Solution.Skeleton;

    internal Loading Loading => Solution.State.Loading;

    /// <summary>The freedom that each number stands for.</summary>
    internal int[] Numbered { get; }

    internal int FreeCount { get; }

    /// <summary>The displacements u₀ that settlements and rigid members impose, for each freedom.</summary>
    internal double[] Imposed { get; }

    internal MemberMatrices[] Matrices =>
        field ??= [
            .. Skeleton.Elements.Select(
                (element, index) => new MemberMatrices(Skeleton, element, solver.Stiffnesses[index], numbers)
            ),
        ];

    /// <summary>The fixed-end forces gathered at each number.</summary>
    internal double[] FixedEnd => field ??= GatherFixedEndForces();

    internal double[] Loads =>
        field ??= [.. Numbered.Select((freedom, number) => RoundOff.Sum(Loading.Nodal[freedom], -FixedEnd[number]))];

    /// <summary>The entries of K that are not zero.</summary>
    internal Dictionary<(int Row, int Column), double> Entries => field ??= Assemble(Skeleton.Elements.Length);

    /// <summary>One member's k, R and R k Rᵀ.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public MemberMatrices Member(string name) => Matrices[Skeleton.ElementIndex(name)];

    /// <summary>K as it stands once the members up to this one have been added, with this one's entries marked.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public Step AssemblyUpTo(string member) => new(this, Skeleton.Element(member).Name);

    internal int NumberOf(int freedom) => numbers[freedom];

    internal double Displacement(int freedom) =>
        Solution.RoundOff.Clean(Skeleton.ComponentOf(freedom), Solution.Freedoms[freedom]);

    /// <summary>K from the support springs and the first members.</summary>
    internal Dictionary<(int Row, int Column), double> Assemble(int members) =>
        Matrices
            .Take(members)
            .SelectMany(member =>
                member.Numbers.SelectMany(
                    _ => member.Numbers,
                    (row, column) => (Entry: (row, column), Value: member.Share(row, column))
                )
            )
            .Concat(
                Skeleton.Springs.Select(freedom =>
                    (Entry: (numbers[freedom], numbers[freedom]), Value: Skeleton.SpringAt(freedom))
                )
            )
            .Concat(
                from tie in Skeleton.Ties
                where tie.Flexibility > 0
                from left in tie.Row.Entries
                from right in tie.Row.Entries
                select (
                    Entry: (numbers[left.Column], numbers[right.Column]),
                    Value: left.Value * right.Value / tie.Flexibility
                )
            )
            .GroupBy(
                share => share.Entry,
                share => share.Value,
                (entry, values) => (Entry: entry, Value: RoundOff.Sum(values))
            )
            .Where(sum => sum.Value != 0)
            .ToDictionary(sum => sum.Entry, sum => sum.Value);

    /// <summary>The equations that are solved, Tᵀ K T z = Tᵀ (f - K u₀). Without rigid members they are those of the free freedoms.</summary>
    internal (double[,] Matrix, double[] Loads) ReducedSystem()
    {
        var (ties, count) = (
            Numbered.Select(freedom => Skeleton.Constraints.Transformation[freedom]).ToArray(),
            Skeleton.Constraints.Independent.Length
        );
        var matrix = new double[count, count];
        var terms =
            from entry in Entries
            from left in ties[entry.Key.Row].Entries
            from right in ties[entry.Key.Column].Entries
            group left.Value * entry.Value * right.Value by (Row: left.Column, right.Column);
        foreach (var sum in terms)
            matrix[sum.Key.Row, sum.Key.Column] = RoundOff.Sum(sum);
        var rest = Loads.ToArray();
        foreach (var ((row, column), value) in Entries)
            rest[row] -= value * Imposed[Numbered[column]];
        return (
            matrix,
            [
                .. SparseRow
                    .Transpose(ties, count)
                    .Select(tie => RoundOff.Sum(tie.Entries.Select(entry => entry.Value * rest[entry.Column]))),
            ]
        );
    }

    private double[] GatherFixedEndForces()
    {
        var gathered = new double[Skeleton.FreedomCount];
        foreach (var (index, element) in Skeleton.Elements.Index())
        {
            var ends = Matrices[index].FixedEndForces(Loading, index);
            Skeleton.AddAtNode(gathered, element.Start, element.Axes.ToGlobal(ends.Start));
            Skeleton.AddAtNode(gathered, element.End, element.Axes.ToGlobal(ends.End));
        }
        return
        [
            .. Numbered.Select(freedom =>
                Solution.State.RoundOff.Clean(Skeleton.ComponentOf(freedom), gathered[freedom])
            ),
        ];
    }

    private Matrix<double> Matrix(int size)
    {
        var entries = Entries
            .Where(entry => entry.Key.Row < size && entry.Key.Column < size)
            .Select(entry => (entry.Key.Row, entry.Key.Column, entry.Value));
        return size > LargestDense
            ? Matrix<double>.Build.SparseOfIndexed(size, size, entries)
            : Matrix<double>.Build.DenseOfIndexed(size, size, entries);
    }
}
