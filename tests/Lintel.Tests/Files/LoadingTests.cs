using System.Reflection;
using System.Runtime.Loader;

namespace Lintel.Tests;

/// <summary>The libraries for workbooks and charts are large, and only those who use them wait for them.</summary>
public sealed class LoadingTests : IDisposable
{
    private static readonly string[] ForWorkbooks = ["ClosedXML", "DocumentFormat.OpenXml"];
    private static readonly string[] ForCharts = ["Plotly.NET", "FSharp.Core"];

    private readonly string folder = Directory.CreateTempSubdirectory("lintel-").FullName;

    public void Dispose() => Directory.Delete(folder, recursive: true);

    [Fact]
    public void Workings_and_exercises_load_neither_and_each_is_loaded_when_it_is_used()
    {
        var fresh = new FreshContext();

        fresh.Run(nameof(Uses.SolveAndExplainByEveryMethod), folder);
        fresh.Run(nameof(Uses.ShowWorkings), folder);
        fresh.Run(nameof(Uses.ShowExercises), folder);
        Assert.Contains("Lintel.Display", fresh.Loaded);
        Assert.Empty(fresh.Loaded.Intersect([.. ForWorkbooks, .. ForCharts]));

        fresh.Run(nameof(Uses.SaveAWorkbook), folder);
        Assert.Empty(ForWorkbooks.Except(fresh.Loaded));
        Assert.Empty(fresh.Loaded.Intersect(ForCharts));

        fresh.Run(nameof(Uses.ShowAChart), folder);
        Assert.Empty(ForCharts.Except(fresh.Loaded));
    }

    /// <summary>Has its own copy of every library but .NET's, whatever other tests have loaded.</summary>
    private sealed class FreshContext : AssemblyLoadContext
    {
        public IEnumerable<string> Loaded => Assemblies.Select(assembly => assembly.GetName().Name);

        /// <summary>Calls a method of this context's copy of <see cref="Uses"/>.</summary>
        public void Run(string method, string folder)
        {
            var tests = LoadFromAssemblyName(typeof(Uses).Assembly.GetName());
            tests.GetType(typeof(Uses).FullName).GetMethod(method).Invoke(null, [folder]);
        }

        protected override Assembly Load(AssemblyName assemblyName)
        {
            var path = Path.Combine(AppContext.BaseDirectory, $"{assemblyName.Name}.dll");
            return File.Exists(path) ? LoadFromAssemblyPath(path) : null;
        }
    }

    /// <summary>Things that people do with Lintel. Each is given a folder to write in.</summary>
    private static class Uses
    {
        private static Structure Beam =>
            Structure.Plane(EI: 1, EA: 1000).ContinuousBeam(4, 5).DistributedLoad("AB", -10);

        public static void SolveAndExplainByEveryMethod(string folder)
        {
            var model = Path.Combine(folder, "beam.json");
            Beam.Save(model);
            Command("solve", Repository.At("data", "models", "portal.json"));
            Command("solve", Repository.At("data", "models", "portal.csv"), "--json");
            foreach (var method in new[] { "stiffness", "force", "slope-deflection", "moment-distribution" })
            {
                Command("solve", model, "--method", method);
                Command("explain", model, "--method", method);
                Command("explain", model, "--method", method, "-o", Path.Combine(folder, "working.html"));
            }
        }

        public static void ShowWorkings(string _)
        {
            var truss = Structure.Plane(EA: 1).WarrenTruss(2, 4, 3);
            Render.Html(truss.MethodOfJoints());
            Render.Html(Beam.Solve());
            Render.Html(Beam.CompareMethods());
            Render.Html(Beam.InfluenceLine(Response.Parse("reaction:B:fy"), "AB,BC"));
        }

        public static void ShowExercises(string _)
        {
            static Exercise Doubling(Parameters draw) => Exercise.Ask("Twice?", 2 * draw.Range("Span", 4, 8));

            Render.Html(Exercise.Ask("Find R.", 1).Given(Beam).Hint("Cut it.").Solution(Beam.SlopeDeflection()));
            Render.Html(Exercise.Variants(3, seed: 1, Doubling));
            Render.Html(Live.Of(vary => Beam.NodeLoad("B", mz: vary.Range("Couple", 1, 2)).Solve().Moment));
        }

        public static void SaveAWorkbook(string folder) => Beam.Solve().Save(Path.Combine(folder, "results.xlsx"));

        public static void ShowAChart(string _) =>
            Render.Html(Structure.Space(EA: 1).Tower(2, 3, 4).NodeLoad("A2", fx: 1).Solve().View3D);

        private static void Command(params string[] args)
        {
            var (code, _, error) = Task.Run(() => Tool.Run(args)).Result;
            Assert.True(code == 0, error);
        }
    }
}
