namespace Lintel.FiniteElements;

/// <summary>One kind of error of one kind of element, on meshes that are each twice as fine as the last.</summary>
/// <param name="Symbol">e_E for the energy norm, or e_u for the displacements.</param>
internal sealed record BarErrorSeries(int Nodes, Symbol Symbol, IReadOnlyList<Term> Errors)
{
    public static Symbol InEnergy { get; } = new Symbol("e").Sub("E");

    public static Symbol InDisplacement { get; } = new Symbol("e").Sub("u");

    /// <summary>
    /// The order of convergence, log₂ of the ratio of the last two errors; or null where the elements are exact.
    /// </summary>
    public Term? Rate => Errors[^1].Value > 0 ? Function.Ln(Errors[^2] / Errors[^1]) / Function.Ln(2) : null;
}

/// <summary>The errors of two-node and three-node elements as their number is doubled.</summary>
internal sealed class BarConvergenceStep(AxialBar bar) : Step(AxialBar.Notation)
{
    public IReadOnlyList<int> ElementCounts { get; } = [1, 2, 4, 8, 16, 32];

    public IReadOnlyList<BarErrorSeries> Series => field ??= [.. SeriesOf(nodes: 2), .. SeriesOf(nodes: 3)];

    /// <summary>
    /// The errors in energy and in displacement of ever finer meshes, whose elements have this many nodes each.
    /// </summary>
    private BarErrorSeries[] SeriesOf(int nodes)
    {
        var meshes = ElementCounts.Select(count => bar.Elements(count, nodes)).ToList();
        List<Term> Errors(Func<BarElements, double> error) =>
            [.. meshes.Select(mesh => new Number(error(mesh), Quantity.Ratio))];
        return
        [
            new BarErrorSeries(nodes, BarErrorSeries.InEnergy, Errors(mesh => mesh.EnergyError)),
            new BarErrorSeries(nodes, BarErrorSeries.InDisplacement, Errors(mesh => mesh.DisplacementError)),
        ];
    }
}
