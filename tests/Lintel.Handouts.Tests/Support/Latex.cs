namespace Lintel.Handouts.Tests;

internal static class Latex
{
    /// <summary>Compiles a document, and gives the text of its PDF, which has no spaces.</summary>
    public static async Task<string> Compile(string path)
    {
        var start = Programs.Captured(
            Programs.Find("pdflatex"),
            "-interaction=nonstopmode",
            "-halt-on-error",
            "-no-shell-escape",
            Path.GetFileName(path)
        );
        start.WorkingDirectory = Path.GetDirectoryName(path);
        var (code, log) = await Programs.Run(start);
        Assert.True(code == 0, log[Math.Max(0, log.Length - 1500)..]);
        using var pdf = UglyToad.PdfPig.PdfDocument.Open(Path.ChangeExtension(path, ".pdf"));
        return string.Concat(pdf.GetPages().Select(page => page.Text));
    }
}
