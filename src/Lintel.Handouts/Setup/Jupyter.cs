using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Lintel.Handouts.Setup;

/// <summary>
/// Sets up the stock .NET Interactive kernel for Jupyter, in Lintel's own folder so that the user's kernels stay as
/// they are.
/// </summary>
internal static class Jupyter
{
    private const string KernelPackage = "Microsoft.dotnet-interactive";
    private const string KernelVersion = "1.0.712001";

    /// <summary>Where the kernel is kept. The variable LINTEL_HOME moves it.</summary>
    public static string Home { get; } = FindHome();

    public static string Kernel => Path.Combine(KernelFolder, Programs.Executable("dotnet-interactive"));

    public static string? Server => Programs.Find("jupyter-notebook", "jupyter-lab");

    private static string KernelFolder => Path.Combine(Home, "kernel", KernelVersion);

    private static string DataFolder => Path.Combine(Home, "jupyter");

    /// <summary>Downloads the kernel if it is not here yet, and describes it to Jupyter.</summary>
    public static async Task Prepare(Action<Message> report, CancellationToken cancellation)
    {
        if (!File.Exists(Kernel))
        {
            report(HandoutWords.Message("kernel.installing", KernelPackage, KernelVersion));
            await Install(cancellation);
        }
        var path = Path.Combine(DataFolder, "kernels", KernelSpec.Name, "kernel.json");
        TextFile.Write(path, Description().ToJsonString());
    }

    /// <summary>Makes a Jupyter program find this kernel before any other of the same name.</summary>
    public static ProcessStartInfo WithKernel(ProcessStartInfo start)
    {
        var others = Environment.GetEnvironmentVariable("JUPYTER_PATH");
        start.Environment["JUPYTER_PATH"] = $"{DataFolder}{Path.PathSeparator}{others}".TrimEnd(Path.PathSeparator);
        return start;
    }

    /// <summary>The command that serves a folder to this computer alone.</summary>
    public static ProcessStartInfo Serving(string server, string folder, IEnumerable<string> options) =>
        WithKernel(new ProcessStartInfo(server, ["--ip=127.0.0.1", .. options]) { WorkingDirectory = folder });

    /// <summary>
    /// The folder for Lintel's own files: LINTEL_HOME if it is set, or else one in the user's application data.
    /// </summary>
    private static string FindHome()
    {
        if (Environment.GetEnvironmentVariable("LINTEL_HOME") is { Length: > 0 } chosen)
            return Path.GetFullPath(chosen);
        var applications = Environment.GetFolderPath(
            Environment.SpecialFolder.LocalApplicationData,
            Environment.SpecialFolderOption.DoNotVerify
        );
        return Path.Combine(applications, "Lintel");
    }

    private static async Task Install(CancellationToken cancellation)
    {
        string[] install = ["tool", "install", KernelPackage, "--version", KernelVersion, "--tool-path", KernelFolder];
        var (code, text) = await Programs.Run(Programs.Captured(Programs.DotNet, install), cancellation);
        if (code != 0)
            throw HandoutWords.Refusal("kernel.failed", text);
    }

    /// <summary>What tells Jupyter how to start the kernel.</summary>
    private static JsonObject Description()
    {
        string[] command = [Kernel, "jupyter", "--default-kernel", "csharp", "{connection_file}"];

        // Without the last option the kernel listens on every network interface.
        string[] network = ["--http-port-range", "1000-3000", "--http-local-only"];
        return new JsonObject
        {
            ["argv"] = JsonText.List(command.Concat(network)),
            ["display_name"] = KernelSpec.Title,
            ["language"] = "C#",
            ["env"] = new JsonObject
            {
                ["DOTNET_ROOT"] = Programs.DotNetRoot,
                ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
            },
        };
    }
}
