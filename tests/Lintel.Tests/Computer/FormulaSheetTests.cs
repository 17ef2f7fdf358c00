namespace Lintel.Tests;

/// <summary>The beam tables of the formula sheet, against the solver.</summary>
public class FormulaSheetTests
{
    private static readonly Structure Span = Structure.Plane(EI: 1, alpha: 1).ContinuousBeam(1);

    [Fact]
    public void The_fixed_end_moments_have_their_signs()
    {
        const double a = 0.2;
        const double b = 0.8;
        var beam = Span.Fixed("A", "B");
        (Structure Loaded, double AtA, double AtB)[] rows =
        [
            (beam.DistributedLoad("AB", -1), 1 / 12.0, -1 / 12.0),
            (beam.PointLoad("AB", a, fy: -1), a * b * b, -a * a * b),
            (beam.DistributedLoad("AB", 0, -1), 1 / 30.0, -1 / 20.0),
            (beam.PointLoad("AB", a, mz: 1), b * (2 * a - b), a * (2 * b - a)),
            (beam.Settlement("B", uy: -1), 6, 6),
            (beam.Temperature("AB", gradient: 1), -1, 1),
        ];

        foreach (var (loaded, atA, atB) in rows)
        {
            var reactions = loaded.Solve().Reactions;
            Near.Equal([atA, atB], [reactions["A"].Mz, reactions["B"].Mz]);
        }
    }

    [Fact]
    public void The_propped_cantilever_has_its_row()
    {
        var point = Span.Fixed("A").PointLoad("AB", 0.5, fy: -1).Solve();
        var spread = Span.Fixed("A").DistributedLoad("AB", -1).Solve();

        Near.Equal(
            [-3 / 16.0, 5 / 32.0, 1 / 32.0, -1 / (48 * Math.Sqrt(5))],
            [point.Moment.Start, point.Moment.Max.Value, point.Slope.End, point.Deflection.Min.Value]
        );
        Near.Equal([-1 / 8.0, 9 / 128.0, 1 / 48.0], [spread.Moment.Start, spread.Moment.Max.Value, spread.Slope.End]);
    }
}
