using System.Text.Json.Nodes;

namespace Lintel.Modelling;

/// <summary>A drawn cross-section as the source of a member's properties.</summary>
/// <param name="Given">The shape in its own units.</param>
/// <param name="J">A torsion constant to use in place of the shape's own.</param>
internal sealed record MemberShape(CrossSection Given, double? J)
{
    /// <summary>Reads a section of a model file that gives a <c>profile</c> or <c>parts</c>; null if it gives neither.</summary>
    public static Section? Read(JsonItem item, Model model)
    {
        var profile = item["profile"];
        if ((profile ?? item["parts"]) is not { } source)
            return null;
        item.Only(source.Key, "J", "As");
        var shape = profile is null
            ? SectionJson.ReadParts(source, model.Units, null)
            : CrossSection.Profile(profile.Text);
        return new MemberShape(shape, item["J"]?.Number).Section(item.Key, model, item["As"]?.Number);
    }

    /// <summary>The model with the properties of its shapes worked out again, after its units have been renamed.</summary>
    public static Model Refit(Model model) =>
        model.Sections.Items.Aggregate(model, (refitted, section) =>
            section.Shape is { } shape ? refitted.With(shape.Section(section.Name, model, section.As)) : refitted
        );

    public CrossSection In(Units units) => Given.In(units.Force, units.Length);

    public Section Section(string name, Model model, double? shearArea)
    {
        var shape = In(model.Units);
        var moments = shape.Layout.Moments;
        if (model.Kind == Kind.Space && moments.Ixy != 0)
            throw new LintelException("section.skewInSpace", name, -shape.Properties().PrincipalAngle);
        // A member with no moment about its y axis is free to bend sideways, which softens it if its axes are not principal.
        var inertia = moments.Ixx - moments.Ixy * moments.Ixy / moments.Iyy;
        var twist = J
            ?? (
                model.Kind == Kind.Plane
                    ? null
                    : Given.TorsionField.J * Math.Pow(LengthUnit.Factor(Given.Units.Length, model.Units.Length), 4)
            );
        return new Section(name, moments.Area, inertia, model.Kind == Kind.Space ? moments.Iyy : null, twist, shearArea)
        {
            Shape = this,
        };
    }

    public JsonObject Write(Units units, double? shearArea)
    {
        var profile = Catalogue.All.FirstOrDefault(profile =>
            Given.Parts is [PolygonPart { Ratio: 1 } only]
            && profile.Name == only.Name
            && Given.Units.Length == "mm"
            && only.Corners.SequenceEqual(((PolygonPart)profile.Section().Parts[0]).Corners)
        );
        return JsonText.Object(
            profile is null ? ("parts", SectionJson.WriteParts(In(units))) : ("profile", profile.Name),
            ("J", J),
            ("As", shearArea)
        );
    }
}
