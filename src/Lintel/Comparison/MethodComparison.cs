namespace Lintel;

/// <summary>One structure solved by every method that can treat it, side by side.</summary>
public sealed class MethodComparison
{
    private readonly List<(string Name, Solution Solution)> solved = [];
    private readonly List<(string Name, LintelException Reason)> refused = [];

    internal MethodComparison(Model model)
    {
        var framed = model.Kind == Kind.Plane && model.Members.Items.Any(member => member.Type == MemberType.Beam);
        var rigid = framed ? Attempt(model with { AxiallyRigid = true }) : null;
        Reference = rigid ?? StiffnessSolver.Solve(model);
        Extensible = rigid is null ? null : Attempt(model with { AxiallyRigid = false });
        foreach (var method in Method.All)
            try
            {
                solved.Add((method.Name, method.Solve(Reference.Skeleton.Model)));
            }
            catch (LintelException refusal)
            {
                refused.Add((method.Name, refusal));
            }
    }

    /// <summary>The names of the methods that can treat the structure, as the command line spells them.</summary>
    public IReadOnlyList<string> Methods => [.. solved.Select(entry => entry.Name)];

    /// <summary>The stiffness solution with beams that change their length, or null where they have no area or the structure is no plane frame.</summary>
    public Solution? Extensible { get; }

    /// <summary>The stiffness solution of the model that all the methods are given.</summary>
    internal Solution Reference { get; }

    internal IReadOnlyList<(string Name, Solution Solution)> Solved => solved;

    internal IReadOnlyList<(string Name, LintelException Reason)> Refused => refused;

    /// <summary>The answer of one method.</summary>
    /// <exception cref="LintelException">There is no such method, or it cannot treat the structure.</exception>
    public Solution this[string method] =>
        Method.Named(method).Name is var name && solved.Exists(entry => entry.Name == name)
            ? solved.Find(entry => entry.Name == name).Solution
            : throw refused.Find(entry => entry.Name == name).Reason;

    private static Solution? Attempt(Model model)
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
