using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Tests.Architecture;

/// <summary>The rules of style that the formatter cannot hold.</summary>
[Collection("Architecture")]
public class StyleTests
{
    private const int Columns = 120;

    [Fact]
    public void No_line_passes_120_columns()
    {
        var files = Directory
            .GetFiles(Repository.At("src"), "*.cs", SearchOption.AllDirectories)
            .Concat(Directory.GetFiles(Repository.At("tests"), "*.cs", SearchOption.AllDirectories))
            .Select(file => Path.GetRelativePath(Repository.At(), file).Replace('\\', '/'))
            .Where(file => !file.Contains("/obj/") && !file.Contains("/bin/"));
        var tooLong =
            from file in files
            from line in File.ReadLines(Repository.At(file)).Index()
            where line.Item.Length > Columns
            select $"{file}:{line.Index + 1}";
        Faults.None(tooLong);
    }

    [Fact]
    public void A_tolerance_has_a_name()
    {
        // Anything this small is a tolerance, a limit or a physical constant, and none of those should stand bare.
        var bare =
            from file in SourceMap.Files
            where file.Path != "Measures/UnitTable.cs"
            from literal in file.All<LiteralExpressionSyntax>()
            where literal.Token.Value is double and > 0 and <= 1e-3
            where !literal.Ancestors().Any(node => node is FieldDeclarationSyntax)
            select $"{file}: {literal}";
        Faults.None(bare);
    }

    [Fact]
    public void Every_public_result_prints_as_text()
    {
        var types = new[] { typeof(Structure), typeof(Render) }.SelectMany(type => type.Assembly.GetExportedTypes());
        var instances = types.Where(type => type.IsClass && !(type.IsAbstract && type.IsSealed));
        Faults.None(instances.Where(type => type.GetMethod(nameof(ToString), []).DeclaringType == typeof(object)));
    }
}
