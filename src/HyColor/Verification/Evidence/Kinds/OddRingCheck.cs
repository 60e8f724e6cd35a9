namespace HyColor.Verification;

/// <summary>Decides in linear time whether two colors are too few for the conflicts alone.</summary>
internal static class OddRingCheck
{
    /// <summary>Accepts a claim about two colors whose subgraph has a ring of odd length. Else null.</summary>
    public static Verdict? Confirm(Subproblem part)
    {
        Claim claim = part.Claim;
        RelaxedListColoring question = part.Relaxed;
        if (question.ColorCount != 2 || CanAlternate(question))
            return null;
        bool isOneRing = question.Count % 2 == 1 && Array.TrueForAll(question.Neighbors, others => others.Length == 2);
        string shape = isOneRing ? "form" : "include";
        return claim.ProvedBy($"{claim.Items(question.Count)} {shape} a ring of odd length, "
            + $"around which two {claim.Slot().Many} cannot alternate");
    }

    /// <summary>Whether all neighbors can be put on opposite sides.</summary>
    private static bool CanAlternate(RelaxedListColoring question)
    {
        bool?[] side = new bool?[question.Count];
        Stack<int> open = [];
        for (int first = 0; first < side.Length; first++)
        {
            if (side[first] is null)
                Place(first, true);
            while (open.TryPop(out int item))
            {
                foreach (int other in question.Neighbors[item])
                {
                    if (side[other] == side[item])
                        return false;
                    if (side[other] is null)
                        Place(other, side[item] == false);
                }
            }
        }

        return true;

        void Place(int item, bool on)
        {
            side[item] = on;
            open.Push(item);
        }
    }
}
