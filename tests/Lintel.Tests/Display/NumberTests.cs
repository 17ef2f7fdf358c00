namespace Lintel.Tests;

public class NumberTests
{
    [Theory]
    [InlineData(0.0036, "0.0036")]
    [InlineData(-0.0, "0")]
    [InlineData(12345.6, "12346")]
    [InlineData(9.99996, "10")]
    [InlineData(-1.23456e-5, "-1.235×10⁻⁵")]
    [InlineData(2.1e8, "2.1×10⁸")]
    public void A_number_has_its_significant_figures(double value, string text) =>
        Assert.Equal(text, MathRuns.Plain(new Writer(new(), Notation.Plain, Render.Views).Number(value)));

    [Theory]
    [InlineData(80.0 / 253, "80P/253")]
    [InlineData(-0.7071067811865476, "-P/√2")]
    [InlineData(2.598076211353316, "3√3P/2")]
    [InlineData(3.8284271247461903, "(1 + 2√2)P")]
    [InlineData(Math.PI / 4, "πP/4")]
    [InlineData(0.123456789, "0.1235P")]
    public void An_exact_number_is_a_fraction_or_surd(double value, string text)
    {
        var writer = Render.Views.WriterFor(new() { Exact = true }).In(new Notation(Units.Default, new Symbols("P")));
        Assert.Equal(text, MathRuns.Plain(writer.Value(value, Quantity.Force)));
    }

    [Fact]
    public void A_model_in_letters_is_answered_in_letters()
    {
        var solution = Structure
            .Plane(EI: 1)
            .ContinuousBeam(1)
            .DistributedLoad("AB", -1)
            .InTermsOf(lineLoad: "q", length: "L")
            .Solve();

        Assert.Equal("M = qL²/8 on AB, at L/2 from A.", Render.Text(solution.Moment.Max.Show(exact: true)));
        Assert.Contains("-5qL⁴/384EI", Render.Text(solution.Deflection.Min.Show(exact: true)));
    }

    [Fact]
    public void Spanish_has_its_words_and_its_decimal_comma()
    {
        var moment = Structure.Plane(EI: 1).ContinuousBeam(5).DistributedLoad("AB", -4).Solve().Moment.Max;

        Assert.Equal("M = 12,5 kN·m en AB, a 2,5 m de A.", Render.Text(moment.Show(language: Language.Spanish)));
    }
}
