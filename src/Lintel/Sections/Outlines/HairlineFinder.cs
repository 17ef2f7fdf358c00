using NetTopologySuite.Index.Strtree;
using Extent = NetTopologySuite.Geometries.Envelope;

namespace Lintel.Sections.Outlines;

/// <summary>
/// Finds where two parts of a section miss each other by no more than the rounding of their corners. Such a gap
/// hardly changes A or I, but it can turn a closed section into an open one, whose J is far smaller.
/// </summary>
internal sealed class HairlineFinder(IReadOnlyList<Part> parts, SectionGeometry geometry)
{
    private const int MostListed = 4;

    /// <summary>Rounding moves a corner by up to √2/2 of its last place, and so parts two edges by up to √2.</summary>
    private const double WidestInLastPlaces = 1.5;

    // The widest gaps that are doubted, as shares of the section's size: any at all; one between corners that were
    // computed, and so do not show their precision; and one that has an even, round width, as a real slit has.
    private const double Widest = 1e-2;
    private const double WidestIfComputed = 1e-3;
    private const double WidestIfRound = 1e-4;

    // A gap is this many times longer than wide. Computed corners need more, to pass over a fillet on a plate.
    private const double LeastSlenderness = 4;
    private const double LeastSlendernessIfComputed = 30;

    /// <summary>Two edges face each other if the cosine between them is below this.</summary>
    private const double FacingCosine = -0.95;

    /// <summary>The last place to which each part's corners were typed; null where they were computed.</summary>
    private readonly double?[] lastPlaces = [.. parts.Select(LastPlaceOf)];

    /// <summary>A warning for the gaps between solids, and one for each hole that all but breaks through.</summary>
    public List<Message> Warnings()
    {
        // A strip lies between the straight sides of two parts.
        if (parts.OfType<PolygonPart>().Count() < 2)
            return [];
        // Of each two parts, only the widest gap (an empty strip) and the widest wall are kept.
        var widestFirst = Strips().Where(IsDoubtful).OrderByDescending(strip => strip.Width);
        var strips = widestFirst.DistinctBy(strip => (strip.First, strip.Second, strip.IsEmpty)).ToList();

        var warnings = new List<Message>();
        var gaps = strips.FindAll(strip => strip.IsEmpty);
        if (gaps.Count > 0)
        {
            var pairs = gaps.Take(MostListed).OrderBy(gap => (gap.First, gap.Second)).Select(PairOf).ToList();
            warnings.Add(new Message("section.hairlineGap", pairs, TwoFigures(gaps[0].Width)));
        }
        foreach (var wall in strips.Where(strip => !strip.IsEmpty).Take(MostListed))
            warnings.Add(new Message("section.hairlineWall", PairOf(wall), TwoFigures(wall.Width)));
        return warnings;
    }

    /// <summary>
    /// The finest decimal place to which a polygon's corners were typed, such as 0.001, and at most 1. It is null for a
    /// curve, or if some coordinate looks computed rather than typed.
    /// </summary>
    private static double? LastPlaceOf(Part part)
    {
        if (part is not PolygonPart polygon)
            return null;
        var coordinates = polygon.Corners.SelectMany(corner => new[] { corner.X, corner.Y });
        var typed = coordinates.Where(value => value != 0).Select(TypedNumber.Of).ToList();
        return typed.Exists(number => number.IsComputed) ? null : Math.Min(1, typed.Min(number => number.LastPlace));
    }

    private static double TwoFigures(double value)
    {
        var lastPlace = Math.Pow(10, Math.Floor(Math.Log10(value)) - 1);
        return Math.Round(value / lastPlace) * lastPlace;
    }

    /// <summary>Edges that can be looked up by their place.</summary>
    private static STRtree<Edge> Index(IEnumerable<Edge> edges)
    {
        var index = new STRtree<Edge>();
        foreach (var edge in edges)
            index.Insert(edge.Around(margin: 0), edge);
        return index;
    }

    /// <summary>"parts 1 and 3", with the name of each that has one.</summary>
    private Message PairOf(Strip strip)
    {
        string NameOf(int part) => parts[part].Name is { } name ? $"{part + 1} ({name})" : $"{part + 1}";

        return new Message("section.twoParts", NameOf(strip.First), NameOf(strip.Second));
    }

    /// <summary>Every narrow strip between two edges of the section that belong to different parts.</summary>
    private IEnumerable<Strip> Strips()
    {
        var edges = BoundaryEdges();
        var index = Index(edges);
        foreach (var edge in edges)
        {
            foreach (var other in index.Query(edge.Around(Widest * geometry.Size)))
            {
                // Each two edges meet here twice, and are taken only with the earlier part first.
                if (edge.Part < other.Part && StripBetween(edge, other) is { } strip)
                    yield return strip;
            }
        }
    }

    /// <summary>The straight edges of the finished section, each with the part whose side it lies along.</summary>
    private List<Edge> BoundaryEdges()
    {
        var sides = new List<Edge>();
        foreach (var (number, part) in parts.Index())
        {
            if (part is PolygonPart polygon)
                sides.AddRange(Region.Sides(polygon.Corners).Select(side => new Edge(side.From, side.To, number)));
        }

        // Merging the parts loses which edge came from which, so each edge takes the side nearest to its middle.
        var index = Index(sides);
        var margin = 2 * geometry.Snap;
        var edges = new List<Edge>();
        foreach (var (from, to) in geometry.Regions.SelectMany(region => region.Edges))
        {
            var middle = (from + to) / 2;
            var boxAroundMiddle = new Edge(middle, middle, Part: default).Around(margin);
            var nearby = index.Query(boxAroundMiddle);
            var source = nearby.MinBy(side => Math.Abs(side.OffsetOf(middle)));
            // An edge that lies along no polygon's side is a step of a curve.
            if (source is not null && Math.Abs(source.OffsetOf(middle)) <= margin)
                edges.Add(new Edge(from, to, source.Part));
        }
        return edges;
    }

    /// <summary>
    /// The strip over which two edges face each other; null if they do not, or if they touch all along.
    /// </summary>
    private Strip? StripBetween(Edge edge, Edge other)
    {
        var runSameWayOrAcross = edge.Direction.Dot(other.Direction) > FacingCosine;
        if (runSameWayOrAcross)
            return null;

        // The other edge runs the opposite way, so its end comes first along this one.
        var otherFirst = edge.DistanceAlong(other.To);
        var otherLast = edge.DistanceAlong(other.From);
        var first = Math.Max(0, otherFirst);
        var last = Math.Min(edge.DistanceAlong(edge.To), otherLast);
        var missEachOther = last <= first;
        if (missEachOther)
            return null;

        // Positive where the other edge lies outside the material (a gap), and negative across a wall.
        double WidthAt(double along) =>
            edge.OffsetOf(other.To + (along - otherFirst) / (otherLast - otherFirst) * (other.From - other.To));

        var widest = Math.MaxMagnitude(WidthAt(first), WidthAt(last));
        if (Math.Abs(widest) <= geometry.Snap)
            return null;
        var width = Math.Abs(widest);
        var isEven = Math.Abs(WidthAt(first) - WidthAt(last)) <= geometry.Noise * geometry.Size;
        // An even width that is a round number, such as 0.5, was probably meant.
        var isRound = isEven && Math.Abs(width - TwoFigures(width)) <= geometry.Noise * geometry.Size;
        return new Strip(edge.Part, other.Part, last - first, width, isRound, IsEmpty: widest > 0);
    }

    /// <summary>
    /// Whether a gap (an empty strip) or a wall between two parts is so narrow that rounding may have made it, and does
    /// not look meant.
    /// </summary>
    private bool IsDoubtful(Strip strip)
    {
        // The last decimal place to which the corners were typed, such as 0.01; null if they were computed.
        var lastPlace = CoarserLastPlace(strip.First, strip.Second);
        var widestFromRounding = lastPlace is { } place ? WidestInLastPlaces * place : WidestIfComputed * geometry.Size;
        var widest = Math.Min(Widest * geometry.Size, widestFromRounding);
        var slenderness = lastPlace is null ? LeastSlendernessIfComputed : LeastSlenderness;
        var isTooWideOrShort = strip.Width > widest || strip.Length < slenderness * strip.Width;
        if (isTooWideOrShort)
            return false;

        // A gap of a round width, such as 0.5, looks meant unless it is very narrow indeed.
        if (strip.IsEmpty)
            return !strip.HasRoundWidth || strip.Width <= WidestIfRound * geometry.Size + geometry.Snap;

        // A thin wall is usual. Only one that a typed hole leaves unevenly is likely to be a notch that fell short.
        var isBesideHole = parts[strip.First].IsHole || parts[strip.Second].IsHole;
        return isBesideHole && lastPlace is not null && !strip.HasRoundWidth;
    }

    /// <summary>
    /// The last decimal place typed, such as 0.01, in the more coarsely rounded of two parts; null if either was
    /// computed. A part in whole numbers is taken as exact beside one that has decimals.
    /// </summary>
    private double? CoarserLastPlace(int first, int second)
    {
        if (lastPlaces[first] is not { } one || lastPlaces[second] is not { } other)
            return null;
        var isEitherInWholeNumbers = one == 1 || other == 1;
        return isEitherInWholeNumbers ? Math.Min(one, other) : Math.Max(one, other);
    }

    /// <summary>A straight edge, with the index of the part that it comes from.</summary>
    private sealed record Edge(Vec From, Vec To, int Part)
    {
        public Vec Direction { get; } = (To - From).Unit;

        public double DistanceAlong(Vec point) => Direction.Dot(point - From);

        /// <summary>
        /// How far a point lies to the right of the edge, which on the section's boundary is outside.
        /// </summary>
        public double OffsetOf(Vec point) => -Direction.Left.Dot(point - From);

        public Extent Around(double margin)
        {
            var box = new Extent(From.X, To.X, From.Y, To.Y);
            box.ExpandBy(margin);
            return box;
        }
    }

    /// <summary>A narrow strip between the edges of two parts, which are given by their indices.</summary>
    /// <param name="Width">At its wider end.</param>
    /// <param name="HasRoundWidth">Whether its faces are parallel, and a distance such as 0.5 apart.</param>
    /// <param name="IsEmpty">True for a gap, and false for a wall of material.</param>
    private sealed record Strip(int First, int Second, double Length, double Width, bool HasRoundWidth, bool IsEmpty);
}
