using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel.Sections;

/// <summary>The rolled profiles of <c>data/profiles.csv</c>.</summary>
internal static partial class Catalogue
{
    private static readonly Dictionary<string, string> OtherNames = new()
    {
        ["PNI"] = "IPN",
        ["INP"] = "IPN",
        ["PNC"] = "UPN",
        ["UNP"] = "UPN",
    };

    public static IReadOnlyList<RolledProfile> All { get; } = Read();

    /// <summary>
    /// Finds a profile in any letter case and spacing. HE 200 B is HEB 200, and PNI and PNC may give their depth in cm.
    /// </summary>
    public static RolledProfile Find(string name)
    {
        var match = Designation().Match(name.ToUpperInvariant());
        var lettersBefore = match.Groups[1].Value;
        var size = match.Groups[2].Value;
        var letterAfter = match.Groups[3].Value;
        var written = lettersBefore + letterAfter;
        var series = StandardName(written);
        var family = All.Where(profile => profile.Series == series).ToList();
        if (family.Count == 0)
            throw UnknownSeries(name);

        var mayBeInCentimetres = written is "PNI" or "PNC";
        var timesTen = size + "0";
        var found = family.Find(profile => profile.Size == size || (mayBeInCentimetres && profile.Size == timesTen));
        return found
            ?? throw new LintelException("section.profileSize", name, series, family.Select(profile => profile.Size));
    }

    /// <summary>The profiles of one series from the lightest, or the whole catalogue for null.</summary>
    public static IReadOnlyList<RolledProfile> Series(string? name)
    {
        if (name is null)
            return All;
        var series = StandardName(name.Trim().ToUpperInvariant());
        var found = All.Where(profile => profile.Series == series).ToList();
        return found.Count > 0 ? found : throw UnknownSeries(name);
    }

    private static string StandardName(string series) => OtherNames.GetValueOrDefault(series, series);

    private static LintelException UnknownSeries(string name) =>
        new("section.profileSeries", name, All.Select(profile => profile.Series).Distinct());

    /// <summary>Letters, a size, and the letter that may end the name of an HE series.</summary>
    [GeneratedRegex(@"^\s*([A-Z]+)[ -]*([0-9]+)\s*([AB]?)\s*$")]
    private static partial Regex Designation();

    private static List<RolledProfile> Read()
    {
        using var reader = new StreamReader(typeof(Catalogue).Assembly.GetManifestResourceStream("profiles.csv")!);
        var lines = reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Skip(1).Select(ReadRow)];
    }

    /// <summary>
    /// One line of profiles.csv: a name and six dimensions in mm, in the order of the profile's constructor.
    /// </summary>
    private static RolledProfile ReadRow(string line)
    {
        var cells = line.Split(',');
        double Cell(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
        return new RolledProfile(cells[0], Cell(1), Cell(2), Cell(3), Cell(4), Cell(5), Cell(6));
    }
}
