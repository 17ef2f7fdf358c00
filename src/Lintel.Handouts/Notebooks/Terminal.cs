using System.Text.RegularExpressions;

namespace Lintel.Handouts.Notebooks;

/// <summary>Cleans what a cell printed for a terminal.</summary>
internal static partial class Terminal
{
    /// <summary>Text without the codes that colour it, or blank lines at its end.</summary>
    public static string Uncoloured(string text) => Codes().Replace(text, "").TrimEnd();

    [GeneratedRegex(@"\x1B\[[0-9;]*[A-Za-z]")]
    private static partial Regex Codes();
}
