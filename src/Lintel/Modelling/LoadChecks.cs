namespace Lintel.Modelling;

/// <summary>Refuses a load that makes no sense by itself or on the model that it joins.</summary>
internal static class LoadChecks
{
    /// <summary>The load, with its distances brought within its member.</summary>
    public static Load Checked(this Model model, Load load)
    {
        if (load.Case is { } name && model.Combinations[name] is not null)
            throw new LintelException("cases.isCombination", name);
        switch (load)
        {
            case NodeLoad onNode:
                var loaded = new CheckedItem("nodeLoad", model.Node(onNode.Node).Name);
                loaded.Components(model.Kind, onNode.Force, Component.Forces);
                break;
            case Settlement settlement:
                var settled = new CheckedItem("settlement", model.Node(settlement.Node).Name);
                settled.Components(model.Kind, settlement.Movement, Component.Movements);
                break;
            case SelfWeight weight:
                new CheckedItem("load", "self-weight").Finite("factor", weight.Factor);
                break;
            case MemberLoad onMember:
                return CheckedOnMember(model, onMember);
        }
        return load;
    }

    private static MemberLoad CheckedOnMember(Model model, MemberLoad load)
    {
        var member = model.Member(load.Member);
        var item = new CheckedItem("memberLoad", load.Member);
        item.Require(member.Type != MemberType.Spring || load is Misfit or Prestress or Dislocation, "check.onSpring");
        item.Require(model.Kind != Kind.Grillage || load is not (Misfit or Prestress), "check.grillageAxial");
        switch (load)
        {
            case PointLoad point:
                item.Components(model.Kind, point.Force, Component.Forces);
                return point with { At = Checks.Within(member.Name, model.Length(member), point.At) };
            case Dislocation dislocation:
                item.Components(model.Kind, dislocation.Jump, Component.Movements);
                return dislocation with { At = Checks.Within(member.Name, model.Length(member), dislocation.At) };
            case DistributedLoad distributed:
                return CheckedDistributed(model, member, item, distributed);
            case Temperature temperature:
                item.Finite("uniform", temperature.Uniform);
                item.Finite("gradient", temperature.Gradient);
                break;
            case Misfit misfit:
                item.Finite("length", misfit.Length);
                break;
            case Prestress prestress:
                item.Finite("N", prestress.N);
                item.Require(member.Arc == 0, "check.prestressArc");
                break;
        }
        return load;
    }

    private static DistributedLoad CheckedDistributed(
        Model model,
        Member member,
        CheckedItem item,
        DistributedLoad load
    )
    {
        item.Finite("w", load.Start);
        item.Finite("w", load.End);
        item.RequireOfKind(model.Kind.Has(load.Axis), load.Direction.ToString(), model.Kind);
        if (load.Over is not { } over)
            return load;
        return load with { Over = item.Stretch(model.Length(member), over.From, over.To) };
    }
}
