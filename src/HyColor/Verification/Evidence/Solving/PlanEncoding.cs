using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// A <see cref="Subproblem"/> as clauses, with the rules that a list coloring cannot state. A variable says that a
/// block has a color. Under rules of order another says that its color is at least that one, so that one clause rules
/// out a whole range (Faber, Jabrayilov and Mutzel 2024). Each capacity is a decision diagram over the blocks.
/// </summary>
internal sealed class PlanEncoding
{
    private const int MaxColors = 256;

    // Clause learning gets nowhere with more pairs times colors, or with more nodes for the capacities.
    private const long MaxPairColors = 600_000;
    private const int MaxLoadNodes = 100_000;

    private readonly Formula formula = new();
    private readonly Subproblem part;
    private readonly ColoringOptions options;
    private readonly int[] colors;

    /// <summary>A variable that is always true, so that the ends of a range need no case of their own.</summary>
    private readonly int truth;

    /// <summary>For each block and place in <see cref="colors"/>, the literal that says it has that color.</summary>
    private readonly int[][] has;

    private PlanEncoding(Subproblem part, int[] colors)
    {
        this.part = part;
        this.colors = colors;
        options = part.Claim.Demands.Options;
        truth = formula.NewVariable();
        formula.Add(truth);
        has = [.. part.Blocks.Select((_, block) => Array.ConvertAll(colors, color => VariableFor(block, color)))];
    }

    /// <summary>Whether nothing tells the colors apart but, perhaps, their order.</summary>
    private bool AreColorsAlike =>
        Array.TrueForAll(part.Blocks, block => block.List is null) && !part.Claim.Demands.HasOwnCapacities;

    /// <summary>The formula, or null if it would be too large.</summary>
    public static PlanFormula? Of(Subproblem part)
    {
        if (part.Neighbors.Sum(others => (long)others.Length) > MaxPairColors)
            return null;
        long pairs = part.Order.Ties.Sum(ties => (long)ties.Length) + part.Blocks.Length;
        if (part.UsefulColors(MaxColors) is not { } colors || pairs * colors.Length > MaxPairColors)
            return null;
        return new PlanEncoding(part, colors).Encode();
    }

    private PlanFormula Encode()
    {
        for (int choice = 0; choice < part.Choices.Length; choice++)
        {
            if (part.IsRequired[choice])
                Add([.. part.Choices[choice].SelectMany(block => has[block])]);
        }

        if (options.OrdersColors())
        {
            AddOrder();
        }
        else
        {
            AddConflicts();
            if (AreColorsAlike)
                AddFirstUses();
        }

        bool hasAllLoads = !part.Claim.Demands.HasCapacity || TryAddLoads();
        return new PlanFormula(formula, hasAllLoads && options.ClassCount is null, ColorsIn);
    }

    private int VariableFor(int block, int color) => part.Suits(block, color) ? formula.NewVariable() : -truth;

    private void AddConflicts()
    {
        for (int block = 0; block < has.Length; block++)
        {
            foreach (int other in part.Neighbors[block].Where(other => other < block))
            {
                for (int color = 0; color < colors.Length; color++)
                    Add(-has[block][color], -has[other][color]);
            }
        }
    }

    /// <summary>Colors that are alike can be renamed so that each is first used after the one below it.</summary>
    private void AddFirstUses()
    {
        int[] isUsed = Array.ConvertAll(colors, _ => -truth);
        for (int choice = 0; choice < part.Choices.Length; choice++)
        {
            for (int color = colors.Length - 1; color >= 0; color--)
            {
                int[] ways = Array.ConvertAll(part.Choices[choice], block => has[block][color]);
                foreach (int way in color == 0 ? [] : ways)
                    Add(-way, isUsed[color - 1]);
                int isUsedNow = color > choice ? -truth : formula.NewVariable();
                Add([-isUsedNow, isUsed[color], .. ways]);
                isUsed[color] = isUsedNow;
            }
        }
    }

    private void AddOrder()
    {
        int[] isColored = [.. has.Select((_, block) => IsSure(block) ? truth : formula.NewVariable())];
        int[][] atLeast = [.. has.Select((_, block) => AddLadder(block, isColored[block]))];
        for (int block = 0; block < has.Length; block++)
        {
            foreach (BlockTie tie in part.Order.Ties[block].Where(tie => tie.Other < block))
            {
                for (int color = 0; color < colors.Length; color++)
                {
                    (int from, int to) = ForbiddenRange(tie, color);
                    Add(-has[block][color], -isColored[tie.Other], -atLeast[tie.Other][from], atLeast[tie.Other][to]);
                }
            }
        }

        // Under distances alone a coloring can be mirrored, so one block may be kept to the lower half.
        if (AreColorsAlike && options is { Before: null, Palette: null } && has.Length > 0 && colors.Length > 0)
        {
            int busiest =
                Enumerable.Range(0, has.Length).MaxBy(block => part.Order.Ties[block].Sum(tie => tie.Distance));
            Add(-atLeast[busiest][(colors.Length + 1) / 2]);
        }
    }

    private bool IsSure(int block) =>
        part.IsRequired[part.ChoiceOf[block]] && part.Choices[part.ChoiceOf[block]].Length == 1;

    /// <summary>Gives the literals that say a block's color is at least 0, 1, 2 and so on.</summary>
    private int[] AddLadder(int block, int isColored)
    {
        int[] atLeast = [truth, .. colors.Skip(1).Select(_ => formula.NewVariable()), -truth];
        for (int color = 0; color < colors.Length; color++)
        {
            int own = has[block][color];
            Add(-atLeast[color + 1], atLeast[color]);
            Add(-own, isColored);
            Add(-own, atLeast[color]);
            Add(-own, -atLeast[color + 1]);
            Add(own, -isColored, -atLeast[color], atLeast[color + 1]);
        }

        return atLeast;
    }

    /// <summary>Every tie forbids the same color, and from there on one range of colors without a gap.</summary>
    private (int From, int To) ForbiddenRange(BlockTie tie, int color)
    {
        int from = color;
        while (from > 0 && part.Order.Forbids(tie, color, from - 1))
            from--;
        int to = color + 1;
        while (to < colors.Length && part.Order.Forbids(tie, color, to))
            to++;
        return (from, to);
    }

    /// <summary>Says whether all capacities were stated. Fractional weights and huge diagrams are left out.</summary>
    private bool TryAddLoads()
    {
        bool areWhole = Array.TrueForAll(part.Blocks, block => double.IsInteger(block.Weight));
        if (!areWhole || LoadCheck.AllowanceFor(options) > 0)
            return false;
        int firstNode = formula.VariableCount;
        for (int color = 0; color < colors.Length; color++)
        {
            // A node says that the blocks so far have left no more than so much room.
            double toCome = part.Blocks.Sum(block => block.Weight);
            SortedDictionary<double, int> nodes = new() { [part.Claim.Capacities.RoomIn(colors[color])] = truth };
            for (int block = 0; block < has.Length; block++)
            {
                toCome -= part.Blocks[block].Weight;
                nodes = AddLoadStep(nodes, has[block][color], part.Blocks[block].Weight, toCome);
                if (formula.VariableCount - firstNode > MaxLoadNodes)
                    return false;
            }
        }

        return true;
    }

    private SortedDictionary<double, int> AddLoadStep(
        SortedDictionary<double, int> nodes, int isIn, double weight, double toCome)
    {
        SortedDictionary<double, int> next = [];
        foreach ((double room, int node) in nodes)
        {
            Add(-node, NodeFor(room));
            Add(-node, -isIn, NodeFor(room - weight));
        }

        return next;

        int NodeFor(double room)
        {
            if (room < 0)
                return -truth;
            if (room >= toCome)
                return truth;
            if (!next.ContainsKey(room))
                next[room] = formula.NewVariable();
            return next[room];
        }
    }

    /// <summary>Adds a clause without the literals that are false, unless it has one that is true.</summary>
    private void Add(params ReadOnlySpan<int> clause)
    {
        part.Stop.ThrowIfCancellationRequested();
        if (!clause.Contains(truth))
            formula.Add(Array.FindAll(clause.ToArray(), literal => literal != -truth));
    }

    /// <summary>A model may give a choice several places, of which any one will do.</summary>
    private int[] ColorsIn(Func<int, bool> isTrue)
    {
        int[] ofItems = [.. Enumerable.Repeat(-1, part.Claim.Kind.Count)];
        foreach (int[] choice in part.Choices)
        {
            IEnumerable<(int Block, int Color)> places =
                from block in choice
                from place in Enumerable.Range(0, colors.Length)
                where has[block][place] > 0 && isTrue(has[block][place])
                select (block, colors[place]);
            foreach ((int block, int color) in places.Take(1))
                Array.ForEach(part.Blocks[block].Items, item => ofItems[item] = color);
        }

        return ofItems;
    }
}
