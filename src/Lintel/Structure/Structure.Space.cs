namespace Lintel;

// The builder's grillages and space structures.
public sealed partial class Structure
{
    /// <summary>The structure as a view that can be turned and hovered over.</summary>
    public Step View3D => new Structure3DStep(Model);

    /// <summary>
    /// An empty grillage in the x-z plane, loaded along y, in kN and m. Give either the rigidities or the moduli with
    /// the section. <c>EI: 1</c> keeps that letter in the answers, and GJ is then a multiple of it. GJ or J may be 0.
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
    /// An empty structure in space, in kN and m, with y up. Give either the rigidities or the moduli with the section;
    /// a truss needs only EA. EI or I is about both of a member's axes, unless <paramref name="Iy"/> gives the weak
    /// one. With no EA or A, beams keep their length.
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
    /// Adds a deck to a grillage: girders A, B ... along x, each resting on a support at both ends, and cross-beams at
    /// the ends of every panel. Node A0 is the start of the first girder, A0A1 its first panel and A1B1 a cross-beam.
    /// </summary>
    /// <param name="skew">Degrees that the cross-beams and the lines of supports are turned from square.</param>
    /// <param name="crossEI">A bending rigidity for the cross-beams, where it differs from the girders'.</param>
    public Structure Deck(double span, double width, int girders, int panels, double skew = 0, double? crossEI = null)
    {
        const double steepestSkew = 80;
        RequirePositive(nameof(span), span);
        RequirePositive(nameof(width), width);
        RequireKind(Kind.Grillage);
        // Each panel of each girder brings about two members: itself and a cross-beam.
        RequireRoom(2.0 * girders * panels);
        var isSkewAllowed = Math.Abs(skew) < steepestSkew;
        if (girders < 2 || panels < 1 || !isSkewAllowed)
            throw new LintelException("template.deck");

        static string Name(int girder, int station) => Numbered(Names.Letters(girder), station);
        var shift = Math.Tan(double.DegreesToRadians(skew));
        var deck = this;
        for (var girder = 0; girder < girders; girder++)
        {
            var across = width * girder / (girders - 1);
            var start = shift * width * girder / (girders - 1);
            string[] names = [.. Enumerable.Range(0, panels + 1).Select(station => Name(girder, station))];
            var nodes = names.Select((name, station) => (name, span * station / panels + start, across));
            deck = deck.Nodes([.. nodes]).Beams(PathThrough(names)).Pinned(names[0], names[^1]);
        }
        for (var station = 0; station <= panels; station++)
            deck = deck.Beams(
                PathThrough(Enumerable.Range(0, girders).Select(girder => Name(girder, station))),
                crossEI
            );
        return deck;
    }

    /// <summary>
    /// Adds a determinate lattice tower of bars to a space structure: square in plan, on four pinned feet, with one
    /// diagonal in each face of each storey. Its legs are A, B, C and D, and a node is named by its leg and level, from
    /// A0.
    /// </summary>
    /// <param name="topWidth">The width at the top, where the tower narrows.</param>
    public Structure Tower(int storeys, double storeyHeight, double width, double? topWidth = null)
    {
        RequirePositive(nameof(storeys), storeys);
        RequirePositive(nameof(storeyHeight), storeyHeight);
        RequirePositive(nameof(width), width, topWidth ?? width);
        RequireKind(Kind.Space);
        // A storey has 12 bars: four legs, four horizontals and four diagonals.
        RequireRoom(12.0 * storeys);

        (int X, int Z)[] corners = [(-1, 1), (1, 1), (1, -1), (-1, -1)];
        string Name(int leg, int level) => Numbered(Names.Letters(leg % corners.Length), level);
        var tower = this;
        for (var level = 0; level <= storeys; level++)
        {
            var halfWidth = (width + ((topWidth ?? width) - width) * level / storeys) / 2;
            foreach (var (leg, corner) in corners.Index())
                tower = tower.Nodes(
                    (Name(leg, level), corner.X * halfWidth, level * storeyHeight, corner.Z * halfWidth)
                );
        }
        for (var level = 1; level <= storeys; level++)
        {
            for (var leg = 0; leg < corners.Length; leg++)
            {
                var foot = Name(leg, level - 1);
                var nextTop = Name(leg + 1, level);
                var legAndHorizontal = PathThrough(foot, Name(leg, level), nextTop);
                var diagonal = PathThrough(foot, nextTop);
                tower = tower.Bars(legAndHorizontal).Bars(diagonal);
            }
        }
        return tower.Pinned([.. corners.Select((_, leg) => Name(leg, 0))]);
    }

    /// <summary>An empty structure whose section takes from the rigidities whatever it does not give itself.</summary>
    private static Structure InSpace(
        Kind kind,
        double? EI,
        double? EA,
        double? GJ,
        double? E,
        double? nu,
        Section given
    )
    {
        // As with E, a bare GJ makes G 1, so that J is that rigidity.
        double? shearModulus = GJ is not null && nu is null ? 1 : null;
        var material = new Material(Model.Default, ModulusFor(E, EI, EA), nu, shearModulus);
        var inertia = given.Iz ?? EI / material.E;
        var section = given with
        {
            A = given.A ?? EA / material.E,
            Iz = inertia,
            Iy = kind == Kind.Space ? given.Iy ?? inertia : null,
            J = given.J ?? GJ / material.ShearModulus,
        };
        return Empty(kind, material, section);
    }

    private void RequireKind(Kind kind)
    {
        if (Model.Kind != kind)
            throw new LintelException("template.kind", kind.Name, Model.Kind.Name);
    }
}
