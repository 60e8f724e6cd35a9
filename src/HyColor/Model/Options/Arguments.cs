using System.Runtime.CompilerServices;
using HyColor.Model;
using HyColor.Storage;
using static System.FormattableString;

namespace HyColor;

/// <summary>Refuses bad arguments at the public edge, so that the code behind it can trust them.</summary>
internal static class Arguments
{
    /// <summary>Pins and lists stay below this, since a result has a class for every color up to the highest.</summary>
    public const int ColorLimit = 10_000_000;

    public const int MaxThreads = 1024;

    public static T NotNull<T>(T argument, [CallerArgumentExpression(nameof(argument))] string? name = null)
        where T : class => argument ?? throw new ArgumentNullException(name);

    /// <summary>The edges of a multigraph: those given, without loops, or else those that the graph kept.</summary>
    public static ListedEdges Listed(Graph graph, IEnumerable<(int Source, int Target)>? edges)
    {
        if (edges is null)
        {
            return graph.ListedEdges ?? throw new ArgumentException(
                "A multigraph needs a list of edges, and this graph has none.", nameof(graph));
        }

        (int Source, int Target)[] kept = [.. edges.Where(edge => edge.Source != edge.Target)];
        foreach ((int source, int target) in kept)
        {
            CheckIndex(source, graph.VertexCount, "vertex", nameof(edges));
            CheckIndex(target, graph.VertexCount, "vertex", nameof(edges));
        }

        return new ListedEdges([.. kept.Select(edge => edge.Source)], [.. kept.Select(edge => edge.Target)]);
    }

    public static void CheckCount(int count, [CallerArgumentExpression(nameof(count))] string? name = null)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count, name);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(count, Adjacency.MaxVertices, name);
    }

    public static void CheckIndex(int index, int count, string noun, string? name)
    {
        if ((uint)index >= (uint)count)
            throw NoSuch(index, count, noun, name);
    }

    /// <summary>Checks compressed rows or columns whose indices must be below a count.</summary>
    public static void CheckCompressed(
        ReadOnlySpan<int> offsets,
        ReadOnlySpan<int> indices,
        int count,
        string noun,
        [CallerArgumentExpression(nameof(offsets))] string? offsetsName = null,
        [CallerArgumentExpression(nameof(indices))] string? indicesName = null)
    {
        if (offsets.IsEmpty || offsets[0] != 0)
            throw new ArgumentException("The first offset must be 0.", offsetsName);
        CheckCount(offsets.Length - 1, offsetsName);
        for (int i = 1; i < offsets.Length; i++)
        {
            if (offsets[i] < offsets[i - 1] || offsets[i] > indices.Length)
            {
                throw new ArgumentException(
                    Invariant($"Offset {i} is {offsets[i]}, and must be from {offsets[i - 1]} to {indices.Length}."),
                    offsetsName);
            }
        }

        foreach (int index in indices[..offsets[^1]])
            CheckIndex(index, count, noun, indicesName);
    }

    public static void Check(Certificate certificate)
    {
        ArgumentNullException.ThrowIfNull(certificate);
        ArgumentNullException.ThrowIfNull(certificate.Clique);
    }

    /// <summary>The options or the defaults, with their limits checked. The demands check themselves.</summary>
    public static ColoringOptions Checked(ColoringProblem problem, ColoringOptions? options)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new ColoringOptions();
        string? fault = FaultIn(options, problem.ItemCount);
        return fault is null ? options : throw new ArgumentException(fault, nameof(options));
    }

    private static ArgumentException NoSuch(int index, int count, string noun, string? name) =>
        new(Invariant($"There is no {noun} {index}: there are {count}, numbered from 0."), name);

    private static string? FaultIn(ColoringOptions options, int itemCount) => options switch
    {
        { EffectiveTimeLimit.Ticks: < 0 } => "TimeLimit must not be negative.",
        { WorkLimit: < 0 } => "WorkLimit must not be negative.",
        { CheckpointInterval.Ticks: < 0 } => "CheckpointInterval must not be negative.",
        { Threads: < 1 or > MaxThreads } => Invariant($"Threads must be from 1 to {MaxThreads}."),
        { TargetColors: < 0 } => "TargetColors must not be negative.",
        { Algorithm: < ColoringAlgorithm.Auto or > ColoringAlgorithm.Greedy } => "Algorithm is unknown.",
        { Start.Count: int count } when count != itemCount =>
            Invariant($"Start has {count} colors for {itemCount} items."),
        _ => null,
    };
}
