namespace Lintel;

/// <summary>
/// The search for light rolled profiles. It ends where every limit is met and no section can take the next lighter
/// profile. It shows as its rounds and the final utilisation.
/// </summary>
public sealed class Sizing
{
    private const double LargestLimit = 1e30;

    /// <summary>Searches for light profiles that pass the checks.</summary>
    /// <param name="series">The series to choose from, such as IPE, or null for each section's own.</param>
    /// <param name="deflection">The deflection that is allowed, or null for no limit.</param>
    internal Sizing(Model model, string? series, double? deflection)
    {
        if (deflection is not (null or (> 0 and < LargestLimit)))
            throw new LintelException("size.limit", deflection);
        Limit = deflection;
        Sections = SectionsToSize(model, series);
        if (Sections.Count == 0)
            throw new LintelException("size.nothing");
        Rounds = new SizingSearch(new SizingTrials(model, Sections, Limit)).Run();
    }

    /// <summary>The structure with the chosen profiles.</summary>
    public Structure Structure => new(Utilisation.Skeleton.Model);

    /// <summary>The profile of each section that was sized, such as "IPE 300", by the section's name.</summary>
    public IReadOnlyDictionary<string, string> Profiles =>
        Sections.Zip(ProfilesIn(Rounds[^1]), (section, profile) => (section.Name, profile)).ToDictionary();

    /// <summary>The check of the sized structure.</summary>
    public Utilisation Utilisation => Rounds[^1].Utilisation;

    /// <summary>The mass of the sized members in kg, as steel.</summary>
    public double Mass => Rounds[^1].Mass;

    internal IReadOnlyList<SizedSection> Sections { get; }

    internal IReadOnlyList<SizingRound> Rounds { get; }

    /// <summary>The deflection that is allowed, if there is a limit.</summary>
    internal double? Limit { get; }

    /// <summary>The chosen profiles and their mass in one line.</summary>
    public override string ToString() =>
        Summary.Of($"Sizing, {Summary.Number(Mass)} kg", Profiles.Select(chosen => $"{chosen.Key} = {chosen.Value}"));

    /// <summary>The name of each section's profile in a round.</summary>
    internal IEnumerable<string> ProfilesIn(SizingRound round) =>
        Sections.Zip(round.Sizes, (section, size) => section.Series[size].Name);

    /// <summary>
    /// The sections whose profiles are to be chosen: every one in use if a series, such as IPE, is given, and otherwise
    /// those that are rolled profiles. Each starts from its own profile, or else from the middle of the series.
    /// </summary>
    private static List<SizedSection> SectionsToSize(Model model, string? seriesName)
    {
        // A member with a stiffness K is a spring, which needs no section.
        var used = new HashSet<string?>();
        foreach (var member in model.Members.Items.Where(member => member.K is null))
            used.UnionWith(member.Segments.Select(segment => segment.Section).Append(model.SectionOf(member)?.Name));

        var sized = new List<SizedSection>();
        foreach (var section in model.Sections.Items.Where(section => used.Contains(section.Name)))
        {
            var own = section.Shape is null ? null : SectionResistance.Of(section, model.Units);
            var ownProfile = own?.Profile;
            var hasSeries = seriesName is not null || ownProfile is not null;
            if (!hasSeries)
                continue;
            var series = Catalogue.Series(seriesName ?? ownProfile?.Series).ToList();
            var ownPlace = series.FindIndex(profile => profile == ownProfile);
            var start = ownPlace >= 0 ? ownPlace : series.Count / 2;
            var bendsAboutWeakAxis = own is { Profile: not null, IsTurned: true };
            sized.Add(new SizedSection(section.Name, series, start, Turned: bendsAboutWeakAxis));
        }
        return sized;
    }
}
