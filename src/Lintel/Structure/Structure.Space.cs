namespace Lintel;

// The builder's grillages and space structures.
public sealed partial class Structure
{
    /// <summary>The structure as a view that can be turned and hovered over.</summary>
    public Step View3D => new Structure3DStep(Model);

    /// <summary>
    /// An empty grillage in the x-z plane, loaded along y, in kN and m. Give either the rigidities or the moduli with the
    /// section. <c>EI: 1</c> keeps that letter in the answers, and GJ is then a multiple of it. GJ or J may be 0.
    /// </summary>
    /// <param name="nu">Poisson's ratio, which gives G.</param>
    public static Structure Grillage(
        double? EI = null,
        double? GJ = null,
        double? E = null,
        double? nu = null,
        double? I = null,
        double? J = null
    ) => InSpace(Kind.Grillage, EI, null, GJ, E, nu, new Section(Model.Default, null, I, null, J));

    /// <summary>
    /// An empty structure in space, in kN and m, with y up. Give either the rigidities or the moduli with the section; a
    /// truss needs only EA. EI or I is about both of a member's axes, unless <paramref name="Iy"/> gives the weak one.
    /// With no EA or A, beams keep their length.
    /// </summary>
    /// <param name="nu">Poisson's ratio, which gives G.</param>
    public static Structure Space(
        double? EI = null,
        double? EA = null,
        double? GJ = null,
        double? E = null,
        double? nu = null,
        double? A = null,
        double? I = null,
        double? Iy = null,
        double? J = null
    ) => InSpace(Kind.Space, EI, EA, GJ, E, nu, new Section(Model.Default, A, I, Iy, J));

    /// <summary>Adds nodes in space, as (name, x, y, z).</summary>
    public Structure Nodes(params (string Name, double X, double Y, double Z)[] nodes) =>
        Each(nodes, (model, node) => model.With(new Node(node.Name, new(node.X, node.Y, node.Z))));

    /// <summary>Turns the local y and z of members in space about their own axis.</summary>
    public Structure Rolled(string members, double degrees) =>
        Change(members, member => member with { Roll = degrees });

    /// <summary>
    /// Adds a deck to a grillage: girders A, B ... along x, each resting on a support at both ends, and cross-beams at the
    /// ends of every panel. Node A0 is the start of the first girder, A0A1 its first panel and A1B1 a cross-beam.
    /// </summary>
    /// <param name="skew">Degrees that the cross-beams and the lines of supports are turned from square.</param>
    /// <param name="crossEI">A bending rigidity for the cross-beams, where it differs from the girders'.</param>
    public Structure Deck(double span, double width, int girders, int panels, double skew = 0, double? crossEI = null)
    {
        _ = (Stations(nameof(span), span), Stations(nameof(width), width), Require(Kind.Grillage));
        RequireRoom(2.0 * girders * panels);
        if (girders < 2 || panels < 1 || !(Math.Abs(skew) < 80))
            throw new LintelException("template.deck");
        var (lines, stations, shift) = (
            Enumerable.Range(0, girders).ToList(),
            Enumerable.Range(0, panels + 1).ToList(),
            Math.Tan(double.DegreesToRadians(skew))
        );
        static string Name(int girder, int station) => Numbered(Letters(girder), station);
        return Nodes([
                .. lines.SelectMany(
                    _ => stations,
                    (girder, station) =>
                        (
                            Name(girder, station),
                            span * station / panels + shift * width * girder / (girders - 1),
                            width * girder / (girders - 1)
                        )
                ),
            ])
            .Beams(
                string.Join(
                    ',',
                    lines.Select(girder => string.Join('-', stations.Select(station => Name(girder, station))))
                )
            )
            .Beams(
                string.Join(
                    ',',
                    stations.Select(station => string.Join('-', lines.Select(girder => Name(girder, station))))
                ),
                crossEI
            )
            .Pinned([.. lines.SelectMany(girder => new[] { Name(girder, 0), Name(girder, panels) })]);
    }

    /// <summary>
    /// Adds a determinate lattice tower of bars to a space structure: square in plan, on four pinned feet, with one diagonal
    /// in each face of each storey. Its legs are A, B, C and D, and a node is named by its leg and level, from A0.
    /// </summary>
    /// <param name="topWidth">The width at the top, where the tower narrows.</param>
    public Structure Tower(int storeys, double storeyHeight, double width, double? topWidth = null)
    {
        _ = (
            Stations(nameof(storeys), storeys),
            Stations(nameof(storeyHeight), storeyHeight),
            Stations(nameof(width), width, topWidth ?? width),
            Require(Kind.Space)
        );
        RequireRoom(12.0 * storeys);
        static string Name(int leg, int level) => Numbered(Letters(leg % 4), level);
        var (legs, tower) = (Enumerable.Range(0, 4).ToList(), this);
        for (var level = 0; level <= storeys; level++)
        {
            var half = (width + ((topWidth ?? width) - width) * level / storeys) / 2;
            tower = tower.Nodes([
                .. legs.Select(leg =>
                    (Name(leg, level), leg is 1 or 2 ? half : -half, level * storeyHeight, leg < 2 ? half : -half)
                ),
            ]);
            tower =
                level == 0
                    ? tower.Pinned([.. legs.Select(leg => Name(leg, 0))])
                    : tower.Bars(
                        string.Join(
                            ',',
                            legs.Select(leg =>
                                $"{Name(leg, level - 1)}-{Name(leg, level)}-{Name(leg + 1, level)}, {Name(leg, level - 1)}-{Name(leg + 1, level)}"
                            )
                        )
                    );
        }
        return tower;
    }

    private static Structure InSpace(
        Kind kind,
        double? EI,
        double? EA,
        double? GJ,
        double? E,
        double? nu,
        Section section
    )
    {
        var material = new Material(
            Model.Default,
            E ?? (EI is null && EA is null ? null : 1),
            nu,
            GJ is null || nu is not null ? null : 1
        );
        var inertia = section.Iz ?? EI / material.E;
        return Empty(
            kind,
            material,
            new Section(
                Model.Default,
                section.A ?? EA / material.E,
                inertia,
                kind == Kind.Space ? section.Iy ?? inertia : null,
                section.J ?? GJ / material.ShearModulus
            )
        );
    }

    private Kind Require(Kind kind) =>
        Model.Kind == kind ? kind : throw new LintelException("template.kind", kind.Name, Model.Kind.Name);
}
