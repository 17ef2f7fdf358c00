using static Lintel.Display.Documents.Algebra;

namespace Lintel.Display.HandMethods;

/// <summary>The axial forces of members that keep their length, from the equilibrium of one joint after another.</summary>
internal sealed class AxialSteps(HandText text)
{
    private readonly HashSet<Element> open = [.. text.Skeleton.Elements.Where(element => element.IsInextensible)];

    private ForceState State => text.Working.Solution.State;

    private Writer Writer => text.Writer;

    public IEnumerable<Block> Blocks()
    {
        var axial = State.Diagram(Component.X);
        if (open.All(element => axial[element.Name].Largest.Value == 0))
            yield break;
        var lines = new List<EquationLine>();
        while (
            Enumerable
                .Range(0, text.Skeleton.Nodes.Count)
                .Select(Solvable)
                .FirstOrDefault(freedoms => freedoms.Count > 0)
                is { } freedoms
        )
        {
            var ends = freedoms.SelectMany(Unknown).Distinct().ToList();
            var found = Row(
                ends.Select(end =>
                    Writer.Worked(EndSymbols.Of("N", end.Element, end.Start), Tex.Empty, Tension(end), Quantity.Force)
                )
            );
            lines.AddRange(
                freedoms.Select(freedom => new EquationLine(
                    freedom != freedoms[^1] ? Balance(freedom)
                        : Terms(freedom).Count == 1 ? found
                        : $@"{Balance(freedom)} \quad\Rightarrow\quad {found}",
                    Line.Concat(
                        Writer.Say("hand.joint", text.Name(text.Skeleton.NodeOf(freedom))),
                        ", ",
                        Line.Math($@"\Sigma F_{text.Axis(freedom)}")
                    )
                ))
            );
            open.ExceptWith(ends.Select(end => end.Element));
        }
        yield return text.Say("hand.axialIntro");
        if (lines.Count > 0)
            yield return new Equations(lines);
        if (open.Count == 0)
            yield break;
        yield return text.Say("hand.axialOpen");
        yield return new Equations([
            .. text
                .Skeleton.Elements.Where(open.Contains)
                .Select(element =>
                    Writer.Worked(
                        EndSymbols.Of("N", element, start: true),
                        Tex.Empty,
                        axial[element.Name].Start,
                        Quantity.Force
                    )
                )
                .Chunk(3)
                .Select(Row),
        ]);
    }

    private Vec Way(int freedom) =>
        text.Skeleton.NodeAxes(text.Skeleton.NodeOf(freedom)).ToGlobal(Vec.Axis(text.Skeleton.ComponentOf(freedom)));

    /// <summary>The share of a member's tension that pulls its joint along a freedom.</summary>
    private double Pull((Element Element, bool Start) end, int freedom) =>
        RoundOff.Clean((end.Start ? 1 : -1) * end.Element.Axes.X.Dot(Way(freedom)), 1);

    private Vec Force((Element Element, bool Start) end) =>
        State.EndForce(text.Skeleton.ElementIndex(end.Element.Name), end.Start).Linear;

    private double Tension((Element Element, bool Start) end) => (end.Start ? -1 : 1) * Force(end).X;

    private List<(Element Element, bool Start)> Unknown(int freedom) =>
        [
            .. text
                .Skeleton.EndsAt[text.Skeleton.NodeOf(freedom)]
                .Where(end => open.Contains(end.Element) && Pull(end, freedom) != 0),
        ];

    /// <summary>A direction at a node in which one force is unknown, or both directions where two that are not in line are.</summary>
    private List<int> Solvable(int node)
    {
        var free = ((int[])[Component.X, Component.Y])
            .Select(axis => text.Skeleton.FreedomOf(node, axis))
            .Where(freedom => !text.Skeleton.IsFixed(freedom))
            .ToList();
        if (free.FindAll(freedom => Unknown(freedom).Count == 1) is [var single, ..])
            return [single];
        return
            free.Count == 2
            && free.SelectMany(Unknown).Distinct().ToList() is [var a, var b]
            && a.Element.Axes.X.Cross(b.Element.Axes.X).Length > 1e-9
            ? free
            : [];
    }

    private Tex Balance(int freedom) => $"{Tex.Sum(Terms(freedom))} = 0";

    /// <summary>The forces on a joint along a freedom: the unknown ones, and then axial forces, shears, loads and springs.</summary>
    private List<Tex> Terms(int freedom)
    {
        var ends = text.Skeleton.EndsAt[text.Skeleton.NodeOf(freedom)].ToList();
        Tex Known(double force, double share) =>
            force == 0 || share == 0 ? Tex.Empty
            : Math.Abs(Math.Abs(share) - 1) < 1e-12 ? Writer.Bare(force * share, Quantity.Force)
            : Writer.Term(
                Math.Sign(force) * share,
                Quantity.Ratio,
                Bracket(Writer.Bare(Math.Abs(force), Quantity.Force))
            );
        Tex[] terms =
        [
            .. Unknown(freedom)
                .Select(end =>
                    Writer.Term(Pull(end, freedom), Quantity.Ratio, EndSymbols.Of("N", end.Element, end.Start))
                ),
            .. ends.Where(end => !open.Contains(end.Element)).Select(end => Known(Tension(end), Pull(end, freedom))),
            .. ends.Select(end => Known(-Force(end).Y, RoundOff.Clean(end.Element.Axes.Y.Dot(Way(freedom)), 1))),
            .. ((double[])[State.Loading.Nodal[freedom], State.Reactions[freedom]]).Select(force =>
                Known(State.RoundOff.Clean(Component.X, force), 1)
            ),
        ];
        return [.. terms.Where(term => !term.IsEmpty)];
    }
}
