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
    public static Verdict? Confirm(Claim claim)
    {
        if (!claim.Demands.NeedsPlan)
            return null;
        var check = new CountingCheck(claim);
        return (check.ByClasses() ?? check.ByLoads()) is { } cause ? claim.ProvedBy(cause) : null;
    }

    private string? ByClasses()
    {
        if (demands.ClassCount is not int wanted)
            return null;
        if (wanted > claim.ColorCount)
            return Invariant($"exactly {wanted} classes are demanded");

        int choices = claim.Leaders().Count();
        string apart = choices < claim.Kind.Count ? " that can be kept apart" : "";
        return wanted > choices
            ? Invariant($"{wanted} classes cannot be filled by {claim.Items(choices)}{apart}")
            : null;
    }

    private string? ByLoads()
    {
        int roomiest = Enumerable.Range(0, Math.Min(claim.ColorCount, named + 1)).DefaultIfEmpty(-1).MaxBy(RoomIn);
        Dictionary<int, double> pinned = [];
        double load = 0;

        // The heaviest go first, so that a misfit tells how much room is needed.
        foreach (Block[] choice in claim.RequiredChoices().OrderByDescending(Block.LightestOf))
        {
            if (!Array.Exists(choice, block => block.Weight <= RoomIn(RoomiestFor(block, roomiest))))
                return Misfit(choice, roomiest);

            load += Block.LightestOf(choice);
            if (choice is not [{ List: { Count: 1, Min: int pin } } only])
                continue;
            pinned[pin] = pinned.GetValueOrDefault(pin) + only.Weight;
            if (pinned[pin] > RoomIn(pin))
            {
                return $"what must have {demands.Describe(pin)} comes to {claim.Amount(pinned[pin])}, "
                    + Invariant($"and it holds {claim.Capacities.Of(pin):G12}");
            }
        }

        return ByTotal(load);
    }

    private string? ByTotal(double load)
    {
        double room = Enumerable.Range(0, named).Sum(RoomIn);
        if (claim.ColorCount > named)
            room += (claim.ColorCount - named) * RoomIn(named);
        if (load <= room)
            return null;

        string need = demands.Options.WeighMembers
            ? Invariant($"the {wording.Group.Many} of all {wording.Item.Many} add up to {load:G12}")
            : $"{claim.Amount(load)} must be placed";
        return Invariant($"there is room for {room:G12} in {claim.Slot().Counted(claim.ColorCount)}, and {need}");
    }

    /// <summary>Nothing fits into the color -1, which stands for none.</summary>
    private double RoomIn(int color) => color < 0 ? -1 : claim.Capacities.RoomIn(color);

    private int RoomiestFor(Block block, int roomiest) => block.List?.DefaultIfEmpty(-1).MaxBy(RoomIn) ?? roomiest;

    /// <summary>Says why even the likeliest block of a choice fits nowhere.</summary>
    private string Misfit(Block[] choice, int roomiest)
    {
        Block block = choice.MinBy(block => block.List?.Count == 0 ? double.MaxValue : block.Weight)!;
        int color = RoomiestFor(block, roomiest);
        if (color < 0)
            return DeadEndCheck.WhyNoColorSuits(claim, block);

        string slot = claim.Slot().One;
        string holder = demands.HasOwnCapacities ? $"its largest {slot}, {demands.Describe(color)}," : $"a {slot}";
        return $"{claim.Describe(block)} has {claim.Amount(block.Weight)}, "
            + Invariant($"and {holder} holds {claim.Capacities.Of(color):G12}");
    }
}
