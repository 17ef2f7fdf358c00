using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Lintel.Handouts.Setup;

/// <summary>Finds and starts other programs, never through a shell.</summary>
internal static class Programs
{
    /// <summary>The folder of the .NET installation that is running this tool.</summary>
    public static string DotNetRoot { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static string DotNet { get; } = Path.Combine(DotNetRoot, Executable("dotnet"));

    public static string Executable(string name) => OperatingSystem.IsWindows() ? $"{name}.exe" : name;

    /// <summary>The first of these programs that is on the PATH.</summary>
    public static string? Find(params string[] names) =>
        names
            .SelectMany(name =>
                (Environment.GetEnvironmentVariable("PATH") ?? "")
                    .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                    .Select(folder => Path.Combine(folder.Trim('"'), Executable(name)))
            )
            .FirstOrDefault(File.Exists);

    public static ProcessStartInfo Captured(string program, params IEnumerable<string> arguments) =>
        new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static Process Start(ProcessStartInfo start)
    {
        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception failure)
        {
            throw HandoutWords.Refusal("program.start", start.FileName, failure.Message);
        }
    }

    /// <summary>Runs a program to its end, or ends it on cancellation. The text is all that it printed, where that is captured.</summary>
    public static async Task<(int Code, string Text)> Run(
        ProcessStartInfo start,
        CancellationToken cancellation = default
    )
    {
        using var process = Start(start);
        var printed = start.RedirectStandardOutput
            ? Task.WhenAll(
                process.StandardOutput.ReadToEndAsync(cancellation),
                process.StandardError.ReadToEndAsync(cancellation)
            )
            : Task.FromResult<string[]>([]);
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
            await process.WaitForExitAsync(CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, string.Concat(await printed).Trim());
    }
}
