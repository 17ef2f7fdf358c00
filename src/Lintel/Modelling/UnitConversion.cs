namespace Lintel.Modelling;

/// <summary>Restates a model in other units, so that it is the same structure under the same loads.</summary>
internal sealed class UnitConversion
{
    /// <summary>How many of the new units make one of the old.</summary>
    private readonly double force;

    private readonly double length;
    private readonly Units from;

    /// <summary>Finds what a force and a length are multiplied by to change their units.</summary>
    private UnitConversion(Units from, Units to)
    {
        this.from = from;
        force = Ratio(from.Force, to.Force, Quantity.Force);
        length = Ratio(from.Length, to.Length, Quantity.Length);
    }

    private double Moment => force * length;

    private double Stress => force / (length * length);

    /// <exception cref="LintelException">A unit is unknown, or the model's numbers stand for letters.</exception>
    public static Model Convert(Model model, Units units)
    {
        if (model.Symbols != Symbols.None)
            throw new LintelException("units.letters");
        var conversion = new UnitConversion(model.Units, units);
        return conversion.Apply(model, units);
    }

    /// <summary>
    /// How many of the unit <paramref name="to"/> make one <paramref name="from"/>: 1000 from m to mm.
    /// </summary>
    private static double Ratio(string from, string to, Quantity measure)
    {
        var key = measure == Quantity.Force ? "units.noForce" : "units.noLength";
        double SizeOf(string unit) => Quantities.Size(unit, measure) ?? throw new LintelException(key, unit);
        return SizeOf(from) / SizeOf(to);
    }

    private static SixVector Scaled(SixVector vector, double linear, double angular) =>
        new(linear * vector.Linear, angular * vector.Angular);

    /// <summary>
    /// The model with every item converted to new units. <c>length</c>, <c>force</c> and <c>Moment</c> are the factors
    /// from the old units to the new.
    /// </summary>
    private Model Apply(Model source, Units units)
    {
        var model = source with { Units = units, Nodes = new() };
        foreach (var node in source.Nodes.Items)
            model = model.With(
                node with
                {
                    At = new Vec(
                        RoundOff.ToFifteenFigures(length * node.At.X),
                        RoundOff.ToFifteenFigures(length * node.At.Y),
                        RoundOff.ToFifteenFigures(length * node.At.Z)
                    ),
                }
            );
        foreach (var material in source.Materials.Items)
            model = model.With(Converted(material));
        foreach (var section in source.Sections.Items)
            model = model.With(Converted(section));
        foreach (var member in source.Members.Items)
            model = model.With(Converted(member));
        foreach (var support in source.Supports.Items)
            model = model.With(support with { Springs = Scaled(support.Springs, force / length, Moment) });
        foreach (var pivot in source.Pivots.Items)
            model = model.With(pivot with { K = Moment * pivot.K });
        return model.WithLoads([.. source.Loads.Items.Select(Converted)]);
    }

    private Material Converted(Material material) =>
        material with
        {
            E = Stress * material.E,
            G = Stress * material.G,
            Yield = Stress * material.Yield,
            Weight = Stress / length * material.Weight,
        };

    private Section Converted(Section section)
    {
        var area = length * length;
        var inertia = area * area;
        StressPoint ConvertedPoint(StressPoint point) =>
            new(length * point.Y, length * point.Width, area * length * point.FirstMoment);
        return section with
        {
            A = area * section.A,
            As = area * section.As,
            Iz = inertia * section.Iz,
            Iy = inertia * section.Iy,
            J = inertia * section.J,
            Points = [.. section.Points.Select(ConvertedPoint)],
            Shape = section.Shape?.Converted(from, length),
        };
    }

    /// <summary>
    /// The member in the new units. <c>Moment</c>, <c>Stress</c>, <c>force</c> and <c>length</c> are the factors that
    /// convert those quantities.
    /// </summary>
    private Member Converted(Member member) =>
        member with
        {
            StartSpring = Moment * member.StartSpring,
            EndSpring = Moment * member.EndSpring,
            K = force / length * member.K,
            Foundation = Stress * member.Foundation,
            Segments = [.. member.Segments.Select(segment => segment.Stretched(length))],
        };

    private Load Converted(Load load) =>
        (load is MemberLoad onMember ? onMember.Stretched(length) : load) switch
        {
            NodeLoad onNode => onNode with { Force = Scaled(onNode.Force, force, Moment) },
            PointLoad point => point with { Force = Scaled(point.Force, force, Moment) },
            DistributedLoad distributed => distributed.Scaled(force / length),
            Settlement settlement => settlement with { Movement = Scaled(settlement.Movement, length, 1) },
            Dislocation dislocation => dislocation with { Jump = Scaled(dislocation.Jump, length, 1) },
            Temperature temperature => temperature with { Gradient = temperature.Gradient / length },
            Misfit misfit => misfit.Scaled(length),
            Prestress prestress => prestress.Scaled(force),
            var unchanged => unchanged,
        };
}
