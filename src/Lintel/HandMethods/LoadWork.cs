namespace Lintel.HandMethods;

/// <summary>A force or couple, and how far it moves in its own direction.</summary>
internal sealed record LoadWork(Load Load, double Size, double Movement, bool IsCouple)
{
    /// <summary>The most loads whose works are written one by one.</summary>
    private const int MostTerms = 8;

    /// <summary>
    /// The virtual work of each load that moves when the nodes take these displacements and the members stay straight.
    /// </summary>
    /// <param name="without">Members whose loads are left out.</param>
    public static List<LoadWork> Of(HandFrame frame, double[] displacements, params IEnumerable<Element> without)
    {
        var skeleton = frame.Skeleton;
        var works = new List<LoadWork>();
        foreach (var load in frame.Loading.Loads.OfType<NodeLoad>())
        {
            var movement = skeleton.AtNode(displacements, skeleton.NodeIndex(load.Node));
            works.AddRange(ByComponent(load, load.Force, movement));
        }
        foreach (var member in skeleton.Elements.Except(without))
        {
            var motion = RigidMotion(member, skeleton, displacements);
            foreach (var load in frame.LoadsOn(member).Where(load => !load.IsImposed))
                works.AddRange(OnMember(load, member, motion));
        }

        var roundOff = frame.Sways.RoundOffIn(displacements);
        bool Moves(LoadWork work) => Math.Abs(work.Movement) > (work.IsCouple ? roundOff.Angular : roundOff.Linear);
        return works.FindAll(work => work.Size != 0 && Moves(work));
    }

    /// <summary>
    /// The total work as (force)(movement) + ..., or only its value where that sum would be too long.
    /// </summary>
    /// <param name="movement">What the translations measure: a length in a unit turn, a ratio in a unit sway.</param>
    /// <param name="sign">-1 for the force that balances the loads.</param>
    public static Term Total(List<LoadWork> works, Quantity movement, int sign)
    {
        var sum = new Sum(works.Select(work => work.ToTerm(movement, sign)));
        return works.Count is 0 or > MostTerms ? new Evaluated(sum, Quantity.Force * movement) : sum;
    }

    /// <summary>The translation of a member's start, and the rotation of its chord.</summary>
    private static SixVector RigidMotion(Element member, Skeleton skeleton, double[] displacements)
    {
        var start = skeleton.AtNode(displacements, member.Start).Linear;
        var end = skeleton.AtNode(displacements, member.End).Linear;
        var rotation = (end - start).Dot(member.Axes.Y) / member.Length;
        return new SixVector(start, rotation * Vec.UnitZ);
    }

    /// <summary>The work of a load on a member that moves as a rigid body.</summary>
    /// <param name="motion">
    /// The translation of the member's start and the rotation of its chord, in global axes.
    /// </param>
    private static IEnumerable<LoadWork> OnMember(Load load, Element member, SixVector motion)
    {
        if (load is PointLoad point)
        {
            var force = point.Local ? member.Axes.ToGlobal(point.Force) : point.Force;
            var translation = motion.Linear + motion.Angular.Z * point.At * member.Axes.Y;
            return ByComponent(load, force, new SixVector(translation, motion.Angular));
        }

        // A spread load works through its resultant, which may be a couple alone.
        var resultant = member.Axes.ToGlobal(new MemberLoading(member, [load]).Total);
        var size = RoundOff.Clean(resultant.Linear.Length, resultant.Angular.Z / member.Length);
        if (size == 0)
            return ByComponent(load, new SixVector(default, resultant.Angular), motion);
        return [new LoadWork(load, size, resultant.Dot(motion) / size, IsCouple: false)];
    }

    /// <summary>The work of a load's x force, y force and couple, each apart.</summary>
    private static IEnumerable<LoadWork> ByComponent(Load load, SixVector action, SixVector movement)
    {
        int[] components = [Component.X, Component.Y, Component.Rz];
        foreach (var component in components)
        {
            var withLoad = Math.Sign(action[component]) * movement[component];
            yield return new LoadWork(load, Math.Abs(action[component]), withLoad, Component.IsRotation(component));
        }
    }

    /// <summary>(force)(movement) with its sign in front. A movement that is a plain 1 is not written.</summary>
    /// <param name="translation">What a translation measures: a length in a unit turn, a ratio in a unit sway.</param>
    /// <param name="sign">1 for the work itself, and -1 for its opposite.</param>
    private Term ToTerm(Quantity translation, int sign)
    {
        var size = new Number(Size, IsCouple ? Quantity.Moment : Quantity.Force);
        var moved = new Number(Math.Abs(Movement), IsCouple ? translation / Quantity.Length : translation);
        var isUnit = Math.Abs(moved.Value - 1) < Tolerance.Negligible && moved.Quantity != Quantity.Length;
        var work = isUnit ? new Multiple(moved, size) : new Bracketed(size) * new Bracketed(moved);
        return sign * Movement < 0 ? -work : work;
    }
}
