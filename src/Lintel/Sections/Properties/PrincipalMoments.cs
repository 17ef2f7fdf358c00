namespace Lintel.Sections.Properties;

/// <summary>A section's principal second moments and their axes, by Mohr's circle.</summary>
internal sealed class PrincipalMoments
{
    /// <summary>
    /// Mohr's circle of the second moments: its centre and radius, then I₁, I₂ and the angle of the major axis.
    /// </summary>
    public PrincipalMoments(SectionConstants constants, SectionGeometry geometry)
    {
        Constants = constants;
        var ixx = constants.Ixx;
        var iyy = constants.Iyy;
        Mean = ((ixx + iyy) / 2).Called("I", "m");
        HalfDifference = geometry.Tidy((ixx - iyy) / 2, 10 * ixx.Value).Evaluated();
        Radius = (HalfDifference.Squared() + constants.Ixy.Squared()).SquareRoot().Called("R");
        if (!constants.IsPrincipal && HalfDifference.Value != 0)
            TangentOfTwiceAngle = -2 * constants.Ixy / (ixx - iyy);
        Major = FindMajor().Called("I", "1");
        Minor = FindMinor().Called("I", "2");
        Angle = FindAngle().Called("θ");
    }

    public SectionConstants Constants { get; }

    /// <summary>The centre of the circle.</summary>
    public Named Mean { get; }

    /// <summary>How far Ixx lies from the <see cref="Mean"/>.</summary>
    public Term HalfDifference { get; }

    /// <summary>The radius R of the circle.</summary>
    public Named Radius { get; }

    /// <summary>tan 2θ. It is null where the axes are already principal, or θ is 45° either way.</summary>
    public Term? TangentOfTwiceAngle { get; }

    public Named Major { get; }

    public Named Minor { get; }

    /// <summary>Degrees counter-clockwise from x to the major axis, above -90 and up to 90.</summary>
    public Named Angle { get; }

    /// <summary>Whether the circle is a point, so that every axis is principal.</summary>
    public bool IsSameAboutEveryAxis => Radius.Value == 0;

    /// <summary>I₁ = Im + R, or the greater of Ixx and Iyy where x′ and y′ are already principal.</summary>
    private Term FindMajor()
    {
        if (!Constants.IsPrincipal)
            return Mean + Radius;
        return HalfDifference.Value < 0 ? Constants.Iyy : Constants.Ixx;
    }

    /// <summary>I₂ = Im − R, or the lesser of Ixx and Iyy where x′ and y′ are already principal.</summary>
    private Term FindMinor()
    {
        if (Constants.IsPrincipal)
            return HalfDifference.Value > 0 ? Constants.Iyy : Constants.Ixx;

        // For a thin strip the difference loses its digits, so there I₁ I₂ = Δ gives it.
        var difference = Mean - Radius;
        var keepsDigits = difference.Value > Tolerance.Unseen * Mean.Value;
        return keepsDigits ? difference : Constants.Determinant.Definition / Major;
    }

    /// <summary>The degrees from x to the major axis: the one of the two roots of tan 2θ that gives I₁.</summary>
    private Term FindAngle()
    {
        var isNearerY = HalfDifference.Value < 0;
        if (Constants.IsPrincipal)
            return isNearerY ? 90 : 0;

        // The major axis passes through the two quadrants that hold less of the area.
        var sense = -Math.Sign(Constants.Ixy.Value);
        // The tangent is infinite, and so null, where Ixx = Iyy.
        if (TangentOfTwiceAngle is null)
            return 45 * sense;
        var axisNearestX = SectionTerms.ArctanInDegrees(TangentOfTwiceAngle) / 2;
        return isNearerY ? axisNearestX + 90 * sense : axisNearestX;
    }
}
