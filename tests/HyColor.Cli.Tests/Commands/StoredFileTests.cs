using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>The files that each release wrote must stay readable. Never edit them: add a folder.</summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly Sandbox box = new();

    public StoredFileTests()
    {
        string fixtures = Path.Join(AppContext.BaseDirectory, "Fixtures");
        foreach (string file in Directory.GetFiles(fixtures, "*", SearchOption.AllDirectories))
            File.Copy(file, box.PathOf(Path.GetFileName(file)));
    }

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("vertex", "csv", 3)]
    [InlineData("vertex", "json", 3)]
    [InlineData("vertex", "sol", 3)]
    [InlineData("vertex", "dot", 3)]
    [InlineData("vertex", "graphml", 3)]
    [InlineData("total", "csv", 4)]
    [InlineData("total", "json", 4)]
    [InlineData("total", "sol", 4)]
    [InlineData("total", "dot", 4)]
    [InlineData("total", "graphml", 4)]
    public void AColoringAndItsCertificateStillProveTheOptimum(string problem, string extension, int colors)
    {
        string files = $"~/ring.csv ~/{problem}.{extension} --certificate ~/{problem}-certificate.json";
        Ran ran = box.Run($"verify {files} --problem {problem} --json").Expect(0);
        Assert.Equal((colors, colors), (ran["colors"].GetInt32(), ran["lowerBound"].GetInt32()));
    }

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    [InlineData("sol")]
    public void ATimetableKeepsItsNamedSlotsAndItsGap(string extension)
    {
        const string Demands = "--palette ~/slots.csv --weigh-members --relax drop";
        Ran ran = box.Run($"verify ~/exams.csv ~/timetable.{extension} {Demands} --json").Expect(0);
        Assert.Equal((3, 2), (ran["colors"].GetInt32(), ran["leftOut"].GetInt32()));
    }

    [Theory]
    [InlineData("~/exams.csv ~/seats.csv --capacity 1", "colors", 4)]
    [InlineData("~/exams.csv --certificate ~/seats-certificate.json --capacity 1", "lowerBound", 4)]
    [InlineData("~/matches.csv ~/rounds.csv --problem edge --multigraph", "colors", 6)]
    [InlineData("~/matches.csv --certificate ~/rounds-certificate.json --problem edge --multigraph", "lowerBound", 6)]
    [InlineData("~/random.g6 --certificate ~/weights-certificate.json", "lowerBound", 16)]
    [InlineData("~/regions.geojson ~/colored.geojson", "colors", 3)]
    public void PlansMapsAndProofsByCountingAreStillAccepted(string arguments, string key, int value) =>
        Assert.Equal(value, box.Run($"verify {arguments} --json").Expect(0)[key].GetInt32());

    [Theory]
    [InlineData("csv")]
    [InlineData("xlsx")]
    [InlineData("json")]
    public void ASpacedTimetableKeepsItsCostAndEverySlot(string extension)
    {
        string demands = $"--palette ~/days.csv --before ~/order.csv --spacing 3 --keep ~/spaced.{extension}";
        Ran ran = box.Run($"verify ~/papers.csv ~/spaced.csv {demands} --json").Expect(0);
        Assert.Equal((3, 0), (ran["spacingCost"].GetInt32(), ran["moved"].GetInt32()));
        box.Run($"verify ~/papers.csv ~/spaced.{extension} {demands}").Expect(0);
    }

    [Theory]
    [InlineData("masts.csv", "band", "--apart weights", 5)]
    [InlineData("pentagon.txt", "star", "--problem star", 4)]
    [InlineData("pentagon.txt", "acyclic", "--problem acyclic", 3)]
    [InlineData("arrow.mtx", "bidirectional", "--problem bidirectional", 3)]
    public void BandsAndDerivativesStillProveTheOptimum(string input, string name, string options, int colors)
    {
        string files = $"~/{input} ~/{name}.csv --certificate ~/{name}-certificate.json";
        Ran ran = box.Run($"verify {files} {options} --json").Expect(0);
        Assert.Equal((colors, colors), (ran["colors"].GetInt32(), ran["lowerBound"].GetInt32()));
    }

    [Fact]
    public void ColoredPointsAreStillAccepted()
    {
        Ran ran = box.Run("verify ~/sites.csv ~/sites.geojson --format points --gap 200m --json").Expect(0);
        Assert.Equal(3, ran["colors"].GetInt32());
    }
}
