namespace Lintel.Stability;

/// <summary>A frame whose arcs are replaced by many short straight members, which the mesh can divide.</summary>
internal sealed class Facets
{
    private const double Degrees = 1.5;
    private const int Fewest = 48;

    private readonly List<(int Member, double From, double To)> sources = [];
    private readonly int[] firsts;

    public Facets(Skeleton original)
    {
        (Original, firsts) = (original, new int[original.Elements.Length + 1]);
        var curved = original.Elements.Any(element => !element.Line.IsStraight);
        var model = original.Model with { Members = new(), HingedNodes = new(), Loads = new() };
        foreach (var (index, element) in original.Elements.Index())
        {
            var count = element.Line.IsStraight
                ? 1
                : Math.Max(Fewest, (int)Math.Ceiling(Math.Abs(element.Member.Arc) / Degrees));
            sources.AddRange(
                Enumerable
                    .Range(0, count)
                    .Select(i => (index, element.Length * i / count, element.Length * (i + 1) / count))
            );
            firsts[index + 1] = sources.Count;
            model =
                !curved ? model
                : count == 1 ? model.With(element.Member)
                : WithChords(model, element, count);
        }
        Straight = curved ? new Skeleton(model) : original;
    }

    public Skeleton Original { get; }

    public Skeleton Straight { get; }

    /// <summary>The original member that a straight one is part of.</summary>
    public int MemberOf(int facet) => sources[facet].Member;

    /// <summary>The distance along the original member of a point of a straight one.</summary>
    public double Distance(int facet, double at) =>
        sources[facet].From + (sources[facet].To - sources[facet].From) * at / Straight.Elements[facet].Length;

    /// <summary>The points of a straight member that lie at some distances along its original.</summary>
    public IEnumerable<double> Within(int facet, IEnumerable<double> distances) =>
        distances.Where(at => at >= sources[facet].From && at <= sources[facet].To).Select(at => Place(facet, at));

    /// <summary>How a point of an original member moves in a mode of a mesh of the straight ones.</summary>
    public Vec Move(FrameMesh mesh, double[] unknowns, int member, double distance)
    {
        var count = firsts[member + 1] - firsts[member];
        var facet = firsts[member] + Math.Min(count - 1, (int)(count * distance / Original.Elements[member].Length));
        return mesh.Move(unknowns, facet, Place(facet, distance));
    }

    private static Model WithChords(Model model, Element element, int count)
    {
        var member = element.Member;
        string Name(int i) =>
            i == 0 ? member.From
            : i == count ? member.To
            : FormattableString.Invariant($"{member.Name}\u001F{i}");
        for (var i = 1; i <= count; i++)
        {
            model = i == count ? model : model.With(new Node(Name(i), element.Point(element.Length * i / count)));
            var (section, depth) = element.Elasticity.SectionAt(element.Length * (i - 0.5) / count);
            var chord = member with
            {
                Name = FormattableString.Invariant($"{member.Name}\u001F{i}"),
                From = Name(i - 1),
                To = Name(i),
                Arc = 0,
                Section = section?.Name,
                StartSpring = i == 1 ? member.StartSpring : null,
                EndSpring = i == count ? member.EndSpring : null,
            };
            model = model.With(
                chord with
                {
                    Segments = depth == 1 ? [] : [new Segment(0, model.Length(chord), null, depth, depth)],
                }
            );
        }
        return model;
    }

    private double Place(int facet, double distance) =>
        (distance - sources[facet].From) / (sources[facet].To - sources[facet].From) * Straight.Elements[facet].Length;
}
