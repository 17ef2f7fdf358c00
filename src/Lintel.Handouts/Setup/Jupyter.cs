using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Lintel.Handouts.Setup;

/// <summary>Sets up the stock .NET Interactive kernel for Jupyter, in Lintel's own folder so that the user's kernels stay as they are.</summary>
internal static class Jupyter
{
    public const string KernelName = ".net-csharp",
        KernelTitle = ".NET (C#)",
        KernelPackage = "Microsoft.dotnet-interactive",
        KernelVersion = "1.0.712001";

    /// <summary>Where the kernel is kept. The variable LINTEL_HOME moves it.</summary>
    public static string Home { get; } =
        Environment.GetEnvironmentVariable("LINTEL_HOME") is { Length: > 0 } home
            ? Path.GetFullPath(home)
            : Path.Combine(
                Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
                "Lintel"
            );

    public static string Kernel { get; } =
        Path.Combine(Home, "kernel", KernelVersion, Programs.Executable("dotnet-interactive"));

    public static string? Server => Programs.Find("jupyter-notebook", "jupyter-lab");

    private static string DataFolder => Path.Combine(Home, "jupyter");

    /// <summary>Downloads the kernel if it is not here yet, and describes it to Jupyter.</summary>
    public static async Task Prepare(Action<Message> report, CancellationToken cancellation)
    {
        if (!File.Exists(Kernel))
        {
            report(HandoutWords.Message("kernel.installing", KernelPackage, KernelVersion));
            var (code, text) = await Programs.Run(
                Programs.Captured(
                    Programs.DotNet,
                    "tool",
                    "install",
                    KernelPackage,
                    "--version",
                    KernelVersion,
                    "--tool-path",
                    Path.GetDirectoryName(Kernel)!
                ),
                cancellation
            );
            if (code != 0)
                throw HandoutWords.Refusal("kernel.failed", text);
        }
        TextFile.Write(
            Path.Combine(DataFolder, "kernels", KernelName, "kernel.json"),
            new JsonObject
            {
                // Without the last option the kernel listens on every network interface.
                ["argv"] = new JsonArray(
                    Kernel,
                    "jupyter",
                    "--default-kernel",
                    "csharp",
                    "{connection_file}",
                    "--http-port-range",
                    "1000-3000",
                    "--http-local-only"
                ),
                ["display_name"] = KernelTitle,
                ["language"] = "C#",
                ["env"] = new JsonObject
                {
                    ["DOTNET_ROOT"] = Programs.DotNetRoot,
                    ["DOTNET_INTERACTIVE_CLI_TELEMETRY_OPTOUT"] = "1",
                    ["DOTNET_INTERACTIVE_SKIP_FIRST_TIME_EXPERIENCE"] = "1",
                },
            }.ToJsonString()
        );
    }

    /// <summary>Makes a Jupyter program find this kernel before any other of the same name.</summary>
    public static ProcessStartInfo WithKernel(ProcessStartInfo start)
    {
        start.Environment["JUPYTER_PATH"] =
            $"{DataFolder}{Path.PathSeparator}{Environment.GetEnvironmentVariable("JUPYTER_PATH")}".TrimEnd(
                Path.PathSeparator
            );
        return start;
    }

    /// <summary>The command that serves a folder to this computer alone.</summary>
    public static ProcessStartInfo Serving(string server, string folder, IEnumerable<string> options) =>
        WithKernel(new ProcessStartInfo(server, ["--ip=127.0.0.1", .. options]) { WorkingDirectory = folder });
}
