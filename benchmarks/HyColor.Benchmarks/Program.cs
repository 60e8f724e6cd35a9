using System.Globalization;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using HyColor.Benchmarks;

switch (args)
{
    case ["moves"]:
        Job job = Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance);
        BenchmarkRunner.Run<TabuMoves>(DefaultConfig.Instance.AddJob(job));
        return 0;
    case ["generate", "rgg" or "kron", _, _] when int.TryParse(args[2], CultureInfo.InvariantCulture, out int scale):
        Generators.WriteMatrixMarket(
            args[1] == "rgg" ? Generators.Geometric(scale) : Generators.Kronecker(scale), args[3]);
        return 0;
    default:
        Console.Error.WriteLine("Usage: moves | generate rgg|kron LOG2_OF_VERTICES FILE.mtx");
        return 2;
}
