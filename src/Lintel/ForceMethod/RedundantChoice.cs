namespace Lintel.ForceMethod;

/// <summary>The motion that a bad choice of releases allows, as a solution with no force in it.</summary>
internal sealed record ReleasedMotion(Solution Motion, ReleasedStructure Structure);

/// <summary>
/// Checks the user's releases, or picks those that a lecturer would. A release is valid if statics does not already
/// give its force.
/// </summary>
internal sealed class RedundantChoice
{
    /// <summary>The most releases that a refusal suggests.</summary>
    private const int MostSuggested = 6;

    /// <summary>
    /// For each pass over the candidates, the least share of a force that must be independent of statics and of the
    /// redundants so far. A smaller share leaves nearly a mechanism, so it is taken only as a last resort.
    /// </summary>
    private static readonly double[] Firmnesses = [0.15, 0.0075, 0];

    private readonly Skeleton skeleton;

    /// <summary>For each basic force, the factor that makes moments comparable with forces.</summary>
    private readonly double[] scales;

    /// <summary>
    /// Equilibrium, and an equation for each chosen redundant. Its nullity is how many are still needed.
    /// </summary>
    private readonly Elimination equations;
    private readonly List<Redundant> chosen = [];

    /// <summary>
    /// Starts with no redundant chosen, and with the equilibrium equations of the nodes. Moments are divided by the
    /// structure's size, to compare with forces.
    /// </summary>
    private RedundantChoice(Skeleton skeleton)
    {
        skeleton.Mobility.RequireStable();
        this.skeleton = skeleton;
        scales = new double[skeleton.ForceCount];
        for (var force = 0; force < scales.Length; force++)
            scales[force] = skeleton.IsMoment(force) ? 1 / skeleton.Size : 1;
        equations = new Elimination(scales);
        foreach (var freedom in PrimaryStructure.FreeFreedoms(skeleton))
            equations.Add(skeleton.Equilibrium[freedom]);
    }

    /// <summary>The primary structure of some releases, or of Lintel's own if there are none.</summary>
    /// <exception cref="LintelException">The releases leave a mechanism, or too few are given.</exception>
    public static PrimaryStructure Primary(Skeleton skeleton, IReadOnlyList<Redundant> given)
    {
        var choice = new RedundantChoice(skeleton);

        // The degree of indeterminacy is the number of forces that the equations of equilibrium leave open.
        var degree = choice.equations.Nullity;
        foreach (var redundant in given)
        {
            if (!choice.TryAdd(redundant))
                throw choice.Refuse(redundant, given, degree);
        }

        var primary = choice.Complete();
        var isLeftToLintel = given.Count == 0;
        if (isLeftToLintel || given.Count == degree)
            return primary;

        // Too few were given, so the refusal suggests those that Lintel added after them.
        var missing = primary.Redundants.Skip(given.Count).Take(MostSuggested);
        var suggestions = missing.Select(redundant => redundant.Describe(skeleton)).ToList();
        throw new LintelException("release.tooFew", degree, given.Count, degree - given.Count, suggestions);
    }

    /// <summary>A primary structure with a given first redundant, or null if statics gives that force.</summary>
    public static PrimaryStructure? StartingWith(Skeleton skeleton, Redundant first)
    {
        var choice = new RedundantChoice(skeleton);
        return choice.TryAdd(first) ? choice.Complete() : null;
    }

    /// <summary>
    /// Takes a force as the next redundant, unless statics and the earlier redundants already give it.
    /// </summary>
    /// <param name="firmness">
    /// The least share of the force that must be independent of them. Less would leave nearly a mechanism.
    /// </param>
    private bool TryAdd(Redundant redundant, double firmness = 0)
    {
        var row = redundant.Row(skeleton);
        var isShaky = firmness > 0 && LargestEntry(equations.Reduce(row)) < firmness * LargestEntry(row);
        if (isShaky || !equations.Add(row))
            return false;
        chosen.Add(redundant);
        return true;
    }

    private double LargestEntry(SparseRow row) =>
        row.Entries.Select(entry => Math.Abs(entry.Value) / scales[entry.Column]).DefaultIfEmpty().Max();

    /// <summary>Adds Lintel's own choice of redundants until the structure is determinate.</summary>
    private PrimaryStructure Complete()
    {
        // Each pass accepts releases that leave the structure nearer to a mechanism. The nullity is how many are still
        // needed.
        foreach (var firmness in Firmnesses)
        {
            foreach (var candidate in RedundantCandidates.Of(skeleton).TakeWhile(_ => equations.Nullity > 0))
                TryAdd(candidate, firmness);
        }

        // Only round-off can leave some still needed, or make their number differ from the degree of indeterminacy.
        if (equations.Nullity > 0 || chosen.Count != PrimaryStructure.Degree(skeleton))
            throw new LintelException("solve.conditioning");
        return new PrimaryStructure(skeleton, chosen);
    }

    /// <summary>
    /// The refusal of a release whose force statics already gives: it is zero, is released twice, or leaves a
    /// mechanism.
    /// </summary>
    private LintelException Refuse(Redundant needless, IReadOnlyList<Redundant> given, int degree)
    {
        var name = needless.Describe(skeleton);
        if (needless.Row(skeleton).Count == 0)
            return new LintelException("release.known", name);
        if (chosen.Contains(needless))
            return new LintelException("release.twice", name);

        var key = given.Count > degree ? "release.tooMany" : "release.mechanism";
        var structure = new ReleasedStructure(skeleton, [.. given.Distinct()]);
        var motion = new ReleasedMotion(FreeMotion(structure, needless), structure);
        return new LintelException(key, name, degree, given.Count) { Illustration = motion };
    }

    /// <summary>
    /// The motion of the mechanism that one release too many leaves: <paramref name="needless"/> opens by one unit, the
    /// earlier releases open as they must, and no member deforms.
    /// </summary>
    private Solution FreeMotion(ReleasedStructure structure, Redundant needless)
    {
        // Without that release the structure is stable. By virtual work, opening it by 1 deforms that structure by the
        // released force's own coefficients.
        var deformations = new double[skeleton.ForceCount];
        needless.Row(skeleton).AddTo(deformations, 1);
        var movements = Complete().Movements(deformations);

        var gaps = chosen.Zip(movements.Gaps).ToDictionary(pair => pair.First, pair => RoundOff.Clean(pair.Second, 1));

        // A gap is measured in the sense of its force, and an opening against it.
        gaps[needless] = -1;
        var openings = structure.Openings(structure.Redundants.Select(released => gaps.GetValueOrDefault(released)));
        var loading = new Loading(skeleton, [.. openings]);
        return PrimaryStructure.Settled(loading, movements, forces: new double[skeleton.ForceCount]);
    }
}
