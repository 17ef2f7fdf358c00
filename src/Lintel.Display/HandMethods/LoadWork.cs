namespace Lintel.Display.HandMethods;

/// <summary>A force or couple, and how far it moves in its own direction.</summary>
internal sealed record LoadWork(Load Load, double Size, double Movement, bool IsCouple)
{
    private const int MostTerms = 8;

    /// <summary>Each load that works while the nodes take some displacements and the members follow them without bending.</summary>
    /// <param name="only">The members whose loads count. The default is all.</param>
    public static List<LoadWork> Of(Loading loading, double[] displacements, Func<Element, bool>? only = null)
    {
        var skeleton = loading.Skeleton;
        var onNodes = loading
            .Loads.OfType<NodeLoad>()
            .SelectMany(load => Parts(load, load.Force, skeleton.AtNode(displacements, skeleton.NodeIndex(load.Node))));
        var onMembers =
            from entry in skeleton.Elements.Index()
            where only?.Invoke(entry.Item) != false
            from load in loading.Member(entry.Index).Loads
            where !load.IsImposed
            from part in OnMember(load, entry.Item, skeleton, displacements)
            select part;
        var reach = displacements.Zip(skeleton.Scales(), (move, scale) => Math.Abs(move) * scale).Max();
        return
        [
            .. onNodes
                .Concat(onMembers)
                .Where(work =>
                    work.Size != 0 && RoundOff.Clean(work.Movement, work.IsCouple ? reach / skeleton.Size : reach) != 0
                ),
        ];
    }

    /// <summary>(size)(movement) + ..., for displacements that are each a given quantity. It is empty for a long sum.</summary>
    public static Tex Sum(List<LoadWork> works, Quantity displacement, int sign, Writer writer) =>
        works.Count > MostTerms
            ? Tex.Empty
            : Tex.Sum(
                works.Select(work =>
                {
                    var size = writer.Bare(work.Size, work.IsCouple ? Quantity.Moment : Quantity.Force);
                    var moved = writer.Bare(
                        Math.Abs(work.Movement),
                        work.IsCouple ? displacement / Quantity.Length : displacement
                    );
                    var product =
                        moved.ToString() == "1" && (work.IsCouple || displacement == Quantity.Ratio)
                            ? size
                            : $"{Algebra.Bracket(size)}{Algebra.Bracket(moved)}";
                    return sign * work.Movement < 0 ? Tex.Of($"-{product}") : product;
                })
            );

    private static IEnumerable<LoadWork> Parts(Load load, SixVector action, SixVector movement) =>
        [
            .. ((int[])[Component.X, Component.Y, Component.Rz]).Select(component => new LoadWork(
                load,
                Math.Abs(action[component]),
                Math.Sign(action[component]) * movement[component],
                Component.IsRotation(component)
            )),
        ];

    private static IEnumerable<LoadWork> OnMember(Load load, Element element, Skeleton skeleton, double[] displacements)
    {
        var start = skeleton.AtNode(displacements, element.Start).Linear;
        var chord = (skeleton.AtNode(displacements, element.End).Linear - start).Dot(element.Axes.Y) / element.Length;
        if (load is PointLoad point)
            return Parts(
                load,
                point.Local ? element.Axes.ToGlobal(point.Force) : point.Force,
                new SixVector(start + chord * point.At * element.Axes.Y, chord * Vec.UnitZ)
            );
        var total = element.Axes.ToGlobal(new MemberLoading(element, [load]).Total);
        var size = RoundOff.Clean(total.Linear.Length, total.Angular.Z / element.Length);
        return size == 0
            ? Parts(load, new SixVector(default, total.Angular), new SixVector(start, chord * Vec.UnitZ))
            : [new(load, size, total.Dot(new SixVector(start, chord * Vec.UnitZ)) / size, false)];
    }
}
