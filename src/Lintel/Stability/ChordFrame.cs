namespace Lintel.Stability;

/// <summary>A frame whose arcs are replaced by many short chords. A straight member is its own one chord.</summary>
internal sealed class ChordFrame
{
    private const double DegreesPerChord = 1.5;
    private const int FewestChords = 48;

    /// <summary>Joins a member's name to a chord's number. No user's name can hold it.</summary>
    private const char Separator = '\u001F';

    private readonly List<Stretch> stretches = [];

    /// <summary>The first chord of each member, and then the number of all the chords.</summary>
    private readonly List<int> firstChords = [0];

    /// <summary>
    /// Replaces each arc by short straight members (chords), and records which stretch of which member each chord
    /// stands for. A straight member is its own one chord.
    /// </summary>
    public ChordFrame(Skeleton original)
    {
        Original = original;
        foreach (var (member, element) in original.Elements.Index())
        {
            var count = ChordCount(element);
            for (var i = 0; i < count; i++)
                stretches.Add(new Stretch(member, element.Length * i / count, element.Length * (i + 1) / count));
            firstChords.Add(stretches.Count);
        }
        var hasArcs = original.Elements.Any(element => !element.Line.IsStraight);
        Straight = hasArcs ? new Skeleton(Straightened(original)) : original;
    }

    public Skeleton Original { get; }

    /// <summary>The frame whose members are the chords.</summary>
    public Skeleton Straight { get; }

    /// <summary>The original member that a chord is part of.</summary>
    public int MemberOf(int chord) => stretches[chord].Member;

    public bool IsWholeMember(int chord) => Original.Elements[MemberOf(chord)].Line.IsStraight;

    /// <summary>The distance along the original member of a point of a chord.</summary>
    public double AlongMember(int chord, double at) =>
        stretches[chord].From + stretches[chord].Length * at / Straight.Elements[chord].Length;

    /// <summary>The points of a chord that lie at some distances along its original member.</summary>
    public IEnumerable<double> Within(int chord, IEnumerable<double> distances) =>
        distances.Where(stretches[chord].Contains).Select(distance => AlongChord(chord, distance));

    /// <summary>The chord that holds a point of an original member, and the distance along it.</summary>
    public (int Chord, double At) Locate(int member, double distance)
    {
        var count = firstChords[member + 1] - firstChords[member];
        var before = Math.Min(count - 1, (int)(count * distance / Original.Elements[member].Length));
        var chord = firstChords[member] + before;
        return (chord, AlongChord(chord, distance));
    }

    /// <summary>
    /// How many short straight members (chords) stand for a member: many for an arc, and otherwise 1.
    /// </summary>
    private static int ChordCount(Element element)
    {
        if (element.Line.IsStraight)
            return 1;
        return Math.Max(FewestChords, (int)Math.Ceiling(Math.Abs(element.Member.Arc) / DegreesPerChord));
    }

    /// <summary>The model without its loads, and with each arc replaced by its chords.</summary>
    private static Model Straightened(Skeleton original)
    {
        var model = original.Model with { Members = new(), HingedNodes = new(), Loads = new() };
        foreach (var element in original.Elements)
            model = element.Line.IsStraight ? model.With(element.Member) : WithChords(model, element);
        return model;
    }

    /// <summary>
    /// Adds the short straight members (chords) that stand for an arc, and the nodes between them. Each has the section
    /// at its middle, and the arc's hinges or end springs go to the first and the last.
    /// </summary>
    private static Model WithChords(Model model, Element arc)
    {
        var count = ChordCount(arc);
        var from = arc.Member.From;
        for (var i = 1; i <= count; i++)
        {
            var name = FormattableString.Invariant($"{arc.Name}{Separator}{i}");
            var isLast = i == count;
            if (!isLast)
                model = model.With(new Node(name, arc.Point(arc.Length * i / count)));
            var chord = arc.Member with
            {
                Name = name,
                From = from,
                To = isLast ? arc.Member.To : name,
                Arc = 0,
                StartSpring = i == 1 ? arc.Member.StartSpring : null,
                EndSpring = isLast ? arc.Member.EndSpring : null,
            };
            model = model.With(WithSectionAt(chord, model.Length(chord), arc, arc.Length * (i - 0.5) / count));
            from = chord.To;
        }
        return model;
    }

    /// <summary>A chord that has throughout the section and the depth of one point of its arc.</summary>
    private static Member WithSectionAt(Member chord, double length, Element arc, double at)
    {
        var (section, depth) = arc.Elasticity.SectionAt(at);
        Segment[] segments = depth == 1 ? [] : [new Segment(0, length, null, depth, depth)];
        return chord with { Section = section?.Name, Segments = segments };
    }

    /// <summary>The distance along a chord of the point that lies at some distance along its original member.</summary>
    private double AlongChord(int chord, double distance) =>
        (distance - stretches[chord].From) / stretches[chord].Length * Straight.Elements[chord].Length;

    /// <summary>The part of an original member that a chord stands for.</summary>
    private sealed record Stretch(int Member, double From, double To)
    {
        public double Length => To - From;

        public bool Contains(double distance) => distance >= From && distance <= To;
    }
}
