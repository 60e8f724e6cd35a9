using HyColor.Storage;

namespace HyColor.Model;

/// <summary>
/// Gives each tie of the units a number from the weights of the pairs of items that it holds. Pairs within a unit or a
/// choice have no tie. Each pair is weighed once, from its lower item.
/// </summary>
internal static class PairWeighing
{
    /// <summary>Weighs the pair of two items, the lower first. It is asked in the order of the lower items.</summary>
    private delegate double Scale(int low, int high);

    /// <summary>What the pairs of each tie weigh together.</summary>
    public static TieWeights Summed(UnitProblem problem, Adjacency ties)
    {
        bool isWeighted = HasOwnWeights(problem) || problem.Items.Memberships is not null;
        return isWeighted || problem.IsMerged
            ? Weigh(problem, ties, 0, ScaleFor(problem), (sum, weight) => sum + weight)
            : TieWeights.Ones(ties);
    }

    /// <summary>The longest distance that the pairs of each tie ask for: their weight rounded up, or 1.</summary>
    /// <exception cref="ArgumentException">No colors are so far apart.</exception>
    public static TieWeights Longest(UnitProblem problem, Adjacency ties)
    {
        return Weigh(problem, ties, 1, DistanceOf, Math.Max);

        double DistanceOf(int low, int high)
        {
            double distance = Math.Ceiling(problem.Demands.ClashWeight(low, high));
            if (distance < Arguments.ColorLimit)
                return distance;
            string pair = $"{problem.Items.Describe(low)} and {problem.Items.Describe(high)}";
            throw Demand.Refusal($"No colors are {distance:N0} apart, as {pair} ask.");
        }
    }

    private static bool HasOwnWeights(UnitProblem problem) =>
        problem.Demands.Options.ClashWeight is not null || problem.Items.Graph?.HasEdgeWeights == true;

    private static Scale ScaleFor(UnitProblem problem) =>
        !HasOwnWeights(problem) && problem.Items.Memberships is { } memberships
            ? new SharedGroups(memberships).Count
            : problem.Demands.ClashWeight;

    private static TieWeights Weigh(
        UnitProblem problem, Adjacency ties, double initial, Scale scale, Func<double, double, double> combine)
    {
        var weights = TieWeights.Filled(ties, _ => initial);
        Adjacency ofItems = problem.IsMerged
            ? problem.ItemConflicts.GivenGraph ?? ConflictGraph.Build(problem.ItemConflicts)
            : ties;
        for (int low = 0; low < ofItems.VertexCount; low++)
        {
            int unit = problem.UnitOf(low);
            ReadOnlySpan<int> others = ofItems[low];
            for (int i = Adjacency.Below(others, low).Length; i < others.Length; i++)
            {
                int otherUnit = problem.UnitOf(others[i]);
                int tie = problem.IsMerged ? ties[unit].BinarySearch(otherUnit) : i;
                if (tie < 0)
                    continue;
                double weight = combine(weights[unit][tie], scale(low, others[i]));
                weights[unit][tie] = weight;
                weights[otherUnit][ties[otherUnit].BinarySearch(unit)] = weight;
            }
        }

        return weights;
    }

    /// <summary>
    /// Counts the groups that one item shares with all others at once, by walking its groups. Comparing the groups of
    /// each pair takes many times as long where items are in many, as exams are.
    /// </summary>
    private sealed class SharedGroups(Adjacency memberships)
    {
        private readonly Adjacency members = Conflicts.Transposed(memberships, GroupCountOf(memberships));

        /// <summary>For each item, the last one that met it in a group, plus one, and how often.</summary>
        private readonly (int MetBy, int Times)[] meetings = new (int, int)[memberships.VertexCount];
        private int walked = -1;

        public double Count(int low, int high)
        {
            if (walked != low)
                Walk(low);
            return meetings[high].MetBy == low + 1 ? meetings[high].Times : 0;
        }

        private static int GroupCountOf(Adjacency memberships)
        {
            int count = 0;
            for (int item = 0; item < memberships.VertexCount; item++)
            {
                if (memberships[item] is [.., int last])
                    count = Math.Max(count, last + 1);
            }

            return count;
        }

        private void Walk(int item)
        {
            walked = item;
            foreach (int group in memberships[item])
            {
                foreach (int other in members[group])
                {
                    int before = meetings[other].MetBy == item + 1 ? meetings[other].Times : 0;
                    meetings[other] = (item + 1, before + 1);
                }
            }
        }
    }
}
