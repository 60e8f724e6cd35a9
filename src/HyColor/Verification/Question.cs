using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>
/// What a certificate says cannot be done: to color its subgraph, within any lists, in one color less than the
/// bound. The items are known by their positions, with the clique first.
/// </summary>
internal sealed class Question
{
    private readonly InducedConflicts conflicts;
    private readonly HashSet<int>?[] lost;

    /// <param name="problem">The problem.</param>
    /// <param name="certificate">A certificate whose form has been checked.</param>
    /// <param name="options">The pins and lists, which count only if the certificate says so.</param>
    /// <param name="stop">Throws when canceled.</param>
    /// <exception cref="InsufficientMemoryException">The subgraph is too large.</exception>
    public Question(ColoringProblem problem, Certificate certificate, ColoringOptions options, CancellationToken stop)
    {
        int[] items = [.. certificate.Clique.Union(certificate.Subgraph ?? [])];
        ColorCount = certificate.LowerBound - 1 ?? int.MaxValue;
        conflicts = new InducedConflicts(problem, items);
        Neighbors = new int[items.Length][];
        Lists = new SortedSet<int>[items.Length];
        lost = new HashSet<int>[items.Length];
        long entries = 0;
        for (int v = 0; v < items.Length; v++)
        {
            stop.ThrowIfCancellationRequested();
            Neighbors[v] = [.. conflicts.Of(v)];
            Array.Sort(Neighbors[v]);
            Memory.Require(sizeof(int) * (entries += Neighbors[v].Length), "The subgraph");
            Lists[v] = certificate.IsConstrained ? ListOf(items[v], options) : null;
        }

        CliqueSize = certificate.Clique.Count;
        HasDeadEnd = Propagate();
    }

    public int Count => Neighbors.Length;

    public int CliqueSize { get; }

    /// <summary>The colors at hand, from 0.</summary>
    public int ColorCount { get; }

    /// <summary>The conflicts of each item, ascending.</summary>
    public int[][] Neighbors { get; }

    /// <summary>The colors at hand that each item's pin and list allow, or null for all.</summary>
    public SortedSet<int>?[] Lists { get; }

    /// <summary>Whether the lists, followed step by step, leave some item without a color.</summary>
    public bool HasDeadEnd { get; }

    /// <summary>
    /// No lists, then the pins alone, and last <see cref="Lists"/>, as far as these differ. Refuting any is enough.
    /// Lists tell colors apart, and so can hide from a solver a proof that does not need them.
    /// </summary>
    public List<SortedSet<int>?[]> Stages()
    {
        SortedSet<int>?[] pins = Array.ConvertAll(Lists, list => list?.Count > 1 ? null : list);
        SortedSet<int>?[][] stages = ColorCount >= Count ? [Lists] : [new SortedSet<int>[Count], pins, Lists];
        return [.. stages.DistinctBy(lists => lists.Count(list => list is null))];
    }

    /// <summary>The position of an item, or -1.</summary>
    public int PositionOf(int item) => conflicts.PositionOf(item);

    /// <summary>Whether a color is on the item's list, and not forced on a neighbor.</summary>
    public bool MayTake(int position, int color) =>
        Lists[position]?.Contains(color) != false && lost[position]?.Contains(color) != true;

    private SortedSet<int>? ListOf(int item, ColoringOptions options)
    {
        IEnumerable<int>? list = options.Allowed?.GetValueOrDefault(item);
        if (options.Pins is { } pins && pins.TryGetValue(item, out int pin))
            list = list is null || list.Contains(pin) ? [pin] : [];
        return list is null ? null : [.. list.Where(color => color < ColorCount)];
    }

    private bool Propagate()
    {
        int[] choices = Array.ConvertAll(Lists, list => list?.Count ?? ColorCount);
        var pending = new Queue<int>(Enumerable.Range(0, Count).Where(v => choices[v] <= 1));
        while (pending.TryDequeue(out int v))
        {
            if (choices[v] <= 0)
                return true;
            int color = (Lists[v] ?? Enumerable.Range(0, ColorCount)).First(candidate => MayTake(v, candidate));
            foreach (int u in Neighbors[v])
            {
                if (MayTake(u, color) && (lost[u] ??= []).Add(color) && --choices[u] <= 1)
                    pending.Enqueue(u);
            }
        }

        return false;
    }
}
