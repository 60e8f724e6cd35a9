using System.Diagnostics;
using System.Runtime.Versioning;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>The scripts for a cluster, run as Slurm would run one task of them.</summary>
[UnsupportedOSPlatform("windows")]
public sealed class SlurmTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [SkippableFact]
    public async Task TheBestRunGivesUpTheLeastAndNeedsNoSummary()
    {
        // One color leaves four clashes. Of two, the second file has two clashes, and the third has one.
        box.With("in", Sandbox.Paw)
            .With("seed-1.csv", "vertex,color\na,1\nb,1\nc,1\nd,1\n")
            .With("seed-2.csv", "vertex,color\na,1\nb,1\nc,2\nd,2\n")
            .With("seed-3.csv", "vertex,color\na,1\nb,1\nc,2\nd,1\n")
            .With("seed-1.json", """{"version": 1, "problem": "vertex", "lowerBound": 3, "clique": ["a", "b", "d"]}""")
            .With("seed-2.json", """{"version": 1, "problem": "vertex", "lowerBound": 2, "clique": ["a", "b"]}""");
        await Submit("best.sbatch", "--colors 2 --relax clashes");
        Assert.Equal((box.Read("seed-3.csv"), box.Read("seed-2.json")), (box.Read("best.csv"), box.Read("best.json")));
    }

    [SkippableFact]
    public async Task ARequeuedTaskGoesOnFromItsOwnFiles()
    {
        box.With("in", Sandbox.Dense(100)).Run("solve ~/in --work 3e7 -o ~/seed-1.csv --certificate ~/seed-1.json");
        string certificate = box.Read("seed-1.json");
        int before = ColorsOfTheTask();
        Assert.True(before < box.Run("solve ~/in --time 0 --json")["colors"].GetInt32());

        await Submit("seed.sbatch", "--time 0 --start nowhere.csv --save-every=5");
        Assert.Equal((before, certificate), (ColorsOfTheTask(), box.Read("seed-1-attempt-1.json")));

        int ColorsOfTheTask() => box.Run("verify ~/in ~/seed-1.csv --json").Expect(0)["colors"].GetInt32();
    }

    private async Task Submit(string script, string options)
    {
        Skip.If(OperatingSystem.IsWindows());
        string host = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";
        box.With("hycolor", $"#!/bin/sh\nexec '{host}' '{typeof(App).Assembly.Location}' \"$@\"\n");
        File.SetUnixFileMode(box.PathOf("hycolor"), UnixFileMode.UserRead | UnixFileMode.UserExecute);

        string path = Path.Join(AppContext.BaseDirectory, "slurm", script);
        var start = new ProcessStartInfo("bash", [path, box.Folder, box.PathOf("in"), .. box.Split(options)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment =
            {
                ["PATH"] = $"{box.Folder}:{Environment.GetEnvironmentVariable("PATH")}",
                ["SLURM_ARRAY_TASK_ID"] = "1",
            },
        };
        using Process process = Process.Start(start)!;
        string[] said =
            await Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        await process.WaitForExitAsync();
        new Ran(process.ExitCode, said[0], said[1]).Expect(0);
    }
}
