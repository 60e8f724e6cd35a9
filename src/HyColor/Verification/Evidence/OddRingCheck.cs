namespace HyColor.Verification;

/// <summary>Decides in linear time whether two colors are too few for the conflicts alone.</summary>
internal static class OddRingCheck
{
    /// <summary>Whether the question has two colors, and giving neighbors opposite ones runs into a clash.</summary>
    public static bool Refutes(RelaxedListColoring question)
    {
        if (question.ColorCount != 2)
            return false;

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
                        return true;
                    if (side[other] is null)
                        Place(other, side[item] == false);
                }
            }
        }

        return false;

        void Place(int item, bool on)
        {
            side[item] = on;
            open.Push(item);
        }
    }
}
