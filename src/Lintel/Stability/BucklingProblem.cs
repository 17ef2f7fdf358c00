namespace Lintel.Stability;

/// <summary>The eigenproblem (K + λ K_G) u = 0 of a plane frame whose axial forces are known.</summary>
internal sealed class BucklingProblem
{
    /// <summary>
    /// Near the load at which shear alone buckles a member, its waves would otherwise be endlessly short.
    /// </summary>
    private const double LeastShearReserve = 0.01;

    private readonly Diagram axial;

    /// <summary>Takes the axial forces from a linear solution, and lists the members in compression (struts).</summary>
    public BucklingProblem(Solution linear)
    {
        axial = linear.Axial;
        Frame = new ChordFrame(linear.Skeleton);
        foreach (var (index, member) in linear.Skeleton.Elements.Index())
        {
            var force = axial.Of(index).Min.Value;
            if (force < 0)
                Struts.Add(new Strut(member, -force));
        }
    }

    public ChordFrame Frame { get; }

    public List<Strut> Struts { get; } = [];

    /// <summary>
    /// The lowest buckling modes: on the elements that were asked for, or else on a coarse mesh and then, if those
    /// modes need it, on a finer one.
    /// </summary>
    public MeshModes Solve(ModeRequest request)
    {
        var isChosen = request.Elements is not null;
        var coarse = Divisions(request, factor: 0);
        var first = SolveOn(coarse, isTextbook: isChosen, request.Modes);
        if (isChosen || first.Pairs.Count == 0)
            return first;

        // A coarse mesh gives factors that are too high, so the mesh that suits them is fine enough.
        var fine = Divisions(request, first.Pairs[^1].Value);
        var isFiner = fine.Sum(nodes => nodes.Length) > coarse.Sum(nodes => nodes.Length);
        return isFiner ? SolveOn(fine, isTextbook: false, request.Modes) : first;
    }

    /// <summary>The first mode with one cubic element for each member, as it is found by hand.</summary>
    public MeshModes SolveByHand() =>
        SolveOn(
            [.. Frame.Straight.Elements.Select(member => Subdivision.Equal(member, 1))],
            isTextbook: true,
            modes: 1
        );

    /// <summary>K_G, which is ∫ N v′ᵢ v′ⱼ dx in each element.</summary>
    public MatrixBlock[] GeometricStiffness(FrameMesh mesh) => SlopeMatrices(mesh, compression => -compression);

    /// <summary>-K_G: the stiffness that the loads as given take away.</summary>
    public MatrixBlock[] Softening(FrameMesh mesh) => SlopeMatrices(mesh, compression => compression);

    /// <summary>The lowest modes on one mesh.</summary>
    /// <param name="divisions">For each chord, the distances of its elements' ends.</param>
    /// <param name="isTextbook">Whether the elements are cubic, rather than of degree 7.</param>
    private MeshModes SolveOn(double[][] divisions, bool isTextbook, int modes)
    {
        var mesh = new FrameMesh(Frame.Straight, divisions, new ElementFamily(isTextbook, HasInertia: false));
        if (Struts.Count == 0)
            return new MeshModes(mesh, []);
        // Leaving out the stiffening by tension gives a first load factor that is no higher, to start the search from.
        var withoutTension = SlopeMatrices(mesh, compression => Math.Max(0, compression));
        return new MeshModes(mesh, Eigenproblem.Lowest(mesh, Softening(mesh), withoutTension, modes));
    }

    /// <summary>∫ P v′ᵢ v′ⱼ dx of every element, with P some function of the compression.</summary>
    private MatrixBlock[] SlopeMatrices(FrameMesh mesh, Func<double, double> weight)
    {
        var matrices = new List<MatrixBlock>();
        foreach (var (chord, elements) in mesh.ElementsOf.Index())
        {
            var corners = AxialForceBreaks(chord);
            var density = new EnergyDensity(ShapeMeasure.Slope, at => weight(Compression(chord, at)));
            matrices.AddRange(elements.Select(element => element.Matrix(corners, density)));
        }
        return [.. matrices];
    }

    /// <summary>Where to divide each chord into elements, finely enough for the mode at a load factor.</summary>
    private double[][] Divisions(ModeRequest request, double factor)
    {
        double[] Divide(int chord) =>
            request.Divide(Frame, chord, AxialForceBreaks(chord), at => WaveNumberSquared(chord, at, factor));
        return [.. Enumerable.Range(0, Frame.Straight.Elements.Length).Select(Divide)];
    }

    /// <summary>
    /// The k² of a buckled shape sin kx at a point of a straight member (chord): P/EI, over 1 - P/GA_s where it deforms
    /// in shear. P is the compression at this load factor, so k² is negative in tension.
    /// </summary>
    private double WaveNumberSquared(int chord, double at, double factor)
    {
        var force = factor * Compression(chord, at);
        var compliance = Frame.Straight.Elements[chord].Elasticity.Compliance(at);
        var shearReserve = Math.Max(LeastShearReserve, 1 - force * compliance.Linear.Y);
        return force * compliance.Angular.Z / shearReserve;
    }

    /// <summary>The compression at a point of a chord under the loads as given. It is negative in tension.</summary>
    private double Compression(int chord, double at) =>
        -axial.Clean(axial.Curve(Frame.MemberOf(chord)).After(Frame.AlongMember(chord, at)));

    /// <summary>The points of a chord at which the axial force jumps, bends or changes sign.</summary>
    private List<double> AxialForceBreaks(int chord)
    {
        var distances = new List<double>();
        foreach (var piece in axial.Curve(Frame.MemberOf(chord)).Pieces)
        {
            distances.Add(piece.From);
            var changesSign = axial.Clean(piece.At(piece.From)) * axial.Clean(piece.At(piece.To)) < 0;
            if (changesSign)
                distances.AddRange(Polynomial.Roots(piece.Terms).Select(piece.Position));
        }
        return [.. Frame.Within(chord, distances.Order())];
    }
}
