using Microsoft.Data.Analysis;

namespace Lintel;

/// <summary>The energy that a loaded structure stores, member by member, and the theorems about it, each shown on that structure.</summary>
public sealed class StrainEnergy
{
    private readonly StiffnessSolver solver;

    internal StrainEnergy(Model model)
    {
        var skeleton = new Skeleton(model);
        solver = new StiffnessSolver(skeleton);
        Solution = solver.Solve(new Loading(skeleton));
        Shares =
        [
            .. VirtualWork
                .Shares(Solution.State, Solution.State)
                .Select(share => share.IsElastic ? share with { Value = share.Value / 2 } : share),
        ];
    }

    /// <summary>The strain energy U, springs included.</summary>
    public double Total => Shares.Where(share => share.IsElastic).Total();

    /// <summary>The complementary energy U*: U, plus the work of the internal forces through imposed strains, less that of the reactions through settlements.</summary>
    public double Complementary => Shares.Total();

    /// <summary>A row for each member and spring support, with its strain energy by kind, its total, and its complementary energy.</summary>
    public DataFrame Table
    {
        get
        {
            var items = Shares.GroupBy(share => share.Item).ToList();
            DoubleDataFrameColumn Column(string name, Func<WorkPart, bool> counts) =>
                new(name, items.Select(item => item.Where(counts).Total()));
            return new DataFrame([
                new StringDataFrameColumn("item", items.Select(item => item.Key)),
                .. Enum.GetValues<Source>()
                    .Where(source => source <= Source.Spring)
                    .Select(source => Column(source.ToString().ToLowerInvariant(), share => share.Source == source)),
                Column("strain", share => share.IsElastic),
                Column("complementary", _ => true),
            ]);
        }
    }

    /// <summary>Clapeyron's theorem: the strain energy is half the work of the final loads through the final displacements.</summary>
    public Step Clapeyron => new(this);

    /// <summary>Castigliano's first theorem: the derivative of the strain energy by a displacement is the load along it.</summary>
    public Step CastiglianoFirst => new(this);

    internal Solution Solution { get; }

    /// <summary>The parts of the complementary energy. The elastic ones are the strain energy.</summary>
    internal List<WorkPart> Shares { get; }

    /// <summary>Castigliano's second theorem: the derivative of the strain energy by a load is the movement along it.</summary>
    /// <exception cref="LintelException">A deformation is imposed, where the theorem does not hold.</exception>
    public Step CastiglianoSecond(Movement movement) =>
        Solution.State.Loading.HasImposed
            ? throw new LintelException("energy.imposed")
            : new(new EnergyDerivative(this, movement, Under(movement)));

    /// <summary>The theorem of Crotti and Engesser: the derivative of the complementary energy by a load is the movement along it.</summary>
    public Step CrottiEngesser(Movement movement) => new(new EnergyDerivative(this, movement, Under(movement)));

    /// <summary>Menabrea's theorem: the redundants make the complementary energy least. With no releases, Lintel picks them.</summary>
    /// <exception cref="LintelException">The structure is determinate, or the releases are not valid.</exception>
    public Step Menabrea(params Release[] releases) => new ForceWorking(Solution.Skeleton.Model, releases).LeastWork();

    /// <summary>Betti's theorem, between this structure's loads and those of <paramref name="other"/>, which is the same structure loaded differently.</summary>
    /// <exception cref="LintelException">The other structure differs in more than its loads, or a deformation is imposed.</exception>
    public Step Betti(Structure other)
    {
        static string Bare(Model model) =>
            ModelWriter.Write(model.WithLoads() with { Title = null, Symbols = Symbols.None });
        if (Bare(other.Model) != Bare(Solution.Skeleton.Model))
            throw new LintelException("energy.notSame");
        var second = new Loading(Solution.Skeleton, other.Model.Loads.Items);
        return second.HasImposed || Solution.State.Loading.HasImposed
            ? throw new LintelException("energy.bettiImposed")
            : new(new Reciprocity(Solution, solver.Solve(second), null));
    }

    /// <summary>Maxwell's theorem: one movement under the unit load of another equals the other under the unit load of the first.</summary>
    public Step Maxwell(Movement first, Movement second) =>
        new(new Reciprocity(Under(first), Under(second), (first, second)));

    private Solution Under(Movement movement) => solver.Solve(movement.UnitLoad(Solution.Skeleton));
}
