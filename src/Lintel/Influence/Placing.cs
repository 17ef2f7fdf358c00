namespace Lintel.Influence;

/// <summary>An axle on the path, with the ordinate under it.</summary>
internal readonly record struct PlacedAxle(double At, double Load, double Ordinate);

/// <summary>A stretch of path over which an influence line keeps one sign, with its area.</summary>
internal sealed record LineStretch(double From, double To, double Area);

/// <summary>One placing of some traffic on an influence line.</summary>
/// <param name="Sign">1 where it seeks the greatest response, and -1 the least.</param>
/// <param name="Lane">The uniform load, which covers every stretch that has that sign.</param>
internal sealed record Placing(InfluenceLine Line, int Sign, IReadOnlyList<PlacedAxle> Axles, double Lane)
{
    /// <summary>The response to loads that stay in place.</summary>
    public double Permanent { get; init; }

    /// <summary>The stretches that the uniform load covers.</summary>
    public List<LineStretch> Covered => Lane == 0 ? [] : Line.Stretches.FindAll(stretch => stretch.Area * Sign > 0);

    /// <summary>The response, S₀ + Σ P η + w A.</summary>
    public Named Total
    {
        get
        {
            var quantity = Line.Response.Quantity;
            var ordinate = Line.Response.OrdinateQuantity;
            var terms = new List<Term>();
            if (Permanent != 0)
                terms.Add(new Number(Permanent, quantity));
            foreach (var axle in Axles)
                terms.Add(new Number(axle.Load, Quantity.Force) * new Number(axle.Ordinate, ordinate));
            if (Lane != 0)
                terms.Add(new Number(Lane, Quantity.LineLoad) * new Number(Area, ordinate * Quantity.Length));
            return new Named("S", new Sum(terms), quantity);
        }
    }

    private double Area => Sign > 0 ? Line.PositiveArea : Line.NegativeArea;
}
