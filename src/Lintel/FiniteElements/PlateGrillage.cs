namespace Lintel.FiniteElements;

/// <summary>The grillage that stands for a plate. Its x is the plate's x, and its z is the plate's y.</summary>
internal sealed class PlateGrillage(Plate plate, int baysX, int baysZ, bool torsion)
{
    private double BayX => plate.A / baysX;

    private double BayZ => plate.B / baysZ;

    public Model Build()
    {
        var model = new Model(Kind.Grillage)
            .With(new Material(Model.Default, plate.Modulus, plate.Nu))
            .With(Strip("x", BayZ))
            .With(Strip("z", BayX))
            .With(Strip("x edge", BayZ / 2))
            .With(Strip("z edge", BayX / 2));
        for (var j = 0; j <= baysZ; j++)
        {
            for (var i = 0; i <= baysX; i++)
                model = WithNode(model, i, j);
        }
        return model;
    }

    /// <summary>
    /// The deflection and the moments per length at the centre, which an even number of bays makes a node.
    /// </summary>
    public PlateCentre AtCentre()
    {
        var i = baysX / 2;
        var j = baysZ / 2;
        var centre = NodeName(i, j);
        var solution = StiffnessSolver.Solve(Build());
        double MomentFrom(string neighbour) => solution.Moment[Names.OfMember(neighbour, centre)].End;
        return new PlateCentre(
            Deflection: -solution.Displacements[centre].Uy,
            Mx: MomentFrom(NodeName(i - 1, j)) / BayZ,
            My: MomentFrom(NodeName(i, j - 1)) / BayX
        );
    }

    private static string NodeName(int i, int j) => FormattableString.Invariant($"{Names.Letters(i)}{j}");

    private static Member Beam(string from, string to, string section) =>
        new(Names.OfMember(from, to), from, to) { Section = section };

    /// <summary>
    /// The section of a beam that stands for a strip of the plate: I = width · t³/12, and J = 2I or 0.
    /// </summary>
    private Section Strip(string name, double width)
    {
        var inertia = width * Math.Pow(plate.Thickness, 3) / 12;
        return new Section(name, Iz: inertia, J: torsion ? 2 * inertia : 0);
    }

    /// <summary>Adds a node, the beams that join it to earlier ones, and its support or its load.</summary>
    private Model WithNode(Model model, int i, int j)
    {
        var name = NodeName(i, j);
        var isOnEdgeAlongX = j == 0 || j == baysZ;
        var isOnEdgeAlongZ = i == 0 || i == baysX;

        model = model.With(new Node(name, new Vec(i * BayX, 0, j * BayZ)));
        if (i > 0)
            model = model.With(Beam(NodeName(i - 1, j), name, isOnEdgeAlongX ? "x edge" : "x"));
        if (j > 0)
            model = model.With(Beam(NodeName(i, j - 1), name, isOnEdgeAlongZ ? "z edge" : "z"));
        if (isOnEdgeAlongX || isOnEdgeAlongZ)
            return model.With(new Support(name, plate.Clamped ? Kind.Grillage.Freedoms : Freedom.Uy));
        return model.With(new NodeLoad(name, new SixVector(-plate.Pressure * BayX * BayZ * Vec.UnitY)));
    }
}
