namespace Lintel;

/// <summary>The slope-deflection method, step by step.</summary>
public sealed class SlopeDeflectionWorking : HandWorking
{
    internal SlopeDeflectionWorking(Model model, bool modified = true)
        : base(new HandFrame(model, modified, drifts: true))
    {
        RightSide =
        [
            .. Frame.Equations.Zip(Frame.Loads, (equation, load) =>
                RoundOff.Sum(load, -equation.CleanDot(Frame.Locked))
            ),
        ];
        (Values, var added) = new ElasticSystem(Frame.Count, Frame.Deformations, Frame.Stiffnesses).Solve(
            RightSide,
            new double[Frame.Locked.Length]
        );
        Solution = Frame.Finish(Values, [.. Frame.Locked.Zip(added, (locked, moved) => locked + moved)]);
    }

    /// <inheritdoc/>
    public override Solution Solution { get; }

    /// <summary>The moment on each member end, in terms of the unknowns.</summary>
    public Step MemberEquations => new(this);

    /// <summary>The moment equilibrium of each joint.</summary>
    public Step JointEquations => new(this);

    /// <summary>The equation of each sway: storey shear with its free body, or virtual work.</summary>
    public Step SwayEquations => new(this);

    /// <summary>The symmetric system of equations and its solution.</summary>
    public Step Equations => new(this);

    /// <summary>The right-hand side of the system.</summary>
    internal double[] RightSide { get; }

    /// <summary>The rotations of the joints, and then the sways.</summary>
    internal double[] Values { get; }

    /// <summary>Each force in terms of the unknowns, without its value in the locked frame.</summary>
    internal SparseRow[] Forces => field ??= ForcesInUnknowns();

    /// <summary>The rows of the system's matrix.</summary>
    internal SparseRow[] Matrix => field ??= Array.ConvertAll(Frame.Equations, equation => equation.CleanTimes(Forces));

    private SparseRow[] ForcesInUnknowns()
    {
        var forces = new SparseRow[Frame.Locked.Length];
        Array.Fill(forces, SparseRow.Empty);
        foreach (var (rows, values) in Frame.Stiffnesses)
        foreach (var (i, row) in rows.Index())
            forces[row] = new SparseRow(rows, values[(i * rows.Length)..((i + 1) * rows.Length)]).CleanTimes(
                Frame.Deformations
            );
        return forces;
    }
}
