namespace HyColor.Verification;

/// <summary>What the rules of order demand of one block toward another.</summary>
/// <param name="Other">The other block.</param>
/// <param name="Distance">How far apart their colors must be, or 0 if they do not conflict.</param>
/// <param name="IsEarlier">Whether the block must come before the other.</param>
/// <param name="IsLater">Whether it must come after it.</param>
internal readonly record struct BlockTie(int Other, double Distance, bool IsEarlier, bool IsLater);

/// <summary>
/// The conflicts, distances and orders between the blocks of a <see cref="Subproblem"/>, as one list each.
/// </summary>
internal sealed class BlockOrder
{
    private readonly ColoringOptions options;

    public BlockOrder(Subproblem part)
    {
        options = part.Claim.Demands.Options;
        Dictionary<int, BlockTie>[] ties = [.. part.Blocks.Select((_, block) => ConflictsOf(part, block))];
        PrecedesItself = new bool[ties.Length];
        foreach ((int firstItem, int secondItem) in options.Before ?? [])
        {
            int first = part.BlockWith(firstItem);
            int second = part.BlockWith(secondItem);
            if (first < 0 || second < 0)
                continue;
            PrecedesItself[first] |= first == second;
            if (part.ChoiceOf[first] == part.ChoiceOf[second])
                continue;
            ties[first][second] = ties[first].GetValueOrDefault(second) with { Other = second, IsEarlier = true };
            ties[second][first] = ties[second].GetValueOrDefault(first) with { Other = first, IsLater = true };
        }

        Ties = Array.ConvertAll(ties, own => own.Values.ToArray());
    }

    public BlockTie[][] Ties { get; }

    /// <summary>For each block, whether one of its own items must come before another.</summary>
    public bool[] PrecedesItself { get; }

    /// <summary>So many colors on from any block's, nothing is too close to it.</summary>
    public double Reach => Ties.SelectMany(own => own).Select(tie => tie.Distance).Append(1).Max();

    /// <summary>Whether a tie forbids that its block has one color and the other end another.</summary>
    public bool Forbids(BlockTie tie, int color, int otherColor)
    {
        long distance = options.KeepsApart() ? options.DistanceOf(color, otherColor) : Math.Abs(color - otherColor);
        bool breaksOrder = (tie.IsEarlier && color >= otherColor) || (tie.IsLater && color <= otherColor);
        return breaksOrder || distance < tie.Distance;
    }

    private Dictionary<int, BlockTie> ConflictsOf(Subproblem part, int block)
    {
        Dictionary<int, BlockTie> ties =
            part.Neighbors[block].ToDictionary(other => other, other => new BlockTie(other, 1, false, false));
        if (!options.KeepsApart())
            return ties;
        foreach (int item in part.Blocks[block].Items)
        {
            foreach (int otherItem in part.ConflictsOf(item))
            {
                double distance = options.DemandedDistance(part.Claim.Kind, item, otherItem);
                if (ties.TryGetValue(part.BlockWith(otherItem), out BlockTie tie) && distance > tie.Distance)
                    ties[tie.Other] = tie with { Distance = distance };
            }
        }

        return ties;
    }
}
