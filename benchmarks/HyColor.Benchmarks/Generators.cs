using System.Globalization;
using HyColor.Execution;
using HyColor.Storage;

namespace HyColor.Benchmarks;

/// <summary>Seeded graphs of any size, after the families of the DIMACS challenges.</summary>
internal static class Generators
{
    private const int HiddenCliqueSize = 10;

    /// <summary>Each edge has two ends, so the graph around a hidden clique has a mean degree of 20.</summary>
    private const long EdgesPerVertex = 10;

    /// <summary>Each pair is an edge with the same probability, as in DSJC.</summary>
    public static Adjacency Uniform(int vertexCount, double density)
    {
        var rng = new Rng(1);
        var edges = new EdgeBuffer();
        for (int u = 0; u < vertexCount; u++)
        {
            for (int v = 0; v < u; v++)
            {
                if (rng.Chance(density))
                    edges.Add(u, v);
            }
        }

        return AdjacencyBuilder.Build(vertexCount, edges);
    }

    /// <summary>A random graph of mean degree 20, and a clique of ten outside its deepest core.</summary>
    public static Adjacency HiddenClique(int vertexCount)
    {
        var rng = new Rng(1);
        var edges = new EdgeBuffer();
        for (long i = 0; i < EdgesPerVertex * vertexCount; i++)
            edges.Add(rng.Next(vertexCount), rng.Next(vertexCount));

        for (int u = vertexCount; u < vertexCount + HiddenCliqueSize; u++)
        {
            edges.Add(u, rng.Next(vertexCount));
            for (int v = vertexCount; v < u; v++)
                edges.Add(u, v);
        }

        return AdjacencyBuilder.Build(vertexCount + HiddenCliqueSize, edges);
    }

    /// <summary>
    /// Points in the unit square, joined within 0.55 √(ln n / n) and numbered by cell, as in rgg_n_2.
    /// </summary>
    public static Adjacency Geometric(int scale)
    {
        var rng = new Rng(1);
        var edges = new EdgeBuffer();
        int n = 1 << scale;
        double radius = 0.55 * Math.Sqrt(Math.Log(n) / n);
        int side = (int)(1 / radius);
        (double X, double Y)[] points = [.. Enumerable.Range(0, n).Select(_ => (Coordinate(), Coordinate()))];
        int[] cells = Array.ConvertAll(points, point => (int)(point.Y * side) * side + (int)(point.X * side));
        Array.Sort(cells, points);
        for (int u = 0, below = 0; u < n; u++)
        {
            while (below < n && cells[below] < cells[u] + side - 1)
                below++;
            for (int v = u + 1; v < n && cells[v] <= cells[u] + 1; v++)
                JoinIfNear(u, v);
            for (int v = below; v < n && cells[v] <= cells[u] + side + 1; v++)
                JoinIfNear(u, v);
        }

        return AdjacencyBuilder.Build(n, edges);

        double Coordinate() => rng.Next(1 << 30) / (double)(1 << 30);

        void JoinIfNear(int u, int v)
        {
            if (double.Hypot(points[u].X - points[v].X, points[u].Y - points[v].Y) < radius)
                edges.Add(u, v);
        }
    }

    /// <summary>The Graph500 generator with 48 draws per vertex and shuffled numbers, as in kron_g500.</summary>
    public static Adjacency Kronecker(int scale)
    {
        var rng = new Rng(1);
        var edges = new EdgeBuffer();
        int n = 1 << scale;
        int[] number = [.. Enumerable.Range(0, n)];
        rng.Shuffle(number);
        for (long draw = 0; draw < 48L * n; draw++)
        {
            int row = 0;
            int column = 0;
            for (int level = 0; level < scale; level++)
            {
                // Graph500 picks the four quadrants with 57, 19, 19 and 5 percent.
                int quadrant = rng.Next(100) switch { < 57 => 0, < 76 => 1, < 95 => 2, _ => 3 };
                row = 2 * row + quadrant / 2;
                column = 2 * column + quadrant % 2;
            }

            edges.Add(number[row], number[column]);
        }

        return AdjacencyBuilder.Build(n, edges);
    }

    /// <summary>
    /// A finite element mesh with shuffled numbers: a cube of nodes, where each unknown is joined to all others of
    /// its own node and the 26 around it. It takes exactly 8 colors per unknown of a node.
    /// </summary>
    public static Adjacency Mesh(int side, int unknowns)
    {
        var edges = new EdgeBuffer();
        int nodes = side * side * side;
        int[] number = [.. Enumerable.Range(0, nodes * unknowns)];
        new Rng(1).Shuffle(number);
        for (int node = 0; node < nodes; node++)
        {
            IEnumerable<int> near =
                from x in Around(node / side / side)
                from y in Around(node / side % side)
                from z in Around(node % side)
                select (x * side + y) * side + z;
            foreach (int other in near.Where(other => other <= node))
            {
                for (int pair = 0; pair < unknowns * unknowns; pair++)
                    edges.Add(number[node * unknowns + pair / unknowns], number[other * unknowns + pair % unknowns]);
            }
        }

        return AdjacencyBuilder.Build(number.Length, edges);

        IEnumerable<int> Around(int place) => Enumerable.Range(place - 1, 3).Where(p => p >= 0 && p < side);
    }

    /// <summary>Writes the lower triangle column by column, as the SuiteSparse collection does.</summary>
    public static void WriteMatrixMarket(Adjacency graph, string path)
    {
        using var file = new StreamWriter(path) { NewLine = "\n" };
        file.WriteLine("%%MatrixMarket matrix coordinate pattern symmetric");
        file.WriteLine(
            string.Create(CultureInfo.InvariantCulture, $"{graph.VertexCount} {graph.VertexCount} {graph.EdgeCount}"));
        for (int column = 0; column < graph.VertexCount; column++)
        {
            foreach (int row in graph[column])
            {
                if (row > column)
                    file.WriteLine(string.Create(CultureInfo.InvariantCulture, $"{row + 1} {column + 1}"));
            }
        }
    }
}
