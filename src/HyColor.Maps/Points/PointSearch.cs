using HyColor.Maps.Shapes;
using static System.FormattableString;

namespace HyColor.Maps.Points;

/// <summary>Finds the pairs of features that have points within the gap, in the plane or on the ground.</summary>
internal sealed class PointSearch
{
    /// <summary>So many features show about how many pairs there are.</summary>
    private const int Sample = 200;

    /// <summary>What a pair takes while it is listed and while the graph is built from the list.</summary>
    private const int BytesPerPair = 24;

    private readonly Shape[] shapes;
    private readonly Func<Xy, int, Spot> place;
    private readonly double gap;
    private readonly SpotTree tree;

    private PointSearch(Shape[] shapes, MapOptions options, CancellationToken cancellationToken)
    {
        this.shapes = shapes;
        place = options.GapInMeters is null ? Spot.InPlane : Spot.OnGlobe;
        gap = options.GapInMeters is double meters ? Spot.ChordOf(meters) : options.Gap!.Value;
        tree = new SpotTree(
            shapes.SelectMany((shape, feature) => shape.Points.Select(point => place(point, feature))),
            cancellationToken);
    }

    /// <returns>For each feature, those of a higher number that it conflicts with.</returns>
    /// <exception cref="InsufficientMemoryException">The pairs are too many.</exception>
    public static int[][] Run(Shape[] shapes, MapOptions options, Workers workers)
    {
        var search = new PointSearch(shapes, options, workers.Token);
        search.RequireRoom();
        return workers.Select(shapes.Length, () => new List<int>(), search.LaterNeighbors);
    }

    /// <summary>A gap in the wrong unit joins all points, and that should fail at once.</summary>
    private void RequireRoom()
    {
        int stride = shapes.Length / Sample + 1;
        List<int> found = [];
        long pairs = 0;
        for (int feature = 0; feature < shapes.Length; feature += stride)
            pairs += (long)stride * LaterNeighbors(found, feature).Length;
        if (pairs * BytesPerPair > GC.GetGCMemoryInfo().TotalAvailableMemoryBytes)
        {
            throw new InsufficientMemoryException(Invariant(
                $"About {pairs:N0} pairs of points are within the gap, too many for the memory. Is its unit right?"));
        }
    }

    private int[] LaterNeighbors(List<int> found, int feature)
    {
        found.Clear();
        foreach (Xy point in shapes[feature].Points)
        {
            Spot center = place(point, feature);
            double magnitude = Math.Abs(center.X) + Math.Abs(center.Y) + Math.Abs(center.Z);
            tree.FindLater(center, gap + Xy.Noise * (magnitude + gap), found);
        }

        return [.. found];
    }
}
