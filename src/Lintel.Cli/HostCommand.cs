using System.CommandLine;

namespace Lintel.Cli;

/// <summary>The hidden command by which the exporter starts the process that hosts its kernels.</summary>
internal sealed class HostCommand : Command
{
    /// <summary>
    /// A command for the exporter alone, which starts Lintel again to run notebooks in a process of their own.
    /// </summary>
    public HostCommand()
        : base(KernelHost.Verb)
    {
        Hidden = true;
        SetAction((_, _) => KernelHost.Serve());
    }
}
