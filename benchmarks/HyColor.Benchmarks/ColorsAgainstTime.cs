using System.Globalization;
using static System.FormattableString;

namespace HyColor.Benchmarks;

/// <summary>
/// Sets the library's colors at limits from a millisecond on beside the DSATUR of igraph and rustworkx. The graph is
/// loaded and the code compiled beforehand, as in a program that calls it often. Only the public calls are used.
/// </summary>
internal static class ColorsAgainstTime
{
    /// <summary>Where a peer takes less, the library gets so many milliseconds to match it.</summary>
    private const double LeastMatchedTime = 5;

    private static readonly double[] Milliseconds = [1, 10, 100, 1000, 10_000];

    /// <summary>Prints a table, and says whether no peer had fewer colors in its time.</summary>
    /// <param name="peersFile">What benchmarks/peers.py printed.</param>
    /// <param name="longest">The longest limit to try, in milliseconds.</param>
    public static bool Run(string peersFile, double longest)
    {
        double[] limits = Array.FindAll(Milliseconds, limit => limit <= longest);
        string headings = string.Concat(limits.Select(limit => $" {Named(limit)} |"));
        Console.WriteLine($"| Graph | igraph | Ours then | rustworkx | Ours then |{headings}");
        Console.WriteLine("|---|" + string.Concat(Enumerable.Repeat("--:|", 4 + limits.Length)));
        bool isNeverBehind = true;
        foreach (string[] fields in File.ReadLines(peersFile).Select(line => line.Split('\t')))
        {
            Graph graph = Graph.Load(fields[0]);
            WarmUp(graph);
            List<string> cells = [Path.GetFileName(fields[0]).Split([".col", ".mtx"], StringSplitOptions.None)[0]];
            foreach (string[] peer in fields[1..].Chunk(2))
            {
                int theirs = int.Parse(peer[0], CultureInfo.InvariantCulture);
                double time = double.Parse(peer[1], CultureInfo.InvariantCulture);
                int ours = ColorsWithin(graph, Math.Max(LeastMatchedTime, time));
                isNeverBehind &= ours <= theirs;
                cells.Add(Invariant($"{theirs} in {time:N0} ms"));
                cells.Add(ours <= theirs ? Invariant($"{ours}") : Invariant($"**{ours}**"));
            }

            cells.AddRange(limits.Select(limit => Invariant($"{ColorsWithin(graph, limit)}")));
            Console.WriteLine($"| {string.Join(" | ", cells)} |");
        }

        return isNeverBehind;
    }

    private static string Named(double milliseconds) =>
        milliseconds < 1000 ? Invariant($"{milliseconds} ms") : Invariant($"{milliseconds / 1000} s");

    /// <summary>Counted work reaches the code that the graph needs, however long compiling it takes.</summary>
    private static void WarmUp(Graph graph) => GraphColoring.Solve(graph, new() { WorkLimit = 30_000_000 });

    private static int ColorsWithin(Graph graph, double milliseconds) =>
        GraphColoring.Solve(graph, new() { TimeLimit = TimeSpan.FromMilliseconds(milliseconds) }).ColorCount;
}
