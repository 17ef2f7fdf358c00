using System.Collections.Concurrent;

namespace Lintel.Design;

/// <summary>Tries profiles on a model: it solves, checks and weighs the structure that they make.</summary>
/// <param name="limit">The deflection that is allowed, if there is a limit.</param>
internal sealed class SizingTrials(Model model, IReadOnlyList<SizedSection> sections, double? limit)
{
    /// <summary>The density of steel, in kg/m³.</summary>
    private const double Density = 7850;

    /// <summary>Each section is made once, so that what a check works out from its shape is found again.</summary>
    private static readonly ConcurrentDictionary<(RolledProfile, bool Turned, string Name, Units), Section> Made =
        new();

    public IReadOnlyList<SizedSection> Sections { get; } = sections;

    public double? Limit { get; } = limit;

    /// <summary>Solves, checks and weighs the structure with one choice of profiles.</summary>
    /// <param name="move">Why this choice is tried.</param>
    /// <param name="sizes">The place of each section's profile in its series.</param>
    public SizingRound Try(SizingMove move, int[] sizes)
    {
        var sized = model;
        foreach (var (section, size) in Sections.Zip(sizes))
            sized = sized.With(SectionOf(section, size));
        var utilisation = new Utilisation(new Scenarios(sized, casesAlone: false));
        var deflection = Limit is null ? 0 : ServiceDeflection(sized);
        var toCubicMetres = Math.Pow(LengthUnit.Factor(model.Units.Length, "m"), 3);
        var mass = Density * utilisation.Checks.Sum(SizedVolume) * toCubicMetres;
        return new SizingRound(move, sizes, utilisation, deflection, mass);
    }

    /// <summary>
    /// The place in its series of the lightest profile that resists a round's forces, by bisection. It is that of the
    /// heaviest if none does.
    /// </summary>
    /// <param name="smallest">The place in the series from which to look.</param>
    public int LightestToResist(SizingRound round, SizedSection section, int smallest)
    {
        // The member that is used most is the likeliest to fail, and so is tried first.
        var scenarios = round.Utilisation.Scenarios;
        var checks = round
            .Utilisation.Checks.Where(check => UsesSection(check.Element, section))
            .OrderByDescending(check => check.Ratio);
        var members = checks.Select(check => scenarios.Skeleton.ElementIndex(check.Element.Name)).ToList();

        var low = smallest;
        var high = section.Series.Count - 1;
        while (low < high)
        {
            var middle = (low + high) / 2;
            var trial = SectionOf(section, middle);
            if (members.TrueForAll(member => new MemberCheck(scenarios, member, trial).Ratio <= 1))
                high = middle;
            else
                low = middle + 1;
        }
        return low;
    }

    private static bool UsesSection(Element element, SizedSection section) =>
        element.Elasticity.Section?.Name == section.Name
        || element.Member.Segments.Any(segment => segment.Section == section.Name);

    /// <summary>
    /// The size of the greatest deflection under unfactored loads: each load factor becomes 1, -1 or 0, by its sign.
    /// </summary>
    private static double ServiceDeflection(Model sized)
    {
        var service = sized;
        foreach (var combination in sized.Combinations.Items)
        {
            var unfactored = combination.Terms.Select(term => new Factored(term.Case, Math.Sign(term.Factor)));
            service = service.With(new Combination(combination.Name, [.. unfactored]));
        }
        foreach (var (name, cases, unfavourable, favourable) in sized.Groups.Items)
            service = service.With(new CaseGroup(name, cases, Math.Sign(unfavourable), Math.Sign(favourable)));
        return Math.Abs(new Envelope(new Scenarios(service, casesAlone: false)).Deflection.Largest.Value);
    }

    /// <summary>The volume of those stretches of a member whose sections are being sized.</summary>
    private double SizedVolume(MemberCheck member)
    {
        double SizedArea(double at)
        {
            var placed = member.Sections.At(at);
            return Sections.Any(section => section.Name == placed.Section.Name) ? placed.Area : 0;
        }

        var elasticity = member.Element.Elasticity;
        return elasticity.Rule.Integrate(elasticity.Breaks, SizedArea);
    }

    /// <summary>The model's section for the profile at one place in a series.</summary>
    private Section SectionOf(SizedSection section, int size)
    {
        var profile = section.Series[size];
        return Made.GetOrAdd((profile, section.Turned, section.Name, model.Units), _ => NewSection(section, profile));
    }

    private Section NewSection(SizedSection section, RolledProfile profile)
    {
        var shape = section.Turned ? profile.Section().Rotate(90) : profile.Section();
        return new MemberShape(shape, null).Section(
            section.Name,
            model,
            profile.ShearArea(section.Turned, model.Units)
        );
    }
}
