namespace Lintel.Handouts.Setup;

/// <summary>Says which of the programs that Lintel works with are here, and how to get the others.</summary>
internal static class Doctor
{
    public static IEnumerable<Message> Examine() =>
        [
            Finding("doctor.sdk", NewestSdk(), "doctor.sdkRemedy"),
            Finding("doctor.jupyter", Jupyter.Server, "jupyter.none"),
            Finding("doctor.kernel", File.Exists(Jupyter.Kernel) ? Jupyter.Kernel : null, "doctor.kernelRemedy"),
            Finding("doctor.browser", Browser.Find(), "browser.none"),
            Finding("doctor.latex", Programs.Find("pdflatex", "lualatex", "xelatex"), "doctor.latexRemedy"),
            HandoutWords.Message("doctor.rest"),
        ];

    /// <summary>One line of the report: where a program is, or how to get it.</summary>
    /// <param name="path">Where the program is, or null if it is missing.</param>
    private static Message Finding(string programKey, string? path, string remedyKey)
    {
        var program = HandoutWords.Message(programKey);
        if (path is null)
            return HandoutWords.Message("doctor.missing", program, HandoutWords.Message(remedyKey));
        return HandoutWords.Message("doctor.found", program, path);
    }

    /// <summary>The folder of an SDK for the version of .NET that is running.</summary>
    private static string? NewestSdk()
    {
        var sdks = Path.Combine(Programs.DotNetRoot, "sdk");
        if (!Directory.Exists(sdks))
            return null;
        return Directory.EnumerateDirectories(sdks, $"{Environment.Version.Major}.*").Max();
    }
}
