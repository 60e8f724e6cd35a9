using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// What the colors hold, as the checkers of bounds reckon it from the capacities that were given. A bound must also
/// hold for loads that pass only by the allowance for rounding, so these are the most that could pass.
/// </summary>
internal sealed class Capacities
{
    /// <summary>The distance from 1 to the next double.</summary>
    private const double Precision = 1.0 / (1L << 52);

    /// <summary>Whole numbers up to this add up without rounding.</summary>
    private const double MaxExactSum = 1L << 53;

    /// <summary>Packing takes differences of long sums, which can be off by a few times the usual error.</summary>
    private const int PackingErrors = 4;

    private readonly Demands demands;
    private readonly bool areWhole;
    private readonly double roundingError;

    public Capacities(Claim claim)
    {
        demands = claim.Demands;
        double[] weights = demands.Weights ?? [];
        areWhole = Array.TrueForAll(weights, double.IsInteger);
        roundingError = (claim.Kind.Count + 2) * Precision;

        Largest = demands.CapacityOf(0);
        for (int color = 1; color < demands.Palette?.Count; color++)
            Largest = Math.Max(Largest, demands.CapacityOf(color));
        bool isExact = areWhole && weights.Sum() < MaxExactSum;
        double room = isExact ? Math.Floor(Largest) : Largest * (1 + PackingErrors * roundingError);
        PackingRoom = room > 0 && double.IsFinite(room) ? room : null;
    }

    /// <summary>The capacity of the largest color, as it was given.</summary>
    public double Largest { get; }

    /// <summary>No color holds more. Null if there is no limit, or no room at all.</summary>
    public double? PackingRoom { get; }

    /// <summary>The highest load that is within a color's capacity.</summary>
    public double RoomIn(int color) =>
        areWhole ? Math.Floor(demands.CapacityOf(color)) : demands.CapacityOf(color) * (1 + roundingError);
}
