using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using HyColor.Benchmarks;
using HyColor.Storage;

var families = new Dictionary<string, Func<int, Adjacency>>
{
    ["rgg"] = Generators.Geometric,
    ["kron"] = Generators.Kronecker,
    ["gnp"] = vertices => Generators.Uniform(vertices, density: 0.5),
    ["hidden"] = Generators.HiddenClique,
    ["grid"] = side => Generators.Mesh(side, unknowns: 1),
    ["mesh"] = side => Generators.Mesh(side, unknowns: 3),
};

switch (args)
{
    case ["moves"]:
        Job job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        BenchmarkRunner.Run<TabuMoves>(DefaultConfig.Instance.AddJob(job));
        return 0;
    case ["small"]:
        return SmallGraphs.Run() ? 0 : 1;
    case ["proofs", _, ..]:
        return Proofs.Run(args[1..]) ? 0 : 1;
    case ["peers", string file, string text]
        when double.TryParse(text, CultureInfo.InvariantCulture, out double longest):
        return ColorsAgainstTime.Run(file, longest) ? 0 : 1;
    case ["generate", string family, string text, string path]
        when families.ContainsKey(family) && int.TryParse(text, CultureInfo.InvariantCulture, out int size):
        Generators.WriteMatrixMarket(families[family](size), path);
        return 0;
    default:
        Console.Error.WriteLine("""
            Usage: moves
                   small
                   peers FILE.tsv LONGEST_MILLISECONDS
                   proofs GRAPH...
                   generate rgg|kron LOG2_OF_VERTICES FILE.mtx
                   generate gnp|hidden VERTICES FILE.mtx
                   generate grid|mesh SIDE FILE.mtx
            """);
        return 2;
}
