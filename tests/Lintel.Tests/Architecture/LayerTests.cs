using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Lintel.Tests.Architecture;

[Collection("Architecture")]
public class LayerTests
{
    public static TheoryData<string> Layered => ["Lintel", "Lintel.Display", "Lintel.Handouts"];

    [Theory]
    [MemberData(nameof(Layered))]
    public void The_picture_of_the_layers_has_every_folder(string project)
    {
        var folders = SourceMap.Files.Where(file => file.Project == project).Select(file => file.Folder).Distinct();
        Assert.Equal(folders.Order(), Layers.Of(project).Keys.Order());
    }

    [Theory]
    [MemberData(nameof(Layered))]
    public void No_folder_uses_a_higher_layer(string project)
    {
        var heights = Layers.Of(project);
        var uses = BetweenFolders(project)
            .Where(use => heights.ContainsKey(use.From.Folder) && heights.ContainsKey(use.To.Folder));
        Assert.NotEmpty(uses);
        Faults.None(uses.Where(use => heights[use.To.Folder] > heights[use.From.Folder]));
    }

    [Theory]
    [MemberData(nameof(Layered))]
    public void No_two_folders_need_each_other(string project)
    {
        // Folders that use none of those that are left, or that none of them use, are taken away. Only cycles remain.
        var left = BetweenFolders(project);
        int removed;
        do
        {
            var users = left.Select(use => use.From.Folder).ToHashSet();
            var used = left.Select(use => use.To.Folder).ToHashSet();
            removed = left.RemoveAll(use => !users.Contains(use.To.Folder) || !used.Contains(use.From.Folder));
        } while (removed > 0);
        Faults.None(
            left.GroupBy(use => (use.From.Folder, use.To.Folder)).Select(pair => $"{pair.Key}: {pair.First()}")
        );
    }

    [Fact]
    public void An_internal_types_namespace_follows_its_folder()
    {
        var misplaced =
            from file in SourceMap.Files
            from type in file.All<BaseTypeDeclarationSyntax>()
            where type.Parent is BaseNamespaceDeclarationSyntax && !type.Modifiers.Any(SyntaxKind.PublicKeyword)
            let expected = string.Join('.', file.Path.Split('/').SkipLast(1).Prepend(file.Project))
            where $"{((BaseNamespaceDeclarationSyntax)type.Parent).Name}" != expected
            select $"{type.Identifier} in {file}";
        Faults.None(misplaced);
    }

    [Fact]
    public void Structure_has_one_folder_to_itself()
    {
        var misplaced =
            from file in SourceMap.Files
            from type in file.All<BaseTypeDeclarationSyntax>()
            where type.Identifier.Text == nameof(Structure) != (file.Folder == "Structure")
            select $"{type.Identifier} in {file}";
        Faults.None(misplaced);
    }

    private static List<Use> BetweenFolders(string project) =>
        [
            .. SourceMap
                .Uses.Where(use => use.From.Project == project && use.To?.Project == project)
                .Where(use => use.From.Folder != use.To.Folder && !IsStructureAsData(use)),
        ];

    /// <summary>
    /// A method may take or return a Structure, as the public wrapper of a Model, but calls nothing on it.
    /// </summary>
    private static bool IsStructureAsData(Use use) =>
        use.Type.Name == nameof(Structure)
        && use.Target.Name is nameof(Structure) or ".ctor" or nameof(Structure.Model);
}
