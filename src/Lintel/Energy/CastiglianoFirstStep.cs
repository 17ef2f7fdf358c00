namespace Lintel.Energy;

/// <summary>The derivative of the strain energy by one displacement, and the load that it must equal.</summary>
/// <param name="Formula">In terms of the unknown displacements.</param>
/// <param name="Value">The same at the solution.</param>
internal sealed record EnergySlope(Named Displacement, Term Formula, Term Value, Term Load);

/// <summary>
/// Castigliano's first theorem: the strain energy in terms of the displacements, and its derivatives.
/// </summary>
internal sealed class CastiglianoFirstStep(Solution solution) : Step(solution.Skeleton.Model.Notation)
{
    /// <summary>The most unknowns whose derivatives are written out.</summary>
    public const int MostWritten = 6;

    /// <summary>The most unknowns for which the theorem is worked at all.</summary>
    public const int MostUnknowns = 300;

    private (double[,] Stiffness, double[] Loads)? system;

    /// <summary>How many displacements are unknown.</summary>
    public int Count => Freedoms.Length;

    /// <summary>Whether all the loads act on nodes, so that none needs replacing by equivalent ones.</summary>
    public bool HasOnlyNodeLoads => solution.State.Loading.Loads.All(load => load is NodeLoad);

    /// <summary>U = ½ Σ kᵢⱼ uᵢ uⱼ, with each pair of displacements taken once.</summary>
    public Term Energy
    {
        get
        {
            var terms = new List<Term>();
            for (var i = 0; i < Count; i++)
            {
                terms.Add(new Multiple(Stiffness(i, i) / 2, Unknown(i).Squared()));
                for (var j = i + 1; j < Count; j++)
                    terms.Add(new Multiple(Stiffness(i, j), Unknown(i) * Unknown(j)));
            }
            return new Sum(terms);
        }
    }

    /// <summary>One for each unknown.</summary>
    public IReadOnlyList<EnergySlope> Slopes => field ??= [.. Enumerable.Range(0, Count).Select(Slope)];

    /// <summary>The largest difference between ∂U/∂uᵢ and its load, against zero.</summary>
    public Agreement Check
    {
        get
        {
            var worst = Slopes.Select(slope => new Absolute(slope.Value - slope.Load)).MaxBy(error => error.Value)!;
            return new Agreement(worst, 0, System.Loads.Max(Math.Abs));
        }
    }

    private Skeleton Skeleton => solution.Skeleton;

    private int[] Freedoms => Skeleton.Constraints.Independent;

    /// <summary>K and f of the stiffness method, for the unknown displacements alone.</summary>
    private (double[,] Stiffness, double[] Loads) System =>
        system ??= new StiffnessWorking(Skeleton.Model).ReducedSystem();

    private int ComponentOf(int i) => Skeleton.ComponentOf(Freedoms[i]);

    private Number Stiffness(int i, int j) =>
        new(System.Stiffness[i, j], Quantity.Stiffness(ComponentOf(i), ComponentOf(j)));

    private Unknown Unknown(int i) =>
        new(StandardSymbols.Movement(Skeleton, Freedoms[i]), Quantity.MovementAlong(ComponentOf(i)));

    /// <summary>uᵢ, with its value in the solution.</summary>
    private Named Displacement(int i)
    {
        var unknown = Unknown(i);
        var value = solution.RoundOff.Clean(ComponentOf(i), solution.Freedoms[Freedoms[i]]);
        return new Named(unknown.Symbol, value, unknown.Quantity);
    }

    /// <summary>∂U/∂uᵢ = Σ kᵢⱼ uⱼ.</summary>
    private EnergySlope Slope(int i)
    {
        var coupled = Enumerable.Range(0, Count).Where(j => System.Stiffness[i, j] != 0).ToList();
        var formula = new Sum(coupled.Select(j => new Multiple(Stiffness(i, j), Unknown(j))));
        var load = new Number(System.Loads[i], Quantity.ForceAlong(ComponentOf(i)));
        var value = new Evaluated(formula.With(coupled.ConvertAll(Displacement)), load.Quantity);
        return new EnergySlope(Displacement(i), formula, value, load);
    }
}
