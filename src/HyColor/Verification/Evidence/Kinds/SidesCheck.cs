using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>
/// Confirms that a subgraph falls into sides that conflict completely, and that packing each into colors of its own
/// takes more than are at hand.
/// </summary>
internal static class SidesCheck
{
    private const int MaxListedSides = 6;

    /// <summary>Accepts the claim, or gives null.</summary>
    public static Verdict? Confirm(Subproblem part)
    {
        Claim claim = part.Claim;
        if (!claim.Demands.HasCapacity || claim.Capacities.PackingRoom is not double room)
            return null;

        // A choice that may be left out has no conflicts here, and so leaves only one side.
        int[] sideOf = NumberSides(part.Relaxed.Neighbors);
        Block[][][] sides = [.. part.Choices.Index()
            .GroupBy(choice => sideOf[choice.Index], choice => Array.ConvertAll(choice.Item, i => part.Blocks[i]))
            .Select(side => side.ToArray())
            .OrderBy(side => side.Length)];
        if (sides.Length < 2)
            return null;

        int[] needs = Array.ConvertAll(sides, side => HeavyItems.Neediest(side.Select(Block.LightestOf), room).Colors);
        int[] sizes = Array.ConvertAll(sides, side => side.Sum(choice => choice.Sum(block => block.Items.Length)));
        return needs.Sum() > claim.ColorCount ? claim.ProvedBy(Cause(claim, sizes, needs)) : null;
    }

    /// <summary>Gives two items the same number whenever they do not conflict.</summary>
    private static int[] NumberSides(int[][] neighbors)
    {
        int[] sideOf = new int[neighbors.Length];
        Queue<int> unnumbered = new(Enumerable.Range(0, neighbors.Length));
        for (int side = 0; unnumbered.TryDequeue(out int first); side++)
        {
            Stack<int> open = new([first]);
            while (open.TryPop(out int item))
            {
                sideOf[item] = side;
                for (int left = unnumbered.Count; left > 0; left--)
                {
                    int other = unnumbered.Dequeue();
                    if (Array.BinarySearch(neighbors[item], other) >= 0)
                        unnumbered.Enqueue(other);
                    else
                        open.Push(other);
                }
            }
        }

        return sideOf;
    }

    private static string Cause(Claim claim, int[] sizes, int[] needs)
    {
        string slots = $"{claim.Slot().Many} of their own that each hold {claim.Amount(claim.Capacities.Largest)}";
        string many = claim.Kind.Wording.Item.Many;
        return sizes.Length <= MaxListedSides
            ? $"sides of {Listed(sizes)} {many} cannot mix, and need {Listed(needs)} {slots}"
            : Invariant($"{claim.Items(sizes.Sum())} fall into {sizes.Length:N0} sides that cannot mix, ")
                + Invariant($"and these need {needs.Sum():N0} {slots}");

        static string Listed(int[] counts) =>
            ClaimWords.List(counts.Select(count => Invariant($"{count:N0}")), counts.Length);
    }
}
