namespace HyColor.Experiments.Tests;

/// <summary>A folder with one graph, in which a test runs the program without starting a process for it.</summary>
internal sealed class Lab : IDisposable
{
    private readonly string folder = Directory.CreateTempSubdirectory("hycolor lab ").FullName;

    /// <summary>The graph is a triangle with a tail, and takes three colors.</summary>
    public Lab() => File.WriteAllText(PathOf("paw.txt"), "a b\nb c\nc a\nc d\n");

    public string Results => PathOf("results.jsonl");

    public List<RunRecord> Runs => ResultsFile.Read(Results, TextWriter.Null);

    public static (int Exit, string Output, string Errors) Call(string[] args, CancellationToken stop = default)
    {
        using StringWriter output = new(), errors = new();
        return (Commands.Run(args, output, errors, stop), output.ToString(), errors.ToString());
    }

    /// <summary>A verified run, or without colors a crashed one.</summary>
    public static RunRecord Record(
        string graph, string configuration, int seed, int? colors, int? bound = null) => new()
        {
            Version = 1,
            Graph = graph,
            Vertices = 10,
            Edges = 20,
            Configuration = configuration,
            Definition = configuration,
            Seed = seed,
            TimeLimit = 1,
            Threads = 1,
            Status = colors is null ? RunStatus.Crashed : RunStatus.Verified,
            Colors = colors,
            LowerBound = bound,
            Commit = "abc",
            Machine = "test",
        };

    public string PathOf(string name) => Path.Join(folder, name);

    public (int Exit, string Output, string Errors) Run(string[] options, CancellationToken stop = default) =>
        Call(["run", PathOf("paw.txt"), "--results", Results, .. options], stop);

    /// <summary>The options for one run of a shell script, which gets the coloring's path as $1.</summary>
    public string[] Script(string text)
    {
        Skip.If(OperatingSystem.IsWindows(), "The stand-in solvers are shell scripts.");
        File.WriteAllText(PathOf("solver"), text);
        return ["--seeds", "1", "--command", $"mine=sh \"{PathOf("solver")}\" {{coloring}} {{graph}}"];
    }

    public void Write(params IEnumerable<RunRecord> runs)
    {
        using var file = new ResultsFile(Results);
        foreach (RunRecord run in runs)
            file.Append(run);
    }

    public void Dispose() => Directory.Delete(folder, recursive: true);
}
