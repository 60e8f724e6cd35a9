using HyColor.Execution;

namespace HyColor.Verification;

/// <summary>
/// Tries every coloring of a small <see cref="Subproblem"/> under all its demands. It takes the choice with the fewest
/// colors left first, and of unused colors that nothing tells apart it tries only one.
/// </summary>
internal sealed class Exhaustion
{
    /// <summary>It recurses once for each choice, and gets nowhere on more.</summary>
    private const int MaxBlocks = 2000;

    private const int MaxColors = 2000;

    private readonly Subproblem part;
    private readonly Budget budget;
    private readonly int[] colors;
    private readonly bool isOrdered;

    // For each color, the load that it can still take and the blocks that it has.
    private readonly double[] room;
    private readonly int[] sizes;

    /// <summary>For each color, the nearest lower one that is just like it, or -1.</summary>
    private readonly int[] twin;

    /// <summary>For each block and color, how many things rule it out.</summary>
    private readonly int[][] bans;

    /// <summary>For each choice, its pairs of block and color that nothing rules out.</summary>
    private readonly int[] options;

    private readonly bool[] isDone;

    /// <summary>So many more colors must come into use, where a number of classes is demanded.</summary>
    private int emptyClasses;

    private Exhaustion(Subproblem part, int[] colors, Budget budget)
    {
        this.part = part;
        this.budget = budget;
        this.colors = colors;
        isOrdered = part.Claim.Demands.Options.OrdersColors();
        sizes = new int[colors.Length];
        twin = new int[colors.Length];
        room = Array.ConvertAll(colors, part.Claim.Capacities.RoomIn);
        bans =
            [.. part.Blocks.Select((_, block) => Array.ConvertAll(colors, color => part.Suits(block, color) ? 0 : 1))];
        options = Array.ConvertAll(part.Choices, blocks => blocks.Sum(block => bans[block].AsSpan().Count(0)));
        isDone = new bool[part.Choices.Length];
        emptyClasses = part.IsWhole ? part.Claim.Demands.ClassCount ?? 0 : 0;

        Dictionary<(double, string), int> lastOfKind = [];
        for (int color = 0; color < colors.Length; color++)
        {
            string suitedBlocks = new(Array.ConvertAll(bans, row => row[color] == 0 ? 'y' : 'n'));
            (double, string) kind = (room[color], suitedBlocks);
            twin[color] = isOrdered ? -1 : lastOfKind.GetValueOrDefault(kind, -1);
            lastOfKind[kind] = color;
        }
    }

    /// <summary>Whether the subproblem is small enough to be tried.</summary>
    public static bool Suits(Subproblem part) =>
        part.Blocks.Length <= MaxBlocks && part.UsefulColors(MaxColors) is not null;

    /// <summary>Whether there is a coloring, or null if the allowance ran out.</summary>
    public static bool? IsColorable(Subproblem part, Budget budget) =>
        new Exhaustion(part, part.UsefulColors(int.MaxValue)!, budget).Extend(part.Choices.Length);

    /// <summary>Whether the colors so far can be completed, with so many choices still open.</summary>
    private bool? Extend(int open)
    {
        if (open == 0 || emptyClasses > open)
            return emptyClasses <= 0;
        if (!budget.Spend(2 * isDone.Length + 2 * room.Length))
            return null;

        int choice = Tightest();
        isDone[choice] = true;
        foreach (int block in part.Choices[choice])
        {
            for (int color = 0; color < room.Length; color++)
            {
                bool repeatsTwin = sizes[color] == 0 && twin[color] >= 0 && sizes[twin[color]] == 0;
                if (bans[block][color] > 0 || repeatsTwin || part.Blocks[block].Weight > room[color])
                    continue;
                bool? answer = Try(block, color, open);
                if (answer != false)
                    return answer;
            }
        }

        bool? without = part.IsRequired[choice] ? false : Extend(open - 1);
        isDone[choice] = false;
        return without;
    }

    private bool? Try(int block, int color, int open)
    {
        double before = room[color];
        room[color] -= part.Blocks[block].Weight;
        emptyClasses -= sizes[color] == 0 ? 1 : 0;
        sizes[color]++;
        BanAround(block, color, 1);
        bool? answer = Extend(open - 1);
        BanAround(block, color, -1);
        sizes[color]--;
        emptyClasses += sizes[color] == 0 ? 1 : 0;
        room[color] = before;
        return answer;
    }

    /// <summary>Adds or takes back the bans that a block in a color puts on the others.</summary>
    private void BanAround(int block, int color, int change)
    {
        int from = isOrdered ? 0 : color;
        int to = isOrdered ? colors.Length : color + 1;
        foreach (BlockTie tie in part.Order.Ties[block])
        {
            for (int other = from; other < to; other++)
            {
                if (isOrdered && !part.Order.Forbids(tie, colors[color], colors[other]))
                    continue;
                ref int count = ref bans[tie.Other][other];
                options[part.ChoiceOf[tie.Other]] -= count == 0 ? 1 : 0;
                count += change;
                options[part.ChoiceOf[tie.Other]] += count == 0 ? 1 : 0;
            }
        }

        budget.Spend(3L * part.Order.Ties[block].Length * (to - from));
    }

    /// <summary>Ties go to the heaviest, and then to the most conflicts.</summary>
    private int Tightest()
    {
        int best = -1;
        for (int choice = 0; choice < isDone.Length; choice++)
        {
            if (!isDone[choice] && (best < 0 || IsTighter(choice, best)))
                best = choice;
        }

        return best;

        bool IsTighter(int choice, int other) => options[choice] == options[other]
            ? Bulk(choice).CompareTo(Bulk(other)) > 0
            : options[choice] < options[other];

        (double, int) Bulk(int choice) =>
            (part.Claim.Demands.HasCapacity ? part.Blocks[part.Choices[choice][0]].Weight : 0,
                part.Neighbors[part.Choices[choice][0]].Length);
    }
}
