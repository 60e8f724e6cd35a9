using System.Runtime.CompilerServices;

namespace HyColor.Maps.Points;

/// <summary>
/// A k-d tree (Bentley, 1975) that lives in the order of one array: the middle spot of each stretch divides the rest
/// along the axis in which they spread most. Unlike a grid, it stays quick however the points cluster.
/// </summary>
internal sealed class SpotTree
{
    /// <summary>Looking at each of so many spots is faster than dividing them further.</summary>
    private const int LeafSize = 24;

    private readonly Spot[] spots;

    /// <summary>At the middle of each stretch, the axis that divides it.</summary>
    private readonly byte[] axes;

    public SpotTree(IEnumerable<Spot> all, CancellationToken cancellationToken)
    {
        spots = [.. all];
        axes = new byte[spots.Length];
        Divide(0, spots.Length, cancellationToken);
    }

    /// <summary>Adds the feature of each spot within reach, if its number is higher than the center's.</summary>
    public void FindLater(in Spot center, double reach, List<int> found) =>
        FindLater(center, reach, found, 0, spots.Length);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindLater(in Spot center, double reach, List<int> found, int start, int end)
    {
        if (end - start <= LeafSize)
        {
            foreach (ref readonly Spot spot in spots.AsSpan(start..end))
            {
                if (spot.Feature > center.Feature && spot.SquaredDistanceTo(center) <= reach * reach)
                    found.Add(spot.Feature);
            }

            return;
        }

        int middle = (start + end) / 2;
        double offset = center[axes[middle]] - spots[middle][axes[middle]];
        if (offset <= reach)
            FindLater(center, reach, found, start, middle);
        if (Math.Abs(offset) <= reach)
            FindLater(center, reach, found, middle, middle + 1);
        if (offset >= -reach)
            FindLater(center, reach, found, middle + 1, end);
    }

    private void Divide(int start, int end, CancellationToken cancellationToken)
    {
        if (end - start <= LeafSize)
            return;
        cancellationToken.ThrowIfCancellationRequested();
        byte axis = WidestAxis(spots.AsSpan(start..end));
        int middle = (start + end) / 2;
        PutInPlace(spots.AsSpan(start..end), middle - start, axis);
        axes[middle] = axis;
        Divide(start, middle, cancellationToken);
        Divide(middle + 1, end, cancellationToken);
    }

    /// <summary>Hoare's selection: no spot before the place is left greater, and none after it less.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void PutInPlace(Span<Spot> stretch, int place, int axis)
    {
        int first = 0;
        int last = stretch.Length - 1;
        while (first < last)
        {
            // A random pivot is quick in any order of the rows. The pairs that are found do not depend on it.
            double pivot = stretch[Random.Shared.Next(first, last + 1)][axis];
            int low = first;
            int high = last;
            while (low <= high)
            {
                while (stretch[low][axis] < pivot)
                    low++;
                while (stretch[high][axis] > pivot)
                    high--;
                if (low > high)
                    break;
                (stretch[low], stretch[high]) = (stretch[high], stretch[low]);
                low++;
                high--;
            }

            if (high < place)
                first = low;
            if (place < low)
                last = high;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte WidestAxis(ReadOnlySpan<Spot> stretch)
    {
        byte widest = 0;
        double widestSpread = 0;
        for (byte axis = 0; axis < 3; axis++)
        {
            double least = double.MaxValue;
            double most = double.MinValue;
            foreach (ref readonly Spot spot in stretch)
            {
                least = double.MinNative(least, spot[axis]);
                most = double.MaxNative(most, spot[axis]);
            }

            if (most - least > widestSpread)
            {
                widest = axis;
                widestSpread = most - least;
            }
        }

        return widest;
    }
}
