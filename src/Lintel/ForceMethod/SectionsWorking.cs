using Lintel.ForceMethod;
using Lintel.Members;
using Lintel.Numerics;

namespace Lintel;

/// <summary>
/// The equation that gives one cut bar's force: moments about <paramref name="Pivot"/>, where the other cut bars meet, or
/// else forces along <paramref name="Across"/>, square to them. Each term is a force and its arm or its cosine.
/// </summary>
internal sealed record RitterEquation(Element Bar, Vec? Pivot, Vec Across, double Factor, List<(double Force, double Factor)> Terms)
{
    public double Tension => -RoundOff.Sum(Terms.Select(term => term.Force * term.Factor)) / Factor;
}

/// <summary>Some bars of a determinate truss by the method of sections: one equation for each, on the part that a cut frees.</summary>
public sealed class SectionsWorking
{
    internal SectionsWorking(Model model, string bars)
    {
        State = DeterminateTruss.Statics(model);
        var skeleton = State.Skeleton;
        Cut = [.. model.MembersNamed(bars).Select(member => skeleton.Element(member.Name)).Distinct()];
        var sides = ((int[])[Cut[0].Start, Cut[0].End]).Select(node => skeleton.Reachable(node, bar => !Cut.Contains(bar)))
            .Where(side => Cut.TrueForAll(bar => side.Contains(bar.Start) != side.Contains(bar.End))).ToList();
        Part = sides.MinBy(side => side.Sum(node => State.Applied(node).Count())) ?? throw new LintelException("truss.notSplit", Cut.Select(bar => bar.Name).ToList());
        Equations = [.. Cut.Select(EquationFor).OfType<RitterEquation>()];
        if (Equations.Count == 0)
            throw new LintelException("truss.noEquation", Cut.Select(bar => bar.Name).ToList());
    }

    /// <summary>The reactions, from the equilibrium of the whole.</summary>
    public Step Reactions => new(this);

    /// <summary>The part that the cut frees.</summary>
    public Step FreeBody => new(this);

    /// <summary>The equation for each cut bar, and a check.</summary>
    public Step Forces => new(this);

    internal ForceState State { get; }

    internal List<Element> Cut { get; }

    /// <summary>The nodes of the free body.</summary>
    internal HashSet<int> Part { get; }

    internal List<RitterEquation> Equations { get; }

    /// <summary>The tension in a cut bar.</summary>
    /// <exception cref="LintelException">This cut does not give that bar's force.</exception>
    public double this[string bar] =>
        (Equations.Find(equation => equation.Bar.Name == bar) ?? throw new LintelException("truss.notFound", bar, Equations.Select(equation => equation.Bar.Name).ToList())).Tension + 0.0;

    /// <summary>The end of a cut bar that lies in the free body.</summary>
    internal int Inner(Element bar) => Part.Contains(bar.Start) ? bar.Start : bar.End;

    private RitterEquation? EquationFor(Element bar)
    {
        var (skeleton, others) = (State.Skeleton, Cut.FindAll(other => other != bar));
        var crossing = others.Find(other => !DeterminateTruss.IsParallel(other.Axes.X, others[0].Axes.X));
        var across = others.Count == 0 ? bar.Axes.X : others[0].Axes.Y.Y < 0 ? -others[0].Axes.Y : others[0].Axes.Y;
        Vec? pivot = crossing is not null ? crossing.Origin + (others[0].Origin - crossing.Origin).Dot(across) / crossing.Axes.X.Dot(across) * crossing.Axes.X
            : others.Count == 1 && DeterminateTruss.IsParallel(bar.Axes.X, others[0].Axes.X) ? skeleton.Nodes[Inner(others[0])].At
            : null;
        double Factor(Vec at, Vec way) => Math.Round(pivot is { } point ? (at - point).Cross(way).Z / skeleton.Size : across.Dot(way), 10) == 0 ? 0
            : pivot is { } centre ? (at - centre).Cross(way).Z : across.Dot(way);
        var own = Factor(bar.Origin, bar.Pull(Inner(bar)));
        if (own == 0 || others.Exists(other => Factor(other.Origin, other.Axes.X) != 0))
            return null;
        var terms = from node in Part.Order()
                    from force in State.Applied(node)
                    from axis in (int[])[0, 1]
                    select (Force: force[axis], Factor: Factor(skeleton.Nodes[node].At, Vec.Axis(axis)));
        return new RitterEquation(bar, pivot, across, own, [.. terms.Where(term => term.Force * term.Factor != 0)]);
    }
}

public sealed partial class Structure
{
    /// <summary>Finds the forces in some bars of a determinate plane truss, by a cut through them. It needs no stiffness.</summary>
    /// <param name="bars">The bars that are cut, with commas between them. They must divide the truss in two.</param>
    /// <exception cref="LintelException">This is not a determinate plane truss, or the cut does not serve.</exception>
    public SectionsWorking MethodOfSections(string bars) => new(Model, bars);
}
