using System.Xml.Linq;

namespace HyColor.Experiments.Tests;

public sealed class FiguresTests : IDisposable
{
    private const string Page = "Before\n<!-- dimacs -->\nstale\n<!-- /dimacs -->\n<!-- plans -->\n<!-- /plans -->\n"
        + "<!-- paper -->\n<!-- /paper -->\nAfter\n";

    private static readonly string Command = Path.Join(AppContext.BaseDirectory, "HyColor.Cli.dll");

    private readonly Lab lab = new();

    public FiguresTests()
    {
        Directory.CreateDirectory(lab.PathOf("benchmarks/suites"));
        Directory.CreateDirectory(lab.PathOf("docs"));
        foreach (string page in new[] { "README.md", "docs/benchmarks.md", "docs/experiments.md" })
            File.WriteAllText(lab.PathOf(page), Page);
    }

    public void Dispose() => lab.Dispose();

    [Fact]
    public void RecordsAreCountedDrawnAndNotRunTwice()
    {
        // No time at all leaves the gap of a random graph open, and it has no coloring in two colors.
        var random = new Random(1);
        File.WriteAllLines(lab.PathOf("dense.txt"),
            from u in Enumerable.Range(1, 200)
            from v in Enumerable.Range(1, u - 1)
            where random.Next(2) == 0
            select $"{u} {v}");
        const string List = "# A comment\nfile\tseconds\tseeds\tknown\npaw.txt\t9\t1\t3\ndense.txt\t0\t2\t2\nlost\t1\n";
        (int exit, _, string errors) = Figures("dimacs", List);
        Assert.True(exit == 0, errors);
        Assert.Contains("lost is missing", errors);

        string readme = Read("README.md"), page = Read("docs/benchmarks.md");
        Assert.Matches(
            @"\ABefore.* on 2 graphs, a part of the DIMACS set.* colors on 1 of them, and proves 1 optimal.*After \z",
            readme.Replace('\n', ' '));
        Assert.DoesNotContain("stale", readme + page);
        Assert.Matches(@"\| dense \| 0 s \| \d+ \| \d+ \(\d+\.\d\) \| 2 \|", page);
        Assert.Contains("dense", XElement.Parse(Read("docs/figures/dimacs.svg")).Value);

        Assert.DoesNotContain("solve", Figures("dimacs", List).Errors);
        Assert.Equal(page, Read("docs/benchmarks.md"));
    }

    [Fact]
    public void APlanIsMeasuredByVerifyAndAPartChangesNoPage()
    {
        const string List = "file\tseconds\tmeasure\toptions\npaw.txt\t0.5\tclashes\t--colors 1 --relax clashes\n";
        Assert.Contains("| clashes | 4 |", Figures("plans", List, "--only", "p.w").Output);
        Assert.Equal(Page, Read("README.md"));
    }

    [Fact]
    public void OrderedColorsAreSetAgainstTheBestKnown()
    {
        // In three slots, the paw's triangle has two pairs back to back. Two apart, it takes the colors 1, 3 and 5.
        const string List = "file\tseconds\tknown\tmeasure\toptions\n"
            + "paw.txt\t9\t1\tspacingCost\t--colors 3 --spacing 1\npaw.txt\t9\t5\tcolors\t--apart 2\n";
        string output = Figures("ordered", List, "--only", "paw").Output;
        Assert.Contains("from 100.0% to 100.0% above the best known", output);
        Assert.Contains("on 1 of 1 radio networks, and proves 1 optimal", output);
        Assert.Contains("| spacingCost | 2 |", output);
    }

    [Fact]
    public void DerivativesAreSummedForEachProblem()
    {
        const string List = "file\tseconds\tknown\toptions\n"
            + "paw.txt\t9\t4\t--problem star\npaw.txt\t9\t2\t--problem acyclic\n";
        string output = Figures("derivatives", List, "--only", "paw").Output;
        Assert.Contains("best method on 1, and more on 1.", output);
        Assert.Contains("| `--problem star` | 1 | 4 | 3 | 1 |", output);
    }

    [Fact]
    public void ThePapersRowStandsBesideTheRun()
    {
        File.Move(lab.PathOf("paw.txt"), lab.PathOf("soc-karate.txt"));
        Assert.Matches(
            "on 1 of the paper's 209 .* than the paper on 1 of them, and never more. It proves 1 optimal",
            Figures("paper", "file\tseconds\nsoc-karate.txt\t9\n").Output);
        Assert.Contains("| soc-karate | 3 | 3 | 3 | 5 | 5 |", Read("docs/experiments.md"));
    }

    [Fact]
    public void AColoringThatVerifyRejectsGivesNoFigure()
    {
        const string List = "file\tseconds\npaw.txt\t9\n";
        Figures("dimacs", List, "--only", "paw");
        string run = Assert.Single(Directory.GetDirectories(lab.PathOf("work/dimacs")));
        File.WriteAllText(Path.Join(run, "coloring.csv"), "vertex,color\na,1\nb,2\nc,1\nd,2\n");
        File.Delete(Path.Join(run, "verify.json"));

        (int exit, _, string errors) = Figures("dimacs", List);
        Assert.Equal(2, exit);
        Assert.Contains("rejected", errors);
        Assert.Equal(Page, Read("README.md"));
    }

    private string Read(string name) => File.ReadAllText(lab.PathOf(name));

    private (int Exit, string Output, string Errors) Figures(string suite, string list, params string[] options)
    {
        File.WriteAllText(lab.PathOf($"benchmarks/suites/{suite}.tsv"), list);
        return Lab.Call(
        [
            "figures", lab.PathOf(""), "--root", lab.PathOf(""), "--work", lab.PathOf("work"), "--hycolor", Command,
            "--suite", suite, .. options,
        ]);
    }
}
