using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>The files that release 1.0 wrote must stay readable. Never edit them: add a folder.</summary>
public sealed class StoredFileTests : IDisposable
{
    private readonly Sandbox box = new();

    public StoredFileTests()
    {
        foreach (string file in Directory.GetFiles(Path.Join(AppContext.BaseDirectory, "Fixtures", "1.0")))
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
}
