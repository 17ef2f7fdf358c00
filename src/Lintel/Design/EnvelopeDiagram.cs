namespace Lintel;

/// <summary>The greatest and least values of one effect at every section, exactly. It shows as a drawing. Pick a member to read it: <c>Moment["AB"].MaxAt(2)</c>.</summary>
public sealed class EnvelopeDiagram
{
    private readonly Diagram[] cases;

    internal EnvelopeDiagram(Scenarios scenarios, Func<Solution, Diagram> pick)
    {
        (Scenarios, cases) = (scenarios, [.. scenarios.Solutions.Select(pick)]);
        var floor = new RoundOff(
            cases.Sum(diagram => diagram.RoundOff.Linear),
            cases.Sum(diagram => diagram.RoundOff.Angular)
        );
        Diagram Bound(int sense)
        {
            var curves = new Piecewise?[scenarios.Skeleton.Elements.Length];
            return new Diagram(
                scenarios.Skeleton,
                cases[0].Effect,
                member => curves[member] ??= Curve(member, sense),
                floor,
                cases[0].Only
            );
        }

        (Upper, Lower) = (Bound(1), Bound(-1));
    }

    private EnvelopeDiagram(EnvelopeDiagram whole, int member) =>
        (Scenarios, cases, Upper, Lower) = (
            whole.Scenarios,
            whole.cases,
            whole.Upper.Of(member),
            whole.Lower.Of(member)
        );

    /// <summary>The greatest value anywhere.</summary>
    public Governing Max => At(Upper.Max, 1);

    /// <summary>The least value anywhere.</summary>
    public Governing Min => At(Lower.Min, -1);

    internal Scenarios Scenarios { get; }

    internal Diagram Upper { get; }

    internal Diagram Lower { get; }

    /// <summary>The extreme of greatest size.</summary>
    internal Governing Largest => Upper.Max.Value >= -Lower.Min.Value ? Max : Min;

    /// <summary>The envelope of one member.</summary>
    /// <exception cref="LintelException">There is no such member.</exception>
    public EnvelopeDiagram this[string member] => new(this, Scenarios.Skeleton.ElementIndex(member));

    /// <summary>The greatest value just after a distance from the member's start.</summary>
    /// <exception cref="LintelException">This envelope has several members, or the distance is beyond the member.</exception>
    public Governing MaxAt(double x) => At(Upper, x, 1);

    /// <summary>The least value just after a distance from the member's start.</summary>
    /// <exception cref="LintelException">This envelope has several members, or the distance is beyond the member.</exception>
    public Governing MinAt(double x) => At(Lower, x, -1);

    private Governing At(Diagram bound, double x, int sense) =>
        At(new Ordinate(bound, bound.Skeleton.Elements[bound.Members.First()].Name, x, bound.At(x)), sense);

    private Governing At(Ordinate ordinate, int sense)
    {
        var member = Scenarios.Skeleton.ElementIndex(ordinate.Member);
        var bound = ordinate.Diagram.Of(member);
        var place = new Governing.Place(
            bound.Effect,
            member,
            ordinate.At,
            Math.Abs(bound.Before(ordinate.At) - ordinate.Value) < Math.Abs(bound.At(ordinate.At) - ordinate.Value)
        );
        return new Governing(Scenarios, Array.ConvertAll(cases, place.Read), sense, place);
    }

    /// <summary>The bound is one combination's polynomial between the points at which two options cross.</summary>
    private Piecewise Curve(int member, int sense)
    {
        var curves = Array.ConvertAll(cases, diagram => diagram.Curve(member));
        var (length, degree) = (curves[0].To, curves.Max(curve => curve.Pieces.Max(piece => piece.Terms.Length)) - 1);
        double[] Values(double at) => Array.ConvertAll(curves, curve => curve.After(at));
        double[] Split(double[] breaks, IEnumerable<Func<double[], double>> differences) =>
            Piecewise.Breaks(
                length,
                breaks.Concat(
                    differences.SelectMany(difference =>
                        Piecewise.Fit(breaks, degree, at => difference(Values(at))).Zeros()
                    )
                )
            );
        double Bound(LoadOption[][] family, double[] values) =>
            family.Sum(options => options.Max(option => sense * option.Of(values)));

        var fences = Split(
            Piecewise.Breaks(length, curves.SelectMany(curve => curve.Pieces.Select(piece => piece.From))),
            from options in Scenarios.Families.SelectMany(family => family)
            from first in options.Index()
            from second in options.Take(first.Index)
            select (Func<double[], double>)(values => first.Item.Of(values) - second.Of(values))
        );
        if (Scenarios.Families is [var named, var grouped])
            fences = Split(fences, [values => Bound(named, values) - Bound(grouped, values)]);
        return Piecewise.Fit(fences, degree, at => sense * Scenarios.Families.Max(family => Bound(family, Values(at))));
    }
}
