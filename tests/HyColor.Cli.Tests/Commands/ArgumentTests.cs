using HyColor.Cli.Parsing;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

public sealed class ArgumentTests : IDisposable
{
    private readonly Sandbox box = new Sandbox().With("g.txt", Sandbox.Paw);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("slove ~/g.txt", "Did you mean solve?")]
    [InlineData("~/g.txt", "Did you mean 'hycolor solve")]
    [InlineData("solve", "needs a FILE")]
    [InlineData("solve ~/g.txt more", "'more' is one argument too many")]
    [InlineData("solve ~/g.txt --tme 3", "Did you mean --time?")]
    [InlineData("solve --colours=3 ~/g.txt", "Did you mean --colors?")]
    [InlineData("solve ~/g.txt --timeout 3", "Did you mean --time?")]
    [InlineData("solve ~/g.txt -output x", "Did you mean --output?")]
    [InlineData("solve ~/g.txt --json -x", "has no option -x")]
    [InlineData("solve ~/g.txt -o", "needs a value")]
    [InlineData("solve ~/g.txt -o --json", "needs a value")]
    [InlineData("solve ~/g.txt --seed 1 --seed 2", "more than once")]
    [InlineData("solve ~/g.txt --time -1", "number of seconds")]
    [InlineData("solve ~/g.txt --time 1,5", "number of seconds")]
    [InlineData("solve ~/g.txt --time NaN", "number of seconds")]
    [InlineData("solve ~/g.txt --threads 0", "from 1 to")]
    [InlineData("solve ~/g.txt --colors 2.5", "whole number")]
    [InlineData("solve ~/g.txt --work 1e30", "whole number")]
    [InlineData("solve ~/g.txt --algorithm dsatr", "Did you mean dsatur?")]
    [InlineData("solve ~/g.txt --problem rows --complement", "--complement is for graphs")]
    [InlineData("solve ~/g.txt --json -o -", "both write to standard output")]
    [InlineData("solve ~/g.txt --json -o /dev/stdout", "both write to standard output")]
    [InlineData("solve ~/missing.txt", "no such file")]
    [InlineData("verify ~/g.txt", "needs a COLORING")]
    [InlineData("verify ~/g.txt ~/c.csv --cnf ~/q.cnf", "needs --certificate")]
    public void AMistakeGetsOneMessage(string line, string message)
    {
        Ran ran = box.Run(line).Expect(2);
        Assert.Contains(message, Assert.Single(ran.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.Empty(ran.Output);
    }

    [Theory]
    [InlineData("--time 1e300")]
    [InlineData("--time=0.5 --seed -3")]
    [InlineData("--work 1.5e6 --threads 3")]
    [InlineData("--format SNAP --algorithm DSatur")]
    public void ValuesMayBeSpelledAsPeopleDo(string flags) => box.Run($"solve ~/g.txt {flags}").Expect(0);

    [Theory]
    [InlineData("", 2, "hycolor solve --help")]
    [InlineData("--help", 0, "hycolor solve --help")]
    [InlineData("solve --help", 0, "--format groups")]
    [InlineData("verify ~/g.txt -h", 0, "--cnf")]
    public void HelpHasExamples(string line, int exit, string text)
    {
        string help = box.Run(line).Expect(exit).Output;
        Assert.Contains("Examples:", help);
        Assert.Contains(text, help);
    }

    [Theory]
    [InlineData("solve", "Input:.*--sheet.*Demands:.*--pin <FILE>.*Search:.*--seed.*Output:.*-o, --output <FILE>")]
    [InlineData("verify", "Input:.*--sheet.*Demands:.*--pin <FILE>.*Check:.*--time.*Output:.*--cnf")]
    public void HelpGroupsTheOptions(string command, string order) =>
        Assert.Matches($"(?s){order}", box.Run($"{command} --help").Expect(0).Output);

    [Fact]
    public void EveryExampleInTheHelpParses()
    {
        var grammar = new Grammar();
        string[] examples =
        [
            .. new[] { grammar.Root, grammar.Solve, grammar.Verify }
                .SelectMany(command => grammar.ExamplesOf(command).Split('\n', StringSplitOptions.TrimEntries))
                .Where(line => line.StartsWith("hycolor ", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(examples);
        Assert.All(examples, line => Assert.Empty(grammar.Root.Parse(line.Split(' ')[1..]).Errors));
    }

    [Fact]
    public void TheWordsFollowTheirEnums()
    {
        Assert.Equal(Enum.GetNames<ColoringAlgorithm>(), Choices.Algorithms.Names, StringComparer.OrdinalIgnoreCase);
        Assert.Equal(Enum.GetNames<ProblemKind>(), ProblemNames.All, StringComparer.OrdinalIgnoreCase);
    }
}
