using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Lintel.Tests;

// "peak" solves 100,000 freedoms once and prints the most memory that the process held, which no benchmark can see.
if (args is ["peak"])
{
    var frame = Yardstick.Frame(115, 288);
    var sway = frame.Solve().Displacements["A288"].Ux;
    var megabytes = System.Diagnostics.Process.GetCurrentProcess().PeakWorkingSet64 >> 20;
    Console.WriteLine($"{frame.Classify().Kinematic} freedoms, sway {sway:G6} m, peak {megabytes} MB");
    return;
}

var job = Job.Default.WithWarmupCount(10).WithIterationCount(10).WithToolchain(InProcessEmitToolchain.Instance);
BenchmarkSwitcher
    .FromAssembly(typeof(Yardstick).Assembly)
    .Run(
        args.Length == 0 ? ["--filter", "*"] : args,
        DefaultConfig.Instance.AddJob(job).AddDiagnoser(MemoryDiagnoser.Default)
    );
