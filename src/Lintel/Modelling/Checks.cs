namespace Lintel.Modelling;

/// <summary>
/// Refuses a node, material, section, support or joint that makes no sense by itself or in its model.
/// </summary>
internal static class Checks
{
    public static Node Checked(this Model model, Node node)
    {
        var item = CheckedItem.Named("node", node.Name);
        item.Finite("x", node.At.X);
        item.Finite("y", node.At.Y);
        item.Finite("z", node.At.Z);
        item.Require(model.Nodes[node.Name] is null, "check.repeated");
        item.RequireOfKind(model.Kind != Kind.Plane || node.At.Z == 0, "z", model.Kind);
        item.RequireOfKind(model.Kind != Kind.Grillage || node.At.Y == 0, "y", model.Kind);
        return node;
    }

    public static Material Checked(Material material)
    {
        var item = CheckedItem.Named("material", material.Name);
        item.Positive("E", material.E);
        item.Positive("G", material.G);
        item.Positive("fy", material.Yield);
        item.NotNegative("weight", material.Weight);
        item.Finite("alpha", material.Alpha);
        item.Require(material.Nu is null or (> -1 and <= 0.5), "check.poisson", material.Nu ?? 0);
        return material;
    }

    public static Section Checked(Section section)
    {
        var item = CheckedItem.Named("section", section.Name);
        item.Positive("A", section.A);
        item.Positive("I", section.Iz);
        item.Positive("Iy", section.Iy);
        item.Positive("As", section.As);
        item.NotNegative("J", section.J);
        item.Require(section.Points.Count == 0 || section.Iz is not null, "design.points");
        foreach (var point in section.Points)
        {
            item.Finite("y", point.Y);
            item.Positive("width", point.Width);
            item.Finite("Q", point.FirstMoment);
        }
        return section;
    }

    /// <summary>
    /// The support, unchanged. Refuses an angle, axes or a held direction that this kind of model cannot have, a
    /// negative spring, and a spring in a direction that is fixed.
    /// </summary>
    public static Support Checked(this Model model, Support support)
    {
        var item = new CheckedItem("support", model.Node(support.Node).Name);
        item.Finite("angle", support.Angle);
        item.RequireOfKind(support.Angle == 0 || model.Kind == Kind.Plane, "angle", model.Kind);
        if (support.Turned is { } axes)
            item.Require(CanTurnTo(model.Kind, axes), "check.axes");

        // Three translations and three rotations.
        for (var component = 0; component < 6; component++)
        {
            var name = Component.Movements[component];
            item.NotNegative(name, support.Springs[component]);
            item.RequireOfKind(!support.Holds(component) || model.Kind.Has(component), name, model.Kind);
            var isFixedAndSprung = support.Fixed.Has(component) && support.Springs[component] != 0;
            item.Require(!isFixedAndSprung, "check.fixedSpring", name);
        }
        return support;
    }

    public static Pivot Checked(this Model model, Pivot pivot)
    {
        var item = new CheckedItem("joint", pivot.First);
        var first = model.Node(pivot.First);
        var second = model.Node(pivot.Second);
        item.RequireOfKind(model.Kind == Kind.Plane, "joints", model.Kind);
        item.Require(first.Name != second.Name && first.At == second.At, "joint.apart", pivot.Second);
        item.NotNegative("k", pivot.K);
        return pivot;
    }

    /// <summary>A distance along a member, brought back to its end where rounding has put it just beyond.</summary>
    public static double Within(string member, double length, double distance)
    {
        var overshoot = distance - length;
        var isWithin = distance >= -Tolerance.Typed * length && overshoot <= Tolerance.Typed * length;
        if (!isWithin && !IsRoundedUp(length, distance))
            throw new LintelException("check.beyond", member, distance, length);
        return Math.Clamp(distance, 0, length);
    }

    /// <summary>Whether a distance is a length rounded up at its last figure, as 4.243 is 4.24264.</summary>
    private static bool IsRoundedUp(double length, double distance)
    {
        const double mostOvershoot = 0.005;
        var overshoot = distance - length;
        var lastPlace = TypedNumber.Of(distance).LastPlace;
        return overshoot > 0 && overshoot < (1 - Tolerance.Typed) * lastPlace && overshoot <= mostOvershoot * length;
    }

    /// <summary>
    /// Whether a support may have these axes: any perpendicular ones in space, and in a grillage those that keep y up.
    /// </summary>
    private static bool CanTurnTo(Kind kind, Axes axes)
    {
        // Z is the cross product of the unit vectors x and y, so its length is 1 only if they are perpendicular.
        var areSquare = Math.Abs(axes.Z.Length - 1) < Tolerance.Negligible;
        var keepsYUp = axes.Y.Y > 1 - Tolerance.Negligible;
        return areSquare && (kind == Kind.Space || (kind == Kind.Grillage && keepsYUp));
    }
}
