using System.Text.Json.Nodes;

namespace Lintel;

/// <summary>
/// The linear buckling of a plane frame: the factors on all its loads at which a bent shape is in equilibrium too. Members
/// are divided as finely as their modes need, so one member for each column is enough. Loads keep their direction.
/// </summary>
public sealed class Buckling
{
    internal const int MostModes = 20;

    private readonly Facets facets;

    internal Buckling(Model model, int count, int? elements = null)
    {
        RequireAskable(model, count, elements);
        Solution = StiffnessSolver.Solve(model);
        (facets, Elements) = (new Facets(Skeleton), elements);
        Struts =
        [
            .. from entry in Skeleton.Elements.Index()
            let force = Axial.Of(entry.Index).Min.Value
            where force < 0
            let compliance = entry.Item.Elasticity.Breaks.Max(at => entry.Item.Elasticity.Compliance(at).Angular.Z)
            select new Strut(entry.Index, force, FrameMesh.Bends(entry.Item) ? 1 / compliance : null),
        ];

        // A coarse mesh gives factors that are too high, so the mesh that suits them is fine enough.
        var cuts = CutsFor(0, count);
        var (mesh, roots) = Solve(cuts, elements is not null, count);
        if (
            elements is null
            && roots.Count > 0
            && CutsFor(roots[^1].Value, count) is var finer
            && finer.Sum(own => own.Length) > cuts.Sum(own => own.Length)
        )
            (mesh, roots) = Solve(finer, plain: false, count);
        Modes = [.. roots.Select((root, index) => new Mode(facets, mesh, root, index + 1, vibrates: false))];
        Factors = [.. roots.Select(root => root.Value)];
        if (roots is [var first, ..])
            Energies = (
                mesh.Work(mesh.Stiffness, first.Vector),
                mesh.Work(Softening(mesh, force => force), first.Vector)
            );
    }

    /// <summary>The critical load factors, lowest first. There are none where the loads cannot buckle the frame.</summary>
    public IReadOnlyList<double> Factors { get; }

    /// <summary>The lowest critical load factor.</summary>
    /// <exception cref="LintelException">The loads cannot buckle the frame.</exception>
    public double Factor => Factors.Count > 0 ? Factors[0] : throw new LintelException(NoBuckling);

    /// <summary>The mode of each factor.</summary>
    public IReadOnlyList<Mode> Modes { get; }

    /// <summary>The axial forces under the loads as given.</summary>
    public Step AxialForces => new(this);

    /// <summary>The geometric stiffness of the members.</summary>
    public Step GeometricStiffness => new(this);

    /// <summary>The equations with one element for each member, as they are written by hand.</summary>
    public Step Equations => new(this);

    /// <summary>The factors with their modes drawn.</summary>
    public Step CriticalLoads => new(this);

    /// <summary>The effective length of each member in compression.</summary>
    public Step EffectiveLengths => new(this);

    /// <summary>The balance of energy in the first mode.</summary>
    public Step Check => new(this);

    internal Solution Solution { get; }

    internal Skeleton Skeleton => Solution.Skeleton;

    /// <summary>How many cubic elements each member was to have, if that was asked for.</summary>
    internal int? Elements { get; }

    internal List<Strut> Struts { get; }

    /// <summary>The strain energy of the first mode and the work of the given loads through it, for a mode of any size.</summary>
    internal (double Strain, double Work) Energies { get; }

    internal Message NoBuckling =>
        new(
            Struts.Count == 0 ? "buckle.noCompression"
            : Elements is not null && Struts.Exists(strut => strut.Rigidity is not null) ? "buckle.tooFew"
            : "buckle.held"
        );

    private Diagram Axial => Solution.Axial;

    /// <summary>The length of the pinned column that buckles under this member's greatest compression at the first critical load.</summary>
    /// <exception cref="LintelException">The frame does not buckle, or the member is not a beam in compression.</exception>
    public double EffectiveLength(string member) =>
        Struts.Find(strut => strut.Member == Skeleton.ElementIndex(member))?.EffectiveLength(Factor)
        ?? throw new LintelException("buckle.noLength", Skeleton.Element(member).Name);

    internal static void RequireAskable(Model model, int count, int? elements)
    {
        if (model.Kind != Kind.Plane)
            throw new LintelException("modes.plane", model.Kind.Name);
        if (count is < 1 or > MostModes)
            throw new LintelException("modes.count", count, MostModes);
        if (elements is < 1 or > 200)
            throw new LintelException("modes.elements", elements, 200);
    }

    /// <summary>The mesh of one cubic element for each member, with its geometric stiffness and its first root.</summary>
    internal (FrameMesh Mesh, double[][] Geometric, double? Factor) ByHand(int mostUnknowns)
    {
        var (mesh, roots) = Solve(
            [.. facets.Straight.Elements.Select(element => Cuts.Equal(element, 1))],
            plain: true,
            1
        );
        return (
            mesh,
            mesh.Unknowns > mostUnknowns ? [] : mesh.Dense(Softening(mesh, force => -force)),
            roots.FirstOrDefault()?.Value
        );
    }

    /// <summary>What <c>lintel buckle --json</c> prints.</summary>
    internal JsonObject ToJson() =>
        new()
        {
            ["factors"] = JsonText.List(Factors),
            ["members"] = JsonText.Map(
                Factors.Count == 0 ? [] : Struts,
                strut => Skeleton.Elements[strut.Member].Name,
                strut =>
                    JsonText.Object(
                        ("N", Factor * strut.Force),
                        ("effectiveLength", strut.EffectiveLength(Factor)),
                        ("lengthFactor", strut.EffectiveLength(Factor) / Skeleton.Elements[strut.Member].Length)
                    )
            ),
            ["warnings"] = JsonText.List(
                Warnings
                    .Of(Skeleton)
                    .Concat(Factors.Count == 0 ? [NoBuckling] : [])
                    .Select(warning => warning.ToString())
            ),
        };

    private double Compression(int facet, double at) =>
        -Axial.Clean(
            Solution.State.Member(facets.MemberOf(facet)).Diagram(Component.X).After(facets.Distance(facet, at))
        );

    /// <summary>The points at which the axial force jumps, bends or changes sign.</summary>
    private List<double> Corners(int facet)
    {
        var force = Solution.State.Member(facets.MemberOf(facet)).Diagram(Component.X);
        return
        [
            .. facets.Within(
                facet,
                force
                    .Pieces.Select(piece => piece.From)
                    .Concat(
                        force
                            .Pieces.Where(piece =>
                                Axial.Clean(piece.At(piece.From)) * Axial.Clean(piece.At(piece.To)) < 0
                            )
                            .SelectMany(piece => Polynomial.Roots(piece.Terms).Select(piece.Position))
                    )
                    .Order()
            ),
        ];
    }

    /// <summary>∫ P v′ᵢ v′ⱼ dx of every piece, with P some function of the compression.</summary>
    private MatrixBlock[] Softening(FrameMesh mesh, Func<double, double> part) =>
        [
            .. mesh.Pieces.SelectMany(
                (pieces, facet) =>
                    Corners(facet) is var corners
                        ? pieces.Select(piece =>
                            FrameMesh.Form(piece, corners, (Measure.Slope, at => part(Compression(facet, at))))
                        )
                        : []
            ),
        ];

    private double[][] CutsFor(double factor, int count) =>
        [
            .. facets.Straight.Elements.Select(
                (element, facet) =>
                {
                    double Wave(double at)
                    {
                        var (force, compliance) = (factor * Compression(facet, at), element.Elasticity.Compliance(at));
                        return force * compliance.Angular.Z / Math.Max(0.01, 1 - force * compliance.Linear.Y);
                    }

                    var whole = Skeleton.Elements[facets.MemberOf(facet)].Line.IsStraight;
                    return Elements is { } equal
                        ? Cuts.Equal(element, whole ? equal : 1)
                        : Cuts.Of(element, Corners(facet), Wave, whole ? (count + 2) / 3 : 1);
                }
            ),
        ];

    private (FrameMesh Mesh, List<Eigenpair> Roots) Solve(double[][] cuts, bool plain, int count)
    {
        var mesh = new FrameMesh(facets.Straight, facet => cuts[facet], plain);
        return (
            mesh,
            Struts.Count == 0
                ? []
                : Eigenproblem.Lowest(
                    mesh,
                    Softening(mesh, force => force),
                    Softening(mesh, force => Math.Max(0, force)),
                    count
                )
        );
    }
}
