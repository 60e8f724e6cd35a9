using HyColor.Tests.Support;

namespace HyColor.Tests.Library;

/// <summary>A seeded problem with its conflicts worked out from the definitions, and brute force over them.</summary>
internal sealed class SmallProblem
{
    private readonly bool[,] conflict;

    private SmallProblem(ColoringProblem problem, Func<int, int, bool> rule)
    {
        Problem = problem;
        conflict = new bool[Count, Count];
        foreach ((int a, int b) in TestGraphs.Pairs(Count))
            conflict[a, b] = conflict[b, a] = rule(a, b);
    }

    public ColoringProblem Problem { get; }

    public int Count => Problem.ItemCount;

    public int ConflictCount => TestGraphs.Pairs(Count).Count(pair => conflict[pair.U, pair.V]);

    public static SmallProblem Of(ProblemKind kind, int seed)
    {
        var random = new Random(seed);
        if (kind is ProblemKind.Columns or ProblemKind.Rows)
            return OfMatrix(kind, random);

        int n = random.Next(kind switch { ProblemKind.Total => 6, ProblemKind.Edge => 7, _ => 11 });
        double density = random.NextDouble() * (kind == ProblemKind.Distance2 ? 0.4 : 0.8);
        (int U, int V)[] edges = [.. TestGraphs.Pairs(n).Where(_ => random.NextDouble() < density).Order()];
        Graph graph = Graph.FromEdges(n, edges);
        int[][] ends = [.. edges.Select(edge => new[] { edge.U, edge.V })];
        int[][] all = [.. Enumerable.Range(0, n).Select(v => new[] { v }), .. ends];
        return kind switch
        {
            ProblemKind.Vertex => new(graph, Adjacent),
            ProblemKind.Edge => new(ColoringProblem.Edges(graph), (a, b) => ends[a].Intersect(ends[b]).Any()),
            ProblemKind.Total => new(
                ColoringProblem.Total(graph), (a, b) => Adjacent(a, b) || all[a].Intersect(all[b]).Any()),
            _ => new(
                ColoringProblem.Distance2(graph),
                (a, b) => Adjacent(a, b) || Enumerable.Range(0, n).Any(c => Adjacent(a, c) && Adjacent(c, b))),
        };

        bool Adjacent(int a, int b) => edges.Contains((a, b)) || edges.Contains((b, a));
    }

    /// <summary>Random pins, lists or both, among about as many colors as the problem needs.</summary>
    public ColoringOptions WithConstraints(ColoringOptions options, int seed)
    {
        var random = new Random(~seed);
        int colors = Fewest(new ColoringOptions())!.Value + random.Next(3);
        double pinned = seed % 3 == 0 ? 0 : 0.3 * random.NextDouble();
        double listed = seed % 3 == 1 ? 0 : 1.3 * random.NextDouble();
        return options with
        {
            Pins = Some(Count, pinned).ToDictionary(item => item, _ => random.Next(colors)),
            Allowed = Some(Count, listed).ToDictionary(item => item, _ => Some(colors, 0.7)),
        };

        int[] Some(int count, double share) => [.. Enumerable.Range(0, count).Where(_ => random.NextDouble() < share)];
    }

    public bool Conflict(int a, int b) => conflict[a, b];

    public bool IsProper(IReadOnlyList<int> colors, ColoringOptions options) =>
        colors.Count == Count
        && Enumerable.Range(0, Count).All(item => colors[item] >= 0 && Allows(options, item, colors[item]))
        && !TestGraphs.Pairs(Count).Any(pair => conflict[pair.U, pair.V] && colors[pair.U] == colors[pair.V]);

    /// <summary>The fewest colors, or null if no number will do.</summary>
    public int? Fewest(ColoringOptions options)
    {
        int[] items = [.. Enumerable.Range(0, Count)];
        return IsColorable(items, null, options)
            ? Enumerable.Range(0, 100).First(colors => IsColorable(items, colors, options))
            : null;
    }

    public bool IsColorable(IEnumerable<int> subgraph, int? colorCount, ColoringOptions options)
    {
        // Colors above those named are all alike, so only the first unused one is tried.
        int named = (options.Pins?.Values ?? []).Concat(options.Allowed?.Values.SelectMany(list => list) ?? [])
            .DefaultIfEmpty(-1).Max() + 1;
        int[] items = [.. subgraph.OrderBy(item => Enumerable.Range(0, named + 1).Count(c => Allows(options, item, c)))
            .ThenByDescending(item => Enumerable.Range(0, Count).Count(other => conflict[item, other]))];
        int[] colors = new int[items.Length];
        return ColorFrom(0, named);

        bool ColorFrom(int i, int used)
        {
            if (i == items.Length)
                return true;
            for (colors[i] = 0; colors[i] < Math.Min(used + 1, colorCount ?? int.MaxValue); colors[i]++)
            {
                bool isFree = Allows(options, items[i], colors[i]);
                for (int j = 0; j < i; j++)
                    isFree &= colors[j] != colors[i] || !conflict[items[i], items[j]];
                if (isFree && ColorFrom(i + 1, Math.Max(used, colors[i] + 1)))
                    return true;
            }

            return false;
        }
    }

    private static bool Allows(ColoringOptions options, int item, int color) =>
        (options.Pins?.GetValueOrDefault(item, color) ?? color) == color
        && options.Allowed?.GetValueOrDefault(item)?.Contains(color) != false;

    private static SmallProblem OfMatrix(ProblemKind kind, Random random)
    {
        int items = random.Next(10);
        double density = 0.5 * random.NextDouble();
        int[][] lines = [.. Enumerable.Range(0, random.Next(12))
            .Select(_ => Enumerable.Range(0, items).Where(_ => random.NextDouble() < density).ToArray())];
        int[] offsets = [.. Enumerable.Range(0, lines.Length + 1).Select(i => lines.Take(i).Sum(line => line.Length))];
        int[] indices = [.. lines.SelectMany(line => line)];
        return new SmallProblem(
            kind == ProblemKind.Columns
                ? ColoringProblem.Columns(SparsePattern.FromCsr(items, offsets, indices))
                : ColoringProblem.Rows(SparsePattern.FromCsc(items, offsets, indices)),
            (a, b) => lines.Any(line => line.Contains(a) && line.Contains(b)));
    }
}
