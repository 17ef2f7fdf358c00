namespace Lintel.Sections.Properties;

/// <summary>The area of one part, and its second moments about its own centroid.</summary>
/// <param name="ByFormula">Whether they come from a standard shape's formulas, and not from its outline.</param>
internal sealed record OwnProperties(Term Area, Term Ixx, Term Iyy, bool ByFormula = true)
{
    /// <summary>By formula for an upright rectangle or a whole upright ellipse, and otherwise by integration.</summary>
    public static OwnProperties Of(SignedPart part, bool isEllipse)
    {
        var box = BoundingBox.Around(part.Regions.SelectMany(region => region.Points));
        // A rectangle fills its bounding box, and an upright ellipse fills π/4 of it.
        var shareOfBox = part.Moments.Area / part.Ratio / box.Area;
        var b = new Named("b", box.Width, Quantity.Length);
        var h = new Named("h", box.Height, Quantity.Length);

        if (Math.Abs(shareOfBox - 1) < Tolerance.Negligible)
            return Rectangle(b, h).Weighted(part.Ratio);
        if (!isEllipse || Math.Abs(shareOfBox - Math.PI / 4) > Tolerance.Negligible)
            return Integrated(part.Moments);
        var isRound = Math.Abs(box.Width - box.Height) < Tolerance.Negligible * box.Width;
        var curve = isRound ? Circle(b.Called("D")) : Ellipse(b, h);
        return curve.Weighted(part.Ratio);
    }

    private static OwnProperties Rectangle(Term b, Term h) => new(b * h, b * h.Cubed() / 12, h * b.Cubed() / 12);

    private static OwnProperties Circle(Term diameter)
    {
        var inertia = new Pi() * new Power(diameter, 4) / 64;
        return new OwnProperties(new Pi() * diameter.Squared() / 4, inertia, inertia);
    }

    private static OwnProperties Ellipse(Term b, Term h) =>
        new(new Pi() * b * h / 4, new Pi() * b * h.Cubed() / 64, new Pi() * h * b.Cubed() / 64);

    /// <summary>The values that were integrated round the outline, for a shape that has no formula.</summary>
    private static OwnProperties Integrated(AreaMoments moments) =>
        new(
            new Number(moments.Area, Quantity.Area),
            new Number(moments.Ixx, Quantity.Inertia),
            new Number(moments.Iyy, Quantity.Inertia),
            ByFormula: false
        );

    /// <summary>The area and both second moments times a modular ratio, which is negative for a hole.</summary>
    private OwnProperties Weighted(double ratio)
    {
        Term Times(Term property)
        {
            if (Math.Abs(ratio) == 1)
                return ratio < 0 ? -property : property;
            Term n = new Named("n", Math.Abs(ratio), Quantity.Ratio);
            return Product.Spaced(ratio < 0 ? -n : n, property);
        }

        return new OwnProperties(Times(Area), Times(Ixx), Times(Iyy));
    }
}
