namespace Lintel.Display.Documents;

/// <summary>The symbols of what belongs to a member's end, which is named by its own node and then the far one.</summary>
internal static class EndSymbols
{
    public static string Name(Element element, bool start)
    {
        var (near, far) = (element.Member.NodeAt(start), element.Member.NodeAt(!start));
        return near.Length == 1 && far.Length == 1 ? near + far : $"{near},{far}";
    }

    /// <param name="letter">Trusted TeX.</param>
    public static Tex Of(string letter, Element element, bool start) => $"{Tex.Raw(letter)}_{Name(element, start)}";

    /// <summary>A fixed-end moment. It is primed once the far end has been let turn, or a guided end slide.</summary>
    public static Tex FixedEnd(this Writer writer, Element element, bool start, bool released = false) =>
        $"{Tex.Raw(released ? "M'" : "M")}_{Name(element, start)}^{writer.Say("fem.mark").ToTex()}";
}
