using System.Globalization;

namespace HyColor.Tests.Formats;

/// <summary>
/// Folders whose list.tsv gives each file's counts, perhaps after its first offer, or 2 for a refusal.
/// </summary>
public class ListedFileTests
{
    /// <summary>The source folder of these tests.</summary>
    internal static string Folder { get; } =
        Path.Combine(Root(AppContext.BaseDirectory), "tests", "HyColor.Tests", "Formats");

    [Fact]
    public void SmallCasesAreReadAsListed() => CheckAll(Path.Combine(Folder, "Cases"));

    [Fact]
    public void SmallTablesAreReadAsListed() => CheckAll(Path.Combine(Folder, "Cases", "Tables"), takesFlags: true);

    [Fact]
    public void ExportsAreReadAsListed() => CheckAll(Path.Combine(Folder, "Cases", "Exports"), takesFlags: true);

    [SkippableFact]
    public void PublicFilesAreReadAsListed()
    {
        string? graphs = Environment.GetEnvironmentVariable("HYCOLOR_GRAPHS");
        Skip.If(string.IsNullOrEmpty(graphs), "HYCOLOR_GRAPHS does not name the folder of public graphs.");
        CheckAll(Path.Combine(graphs, "found"));
    }

    private static string Root(string folder) =>
        File.Exists(Path.Combine(folder, "HyColor.slnx")) ? folder : Root(Path.GetDirectoryName(folder)!);

    private static void CheckAll(string folder, bool takesFlags = false)
    {
        string[][] table = [.. File.ReadLines(Path.Combine(folder, "list.tsv")).Select(line => line.Split('\t'))];
        Dictionary<string, string>[] rows =
        [
            .. table[1..].Select(cells => table[0].Zip(cells).ToDictionary())
                .Where(row => !row.GetValueOrDefault("args", "").Contains("--problem", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(rows);
        Assert.All(rows, row =>
        {
            string path = Path.Combine(folder, row["file"]);
            LoadOptions? options = takesFlags ? Files.Options(row["args"]) : null;
            if (row["exit"] == "2")
            {
                string message = Assert.Throws<InputException>(() => Graph.Load(path, options)).Message;
                Assert.Contains(row["says"], message.Replace(path, ""), StringComparison.OrdinalIgnoreCase);
                return;
            }

            if (row["exit"] == "offer")
                options = Assert.Throws<InputException>(() => Graph.Load(path, options)).Readings[0].Options;
            Graph graph = Graph.Load(path, options);
            if (row["edges"] != "")
                Assert.Equal(long.Parse(row["edges"], CultureInfo.InvariantCulture), graph.EdgeCount);
            if (row["vertices"] != "")
                Assert.Equal(int.Parse(row["vertices"], CultureInfo.InvariantCulture), graph.VertexCount);
            Assert.Contains(row["says"], string.Join('\n', [.. graph.Warnings, takesFlags ? graph.Reading : ""]),
                StringComparison.Ordinal);
        });
    }
}
