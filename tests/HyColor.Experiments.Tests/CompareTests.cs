using System.Xml.Linq;
using HyColor.Experiments.Comparing;

namespace HyColor.Experiments.Tests;

public sealed class CompareTests : IDisposable
{
    private readonly Lab lab = new();

    public void Dispose() => lab.Dispose();

    [Fact]
    public void ReproducesThePapersStatisticsAndCounts()
    {
        (int exit, string output, _) = Lab.Call(["compare", "--published"]);
        Assert.Equal(0, exit);
        Assert.Contains("209 graphs: χ² 129.65, p 6.4319e-28", output);
        Assert.Contains("CD 0.324", output);
        Assert.Contains("| HyColor (paper) | 2.029 |", output);
        Assert.Contains("- HyColor (paper), FastColor (paper)\n", output);

        // The paper's summary table, but for the two proofs of LS+I-DSatur that it refutes itself.
        Assert.All(["154 / 4 / 114", "136 / 3 / 21", "107 / 8 / 0", "194 / 34 / 128"],
            total => Assert.Contains(total, output));
    }

    /// <summary>The expected values are those of the usual table for the Nemenyi test at 0.05.</summary>
    [Theory]
    [InlineData(2, 1.960)]
    [InlineData(4, 2.569)]
    [InlineData(10, 3.164)]
    public void ComputesCriticalValues(int solvers, double expected) =>
        Assert.Equal(expected, Friedman.CriticalValue(solvers), 0.001);

    [Fact]
    public void FriedmanHandlesFullAgreementAndFullTies()
    {
        // Full agreement gives N(k - 1), and with two degrees of freedom the tail is exp(-χ²/2).
        var agreed = new Friedman([[1, 2, 3], [4, 5, 9], [2, 7, 8], [1, 3, 4]]);
        Assert.Equal(8, agreed.ChiSquare, 1e-9);
        Assert.Equal(Math.Exp(-4), agreed.P, 1e-9);
        var tied = new Friedman([[1, 1], [5, 5]]);
        Assert.Equal((0, 1), (tied.ChiSquare, tied.P));
    }

    [Fact]
    public void MergesWithoutCountingTwiceAndMarksEachCell()
    {
        lab.Write(
            Lab.Record("g", "a", 1, 5, bound: 4), Lab.Record("g", "a", 2, 4, bound: 3),
            Lab.Record("g", "b", 1, 6, bound: 6), Lab.Record("g", "b", 2, null),
            Lab.Record("g", "c", 1, null), Lab.Record("only-a", "a", 1, 2));
        string output = Lab.Call(["compare", lab.Results, lab.Results, "--out", lab.PathOf("out")]).Output;
        Assert.Contains("| g | **4**\\* (4.5) | 6† (6.0) 1 failed | – 1 failed |", output);
        Assert.Contains("6 runs on 2 graphs, of which 2 failed", output);
        Assert.Contains("not tried on them: only-a.", output);
        Assert.Contains("Other,g,a,4,4.5,4,yes,,,2,0", File.ReadAllLines(lab.PathOf("out/graphs.csv")));
        Assert.Equal(
            ["Other,1,a,1,1,1,4,1", "Other,1,b,0,0,0,6,2", "Other,1,c,0,0,0,,3"],
            File.ReadAllLines(lab.PathOf("out/summary.csv"))[1..]);
    }

    [Fact]
    public void KeepsTimeLimitsApartAndRefusesTwoGraphsOfOneName()
    {
        RunRecord run = Lab.Record("g", "a", 1, 5);
        lab.Write(run, run with { TimeLimit = 9, Colors = 4 });
        Assert.Contains("| a (1 s × 1) | a (9 s × 1) |", Lab.Call(["compare", lab.Results]).Output);
        lab.Write(run with { Seed = 2, Edges = 21 });
        Assert.Contains("g stands for both", Lab.Call(["compare", lab.Results]).Errors);
    }

    [Theory]
    [InlineData("alpha", "alpha.svg", "Ranked by Avg")]
    [InlineData("ablation", "ablation.svg", "without_mdd")]
    [InlineData("ablation", "bounds.svg", "soc-karate")]
    [InlineData("comparison", "critical-difference.svg", "auto: 1.000")]
    public void DrawsThePlots(string preset, string file, string label)
    {
        lab.Write(Presets.All[preset].Select((each, i) =>
            Lab.Record(
                "soc-karate", each.Name, 1, 5 + i) with
            { Steps = [new(0.01, 9, 2), new(0.1 * i + 0.02, 5, 4)] }));
        Assert.Equal(0, Lab.Call(["compare", lab.Results, "--preset", preset, "--out", lab.PathOf("out")]).Exit);
        Assert.Contains(label, XElement.Load(lab.PathOf($"out/{file}")).Value);
    }

    [Fact]
    public void ReadsTheResultsFileOfVersionOne()
    {
        string path = Path.Join(AppContext.BaseDirectory, "Fixtures", "results-1.0.jsonl");
        List<RunRecord> runs = ResultsFile.Read(path, TextWriter.Null);
        Assert.Equal(Enum.GetValues<RunStatus>(), runs.Select(run => run.Status).Distinct().Order());
        Assert.Contains("| groetzsch | **4**\\* (4.0) |", Lab.Call(["compare", path]).Output);

        // A key that was renamed would be dropped on reading, and so be missing here.
        lab.Write(runs);
        Assert.Equal(File.ReadAllLines(path), File.ReadAllLines(lab.Results));
    }

    [Theory]
    [InlineData("{\"version\":2}\n", "version 2 is unknown")]
    [InlineData("\n{\"version\":1}\n", "line 2: this is not a result")]
    [InlineData("", "no runs")]
    public void RefusesOtherFiles(string content, string message)
    {
        File.WriteAllText(lab.Results, content);
        Assert.Contains(message, Lab.Call(["compare", lab.Results]).Errors);
    }
}
