using System.Text.RegularExpressions;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

public sealed class VerifyTests : IDisposable
{
    private static readonly string WholeGroetzsch =
        """{"version": 1, "problem": "vertex", "lowerBound": 4, "clique": ["a0", "a1"], "subgraph": """
        + """["a0", "a1", "a2", "a3", "a4", "b0", "b1", "b2", "b3", "b4", "hub"]}""";

    private readonly Sandbox box = new Sandbox()
        .With("g.txt", Sandbox.Paw)
        .With("c.csv", "vertex,color\na,1\nb,2\nc,3\nd,1\n")
        .With("groetzsch.txt", Sandbox.Groetzsch);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("a,1\nb,2\nc,7\nd,1\n", 0, "3 colors")]
    [InlineData("a,1\nb,2\nc,3\nd,3\n", 1, "vertex c and vertex d")]
    [InlineData("a,1\nb,2\nc,3\n", 1, "vertex d")]
    [InlineData("", 1, "vertex a")]
    [InlineData("a,1\nb,2\nc,3\nd,1\ne,1\n", 2, "line 5: The graph has no vertex 'e'")]
    [InlineData("a,0\nb,1\nc,2\nd,0\n", 2, "from 1")]
    public void AColoringGetsItsVerdictAndReason(string coloring, int exit, string reason)
    {
        Ran ran = box.Run("verify ~/g.txt -", input: coloring).Expect(exit);
        Assert.Contains(reason, exit == 2 ? ran.Errors : ran.Output);
    }

    [Fact]
    public void AMovedPinIsRejected() =>
        box.With("pins.csv", "d,2\n").Run("verify ~/g.txt ~/c.csv --pin ~/pins.csv").Expect(1);

    [Theory]
    [InlineData("""{"lowerBound": 3, "clique": ["a", "b", "c"]}""", 0, "optimal")]
    [InlineData("""{"lowerBound": 3, "clique": ["a", "b", "d"]}""", 1, "no clique")]
    [InlineData("""{"lowerBound": 3, "clique": ["a", "b"]}""", 1, "does not prove")]
    [InlineData("""{"lowerBound": 3, "clique": ["a", "b", "z"]}""", 1, "no vertex 'z'")]
    [InlineData("""{"lowerBound": 4, "clique": ["a"], "subgraph": ["a", "b", "c", "d"]}""", 1, "is false")]
    [InlineData("""{"problem": "edge", "lowerBound": 1, "clique": [["a", "b"]]}""", 1, "'edge'")]
    [InlineData("""{"complement": true, "lowerBound": 1, "clique": ["a"]}""", 1, "complement")]
    [InlineData("""{"version": 2, "lowerBound": 1, "clique": ["a"]}""", 2, "later HyColor")]
    [InlineData("""{"version": "1", "lowerBound": 1, "clique": ["a"]}""", 2, "whole number such as 1")]
    [InlineData("""{"lowerBound": 1, "lowerBound": 3, "clique": ["a"]}""", 2, "not valid JSON")]
    [InlineData("""{"clique": ["a"]}""", 2, "lowerBound")]
    [InlineData("""{"lowerBound": 3, "clique": ["a", """, 2, "line 1")]
    public void ACertificateGetsItsVerdictAndReason(string certificate, int exit, string reason)
    {
        Ran ran = box.With("proof.json", certificate)
            .Run("verify ~/g.txt ~/c.csv --certificate ~/proof.json").Expect(exit);
        Assert.Contains(reason, exit == 2 ? ran.Errors : ran.Output);
    }

    [Fact]
    public void EachMeasureIsSaidOnce()
    {
        string summary = box.Run("verify ~/g.txt ~/c.csv --keep ~/c.csv --spacing 1").Expect(0).Output;
        Assert.Single(Regex.Matches(summary, "spacing costs"));
        Assert.Single(Regex.Matches(summary, "moved|changed"));
    }

    [Fact]
    public void AColoringWithClashesRefutesNoProofThatThereIsNoneWithout()
    {
        const string Pinned = "~/g.txt --pin ~/pins.csv --certificate ~/proof.json";
        box.With("pins.csv", "a,1\nb,1\n").Run($"solve {Pinned} --work 1e6").Expect(3);
        box.With("c.csv", "a,1\nb,1\nc,2\nd,1\n");
        Assert.DoesNotContain("is false", box.Run($"verify {Pinned} ~/c.csv --colors 2 --relax clashes").Output);
    }

    [Fact]
    public void ASubgraphIsSolvedAfresh()
    {
        const string Line = "verify ~/groetzsch.txt --certificate ~/proof.json --json";
        Assert.Equal(4, box.With("proof.json", WholeGroetzsch).Run(Line).Expect(0)["lowerBound"].GetInt32());
        box.With("proof.json", WholeGroetzsch.Replace(", \"hub\"", "")).Run(Line).Expect(1);
    }

    [Fact]
    public void OnlyAWholeProofIsWritten()
    {
        const string Line = "verify ~/groetzsch.txt --certificate ~/proof.json --drat ~/p.drat";
        box.With("proof.json", WholeGroetzsch).Run(Line).Expect(0);
        string proof = box.Read("p.drat");
        Assert.EndsWith(" 0\n0\n", proof);

        box.With("proof.json", WholeGroetzsch.Replace(", \"hub\"", "")).Run(Line).Expect(1);
        Ran ran = box.With("proof.json", """{"lowerBound": 2, "clique": ["a0", "a1"]}""").Run(Line).Expect(0);

        Assert.Contains("No DRAT proof was written", ran.Errors);
        Assert.Contains("all conflict", ran.Output);
        Assert.Equal(proof, box.Read("p.drat"));
        Assert.Equal(["c.csv", "g.txt", "groetzsch.txt", "p.drat", "proof.json"], box.Files);
        Assert.Contains("needs --certificate", box.Run("verify ~/g.txt ~/c.csv --drat ~/p.drat").Expect(2).Errors);
    }

    [Fact]
    public void WithoutTimeASubgraphIsUndecidedAndItsQuestionIsStillWritten()
    {
        string all = string.Join(", ", Enumerable.Range(1, 200));
        box.With("in", Sandbox.Dense(200))
            .With("proof.json", $$"""{"lowerBound": 21, "clique": [], "subgraph": [{{all}}]}""");
        Ran ran = box.Run("verify ~/in --certificate ~/proof.json --time 0 --cnf ~/q.cnf --drat ~/p.drat --json")
            .Expect(4);
        Assert.Equal("undecided", ran["status"].GetString());
        Assert.Contains("p cnf ", box.Read("q.cnf"));
        Assert.DoesNotContain("p.drat", box.Files);
    }

    [Fact]
    public void AForgedCertificateLeavesNoQuestion()
    {
        box.With("proof.json", WholeGroetzsch.Replace("\"clique\": [\"a0\", \"a1\"]", "\"clique\": [\"a0\", \"a2\"]"));
        box.Run("verify ~/groetzsch.txt --certificate ~/proof.json --cnf ~/q.cnf").Expect(1);
        Assert.Equal(["c.csv", "g.txt", "groetzsch.txt", "proof.json"], box.Files);
    }
}
