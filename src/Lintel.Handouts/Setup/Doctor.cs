namespace Lintel.Handouts.Setup;

/// <summary>Says which of the programs that Lintel works with are here, and how to get the others.</summary>
internal static class Doctor
{
    public static IEnumerable<Message> Examine()
    {
        var sdks = Path.Combine(Programs.DotNetRoot, "sdk");
        (string Need, string? Found, string Remedy)[] needs =
        [
            (
                "doctor.sdk",
                Directory.Exists(sdks)
                    ? Directory.EnumerateDirectories(sdks, $"{Environment.Version.Major}.*").Max()
                    : null,
                "doctor.sdkRemedy"
            ),
            ("doctor.jupyter", Jupyter.Server, "jupyter.none"),
            ("doctor.kernel", File.Exists(Jupyter.Kernel) ? Jupyter.Kernel : null, "doctor.kernelRemedy"),
            ("doctor.browser", Browser.Find(), "browser.none"),
            ("doctor.latex", Programs.Find("pdflatex", "lualatex", "xelatex"), "doctor.latexRemedy"),
        ];
        return needs
            .Select(need =>
                need.Found is null
                    ? HandoutWords.Message(
                        "doctor.missing",
                        HandoutWords.Message(need.Need),
                        HandoutWords.Message(need.Remedy)
                    )
                    : HandoutWords.Message("doctor.found", HandoutWords.Message(need.Need), need.Found)
            )
            .Append(HandoutWords.Message("doctor.rest"));
    }
}
