namespace Lintel.Comparison;

/// <summary>
/// A way of solving a structure, under its name on the command line. Each finds the answer by its own steps.
/// </summary>
/// <param name="Work">Gives the whole working, for display.</param>
internal sealed record Method(string Name, Func<Model, object> Work, Func<Model, Solution> Solve)
{
    public static IReadOnlyList<Method> All { get; } =
    [
        new("stiffness", model => new StiffnessWorking(model), StiffnessSolver.Solve),
        new("force", model => new ForceWorking(model, []), ForceSolver.Solve),
        new(
            "slope-deflection",
            model => new SlopeDeflectionWorking(model),
            model => new SlopeDeflectionWorking(model).Solution
        ),
        new(
            "moment-distribution",
            model => new MomentDistributionWorking(model),
            model => new MomentDistributionWorking(model).Solution
        ),
        new("symmetry", model => new SymmetryWorking(model), model => new SymmetryWorking(model).Solution),
    ];

    public static Method Named(string name) =>
        All.FirstOrDefault(method => method.Name == name)
        ?? throw new LintelException("solve.noMethod", name, Spelling.Suggest(name, All.Select(method => method.Name)));
}
