using System.Text.RegularExpressions;
using HyColor.Cli.Report;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Report;

public sealed class ReportTests : IDisposable
{
    private const string Matrix = "%%MatrixMarket matrix coordinate pattern general\n2 4 5\n1 1\n1 2\n1 3\n2 3\n2 4\n";

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Fact]
    public void AnswersTheFiveQuestionsInOrder()
    {
        string page = Report(Sandbox.Paw, "--threads 1");
        Assert.Equal(
            ["answer", "classes", "proof", "picture", "run"],
            Regex.Matches(page, "<(?:header|section) id=\"(\\w+)\"").Select(match => match.Groups[1].Value));
        Assert.Contains("<h1>3 colors</h1>", page);
        Assert.Contains("Proved optimal", page);
        Assert.Equal(["a", "b", "c", "d"], Names(Section(page, "classes")));
        Assert.Equal(["a", "b", "c"], Names(Section(page, "proof")));
        Assert.Equal(4, Regex.Count(Section(page, "picture"), "<path "));
        Assert.Matches("<pre>hycolor solve .*in.* --threads 1</pre>", Regex.Replace(page, "</?span>", ""));
    }

    [Fact]
    public void StatesTheGap()
    {
        Ran ran = box.With("in", Sandbox.Dense(200)).Run("solve ~/in --time 0 --json --report ~/r.html").Expect(0);
        int gap = ran["colors"].GetInt32() - ran["lowerBound"].GetInt32();
        Assert.Contains($"At most {gap} above the optimum", box.Read("r.html"));
        Assert.Contains("too large to read", box.Read("r.html"));
        Assert.DoesNotContain("Proved optimal", box.Read("r.html"));
    }

    [Fact]
    public void DrawsTheRefutedSubgraph()
    {
        string page = Report(Sandbox.Groetzsch, "--colors 3 --time 100", exit: 3);
        Assert.Contains("<h1>3 colors cannot be enough</h1>", page);
        Assert.Contains("11 vertices alone cannot be colored with 3 colors", page);
        Assert.Equal(20, Regex.Count(Section(page, "proof"), "<path "));
    }

    [Fact]
    public void ExplainsClashingPinsWithoutAColoring()
    {
        box.With("pins.csv", "vertex,color\na,1\nb,1\n");
        string page = Report(Sandbox.Paw, "--pin ~/pins.csv", exit: 3);
        Assert.Contains("<h1>No coloring exists</h1>", page);
        Assert.Equal(["a", "b"], Names(Section(page, "proof")));
        Assert.DoesNotContain("id=\"classes\"", page);
    }

    [Theory]
    [InlineData(Sandbox.Paw, "edge", "Any two of these 3 edges share an end")]
    [InlineData(Sandbox.Paw, "total", "Any two of these 4 vertices and edges")]
    [InlineData(Sandbox.Paw, "distance2", "Any two of these 4 vertices are at most two steps apart")]
    [InlineData(Matrix, "columns", "Any two of these 3 columns have an entry in the same row")]
    [InlineData(Matrix, "rows", "Any two of these 2 rows have an entry in the same column")]
    [InlineData("p edge 0 0\n", "vertex", "There is nothing to color")]
    [InlineData("p edge 3 0\n", "edge", "There is nothing to color")]
    [InlineData("p edge 1 0\n", "vertex", "This vertex needs a color")]
    public void SpeaksOfWhatWasColored(string input, string problem, string sentence) =>
        Assert.Contains(sentence, Report(input, $"--problem {problem}"));

    [Fact]
    public void ChartsWeights()
    {
        box.With("weights.csv", "vertex,weight\na,1500\nb,2.5\n");
        Assert.Contains("weighs from 2.5 to 1,500", Report("a b\n", "--weights ~/weights.csv"));
    }

    [Fact]
    public void ShowsWarningsAndNamesAsText()
    {
        string page = Report("<b>x</b> y'onload='z\n<b>x</b> <b>x</b>\n", "--format edges");
        Assert.Contains("&lt;b&gt;x&lt;/b&gt;", page);
        Assert.Contains("id=\"warnings\"", page);
        Assert.DoesNotContain("<b>x", page);
        Assert.DoesNotContain("'onload", page);
    }

    [Theory]
    [InlineData(150_000, 0, 2)]
    [InlineData(6000, 200, 2)]
    [InlineData(1300, 200, 1300)]
    public void StaysSmallAndSaysWhatItLeftOut(int vertices, int padding, int groupSize)
    {
        IEnumerable<string> names = Enumerable.Range(0, vertices).Select(i => $"v{i}{new string('&', padding)}");
        string page = Report(
            string.Join('\n', names.Chunk(groupSize).Select(group => string.Join(' ', group))), "--format groups");
        Assert.InRange(new FileInfo(box.PathOf("r.html")).Length, 500_000, 3_000_000);
        int listed = Names(Section(page, "classes")).Length;
        Assert.Contains(
            FormattableString.Invariant($"lists and searches {listed:N0} of the {vertices:N0} vertices"), page);
    }

    [Fact]
    public void LayoutKeepsNodesApart()
    {
        var random = new Random(1);
        for (int trial = 0; trial < 40; trial++)
        {
            var diagram = new Diagram();
            int count = random.Next(2, trial < 30 ? 12 : Diagram.MostNodes);
            double degree = random.Next(4);
            for (int to = 0; to < count; to++)
            {
                diagram.Nodes.Add(new(new string('n', random.Next(1, 20)), 0));
                diagram.Links.AddRange(Enumerable.Range(0, to)
                    .Where(from => trial % 8 == 0 ? from == 0 : random.NextDouble() * count < degree)
                    .Select(from => new Diagram.Link(from, to)));
            }

            (double X, double Y)[] at = Layout.Spread(diagram);
            for (int i = 0; i < count; i++)
                Assert.All(
                    at[..i], other => Assert.InRange(double.Hypot(other.X - at[i].X, other.Y - at[i].Y), 26, 5000));
        }
    }

    private static string Section(string page, string id) =>
        Regex.Match(page, $"<section id=\"{id}\">.*?</section>", RegexOptions.Singleline).Value;

    private static string[] Names(string section) =>
        [.. Regex.Matches(section, "<li>([^<]*)").Select(match => match.Groups[1].Value).Order(StringComparer.Ordinal)];

    private string Report(string input, string flags, int exit = 0)
    {
        box.With("in", input).Run($"solve ~/in --report ~/r.html {flags}").Expect(exit);
        return box.Read("r.html");
    }
}
