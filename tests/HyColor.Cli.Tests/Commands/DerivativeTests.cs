using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

public sealed class DerivativeTests : IDisposable
{
    private const string Banner = "%%MatrixMarket matrix coordinate pattern general\n";

    /// <summary>A diagonal with a dense first row and column.</summary>
    private static readonly string Arrow = Banner + "6 6 16\n1 1\n"
        + string.Concat(Enumerable.Range(2, 5).Select(i => $"1 {i}\n{i} 1\n{i} {i}\n"));

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("star", 2)]
    [InlineData("acyclic", 2)]
    [InlineData("bidirectional", 3)]
    public void EveryStoredFormatIsReadBackAndProvedOptimal(string problem, int colors)
    {
        box.With("a.mtx", Arrow);
        foreach (string format in (string[])["csv", "json", "sol", "dot", "graphml", "xlsx"])
        {
            string asked = $"~/a.mtx --problem {problem} --certificate ~/p.json";
            Ran solved = box.Run($"solve {asked} -o ~/c.{format} --report ~/r.html --json").Expect(0);
            Assert.Equal(colors, solved["colors"].GetInt32());
            Assert.Contains("So the coloring is optimal.", box.Run($"verify {asked} ~/c.{format}").Expect(0).Output);
            Assert.Empty(box.Run($"solve {asked} --start ~/c.{format} --json").Expect(0)["warnings"].EnumerateArray());
        }
    }

    [Theory]
    [InlineData("star")]
    [InlineData("acyclic")]
    [InlineData("bidirectional")]
    public void NoHintNamesAFlagThatTheProblemRefuses(string problem)
    {
        string output = box.Run($"solve - --problem {problem} --colors 1", Arrow).Expect(3).Output;
        Assert.Contains("Next: add --certificate", output);
        Assert.DoesNotContain("--relax", output);
    }

    [Fact]
    public void ColumnsAndRowsAreNamedAndCounted()
    {
        Ran ran = box.Run("solve - --problem bidirectional -o ~/c.csv --json", Arrow).Expect(0);
        string[][] rows = [.. box.Read("c.csv").TrimEnd().Split('\n').Skip(1).Select(line => line.Split(','))];
        Assert.Equal(("column 1", "row 6"), (rows[0][0], rows[^1][0]));
        Assert.Contains(rows, row => row[1] == "");
        Assert.Equal(ColorsIn(rows[..6]), ran["columnColors"].GetInt32());
        Assert.Equal(ColorsIn(rows[6..]), ran["rowColors"].GetInt32());

        static int ColorsIn(string[][] side) => side.Select(row => row[1]).Except([""]).Count();
    }

    [Fact]
    public void AProofBySearchIsConfirmedAndAForgedOneIsNot()
    {
        const string Ring = "a b\nb c\nc d\nd e\ne a\n";
        box.Run("solve - --problem star --colors 3 --certificate ~/p.json", Ring).Expect(3);
        Ran confirmed = box.Run("verify - --problem star --certificate ~/p.json", Ring).Expect(0);
        Assert.Contains("complete search", confirmed.Output);
        box.With("forged.json", box.Read("p.json").Replace("star", "acyclic", StringComparison.Ordinal));
        box.Run("verify - --problem acyclic --certificate ~/forged.json", Ring).Expect(1);
    }

    [Theory]
    [InlineData("--problem star", "2 3 1\n1 1\n", "2 rows and 3 columns")]
    [InlineData("--problem acyclic --capacity 3", "2 2 1\n1 2\n", "no other demands")]
    public void WhatDoesNotSuitIsRefused(string flags, string matrix, string cause) =>
        Assert.Contains(cause, box.Run($"solve - {flags}", Banner + matrix).Expect(2).Errors);

    [Theory]
    [InlineData("bidirectional", "3 4 0\n", 0)]
    [InlineData("bidirectional", "0 0 0\n", 0)]
    [InlineData("star", "3 3 0\n", 1)]
    [InlineData("acyclic", "0 0 0\n", 0)]
    public void AnEmptyMatrixIsSolved(string problem, string size, int colors)
    {
        string asked = $"- --problem {problem} --certificate ~/p.json --json";
        Ran ran = box.Run($"solve {asked} -o ~/c.csv --report ~/r.html", Banner + size).Expect(0);
        Assert.Equal((colors, "optimal"), (ran["colors"].GetInt32(), ran["status"].GetString()));
        box.Run($"verify {asked} ~/c.csv", Banner + size).Expect(0);
    }
}
