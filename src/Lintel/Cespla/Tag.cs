using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Lintel.Cespla;

/// <summary>An element of a Cespla document. It remembers what has been read of it, so that the rest can be named.</summary>
internal sealed class Tag
{
    private const int Deepest = 8;

    private readonly XElement element;
    private readonly HashSet<string> read = ["ID", "Version"];
    private readonly List<Tag> children;
    private bool visited;

    private Tag(XElement element) =>
        (this.element, children) = (element, [.. element.Elements().Select(child => new Tag(child))]);

    /// <summary>The manual spells some names both with and without their accent.</summary>
    public string Name => element.Name.LocalName.Replace('ó', 'o');

    public string Content => element.Value.Trim();

    /// <summary>The elements and attributes that nothing has read.</summary>
    public IEnumerable<string> Unread =>
        element
            .Attributes()
            .Where(attribute => !attribute.IsNamespaceDeclaration)
            .Select(attribute => attribute.Name.LocalName)
            .Except(read)
            .Select(attribute => $"{Name}.{attribute}")
            .Concat(children.SelectMany(child => child.visited ? child.Unread : [child.Name]))
            .Distinct();

    /// <summary>The root of a document. A DTD is refused, and with it every entity, internal or external.</summary>
    public static Tag Parse(string xml)
    {
        XmlReader Open() =>
            XmlReader.Create(
                new StringReader(xml),
                new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null }
            );
        try
        {
            using (var scan = Open())
                while (scan.Read())
                    if (scan.Depth > Deepest)
                        throw new LintelException("cespla.deep", Deepest);
            using var reader = Open();
            var root = new Tag(XElement.Load(reader, LoadOptions.SetLineInfo));
            return root.Name == "CESPLA" ? root : throw new LintelException("cespla.root", root.Name);
        }
        catch (XmlException failure)
        {
            throw xml.Contains("<!DOCTYPE", StringComparison.Ordinal)
                ? new LintelException("cespla.dtd")
                : new LintelException("cespla.syntax", failure.Message);
        }
    }

    public List<Tag> All(string name)
    {
        var found = children.FindAll(child => child.Name == name);
        found.ForEach(child => child.visited = true);
        return found;
    }

    /// <summary>Runs a step on each child of a name, and adds that child's line to its refusal.</summary>
    public void Each(string name, Action<Tag> step)
    {
        foreach (var child in All(name))
            try
            {
                step(child);
            }
            catch (LintelException refusal) when (refusal.Reason.Key != "json.at")
            {
                throw new LintelException(
                    "json.at",
                    ((IXmlLineInfo)child.element).LineNumber,
                    child.Name,
                    refusal.Reason
                );
            }
    }

    public string? Optional(string name)
    {
        read.Add(name);
        return element.Attribute(name)?.Value.Trim();
    }

    public string Text(string name) => Optional(name) ?? throw new LintelException("cespla.missing", name);

    public string Choice(string name, params string[] choices) =>
        choices.Contains(Text(name))
            ? Text(name)
            : throw new LintelException("json.unknownChoice", Text(name), Spelling.Suggest(Text(name), choices));

    public double? OptionalNumber(string name) => Optional(name) is null ? null : Number(name);

    /// <summary>A positive number, or null for one that is absent or 0.</summary>
    public double? Given(string name) => OptionalNumber(name) is not 0 and var value ? value : null;

    public double Number(string name) => ToNumber(name, Text(name).Replace(',', '.'));

    /// <summary>The numbers of a list, which spaces, commas or semicolons may separate.</summary>
    public double[] Numbers(string name) =>
        [
            .. (Optional(name) ?? "")
                .Split([' ', ',', ';', '\t'], StringSplitOptions.RemoveEmptyEntries)
                .Select(text => ToNumber(name, text)),
        ];

    private static double ToNumber(string name, string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
        && double.IsFinite(number)
            ? number
            : throw new LintelException("cespla.number", name, text);
}
