using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>Confirms a claim by counting classes and loads, whatever the conflicts are.</summary>
internal sealed class CountingCheck(Claim claim)
{
    private readonly Demands demands = claim.Demands;
    private readonly Wording wording = claim.Kind.Wording;

    /// <summary>The colors at hand that may have a capacity of their own. All later ones are alike.</summary>
    private readonly int named = Math.Min(claim.ColorCount, claim.Demands.Palette?.Count ?? 0);

    /// <summary>Accepts the claim if counts show that the colors at hand are too few. Else null.</summary>
    public static Verdict? Confirm(Claim claim) =>
        claim.Demands.NeedsPlan && new CountingCheck(claim).Cause() is { } cause ? claim.ProvedBy(cause) : null;

    private string? Cause()
    {
        if (demands.ClassCount > claim.ColorCount)
            return Invariant($"Exactly {demands.ClassCount} classes are demanded");

        int[] leaders = [.. Enumerable.Range(0, claim.Kind.Count).Where(item => claim.LeaderOf(item) == item)];
        if (demands.ClassCount > leaders.Length)
        {
            string apart = leaders.Length < claim.Kind.Count ? " that can be kept apart" : "";
            return Invariant(
                $"{demands.ClassCount} classes cannot be filled by {wording.Item.Counted(leaders.Length)}{apart}");
        }

        int roomiest = Enumerable.Range(0, Math.Min(claim.ColorCount, named + 1)).DefaultIfEmpty(-1).MaxBy(RoomIn);
        Dictionary<int, double> pinned = [];
        double load = 0;

        // The heaviest first, so that a misfit tells how much room is needed.
        foreach (Block[] choice in leaders.Select(claim.ChoiceOf).Where(claim.IsRequired)
            .OrderByDescending(choice => choice.Min(block => block.Weight)))
        {
            if (!Array.Exists(choice, block => block.Weight <= RoomIn(RoomiestFor(block, roomiest))))
            {
                return Misfit(
                    choice.MinBy(block => block.List?.Count == 0 ? double.MaxValue : block.Weight)!, roomiest);
            }

            load += choice.Min(block => block.Weight);
            if (choice is [{ List: { Count: 1, Min: int pin } } only]
                && (pinned[pin] = pinned.GetValueOrDefault(pin) + only.Weight) > demands.RoomIn(pin))
            {
                return $"What must have {demands.Describe(pin)} comes to {claim.Amount(pinned[pin])}, "
                    + Invariant($"and it holds {demands.CapacityOf(pin):G10}");
            }
        }

        double room = Enumerable.Range(0, named).Sum(demands.RoomIn)
            + (claim.ColorCount > named ? (claim.ColorCount - named) * demands.RoomIn(named) : 0);
        string need = demands.Options.WeighMembers
            ? Invariant($"the {wording.Group.For(2)} of all {wording.Item.For(2)} add up to {load:G10}")
            : $"{claim.Amount(load)} must be placed";
        return load > room
            ? Invariant($"There is room for {room:G8} in {claim.Slot().Counted(claim.ColorCount)}, and {need}")
            : null;
    }

    private double RoomIn(int color) => color < 0 ? -1 : demands.RoomIn(color);

    private int RoomiestFor(Block block, int roomiest) => block.List?.DefaultIfEmpty(-1).MaxBy(RoomIn) ?? roomiest;

    private string Misfit(Block block, int roomiest)
    {
        string name = claim.Describe(block);
        int color = RoomiestFor(block, roomiest);
        if (color < 0)
            return DeadEndCheck.WhyNoColorSuits(claim, block);
        string holder = demands.HasOwnCapacities
            ? $"its largest {claim.Slot().One}, {demands.Describe(color)},"
            : $"a {claim.Slot().One}";
        return Invariant($"{name} has {claim.Amount(block.Weight)}, and {holder} holds {demands.CapacityOf(color):G10}");
    }
}
