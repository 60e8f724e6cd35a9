using HyColor.Cli.Parsing;
using HyColor.Maps;

namespace HyColor.Native;

/// <summary>Makes a problem of a graph, a matrix or a map, and tells the caller what its items are.</summary>
internal static class Posing
{
    public static Reply Pose(Request request)
    {
        object input = request.Required<object>("input");
        var kind = (ProblemKind)(request.Choice("problem", Choices.Problems) ?? 0);
        ColoringProblem problem = input switch
        {
            SparsePattern when request.Flag("complement") =>
                throw new ArgumentException("complement is for graphs, and this problem is about a matrix."),
            SparsePattern matrix => OfMatrix(matrix, kind),
            Graph graph => OfGraph(graph, kind, request),
            Map map => OfGraph(map.Graph, kind, request),
            _ => throw new ArgumentException("input must be a graph, a matrix or a map."),
        };

        bool colorsEdges = kind is ProblemKind.Edge or ProblemKind.Total;
        IEnumerable<int> items = Enumerable.Range(0, problem.ItemCount);
        return new Reply
        {
            Product = new Posed(problem, colorsEdges ? null : input as Map),
            ["item_count"] = problem.ItemCount,
            ["sources"] = colorsEdges ? items.Select(item => problem.EndsOf(item).Source) : null,
            ["targets"] = colorsEdges ? items.Select(item => problem.EndsOf(item).Target) : null,
            ["names"] = request.Flag("names") ? items.Select(problem.NameOf) : null,
        };
    }

    private static ColoringProblem OfGraph(Graph graph, ProblemKind kind, Request request)
    {
        graph = request.Flag("complement") ? graph.Complement() : graph;
        return kind switch
        {
            ProblemKind.Vertex => ColoringProblem.Vertices(graph),
            ProblemKind.Edge when request.Flag("multigraph") =>
                ColoringProblem.Multigraph(graph, request.Has("edges") ? request.Pairs("edges") : null),
            ProblemKind.Edge => ColoringProblem.Edges(graph),
            ProblemKind.Total => ColoringProblem.Total(graph),
            ProblemKind.Distance2 => ColoringProblem.Distance2(graph),
            ProblemKind.Star => ColoringProblem.Star(graph),
            ProblemKind.Acyclic => ColoringProblem.Acyclic(graph),
            _ => throw new ArgumentException($"The problem '{ProblemNames.Of(kind)}' needs a matrix."),
        };
    }

    private static ColoringProblem OfMatrix(SparsePattern matrix, ProblemKind kind) => kind switch
    {
        ProblemKind.Columns => ColoringProblem.Columns(matrix),
        ProblemKind.Rows => ColoringProblem.Rows(matrix),
        ProblemKind.Star => ColoringProblem.Star(matrix),
        ProblemKind.Acyclic => ColoringProblem.Acyclic(matrix),
        ProblemKind.Bidirectional => ColoringProblem.Bidirectional(matrix),
        _ => throw new ArgumentException($"The problem '{ProblemNames.Of(kind)}' needs a graph."),
    };
}
