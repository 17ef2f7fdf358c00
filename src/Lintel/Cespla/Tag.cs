using System.Globalization;
using System.Xml;
using System.Xml.Linq;

namespace Lintel.Cespla;

/// <summary>An element of a Cespla document. It remembers what has been read, so that the rest can be named.</summary>
internal sealed class Tag
{
    private const int Deepest = 8;

    private static readonly char[] ListSeparators = [' ', ',', ';', '\t'];

    private readonly XElement element;
    private readonly HashSet<string> attributesRead = ["ID", "Version"];
    private readonly List<Tag> children;
    private bool visited;

    private Tag(XElement element)
    {
        this.element = element;
        children = [.. element.Elements().Select(child => new Tag(child))];
    }

    /// <summary>The element's name with no accent, since the manual spells some names both ways.</summary>
    public string Name => element.Name.LocalName.Replace('ó', 'o');

    public string Content => element.Value.Trim();

    private int Line => ((IXmlLineInfo)element).LineNumber;

    /// <summary>The root of a document.</summary>
    public static Tag Parse(string xml)
    {
        try
        {
            CheckDepth(xml);
            using var reader = Open(xml);
            var root = new Tag(XElement.Load(reader, LoadOptions.SetLineInfo));
            return root.Name == "CESPLA" ? root : throw new LintelException("cespla.root", root.Name);
        }
        catch (XmlException) when (xml.Contains("<!DOCTYPE", StringComparison.Ordinal))
        {
            throw new LintelException("cespla.dtd");
        }
        catch (XmlException failure)
        {
            throw new LintelException("cespla.syntax", failure.Message);
        }
    }

    /// <summary>The attributes and elements, here or further in, that nothing has read.</summary>
    public IEnumerable<string> Unread()
    {
        var unread = new List<string>();
        foreach (var attribute in element.Attributes())
        {
            if (!attribute.IsNamespaceDeclaration && !attributesRead.Contains(attribute.Name.LocalName))
                unread.Add($"{Name}.{attribute.Name.LocalName}");
        }
        foreach (var child in children)
            unread.AddRange(child.visited ? child.Unread() : [child.Name]);
        return unread.Distinct();
    }

    /// <summary>The children of a name, which then count as read.</summary>
    public List<Tag> All(string name)
    {
        var found = children.FindAll(child => child.Name == name);
        found.ForEach(child => child.visited = true);
        return found;
    }

    /// <summary>
    /// Runs a step on each child element of a name. If the step refuses one, the message gains that child's line
    /// number, unless an element further in has already added its own.
    /// </summary>
    public void Each(string name, Action<Tag> step)
    {
        foreach (var child in All(name))
        {
            try
            {
                step(child);
            }
            catch (LintelException refusal) when (refusal.Reason.Key != "json.at")
            {
                throw new LintelException("json.at", child.Line, child.Name, refusal.Reason);
            }
        }
    }

    /// <summary>An attribute's text, or null if it is absent. The attribute then counts as read.</summary>
    public string? Optional(string name)
    {
        attributesRead.Add(name);
        return element.Attribute(name)?.Value.Trim();
    }

    /// <summary>The text of an attribute that must be there.</summary>
    public string Text(string name) => Optional(name) ?? throw new LintelException("cespla.missing", name);

    /// <summary>The text of an attribute that must be one of the choices.</summary>
    public string Choice(string name, params string[] choices)
    {
        var text = Text(name);
        if (!choices.Contains(text))
            throw new LintelException("json.unknownChoice", text, Spelling.Suggest(text, choices));
        return text;
    }

    public string? OptionalChoice(string name, params string[] choices) =>
        Optional(name) is null ? null : Choice(name, choices);

    public double Number(string name) => ToNumber(name, Text(name).Replace(',', '.'));

    public double? OptionalNumber(string name) => Optional(name) is null ? null : Number(name);

    public double NumberOrZero(string name) => OptionalNumber(name) ?? 0;

    /// <summary>A number, or null for one that is absent or 0, which is how Cespla leaves a property out.</summary>
    public double? NonZero(string name) => NumberOrZero(name) == 0 ? null : Number(name);

    /// <summary>Whether a switch is there and is 1.</summary>
    public bool IsOn(string name) => OptionalNumber(name) == 1;

    /// <summary>Whether a switch is there and is 0.</summary>
    public bool IsOff(string name) => OptionalNumber(name) == 0;

    /// <summary>The numbers of a list, which spaces, commas or semicolons may separate.</summary>
    public double[] Numbers(string name)
    {
        var parts = Optional(name)?.Split(ListSeparators, StringSplitOptions.RemoveEmptyEntries) ?? [];
        return Array.ConvertAll(parts, text => ToNumber(name, text));
    }

    /// <summary>A reader that refuses a DTD, and with it every entity, which could bring in another file.</summary>
    private static XmlReader Open(string xml)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit, XmlResolver = null };
        return XmlReader.Create(new StringReader(xml), settings);
    }

    /// <summary>
    /// Refuses XML that is nested too deep. Tags are built by recursion, which would overflow the stack.
    /// </summary>
    private static void CheckDepth(string xml)
    {
        using var reader = Open(xml);
        while (reader.Read())
        {
            if (reader.Depth > Deepest)
                throw new LintelException("cespla.deep", Deepest);
        }
    }

    private static double ToNumber(string name, string text)
    {
        var parsed = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        return parsed && double.IsFinite(number) ? number : throw new LintelException("cespla.number", name, text);
    }
}
