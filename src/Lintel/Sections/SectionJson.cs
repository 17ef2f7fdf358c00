using System.Text.Json.Nodes;

namespace Lintel.Sections;

/// <summary>Reads and writes the JSON of a section file.</summary>
internal static class SectionJson
{
    private static readonly string[] Shapes = ["polygon", "circle", "ellipse", "profile"];

    /// <summary>
    /// A file's section and, if it gives a load, the stresses: elastic, unless "tension" is false. A file of another
    /// kind is refused.
    /// </summary>
    public static SectionFile Read(JsonItem file)
    {
        if (file["kind"] is { Text: not "section" } kind)
            throw kind.Refusal(new Message("section.kind", kind.Text));
        var (title, units) = FileHeader.Read(file.Only([.. FileHeader.Keys, "parts", "load", "tension"]));
        var section = ReadParts(file.Required("parts"), units, title);
        var tension = file["tension"]?.Flag ?? true;
        if (file["load"] is not { } item)
            return new SectionFile(section, null);
        var load = item.Locate(() => ReadLoad(item, section));
        SectionStress stress = tension ? new ElasticStress(section, load) : new NoTensionStress(section, load);
        return new SectionFile(section, stress);
    }

    public static CrossSection ReadParts(JsonItem list, Units units, string? title)
    {
        var parts = list.Items.Select(item => item.Locate(() => ReadPart(item, units)));
        var section = new CrossSection(parts, units, title);

        // The parts are put together now, so that a refusal can say where in the file they are.
        list.Locate(() => section.Geometry);
        return section;
    }

    public static string Write(CrossSection section, SectionStress? stress)
    {
        var file = FileHeader.Write("section", section.Title, section.Units);
        file["parts"] = WriteParts(section);
        if (stress is not null)
            file["load"] = WriteLoad(stress.Load);
        if (stress is NoTensionStress)
            file["tension"] = false;
        return JsonText.Write(file);
    }

    public static JsonArray WriteParts(CrossSection section)
    {
        // With one solid there is no doubt what a hole cuts.
        var several = section.Parts.Count(part => !part.IsHole) > 1;
        return [.. section.Parts.Select(part => WritePart(several ? part : part with { Cuts = null }))];
    }

    private static (double X, double Y) ReadPair(JsonItem item)
    {
        var numbers = item.Numbers(2);
        return (numbers[0], numbers[1]);
    }

    private static Vec ReadPoint(JsonItem item) => SectionInput.Point(item.Key, ReadPair(item));

    /// <summary>
    /// One entry of "parts": exactly one shape, and optionally whether it is a hole, its modular ratio n, its name, and
    /// how many of the parts before it a hole cuts. Any other key is refused.
    /// </summary>
    private static Part ReadPart(JsonItem item, Units units)
    {
        item.Only([.. Shapes, "hole", "n", "name", "cuts"]);
        var shapesGiven = Shapes.Select(key => item[key]).OfType<JsonItem>().ToList();
        if (shapesGiven is not [var shape])
            throw new LintelException("section.oneShape", [Shapes]);
        var part = shape.Locate(() => ReadShape(shape, units));
        var isHole = item["hole"]?.Flag ?? false;
        return part with
        {
            IsHole = isHole,
            Ratio = SectionInput.Size("n", item["n"]?.Number ?? 1),
            Name = item["name"]?.Text ?? part.Name,
            Cuts = item["cuts"] is { } cuts ? ReadCuts(cuts, isHole) : null,
        };
    }

    /// <summary>A hole's "cuts": how many of the parts just before it are cut by it.</summary>
    private static int ReadCuts(JsonItem cuts, bool isHole)
    {
        var isCount = cuts.Number is >= 1 and <= SectionGeometry.MostParts && double.IsInteger(cuts.Number);
        return isCount && isHole ? (int)cuts.Number : throw cuts.Refusal(new Message("section.cuts"));
    }

    /// <summary>
    /// A polygon, circle, ellipse or rolled profile, as the item's key says. An unknown key is refused.
    /// </summary>
    private static Part ReadShape(JsonItem shape, Units units)
    {
        if (shape.Key == "polygon")
            return PolygonPart.Of(shape.Items.Select(ReadPoint));
        var centre = shape["center"] is { } given ? ReadPoint(given) : default;
        var angle = shape["angle"]?.Number ?? 0;
        if (shape.Key == "circle")
        {
            var radius = shape.Only("center", "radius").Required("radius").Number;
            return EllipsePart.Of(centre, radius, radius);
        }
        if (shape.Key == "ellipse")
        {
            var radii = ReadPoint(shape.Only("center", "radii", "angle").Required("radii"));
            return EllipsePart.Of(centre, radii.X, radii.Y, angle);
        }
        var profile = CrossSection.Profile(shape.Only("name", "center", "angle").Required("name").Text);
        var placed = profile.In(units.Force, units.Length).Centered().Rotate(angle).Move(centre.X, centre.Y);
        // A rolled profile is a section of one part.
        return placed.Parts[0];
    }

    private static SectionLoad ReadLoad(JsonItem item, CrossSection section)
    {
        item.Only("N", "at", "Mx", "My", "forces");
        double NumberOrZero(string key) => item[key]?.Number ?? 0;
        (double X, double Y)? at = item["at"] is { } point ? ReadPair(point) : null;
        var load = SectionLoad.Of(section, NumberOrZero("N"), at, NumberOrZero("Mx"), NumberOrZero("My"));
        if (item["forces"] is not { } more)
            return load;
        return load with { Forces = [.. load.Forces, .. more.Items.Select(ReadForce)] };
    }

    private static SectionForce ReadForce(JsonItem item)
    {
        item.Only("N", "at");
        return new SectionForce(SectionInput.Load("N", item.Required("N").Number), ReadPoint(item.Required("at")));
    }

    /// <summary>Adding 0.0 turns a negative zero into a plain one.</summary>
    private static JsonArray WritePoint(Vec point) => [point.X + 0.0, point.Y + 0.0];

    /// <summary>One entry of "parts": its shape, and whichever of its other properties are not the default.</summary>
    private static JsonObject WritePart(Part part)
    {
        var json = new JsonObject();
        if (part.Name is not null)
            json["name"] = part.Name;
        if (part is PolygonPart polygon)
            json["polygon"] = new JsonArray([.. polygon.Corners.Select(WritePoint)]);
        else if (part is EllipsePart circle && circle.RadiusX == circle.RadiusY)
            json["circle"] = new JsonObject { ["center"] = WritePoint(circle.Centre), ["radius"] = circle.RadiusX };
        else if (part is EllipsePart ellipse)
            json["ellipse"] = WriteEllipse(ellipse);
        if (part.IsHole)
            json["hole"] = true;
        if (part.Cuts is { } cuts)
            json["cuts"] = cuts;
        if (part.Ratio != 1)
            json["n"] = part.Ratio;
        return json;
    }

    private static JsonObject WriteEllipse(EllipsePart ellipse)
    {
        var radii = new Vec(ellipse.RadiusX, ellipse.RadiusY);
        var json = new JsonObject { ["center"] = WritePoint(ellipse.Centre), ["radii"] = WritePoint(radii) };
        if (ellipse.Axis.Y != 0)
            json["angle"] = double.RadiansToDegrees(Math.Atan2(ellipse.Axis.Y, ellipse.Axis.X));
        return json;
    }

    private static JsonObject WriteForce(SectionForce force) =>
        new() { ["N"] = force.N, ["at"] = WritePoint(force.At) };

    private static JsonObject WriteLoad(SectionLoad load)
    {
        var json = load.Forces switch
        {
            [] => new JsonObject { ["N"] = 0 },
            [var only] => WriteForce(only),
            _ => new JsonObject { ["forces"] = new JsonArray([.. load.Forces.Select(WriteForce)]) },
        };
        if (load.Mx != 0)
            json["Mx"] = load.Mx;
        if (load.My != 0)
            json["My"] = load.My;
        return json;
    }
}
