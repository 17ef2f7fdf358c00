namespace Lintel.Modelling;

/// <summary>How far each coordinate of a model may lie from the one that was meant, judged by its figures.</summary>
/// <remarks>
/// 0.667 in a frame 6 long may stand for 2/3. 0.5 and 6 are taken as meant: they have one figure, or their last figure
/// is too coarse to be a rounding. But once some coordinates are rounded, any other may be too, as 0.7 is for 0.6997.
/// </remarks>
internal sealed class TypedPrecision
{
    /// <summary>A last figure that is worth more than this share of the longest member is no rounding.</summary>
    private const double CoarsestRounding = 1.0 / 150;

    private readonly double longest;

    /// <summary>The error of the most finely rounded coordinate, or 0 where none is rounded.</summary>
    private readonly double finest;

    /// <summary>
    /// Finds the least and the greatest error among the coordinates that look rounded, such as 0.0005 for 0.667.
    /// </summary>
    public TypedPrecision(Model model)
    {
        longest = model.Members.Items.Select(member => model.Chord(member).Length).DefaultIfEmpty().Max();
        var coordinates = model.Nodes.Items.SelectMany(node => new[] { node.At.X, node.At.Y, node.At.Z }).Distinct();
        var errors = coordinates.Select(OwnError).Where(error => error > 0).ToList();
        finest = errors.DefaultIfEmpty().Min();
        Coarsest = errors.DefaultIfEmpty().Max();
    }

    /// <summary>The error of the most coarsely rounded coordinate, or 0 where none is rounded.</summary>
    public double Coarsest { get; }

    public bool LooksRounded(Node node) => OwnError(node.At.X) + OwnError(node.At.Y) + OwnError(node.At.Z) > 0;

    /// <summary>How far a coordinate may lie from the one that was meant: 0.0005 for 0.667.</summary>
    public double ErrorOf(double coordinate) => Math.Max(OwnError(coordinate), finest);

    /// <summary>How far a point may lie from the one that was meant.</summary>
    public double ErrorOf(Vec point) => new Vec(ErrorOf(point.X), ErrorOf(point.Y), ErrorOf(point.Z)).Length;

    /// <summary>Half of the last place of a coordinate that looks rounded, and otherwise 0.</summary>
    private double OwnError(double coordinate)
    {
        var typed = TypedNumber.Of(coordinate);
        var looksRounded = typed.Figures > 1 && !typed.IsComputed && typed.LastPlace <= CoarsestRounding * longest;
        return looksRounded ? typed.LastPlace / 2 : 0;
    }
}
