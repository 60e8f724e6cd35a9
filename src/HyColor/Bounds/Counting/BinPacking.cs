using System.Diagnostics;
using HyColor.Model;

namespace HyColor.Bounds;

/// <summary>
/// Bounds the classes that some weights need, conflicts aside. For each k it looks at the k heaviest only. Those that
/// leave no room for the lightest of them take a class each. The rest need classes for their load (the bound L2 of
/// Martello and Toth 1990), and for their number, since only so many fit together.
/// </summary>
internal sealed class BinPacking
{
    /// <summary>Sums that are rounded get far more room than the checker allows, so that it is sure to agree.</summary>
    private const double RoundingAllowance = 1 + 1e-6;

    /// <summary>Whole numbers up to this add up without rounding.</summary>
    private const double MaxExactSum = 1L << 53;

    private readonly double room;

    /// <summary>Takes every class to be as large as the largest.</summary>
    public BinPacking(Demands demands)
    {
        double capacity = Enumerable.Range(0, Math.Max(1, demands.Palette?.Count ?? 0)).Max(demands.CapacityOf);
        bool isExact = demands.HasWholeWeights && (demands.Weights?.Sum() ?? 0) < MaxExactSum;
        room = isExact ? Math.Floor(capacity) : capacity * RoundingAllowance;
    }

    /// <summary>Whether the classes have a limit that there is any sense in packing to.</summary>
    public bool IsLimited => room > 0 && double.IsFinite(room);

    /// <summary>No packing has fewer classes. It sorts the weights, and then takes linear time.</summary>
    public int FewestClasses(double[] weights)
    {
        Debug.Assert(IsLimited);
        Array.Sort(weights);
        double[] sumBelow = new double[weights.Length + 1];
        for (int i = 0; i < weights.Length; i++)
            sumBelow[i + 1] = sumBelow[i] + weights[i];

        int fewest = 0;
        int firstAlone = weights.Length;
        int firstUnfitting = 0;
        for (int lightest = 0; lightest < weights.Length; lightest++)
        {
            while (firstAlone > lightest && weights[firstAlone - 1] + weights[lightest] > room)
                firstAlone--;
            if (firstAlone <= lightest)
                return Math.Max(fewest, weights.Length - lightest);

            // No class holds more of them than one that is filled from the lightest up.
            firstUnfitting = Math.Max(firstUnfitting, lightest + 1);
            while (firstUnfitting < firstAlone && sumBelow[firstUnfitting + 1] - sumBelow[lightest] <= room)
                firstUnfitting++;

            double byNumber = (double)(firstAlone - lightest) / (firstUnfitting - lightest);
            double byLoad = (sumBelow[firstAlone] - sumBelow[lightest]) / room;
            fewest = Math.Max(fewest, weights.Length - firstAlone + (int)Math.Ceiling(Math.Max(byNumber, byLoad)));
        }

        return fewest;
    }
}
