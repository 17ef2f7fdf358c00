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

    /// <summary>What keeps a headless browser off the network. As root, Chromium starts only without its sandbox.</summary>
    public static string[] QuietOptions { get; } =
    [
        "--no-first-run",
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
        .. OperatingSystem.IsLinux() && Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
    ];

    /// <summary>A browser on the PATH, or where its installer puts it.</summary>
    public static string? Find() =>
        Programs.Find(Names)
        ?? (
            OperatingSystem.IsWindows()
                ? WindowsFolders.SelectMany(folder =>
                    OnWindows.Select(program => Path.Combine(Environment.GetFolderPath(folder), program))
                )
                : OnMacOS.Select(name => $"/Applications/{name}.app/Contents/MacOS/{name}")
        ).FirstOrDefault(File.Exists);

    /// <param name="chosen">The path or the name of the one that the user asked for.</param>
    public static string Require(string? chosen) =>
        chosen is null ? Find() ?? throw HandoutWords.Refusal("browser.none")
        : File.Exists(chosen) ? Path.GetFullPath(chosen)
        : Programs.Find(chosen) ?? throw HandoutWords.Refusal("browser.missing", chosen);
}
