using HyColor.Maps.Shapes;
using NetTopologySuite.Algorithm.Locate;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.HPRtree;

namespace HyColor.Maps.Neighbors;

/// <summary>
/// One polygon of a region, ready to be compared. Its sides are those of the input, so that a repair cannot lose a
/// neighbor. Its inside is that of a repaired copy.
/// </summary>
internal sealed class Outline
{
    /// <summary>The sides that share one box.</summary>
    private const int RunLength = 12;

    /// <summary>Up to so many runs, looking at each is faster than an index.</summary>
    private const int MostPlainRuns = 48;

    private readonly Xy[][] rings;
    private readonly Run[] runs;
    private readonly HPRtree<int>? index;
    private readonly IndexedPointInAreaLocator? inside;

    public Outline(int region, Xy[][] rings)
    {
        Region = region;
        this.rings = rings;
        runs = Split(rings);
        Box = runs.Aggregate(Box.Empty, (box, run) => box.With(run.Box));
        if (runs.Length > MostPlainRuns)
        {
            index = new HPRtree<int>();
            for (int i = 0; i < runs.Length; i++)
                index.Insert(runs[i].Box.ToEnvelope(), i);
            index.Build();
        }

        Polygon polygon = Rings.ToPolygon(rings);
        IsValid = polygon.IsValid;
        if (!IsValid || index is not null)
            inside = new IndexedPointInAreaLocator(IsValid ? polygon : Repaired(polygon));
    }

    public int Region { get; }

    public Box Box { get; }

    public bool IsValid { get; }

    /// <summary>Replaces the list's content with the runs that reach into a box.</summary>
    public void FindRuns(in Box box, List<Run> found)
    {
        found.Clear();
        if (index is not null)
        {
            foreach (int i in index.Query(box.ToEnvelope()))
                found.Add(runs[i]);
            return;
        }

        foreach (ref readonly Run run in runs.AsSpan())
        {
            if (run.Box.Meets(box))
                found.Add(run);
        }
    }

    /// <summary>Whether a point is inside, and not on a side.</summary>
    public bool Encloses(Xy point) =>
        Box.Holds(point) && (inside?.Locate(point.ToCoordinate()) ?? Rings.Locate(point, rings)) == Location.Interior;

    private static Geometry Repaired(Polygon polygon)
    {
        try
        {
            return GeometryFixer.Fix(polygon);
        }
        catch (TopologyException)
        {
            // Counting crossings still gives such a polygon an inside.
            return polygon;
        }
    }

    private static Run[] Split(Xy[][] rings)
    {
        var runs = new Run[rings.Sum(ring => (ring.Length - 2) / RunLength + 1)];
        int count = 0;
        foreach (Xy[] ring in rings)
        {
            for (int first = 0; first < ring.Length - 1; first += RunLength)
            {
                int last = Math.Min(first + RunLength, ring.Length - 1);
                runs[count++] = new Run(ring, first, last, Box.Of(ring.AsSpan(first..(last + 1))));
            }
        }

        return runs;
    }

    /// <summary>The sides from one point of a ring to a later one.</summary>
    internal readonly record struct Run(Xy[] Ring, int First, int Last, Box Box);
}
