namespace Lintel.Tests;

/// <summary>Comparisons to a share of the expected size.</summary>
internal static class Near
{
    public static void Equal(double expected, double actual, double tolerance = 1e-10, double scale = 0) =>
        Assert.True(
            Math.Abs(expected - actual) <= tolerance * Math.Max(Math.Abs(expected), scale),
            $"Expected {expected:R}, found {actual:R}."
        );

    public static void Equal(IEnumerable<double> expected, IEnumerable<double> actual, double tolerance = 1e-10)
    {
        var (wanted, found) = (expected.ToList(), actual.ToList());
        Assert.Equal(wanted.Count, found.Count);
        var scale = wanted.Select(Math.Abs).DefaultIfEmpty().Max();
        Assert.All(wanted.Zip(found), pair => Equal(pair.First, pair.Second, tolerance, scale));
    }

    /// <summary>
    /// Two solutions of one structure have the same forces, reactions and movements, inside the members too.
    /// </summary>
    public static void Same(Solution expected, Solution actual, double tolerance = 1e-8)
    {
        Equal(Forces(expected), Forces(actual), tolerance);
        Equal(Movements(expected), Movements(actual), tolerance);
    }

    /// <summary>A diagram at three points of every member.</summary>
    public static IEnumerable<double> Samples(Diagram diagram) =>
        diagram.Members.SelectMany(member =>
            ((double[])[0, 0.37, 1]).Select(share =>
                diagram.Of(member).At(share * diagram.Skeleton.Elements[member].Length)
            )
        );

    private static IEnumerable<double> Forces(Solution solution) =>
        solution.Skeleton.Kind.Components.SelectMany(component =>
            Samples(solution.State.Diagram(component))
                .Concat(solution.Reactions.Nodes.Select(node => solution.State.Reaction(node)[component]))
                .Select(force => Component.IsRotation(component) ? force / solution.Skeleton.Size : force)
        );

    private static IEnumerable<double> Movements(Solution solution) =>
        Samples(solution.Deflection)
            .Concat(
                from node in Enumerable.Range(0, solution.Skeleton.Nodes.Count)
                from component in solution.Skeleton.Kind.Components
                select (solution.Displacements.At(node, component) ?? 0)
                    * (Component.IsRotation(component) ? solution.Skeleton.Size : 1)
            );
}
