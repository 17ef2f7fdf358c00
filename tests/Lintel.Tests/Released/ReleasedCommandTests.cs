namespace Lintel.Tests;

/// <summary>The commands and options of each release still parse.</summary>
public class ReleasedCommandTests
{
    /// <summary>Put before a command, this stops it from running. The parser still reports every other fault.</summary>
    private const string Stopper = "--stop-here";

    public static TheoryData<string> CommandLines()
    {
        var lists = ReleasedFile.Versions.Select(version => ReleasedFile.At(version, "commands.txt"));
        return [.. lists.SelectMany(File.ReadLines).Distinct()];
    }

    [Theory, MemberData(nameof(CommandLines))]
    public async Task A_released_command_line_parses(string line)
    {
        Assert.Equal(await Faults("doctor"), await Faults(line));
    }

    [Theory]
    [InlineData("resolve model.json")]
    [InlineData("solve model.json --no-such-option")]
    [InlineData("export course --paper a0")]
    [InlineData("influence model.json")]
    public async Task A_faulty_one_is_told_apart(string line)
    {
        Assert.NotEqual(await Faults("doctor"), await Faults(line));
    }

    /// <summary>Parsing is not enough, since lintel notebook passes unknown options on to Jupyter.</summary>
    [Theory, MemberData(nameof(CommandLines))]
    public async Task Its_options_are_still_in_the_help(string line)
    {
        var words = line.Split(' ').TakeWhile(word => word != "--").ToList();

        var (_, help, _) = await Tool.Run(words[0], "--help");

        var listed = help.Split([' ', ',', '\r', '\n']);
        foreach (var option in words.Where(word => word.StartsWith('-')))
            Assert.Contains(option, listed);
    }

    private static async Task<string> Faults(string line)
    {
        var (_, _, error) = await Tool.Run([Stopper, .. line.Split(' ')]);
        Assert.Contains(Stopper, error);
        return error;
    }
}
