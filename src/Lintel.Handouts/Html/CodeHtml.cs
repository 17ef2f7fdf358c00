using ColorCode;

namespace Lintel.Handouts.Html;

/// <summary>Highlights code. Code in a language that is not known is shown plain.</summary>
internal static class CodeHtml
{
    public static string Write(string code, string? language)
    {
        var known = string.IsNullOrEmpty(language) ? null : Languages.FindById(language.ToLowerInvariant());
        var html = known is null
            ? $"<pre>{Markup.Escape(code.TrimEnd())}</pre>"
            : new HtmlClassFormatter().GetHtmlString(code.TrimEnd(), known);
        return $"<div class=\"code\">{html}</div>";
    }
}
