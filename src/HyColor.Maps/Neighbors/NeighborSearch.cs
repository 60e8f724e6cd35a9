using HyColor.Maps.Shapes;
using NetTopologySuite.Index.HPRtree;

namespace HyColor.Maps.Neighbors;

/// <summary>
/// Finds the pairs of regions that conflict. A packed R-tree holds each polygon by itself, so that a far exclave
/// does not make its region a candidate for everything in between.
/// </summary>
internal static class NeighborSearch
{
    /// <returns>For each region, its neighbors of a higher number.</returns>
    public static int[][] Run(Shape[] shapes, MapOptions options, bool isGlobe, Workers workers, ShapeNotes notes)
    {
        Seam? seam = isGlobe ? Seam.Of(shapes, options.Gap ?? 0) : null;
        Outline[][] outlines = workers.Select(shapes.Length, region => Array.ConvertAll(
            seam?.Close(shapes[region]) ?? shapes[region].Polygons, rings => new Outline(region, rings)));
        var index = new HPRtree<Outline>();
        foreach (Outline outline in outlines.SelectMany(parts => parts))
            index.Insert(outline.Box.ToEnvelope(), outline);
        index.Build();

        Hairlines hairlines = Hairlines.Of(shapes);
        (int[] All, int[] Doubtful)[] found = workers.Select(
            shapes.Length,
            () => new ContactTest(options, hairlines, workers.Token),
            (test, region) => LaterNeighbors(outlines[region], index, test));

        int[][] neighbors = Array.ConvertAll(found, row => row.All);
        notes.OnShapes(shapes, region => shapes[region].WasMended || outlines[region].Any(part => !part.IsValid));
        notes.OnCracks([.. found.SelectMany((row, region) => row.Doubtful.Select(other => (region, other)))]);
        if (options.Gap is null)
            notes.OnLoners(shapes, neighbors);
        return neighbors;
    }

    private static (int[] All, int[] Doubtful) LaterNeighbors(Outline[] parts, HPRtree<Outline> index, ContactTest test)
    {
        HashSet<int> certain = [], doubtful = [];
        foreach (Outline part in parts)
        {
            foreach (Outline other in index.Query(part.Box.Grown(test.Reach(part.Box)).ToEnvelope()))
            {
                if (other.Region <= part.Region || certain.Contains(other.Region))
                    continue;
                Contact contact = test.Between(part, other);
                if (contact != Contact.None)
                    (contact == Contact.Certain ? certain : doubtful).Add(other.Region);
            }
        }

        doubtful.ExceptWith(certain);
        return ([.. certain, .. doubtful], [.. doubtful]);
    }
}
