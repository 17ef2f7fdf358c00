namespace Lintel.Design;

/// <summary>
/// Chooses which profiles to try: those that the forces ask for, then larger ones, then lighter ones.
/// </summary>
internal sealed class SizingSearch(SizingTrials trials)
{
    /// <summary>The most rounds in which a profile may shrink as well as grow to suit the forces.</summary>
    private const int MostFreeRounds = 12;

    /// <summary>The most sections among which sizes are traded, since that tries every pair.</summary>
    private const int MostTraded = 4;

    private readonly List<SizingRound> rounds = [];

    private SizingRound Last => rounds[^1];

    /// <summary>The rounds of the search, of which the last is the answer.</summary>
    /// <exception cref="LintelException">No profile of a series is strong enough, or stiff enough.</exception>
    public List<SizingRound> Run()
    {
        rounds.Add(trials.Try(SizingMove.Start, [.. trials.Sections.Select(section => section.Start)]));
        FollowForces();
        while (!Passes(Last))
            rounds.Add(GrownForStress() ?? OneSizeUp());
        while (Lighter() is { } lighter)
            rounds.Add(lighter);
        return rounds;
    }

    private bool Passes(SizingRound round) =>
        round.Utilisation.Max <= 1 && (trials.Limit is null || round.Deflection <= trials.Limit);

    /// <summary>
    /// Gives each section the lightest profile that resists the last round's forces, and solves again. The forces
    /// change with the stiffness, so this goes on until a choice of profiles repeats.
    /// </summary>
    private void FollowForces()
    {
        while (rounds.Count < MostFreeRounds)
        {
            int[] sizes = [.. trials.Sections.Select(section => trials.LightestToResist(Last, section, smallest: 0))];
            if (rounds.Exists(round => round.Sizes.SequenceEqual(sizes)))
                return;
            rounds.Add(trials.Try(SizingMove.Stress, sizes));
        }
    }

    /// <summary>
    /// The next trial, with each overstressed profile grown to resist the last trial's forces; null where none needs to
    /// grow, or none can.
    /// </summary>
    private SizingRound? GrownForStress()
    {
        if (Last.Utilisation.Max <= 1)
            return null;
        int[] sizes =
        [
            .. trials.Sections.Zip(Last.Sizes, (section, size) => trials.LightestToResist(Last, section, size)),
        ];
        return sizes.SequenceEqual(Last.Sizes) ? null : trials.Try(SizingMove.Stress, sizes);
    }

    /// <summary>
    /// The round in which one section takes its next larger profile: the one that lowers the stress, or else the
    /// deflection, most for the mass that it adds. The sizing is refused if no such change helps.
    /// </summary>
    private SizingRound OneSizeUp()
    {
        var overstressed = Last.Utilisation.Max > 1;
        double Gain(SizingRound other) =>
            overstressed ? Last.Utilisation.Max - other.Utilisation.Max : 1 - other.Deflection / Last.Deflection;

        var larger = Neighbours(overstressed ? SizingMove.Stress : SizingMove.Deflection, Last, step: 1);
        var helpful = larger.Where(other => Gain(other) > Tolerance.Negligible);
        if (helpful.MaxBy(other => Gain(other) / (other.Mass - Last.Mass)) is { } best)
            return best;
        if (overstressed)
            throw new LintelException(
                "size.weak",
                Last.Utilisation.Worst.Element.Name,
                Math.Round(Last.Utilisation.Max, 2)
            );
        throw new LintelException("size.flexible", Last.Deflection, trials.Limit ?? 0);
    }

    /// <summary>
    /// A choice of profiles that passes and is lighter than the last, or null. It is an earlier choice, or the last
    /// with one section a size down or, where the sections are few, with one down and another up.
    /// </summary>
    private SizingRound? Lighter()
    {
        var smaller = Neighbours(SizingMove.Trim, Last, step: -1).ToList();
        var earlier = rounds.Select(round => round with { Move = SizingMove.Trim });
        if (LightestThatPasses(smaller.Concat(earlier)) is { } lighter)
            return lighter;
        if (trials.Sections.Count > MostTraded)
            return null;
        return LightestThatPasses(smaller.SelectMany(round => Neighbours(SizingMove.Trim, round, step: 1)));
    }

    /// <summary>
    /// The lightest candidate that passes; null where none that passes is lighter than the last round.
    /// </summary>
    private SizingRound? LightestThatPasses(IEnumerable<SizingRound> candidates)
    {
        var lighter = candidates.Where(round => round.Mass < (1 - Tolerance.Negligible) * Last.Mass);
        return lighter.Where(Passes).MinBy(round => round.Mass);
    }

    /// <summary>
    /// A solved trial for each section, in which that one alone takes the next profile of its series.
    /// </summary>
    /// <param name="move">The reason to record for the change.</param>
    /// <param name="step">1 for the next heavier profile, and -1 for the next lighter.</param>
    private IEnumerable<SizingRound> Neighbours(SizingMove move, SizingRound round, int step)
    {
        foreach (var (index, section) in trials.Sections.Index())
        {
            int[] sizes = [.. round.Sizes];
            sizes[index] += step;
            if (sizes[index] >= 0 && sizes[index] < section.Series.Count)
                yield return trials.Try(move, sizes);
        }
    }
}
