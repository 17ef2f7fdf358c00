namespace Lintel;

/// <summary>The free vibration of a plane frame or truss, with the consistent mass of its members. Loads play no part.</summary>
public sealed class Vibration
{
    /// <summary>Standard gravity, in m/s².</summary>
    private const double Gravity = 9.80665;

    private readonly Facets facets;
    private readonly double? mass;

    internal Vibration(Model model, int count, int? elements, double? mass)
    {
        Buckling.RequireAskable(model, count, elements);
        if (mass is not (null or (> 1e-30 and < 1e30)))
            throw new LintelException("modes.mass", mass);
        (facets, this.mass, Elements) = (new Facets(new Skeleton(model.WithLoads())), mass, elements);
        List<Eigenpair> roots;
        (Mesh, roots) = Solve(0, count);
        if (elements is null && roots.Count > 0)
            (Mesh, roots) = Solve(roots[^1].Value, count);
        Modes =
            roots.Count > 0
                ? [.. roots.Select((root, index) => new Mode(facets, Mesh, root, index + 1, vibrates: true))]
                : throw new LintelException("modes.still");
        Quotient = Mesh.Work(Mesh.Stiffness, roots[0].Vector) / Mesh.Work(Mass(Mesh), roots[0].Vector);
        Frequencies = [.. Modes.Select(mode => mode.Value)];
    }

    /// <summary>The natural circular frequencies ω, in radians per second, lowest first.</summary>
    public IReadOnlyList<double> Frequencies { get; }

    /// <summary>The mode of each frequency.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The consistent mass matrices of the elements.</summary>
    public Step MassMatrices => new(this);

    /// <summary>The assembled equations.</summary>
    public Step Equations => new(this);

    /// <summary>The frequencies and periods, with the modes drawn.</summary>
    public Step Results => new(this);

    /// <summary>The balance of energy in the first mode.</summary>
    public Step Check => new(this);

    /// <summary>Rayleigh's quotient of the first mode.</summary>
    internal double Quotient { get; }

    internal Skeleton Skeleton => facets.Original;

    internal FrameMesh Mesh { get; }

    /// <summary>How many plain elements each member was to have, if that was asked for.</summary>
    internal int? Elements { get; }

    internal MatrixBlock[] Mass(FrameMesh mesh) =>
        [
            .. from piece in mesh.Pieces.SelectMany(pieces => pieces)
            let element = mesh.Skeleton.Elements[piece.Member]
            select FrameMesh.Form(
                piece,
                element.Elasticity.Breaks,
                (Measure.Along, at => MassAt(element, at)),
                (Measure.Across, at => MassAt(element, at))
            ),
        ];

    /// <summary>The mass per length.</summary>
    internal double MassAt(Element element, double at)
    {
        if (element.Member.Type == MemberType.Spring || mass is not null)
            return element.Member.Type == MemberType.Spring ? 0 : mass ?? 0;
        var (elasticity, unit) = (element.Elasticity, element.Model.Units.Length);
        var (section, depth) = elasticity.SectionAt(at);
        var weight =
            elasticity.Needed(elasticity.Material?.Weight, "weight")
            * elasticity.Needed(section, section?.A, "A")
            * depth;
        return weight
            / (Gravity * (unit.Length > 0 ? LengthUnit.Factor("m", unit) : throw new LintelException("modes.units")));
    }

    private (FrameMesh Mesh, List<Eigenpair> Roots) Solve(double square, int count)
    {
        double[] Divide(int facet)
        {
            var (element, whole) = (
                facets.Straight.Elements[facet],
                Skeleton.Elements[facets.MemberOf(facet)].Line.IsStraight
            );
            double Wave(double at) =>
                element.Elasticity.Compliance(at) is var compliance && square * MassAt(element, at) is var inertia
                    ? Math.Sqrt(inertia * compliance.Angular.Z) + inertia * (compliance.Linear.X + compliance.Linear.Y)
                    : 0;
            return Elements is { } equal
                ? Cuts.Equal(element, whole ? equal : 1)
                : Cuts.Of(element, [], Wave, whole ? (count + 2) / 3 : 1);
        }

        var mesh = new FrameMesh(facets.Straight, Divide, plain: Elements is not null, inertia: true);
        var matrix = Mass(mesh);
        return (mesh, Eigenproblem.Lowest(mesh, matrix, matrix, count));
    }
}
