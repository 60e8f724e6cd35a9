using System.Text.Json;
using HyColor.Maps.Shapes;
using NetTopologySuite.Geometries;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HyColor.Maps.Files;

/// <summary>
/// One polygon record of a .shp file. Its rings come in any order: clockwise ones are shells, and the others holes.
/// </summary>
internal sealed class ShapeRecord(ReadOnlyMemory<byte> content)
{
    public const int Null = 0, MultiPatch = 31;

    private const int Plain = 5, WithHeights = 15, WithMeasures = 25;
    private const int RingCountAt = 36, PointCountAt = 40, RingStartsAt = 44;
    private const int PointBytes = 16, HeightRangeBytes = 16;

    private int RingCount => IntAt(RingCountAt);

    private int PointCount => IntAt(PointCountAt);

    private long PointsAt => RingStartsAt + 4L * RingCount;

    private long PointsEnd => PointsAt + (long)PointBytes * PointCount;

    private bool HasHeights =>
        IntAt(0) == WithHeights && PointsEnd + HeightRangeBytes + 8L * PointCount <= content.Length;

    public static bool IsPolygon(int type) => type is Plain or WithHeights or WithMeasures;

    /// <returns>Null if the record is damaged.</returns>
    public Shape? Read() => ReadRings() is { } rings
        ? new Shape([.. Nest(rings).Select(polygon => polygon.Select(ring => ring.Points).ToArray())])
        {
            WasMended = rings.Exists(ring => ring.Points.Length != ring.Count || ring.IsBackward),
        }
        : null;

    /// <summary>Writes GeoJSON, in which shells run counterclockwise and holes clockwise.</summary>
    public void WriteFeature(Stream stream, byte[] properties) =>
        FeatureJson.Write(stream, id: null, properties, "Polygon", Nest(ReadRings()!), WritePolygon);

    /// <summary>Gives each hole to the smallest shell around it. One that has none is a shell drawn backward.</summary>
    private static List<List<Ring>> Nest(List<Ring> rings)
    {
        // The largest ring can only be a shell, so it shows which way this record's shells run.
        bool shellsRunLeft = rings.MaxBy(ring => Math.Abs(ring.Area))?.Area > 0;
        ILookup<bool, Ring> isShell = rings.ToLookup(ring => ring.Area == 0 || ring.Area > 0 == shellsRunLeft);
        List<List<Ring>> polygons = [.. isShell[true].Select(shell => new List<Ring> { shell })];
        List<Ring>[] bySize = [.. polygons.OrderBy(polygon => Math.Abs(polygon[0].Area))];
        foreach (Ring hole in isShell[false])
        {
            if (Array.Find(bySize, polygon => polygon[0].Surrounds(hole)) is { } around)
                around.Add(hole);
            else
                polygons.Add([hole]);
        }

        foreach (List<Ring> polygon in polygons)
            polygon[0].IsBackward = polygon[0].Area > 0;
        return polygons;
    }

    private List<Ring>? ReadRings()
    {
        if (content.Length >= 4 && IntAt(0) == Null)
            return [];
        if (content.Length < RingStartsAt || !IsPolygon(IntAt(0))
            || RingCount < 0 || PointCount < 0 || PointsEnd > content.Length)
        {
            return null;
        }

        List<Ring> rings = [];
        for (int ring = 0; ring < RingCount; ring++)
        {
            int first = IntAt(RingStartsAt + 4 * ring);
            int end = ring + 1 < RingCount ? IntAt(RingStartsAt + 4 * (ring + 1)) : PointCount;
            if (first < 0 || end < first || end > PointCount)
                return null;
            var points = new Xy[end - first];
            for (int i = 0; i < points.Length; i++)
            {
                long at = PointsAt + PointBytes * (first + i);
                points[i] = new Xy(DoubleAt(at), DoubleAt(at + 8));
            }

            if (points.Length > 0)
                rings.Add(new Ring(Rings.Close(points), first, points.Length));
        }

        return rings;
    }

    private void WritePolygon(Utf8JsonWriter json, List<Ring> polygon)
    {
        foreach (Ring ring in polygon)
        {
            bool isShell = ring == polygon[0];
            bool runsLeft = ring.Area > 0;
            WriteRing(json, ring, reversed: runsLeft != isShell);
        }
    }

    private void WriteRing(Utf8JsonWriter json, Ring ring, bool reversed)
    {
        bool hasHeights = HasHeights;
        json.WriteStartArray();
        for (int step = 0; step < ring.Points.Length; step++)
        {
            int i = reversed ? ring.Points.Length - 1 - step : step;
            json.WriteStartArray();
            json.WriteNumberValue(ring.Points[i].X);
            json.WriteNumberValue(ring.Points[i].Y);
            long heightAt = PointsEnd + HeightRangeBytes + 8L * (ring.First + (i < ring.Count ? i : 0));
            if (hasHeights && double.IsFinite(DoubleAt(heightAt)))
                json.WriteNumberValue(DoubleAt(heightAt));
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private int IntAt(int position) => ReadInt32LittleEndian(content.Span[position..]);

    private double DoubleAt(long position) => ReadDoubleLittleEndian(content.Span[(int)position..]);

    /// <summary>A closed ring, and which of the record's points it was made from.</summary>
    private sealed class Ring(Xy[] points, int first, int count)
    {
        private readonly Box box = Box.Of(points);

        public Xy[] Points => points;

        public int First => first;

        public int Count => count;

        public double Area { get; } = Rings.SignedArea(points);

        /// <summary>Whether it is a shell that runs counterclockwise.</summary>
        public bool IsBackward { get; set; }

        /// <summary>A hole may touch its shell, so the first of its points that does not decides.</summary>
        public bool Surrounds(Ring hole) => box.Holds(hole.box) && hole.Points
            .Select(point => Rings.Locate(point, points))
            .FirstOrDefault(place => place != Location.Boundary, Location.Interior) == Location.Interior;
    }
}
