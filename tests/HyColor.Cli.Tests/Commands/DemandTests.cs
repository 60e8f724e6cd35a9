using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

public sealed class DemandTests : IDisposable
{
    private readonly Sandbox box = new Sandbox()
        .With("g.txt", Sandbox.Paw)
        .With("exams.csv", School.Enrolments)
        .With("slots.csv", School.Slots)
        .With("channels.csv", "channel\n1\n6\n11\n");

    public void Dispose() => box.Dispose();

    [Fact]
    public void PinsListsStartsAndOutputsUseThePalettesNames()
    {
        box.With("pin.csv", "vertex,color\na,11\n").With("lists.csv", "vertex,color\nb,1\nd,1\n");
        const string Demands = "--palette ~/channels.csv --pin ~/pin.csv --allowed ~/lists.csv";
        Ran ran = box.Run($"solve ~/g.txt {Demands} -o ~/c.csv").Expect(0);
        Assert.Equal("vertex,color\na,11\nb,1\nc,6\nd,1\n", box.Read("c.csv"));
        Assert.Contains("to 3 channels (1, 6 and 11)", ran.Output);
        Assert.Equal(3, box.Run($"verify ~/g.txt ~/c.csv {Demands} --json").Expect(0)["colors"].GetInt32());
        Assert.Equal(3, box.Run($"solve ~/g.txt {Demands} --start ~/c.csv --json").Expect(0)["colors"].GetInt32());
    }

    [Theory]
    [InlineData("c.csv")]
    [InlineData("c.xlsx")]
    [InlineData("c.json")]
    public void SeatsAreKeptAndTheirBoundIsConfirmed(string output)
    {
        const string Demands = "--palette ~/slots.csv --weigh-members --certificate ~/proof.json";
        Ran ran = box.Run($"solve ~/exams.csv {Demands} -o ~/{output} --work 1e7 --json").Expect(0);
        Assert.Equal((4, "optimal"), (ran["colors"].GetInt32(), ran["status"].GetString()));
        Assert.Contains("So the coloring is optimal", box.Run($"verify ~/exams.csv ~/{output} {Demands}").Output);
        box.Run($"verify ~/exams.csv ~/{output} {Demands} --capacity 3").Expect(1);
    }

    [Fact]
    public void AnExamThatFitsNoRoomIsNamed()
    {
        Ran ran = box.Run("solve ~/exams.csv --capacity 4 --weigh-members -o ~/c.csv").Expect(3);
        Assert.Contains("Algebra has 5 students", ran.Output);
        Assert.DoesNotContain("c.csv", box.Files);
    }

    [Fact]
    public void TooFewSeatsAreNotBlamedOnClashes()
    {
        Ran ran = box.Run("solve ~/g.txt --colors 3 --capacity 1").Expect(3);
        Assert.Contains("Next: add --relax drop", ran.Output);
        Assert.Contains("--relax clashes", box.Run("solve ~/g.txt --colors 2").Expect(3).Output);
    }

    [Fact]
    public void ClassesAreAllUsedAndEven()
    {
        box.With("pairs.txt", "a b\nc d\ne f\n");
        Assert.Contains("Each class holds 2 vertices.", box.Run("solve ~/pairs.txt --classes 3 -o ~/c.csv").Output);
        box.Run("verify ~/pairs.txt ~/c.csv --classes 3").Expect(0);
        box.Run("verify ~/pairs.txt ~/c.csv --classes 4").Expect(1);
    }

    [Fact]
    public void ItemsThatGoTogetherShareAColor()
    {
        box.With("ad.csv", "a,d\n").With("bd.csv", "b,d\n").With("both.csv", "a,d\nb,d\n");
        box.Run("solve ~/g.txt --together ~/ad.csv -o ~/c.csv").Expect(0);
        Assert.Equal(Colors()["a"], Colors()["d"]);
        box.Run("verify ~/g.txt ~/c.csv --together ~/ad.csv").Expect(0);
        box.Run("verify ~/g.txt ~/c.csv --together ~/bd.csv").Expect(1);

        box.Run("solve ~/g.txt --together ~/both.csv --certificate ~/proof.json").Expect(3);
        box.Run("verify ~/g.txt --together ~/both.csv --certificate ~/proof.json").Expect(0);
        box.Run("verify ~/g.txt --together ~/ad.csv --certificate ~/proof.json").Expect(1);
    }

    [Fact]
    public void OneOfEachGroupGetsAColorAndTheOthersABlank()
    {
        box.With("groups.csv", "vertex,group\na,x\nb,x\nc,y\nd,y\n");
        Ran ran = box.Run("solve ~/g.txt --one-of ~/groups.csv -o ~/c.csv --work 1e7").Expect(0);
        Assert.Contains("Colored 2 of the 4 vertices with 1 color", ran.Output);
        Assert.Matches(@"\n(a,1\nb,|a,\nb,1)\nc,\nd,1\n", box.Read("c.csv"));
        box.Run("verify ~/g.txt ~/c.csv --one-of ~/groups.csv").Expect(0);
        box.Run("verify ~/g.txt ~/c.csv").Expect(1);
    }

    [Fact]
    public void AMultigraphKeepsRepeatsAndTheirDirections()
    {
        string[] matches = [.. from home in "abcd" from away in "abcd" where home != away select $"{home},{away}"];
        box.With("matches.csv", $"home,away\n{string.Join('\n', matches)}\n");
        Ran ran = box.Run("solve ~/matches.csv --problem edge --multigraph -o ~/c.csv --json").Expect(0);
        Assert.Equal((12, 6), (ran["edges"].GetInt32(), ran["colors"].GetInt32()));
        Assert.Equal(matches, Colors().Keys.Order());
        box.Run("verify ~/matches.csv ~/c.csv --problem edge --multigraph").Expect(0);

        Ran merged = box.Run("solve ~/matches.csv --problem edge --json").Expect(0);
        Assert.Equal(3, merged["colors"].GetInt32());
        Assert.Contains("--multigraph", merged.Errors);
    }

    [Theory]
    [InlineData("clashes", "clashes", 1, "1 pair of exams clashes, for 1 student.")]
    [InlineData("drop", "leftOut", 1, "1 exam is left out.")]
    [InlineData("drop --weigh-members", "leftOut", 3, "1 exam is left out, with 3 students.")]
    public void SolveAndVerifyCountWhatIsGivenUp(string relax, string key, int weight, string sentence)
    {
        string demands = $"--colors 2 --relax {relax}";
        Ran solved = box.Run($"solve ~/exams.csv {demands} -o ~/c.csv --work 1e7 --json").Expect(0);
        Assert.Equal(("relaxed", weight), (solved["status"].GetString(), solved[key].GetInt32()));
        Assert.Equal(weight, box.Run($"verify ~/exams.csv ~/c.csv {demands} --json").Expect(0)[key].GetInt32());
        Assert.Contains(sentence, box.Run($"verify ~/exams.csv ~/c.csv {demands}").Output);
        box.Run("verify ~/exams.csv ~/c.csv --colors 2").Expect(1);
    }

    [Fact]
    public void TheWorstClashComesFirst() => Assert.Matches(
        @"Algebra and Biology, for 3 students\s+Algebra and Chemistry, for 2 students\s+.*, for 1 student\s",
        box.Run("solve ~/exams.csv --colors 1 --relax clashes --work 1e6").Expect(0).Output);

    [Fact]
    public void NothingIsGivenUpWhenTheColorsSuffice()
    {
        Ran ran = box.Run("solve ~/g.txt --colors 3 --relax clashes --json").Expect(0);
        Assert.Equal(0, ran["clashes"].GetInt32());
        Assert.Equal("optimal", ran["status"].GetString());
    }

    [Theory]
    [InlineData("--relax drop", "", "--relax needs the colors at hand")]
    [InlineData("--colors 2 --relax seats", "", "takes clashes or drop")]
    [InlineData("--classes 4 --colors 3", "", "more classes than --colors allows")]
    [InlineData("--classes 0", "", "from 1 to")]
    [InlineData("--capacity -1", "", "not negative")]
    [InlineData("--weigh-members --weights ~/side.csv", "a,1\n", "Keep one")]
    [InlineData("--weigh-members", "", "groups")]
    [InlineData("--multigraph", "", "--multigraph is for --problem edge")]
    [InlineData("--multigraph --problem edge --complement", "", "cannot go with --complement")]
    [InlineData("--palette ~/channels.csv --classes 4", "", "palette")]
    [InlineData("--palette ~/side.csv", "slot\nMon\nTue\nMon\n", "Mon")]
    [InlineData("--palette ~/side.csv", "slot,capacity\nMon,-4\n", "-4")]
    [InlineData("--palette ~/channels.csv --pin ~/side.csv", "vertex,color\na,2\n", "palette")]
    [InlineData("--together ~/side.csv", "a,d\nb,nobody\n", "nobody")]
    [InlineData("--one-of ~/side.csv", "vertex,group\nnobody,x\n", "nobody")]
    public void AFaultyDemandGetsOneMessageAndNoFile(string flags, string side, string cause)
    {
        Ran ran = box.With("side.csv", side).Run($"solve ~/g.txt {flags} -o ~/c.csv --quiet").Expect(2);
        Assert.Contains(cause, Assert.Single(ran.Errors.Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        Assert.DoesNotContain("c.csv", box.Files);
    }

    [Theory]
    [InlineData("--palette")]
    [InlineData("--together")]
    [InlineData("--one-of")]
    public void NoOutputReplacesASideFile(string flag) => Assert.Contains(
        "would overwrite", box.Run($"solve ~/g.txt {flag} ~/slots.csv -o ~/slots.csv").Expect(2).Errors);

    /// <summary>The last cell of each row of c.csv, by the cells before it.</summary>
    private Dictionary<string, string> Colors() => box.Read("c.csv").Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Skip(1).ToDictionary(row => row[..row.LastIndexOf(',')], row => row.Split(',')[^1]);
}
