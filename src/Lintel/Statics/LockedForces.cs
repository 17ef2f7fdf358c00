namespace Lintel.Statics;

/// <summary>Finds the misfit that leaves given end forces in a member whose nodes are held.</summary>
internal static class LockedForces
{
    /// <param name="start">What the node at the start applies, in the member's axes.</param>
    public static IEnumerable<Load> Loads(Model model, Member member, SixVector start)
    {
        var element = new Skeleton(model).Element(member.Name);
        var end = -start.ActingAt(-element.Length * Vec.UnitX);
        double[] all = [end.Linear.X, start.Angular.Z, end.Angular.Z, end.Angular.X, start.Angular.Y, end.Angular.Y];
        var size = start.Angular.Length + end.Angular.Length;
        var bending = Enumerable
            .Range(1, 5)
            .Where(force => RoundOff.Clean(all[force], size) != 0)
            .Select(force => (BasicForce)force)
            .ToList();
        if (
            member.Arc != 0
            || (bending.Count > 0 && member.Foundation is not null)
            || bending.Exists(force => element.IndexOf(force) < 0 || element.IsRigid(force))
        )
            throw new LintelException("prestress.cannot", member.Name);
        if (all[0] != 0)
            yield return new Prestress(member.Name, all[0]);
        if (bending.Count == 0)
            yield break;

        // With the nodes held, F q + v₀ = 0. A kink at either end changes that end's deformation alone.
        var flexibility = element.Elasticity.Flexibility();
        double Gap(BasicForce force) =>
            element.IndexOf(force) < 0
                ? 0
                : -bending.Sum(other =>
                    flexibility[element.IndexOf(force) - element.Offset, element.IndexOf(other) - element.Offset]
                    * all[(int)other]
                );
        yield return new Dislocation(
            member.Name,
            0,
            new SixVector(default, new Vec(0, -Gap(BasicForce.StartMomentY), -Gap(BasicForce.StartMoment)))
        );
        yield return new Dislocation(
            member.Name,
            element.Length,
            new SixVector(
                default,
                new Vec(Gap(BasicForce.Torque), Gap(BasicForce.EndMomentY), Gap(BasicForce.EndMoment))
            )
        );
    }
}
