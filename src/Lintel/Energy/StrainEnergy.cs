using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>
/// The energy that a loaded structure stores, member by member, and the theorems about it, each shown on that
/// structure.
/// </summary>
public sealed class StrainEnergy
{
    private readonly Loading loading;
    private readonly StiffnessSolver solver;

    internal StrainEnergy(Model model)
    {
        var skeleton = new Skeleton(model);
        solver = new StiffnessSolver(skeleton);
        loading = new Loading(skeleton);
        Stored = new StoredEnergy(solver.Solve(loading));
    }

    /// <summary>The strain energy U, springs included.</summary>
    public double Total => Stored.Strain.Total.Value;

    /// <summary>
    /// The complementary energy U*: U, plus the work of the internal forces through imposed strains, less that of the
    /// reactions through settlements.
    /// </summary>
    public double Complementary => Stored.Complementary.Total.Value;

    /// <summary>
    /// A row for each member and spring support, with its strain energy by kind, its total, and its complementary
    /// energy.
    /// </summary>
    public DataFrame Table
    {
        get
        {
            var items = Stored.ByItem.ToList();
            DoubleDataFrameColumn Column(string name, Func<WorkPart, bool> counts) =>
                new(name, items.Select(item => item.Subtotal(counts).Value));

            var table = new DataFrame(new StringDataFrameColumn("item", items.Select(item => item.Total.Symbol.Name)));
            for (var source = Source.Axial; source <= Source.Spring; source++)
                table.Columns.Add(Column(source.ToString().ToLowerInvariant(), part => part.Source == source));
            table.Columns.Add(Column("strain", part => part.IsElastic));
            table.Columns.Add(Column("complementary", _ => true));
            return table;
        }
    }

    /// <summary>
    /// Clapeyron's theorem: the strain energy is half the work of the final loads through the final displacements.
    /// </summary>
    public Step Clapeyron => new ClapeyronStep(Stored);

    /// <summary>
    /// Castigliano's first theorem: the derivative of the strain energy by a displacement is the load along it.
    /// </summary>
    public Step CastiglianoFirst => new CastiglianoFirstStep(Stored.Solution);

    internal StoredEnergy Stored { get; }

    private Skeleton Skeleton => loading.Skeleton;

    /// <summary>
    /// Castigliano's second theorem: the derivative of the strain energy by a load is the movement along it.
    /// </summary>
    /// <exception cref="LintelException">A deformation is imposed, where the theorem does not hold.</exception>
    public Step CastiglianoSecond(Movement movement) =>
        loading.HasImposed
            ? throw new LintelException("energy.imposed")
            : new EnergyDerivativeStep(Stored, movement, UnderUnitLoadOf(movement), isComplementary: false);

    /// <summary>
    /// The theorem of Crotti and Engesser: the derivative of the complementary energy by a load is the movement along
    /// it.
    /// </summary>
    public Step CrottiEngesser(Movement movement) =>
        new EnergyDerivativeStep(Stored, movement, UnderUnitLoadOf(movement), isComplementary: true);

    /// <summary>
    /// Menabrea's theorem: the redundants make the complementary energy least. With no releases, Lintel picks them.
    /// </summary>
    /// <exception cref="LintelException">The structure is determinate, or the releases are not valid.</exception>
    public Step Menabrea(params Release[] releases) => new ForceWorking(Skeleton.Model, releases).LeastWork();

    /// <summary>
    /// Betti's theorem, between this structure's loads and those of <paramref name="other"/>, which is the same
    /// structure loaded differently.
    /// </summary>
    /// <exception cref="LintelException">
    /// The other structure differs in more than its loads, or a deformation is imposed.
    /// </exception>
    public Step Betti(Structure other)
    {
        if (WithoutLoads(other.Model) != WithoutLoads(Skeleton.Model))
            throw new LintelException("energy.notSame");
        var second = new Loading(Skeleton, other.Model.Loads.Items);
        if (second.HasImposed || loading.HasImposed)
            throw new LintelException("energy.bettiImposed");
        return new BettiStep(Stored.Solution, solver.Solve(second));
    }

    /// <summary>
    /// Maxwell's theorem: one movement under the unit load of another equals the other under the unit load of the
    /// first.
    /// </summary>
    public Step Maxwell(Movement first, Movement second) =>
        new MaxwellStep(first, UnderUnitLoadOf(first), second, UnderUnitLoadOf(second));

    /// <summary>The two energies in one line.</summary>
    public override string ToString()
    {
        string Written(WorkSum energy) => Summary.Value(energy.Total.Value, Quantity.Energy, Stored.Notation);
        return Summary.Of("Strain energy", $"U = {Written(Stored.Strain)}", $"U* = {Written(Stored.Complementary)}");
    }

    /// <summary>A model's file with only the structure in it, by which two models are compared.</summary>
    private static string WithoutLoads(Model model) =>
        ModelWriter.Write(model.WithLoads() with { Title = null, Symbols = Symbols.None });

    private Solution UnderUnitLoadOf(Movement movement) => solver.Solve(movement.UnitLoad(Skeleton));
}
