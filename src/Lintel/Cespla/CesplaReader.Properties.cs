using System.Globalization;
using System.Text.RegularExpressions;

namespace Lintel.Cespla;

// The materials and sections of a Cespla document.
internal sealed partial class CesplaReader
{
    // The usual properties of steel: its moduli in MPa, its expansion per degree, and its weight in MPa per metre.
    private const double SteelModulus = 210e3;
    private const double SteelShearModulus = 81e3;
    private const double SteelExpansion = 1.2e-5;
    private const double SteelWeight = 0.077;

    /// <summary>The profiles that the document defines, by their codes. Each is read when a member uses it.</summary>
    private readonly Dictionary<string, Tag> profiles = [];

    private void ReadMaterial(Tag tag)
    {
        var material = new Material(tag.Text("Codigo"))
        {
            E = tag.Number("E"),
            G = tag.NonZero("G"),
            Alpha = tag.OptionalNumber("Alfa"),
            Weight = tag.OptionalNumber("PesoEspecifico"),
            Yield = tag.NonZero("LimiteElastico"),
        };
        model = model.With(material);
    }

    /// <summary>The name of the material that has a code, which is added to the model if need be.</summary>
    private string MaterialOf(string code)
    {
        if (model.Materials[code] is null)
        {
            model = model.With(UsualSteel(code, model.Units));
            notes.Add(new Message("cespla.steel", code));
        }
        return code;
    }

    /// <summary>Cespla's own materials are not in its documents, so a steel is given the usual properties.</summary>
    private static Material UsualSteel(string code, Units units)
    {
        if (!SteelName().IsMatch(code) || Megapascal.In(units) is not { } megapascal)
            throw new LintelException("cespla.material", code);
        var grade = SteelGrade().Match(code);
        return new Material(code)
        {
            E = SteelModulus * megapascal,
            G = SteelShearModulus * megapascal,
            Alpha = SteelExpansion,
            Weight = SteelWeight * megapascal * LengthUnit.Factor(units.Length, "m"),
            Yield = grade.Success ? double.Parse(grade.Value, CultureInfo.InvariantCulture) * megapascal : null,
        };
    }

    /// <summary>The name of the section that a profile gives, which is added to the model if need be.</summary>
    /// <param name="turned">Whether the profile bends about its weak axis.</param>
    /// <param name="shear">Whether the member deforms in shear, and so needs a shear area.</param>
    private string SectionOf(string code, bool turned, bool shear)
    {
        var name = turned ? $"{code} (90°)" : code;
        var profile = profiles.GetValueOrDefault(code);
        if (shear && profile is null)
            notes.Add(new Message("cespla.shearArea", code));
        if (model.Sections[name] is not null)
            return name;
        if (profile is null)
            AddCatalogueSection(name, code, turned);
        else
            model = model.With(ReadSection(profile, name, turned));
        return name;
    }

    /// <summary>The section of a profile that the document defines. Turning it through 90° swaps its y and z.</summary>
    private static Section ReadSection(Tag profile, string name, bool turned)
    {
        // The stress points lie across the strong axis, so they say nothing of a turned profile.
        var points = new List<StressPoint>();
        if (!turned)
            profile.Each("PuntoTension", point => points.Add(ReadStressPoint(point)));
        return new Section(name)
        {
            A = profile.Number("Area"),
            Iz = profile.NonZero(turned ? "Iy" : "Iz"),
            Iy = profile.NonZero(turned ? "Iz" : "Iy"),
            As = profile.NonZero(turned ? "AcortZ" : "AcortY"),
            Points = points,
        };
    }

    private static StressPoint ReadStressPoint(Tag tag) =>
        new(tag.Number("Y"), tag.Number("AnchoZ"), tag.Number("EstatZ"));

    /// <summary>
    /// Adds the section of a code that the document does not define, such as IPE_200, from Lintel's catalogue.
    /// </summary>
    private void AddCatalogueSection(string name, string code, bool turned)
    {
        try
        {
            var profile = Catalogue.Find(code.Replace('_', ' '));
            var outline = turned ? profile.Section().Rotate(90) : profile.Section();
            var shearArea = profile.ShearArea(turned, model.Units);
            model = model.With(new MemberShape(outline, null).Section(name, model, shearArea));
        }
        catch (LintelException refusal)
        {
            throw new LintelException("cespla.profile", code, refusal.Reason);
        }
    }

    [GeneratedRegex(@"acero|steel|^S\s*\d{3}", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex SteelName();

    /// <summary>The yield stress in MPa, as in S275.</summary>
    [GeneratedRegex("235|275|355|450")]
    private static partial Regex SteelGrade();
}
