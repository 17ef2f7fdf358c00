namespace Lintel.Tests.Display;

/// <summary>A diagram is drawn the same whichever way each member was entered.</summary>
public class MemberDirectionTests
{
    private const string OppositeSigns = "opposite to the member's own";

    public static TheoryData<int> Seeds => RandomStructures.Seeds(4);

    [Fact]
    public void The_shear_of_a_beam_entered_from_both_ends_jumps_at_its_support()
    {
        // Each span is in effect fixed at both ends, so its end shears are wL/2 = 30.
        var labels = FigureOf(TwoSpans("A-B, C-B").Solve().Shear).Picture.Labels;

        Assert.All(labels.Where(label => label.Ink == Ink.Blue), label => Assert.True(label.Centre.Y > 0));
        Assert.All(labels.Where(label => label.Ink == Ink.Red), label => Assert.True(label.Centre.Y < 0));
        Assert.Equal(2, labels.Count(label => label.Ink == Ink.Red));
    }

    [Fact]
    public void A_figure_names_the_members_whose_own_sign_differs()
    {
        var solution = TwoSpans("A-B, C-B").Solve();

        // The hogging moment wL²/12 stretches the top, which is the local -y side of CB.
        Near.Equal(30, solution.Moment["CB"].End);
        Assert.Contains("On CB", $"{FigureOf(solution.Moment).Caption}", StringComparison.Ordinal);
        Assert.DoesNotContain(OppositeSigns, $"{FigureOf(solution.Shear).Caption}", StringComparison.Ordinal);
        var inOrder = FigureOf(TwoSpans("A-B-C").Solve().Moment);
        Assert.DoesNotContain(OppositeSigns, $"{inOrder.Caption}", StringComparison.Ordinal);
        Displays.AssertSound(solution);
    }

    [Theory]
    [InlineData(MomentSide.Tension, -1)]
    [InlineData(MomentSide.Compression, 1)]
    public void One_mark_stands_on_the_positive_side_of_a_run(MomentSide side, int above)
    {
        var picture = FigureOf(TwoSpans("A-B, C-B").Solve().Moment, new DisplayOptions { MomentSide = side }).Picture;

        var mark = Assert.Single(picture.Shapes, shape => shape is { Radius: > 4, Fill.Ink: Ink.Paper });
        Assert.Equal(above, Math.Sign(mark.Points[0].Y));
        Assert.DoesNotContain(picture.Labels, label => label.Bounds.Overlaps(mark.Bounds));
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reversing_members_changes_no_diagram_of_a_plane_frame(int seed)
    {
        var nodes = Structure
            .Plane(EI: 2e4, EA: 1e6)
            .Nodes(("A", 0, 0), ("B", 0, 4), ("C", 3.1, 5), ("D", 7, 4), ("E", 7, 0), ("F", 11.2, 4), ("G", 7, 7));
        string[] frames = ["AB BC CD DE", "AB BC CD DE EA", "AB BC CD DE DF DG"];
        foreach (var members in frames)
        {
            var supported = nodes.Fixed("A", "E", "F", "G").NodeLoad("B", fx: 7, loadCase: "wind");
            AssertDrawnAlike(supported, members, seed, frame =>
                [
                    frame.Solve().Axial,
                    frame.Solve().Shear,
                    frame.Solve().Moment,
                    frame.Solve().Slope,
                    frame.Solve().Deflection,
                    frame.Envelope().Shear,
                    frame.Envelope().Moment,
                ]
            );
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Reversing_members_changes_no_diagram_in_space(int seed)
    {
        var nodes = Structure
            .Space(EI: 2e4, EA: 1e6, GJ: 1e4)
            .Nodes(("A", 0, 0, 0), ("B", 0, 4, 0), ("C", 3.1, 4, 0), ("D", 7, 4, 0), ("E", 7, 5, 3))
            .Fixed("A", "E")
            .NodeLoad("C", fx: 3, fz: 7, loadCase: "wind");
        AssertDrawnAlike(nodes, "AB BC CD DE", seed, frame =>
        {
            var solution = frame.Solve();
            return [.. solution.State.Diagrams(), solution.Slope, solution.Deflection];
        });
    }

    [Fact]
    public void Reversing_a_span_changes_no_envelope_of_traffic()
    {
        var traffic = Traffic.Uniform(5);
        var inOrder = TwoSpans("A-B-C").MovingEnvelope(traffic, "A-B-C");
        var reversed = TwoSpans("A-B, C-B").MovingEnvelope(traffic, "A-B-C");

        AssertSamePicture(inOrder.Shear, reversed.Shear);
        AssertSamePicture(inOrder.Moment, reversed.Moment);
    }

    [Fact]
    public void The_soil_pressure_under_a_closed_box_is_drawn_as_positive()
    {
        var box = Structure.Plane(EI: 1e5).Nodes(("A", 0, 0), ("B", 0, 3), ("C", 6, 3), ("D", 6, 0)).Beams("A-B-C-D-A");
        var solution = box.Foundation("DA", 1e4).Support("A", Freedom.Ux).DistributedLoad("BC", -10).Solve();

        Assert.DoesNotContain(FigureOf(solution.SoilPressure).Picture.Labels, label => label.Ink == Ink.Red);
    }

    private static Structure TwoSpans(string paths)
    {
        var beam = Structure.Plane(EI: 1).Nodes(("A", 0, 0), ("B", 6, 0), ("C", 12, 0)).Beams(paths);
        return beam.Fixed("A", "C").Roller("B").DistributedLoad(string.Join(", ", beam.MemberNames), -10);
    }

    /// <summary>
    /// Compares a frame's displays with those of the same frame with some members, at random, reversed.
    /// </summary>
    private static void AssertDrawnAlike(Structure nodes, string members, int seed, Func<Structure, object[]> displays)
    {
        Structure Build(Func<bool> reverses)
        {
            var frame = nodes;
            foreach (var name in members.Split(' '))
                frame = frame.Beams(reverses() ? $"{name[1]}-{name[0]}" : $"{name[0]}-{name[1]}", name: name);
            return frame.DistributedLoad("BC, CD", -10, loadCase: "snow");
        }

        var random = new Random(seed);
        foreach (var (expected, actual) in displays(Build(() => false)).Zip(displays(Build(() => random.Next(2) == 0))))
            AssertSamePicture(expected, actual);
    }

    /// <summary>The shaded areas have the same colours and places, and the same values are written.</summary>
    private static void AssertSamePicture(object expected, object actual)
    {
        var one = FigureOf(expected).Picture;
        var other = FigureOf(actual).Picture;
        var areas = other.Shapes.Where(IsShaded).ToList();

        Assert.Equal(one.Shapes.Count(IsShaded), areas.Count);
        foreach (var area in one.Shapes.Where(IsShaded))
            Assert.Contains(areas, twin => twin.Fill == area.Fill && HaveSameCorners(area, twin));
        Assert.Equal(Texts(one), Texts(other));
    }

    private static bool IsShaded(Shape shape) => shape is { Closed: true, Pen: null };

    private static bool HaveSameCorners(Shape one, Shape other) =>
        one.Points.All(point => other.Points.Any(twin => (twin - point).Length < 0.01));

    private static IEnumerable<string> Texts(Picture picture) =>
        picture.Labels.Select(label => $"{label.Ink} {label.Text}").Distinct().Order(StringComparer.Ordinal);

    private static Figure FigureOf(object value, DisplayOptions options = null) =>
        Displays.Figures(Render.Views.Document(value, options ?? new DisplayOptions())).Single();
}
