using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// The part of a problem that a certificate names, with whatever its items are tied to. Its choices are in the order of
/// the certificate, the clique first, and their blocks are numbered through.
/// </summary>
internal sealed class Subproblem
{
    private readonly InducedConflicts conflicts;
    private readonly int[] items;
    private readonly int[] blockAt;

    /// <param name="claim">A claim whose form has been checked.</param>
    /// <param name="stop">Throws when canceled.</param>
    /// <exception cref="InsufficientMemoryException">The subgraph is too large.</exception>
    public Subproblem(Claim claim, CancellationToken stop = default)
    {
        Claim = claim;
        Stop = stop;
        IEnumerable<int> named = claim.Certificate.Clique.Concat(claim.Certificate.Subgraph ?? []);
        Block[][] choices = [.. named.DistinctBy(claim.LeaderOf).Select(claim.ChoiceOf)];
        Blocks = [.. choices.SelectMany(choice => choice)];
        ChoiceOf = [.. choices.SelectMany((choice, index) => choice.Select(_ => index))];
        Choices =
            [.. Enumerable.Range(0, Blocks.Length).GroupBy(block => ChoiceOf[block], (_, blocks) => blocks.ToArray())];
        IsRequired = Array.ConvertAll(choices, claim.IsRequired);

        items = [.. Blocks.SelectMany(block => block.Items)];
        blockAt = [.. Blocks.SelectMany((block, index) => block.Items.Select(_ => index))];
        conflicts = new InducedConflicts(claim.Kind, items);
        IsWhole = items.Length == claim.Kind.Count;

        Neighbors = new int[Blocks.Length][];
        long entries = 0;
        for (int block = 0; block < Blocks.Length; block++)
        {
            stop.ThrowIfCancellationRequested();
            Neighbors[block] = claim.Relax == Relaxation.Clashes ? [] : NeighborsOf(block);
            entries += Neighbors[block].Length;
            Memory.Require(sizeof(int) * entries, "The subgraph");
        }
    }

    public Claim Claim { get; }

    /// <summary>Building a relaxation or a formula of this subproblem throws once this is canceled.</summary>
    public CancellationToken Stop { get; }

    /// <summary>The blocks. One whose own items conflict has an empty list.</summary>
    public Block[] Blocks { get; }

    /// <summary>The blocks of each choice.</summary>
    public int[][] Choices { get; }

    /// <summary>The choice of each block.</summary>
    public int[] ChoiceOf { get; }

    /// <summary>For each choice, whether it must be given a color.</summary>
    public bool[] IsRequired { get; }

    /// <summary>For each block, the blocks of other choices that it conflicts with, ascending.</summary>
    public int[][] Neighbors { get; }

    /// <summary>Whether it has every item of the problem.</summary>
    public bool IsWhole { get; }

    /// <summary>The conflicts with their distances and orders, for the checkers that know those rules.</summary>
    public BlockOrder Order => field ??= new BlockOrder(this);

    /// <summary>The same as a plain list coloring.</summary>
    public RelaxedListColoring Relaxed => field ??= new RelaxedListColoring(this);

    /// <summary>The block that an item belongs to, or -1.</summary>
    public int BlockWith(int item) => conflicts.PositionOf(item) is >= 0 and int place ? blockAt[place] : -1;

    /// <summary>The choice that an item belongs to, or -1.</summary>
    public int ChoiceWith(int item) => BlockWith(item) is >= 0 and int block ? ChoiceOf[block] : -1;

    /// <summary>Whether a block could have a color if it were alone.</summary>
    public bool Suits(int block, int color) => Blocks[block].List?.Contains(color) != false
        && Blocks[block].Weight <= Claim.Capacities.RoomIn(color) && !Order.PrecedesItself[block];

    /// <summary>The items here that conflict with one of them.</summary>
    public IEnumerable<int> ConflictsOf(int item) => conflicts.Of(conflicts.PositionOf(item)).Select(at => items[at]);

    /// <summary>
    /// The colors at hand that could be needed, ascending: those that a list or a palette names, and one for each
    /// choice. Under rules of order it is all up to where each choice is out of the others' reach. Null for too many.
    /// </summary>
    public int[]? UsefulColors(int most)
    {
        ColoringOptions options = Claim.Demands.Options;
        SortedSet<int> named = [.. Blocks.SelectMany(block => block.List ?? [])];
        int inPalette = Math.Min(options.Palette?.Count ?? 0, Claim.ColorCount);
        if (options.OrdersColors())
        {
            // Beyond the named colors, a wider gap between two choices can be closed up to the reach.
            double count =
                Math.Min(Claim.ColorCount, Math.Max(named.Max + 1, inPalette) + Choices.Length * Order.Reach);
            return count > most ? null : [.. Enumerable.Range(0, (int)count)];
        }

        named.UnionWith(Enumerable.Range(0, Claim.Demands.HasOwnCapacities ? inPalette : 0));
        named.UnionWith([.. Enumerable.Range(0, Claim.ColorCount).Where(c => !named.Contains(c)).Take(Choices.Length)]);
        return named.Count > most ? null : [.. named];
    }

    private int[] NeighborsOf(int block)
    {
        bool isEachItemAlone = Choices.Length == items.Length;
        if (isEachItemAlone)
            return conflicts.Of(block);

        SortedSet<int> others =
            [.. Blocks[block].Items.SelectMany(item => conflicts.Of(conflicts.PositionOf(item)))
                .Select(at => blockAt[at])];
        if (others.Contains(block))
            Blocks[block] = Blocks[block] with { List = [] };
        return [.. others.Where(other => ChoiceOf[other] != ChoiceOf[block])];
    }
}
