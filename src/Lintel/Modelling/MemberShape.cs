using System.Text.Json.Nodes;

namespace Lintel.Modelling;

/// <summary>A drawn cross-section as the source of a member's properties.</summary>
/// <param name="Drawn">The shape in its own units.</param>
/// <param name="J">A torsion constant to use in place of the shape's own.</param>
internal sealed record MemberShape(CrossSection Drawn, double? J)
{
    /// <summary>
    /// Reads a section of a model file that gives a <c>profile</c> or <c>parts</c>; null if it gives neither.
    /// </summary>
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

    /// <summary>
    /// The model with the properties of its shapes worked out again, after its units have been renamed.
    /// </summary>
    public static Model Refit(Model model)
    {
        var refitted = model;
        foreach (var section in model.Sections.Items)
        {
            if (section.Shape is { } shape)
                refitted = refitted.With(shape.Section(section.Name, model, section.As));
        }
        return refitted;
    }

    /// <summary>
    /// This shape for a model whose lengths have been multiplied by a factor, in converting its units.
    /// </summary>
    /// <param name="from">The units that the model had, which a shape with none of its own was drawn in.</param>
    public MemberShape Converted(Units from, double factor) =>
        new(Drawn.Units.Length.Length == 0 ? In(from) : Drawn, J * Math.Pow(factor, 4));

    public CrossSection In(Units units) => Drawn.In(units.Force, units.Length);

    /// <summary>The section, with its A, I and J in the model's units, that this shape gives a member.</summary>
    public Section Section(string name, Model model, double? shearArea)
    {
        var shape = In(model.Units);
        var moments = shape.Geometry.Moments;
        if (model.Kind == Kind.Space && moments.Ixy != 0)
            throw new LintelException("section.skewInSpace", name, -shape.Properties().PrincipalAngle);

        // A member with no moment about its y axis is free to bend sideways, which softens it if Ixy is not 0.
        var iz = moments.Ixx - moments.Ixy * moments.Ixy / moments.Iyy;
        double? iy = model.Kind == Kind.Space ? moments.Iyy : null;
        return new Section(name, moments.Area, iz, iy, J ?? OwnTorsionConstant(model), shearArea) { Shape = this };
    }

    /// <summary>This shape for a model file: a catalogue profile by its name, and any other by its parts.</summary>
    public JsonObject Write(Units units, double? shearArea)
    {
        if (Catalogue.All.FirstOrDefault(IsUnchanged) is { } profile)
            return JsonText.Object(("profile", profile.Name), ("J", J), ("As", shearArea));
        return JsonText.Object(("parts", SectionJson.WriteParts(In(units))), ("J", J), ("As", shearArea));
    }

    /// <summary>The shape's J in the model's units. A plane model has no use for it, and is spared the mesh.</summary>
    private double? OwnTorsionConstant(Model model)
    {
        if (model.Kind == Kind.Plane)
            return null;
        return Drawn.Torsion().J * Math.Pow(LengthUnit.Factor(Drawn.Units.Length, model.Units.Length), 4);
    }

    /// <summary>Whether the shape is this profile just as the catalogue draws it.</summary>
    private bool IsUnchanged(RolledProfile profile)
    {
        if (Drawn.Parts is not [PolygonPart { Ratio: 1 } only] || only.Name != profile.Name)
            return false;
        var catalogued = (PolygonPart)profile.Section().Parts[0];
        return Drawn.Units.Length == "mm" && only.Corners.SequenceEqual(catalogued.Corners);
    }
}
