namespace HyColor.Cli.Report;

/// <summary>What does it look like? The whole graph if that can be read, and otherwise a piece of it.</summary>
internal static class PictureSection
{
    private const int ExcerptVertices = 40;

    /// <summary>How many neighbors a vertex brings into an excerpt. All of a hub's would make it a mere star.</summary>
    private const int Branching = 4;

    /// <summary>So many pairs of groups are spelled out in a moment, if that has not happened yet.</summary>
    private const int FewGroupPairs = 1 << 20;

    public static void Write(Html page, Items items)
    {
        ColoringProblem problem = items.Problem;
        if (problem.ItemCount == 0 || !items.Result.HasColoring || problem.Kind == ProblemKind.Bidirectional)
            return;

        page.Add($"""<section id="picture"><h2>What does it look like?</h2>""");
        int total = problem.Graph?.VertexCount ?? problem.ItemCount;
        Diagram? diagram = total <= Diagram.MostNodes ? Diagrams.OfPart(items, [.. Enumerable.Range(0, total)]) : null;
        if (diagram is null)
        {
            int center = items.Result.Certificate.Clique is [int first, ..] ? first : 0;

            int[] excerpt = HasNeighborsAtHand(problem)
                ? Neighborhood(problem.Graph!, problem.EndsOf(center).Source)
                : [.. Enumerable.Range(0, Math.Min(total, ExcerptVertices))];
            for (int size = excerpt.Length; size > 0 && diagram is not { IsSparse: true }; size = size * 3 / 4)
                diagram = Diagrams.OfPart(items, excerpt[..size]);

            page.Add($"<p>The whole is too large to read as a picture.");
            if (diagram is not null && problem.Graph is null)
                page.Add($" These are the first {items.Count(diagram.Nodes.Count)} of {total:N0}.");
            else if (diagram is not null)
                page.Add($" This piece has {diagram.Nodes.Count} of its {items.Vertex.Count(total)}.");
        }

        if (diagram is not null)
        {
            bool linesAreEdges = problem.Graph is not null && items.Vertex.One == "vertex";
            string lines = linesAreEdges ? "" : $" A line joins two {items.Noun.Many} that {items.Conflict}.";
            string order = diagram is { IsDense: true, IsComplete: false, HasColoredLinks: false }
                ? $" Those of one {items.Color.One} stand together."
                : "";
            string numbers = $"Each {items.Noun.One} carries the number of its {items.Color.One}.";
            DiagramWriter.Write(page, diagram, numbers + lines + order);
        }

        page.Add($"</section>");
    }

    /// <summary>Asking for one neighbor in a complement, or in a graph of large groups, would build it whole.</summary>
    private static bool HasNeighborsAtHand(ColoringProblem problem)
    {
        if (problem.Graph is null or { IsComplement: true })
            return false;
        bool colorsGroups = problem.Kind == ProblemKind.Vertex
            && problem.Graph.Format is GraphFormat.Groups or GraphFormat.Memberships or GraphFormat.Incidence;
        return !colorsGroups || problem.CountConflicts() <= FewGroupPairs;
    }

    private static int[] Neighborhood(Graph graph, int center)
    {
        List<int> reached = [center];
        for (int next = 0; next < reached.Count && reached.Count < ExcerptVertices; next++)
        {
            int full = Math.Min(reached.Count + Branching, ExcerptVertices);
            foreach (int neighbor in graph.Neighbors(reached[next]))
            {
                if (reached.Count == full)
                    break;
                if (!reached.Contains(neighbor))
                    reached.Add(neighbor);
            }
        }

        return [.. reached];
    }
}
