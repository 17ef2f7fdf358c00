namespace Lintel.Statics;

/// <summary>Finds the misfit that leaves given end forces in a member whose nodes are held.</summary>
internal static class LockedForces
{
    /// <summary>
    /// The prestress and the kinks at its ends that put given end forces in a straight member while its nodes are held.
    /// </summary>
    /// <param name="start">What the node at the start applies, in the member's axes.</param>
    /// <exception cref="LintelException">
    /// The member is an arc, or is to take a moment where it is hinged, rigid or on soil.
    /// </exception>
    public static IEnumerable<Load> Loads(Model model, Member member, SixVector start)
    {
        var element = new Skeleton(model).Element(member.Name);
        // The force at the end balances that at the start, which lies one length back along x.
        var end = -start.ActingAt(-element.Length * Vec.UnitX);
        var moments = BasicMoments(start.Angular, end.Angular);

        var isHeldElastically = moments.Keys.All(force => element.Carries(force) && !element.IsRigid(force));
        var bendsOnSoil = moments.Count > 0 && element.OnSoil;
        if (member.Arc != 0 || bendsOnSoil || !isHeldElastically)
            throw new LintelException("prestress.cannot", member.Name);

        var loads = new List<Load>();
        if (end.Linear.X != 0)
            loads.Add(new Prestress(member.Name, end.Linear.X));
        if (moments.Count > 0)
            loads.AddRange(Kinks(element, moments));
        return loads;
    }

    /// <summary>The end moments and torque, as basic forces, without those that are round-off.</summary>
    private static Dictionary<BasicForce, double> BasicMoments(Vec start, Vec end)
    {
        var all = new Dictionary<BasicForce, double>
        {
            [BasicForce.StartMoment] = start.Z,
            [BasicForce.EndMoment] = end.Z,
            [BasicForce.Torque] = end.X,
            [BasicForce.StartMomentY] = start.Y,
            [BasicForce.EndMomentY] = end.Y,
        };
        return all.Where(moment => RoundOff.Clean(moment.Value, start.Length + end.Length) != 0).ToDictionary();
    }

    /// <summary>
    /// The kinks at a member's two ends that cause these moments while its nodes are held. Held nodes mean F q + v₀ =
    /// 0, so the kinks must supply the end rotations v₀ = -F q.
    /// </summary>
    private static Dislocation[] Kinks(Element element, Dictionary<BasicForce, double> moments)
    {
        var flexibility = element.Elasticity.Flexibility();
        int Place(BasicForce force) => element.IndexOf(force) - element.Offset;
        double Gap(BasicForce force) =>
            element.Carries(force)
                ? -moments.Sum(moment => flexibility[Place(force), Place(moment.Key)] * moment.Value)
                : 0;

        var atStart = new Vec(0, -Gap(BasicForce.StartMomentY), -Gap(BasicForce.StartMoment));
        var atEnd = new Vec(Gap(BasicForce.Torque), Gap(BasicForce.EndMomentY), Gap(BasicForce.EndMoment));
        return
        [
            new Dislocation(element.Name, 0, new SixVector(default, atStart)),
            new Dislocation(element.Name, element.Length, new SixVector(default, atEnd)),
        ];
    }
}
