using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>A table in doubt is put to the person at a terminal, and otherwise refused with flags.</summary>
public sealed class QuestionTests : IDisposable
{
    private const string Votes = "voter no,talk,speaker\na,Art,x\na,Law,y\nb,Law,y\nb,Zoo,x\nc,Zoo,x\nc,Art,x\n";

    private readonly Sandbox box = new Sandbox().With("votes.csv", Votes);

    [Fact]
    public void WithoutATerminalEachOfferHasALineAndItsFlags()
    {
        string[] lines = box.Run("solve ~/votes.csv").Expect(2).Errors.Split(Environment.NewLine);
        Assert.StartsWith("error: ", lines[0]);
        Assert.Equal(
            "  3 values of talk conflict when they share one of 3 of voter no; "
                + "use: --format memberships --columns \"voter no,talk\"",
            lines[1]);
        Assert.EndsWith("use: --format memberships --columns speaker,talk", lines[2]);
    }

    [Theory]
    [InlineData("1\n", 3, "\"voter no,talk\"")]
    [InlineData("2\n", 1, "speaker,talk")]
    public void OnATerminalThePersonChooses(string answer, int edges, string columns)
    {
        Ran ran = box.Run("solve ~/votes.csv --json", answer, OnTerminal).Expect(0);
        Assert.Equal(edges, ran["edges"].GetInt32());
        Assert.Contains($"Next time, add: --format memberships --columns {columns}", ran.Errors);
    }

    [Theory]
    [InlineData("")]
    [InlineData("9\n")]
    public void WithoutAChoiceTheFileIsRefused(string answer) =>
        Assert.Contains("; use: --format", box.Run("solve ~/votes.csv", answer, OnTerminal).Expect(2).Errors);

    [Fact]
    public void AWarningOfTheLibraryNamesTheFlag() => Assert.Contains(
        "use --format memberships",
        box.Run("solve - --problem edge", "student,exam\na,Art\na,Law\nb,Law\n").Expect(0).Errors);

    public void Dispose() => box.Dispose();

    private static Host OnTerminal(Host host) => host with { ErrorsAreLive = true, InputIsTyped = () => true };
}
