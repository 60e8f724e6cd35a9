using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Bounds;

/// <summary>
/// Cuts small subgraphs out of a large graph, each around a clique. They grow as in <see cref="SubgraphGrowth"/>, but
/// here one costs only by its own edges, so that thousands of places can be tried.
/// </summary>
internal sealed class Vicinity(Adjacency graph)
{
    /// <summary>For a vertex outside, its neighbors inside. For one inside, the complement of its place.</summary>
    private readonly int[] state = new int[graph.VertexCount];

    /// <summary>For each count, the vertices that have reached it. Those that have moved on are skipped.</summary>
    private readonly List<Stack<int>> reached = [[]];

    private readonly List<int> inside = [];
    private int highest;

    /// <summary>The vertices, the clique first, and the graph in which vertex i stands for the i-th of them.</summary>
    public (int[] Vertices, Adjacency Subgraph) Around(int[] clique, int size, Budget budget)
    {
        foreach (int v in clique)
            Admit(v, budget);
        while (inside.Count < size && highest > 0)
        {
            if (!reached[highest].TryPop(out int v))
                highest--;
            else if (state[v] == highest)
                Admit(v, budget);
        }

        int[] vertices = [.. inside];
        Adjacency subgraph = Induce(vertices);
        Clear();
        return (vertices, subgraph);
    }

    private void Admit(int vertex, Budget budget)
    {
        state[vertex] = ~inside.Count;
        inside.Add(vertex);
        foreach (int u in graph[vertex])
        {
            if (state[u] < 0)
                continue;
            state[u]++;
            if (state[u] == reached.Count)
                reached.Add([]);
            reached[state[u]].Push(u);
            highest = Math.Max(highest, state[u]);
        }

        budget.Spend(100 + 15L * graph.Degree(vertex));
    }

    private Adjacency Induce(int[] vertices)
    {
        int[] lengths = new int[vertices.Length];
        for (int i = 0; i < vertices.Length; i++)
        {
            foreach (int u in graph[vertices[i]])
                lengths[i] += state[u] < 0 ? 1 : 0;
        }

        // Each vertex writes itself into its neighbors' rows, which leaves those ascending.
        var subgraph = new Adjacency(lengths);
        Array.Clear(lengths);
        for (int i = 0; i < vertices.Length; i++)
        {
            foreach (int u in graph[vertices[i]])
            {
                if (state[u] < 0)
                    subgraph.Row(~state[u])[lengths[~state[u]]++] = i;
            }
        }

        return subgraph;
    }

    private void Clear()
    {
        foreach (int v in inside)
        {
            state[v] = 0;
            foreach (int u in graph[v])
                state[u] = 0;
        }

        inside.Clear();
        reached.ForEach(vertices => vertices.Clear());
        highest = 0;
    }
}
