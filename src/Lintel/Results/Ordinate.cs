namespace Lintel;

/// <summary>A value of a diagram, with the member that it is on and its distance from that member's start.</summary>
public sealed class Ordinate
{
    internal Ordinate(Diagram diagram, string member, double at, double value)
    {
        Diagram = diagram;
        Member = member;
        At = at;
        Value = value;
    }

    /// <summary>The member's name.</summary>
    public string Member { get; }

    /// <summary>The distance from the member's start.</summary>
    public double At { get; }

    /// <summary>The value there.</summary>
    public double Value { get; }

    internal Diagram Diagram { get; }

    /// <summary>The value under its diagram's symbol.</summary>
    internal Named Result => new(Diagram.Symbol, Value, Diagram.Effect.Quantity);

    /// <summary>The value and its place, as in "M = 45 kN·m on AB at 3 m".</summary>
    public override string ToString()
    {
        var value = Summary.Value(Value, Diagram.Effect.Quantity, Diagram.Notation);
        return $"{Diagram.Symbol} = {value} on {Member} at {Summary.Value(At, Quantity.Length, Diagram.Notation)}";
    }

    /// <summary>Whether another ordinate has the same value, to round-off.</summary>
    internal bool IsLevelWith(Ordinate other) => RoundOff.Sum(Value, -other.Value) == 0;
}
