using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using HyColor.Execution;

namespace HyColor.Search;

/// <summary>
/// Kernels on padded rows of costs, each with its plain twin. No sum runs across lanes, so both give the same bits.
/// </summary>
internal readonly struct FloatRows()
{
    /// <summary>Rows are padded to a multiple of this on every machine, so that counted work is the same.</summary>
    public const int Lanes = 16;

    private readonly bool useVectors = Thresholds.Current.UseVectors;

    public static int Padded(int length) => (length + Lanes - 1) / Lanes * Lanes;

    /// <summary>Adds so many times one row to another.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddTimes(Span<float> row, ReadOnlySpan<float> added, float times)
    {
        Debug.Assert(row.Length % Lanes == 0 && added.Length == row.Length, "Rows are padded.");
        if (!useVectors)
        {
            for (int i = 0; i < row.Length; i++)
                row[i] += times * added[i];
            return;
        }

        Span<Vector<float>> sums = MemoryMarshal.Cast<float, Vector<float>>(row);
        ReadOnlySpan<Vector<float>> terms = MemoryMarshal.Cast<float, Vector<float>>(added);
        for (int i = 0; i < sums.Length; i++)
            sums[i] += times * terms[i];
    }

    /// <summary>The least cost among the places that are not barred at this step, or infinity.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public float LeastOpen(ReadOnlySpan<float> row, ReadOnlySpan<int> barredUntil, int step)
    {
        Debug.Assert(row.Length % Lanes == 0 && barredUntil.Length == row.Length, "Rows are padded.");
        float least = float.PositiveInfinity;
        if (!useVectors)
        {
            for (int i = 0; i < row.Length; i++)
                least = barredUntil[i] <= step && row[i] < least ? row[i] : least;
            return least;
        }

        ReadOnlySpan<Vector<float>> costs = MemoryMarshal.Cast<float, Vector<float>>(row);
        ReadOnlySpan<Vector<int>> bars = MemoryMarshal.Cast<int, Vector<int>>(barredUntil);
        var endless = new Vector<float>(least);
        Vector<float> lowest = endless;
        for (int i = 0; i < costs.Length; i++)
        {
            Vector<int> isBarred = Vector.GreaterThan(bars[i], new Vector<int>(step));
            lowest = Vector.MinNative(lowest, Vector.ConditionalSelect(isBarred, endless, costs[i]));
        }

        for (int lane = 0; lane < Vector<float>.Count; lane++)
            least = float.MinNative(least, lowest[lane]);
        return least;
    }
}
