using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ISymbol = Microsoft.CodeAnalysis.ISymbol;

namespace Lintel.Tests.Architecture;

/// <summary>A source file, by its project and its path within that project.</summary>
internal sealed record SourceFile(string Project, string Path, SyntaxTree Tree)
{
    /// <summary>The first folder of its path, or "." for a file at the project's root.</summary>
    public string Folder => Path.Contains('/') ? Path[..Path.IndexOf('/')] : ".";

    public IEnumerable<T> All<T>() => Tree.GetRoot().DescendantNodes().OfType<T>();

    public override string ToString() => $"{Project}/{Path}";
}

/// <summary>
/// One file's use of a type or member that another file declares. <paramref name="To"/> is null for a library's.
/// </summary>
internal sealed record Use(SourceFile From, SourceFile To, ISymbol Target)
{
    public INamedTypeSymbol Type => Target as INamedTypeSymbol ?? Target.ContainingType;

    public override string ToString() => $"{From} uses {Type.Name}{(Target is ITypeSymbol ? "" : "." + Target.Name)}";
}

/// <summary>The source as the compiler reads it: every file, and what each one uses.</summary>
internal static class SourceMap
{
    /// <summary>Each may use those before it.</summary>
    private static readonly string[] Projects =
    [
        "Lintel",
        "Lintel.Display",
        "Lintel.Slips",
        "Lintel.Interactive",
        "Lintel.Handouts",
        "Lintel.Cli",
    ];

    private static readonly string[] ImplicitUsings =
    [
        "System",
        "System.Collections.Generic",
        "System.IO",
        "System.Linq",
        "System.Threading",
        "System.Threading.Tasks",
    ];

    public static IReadOnlyList<SourceFile> Files { get; } = [.. Projects.SelectMany(Read)];

    public static IReadOnlyList<Use> Uses => field ??= FindUses();

    private static IEnumerable<SourceFile> Read(string project)
    {
        var root = Repository.At("src", project);
        foreach (var file in Directory.GetFiles(root, "*.cs", SearchOption.AllDirectories).Order())
        {
            var path = Path.GetRelativePath(root, file).Replace('\\', '/');
            if (path.Split('/')[0] is not ("bin" or "obj" or "node_modules"))
                yield return new SourceFile(project, path, CSharpSyntaxTree.ParseText(File.ReadAllText(file)));
        }
    }

    private static List<Use> FindUses()
    {
        var fileOf = Files.ToDictionary(file => file.Tree);
        var references = Libraries();
        var namespaces = ImplicitUsings.ToHashSet();
        var uses = new List<Use>();
        foreach (var project in Projects)
        {
            var files = Files.Where(file => file.Project == project).ToList();
            namespaces.UnionWith(
                files.SelectMany(file => file.All<BaseNamespaceDeclarationSyntax>()).Select(space => $"{space.Name}")
            );
            var trees = files.Select(file => file.Tree).Append(Preamble(namespaces));
            var options = new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary);
            var compilation = CSharpCompilation.Create(project, trees, references, options);
            uses.AddRange(files.AsParallel().AsOrdered().SelectMany(file => UsesIn(file, compilation, fileOf)));
            references.Add(compilation.ToMetadataReference());
        }
        return uses;
    }

    private static List<MetadataReference> Libraries()
    {
        var paths = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator);
        var others = paths.Where(path => !Path.GetFileName(path).StartsWith("Lintel", StringComparison.Ordinal));
        return [.. others.Select(path => MetadataReference.CreateFromFile(path))];
    }

    /// <summary>What the build adds to each project: its global usings, and who may see its internals.</summary>
    private static SyntaxTree Preamble(IEnumerable<string> namespaces)
    {
        var usings = namespaces.Select(name => $"global using {name};");
        var friends = Projects.Select(name =>
            $"[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"{name}\")]"
        );
        return CSharpSyntaxTree.ParseText(string.Concat(usings.Concat(friends)));
    }

    private static IEnumerable<Use> UsesIn(
        SourceFile file,
        Compilation compilation,
        Dictionary<SyntaxTree, SourceFile> fileOf
    )
    {
        var model = compilation.GetSemanticModel(file.Tree);
        var targets = file.All<ExpressionSyntax>()
            .Where(node => node is SimpleNameSyntax or BaseObjectCreationExpressionSyntax or BinaryExpressionSyntax)
            .Where(node => node is not IdentifierNameSyntax { IsVar: true })
            .Select(node => model.GetSymbolInfo(node).Symbol)
            .Where(target => target is INamedTypeSymbol or IMethodSymbol or IPropertySymbol or IFieldSymbol)
            .Distinct(SymbolEqualityComparer.Default);
        foreach (var target in targets)
        {
            var tree = target.Locations.FirstOrDefault(location => location.IsInSource)?.SourceTree;
            if (tree != file.Tree)
                yield return new Use(file, tree is null ? null : fileOf.GetValueOrDefault(tree), target);
        }
    }
}
