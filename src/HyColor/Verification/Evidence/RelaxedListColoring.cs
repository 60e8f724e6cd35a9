using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// A <see cref="Subproblem"/> as a plain list coloring, whose items are its required choices. Capacities are left
/// out, and two choices conflict only if all their blocks do. So if this has no coloring, the subproblem has none.
/// </summary>
internal sealed class RelaxedListColoring
{
    /// <summary>For each item, the colors that are forced on its neighbors, or null for none.</summary>
    private readonly HashSet<int>?[] lost;

    public RelaxedListColoring(Subproblem part)
    {
        Demands demands = part.Claim.Demands;
        ColorCount = part.Claim.ColorCount;
        int count = part.Choices.Length;
        Neighbors = new int[count][];
        Lists = new SortedSet<int>[count];
        lost = new HashSet<int>[count];
        bool areAllConflictsSure = count == part.Blocks.Length && part.Claim.Relax != Relaxation.Drop;
        for (int v = 0; v < count; v++)
        {
            part.Stop.ThrowIfCancellationRequested();
            Block[] blocks = Array.ConvertAll(part.Choices[v], block => part.Blocks[block]);
            bool isFree = !part.IsRequired[v] || Array.Exists(blocks, block => block.List is null);
            Lists[v] = isFree ? null : [.. blocks.SelectMany(block => block.List!)];
            if (part.IsRequired[v])
                Neighbors[v] = areAllConflictsSure ? part.Neighbors[v] : SureNeighbors(part, v);
            else
                Neighbors[v] = [];
        }

        CliqueSize = ColoringEncoding.LeadingCliqueSize(Neighbors);
        IsExact = count == part.Blocks.Length && !demands.HasCapacity && demands.ClassCount is null
            && !demands.Options.OrdersColors();
        HasTooLargeClique = CliqueSize > ColorCount && part.IsRequired[0];
        if (!HasTooLargeClique)
            DeadEnd = FindDeadEnd(part.IsRequired);
    }

    /// <summary>Whether a coloring of this is one of the subproblem too.</summary>
    public bool IsExact { get; }

    public int Count => Neighbors.Length;

    /// <summary>So many of the first items all conflict.</summary>
    public int CliqueSize { get; }

    /// <summary>The colors at hand, from 0.</summary>
    public int ColorCount { get; }

    /// <summary>The conflicts of each item, ascending.</summary>
    public int[][] Neighbors { get; }

    /// <summary>The colors at hand that each item's pin and list allow, or null for all.</summary>
    public SortedSet<int>?[] Lists { get; }

    /// <summary>Whether the first items, which all conflict, need more colors than are at hand.</summary>
    public bool HasTooLargeClique { get; }

    /// <summary>Otherwise, an item that the lists, followed step by step, leave without a color, if any.</summary>
    public int? DeadEnd { get; }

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

    /// <summary>Whether a color is on the item's list, and not forced on a neighbor.</summary>
    private bool MayTake(int position, int color) =>
        Lists[position]?.Contains(color) != false && lost[position]?.Contains(color) != true;

    /// <summary>The required choices that conflict with this one, whichever blocks are chosen.</summary>
    private static int[] SureNeighbors(Subproblem part, int choice) =>
    [
        .. part.Choices[choice].SelectMany(block => part.Neighbors[block]).CountBy(block => part.ChoiceOf[block])
            .Where(other => other.Value == (long)part.Choices[choice].Length * part.Choices[other.Key].Length)
            .Select(other => other.Key).Where(other => part.IsRequired[other]).Order(),
    ];

    private int? FindDeadEnd(bool[] isRequired)
    {
        int[] colorsLeft = Array.ConvertAll(Lists, list => list?.Count ?? ColorCount);
        var pending = new Queue<int>(Enumerable.Range(0, Count).Where(v => isRequired[v] && colorsLeft[v] <= 1));
        while (pending.TryDequeue(out int v))
        {
            if (colorsLeft[v] <= 0)
                return v;
            int color = (Lists[v] ?? Enumerable.Range(0, ColorCount)).First(candidate => MayTake(v, candidate));
            foreach (int u in Neighbors[v])
            {
                if (!MayTake(u, color))
                    continue;
                lost[u] ??= [];
                lost[u]!.Add(color);
                colorsLeft[u]--;
                if (colorsLeft[u] <= 1)
                    pending.Enqueue(u);
            }
        }

        return null;
    }
}
