using System.Text.Json.Nodes;

namespace Lintel.Sections;

/// <summary>Reads and writes the JSON of a section file.</summary>
internal static class SectionJson
{
    private static readonly string[] Shapes = ["polygon", "circle", "ellipse", "profile"];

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
        return new SectionFile(
            section,
            tension ? new ElasticStress(section, load) : new NoTensionStress(section, load)
        );
    }

    public static CrossSection ReadParts(JsonItem parts, Units units, string? title)
    {
        var section = new CrossSection(
            parts.Items.Select(part => part.Locate(() => ReadPart(part, units))),
            units,
            title
        );
        parts.Locate(() => section.Layout);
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

    private static Vec ReadPoint(JsonItem item) =>
        item.Numbers(2) is [var x, var y] ? Given.Point(item.Key, (x, y)) : default;

    private static Part ReadPart(JsonItem item, Units units)
    {
        item.Only([.. Shapes, "hole", "n", "name", "cuts"]);
        if (Shapes.Select(key => item[key]).OfType<JsonItem>().ToList() is not [var shape])
            throw new LintelException("section.oneShape", [Shapes]);
        var part = shape.Locate(() => ReadShape(shape, units));
        return part with
        {
            IsHole = item["hole"]?.Flag ?? false,
            Ratio = Given.Size("n", item["n"]?.Number ?? 1),
            Name = item["name"]?.Text ?? part.Name,
            Cuts =
                item["cuts"] is not { } cuts ? null
                : cuts.Number is >= 1 and <= Layout.MostParts
                && double.IsInteger(cuts.Number)
                && item["hole"]?.Flag == true
                    ? (int)cuts.Number
                : throw cuts.Refusal(new Message("section.cuts")),
        };
    }

    private static Part ReadShape(JsonItem shape, Units units)
    {
        if (shape.Key == "polygon")
            return PolygonPart.Of(shape.Items.Select(ReadPoint));
        var centre = shape["center"] is { } given ? ReadPoint(given) : default;
        var angle = shape["angle"]?.Number ?? 0;
        if (shape.Key == "circle")
            return EllipsePart.Of(
                centre,
                shape.Only("center", "radius").Required("radius").Number,
                shape.Required("radius").Number
            );
        if (shape.Key == "ellipse")
        {
            var radii = ReadPoint(shape.Only("center", "radii", "angle").Required("radii"));
            return EllipsePart.Of(centre, radii.X, radii.Y, angle);
        }
        var profile = CrossSection.Profile(shape.Only("name", "center", "angle").Required("name").Text);
        return profile.In(units.Force, units.Length).Centered().Rotate(angle).Move(centre.X, centre.Y).Parts[0];
    }

    private static SectionLoad ReadLoad(JsonItem item, CrossSection section)
    {
        item.Only("N", "at", "Mx", "My", "forces");
        var load = SectionLoad.Of(
            section,
            item["N"]?.Number ?? 0,
            item["at"]?.Numbers(2) is [var x, var y] ? (x, y) : null,
            item["Mx"]?.Number ?? 0,
            item["My"]?.Number ?? 0
        );
        var more = item["forces"]
            ?.Items.Select(force =>
                (Given.Load("N", force.Only("N", "at").Required("N").Number), ReadPoint(force.Required("at")))
            );
        return load with { Forces = [.. load.Forces, .. more ?? []] };
    }

    private static JsonArray WritePoint(Vec point) => [point.X + 0.0, point.Y + 0.0];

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
        {
            json["ellipse"] = new JsonObject
            {
                ["center"] = WritePoint(ellipse.Centre),
                ["radii"] = WritePoint(new Vec(ellipse.RadiusX, ellipse.RadiusY)),
            };
            if (ellipse.Axis.Y != 0)
                json["ellipse"]!["angle"] = double.RadiansToDegrees(Math.Atan2(ellipse.Axis.Y, ellipse.Axis.X));
        }
        if (part.IsHole)
            json["hole"] = true;
        if (part.Cuts is { } cuts)
            json["cuts"] = cuts;
        if (part.Ratio != 1)
            json["n"] = part.Ratio;
        return json;
    }

    private static JsonObject WriteLoad(SectionLoad load)
    {
        List<JsonObject> forces =
        [
            .. load.Forces.Select(force => new JsonObject { ["N"] = force.N, ["at"] = WritePoint(force.At) }),
        ];
        var json = forces switch
        {
            [] => new JsonObject { ["N"] = 0 },
            [var only] => only,
            _ => new JsonObject { ["forces"] = new JsonArray([.. forces]) },
        };
        if (load.Mx != 0)
            json["Mx"] = load.Mx;
        if (load.My != 0)
            json["My"] = load.My;
        return json;
    }
}
