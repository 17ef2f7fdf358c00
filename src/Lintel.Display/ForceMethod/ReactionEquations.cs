using Lintel.Numerics;
using Lintel.Statics;

namespace Lintel.Display;

/// <summary>The equations that give a determinate structure's reactions: those of the whole, and one for each hinge that divides it.</summary>
internal static class ReactionEquations
{
    public static IEnumerable<Block> Of(ForceState state, Writer writer)
    {
        var skeleton = state.Skeleton;
        List<int> held = [.. Enumerable.Range(0, skeleton.FreedomCount).Where(freedom => skeleton.IsFixed(freedom) || skeleton.SpringAt(freedom) != 0)];
        Tex Symbol(int freedom) => Signs.Force(skeleton.Kind, skeleton.ComponentOf(freedom), skeleton.Nodes[skeleton.NodeOf(freedom)].Name, "R");
        var pivot = held.GroupBy(skeleton.NodeOf).MaxBy(support => support.Count())!.Key;
        HashSet<int> all = [.. Enumerable.Range(0, skeleton.Nodes.Count)];

        Tex Equation(HashSet<int> part, int about, int component)
        {
            var (origin, quantity) = (skeleton.Nodes[about].At, Signs.ForceQuantity(component));
            var reactions = held.Where(freedom => part.Contains(skeleton.NodeOf(freedom))).Select(freedom =>
            {
                var (node, own) = (skeleton.NodeOf(freedom), skeleton.ComponentOf(freedom));
                var factor = skeleton.NodeAxes(node).ToGlobal(Screw.Unit(own)).ActingAt(skeleton.Nodes[node].At - origin)[component];
                return writer.Term(RoundOff.Clean(factor, Component.IsRotation(component) && !Component.IsRotation(own) ? skeleton.Size : 1), quantity / Signs.ForceQuantity(own), Symbol(freedom));
            });
            var loads = Resultants(state, part, origin).Where(load => load[component] != 0).ToList();

            // The moment of a force along one axis is written as that force times its arm.
            Tex Term(Screw load) => Component.IsRotation(component) && Enumerable.Range(0, 3).Where(axis => load[axis] != 0).ToList() is [var only]
                ? $@"{writer.Bare(Math.CopySign(load[only], load[component]), Quantity.Force)}\cdot{writer.Bare(Math.Abs(load[component] / load[only]), Quantity.Length)}"
                : writer.Bare(load[component], quantity);
            return $"{Tex.Sum([.. reactions, .. loads.Count > 8 ? [writer.Bare(RoundOff.Sum(loads.Select(load => load[component])), quantity)] : loads.Select(Term)])} = 0";
        }

        Line Label(int about, int component) => Line.Math($@"\Sigma {Signs.Force(skeleton.Kind, component, Component.IsRotation(component) ? skeleton.Nodes[about].Name : null)}");
        var hinges = Hinges(skeleton).Take(held.Count - skeleton.Width).ToList();
        yield return new Paragraph(writer.Say(hinges.Count > 0 ? "statics.withHinges" : "statics.whole"));
        yield return new Equations(
        [
            .. skeleton.Kind.Components.Order().Select(component => new Equation(Equation(all, pivot, component), Label(pivot, component))),
            .. hinges.Select(hinge => new Equation(
                Equation(hinge.Part, hinge.Node, Component.Rz),
                writer.Say("statics.part", Label(hinge.Node, Component.Rz), hinge.Part.Order().Take(4).Select(node => skeleton.Nodes[node].Name)))),
        ]);
        if (held.Count > skeleton.Width + hinges.Count)
            yield return new Paragraph(writer.Say("statics.joints"));
        Tex Result(int freedom) => $"{Symbol(freedom)} = {writer.Value(state.RoundOff.Clean(skeleton.ComponentOf(freedom), state.Reactions[freedom]), Signs.ForceQuantity(skeleton.ComponentOf(freedom)))}";
        yield return new Equations([.. held.Select(Result).Chunk(3).Select(row => Tex.Join(@",\qquad ", row))]);
    }

    /// <summary>Each load on a part of the structure, about a point. Single forces are taken one component at a time.</summary>
    private static IEnumerable<Screw> Resultants(ForceState state, HashSet<int> part, Vec origin)
    {
        var skeleton = state.Skeleton;
        static IEnumerable<Screw> Split(Screw force, Vec arm) => Enumerable.Range(0, 6).Select(component => (force[component] * Screw.Unit(component)).ActingAt(arm));
        var onMembers = from entry in skeleton.Elements.Index()
                        where part.Contains(entry.Item.Start) || part.Contains(entry.Item.End)
                        from load in state.Loading.Member(entry.Index).Loads
                        from resultant in load is PointLoad { Local: false } point
                            ? Split(point.Force, entry.Item.Point(point.At) - origin)
                            : [entry.Item.Axes.ToGlobal(new Members.MemberLoading(entry.Item, [load]).Total).ActingAt(entry.Item.Origin - origin)]
                        select resultant;
        return onMembers.Concat(part.Order().SelectMany(node => Split(skeleton.AtNode(state.Loading.Nodal, node), skeleton.Nodes[node].At - origin))).Select(state.RoundOff.Clean);
    }

    /// <summary>Each hinge whose removal cuts a plane structure in two, with the nodes of the smaller part.</summary>
    private static IEnumerable<(int Node, HashSet<int> Part)> Hinges(Skeleton skeleton) =>
        from node in Enumerable.Range(0, skeleton.Kind == Kind.Plane ? skeleton.Nodes.Count : 0)
        let parts = skeleton.EndsAt[node]
            .Select(end => skeleton.Reachable(end.Element.NodeAt(!end.Start), element => element.Start != node && element.End != node))
            .Where(part => part.Count < skeleton.Nodes.Count - 1
                && skeleton.EndsAt[node].Where(end => part.Contains(end.Element.NodeAt(!end.Start))).All(end => end.Element.Member.IsHingedAt(end.Start)))
            .DistinctBy(part => part.Min()).OrderBy(part => part.Count).ToList()
        from part in parts.Sum(part => part.Count) == skeleton.Nodes.Count - 1 ? parts.SkipLast(1) : parts
        select (node, part);
}
