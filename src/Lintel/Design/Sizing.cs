using System.Collections.Concurrent;

namespace Lintel;

/// <summary>
/// The search for light rolled profiles. It ends where every limit is met and no section can take the next lighter
/// profile. It shows as its rounds and the final utilisation.
/// </summary>
public sealed class Sizing
{
    /// <summary>The density of steel, in kg/m³.</summary>
    private const double Density = 7850;

    /// <summary>The most sections among which sizes are traded, since that tries every pair.</summary>
    private const int MostTraded = 4;

    private static readonly ConcurrentDictionary<
        (RolledProfile Profile, bool Turned, string Name, Units Units),
        Section
    > Tried = new();

    private readonly Model model;

    internal Sizing(Model model, string? series, double? deflection)
    {
        (this.model, Limit) = (
            model,
            deflection is null or (> 0 and < 1e30) ? deflection : throw new LintelException("size.limit", deflection)
        );
        var used = model
            .Members.Items.Where(member => member.K is null)
            .SelectMany(member =>
                member.Segments.Select(segment => segment.Section).Append(model.SectionOf(member)?.Name)
            )
            .ToHashSet();
        Groups =
        [
            .. from section in model.Sections.Items
            where used.Contains(section.Name)
            let own = section.Shape is null ? null : Resistance.Of(section, model.Units)
            where series is not null || own?.Profile is not null
            select new Choice(
                section.Name,
                Catalogue.Series(series ?? own?.Profile?.Series),
                own?.Profile,
                own is { Profile: not null, IsTurned: true }
            ),
        ];
        if (Groups.Length == 0)
            throw new LintelException("size.nothing");
        Rounds =
        [
            Solve(
                SizingMove.Start,
                [
                    .. Groups.Select(group =>
                        group
                            .Series.Index()
                            .FirstOrDefault(
                                entry => entry.Item == group.First,
                                (Index: group.Series.Count / 2, Item: group.Series[0])
                            )
                            .Index
                    ),
                ]
            ),
        ];

        // Forces follow stiffness, so the choices may go round in a circle. From then on profiles only grow.
        while (
            ForStress(Last, growOnly: false) is var sizes
            && !Rounds.Exists(round => round.Sizes.SequenceEqual(sizes))
            && Rounds.Count < 12
        )
            Rounds.Add(Solve(SizingMove.Stress, sizes));
        while (!Passes(Last))
            Rounds.Add(
                Last.Utilisation.Max > 1
                && ForStress(Last, growOnly: true) is var sizes
                && !sizes.SequenceEqual(Last.Sizes)
                    ? Solve(SizingMove.Stress, sizes)
                    : Stiffer(Last)
            );
        while (Lighter(Last) is { } lighter)
            Rounds.Add(lighter);
    }

    /// <summary>The structure with the chosen profiles.</summary>
    public Structure Structure => new(Last.Utilisation.Skeleton.Model);

    /// <summary>The profile of each section that was sized, such as "IPE 300", by the section's name.</summary>
    public IReadOnlyDictionary<string, string> Profiles =>
        Groups.Zip(Last.Sizes).ToDictionary(pair => pair.First.Section, pair => pair.First.Series[pair.Second].Name);

    /// <summary>The check of the sized structure.</summary>
    public Utilisation Utilisation => Last.Utilisation;

    /// <summary>The mass of the sized members in kg, as steel.</summary>
    public double Mass => Last.Mass;

    internal Choice[] Groups { get; }

    internal List<SizingRound> Rounds { get; }

    /// <summary>The deflection that is allowed, if there is a limit.</summary>
    internal double? Limit { get; }

    private SizingRound Last => Rounds[^1];

    private bool Passes(SizingRound round) => round.Utilisation.Max <= 1 && !(round.Deflection > Limit);

    private Section SectionOf(Choice group, int size) =>
        Tried.GetOrAdd((group.Series[size], group.Turned, group.Section, model.Units), key =>
            new MemberShape(key.Turned ? key.Profile.Section().Rotate(90) : key.Profile.Section(), null).Section(
                key.Name,
                model,
                key.Profile.ShearArea(key.Turned, key.Units)
            )
        );

    private SizingRound Solve(SizingMove move, int[] sizes)
    {
        var sized = Groups
            .Zip(sizes)
            .Aggregate(model, (changed, pair) => changed.With(SectionOf(pair.First, pair.Second)));
        var check = new Utilisation(new Scenarios(sized, casesAlone: false));
        var volume = check.Checks.Sum(member =>
            member.Element.Elasticity.Rule.Integrate(member.Element.Elasticity.Breaks, at =>
                member.SectionAt(at) is var (section, depth)
                && Array.Exists(Groups, group => group.Section == section.Name)
                    ? depth * (section.A ?? 0)
                    : 0
            )
        );
        return new SizingRound(
            move,
            sizes,
            check,
            Limit is null ? 0 : Unfactored(sized),
            Density * volume * Math.Pow(LengthUnit.Factor(model.Units.Length, "m"), 3)
        );
    }

    /// <summary>The greatest deflection with every factor that is not 0 taken as 1.</summary>
    private static double Unfactored(Model sized)
    {
        var service = sized.Combinations.Items.Aggregate(sized, (changed, named) =>
            changed.With(
                named with
                {
                    Terms = [.. named.Terms.Select(term => term with { Factor = Math.Sign(term.Factor) })],
                }
            )
        );
        service = sized.Groups.Items.Aggregate(service, (changed, group) =>
            changed.With(
                group with
                {
                    Unfavourable = Math.Sign(group.Unfavourable),
                    Favourable = Math.Sign(group.Favourable),
                }
            )
        );
        return Math.Abs(new Envelope(new Scenarios(service, casesAlone: false)).Deflection.Largest.Value);
    }

    /// <summary>The lightest profile of each section that resists a round's forces, or the heaviest if none does.</summary>
    private int[] ForStress(SizingRound round, bool growOnly) =>
        [
            .. Groups.Select(
                (group, index) =>
                {
                    var (scenarios, heaviest) = (round.Utilisation.Scenarios, group.Series.Count - 1);
                    var members = round
                        .Utilisation.Checks.Where(check =>
                            check.Element.Elasticity.Section?.Name == group.Section
                            || check.Element.Member.Segments.Any(segment => segment.Section == group.Section)
                        )
                        .OrderByDescending(check => check.Ratio)
                        .Select(check => scenarios.Skeleton.ElementIndex(check.Element.Name))
                        .ToList();
                    bool Resists(int size) =>
                        members.TrueForAll(member =>
                            new MemberCheck(scenarios, member, SectionOf(group, size)).Ratio <= 1
                        );
                    var (low, high) = (growOnly ? round.Sizes[index] : 0, heaviest);
                    while (low < high)
                        (low, high) = Resists((low + high) / 2)
                            ? (low, (low + high) / 2)
                            : ((low + high) / 2 + 1, high);
                    return low;
                }
            ),
        ];

    private IEnumerable<SizingRound> Neighbours(SizingMove move, SizingRound round, int step) =>
        from index in Enumerable.Range(0, Groups.Length)
        where round.Sizes[index] + step >= 0 && round.Sizes[index] + step < Groups[index].Series.Count
        select Solve(move, [.. round.Sizes.Select((size, other) => other == index ? size + step : size)]);

    /// <summary>A lighter round that passes: one section a size down or, among a few sections, one down and another up.</summary>
    private SizingRound? Lighter(SizingRound round)
    {
        var smaller = Neighbours(SizingMove.Trim, round, -1).ToList();
        SizingRound? Best(IEnumerable<SizingRound> rounds) =>
            rounds.Where(other => other.Mass < (1 - 1e-9) * round.Mass && Passes(other)).MinBy(other => other.Mass);
        return Best(smaller.Concat(Rounds.Select(earlier => earlier with { Move = SizingMove.Trim })))
            ?? (
                Groups.Length <= MostTraded
                    ? Best(smaller.SelectMany(other => Neighbours(SizingMove.Trim, other, 1)))
                    : null
            );
    }

    /// <summary>The next larger profile for the section that does most good for its mass.</summary>
    private SizingRound Stiffer(SizingRound round)
    {
        var overstressed = round.Utilisation.Max > 1;
        double Gain(SizingRound other) =>
            overstressed ? round.Utilisation.Max - other.Utilisation.Max : round.Deflection - other.Deflection;
        return Neighbours(overstressed ? SizingMove.Stress : SizingMove.Deflection, round, 1)
            .Where(other => Gain(other) > 1e-9 * (overstressed ? 1 : round.Deflection))
            .MaxBy(other => Gain(other) / (other.Mass - round.Mass))
            ?? throw (
                overstressed
                    ? new LintelException(
                        "size.weak",
                        round.Utilisation.Worst.Element.Name,
                        Math.Round(round.Utilisation.Max, 2)
                    )
                    : new LintelException("size.flexible", round.Deflection, Limit ?? 0)
            );
    }

    /// <summary>A section that is being sized, with the profiles that it may take and the one that it had.</summary>
    internal sealed record Choice(
        string Section,
        IReadOnlyList<RolledProfile> Series,
        RolledProfile? First,
        bool Turned
    );
}
