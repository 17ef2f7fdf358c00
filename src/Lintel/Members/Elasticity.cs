namespace Lintel.Members;

/// <summary>
/// How a member deforms: its compliance at each section, and the flexibility integrals that follow from it. This is the
/// one member theory. Stiffnesses, fixed-end forces, carry-over factors and diagrams all come from it.
/// </summary>
/// <remarks>
/// A rigid part has no compliance. It has a <em>limit</em> compliance instead, which is what it would have if it were
/// elastic: forces that statics leaves open among rigid parts are shared as if all of those vanished together.
/// </remarks>
internal sealed class Elasticity
{
    private const double DegreesPerPiece = 15;

    private readonly Element element;
    private (SixVector Real, SixVector Limit)? uniform;

    public Elasticity(Element element)
    {
        this.element = element;
        Material = element.Model.MaterialOf(element.Member);
        Section = element.Model.SectionOf(element.Member);
        Breaks = element.IsPrismatic ? [0, element.Length] : Piecewise.Breaks(element.Length, SmoothPieces());
    }

    public Material? Material { get; }

    public Section? Section { get; }

    /// <summary>Points between which the geometry and stiffness are smooth enough for <see cref="Rule"/> to reach round-off.</summary>
    public double[] Breaks { get; }

    /// <summary>For a member on a foundation, its solution under each unit basic force.</summary>
    public BeamOnFoundation[] UnitFoundationStates =>
        field ??= Array.ConvertAll(element.Forces, force => new BeamOnFoundation(
            new MemberLoading(element, []),
            element,
            Ends.Of(force, element.Line.Chord)
        ));

    public Gauss Rule => element.IsPrismatic ? Gauss.Three : Gauss.Eight;

    /// <summary>The strain for a unit of each section force: 1/EA, 1/GAs, 1/GAs, 1/GJ, 1/EIy and 1/EIz.</summary>
    /// <exception cref="LintelException">The member lacks a property that it needs.</exception>
    public SixVector Compliance(double distance, bool limit = false)
    {
        var (real, rigid) =
            element.Member.Segments.Count == 0
                ? uniform ??= Compliances((Section, 1))
                : Compliances(SectionAt(distance));
        return limit ? rigid : real;
    }

    /// <summary>The section at a distance, and the ratio of the depth there to that section's own.</summary>
    public (Section? Section, double Depth) SectionAt(double distance)
    {
        foreach (var segment in element.Member.Segments)
            if (distance >= segment.From && distance <= segment.To)
                return (
                    segment.Section is null ? Section : element.Model.Section(segment.Section),
                    segment.DepthAt(distance)
                );
        return (Section, 1);
    }

    /// <summary>The turn of a semi-rigid joint for a unit basic force.</summary>
    public double JointFlexibility(BasicForce force) =>
        1
            / (
                force == BasicForce.StartMoment ? element.Member.StartSpring
                : force == BasicForce.EndMoment ? element.Member.EndSpring
                : null
            )
        ?? 0;

    /// <summary>The deformations for unit basic forces: ∫ bᵢ · c bⱼ ds, plus those of semi-rigid joints and a foundation.</summary>
    public MatrixBlock Flexibility(bool limit = false)
    {
        var (forces, size) = (element.Forces, element.Forces.Length);
        var matrix = new MatrixBlock(new int[size], new double[size * size]);
        Span<SixVector> units = stackalloc SixVector[size];
        for (var piece = 1; piece < Breaks.Length; piece++)
        for (var point = 0; point < Rule.Order; point++)
        {
            var (at, weight) = Rule.Point(point, Breaks[piece - 1], Breaks[piece]);
            var compliance = weight * Compliance(at, limit);
            for (var i = 0; i < size; i++)
            {
                units[i] = element.UnitResultant(forces[i], at);
                var strain = units[i].Times(compliance);
                for (var j = 0; j <= i; j++)
                    matrix.Values[j * size + i] = matrix.Values[i * size + j] += strain.Dot(units[j]);
            }
        }
        for (var i = 0; i < size; i++)
        {
            matrix.Rows[i] = element.Offset + i;
            matrix.Values[i * size + i] += limit ? 0 : JointFlexibility(forces[i]);
            for (var j = 0; j <= i && element.OnSoil && !limit; j++)
                matrix.Values[j * size + i] = matrix.Values[i * size + j] += UnitFoundationStates[i]
                    .Work(UnitFoundationStates[j]);
        }
        return matrix;
    }

    /// <summary>A property of the material, or a refusal that says it is missing.</summary>
    public double Needed(double? value, string property) =>
        value ?? throw Missing("material", Material?.Name, property);

    public double Needed(Section? section, double? value, string property) =>
        value ?? throw Missing("section", section?.Name, property);

    private LintelException Missing(string owner, string? name, string property) =>
        name is null
            ? new($"member.no.{owner}", element.Name, property)
            : new($"member.lacks.{owner}", element.Name, name, property);

    private IEnumerable<double> SmoothPieces()
    {
        static IEnumerable<double> Divide(double from, double to, double pieces) =>
            Enumerable.Range(0, (int)pieces + 1).Select(i => from + (to - from) * i / pieces);

        var smooth = element
            .Member.Segments.SelectMany(segment =>
                Divide(
                    segment.From,
                    segment.To,
                    1
                        + Math.Ceiling(
                            8
                                * (
                                    Math.Max(
                                        segment.StartDepth / segment.EndDepth,
                                        segment.EndDepth / segment.StartDepth
                                    ) - 1
                                )
                        )
                )
            )
            .Concat(Divide(0, element.Length, 1 + Math.Floor(Math.Abs(element.Member.Arc) / DegreesPerPiece)));
        if (!element.OnSoil)
            return smooth;
        var fences = Piecewise.Breaks(element.Length, smooth);
        var perLength =
            BeamOnFoundation.Span(element, this, fences.Zip(fences.Skip(1), (from, to) => (from + to) / 2))
            / element.Length;
        return fences
            .Zip(fences.Skip(1))
            .SelectMany(piece =>
                Divide(piece.First, piece.Second, 1 + Math.Floor(perLength * (piece.Second - piece.First)))
            );
    }

    private (SixVector Real, SixVector Limit) Compliances((Section? Section, double Depth) place)
    {
        var (member, kind, section, depth) = (element.Member, element.Model.Kind, place.Section, place.Depth);
        if (member.K is { } k)
            return (new SixVector(new Vec(1 / (k * element.Length), 0)), default);

        // A member that is hinged at both ends carries its loads by statics; it bends only if its section says how.
        var bends =
            element.IsBeam
            && (
                !member.IsHingedAt(start: true)
                || !member.IsHingedAt(start: false)
                || !element.Line.IsStraight
                || element.OnSoil
            );
        double Modulus() => Needed(Material?.E, "E");
        double ShearModulus() => Needed(Material?.ShearModulus, "nu or G");
        double Limit(bool rigid, double? property) => rigid ? 1 / ((Material?.E ?? 1) * (property ?? 1)) : 0;
        double Bending(double? inertia, string name) =>
            member.RigidBending || (!bends && inertia * Material?.E is null)
                ? 0
                : 1 / (Modulus() * Needed(section, inertia, name));

        var rigidTwist = kind != Kind.Plane && element.IsRigid(BasicForce.Torque);
        var axial =
            kind == Kind.Grillage || element.IsInextensible ? 0 : 1 / (Modulus() * Needed(section, section?.A, "A"));
        var shear =
            member.Shear && element.IsBeam && !member.RigidBending
                ? 1 / (ShearModulus() * Needed(section, section?.As, "As"))
                : 0;
        var twist =
            element.IndexOf(BasicForce.Torque) < 0 || rigidTwist
                ? 0
                : 1 / (Needed(section, section?.J, "J") * ShearModulus());
        var aboutY = kind == Kind.Space ? Bending(section?.Iy, "Iy") : 0;
        var aboutZ = Bending(section?.Iz, kind == Kind.Space ? "Iz" : "I");
        var thinning = new SixVector(new Vec(1, 1, 1) / depth, new Vec(1, 1, 1 / (depth * depth)) / depth);
        return (
            new SixVector(new(axial, shear, shear), new(twist, aboutY, aboutZ)).Times(thinning),
            new SixVector(
                new(Limit(element.IsInextensible, section?.A), 0),
                new(
                    Limit(rigidTwist, section?.Iz),
                    Limit(member.RigidBending, section?.Iy),
                    Limit(member.RigidBending, section?.Iz)
                )
            ).Times(thinning)
        );
    }
}
