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

    /// <summary>The options, or the defaults, once they are known to suit the problem.</summary>
    public static ColoringOptions Checked(ColoringProblem problem, ColoringOptions? options)
    {
        ArgumentNullException.ThrowIfNull(problem);
        options ??= new ColoringOptions();
        string? fault = FaultInLimits(options) ?? FaultPerItem(problem, options) ?? FaultInLists(problem, options)
            ?? DemandArguments.Fault(problem.Items, options);
        return fault is null ? options : throw new ArgumentException(fault, nameof(options));
    }

    private static ArgumentException NoSuch(int index, int count, string noun, string? name) =>
        new(Invariant($"There is no {noun} {index}: there are {count}, numbered from 0."), name);

    private static string? FaultInLimits(ColoringOptions options) =>
        options.EffectiveTimeLimit < TimeSpan.Zero ? "TimeLimit must not be negative."
        : options.WorkLimit < 0 ? "WorkLimit must not be negative."
        : options.Threads is < 1 or > MaxThreads ? Invariant($"Threads must be from 1 to {MaxThreads}.")
        : options.TargetColors < 0 ? "TargetColors must not be negative."
        : options.Algorithm is < ColoringAlgorithm.Auto or > ColoringAlgorithm.Greedy ? "Algorithm is unknown."
        : null;

    private static string? FaultPerItem(ColoringProblem problem, ColoringOptions options)
    {
        if (options.Start is { } start && start.Count != problem.ItemCount)
            return Invariant($"Start has {start.Count} colors for {problem.ItemCount} items.");
        if (options.Weights is not { } weights)
            return null;
        if (weights.Count != problem.ItemCount)
            return Invariant($"Weights has {weights.Count} weights for {problem.ItemCount} items.");

        double sum = 0;
        for (int item = 0; item < weights.Count; item++)
        {
            if (weights[item] < 0 || !double.IsFinite(sum += weights[item]))
            {
                return Invariant($"The weight of {problem.Describe(item)} is {weights[item]}. ")
                    + "Weights must not be negative, and must have a finite sum.";
            }
        }

        return null;
    }

    private static string? FaultInLists(ColoringProblem problem, ColoringOptions options)
    {
        if (options.Pins is { } pins)
        {
            foreach ((int item, int color) in pins)
            {
                if (FaultInList("Pins", item, [color]) is { } fault)
                    return fault;
            }
        }

        if (options.Allowed is { } allowed)
        {
            foreach ((int item, int[] colors) in allowed)
            {
                if (FaultInList("Allowed", item, colors) is { } fault)
                    return fault;
            }
        }

        return null;

        string? FaultInList(string option, int item, int[]? colors) =>
            (uint)item >= (uint)problem.ItemCount
                ? Invariant($"{option} names item {item}, but there are {problem.ItemCount}, numbered from 0.")
            : colors is null ? $"{option} has null for {problem.Describe(item)}."
            : colors.AsSpan().ContainsAnyExceptInRange(0, ColorLimit - 1)
                ? Invariant($"{option} gives {problem.Describe(item)} a color outside the first {ColorLimit:N0}.")
            : null;
    }
}
