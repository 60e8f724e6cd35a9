namespace HyColor.Cli.Report;

/// <summary>Turns parts of a problem into diagrams. A part that would be unreadable gives null.</summary>
internal static class Diagrams
{
    public static Diagram OfClique(Items items, int[] clique)
    {
        if (items.IncludeEdges)
            return OfEdges(items, clique);
        Diagram diagram = WithNodes(items, clique);
        for (int to = 0; to < clique.Length; to++)
            diagram.Links.AddRange(Enumerable.Range(0, to).Select(from => new Diagram.Link(from, to)));
        return diagram;
    }

    /// <summary>Some items with their conflicts, those within the clique drawn heavy.</summary>
    public static Diagram? OfSubgraph(Items items, IReadOnlyList<int> members, IReadOnlyList<int> clique)
    {
        if (members.Count > Diagram.MostNodes)
            return null;
        if (items.IncludeEdges)
            return Readable(OfEdges(items, members));

        Diagram diagram = WithNodes(items, members);
        Graph conflicts = items.Problem.ConflictsAmong(members);
        HashSet<int> heavy =
            clique.Count > 2 ? [.. Enumerable.Range(0, members.Count).Where(at => clique.Contains(members[at]))] : [];
        for (int from = 0; from < members.Count; from++)
        {
            foreach (int to in conflicts.Neighbors(from).ToArray().Where(to => to > from))
                diagram.Links.Add(new(from, to, IsHeavy: heavy.Contains(from) && heavy.Contains(to)));
        }

        return Readable(diagram);
    }

    /// <summary>Some vertices with the graph's own edges, or some columns or rows with their conflicts.</summary>
    public static Diagram? OfPart(Items items, int[] vertices)
    {
        ColoringProblem problem = items.Problem;
        if (problem.Graph is null)
            return OfSubgraph(items, vertices, []);

        Diagram diagram = WithNodes(items, vertices);
        Graph edges = ColoringProblem.Vertices(problem.Graph).ConflictsAmong(vertices);
        for (int to = 0; to < vertices.Length; to++)
        {
            for (int from = 0; from < to; from++)
            {
                if (!edges.Neighbors(to).Contains(from))
                    continue;
                int item = problem.IndexOf(vertices[from], vertices[to]);
                diagram.Links.Add(new(from, to, item < 0 ? null : items.ColorOf(item)));
            }
        }

        return Readable(diagram);
    }

    /// <summary>Items of an edge or total coloring, as the piece of the graph that they make up.</summary>
    private static Diagram OfEdges(Items items, IReadOnlyList<int> members)
    {
        (int Source, int Target)[] ends = [.. members.Select(items.Problem.EndsOf)];
        List<int> vertices =
            [.. ends.SelectMany(end => new[] { end.Source, end.Target }).Where(v => v >= 0).Distinct()];
        HashSet<int> colored = [.. ends.Where(end => end.Target < 0).Select(end => end.Source)];
        var diagram = new Diagram();
        diagram.Nodes.AddRange(
            vertices.Select(v => new Diagram.Node(items.VertexName(v), colored.Contains(v) ? items.ColorOf(v) : null)));
        foreach (((int source, int target), int item) in ends.Zip(members))
        {
            if (target >= 0)
                diagram.Links.Add(new(vertices.IndexOf(source), vertices.IndexOf(target), items.ColorOf(item)));
        }

        return diagram;
    }

    private static Diagram WithNodes(Items items, IReadOnlyList<int> vertices)
    {
        var diagram = new Diagram();
        bool colored = items.Problem.Kind != ProblemKind.Edge;
        diagram.Nodes.AddRange(
            vertices.Select(v => new Diagram.Node(items.VertexName(v), colored ? items.ColorOf(v) : null)));
        return diagram;
    }

    private static Diagram? Readable(Diagram diagram) => diagram.IsReadable ? diagram : null;
}
