namespace Lintel;

/// <summary>
/// Where some traffic must stand to make a response greatest, and where to make it least. It shows both, drawn.
/// </summary>
public sealed class WorstPlacing
{
    internal WorstPlacing(InfluenceLine line, Traffic traffic)
    {
        Line = line;
        var search = new TrainSearch(line, traffic);
        Greatest = new Placing(line, Sign: 1, search.Worst(sign: 1), traffic.Lane);
        Least = new Placing(line, Sign: -1, search.Worst(sign: -1), traffic.Lane);
    }

    /// <summary>The greatest value of the response. It is 0 if the traffic cannot make it positive.</summary>
    public double Max => Greatest.Total.Value;

    /// <summary>The least value. It is 0 if the traffic cannot make it negative.</summary>
    public double Min => Least.Total.Value;

    internal InfluenceLine Line { get; }

    internal Placing Greatest { get; }

    internal Placing Least { get; }

    /// <summary>The two extremes in one line.</summary>
    public override string ToString()
    {
        string Written(double value) => Summary.Value(value, Line.Response.Quantity, Line.Path.Notation);
        var title = $"Worst placings for {Line.Response.Description}";
        return Summary.Of(title, $"max {Written(Max)}", $"min {Written(Min)}");
    }
}
