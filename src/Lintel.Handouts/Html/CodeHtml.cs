using ColorCode;

namespace Lintel.Handouts.Html;

/// <summary>Highlights code.</summary>
internal static class CodeHtml
{
    public static string Write(string code, string? language) =>
        (string.IsNullOrEmpty(language) ? null : Languages.FindById(language.ToLowerInvariant())) is { } known
            ? $"<div class=\"code\">{new HtmlClassFormatter().GetHtmlString(code.TrimEnd(), known)}</div>"
            : $"<div class=\"code\"><pre>{Markup.Escape(code.TrimEnd())}</pre></div>";
}
