namespace Lintel.Numerics;

/// <summary>
/// The small numbers that decide whether two values count as the same. Each is a share of a size of its own kind,
/// such as a member's length or the largest force, so none depends on the units.
/// </summary>
internal static class Tolerance
{
    /// <summary>The spacing of neighbouring doubles, with a margin. No search can narrow further.</summary>
    public const double LastDigit = 4e-16;

    /// <summary>The round-off in a sum of a few terms that should cancel exactly.</summary>
    public const double Cancellation = 1e-14;

    /// <summary>
    /// Values this close count as equal when the largest is sought, so that round-off does not pick it.
    /// </summary>
    public const double Tie = 1e-12;

    /// <summary>
    /// The round-off after a whole analysis: in a result that should be zero, or between two equal distances.
    /// </summary>
    public const double RoundOff = 1e-11;

    /// <summary>
    /// Too small to decide anything: the sine of the angle between parallel lines, the pivot of a dependent row, or a
    /// step to just one side of a jump.
    /// </summary>
    public const double Negligible = 1e-9;

    /// <summary>How closely two independent methods must agree for a check to pass.</summary>
    public const double Agreement = 1e-7;

    /// <summary>Two data that were typed separately and are meant to be equal, such as mirrored coordinates.</summary>
    public const double Typed = 1e-6;

    /// <summary>Too small to draw, or to print beside the largest value.</summary>
    public const double Unseen = 1e-6;

    /// <summary>Figures that another program rounded before it saved them.</summary>
    public const double Rounded = 1e-3;

    /// <summary>
    /// A member within this many radians of the vertical is taken as a column, and has a column's axes.
    /// </summary>
    public const double Plumb = 1e-3;

    // Where iterations stop. Each ends when it converges, or when it stalls once it is near round-off.

    /// <summary>An error that is measured as an energy, and so is a square, has converged.</summary>
    public const double EnergyConverged = 1e-27;

    /// <summary>
    /// An error that is measured as an energy is near round-off, so the iteration may stop if it stalls.
    /// </summary>
    public const double EnergyNearRoundOff = 1e-20;

    /// <summary>The error of a search whose answer is printed, such as an eigenvalue, has converged.</summary>
    public const double SearchConverged = 1e-7;

    /// <summary>The error of such a search is below the figures that are usually printed.</summary>
    public const double SearchGoodEnough = 1e-5;
}
