namespace Lintel.Handouts.Pdf;

/// <summary>Finds Chromium, Chrome or Edge.</summary>
internal static class Browser
{
    private static readonly string[] Names =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "google-chrome-stable",
        "chrome",
        "microsoft-edge",
        "msedge",
    ];

    private static readonly string[] OnMacOS = ["Google Chrome", "Chromium", "Microsoft Edge"];

    private static readonly string[] OnWindows =
    [
        @"Google\Chrome\Application\chrome.exe",
        @"Chromium\Application\chrome.exe",
        @"Microsoft\Edge\Application\msedge.exe",
    ];

    private static readonly Environment.SpecialFolder[] WindowsFolders =
    [
        Environment.SpecialFolder.ProgramFiles,
        Environment.SpecialFolder.ProgramFilesX86,
        Environment.SpecialFolder.LocalApplicationData,
    ];

    /// <summary>What keeps a headless browser off the network, and lets it start.</summary>
    public static string[] QuietOptions { get; } =
    [
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        .. SandboxOptions,
    ];

    /// <summary>As root, Chromium starts only without its sandbox.</summary>
    private static string[] SandboxOptions =>
        OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : [];

    /// <summary>A browser on the PATH, or where its installer puts it.</summary>
    public static string? Find() => Programs.Find(Names) ?? InstallersPlaces().FirstOrDefault(File.Exists);

    /// <summary>The path of the browser to print with. It is a refusal if there is none.</summary>
    /// <param name="chosen">The path or the name of the one that the user asked for, if any.</param>
    public static string Require(string? chosen)
    {
        if (chosen is null)
            return Find() ?? throw HandoutWords.Refusal("browser.none");
        if (File.Exists(chosen))
            return Path.GetFullPath(chosen);
        return Programs.Find(chosen) ?? throw HandoutWords.Refusal("browser.missing", chosen);
    }

    /// <summary>The paths at which browsers are usually installed on Windows, or else on macOS.</summary>
    private static IEnumerable<string> InstallersPlaces()
    {
        if (!OperatingSystem.IsWindows())
            return OnMacOS.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}");
        var folders = WindowsFolders.Select(Environment.GetFolderPath);
        return folders.SelectMany(folder => OnWindows.Select(program => Path.Combine(folder, program)));
    }
}
