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

    /// <summary>Finds a profile in any letter case and spacing. HE 200 B is HEB 200, and PNI and PNC may give their depth in cm.</summary>
    public static RolledProfile Find(string name)
    {
        var match = Designation().Match(name.ToUpperInvariant());
        var written = match.Groups[1].Value + match.Groups[3].Value;
        var (series, size) = (OtherNames.GetValueOrDefault(written, written), match.Groups[2].Value);
        var family = All.Where(profile => profile.Series == series).ToList();
        return family.Find(profile =>
            profile.Name == $"{series} {size}" || (written is "PNI" or "PNC" && profile.Name == $"{series} {size}0")
        )
            ?? throw (
                family.Count > 0
                    ? new LintelException(
                        "section.profileSize",
                        name,
                        series,
                        family.Select(profile => profile.Name[(series.Length + 1)..])
                    )
                    : UnknownSeries(name)
            );
    }

    public static IReadOnlyList<RolledProfile> Series(string? name)
    {
        var series = name?.Trim().ToUpperInvariant();
        List<RolledProfile> found =
        [
            .. All.Where(profile => series is null || profile.Series == OtherNames.GetValueOrDefault(series, series)),
        ];
        return found.Count > 0 ? found : throw UnknownSeries(name!);
    }

    private static LintelException UnknownSeries(string name) =>
        new("section.profileSeries", name, All.Select(profile => profile.Series).Distinct());

    [GeneratedRegex(@"^\s*([A-Z]+)[ -]*([0-9]+)\s*([AB]?)\s*$")]
    private static partial Regex Designation();

    private static List<RolledProfile> Read()
    {
        using var reader = new StreamReader(typeof(Catalogue).Assembly.GetManifestResourceStream("profiles.csv")!);
        return
        [
            .. from line in reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries).Skip(1)
            let cells = line.Split(',')
            let size = cells.Skip(1).Select(cell => double.Parse(cell, CultureInfo.InvariantCulture)).ToArray()
            select new RolledProfile(cells[0], size[0], size[1], size[2], size[3], size[4], size[5]),
        ];
    }
}

/// <summary>The nominal dimensions of a rolled profile, in mm.</summary>
internal sealed record RolledProfile(
    string Name,
    double Height,
    double Width,
    double Web,
    double Flange,
    double RootRadius,
    double ToeRadius
)
{
    private const int ArcSides = 16;

    public string Series => Name[..Name.IndexOf(' ')];

    /// <summary>The slope of a flange's inner face, and how far from its tip the standard measures its thickness.</summary>
    private (double Slope, double FromTip) Taper =>
        Series switch
        {
            "IPN" => (0.14, Width / 4),
            "UPN" => Height <= 300 ? (0.08, Width / 2) : (0.05, (Width - Web) / 2),
            _ => (0, 0),
        };

    /// <summary>The area that carries shear in a model's units: the web, or five sixths of the flanges where the profile is turned on its side.</summary>
    public double ShearArea(bool turned, Units units) =>
        (turned ? 5 * Width * Flange / 3 : Height * Web) * Math.Pow(LengthUnit.Factor("mm", units.Length), 2);

    public CrossSection Section()
    {
        var channel = Series == "UPN";
        var face = channel ? Web : (Width + Web) / 2;
        Vec Inner(double x) => new(x, Flange + Taper.Slope * (Width - Taper.FromTip - x));
        var (tip, toe, root) = (new Vec(Width, 0), Inner(Width), Inner(face));
        Vec[] lower =
        [
            tip,
            .. Fillet(tip, toe, root, ToeRadius),
            .. Fillet(toe, root, new Vec(face, Height / 2), RootRadius),
        ];
        Vec[] right = [.. lower, .. Enumerable.Reverse(lower).Select(point => point with { Y = Height - point.Y })];
        var left = channel
            ? [new Vec(0, Height), default]
            : Enumerable.Reverse(right).Select(point => point with { X = Width - point.X });
        return new CrossSection([new PolygonPart([.. right, .. left]) { Name = Name }], new Units("N", "mm"), Name);
    }

    /// <summary>The arc that rounds a corner. Its inner points lie a little outside the circle, so that the chords keep its area.</summary>
    private static IEnumerable<Vec> Fillet(Vec before, Vec corner, Vec after, double radius)
    {
        if (radius == 0)
            return [corner];
        var (arriving, leaving) = ((corner - before).Unit, (after - corner).Unit);
        var turn = Math.Atan2(arriving.Cross(leaving).Z, arriving.Dot(leaving));
        var spoke = -Math.Sign(turn) * radius * arriving.Left;
        var centre = corner - radius * Math.Tan(Math.Abs(turn) / 2) * arriving - spoke;
        var step = turn / ArcSides;
        return Enumerable
            .Range(0, ArcSides + 1)
            .Select(i =>
                centre
                + (i is 0 or ArcSides ? 1 : 1 + step * step / 12)
                    * (Math.Cos(i * step) * spoke + Math.Sin(i * step) * spoke.Left)
            );
    }
}
