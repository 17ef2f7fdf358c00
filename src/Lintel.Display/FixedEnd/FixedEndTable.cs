using System.Diagnostics;

namespace Lintel.Display;

/// <summary>The table of fixed-end moments that books print inside their covers.</summary>
public static class FixedEndTable
{
    /// <summary>Where a load that may be anywhere is drawn, as a share of the span.</summary>
    private const double OffCentre = 0.35;

    private static readonly SpanMark[] Whole = [new("L", 1)];
    private static readonly SpanMark[] Halves = [new("L/2", 0.5), new("L/2", 1)];
    private static readonly SpanMark[] Thirds = [new("L/3", 1 / 3.0), new("L/3", 2 / 3.0), new("L/3", 1)];
    private static readonly SpanMark[] Unequal = [new("a", OffCentre), new("b", 1)];

    /// <summary>
    /// Each standard load, drawn, with its moments at both clamped ends and at A when B is pinned, in the reader's sign
    /// convention. The coefficients come from solving each beam.
    /// </summary>
    public static Shown Standard => new(Blocks);

    /// <summary>
    /// A drawing of one member that defines its end moments, its end rotations and the rotation of its chord, each in
    /// its positive sense.
    /// </summary>
    public static Shown Signs => new(writer => [MemberSigns.Draw(writer)]);

    private static Structure Beam => Structure.Plane(EI: 1, alpha: 1).InUnits("", "").ContinuousBeam(1).Fixed("A", "B");

    private static IEnumerable<Block> Blocks(Writer writer)
    {
        var intro = new Paragraph(writer.Say("fem.tableIntro", writer.PositiveSense()));
        var cards = Cases(writer.EndMomentSign).Select(standard => Card(standard, writer));
        return [new Titled(writer.Say("fem.table"), [intro, .. cards])];
    }

    /// <summary>The rows of the table: a clamped beam of unit length and rigidity under each standard load.</summary>
    /// <param name="sense">The reader's positive rotation: 1 for counter-clockwise, and -1 for clockwise.</param>
    private static StandardCase[] Cases(int sense)
    {
        var forced = Beam.InTermsOf(force: "P");
        var spread = Beam.InTermsOf(lineLoad: "w");
        var peaked = spread.DistributedLoad("AB", 0, -1, (0, 0.5)).DistributedLoad("AB", -1, 0, (0.5, 1));
        var atThirds = forced.PointLoad("AB", 1 / 3.0, fy: -1).PointLoad("AB", 2 / 3.0, fy: -1);
        return
        [
            new("uniform", spread.DistributedLoad("AB", -1), Whole, "wL^2"),
            new("central", forced.PointLoad("AB", 0.5, fy: -1), Halves, "PL"),
            new("triangle", spread.DistributedLoad("AB", 0, to: -1), Whole, "wL^2"),
            new("peaked", peaked, Halves, "wL^2"),
            new("half", spread.DistributedLoad("AB", -1, over: (0, 0.5)), Halves, "wL^2"),
            new("thirds", atThirds, Thirds, "PL"),
            new("point", forced.PointLoad("AB", OffCentre, fy: -1), Unequal),
            new("couple", Beam.InTermsOf(force: "M₀").PointLoad("AB", OffCentre, mz: 1), Unequal),
            new("settlement", Beam.Settlement("B", uy: -1), Whole, @"EI\Delta", "L^2"),
            new("rotation", Beam.Settlement("A", rz: sense), Whole, @"EI\theta", "L"),
            new("gradient", Beam.Temperature("AB", gradient: 1), Whole, @"EI\alpha T'"),
        ];
    }

    /// <summary>One row of the table: the loaded beam, drawn beside the formulas of its fixed-end moments.</summary>
    private static SideBySide Card(StandardCase standard, Writer writer)
    {
        var working = standard.Beam.SlopeDeflection();
        var title = writer.Say($"fem.load.{standard.Name}");
        var figure = StandardLoadFigure.Draw(working.Solution, standard.Marks, title, writer);
        var clamped = working.Terms(writer.EndMomentSign).FixedEnd.OfBeam(working.Frame.Ends[0]).Clamped;
        // A load with no simple multiple such as wL², like one at any distance a, shows its general formula.
        if (standard.Above is null)
        {
            var (atStart, atEnd) = clamped.Parts[0].Moments;
            return new SideBySide([figure, new Equations(Pair(writer.Defined(atStart), writer.Defined(atEnd)))]);
        }

        Tex Moment(Symbol symbol, double moment) =>
            $"{writer.Symbol(symbol)} = {InLetters(writer.EndMomentSign * moment, standard)}";
        var atA = Moment(clamped.Moments.Start.Symbol, working.EndMoment("A", "B"));
        var atB = Moment(clamped.Moments.End.Symbol, working.EndMoment("B", "A"));
        // M′ is the moment at A when B is pinned instead.
        var pinnedAtB = standard.Beam.Pinned("B").SlopeDeflection();
        var released = Moment(clamped.Moments.Start.Symbol with { Primes = 1 }, pinnedAtB.EndMoment("A", "B"));
        return new SideBySide([figure, new Equations(Pair(atA, atB), released)]);
    }

    private static Tex Pair(Tex first, Tex second) => Tex.Join(@",\quad ", [first, second]);

    /// <summary>
    /// A moment of the beam of unit length and load, as a fraction times its case's letters: 1/12 becomes wL²/12.
    /// </summary>
    private static Tex InLetters(double moment, StandardCase standard)
    {
        var (numerator, denominator) = ClosedForm.Of(Math.Abs(moment)) ?? throw new UnreachableException();
        var top = numerator + standard.Above;
        var bottom = denominator + standard.Below;
        var size = bottom.Length == 0 ? top : $@"\frac{{{top}}}{{{bottom}}}";
        return Tex.Raw(moment < 0 ? "-" + size : size);
    }

    /// <summary>One standard load of the table, on its beam.</summary>
    /// <param name="Above">The letters that multiply its moments, or null where it needs its general formula.</param>
    /// <param name="Below">The letters that divide them.</param>
    private sealed record StandardCase(
        string Name,
        Structure Beam,
        SpanMark[] Marks,
        string? Above = null,
        string Below = ""
    );
}
