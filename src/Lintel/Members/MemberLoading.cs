namespace Lintel.Members;

/// <summary>
/// Everything that acts within one member, and what it does to the member when that is simply supported: pinned, and
/// held against twist, at its start, and on a roller along the chord at its end.
/// </summary>
internal sealed class MemberLoading
{
    private readonly Element element;
    private readonly List<(double At, SixVector AboutStart)> points = [];
    private readonly List<Spread> spreads = [];
    private readonly List<double> corners = [];
    private readonly double prestress;
    private readonly SixVector freeStrain;

    /// <param name="loads">Loads on this member, and any self-weight.</param>
    public MemberLoading(Element element, IReadOnlyList<Load> loads)
    {
        (this.element, Loads) = (element, loads);
        foreach (var load in loads)
            switch (load)
            {
                case PointLoad point:
                    Add(point);
                    break;
                case DistributedLoad spread:
                    Add(spread);
                    break;
                case SelfWeight weight when element.Member.Type != MemberType.Spring:
                    Add(weight);
                    break;
                case Temperature temperature:
                    var alpha = element.Elasticity.Needed(element.Elasticity.Material?.Alpha, "alpha");
                    freeStrain +=
                        alpha * new SixVector(temperature.Uniform * Vec.UnitX, -temperature.Gradient * Vec.UnitZ);
                    break;
                case Misfit misfit:
                    freeStrain += new SixVector(misfit.Length / element.Length * Vec.UnitX);
                    break;
                case Prestress given:
                    prestress += given.N;
                    break;
                case Dislocation dislocation:
                    Dislocations = [.. Dislocations, dislocation];
                    corners.Add(dislocation.At);
                    break;
            }
        Breaks =
            corners.Count == 0
                ? element.Elasticity.Breaks
                : Piecewise.Breaks(element.Length, corners.Concat(element.Elasticity.Breaks));
        Total = Before(double.PositiveInfinity);
        var roller = new Vec(0, -Total.Angular.Z, Total.Angular.Y) / element.Line.Chord;
        Reactions = new Ends(
            new SixVector(-Total.Linear - roller, -Total.Angular.X * Vec.UnitX),
            new SixVector(roller)
        );
    }

    public IReadOnlyList<Load> Loads { get; }

    public IReadOnlyList<Dislocation> Dislocations { get; } = [];

    /// <summary>Points between which the section forces and strains are smooth.</summary>
    public double[] Breaks { get; }

    /// <summary>The resultant of the forces, about the start and in the chord's axes.</summary>
    public SixVector Total { get; }

    /// <summary>The end forces of the simply supported member.</summary>
    public Ends Reactions { get; }

    /// <summary>Each point load, about its own point and in the chord's axes.</summary>
    public IEnumerable<(double At, SixVector Force)> Points =>
        points.Select(point => (point.At, point.AboutStart.ActingAt(-element.Line.Point(point.At))));

    /// <summary>The distributed load between two breaks, in the chord's axes.</summary>
    public Vec Intensity(double distance) =>
        spreads
            .Where(spread => spread.From <= distance && distance < spread.To)
            .Aggregate(default(Vec), (sum, spread) => sum + spread.Intensity(distance));

    /// <summary>The resultant, about the start, of the forces that act before a distance.</summary>
    public SixVector Before(double distance)
    {
        var sum = default(SixVector);
        foreach (var (at, force) in points)
            if (at < distance)
                sum += force;
        foreach (var spread in spreads)
            if (spread.From < distance)
                sum += distance >= spread.To ? spread.Total : Integrate(spread.From, distance, spread.Intensity);
        return sum;
    }

    /// <summary>The section forces, given the force on the member's start.</summary>
    public SixVector Resultant(SixVector start, double distance) =>
        element.Resultant(start + Before(distance), distance);

    /// <summary>The strain that a section has under no force: from temperature, misfit and prestress.</summary>
    public SixVector FreeStrain(double distance, bool limit = false) =>
        (limit ? default : freeStrain)
        - new SixVector(prestress * element.Elasticity.Compliance(distance, limit).Linear.X * Vec.UnitX);

    /// <summary>Writes the basic deformations of the simply supported member into the structure's vector of them.</summary>
    public void Deform(double[] deformations, bool limit = false)
    {
        var (elasticity, forces) = (element.Elasticity, element.Forces);
        for (var piece = 1; piece < Breaks.Length; piece++)
        for (var point = 0; point < elasticity.Rule.Order; point++)
        {
            var (at, weight) = elasticity.Rule.Point(point, Breaks[piece - 1], Breaks[piece]);
            var strain = Resultant(Reactions.Start, at).Times(elasticity.Compliance(at, limit)) + FreeStrain(at, limit);
            for (var i = 0; i < forces.Length; i++)
                deformations[element.Offset + i] += weight * strain.Dot(element.UnitResultant(forces[i], at));
        }
        foreach (var dislocation in limit ? [] : Dislocations)
            for (var i = 0; i < forces.Length; i++)
                deformations[element.Offset + i] += dislocation.Jump.Dot(
                    element.UnitResultant(forces[i], dislocation.At)
                );
    }

    /// <summary>The work of the forces through a movement, which is given in the chord's axes and is smooth between its breaks.</summary>
    public double Work(Func<double, SixVector> movement, double[] breaks) =>
        points.Sum(point => point.AboutStart.ActingAt(-element.Line.Point(point.At)).Dot(movement(point.At)))
        + spreads.Sum(spread =>
            Gauss.Eight.Integrate(
                [spread.From, .. breaks.Where(at => at > spread.From && at < spread.To), spread.To],
                at => spread.Intensity(at).Dot(movement(at).Linear)
            )
        );

    private void Add(PointLoad load)
    {
        var force = load.Local ? element.Line.Axes(load.At).ToGlobal(load.Force) : element.Axes.ToLocal(load.Force);
        if (
            load.At > 0
            && element.IndexOf(BasicForce.Torque) < 0
            && Math.Abs(force.Angular.X) > 1e-9 * force.Angular.Length
        )
            throw new LintelException("member.torque", element.Name);
        points.Add((load.At, force.ActingAt(element.Line.Point(load.At))));
        corners.Add(load.At);
    }

    private void Add(DistributedLoad load)
    {
        var (from, to) = load.Over ?? (0, element.Length);
        var (axis, global) = (Vec.Axis(load.Axis), element.Axes.ToLocal(Vec.Axis(load.Axis)));
        Vec Intensity(double at)
        {
            var size = load.Start + (load.End - load.Start) * (at - from) / (to - from);
            return load.IsLocal ? size * element.Line.Axes(at).ToGlobal(axis)
                : load.IsProjected ? size * element.Line.Axes(at).X.Cross(global).Length * global
                : size * global;
        }

        // On an arc, a projected load has a corner wherever the tangent is parallel to it.
        var parallel = Math.Atan2(global.Y, global.X);
        Add(
            from,
            to,
            Intensity,
            element.Line.IsStraight
                ? []
                : [.. Enumerable.Range(-2, 5).Select(turn => element.Line.DistanceAtSlope(parallel + turn * Math.PI))]
        );
    }

    private void Add(SelfWeight load)
    {
        var elasticity = element.Elasticity;
        var perArea =
            load.Factor * elasticity.Needed(elasticity.Material?.Weight, "weight") * element.Axes.ToLocal(-Vec.UnitY);
        Vec Intensity(double at)
        {
            var (section, depth) = elasticity.SectionAt(at);
            return elasticity.Needed(section, section?.A, "A") * depth * perArea;
        }

        if (perArea != default)
            Add(0, element.Length, Intensity, []);
    }

    private void Add(double from, double to, Func<double, Vec> intensity, double[] bends)
    {
        double[] fences = element.IsUniform
            ? [from, to]
            : [from, .. element.Elasticity.Breaks.Concat(bends).Where(at => at > from && at < to).Order(), to];
        for (var i = 1; i < fences.Length; i++)
            spreads.Add(
                new Spread(fences[i - 1], fences[i], intensity, Integrate(fences[i - 1], fences[i], intensity))
            );
        if (from > 0 || to < element.Length || bends.Length > 0)
            corners.AddRange(fences);
    }

    private SixVector Integrate(double from, double to, Func<double, Vec> intensity)
    {
        var (sum, rule) = (default(SixVector), element.IsUniform ? Gauss.Two : Gauss.Eight);
        for (var point = 0; point < rule.Order; point++)
        {
            var (at, weight) = rule.Point(point, from, to);
            sum += new SixVector(weight * intensity(at)).ActingAt(element.Line.Point(at));
        }
        return sum;
    }

    /// <summary>A smooth stretch of distributed load, in the chord's axes and per length of member.</summary>
    private readonly record struct Spread(double From, double To, Func<double, Vec> Intensity, SixVector Total);
}
