using HyColor.Execution;
using HyColor.Kernels;
using HyColor.Model;
using HyColor.Reduction;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>A connected part of a graph that is small enough for <see cref="ExactColoring"/>.</summary>
internal sealed class SmallComponent
{
    /// <summary>Beyond this, only graphs that other techniques settle as well are within reach.</summary>
    public const int MaxVertices = 128;

    private const long CliqueWork = Budget.Millisecond / 2;

    private readonly Adjacency graph;
    private readonly BitMatrix matrix = new();
    private readonly int cliqueSize;

    /// <param name="graph">The whole graph.</param>
    /// <param name="members">The vertices of the part, ascending.</param>
    /// <param name="budget">Is charged for the set-up.</param>
    public SmallComponent(Adjacency graph, int[] members, Budget budget)
    {
        this.graph = graph;
        Fill(members, [.. Enumerable.Range(0, members.Length)], budget);
        int[] clique = new CliqueBranchAndBound().FindLargerThan(0, matrix, budget.Allow(CliqueWork)) ?? [];

        // The clique goes first: its colors can be fixed, and that cuts off most of the search.
        int[] order = [.. clique.Union(Enumerable.Range(0, members.Length))];
        int[] placeOf = new int[members.Length];
        for (int place = 0; place < order.Length; place++)
            placeOf[order[place]] = place;
        Fill(members, placeOf, budget);
        Vertices = Array.ConvertAll(order, i => members[i]);
        cliqueSize = clique.Length;
    }

    /// <summary>The vertices, in the order that the search numbers them.</summary>
    public int[] Vertices { get; }

    public int[] Clique => Vertices[..cliqueSize];

    /// <summary>The vertices of each small connected part, ascending.</summary>
    public static List<int[]> Find(Adjacency graph, Budget budget)
    {
        int n = graph.VertexCount;
        int reached = 0;
        bool[] isReached = new bool[n];
        int[] queue = LargeArray.Unset<int>(n);
        List<int[]> parts = [];
        for (int start = 0; reached < n && !budget.IsExhausted; start++)
        {
            if (isReached[start])
                continue;
            int first = reached;
            isReached[start] = true;
            queue[reached++] = start;
            for (int visited = first; visited < reached && reached < n && !budget.IsExhausted; visited++)
            {
                budget.Spend(20 + 2L * graph.Degree(queue[visited]));
                foreach (int u in graph[queue[visited]])
                {
                    if (!isReached[u])
                    {
                        isReached[u] = true;
                        queue[reached++] = u;
                    }
                }
            }

            if (reached - first > MaxVertices || budget.IsExhausted)
                continue;
            parts.Add(queue[first..reached]);
            Array.Sort(parts[^1]);
        }

        return parts;
    }

    /// <summary>Begins the search for a coloring in so many colors, under the lists of the whole graph.</summary>
    public ExactColoring Ask(ColorLists lists, int colorCount, Budget budget) =>
        new(matrix, lists.For(Vertices), colorCount, lists.IsEmpty ? cliqueSize : 0, budget);

    /// <summary>The bound that follows from a refuted question, once the checker has replayed its steps.</summary>
    /// <param name="refuted">The search.</param>
    /// <param name="lists">The lists that it was given.</param>
    /// <param name="colorCount">The colors that it was given.</param>
    /// <param name="hasAllSteps">Whether it still holds all its steps. If not, they are taken again.</param>
    public Bound BoundOf(ExactColoring refuted, ColorLists lists, int colorCount, bool hasAllSteps)
    {
        int[] touched = refuted.Touched();
        int[] vertices = Array.ConvertAll(touched, v => Vertices[v]);
        int[] clique = vertices[..touched.Count(v => v < cliqueSize)];
        if (clique.Length > colorCount)
            return Bound.OfClique(Clique);
        Adjacency subgraph = InducedSubgraph.Of(graph, vertices, new Budget())!;
        int[] placeOf = new int[Vertices.Length];
        foreach ((int place, int v) in touched.Index())
            placeOf[v] = place;
        IEnumerable<byte> steps = hasAllSteps ? refuted.Steps : StepsAfresh(lists, colorCount);
        return new RefutationEvidence(clique, vertices, subgraph, lists.For(vertices), colorCount)
        {
            Branching = new Branching(refuted.NamedColors, steps.Select(v => placeOf[v])),
        }.ToBound();
    }

    private IEnumerable<byte> StepsAfresh(ColorLists lists, int colorCount)
    {
        var budget = new Budget();
        ExactColoring search = Ask(lists, colorCount, budget);
        do
        {
            search.Continue(budget.Allow(Budget.Millisecond));
            foreach (byte vertex in search.Steps)
                yield return vertex;
            search.Steps.Clear();
        }
        while (!search.IsRefuted);
    }

    /// <summary>A map from all vertices of the graph would cost too much where it has thousands of parts.</summary>
    private void Fill(int[] members, int[] placeOf, Budget budget)
    {
        matrix.Reset(members.Length);
        for (int i = 0; i < members.Length; i++)
        {
            int j = 0;
            foreach (int u in graph[members[i]])
            {
                while (members[j] != u)
                    j++;
                Bits.Add(matrix[placeOf[i]], placeOf[j]);
            }

            budget.Spend(50 + 2L * members.Length);
        }
    }
}
