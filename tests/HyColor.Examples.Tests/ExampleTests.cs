using System.Text.RegularExpressions;

namespace HyColor.Examples.Tests;

public partial class ExampleTests
{
    private static readonly Dictionary<string, string[]> ExpectedOutput = new()
    {
        ["quickstart"] = [@"\d+ colors, at least \d+ needed", "Calculus"],
        ["timetable"] =
            [@"Slot  1, .*Calculus", "Slot 14, .*Drama", @"Slot ( 4| 8|12), .*Astronomy", @"differ by \d seats"],
        ["workbook"] =
            [@"Mon 9:00, (9[0-5]|[1-8]\d) of 95 seats: \w", @"Wed 15:00, (70|[1-6]\d) of 70 seats", "Calculus"],
        ["jacobian"] = ["5 evaluations in place of 400", "matches the dense Jacobian: True"],
        ["hessian"] = ["4 gradients in place of 1000", "matches the exact Hessian: True"],
        ["tournament"] = ["Round 7: Otters v Herons", "7 rounds: Optimal"],
        ["quikgraph"] = [", 0 clashes: Optimal"],
        ["map"] = ["105 districts in 4 colors", @"has color \d, of 4"],
        ["manual"] = ["slot 2, of 3", "2 evaluations", "Optimal: True"],
    };

    public static TheoryData<string> Names => [.. Program.Examples.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void AnExampleRuns(string name)
    {
        using var output = new StringWriter();
        TextWriter console = Console.Out;
        Console.SetOut(output);
        try
        {
            Assert.Equal(0, Program.Main([name]));
        }
        finally
        {
            Console.SetOut(console);
        }

        Assert.All(ExpectedOutput[name], pattern => Assert.Matches(pattern, output.ToString()));
    }

    [Fact]
    public void TheMapIsTheOneThatItsGeneratorMakes() => Assert.Equal(
        Island.ToGeoJson(Island.Districts()),
        File.ReadAllText(Path.Join(AppContext.BaseDirectory, "examples", "districts.geojson"))
            .ReplaceLineEndings("\n"));

    [Fact]
    public void EveryCodeBlockOfTheDocsIsPartOfAnExample()
    {
        string root = AppContext.BaseDirectory;
        while (!File.Exists(Path.Combine(root, "HyColor.slnx")))
            root = Path.GetDirectoryName(root)!;

        // The guide for contributors quotes a rule and a goal from the library itself.
        string[] sources =
        [
            .. Read("examples", "*.cs").Select(Statements),
            .. Read("src/HyColor/Model/Rules", "*.cs").Select(Statements),
            .. Read("src/HyColor/Model/Goals", "*.cs").Select(Statements),
        ];
        string[] blocks = [.. Read("", "*.md").Concat(Read("docs", "*.md")).Concat(Read("src", "*.md"))
            .SelectMany(page => CodeBlock().Matches(page), (_, match) => Statements(match.Groups[1].Value))];

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.True(
            sources.Any(source => source.Contains(block, StringComparison.Ordinal)), $"No example holds:{block}"));

        IEnumerable<string> Read(string folder, string pattern) =>
            Directory.GetFiles(Path.Combine(root, folder), pattern).Select(File.ReadAllText);
    }

    /// <summary>The lines of some code, without indentation, blank lines and the library's using directives.</summary>
    private static string Statements(string code) =>
        "\n" + string.Concat(code.Split('\n', StringSplitOptions.TrimEntries)
        .Where(line => line is not ("" or "using HyColor;" or "using HyColor.Sat;" or "using HyColor.Maps;"))
        .Select(line => line + "\n"));

    [GeneratedRegex(@"```(?:csharp|cs|c#)\s(.*?)```", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex CodeBlock();
}
