using static Lintel.Handouts.Tests.Workspace;

namespace Lintel.Handouts.Tests;

public sealed class CourseTests : IDisposable
{
    private readonly Workspace space = new();

    public void Dispose() => space.Dispose();

    [Fact]
    public void A_new_edition_replaces_only_files_that_the_student_has_not_changed()
    {
        void Publish(string text)
        {
            space.Write("from/edited.txt", text);
            space.Write("from/untouched.txt", text);
        }
        var reports = new List<Message>();
        Publish("first");
        Course.Copy(space.At("from"), space.At("to"), Language.English, reports.Add);
        space.Write("to/edited.txt", "mine");
        Publish("second");

        var written = Course.Copy(space.At("from"), space.At("to"), Language.English, reports.Add);

        Assert.Equal(1, written);
        Assert.Equal("mine", space.Read("to", "edited.txt"));
        Assert.Equal("second", space.Read("to", "untouched.txt"));
        Assert.EndsWith("edited.txt", Assert.Single(reports).ToString());
    }

    [Fact]
    public void The_Spanish_course_is_a_copy_beside_the_English_one()
    {
        space.Notebook("notebooks/beams", Text("# Beams"));
        space.Write("notebooks/es/beams.md", "<!-- cell c1 -->\n# Vigas");

        var folder = Course.In(Language.Spanish, space.At("notebooks"), _ => { });

        Assert.Equal(space.At("notebooks-es"), folder);
        Assert.Equal("Vigas", Prose.TitleOf(NotebookReader.Read(Path.Combine(folder, "beams.ipynb"))));
        Assert.Equal("Beams", Prose.TitleOf(NotebookReader.Read(space.At("notebooks", "beams.ipynb"))));
    }

    [Fact]
    public void The_package_brings_in_the_same_namespaces_as_the_set_up_script()
    {
        static IEnumerable<string> Usings(params string[] path) =>
            File.ReadLines(Repository.At(path))
                .Where(line => line.StartsWith("global using", StringComparison.Ordinal));

        Assert.Equal(Usings("notebooks", "setup.csx"), Usings("src", "Lintel.Interactive", "extension.dib"));
    }

    [Fact]
    public async Task Init_writes_every_lecture_with_the_libraries_that_they_load()
    {
        var (code, _, _) = await Tool.Run("init", space.At("mi curso"), "--language", "es");

        Assert.Equal(0, code);
        var written = NotebookReader.Find(space.At("mi curso", "notebooks"));
        Assert.Equal(
            NotebookReader.Find(Repository.At("notebooks")).Select(Path.GetFileName),
            written.Select(Path.GetFileName)
        );
        Assert.All(written, path => Assert.Equal(Language.Spanish, NotebookReader.Read(path).Language));
        Assert.True(File.Exists(space.At("mi curso", "notebooks", "bin", "Lintel.Display.dll")));
    }

    [Fact]
    public async Task With_nothing_installed_the_doctor_and_the_notebook_command_say_what_to_get()
    {
        Task<(int Code, string Text)> Bare(string verb)
        {
            var start = Programs.Captured(Programs.DotNet, typeof(Cli.Program).Assembly.Location, verb);
            start.Environment["PATH"] = space.Root;
            start.Environment["LINTEL_HOME"] = space.Root;
            return Programs.Run(start);
        }

        var doctor = await Bare("doctor");
        var notebook = await Bare("notebook");

        Assert.Matches("(?s)found +.NET SDK.*MISSING +Jupyter.*pip install notebook.*MISSING +C# kernel", doctor.Text);
        Assert.Equal(2, notebook.Code);
        Assert.Contains("python -m pip install notebook", notebook.Text);
    }
}
