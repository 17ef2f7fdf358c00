namespace Lintel.Work;

/// <summary>One sum of virtual work or of energy, such as δ₁₀ or U*, with its parts.</summary>
internal sealed class WorkSum
{
    /// <param name="integrals">The same work as a sum of integrals, from which the parts were taken.</param>
    public WorkSum(Symbol symbol, Quantity quantity, IReadOnlyList<WorkPart> parts, Sum? integrals = null)
    {
        Parts = parts;
        Integrals = integrals;
        Total = new Named(symbol, integrals ?? new Sum(parts.Select(part => part.Work)), quantity);
    }

    public IReadOnlyList<WorkPart> Parts { get; }

    /// <summary>The integrals that it adds up, where it was found in that form.</summary>
    public Sum? Integrals { get; }

    public Named Total { get; }

    /// <summary>The sum of its parts' absolute values: the scale against which a total counts as zero.</summary>
    public double Size => Parts.Sum(part => Math.Abs(part.Value));

    /// <summary>The work of one state's forces through another's deformations, integrated numerically.</summary>
    public static WorkSum ByQuadrature(Symbol symbol, WorkState working, WorkState deformed) =>
        new(symbol, working.WorkWith(deformed), VirtualWork.Parts(working, deformed));

    /// <summary>A state's complementary energy, whose elastic parts are its strain energy.</summary>
    public static WorkSum OfEnergy(Symbol symbol, WorkState state) =>
        new(symbol, state.WorkWith(state), VirtualWork.EnergyParts(state));

    /// <summary>The sum of some of the parts.</summary>
    public Term Subtotal(Func<WorkPart, bool> counts) =>
        new Evaluated(new Sum(Parts.Where(counts).Select(part => part.Work)), Total.Quantity);
}
