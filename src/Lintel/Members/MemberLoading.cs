namespace Lintel.Members;

/// <summary>
/// Everything that acts within one member, and what it does to the member when that is simply supported: pinned, and
/// held against twist, at its start, and on a roller along the chord at its end.
/// </summary>
internal sealed class MemberLoading
{
    private readonly Element element;
    private readonly List<(double At, SixVector AboutStart)> points = [];
    private readonly List<LoadedStretch> stretches = [];

    /// <summary>Where a load starts, stops or acts, so that the diagrams have a corner or a jump.</summary>
    private readonly List<double> corners = [];

    private double prestress;
    private SixVector freeStrain;

    /// <summary>
    /// Gathers a member's loads, and finds its reactions as if simply supported: pinned at the start and on a roller at
    /// the end.
    /// </summary>
    /// <param name="loads">Loads on this member, and any self-weight.</param>
    public MemberLoading(Element element, IReadOnlyList<Load> loads)
    {
        this.element = element;
        Loads = loads;
        foreach (var load in loads)
            Add(load);

        var ownBreaks = element.Elasticity.Breaks;
        Breaks = corners.Count == 0 ? ownBreaks : Piecewise.Breaks(element.Length, corners.Concat(ownBreaks));
        Total = Before(double.PositiveInfinity);

        // Moments about the start give the roller's force; the pin takes the rest, and any torque.
        var roller = new Vec(0, -Total.Angular.Z, Total.Angular.Y) / element.Line.Chord;
        var pin = new SixVector(-Total.Linear - roller, -Total.Angular.X * Vec.UnitX);
        Reactions = new Ends(pin, new SixVector(roller));
    }

    public IReadOnlyList<Load> Loads { get; }

    public IReadOnlyList<Dislocation> Dislocations { get; private set; } = [];

    /// <summary>Points between which the section forces and strains are smooth.</summary>
    public double[] Breaks { get; }

    /// <summary>The resultant of the forces, about the start and in the chord's axes.</summary>
    public SixVector Total { get; }

    /// <summary>The end forces of the simply supported member.</summary>
    public Ends Reactions { get; }

    /// <summary>Each point load, about its own point and in the chord's axes.</summary>
    public IEnumerable<(double At, SixVector Force)> Points =>
        points.Select(point => (point.At, point.AboutStart.ActingAt(-element.Line.Point(point.At))));

    /// <summary>The total distributed load per length at a distance from the start, in the chord's axes.</summary>
    public Vec Intensity(double distance)
    {
        var sum = default(Vec);
        foreach (var stretch in stretches)
        {
            if (stretch.From <= distance && distance < stretch.To)
                sum += stretch.Intensity(distance);
        }
        return sum;
    }

    /// <summary>The resultant, about the start, of the forces that act before a distance.</summary>
    public SixVector Before(double distance)
    {
        var sum = default(SixVector);
        foreach (var (at, force) in points)
        {
            if (at < distance)
                sum += force;
        }
        foreach (var stretch in stretches)
        {
            if (distance >= stretch.To)
                sum += stretch.Total;
            else if (distance > stretch.From)
                sum += ResultantOf(stretch.From, distance, stretch.Intensity);
        }
        return sum;
    }

    /// <summary>The section forces, given the force on the member's start.</summary>
    public SixVector Resultant(SixVector start, double distance) =>
        element.Resultant(start + Before(distance), distance);

    /// <summary>The strain that a section has under no force: from temperature, misfit and prestress.</summary>
    /// <param name="limit">
    /// True gives only the strain that a prestress would cause in a rigid member if it were elastic.
    /// </param>
    public SixVector FreeStrain(double distance, bool limit = false)
    {
        // A prestressed member is as much too short as its tension would stretch it.
        var shortening = prestress * element.Elasticity.Compliance(distance, limit).Linear.X;
        return (limit ? default : freeStrain) - new SixVector(shortening * Vec.UnitX);
    }

    /// <summary>
    /// Adds what the loads do to the simply supported member, such as its elongation and end rotations, to the
    /// structure's vector of basic deformations.
    /// </summary>
    /// <param name="limit">True gives instead what the rigid parts would do if they were elastic.</param>
    public void Deform(double[] deformations, bool limit = false)
    {
        // By virtual work, each deformation is what its unit basic force does through the strains.
        void AddWork(SixVector strain, double at, double weight)
        {
            for (var i = 0; i < element.Forces.Length; i++)
                deformations[element.Offset + i] += weight * strain.Dot(element.UnitResultant(element.Forces[i], at));
        }

        foreach (var (at, weight) in element.Elasticity.Rule.Points(Breaks))
        {
            var elastic = Resultant(Reactions.Start, at).Times(element.Elasticity.Compliance(at, limit));
            AddWork(elastic + FreeStrain(at, limit), at, weight);
        }

        // A dislocation is a given jump at one point, such as a kink. It owes nothing to elasticity, so has no limit.
        if (limit)
            return;
        foreach (var dislocation in Dislocations)
            AddWork(dislocation.Jump, dislocation.At, weight: 1);
    }

    /// <summary>The work that this member's loads do through a movement.</summary>
    /// <param name="movement">The translation and rotation at each distance, in the chord's axes.</param>
    /// <param name="breaks">The distances between which that movement is smooth.</param>
    public double Work(Func<double, SixVector> movement, double[] breaks)
    {
        double WorkOf(LoadedStretch stretch)
        {
            double[] limits = [stretch.From, .. breaks.Where(at => at > stretch.From && at < stretch.To), stretch.To];
            return Gauss.Eight.Integrate(limits, at => stretch.Intensity(at).Dot(movement(at).Linear));
        }
        return Points.Sum(point => point.Force.Dot(movement(point.At))) + stretches.Sum(WorkOf);
    }

    private void Add(Load load)
    {
        switch (load)
        {
            case PointLoad point:
                AddPoint(point);
                break;
            case DistributedLoad distributed:
                AddDistributed(distributed);
                break;
            case SelfWeight weight when element.Member.Type != MemberType.Spring:
                AddWeight(weight);
                break;
            case Temperature temperature:
                var alpha = element.Elasticity.Needed(element.Elasticity.Material?.Alpha, "alpha");

                // A member that is warmer on its +y side hogs, which is a negative curvature.
                freeStrain += alpha * new SixVector(temperature.Uniform * Vec.UnitX, -temperature.Gradient * Vec.UnitZ);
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
    }

    /// <summary>
    /// Records a point load as a force and its moment about the member's start, in the chord's axes. A torque is
    /// refused on a member that cannot carry one.
    /// </summary>
    private void AddPoint(PointLoad load)
    {
        var force = load.Local ? element.Line.Axes(load.At).ToGlobal(load.Force) : element.Axes.ToLocal(load.Force);
        var twists = Math.Abs(force.Angular.X) > Tolerance.Negligible * force.Angular.Length;

        // A torque at the very start goes straight into the node there.
        if (twists && load.At > 0 && !element.Carries(BasicForce.Torque))
            throw new LintelException("member.torque", element.Name);
        points.Add((load.At, force.ActingAt(element.Line.Point(load.At))));
        corners.Add(load.At);
    }

    /// <summary>Adds a linearly varying load, as a force per length of member in the chord's axes.</summary>
    private void AddDistributed(DistributedLoad load)
    {
        var (from, to) = load.Over ?? (0, element.Length);
        var axis = Vec.Axis(load.Axis);
        var globalAxis = element.Axes.ToLocal(axis);
        Vec Intensity(double at)
        {
            var size = load.Start + (load.End - load.Start) * (at - from) / (to - from);
            if (load.IsLocal)
                return size * element.Line.Axes(at).ToGlobal(axis);

            // A projected load is per length square to its direction, so it is scaled by the sine of its angle to the
            // member.
            var projection = load.IsProjected ? element.Line.Axes(at).X.Cross(globalAxis).Length : 1;
            return size * projection * globalAxis;
        }
        AddStretch(from, to, Intensity, PlacesParallelTo(globalAxis));
    }

    /// <summary>Where an arc's tangent is parallel to a direction, so that a projected load has a corner.</summary>
    private double[] PlacesParallelTo(Vec direction)
    {
        if (element.Line.IsStraight)
            return [];
        var slope = Math.Atan2(direction.Y, direction.X);
        int[] halfTurns = [-2, -1, 0, 1, 2];
        return Array.ConvertAll(halfTurns, turns => element.Line.DistanceAtSlope(slope + turns * Math.PI));
    }

    private void AddWeight(SelfWeight load)
    {
        var elasticity = element.Elasticity;
        var down = element.Axes.ToLocal(-Vec.UnitY);
        var perArea = load.Factor * elasticity.Needed(elasticity.Material?.Weight, "weight") * down;
        Vec Intensity(double at)
        {
            var (section, depth) = elasticity.SectionAt(at);
            return elasticity.Needed(section, section?.A, "A") * depth * perArea;
        }
        if (perArea != default)
            AddStretch(0, element.Length, Intensity, []);
    }

    /// <summary>Adds a distributed load, in parts over which both it and the member are smooth.</summary>
    /// <param name="intensity">The load per length at a distance from the member's start, in the chord's axes.</param>
    /// <param name="loadCorners">Distances at which that intensity has a kink.</param>
    private void AddStretch(double from, double to, Func<double, Vec> intensity, double[] loadCorners)
    {
        double[] limits = [from, to];
        if (!element.IsUniform)
        {
            var inner = element.Elasticity.Breaks.Concat(loadCorners).Where(at => at > from && at < to);
            limits = [from, .. inner.Order(), to];
        }
        for (var i = 1; i < limits.Length; i++)
            stretches.Add(
                new LoadedStretch(limits[i - 1], limits[i], intensity, ResultantOf(limits[i - 1], limits[i], intensity))
            );

        // A load that is smooth over the whole member puts no corner in its diagrams.
        var isPartial = from > 0 || to < element.Length;
        if (isPartial || loadCorners.Length > 0)
            corners.AddRange(limits);
    }

    /// <summary>
    /// The force, and the moment about the member's start, of a distributed load between two distances.
    /// </summary>
    private SixVector ResultantOf(double from, double to, Func<double, Vec> intensity)
    {
        var rule = element.IsUniform ? Gauss.Two : Gauss.Eight;
        var sum = default(SixVector);
        for (var point = 0; point < rule.Order; point++)
        {
            var (at, weight) = rule.Point(point, from, to);
            sum += new SixVector(weight * intensity(at)).ActingAt(element.Line.Point(at));
        }
        return sum;
    }

    /// <summary>A smooth stretch of distributed load, in the chord's axes and per length of member.</summary>
    private readonly record struct LoadedStretch(double From, double To, Func<double, Vec> Intensity, SixVector Total);
}
