using BenchmarkDotNet.Attributes;

namespace Lintel.Benchmarks;

/// <summary>A swaying portal's whole working, computed and written as HTML.</summary>
public class Working
{
    private readonly Structure portal = Structure
        .Plane(EI: 1)
        .Portal(6, 4)
        .DistributedLoad("BC", -12)
        .NodeLoad("B", fx: 10);

    [ParamsSource(nameof(Methods))]
    public string Name { get; set; }

    public static IEnumerable<string> Methods => Method.All.Select(method => method.Name);

    [Benchmark]
    public string WorkAndRender() => Render.Html(Method.Named(Name).Work(portal.Model));
}
