using System.Diagnostics;
using static System.FormattableString;

namespace HyColor.Benchmarks;

/// <summary>Times the library with default options on small random graphs, as a compiler or a game calls it.</summary>
internal static class SmallGraphs
{
    private static readonly double[] Densities = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

    /// <summary>Prints a table, and says whether every graph was proved.</summary>
    public static bool Run()
    {
        // The runtime compiles a method anew once it has been in use for a while.
        for (var warming = Stopwatch.StartNew(); warming.Elapsed.TotalSeconds < 1;)
            Measure(30, [0.5], 20, firstSeed: 1_000_000);

        Console.WriteLine("| Vertices | Density | Graphs | Proved | Mean ms | Slowest ms |\n|--:|---|--:|--:|--:|--:|");
        bool areProved = true;
        foreach ((int vertices, double[] densities, int each) in (ReadOnlySpan<(int, double[], int)>)
            [(10, Densities, 100), (20, Densities, 100), (30, Densities, 100), (50, [0.5], 50), (60, [0.5], 20)])
        {
            (int proved, List<double> times) = Measure(vertices, densities, each, firstSeed: 0);
            string range = densities is [double one]
                ? Invariant($"{one}")
                : Invariant($"{densities[0]} to {densities[^1]}");
            Console.WriteLine(Invariant(
                $"| {vertices} | {range} | {times.Count} | {proved} | {times.Average():F3} | {times.Max():F1} |"));
            areProved &= proved == times.Count;
        }

        return areProved;
    }

    private static (int Proved, List<double> Times) Measure(int vertices, double[] densities, int each, int firstSeed)
    {
        int proved = 0;
        List<double> times = [];
        for (int i = 0; i < each * densities.Length; i++)
        {
            var random = new Random(firstSeed + i);
            double density = densities[i / each];
            Graph graph = Graph.FromEdges(
                vertices,
                from u in Enumerable.Range(0, vertices)
                from v in Enumerable.Range(0, u)
                where random.NextDouble() < density
                select (u, v));

            long start = Stopwatch.GetTimestamp();
            proved += GraphColoring.Solve(graph).Status == ColoringStatus.Optimal ? 1 : 0;
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }

        return (proved, times);
    }
}
