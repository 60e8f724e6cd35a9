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

    /// <summary>Where the input has words of its own, such as exams, a color is a slot.</summary>
    private Noun Slot => new(claim.Kind.Memberships is null ? "color" : "slot");

    /// <summary>
    /// A sentence, without its full stop, on why the colors at hand are too few. Null if counts do not show it.
    /// </summary>
    public string? Cause()
    {
        if (!demands.NeedsPlan)
            return null;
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
                return $"What must have {demands.Describe(pin)} comes to {Amount(pinned[pin])}, "
                    + Invariant($"and it holds {demands.CapacityOf(pin):G10}");
            }
        }

        double room = Enumerable.Range(0, named).Sum(demands.RoomIn)
            + (claim.ColorCount > named ? (claim.ColorCount - named) * demands.RoomIn(named) : 0);
        string need = demands.Options.WeighMembers
            ? Invariant($"the {wording.Group.For(2)} of all {wording.Item.For(2)} add up to {load:G10}")
            : $"{Amount(load)} must be placed";
        return load > room
            ? Invariant($"There is room for {room:G8} in {Slot.Counted(claim.ColorCount)}, and {need}")
            : null;
    }

    private double RoomIn(int color) => color < 0 ? -1 : demands.RoomIn(color);

    private int RoomiestFor(Block block, int roomiest) => block.List?.DefaultIfEmpty(-1).MaxBy(RoomIn) ?? roomiest;

    private string Misfit(Block block, int roomiest)
    {
        string name =
            claim.Kind.Describe(block.Items[0]) + (block.Items.Length > 1 ? ", with all that share its color," : "");
        name = char.ToUpperInvariant(name[0]) + name[1..];
        int color = RoomiestFor(block, roomiest);
        if (color < 0)
            return $"{name} may take none of the colors at hand";
        string holder = demands.HasOwnCapacities
            ? $"its largest {Slot.One}, {demands.Describe(color)},"
            : $"a {Slot.One}";
        return Invariant($"{name} has {Amount(block.Weight)}, and {holder} holds {demands.CapacityOf(color):G10}");
    }

    private string Amount(double weight) => demands.Options.WeighMembers ? wording.Group.Counted(weight)
        : demands.Weights is null ? wording.Item.Counted(weight)
        : Invariant($"a weight of {weight:G10}");
}
