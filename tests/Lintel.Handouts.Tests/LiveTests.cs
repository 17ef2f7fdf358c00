using MathNet.Numerics.LinearAlgebra;

namespace Lintel.Handouts.Tests;

public class LiveTests
{
    [Fact]
    public void Every_combination_is_computed_once_with_round_values()
    {
        var seen = new List<(double, string)>();
        var live = Live.Of(vary =>
        {
            seen.Add((vary.Range("a", 0.1, 0.3, step: 0.1), vary.Choice("b", "x", "y")));
            return Column(seen[^1].Item1);
        });

        Assert.Equal([(0.1, "x"), (0.1, "y"), (0.2, "x"), (0.2, "y"), (0.3, "x"), (0.3, "y")], seen.Order());
        Assert.StartsWith("a: 0.2; b: x", Render.Text(live));
    }

    [Fact]
    public void A_structure_stands_still_while_its_diagram_changes_side()
    {
        var beam = Structure.Plane(EI: 1, EA: 1).Nodes(("A", 0, 0), ("B", 6, 0)).Beams("A-B").Pinned("A").Roller("B");
        object Moment(double load) => beam.PointLoad("AB", at: 2, fy: load).Solve().Moment;
        static Box Bounds(object value) => Paper.Figures(Render.Views.Document(value, new())).Single().Picture.Bounds;

        var live = Live.Of(vary => Moment(vary.Range("Load", -1, 1, step: 2)));

        Assert.NotEqual(Bounds(Moment(-1)), Bounds(Moment(1)));
        Assert.Equal(Box.Union([Bounds(Moment(-1)), Bounds(Moment(1))]), Bounds(live));
    }

    [Fact]
    public void Names_and_labels_stay_text()
    {
        var html = Render.Html(
            Live.Of(vary => Column(vary.Choice("<b>x</b>", ("\"><img>", 1.0)) + vary.Range("\" onclick=\"", 1, 2)))
        );

        Assert.DoesNotContain("<b>x", html);
        Assert.DoesNotContain("<img>", html);
        Assert.DoesNotContain("\" onclick", html);
    }

    [Theory]
    [InlineData(1, 600, 1, "needs 600 frames (Span: 600)")]
    [InlineData(5, 1, 1, "'Span' cannot go from 5 to 1")]
    [InlineData(1, 5, 0, "in steps of 0")]
    [InlineData(1, double.NaN, 1, "'Span' cannot go")]
    public void A_bad_range_is_refused_by_name(double from, double to, double step, string expected) =>
        Refused.With(expected, () => Live.Of(vary => Column(vary.Range("Span", from, to, step))));

    [Fact]
    public void A_range_that_depends_on_another_parameter_is_refused()
    {
        static object Dependent(Parameters vary) => Column(vary.Range("at", 0, vary.Range("span", 2, 4)));

        Refused.With("'at' is missing from the first frame", () => Live.Of(Dependent));
    }

    [Fact]
    public void Frames_past_the_size_limit_are_refused()
    {
        var live = Live.Of(vary => Matrix<double>.Build.Random(24, 24, vary.Count("seed", 1, 250)));

        Refused.With("the limit is 600 kB", () => Render.Html(live));
    }

    [Fact]
    public void A_refusal_on_purpose_must_be_refused()
    {
        Assert.Contains(
            "40 digits cannot be shown",
            Render.Text(Render.Refusal(() => new DisplayOptions { Digits = 40 }))
        );
        Assert.Throws<LintelException>(() => Render.Refusal(() => new DisplayOptions()));
    }

    private static Vector<double> Column(double value) => Vector<double>.Build.Dense(1, value);
}
