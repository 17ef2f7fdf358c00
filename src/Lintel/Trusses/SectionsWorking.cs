namespace Lintel;

/// <summary>
/// Some bars of a determinate truss by the method of sections: one equation for each, on the part that a cut frees.
/// </summary>
public sealed class SectionsWorking : IWorking
{
    private readonly TrussCut cut;

    internal SectionsWorking(Model model, string bars)
    {
        var truss = new DeterminateTruss(model);
        cut = new TrussCut(truss, model.MembersNamed(bars).Select(member => truss.Skeleton.Element(member.Name)));
    }

    /// <summary>The reactions, from the equilibrium of the whole.</summary>
    public Step Reactions => new TrussReactionsStep(cut.Truss);

    /// <summary>The part that the cut frees.</summary>
    public Step FreeBody => new CutFreeBodyStep(cut);

    /// <summary>The equation for each cut bar, and a check.</summary>
    public Step Forces => new CutForcesStep(cut);

    Notation IWorking.Notation => cut.Truss.Notation;

    IEnumerable<Step> IWorking.Steps => [Reactions, FreeBody, Forces];

    /// <summary>The tension in a cut bar.</summary>
    /// <exception cref="LintelException">This cut does not give that bar's force.</exception>
    public double this[string bar]
    {
        get
        {
            var equation = cut.Equations.FirstOrDefault(equation => equation.Bar.Name == bar);
            if (equation is null)
                throw new LintelException(
                    "truss.notFound",
                    bar,
                    cut.Equations.Select(other => other.Bar.Name).ToList()
                );
            return equation.Tension.Value;
        }
    }

    /// <summary>The forces in the cut bars, in one line.</summary>
    public override string ToString() =>
        Summary.Of("Method of sections", cut.Equations.Select(equation => equation.Tension), cut.Truss.Notation);
}
