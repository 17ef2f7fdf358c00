namespace Lintel.Symmetry;

/// <summary>Gives a load as it is seen in the mirror. Settlements are in global axes here.</summary>
internal static class LoadImage
{
    /// <summary>The image, which is several loads where a slanting mirror turns one off its axis.</summary>
    public static IEnumerable<Load> Of(Load load, Pairing pairing)
    {
        var skeleton = pairing.Skeleton;
        string Opposite(string node) => skeleton.Nodes[pairing.Nodes[skeleton.NodeIndex(node)]].Name;
        return load switch
        {
            NodeLoad force => [new NodeLoad(Opposite(force.Node), pairing.Mirror.Reflect(force.Force))],
            Settlement given => [new Settlement(Opposite(given.Node), pairing.Mirror.Reflect(given.Movement))],
            MemberLoad onMember => OnMember(onMember, pairing),
            _ => [load],
        };
    }

    /// <summary>A vector without the round-off that turning it leaves in its other components.</summary>
    public static SixVector Tidy(SixVector value)
    {
        var linear = Tolerance.Negligible * value.Linear.Length;
        var angular = Tolerance.Negligible * value.Angular.Length;
        return new RoundOff(linear, angular).Clean(value);
    }

    /// <summary>The image of a member's load, which lies on that member's image.</summary>
    private static IEnumerable<Load> OnMember(MemberLoad load, Pairing pairing)
    {
        var skeleton = pairing.Skeleton;
        var (image, reversed) = pairing.Members[skeleton.ElementIndex(load.Member)];
        var pair = new MirroredPair(pairing.Mirror, skeleton.Element(load.Member), skeleton.Elements[image], reversed);
        var moved = load with { Member = pair.Image.Name };
        var original = pairing.Division.OriginalOf(pair.Element);
        return moved switch
        {
            PointLoad point => [Reflected(point, pair)],
            Dislocation jump => [Reflected(jump, pair)],
            Temperature change => [Reflected(change, pair, original)],
            DistributedLoad spread => Reflected(spread, pair, original),
            _ => [moved],
        };
    }

    /// <summary>The place on the image of a place on the member.</summary>
    private static double PlaceOnImage(MirroredPair pair, double at)
    {
        var share = at / pair.Element.Length;
        return pair.Image.Length * (pair.Reversed ? 1 - share : share);
    }

    /// <summary>A vector in a section's axes, reflected and given in the axes of that section's image.</summary>
    private static SixVector ReflectLocal(MirroredPair pair, SixVector value, double at)
    {
        var reflected = pair.Mirror.Reflect(pair.Element.AxesAt(at).ToGlobal(value));
        return Tidy(pair.Image.AxesAt(PlaceOnImage(pair, at)).ToLocal(reflected));
    }

    private static PointLoad Reflected(PointLoad load, MirroredPair pair)
    {
        var force = load.Local ? ReflectLocal(pair, load.Force, load.At) : Tidy(pair.Mirror.Reflect(load.Force));
        return load with { At = PlaceOnImage(pair, load.At), Force = force };
    }

    /// <summary>
    /// A dislocation's image. It is the movement of the part after the cut relative to the part before, so its sign
    /// changes if the image runs the other way.
    /// </summary>
    private static Dislocation Reflected(Dislocation load, MirroredPair pair)
    {
        var sign = pair.Reversed ? -1 : 1;
        return load with { At = PlaceOnImage(pair, load.At), Jump = sign * ReflectLocal(pair, load.Jump, load.At) };
    }

    /// <summary>
    /// A temperature's image, whose gradient changes sign if the image's y axis is on the other face.
    /// </summary>
    /// <param name="original">The user's name for the loaded member, for a refusal.</param>
    private static Temperature Reflected(Temperature load, MirroredPair pair, string original)
    {
        var gradient = ReflectLocal(pair, new SixVector(load.Gradient * Vec.UnitY), at: 0).Linear;
        if (gradient.Z != 0)
            throw new LintelException("mirror.cannotSplit", original);
        return load with { Gradient = gradient.Y };
    }

    /// <summary>
    /// A distributed load's image: one load for each axis along which the reflected direction has a part.
    /// </summary>
    /// <param name="original">The user's name for the loaded member, for a refusal.</param>
    private static IEnumerable<Load> Reflected(DistributedLoad load, MirroredPair pair, string original)
    {
        var placed = OverImageStretch(load, pair);
        var unit = new SixVector(Vec.Axis(load.Axis));
        var way = (load.IsLocal ? ReflectLocal(pair, unit, at: 0) : Tidy(pair.Mirror.Reflect(unit))).Linear;
        var axes = Enumerable.Range(0, 3).Where(axis => way[axis] != 0).ToList();

        // The directions come in families (global, local, projected), each of which runs x, y, z from its first.
        Load Along(Direction alongX, int axis, double factor) =>
            (placed with { Direction = alongX + axis }).Scaled(way[axis] * factor);

        // A projected load can only lie wholly along x or along y.
        var staysInFamily = !load.IsProjected || axes is [Component.X or Component.Y];
        var firstOfFamily = load.Direction - load.Axis;
        if (staysInFamily)
            return axes.Select(axis => Along(firstOfFamily, axis, factor: 1));

        // Otherwise it becomes a global load per length of member, which needs a slope that is the same all along.
        if (!pair.Element.Line.IsStraight)
            throw new LintelException("mirror.cannotSplit", original);
        var projection = pair.Element.Axes.X.Cross(unit.Linear).Length;
        return axes.Select(axis => Along(Direction.X, axis, projection));
    }

    /// <summary>A distributed load over the image of its stretch, still in its old direction.</summary>
    private static DistributedLoad OverImageStretch(DistributedLoad load, MirroredPair pair)
    {
        var (from, to) = load.Over ?? (0, pair.Element.Length);
        if (!pair.Reversed)
            return load with { Over = (PlaceOnImage(pair, from), PlaceOnImage(pair, to)) };
        return load with
        {
            Over = (PlaceOnImage(pair, to), PlaceOnImage(pair, from)),
            Start = load.End,
            End = load.Start,
        };
    }
}
