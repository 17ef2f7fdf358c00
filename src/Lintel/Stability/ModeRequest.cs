namespace Lintel.Stability;

/// <summary>How many modes of a plane frame are wanted, and on what mesh.</summary>
internal sealed class ModeRequest
{
    private const int MostModes = 20;
    private const int MostElements = 200;

    /// <exception cref="LintelException">The model is not plane, or a count is out of range.</exception>
    public ModeRequest(Model model, int modes, int? elements)
    {
        if (model.Kind != Kind.Plane)
            throw new LintelException("modes.plane", model.Kind.Name);
        if (modes is < 1 or > MostModes)
            throw new LintelException("modes.count", modes, MostModes);
        if (elements is < 1 or > MostElements)
            throw new LintelException("modes.elements", elements, MostElements);
        Modes = modes;
        Elements = elements;
    }

    public int Modes { get; }

    /// <summary>How many textbook elements each member is to have, or null for a converged answer.</summary>
    public int? Elements { get; }

    /// <summary>
    /// Where to divide a chord into elements: equally if a count was asked for, or else as the mode needs.
    /// </summary>
    /// <param name="corners">Points at which the mode is not smooth.</param>
    /// <param name="waveNumberSquared">k² at a point, where the mode goes as sin kx.</param>
    public double[] Divide(
        ChordFrame frame,
        int chord,
        IEnumerable<double> corners,
        Func<double, double> waveNumberSquared
    )
    {
        // The chords of an arc are so short that one element is usually enough.
        var member = frame.Straight.Elements[chord];
        var isWhole = frame.IsWholeMember(chord);
        if (Elements is { } count)
            return Subdivision.Equal(member, isWhole ? count : 1);
        return Subdivision.ForWaves(member, corners, waveNumberSquared, isWhole ? Subdivision.FewestFor(Modes) : 1);
    }
}

/// <summary>A mesh with its lowest eigenpairs.</summary>
internal sealed record MeshModes(FrameMesh Mesh, List<Eigenpair> Pairs);
