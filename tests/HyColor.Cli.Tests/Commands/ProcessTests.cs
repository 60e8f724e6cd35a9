using System.Diagnostics;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>What only a real process shows: signals, pipes and a limit on memory.</summary>
public sealed class ProcessTests : IDisposable
{
    private static readonly TimeSpan Hung = TimeSpan.FromMinutes(2);

    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [SkippableFact]
    public async Task TerminatingASearchWritesTheBestColoring()
    {
        Skip.If(OperatingSystem.IsWindows());
        box.With("in", Sandbox.Dense(300));
        using Process process = Start("solve ~/in --time 1000 --threads 1 --json -o ~/c.csv");
        while (await process.StandardError.ReadLineAsync().WaitAsync(Hung) is { } line && !line.Contains("at least"))
        {
        }

        await Run("sh", "-c", $"kill -TERM {process.Id}");
        Ran ran = (await Finish(process)).Expect(130);
        Assert.Equal(ran["colors"].GetInt32(), box.Run("verify ~/in ~/c.csv --json").Expect(0)["colors"].GetInt32());
    }

    [Theory]
    [InlineData("")]
    [InlineData("--colors 9 --relax clashes")]
    [InlineData("--capacity 12")]
    public async Task AKilledSearchLeavesFilesThatVerifyAccepts(string demands)
    {
        box.With("in", Sandbox.Dense(300));
        using Process process = Start(
            $"solve ~/in {demands} --time 1000 --threads 1 --quiet --save-every 0 -o ~/c.csv --certificate ~/p.json");
        var waited = Stopwatch.StartNew();
        bool IsSaved() => File.Exists(box.PathOf("c.csv")) && File.Exists(box.PathOf("p.json"));
        while (!IsSaved() && !process.HasExited && waited.Elapsed < Hung)
            await Task.Delay(10);

        process.Kill();
        await process.WaitForExitAsync().WaitAsync(Hung);
        Assert.NotEqual(0, process.ExitCode);
        box.Run($"verify ~/in ~/c.csv --certificate ~/p.json {demands}").Expect(0);
    }

    [SkippableFact]
    public async Task TerminatingAnIdleReadWritesNothing()
    {
        Skip.If(OperatingSystem.IsWindows());
        using Process process = Start("solve - -o ~/c.csv");
        Assert.Contains("reading", await process.StandardError.ReadLineAsync().WaitAsync(Hung));
        await Run("sh", "-c", $"kill -TERM {process.Id}");
        Assert.Contains("Nothing was written", (await Finish(process)).Expect(130).Errors);
        Assert.Empty(box.Files);
    }

    [Fact]
    public async Task AClosedPipeCostsNoOtherFile()
    {
        using Process process = Start("solve - --time 0 -o - --certificate ~/proof.json");
        process.StandardOutput.Close();
        process.StandardError.Close();
        await process.StandardInput.WriteAsync("p edge 100000 1\ne 1 2\n");
        process.StandardInput.Close();
        await process.WaitForExitAsync().WaitAsync(Hung);
        Assert.Equal(0, process.ExitCode);
        Assert.Equal(["proof.json"], box.Files);
    }

    [SkippableFact]
    public async Task ANamedPipeIsWrittenAndStaysAPipe()
    {
        Skip.If(OperatingSystem.IsWindows());
        await Run("mkfifo", box.PathOf("pipe"));
        Task<string> read = Task.Run(() => box.Read("pipe"));
        box.Run("solve - -o ~/pipe", Sandbox.Paw).Expect(0);
        Assert.StartsWith("vertex,color\n", await read.WaitAsync(Hung));
        await Run("sh", "-c", "test -p \"$0\"", box.PathOf("pipe"));
    }

    [Fact]
    public async Task AGraphThatCannotFitSaysHowMuchItNeeds()
    {
        box.With("in", "p edge 100000000 1\ne 1 2\n");
        using Process process = Start("solve ~/in --quiet", heapLimit: "0x4000000");
        Assert.Matches(@"\Aerror: .* needs about [\d,]+ MB .* 64 MB .*\n\z", (await Finish(process)).Expect(2).Errors);
    }

    [Fact]
    public async Task AHugeGroupIsSolvedAndVerifiedInLittleMemory()
    {
        box.With("in", string.Join(' ', Enumerable.Range(1, 20_000).Select(member => $"m{member}")) + "\nm1 x\n");
        const string Reading = "~/in --format groups --json --certificate ~/p.json";
        using Process solve = Start($"solve {Reading} -o ~/c.csv --report ~/r.html", heapLimit: "0x10000000");
        Ran solved = (await Finish(solve)).Expect(0);
        Assert.Equal((20_000, 199_990_001), (solved["lowerBound"].GetInt32(), solved["edges"].GetInt32()));

        using Process verify = Start($"verify {Reading} ~/c.csv", heapLimit: "0x10000000");
        Assert.Equal(20_000, (await Finish(verify)).Expect(0)["colors"].GetInt32());
    }

    private static async Task Run(string program, params string[] arguments)
    {
        using Process process = Process.Start(program, arguments);
        await process.WaitForExitAsync();
        Assert.Equal(0, process.ExitCode);
    }

    private static async Task<Ran> Finish(Process process)
    {
        Task<string> output = process.StandardOutput.ReadToEndAsync(), errors = process.StandardError.ReadToEndAsync();
        try
        {
            await process.WaitForExitAsync().WaitAsync(Hung);
        }
        finally
        {
            process.Kill();
        }

        return new Ran(process.ExitCode, await output, await errors);
    }

    private Process Start(string line, string? heapLimit = null)
    {
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        var start = new ProcessStartInfo(host, [typeof(App).Assembly.Location, .. box.Split(line)])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["DOTNET_GCHeapHardLimit"] = heapLimit },
        };
        return Process.Start(start)!;
    }
}
