namespace Lintel.Members;

/// <summary>
/// How a member deforms: its compliance at each section, and the flexibility integrals that follow from it. This is
/// the one member theory. Stiffnesses, fixed-end forces, carry-over factors and diagrams all come from it.
/// </summary>
/// <remarks>
/// A rigid part has no compliance. It has a <em>limit</em> compliance instead, which is what it would have if it were
/// elastic: forces that statics leaves open among rigid parts are shared as if all of those vanished together.
/// </remarks>
internal sealed class Elasticity
{
    private const double DegreesPerPiece = 15;

    /// <summary>How many pieces a taper gets for each unit by which the ratio of its end depths exceeds 1.</summary>
    private const double PiecesPerDepthRatio = 8;

    private readonly Element element;
    private (SixVector Real, SixVector Limit)? uniform;

    public Elasticity(Element element)
    {
        this.element = element;
        Material = element.Model.MaterialOf(element.Member);
        Section = element.Model.SectionOf(element.Member);
        Breaks = element.IsPrismatic ? [0, element.Length] : SmoothBreaks();
    }

    public Material? Material { get; }

    public Section? Section { get; }

    /// <summary>Points between which the member is smooth enough for <see cref="Rule"/> to reach round-off.</summary>
    public double[] Breaks { get; }

    /// <summary>For a member on a foundation, its solution under each unit basic force.</summary>
    public BeamOnFoundation[] UnitFoundationStates => field ??= Array.ConvertAll(element.Forces, UnitFoundationState);

    public Gauss Rule => element.IsPrismatic ? Gauss.Three : Gauss.Eight;

    private Member Member => element.Member;

    /// <summary>The strain for a unit of each section force: 1/EA, 1/GAs, 1/GAs, 1/GJ, 1/EIy and 1/EIz.</summary>
    /// <param name="limit">
    /// True gives instead what the rigid parts would have if they were elastic, and 0 for the rest.
    /// </param>
    /// <exception cref="LintelException">The member lacks a property that it needs.</exception>
    public SixVector Compliance(double distance, bool limit = false)
    {
        if (Member.Segments.Count == 0)
        {
            uniform ??= (RealCompliance(Section), LimitCompliance(Section));
            return limit ? uniform.Value.Limit : uniform.Value.Real;
        }

        // At constant width, each property goes as the depth, but Iz goes as its cube.
        var (section, depth) = SectionAt(distance);
        var forDepth = new SixVector(new Vec(1, 1, 1) / depth, new Vec(1, 1, 1 / (depth * depth)) / depth);
        return (limit ? LimitCompliance(section) : RealCompliance(section)).Times(forDepth);
    }

    /// <summary>
    /// The section at a distance from the start, and the factor by which a taper multiplies its depth there (1 for
    /// none).
    /// </summary>
    public (Section? Section, double Depth) SectionAt(double distance)
    {
        foreach (var segment in Member.Segments)
        {
            if (distance < segment.From || distance > segment.To)
                continue;
            var section = segment.Section is null ? Section : element.Model.Section(segment.Section);
            return (section, segment.DepthAt(distance));
        }
        return (Section, 1);
    }

    /// <summary>The turn of a semi-rigid joint for a unit basic force.</summary>
    public double JointFlexibility(BasicForce force)
    {
        var stiffness = force switch
        {
            BasicForce.StartMoment => Member.StartSpring,
            BasicForce.EndMoment => Member.EndSpring,
            _ => null,
        };
        return stiffness is null ? 0 : 1 / stiffness.Value;
    }

    /// <summary>
    /// The member's flexibility matrix: entry (i, j) is deformation i under a unit basic force j. It is the unit-load
    /// integral, such as ∫ mᵢ mⱼ/EI ds, plus the terms of semi-rigid joints and a foundation.
    /// </summary>
    /// <param name="limit">True gives instead what the rigid parts would have if they were elastic.</param>
    public MatrixBlock Flexibility(bool limit = false)
    {
        var size = element.Forces.Length;
        var matrix = new MatrixBlock(new int[size], new double[size * size]);
        for (var i = 0; i < size; i++)
            matrix.Rows[i] = element.Offset + i;

        AddStrains(matrix, limit);
        if (!limit)
            AddJointsAndSoil(matrix);
        return matrix;
    }

    /// <summary>A property of the material, or a refusal that says it is missing.</summary>
    public double Needed(double? value, string property) =>
        value ?? throw Missing("material", Material?.Name, property);

    /// <summary>A property of a section, or a refusal that says it is missing.</summary>
    public double Needed(Section? section, double? value, string property) =>
        value ?? throw Missing("section", section?.Name, property);

    /// <summary>The ends of some equal parts of a range.</summary>
    private static IEnumerable<double> EvenlySpaced(double from, double to, double parts) =>
        Enumerable.Range(0, (int)parts + 1).Select(i => from + (to - from) * i / parts);

    /// <summary>The member on its foundation under one unit basic force and no loads.</summary>
    private BeamOnFoundation UnitFoundationState(BasicForce force) =>
        new(new MemberLoading(element, []), element, Ends.Of(force, element.Line.Chord));

    /// <summary>Adds the unit-load integrals, such as ∫ mᵢ mⱼ/EI ds, to a flexibility matrix.</summary>
    private void AddStrains(MatrixBlock matrix, bool limit)
    {
        var forces = element.Forces;
        Span<SixVector> unitResultants = stackalloc SixVector[forces.Length];
        foreach (var (at, weight) in Rule.Points(Breaks))
        {
            var compliance = weight * Compliance(at, limit);
            for (var i = 0; i < forces.Length; i++)
            {
                unitResultants[i] = element.UnitResultant(forces[i], at);
                var strain = unitResultants[i].Times(compliance);
                for (var j = 0; j <= i; j++)
                    matrix.AddSymmetric(i, j, strain.Dot(unitResultants[j]));
            }
        }
    }

    /// <summary>Adds to a flexibility matrix the 1/k of each semi-rigid joint, and the work in a foundation.</summary>
    private void AddJointsAndSoil(MatrixBlock matrix)
    {
        for (var i = 0; i < element.Forces.Length; i++)
        {
            matrix.AddSymmetric(i, i, JointFlexibility(element.Forces[i]));
            if (!element.OnSoil)
                continue;
            for (var j = 0; j <= i; j++)
                matrix.AddSymmetric(i, j, UnitFoundationStates[i].Work(UnitFoundationStates[j]));
        }
    }

    /// <summary>
    /// The refusal for a property that the member needs and lacks. It names the material or section only if the user
    /// defined it.
    /// </summary>
    /// <param name="owner">"material" or "section".</param>
    private LintelException Missing(string owner, string? name, string property)
    {
        // A name such as "EI=2000" is one that Lintel made up for a member given by its rigidities.
        var isUsersOwn = name is not (null or Model.Default) && !name.Contains("EI=") && !name.Contains("EA=");
        if (isUsersOwn)
            return new($"member.lacks.{owner}", element.Name, name!, property);

        // A member that names no material or section, where the model has several, must be told to choose one.
        var areSeveral =
            owner == "material" ? element.Model.Materials.Items.Count > 1 : element.Model.Sections.Items.Count > 1;
        if (name is null && areSeveral)
            return new($"member.no.{owner}", element.Name, property);

        // Otherwise ask for the property, or for the rigidity that can be given in its place.
        return property switch
        {
            "A" => new("member.needs.rigidity", element.Name, "EA", "A"),
            "I" or "Iz" => new("member.needs.rigidity", element.Name, "EI", property),
            "J" => new("member.needs.rigidity", element.Name, "GJ", "J"),
            _ => new("member.needs.property", element.Name, property),
        };
    }

    /// <summary>
    /// The distances that divide the member into pieces short enough to integrate accurately: more for a steeper taper,
    /// a wider arc or a stiffer foundation.
    /// </summary>
    private double[] SmoothBreaks()
    {
        var points = new List<double>();
        foreach (var segment in Member.Segments)
        {
            var taper = Math.Max(segment.StartDepth / segment.EndDepth, segment.EndDepth / segment.StartDepth);
            points.AddRange(
                EvenlySpaced(segment.From, segment.To, 1 + Math.Ceiling(PiecesPerDepthRatio * (taper - 1)))
            );
        }
        points.AddRange(EvenlySpaced(0, element.Length, 1 + Math.Floor(Math.Abs(Member.Arc) / DegreesPerPiece)));
        var breaks = Piecewise.Breaks(element.Length, points);
        if (!element.OnSoil)
            return breaks;

        // On a foundation the deflection is a wave, so each piece is cut to less than one characteristic length of it.
        var pieces = breaks.Zip(breaks.Skip(1), (from, to) => (From: from, To: to)).ToList();
        var middles = pieces.Select(piece => (piece.From + piece.To) / 2);
        var perLength = BeamOnFoundation.CharacteristicLengths(element, this, middles) / element.Length;
        var finer = pieces.SelectMany(piece =>
            EvenlySpaced(piece.From, piece.To, 1 + Math.Floor(perLength * (piece.To - piece.From)))
        );
        return Piecewise.Breaks(element.Length, finer);
    }

    /// <summary>
    /// 1/EA, 1/GAs, 1/GAs, 1/GJ, 1/EIy and 1/EIz for a section, with 0 for each way that the member does not deform.
    /// </summary>
    private SixVector RealCompliance(Section? section)
    {
        // A spring only stretches, like a bar whose EA is k L.
        if (Member.K is { } stiffness)
            return new SixVector(new Vec(1 / (stiffness * element.Length), 0));

        var kind = element.Model.Kind;
        var stretches = kind != Kind.Grillage && !element.IsInextensible;
        var shears = Member.Shear && element.IsBeam && !Member.RigidBending;
        var twists = element.Carries(BasicForce.Torque) && !element.IsRigid(BasicForce.Torque);

        var axial = stretches ? 1 / (Modulus() * Needed(section, section?.A, "A")) : 0;
        var shear = shears ? 1 / (ShearModulus() * Needed(section, section?.As, "As")) : 0;
        var twist = twists ? 1 / (Needed(section, section?.J, "J") * ShearModulus()) : 0;
        var aboutY = kind == Kind.Space ? BendingCompliance(section, section?.Iy, "Iy") : 0;
        var aboutZ = BendingCompliance(section, section?.Iz, kind == Kind.Space ? "Iz" : "I");
        return new SixVector(new Vec(axial, shear, shear), new Vec(twist, aboutY, aboutZ));
    }

    /// <summary>1/EI, or 0 for a member that does not bend.</summary>
    /// <param name="name">What a refusal calls a missing inertia: "I", "Iy" or "Iz".</param>
    private double BendingCompliance(Section? section, double? inertia, string name)
    {
        // A straight member that is hinged at both ends carries its loads by statics; it bends only if its data say
        // how.
        var isPinEnded = Member.IsHingedAt(start: true) && Member.IsHingedAt(start: false);
        var needsRigidity = element.IsBeam && (!isPinEnded || !element.Line.IsStraight || element.OnSoil);
        var hasRigidity = inertia is not null && Material?.E is not null;
        if (Member.RigidBending || !(needsRigidity || hasRigidity))
            return 0;
        return 1 / (Modulus() * Needed(section, inertia, name));
    }

    /// <summary>
    /// The 1/EA, 1/GJ and 1/EI that a member would have in the ways that it is rigid, were it elastic; 0 in the other
    /// ways. They decide how rigid members share a force that statics leaves open. A missing property counts as 1.
    /// </summary>
    private SixVector LimitCompliance(Section? section)
    {
        var isSpring = Member.K is not null;
        if (isSpring)
            return default;

        double IfRigid(bool rigid, double? property) => rigid ? 1 / ((Material?.E ?? 1) * (property ?? 1)) : 0;
        var isRigidInTwist = element.Model.Kind != Kind.Plane && element.IsRigid(BasicForce.Torque);
        var axial = IfRigid(element.IsInextensible, section?.A);

        // A member that is rigid in twist has no J, so EIz stands in for GJ.
        var twist = IfRigid(isRigidInTwist, section?.Iz);
        var aboutY = IfRigid(Member.RigidBending, section?.Iy);
        var aboutZ = IfRigid(Member.RigidBending, section?.Iz);
        return new SixVector(new Vec(axial, 0), new Vec(twist, aboutY, aboutZ));
    }

    private double Modulus() => Needed(Material?.E, "E");

    private double ShearModulus() => Needed(Material?.ShearModulus, "nu or G");
}
