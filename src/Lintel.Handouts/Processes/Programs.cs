using System.ComponentModel;
using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Lintel.Handouts.Processes;

/// <summary>Finds and starts other programs, never through a shell.</summary>
internal static class Programs
{
    /// <summary>The folder of the .NET installation that is running this tool.</summary>
    public static string DotNetRoot { get; } =
        Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", ".."));

    public static string DotNet { get; } = Path.Combine(DotNetRoot, Executable("dotnet"));

    public static string Executable(string name) => OperatingSystem.IsWindows() ? $"{name}.exe" : name;

    /// <summary>The first of these programs that is on the PATH.</summary>
    public static string? Find(params string[] names)
    {
        var path = Environment.GetEnvironmentVariable("PATH") ?? "";
        var folders = path.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            foreach (var folder in folders)
            {
                var program = Path.Combine(folder.Trim('"'), Executable(name));
                if (File.Exists(program))
                    return program;
            }
        }
        return null;
    }

    /// <summary>A command whose input and output go through this process, and not to the console.</summary>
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

    /// <summary>Runs a program to its end, or ends it on cancellation.</summary>
    /// <returns>Its exit code, and all that it printed if that is captured.</returns>
    public static async Task<(int Code, string Text)> Run(
        ProcessStartInfo start,
        CancellationToken cancellation = default
    )
    {
        using var process = Start(start);
        var printed = start.RedirectStandardOutput ? ReadAll(process, cancellation) : Task.FromResult("");
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
            await process.WaitForExitAsync(CancellationToken.None);
        cancellation.ThrowIfCancellationRequested();
        return (process.ExitCode, await printed);
    }

    /// <summary>
    /// All that a program prints. Its output and errors are read at once, since it stops when either pipe is full.
    /// </summary>
    private static async Task<string> ReadAll(Process process, CancellationToken cancellation)
    {
        var output = process.StandardOutput.ReadToEndAsync(cancellation);
        var errors = process.StandardError.ReadToEndAsync(cancellation);
        return string.Concat(await Task.WhenAll(output, errors)).Trim();
    }
}
