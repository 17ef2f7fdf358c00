namespace Lintel;

/// <summary>One structure solved by every method that can treat it, side by side.</summary>
public sealed class MethodComparison
{
    private readonly List<MethodAnswer> solved = [];
    private readonly List<MethodRefusal> refused = [];

    /// <summary>
    /// Solves a model by every method, and keeps each one's answer or refusal. The reference is the stiffness method's
    /// solution: for a frame, with axially rigid beams if it can be solved so.
    /// </summary>
    internal MethodComparison(Model model)
    {
        // The hand methods take a frame's beams as axially rigid, so every method is given that model.
        var isFrame = model.Kind == Kind.Plane && model.Members.Items.Any(member => member.Type == MemberType.Beam);
        var rigid = isFrame ? SolveOrNull(model with { AxiallyRigid = true }) : null;
        Reference = rigid ?? StiffnessSolver.Solve(model);
        Extensible = rigid is null ? null : SolveOrNull(model with { AxiallyRigid = false });
        foreach (var method in Method.All)
        {
            try
            {
                solved.Add(new MethodAnswer(method.Name, method.Solve(Reference.Skeleton.Model)));
            }
            catch (LintelException refusal)
            {
                refused.Add(new MethodRefusal(method.Name, refusal));
            }
        }
    }

    /// <summary>The names of the methods that can treat the structure, as the command line spells them.</summary>
    public IReadOnlyList<string> Methods => solved.ConvertAll(answer => answer.Method);

    /// <summary>
    /// The stiffness solution with beams that change their length, or null where they have no area or the structure is
    /// no plane frame.
    /// </summary>
    public Solution? Extensible { get; }

    /// <summary>The stiffness solution of the model that all the methods are given.</summary>
    internal Solution Reference { get; }

    internal IReadOnlyList<MethodAnswer> Solved => solved;

    internal IReadOnlyList<MethodRefusal> Refused => refused;

    /// <summary>The answer of one method.</summary>
    /// <exception cref="LintelException">There is no such method, or it cannot treat the structure.</exception>
    public Solution this[string method]
    {
        get
        {
            var name = Method.Named(method).Name;
            if (refused.Find(refusal => refusal.Method == name) is { } refusal)
                throw refusal.Refusal;
            return solved.First(answer => answer.Method == name).Solution;
        }
    }

    /// <summary>The methods that are compared, in one line.</summary>
    public override string ToString() => Summary.Of("Comparison of methods", Methods);

    /// <param name="sense">1 where end moments are positive counter-clockwise, and -1 where clockwise.</param>
    internal ComparedResults Results(int sense) => new(this, sense);

    private static Solution? SolveOrNull(Model model)
    {
        try
        {
            return StiffnessSolver.Solve(model);
        }
        catch (LintelException)
        {
            return null;
        }
    }
}
