namespace Lintel.Tests;

public class BuilderTests
{
    private static readonly Structure Beam = Structure.Plane(EI: 1).ContinuousBeam(4, 6);

    [Fact]
    public void Variants_leave_each_other_alone()
    {
        var first = Beam.Nodes(("D", 12, 0)).Beams("C-D").Fixed("A");
        var second = Beam.Nodes(("D", 20, 0)).Beams("C-D").Unsupported("B");

        Assert.Equal(["A", "B", "C"], Beam.NodeNames);
        Assert.Equal((2, 10), (first.Length("CD"), second.Length("CD")));
        Assert.Equal((1, 2, 0), (Beam.Classify().Static, first.Classify().Static, second.Classify().Static));
    }

    [Fact]
    public void Cases_act_alone_or_together()
    {
        var beam = Beam.Unsupported("B")
            .NodeLoad("B", fy: -10, loadCase: "dead")
            .NodeLoad("B", fy: -5, loadCase: "live");

        Near.Equal([3, 9], [beam.Solve("live").Reactions["A"].Fy, beam.Solve().Reactions["A"].Fy]);
        Assert.Contains("Did you mean 'live'", Assert.Throws<LintelException>(() => beam.Solve("liev")).Message);
    }

    [Fact]
    public void Bad_input_names_the_item_and_the_cause()
    {
        (Func<object> Mistake, string Words)[] mistakes =
        [
            (() => Beam.Beams("C-Q"), "Member 'CQ': There is no node 'Q'"),
            (() => Beam.Beams("A-B"), "already a member 'AB'"),
            (() => Beam.Nodes(("A", 1, 1)), "Node 'A': it is already defined"),
            (() => Beam.Nodes(("D", double.NaN, 1)), "Node 'D': x is NaN"),
            (() => Beam.Nodes(("D", 10, 0)).Beams("C-D"), "zero length"),
            (() => Beam.PointLoad("AB", at: 5, fy: 1), "5 lies outside member 'AB'"),
            (() => Beam.DistributedLoad("ab", 1), "Did you mean 'AB'"),
            (() => Beam.NodeLoad("B", fz: 1), "'fz' has no meaning in a plane model"),
            (() => Beam.Settlement("B", ux: 1).Solve(), "settlement in ux, which no support fixes"),
            (() => Beam.Temperature("AB", 10).Solve(), "Member 'AB' needs alpha"),
            (() => Beam.AxiallyRigid(false).Solve(), "Member 'AB' needs EA"),
            (() => Beam.Pinned("B").Misfit("AB", 0.01).Solve(), "rigid members (AB)"),
            (() => Beam.Solve().Moment.At(1), "Pick one first"),
        ];

        Assert.All(mistakes, mistake =>
            Assert.Contains(mistake.Words, Assert.Throws<LintelException>(mistake.Mistake).Message)
        );
    }

    [Theory]
    [InlineData("\"supports\"", "\"suports\"", "Did you mean 'supports'")]
    [InlineData("\"B\": [4, 0]", "\"A\": [4, 0]", "'A' is already given on line")]
    [InlineData("\"B\": [4, 0]", "\"B\": [4, \"0\"]", "nodes.B[1]: This should be a finite number")]
    [InlineData("\"format\": 1", "\"format\": 7", "has format 7")]
    [InlineData("\"uy\"]", "\"yu\"]", "Did you mean 'uy'")]
    [InlineData("\"nodes\":", "\"nodes\"", "not valid JSON")]
    public void A_faulty_file_is_refused_at_its_line(string sound, string faulty, string words)
    {
        var refusal = Assert
            .Throws<LintelException>(() =>
                Structure.FromJson(Beam.ToJson().Replace(sound, faulty, StringComparison.Ordinal))
            )
            .Message;

        Assert.StartsWith("Line ", refusal);
        Assert.Contains(words, refusal);
    }

    [Fact]
    public void What_is_seldom_meant_is_warned_of()
    {
        var doubtful = Beam.Nodes(("M", 2, 0), ("T", 4, 0), ("G", 2, -3)).Bars("M-G, T-G");
        var soft = Structure.Plane(E: 210, I: 1e-4).ContinuousBeam(5).DistributedLoad("AB", -1).Solve();

        Assert.Equal(["warning.coincident", "warning.passes"], doubtful.Review.Select(warning => warning.Key));
        Assert.Equal("warning.largeMember", Assert.Single(ModelReview.Of(soft)).Key);
        Assert.Empty(ModelReview.Of(Beam.DistributedLoad("AB", -100).Solve()));
    }
}
