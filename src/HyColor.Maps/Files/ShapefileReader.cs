using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using HyColor.Maps.Shapes;
using static System.Buffers.Binary.BinaryPrimitives;

namespace HyColor.Maps.Files;

/// <summary>
/// A shapefile, by the ESRI Shapefile Technical Description of 1998: shapes in the .shp, their places in the .shx and
/// their properties in the .dbf, all in one order. NetTopologySuite has a reader too, but in none of its modes does it
/// nest backward rings rightly, and it takes many files that are cut short for whole ones.
/// </summary>
internal static partial class ShapefileReader
{
    private const int HeaderBytes = 100, RecordHeaderBytes = 8, IndexEntryBytes = 8;
    private const int LengthAt = 24, TypeAt = 32;

    public static bool Recognizes(ReadOnlySpan<byte> content) => content is [0, 0, 0x27, 0x0A, ..];

    public static Layer Read(MapFile file, Workers workers)
    {
        ReadOnlyMemory<byte> shp = file.Content;
        if (shp.Length < HeaderBytes || Bytes(shp.Span[LengthAt..]) > shp.Length)
            throw file.Fault("The .shp file is cut short. Copy or download it again.");
        int type = ReadInt32LittleEndian(shp.Span[TypeAt..]);
        if (type == ShapeRecord.MultiPatch)
            throw file.Fault("The shapefile holds 3D surfaces (multipatches). Give a layer of polygons.");
        if (type != ShapeRecord.Null && !ShapeRecord.IsPolygon(type) && !PointRecord.IsPoints(type))
            throw Layer.OnlyLines(file);

        var table = new DbaseTable(file, file.Companion(".dbf") ?? throw file.Fault(
            "The shapefile's .dbf is missing. Keep it beside the .shp, under the same name, or zip them together."));
        List<Range> records = Indexed(shp.Span, file.Companion(".shx")) ?? Walk(file, shp.Span);
        if (records.Count != table.Count)
            throw file.Fault($"The .shp has {records.Count} shapes and the .dbf {table.Count} rows, so one is faulty.");

        int[] kept = [.. Enumerable.Range(0, table.Count).Where(row => !table.IsDeleted(row))];
        if (kept.Length < table.Count)
            file.Warnings.Add($"Features that the .dbf marks as deleted were left out: {table.Count - kept.Length}.");
        var layer = new Layer("shapefile", workers.Select(kept.Length, i => ReadFeature(kept[i])));
        return WithSystem(layer, file);

        Feature ReadFeature(int row)
        {
            ReadOnlyMemory<byte> content = shp[records[row]];
            if (PointRecord.IsPoints(type))
            {
                Xy[] points = PointRecord.Read(content.Span) ?? throw Damaged(row);
                return PointRows.FeatureOf(points, null, table.ToJson(row));
            }

            var record = new ShapeRecord(content);
            return new Feature(record.Read() ?? throw Damaged(row), null, table.ToJson(row), record.WriteFeature);
        }

        InputException Damaged(int row) => file.Fault($"Shape {row + 1} of the .shp file is damaged.");
    }

    /// <summary>Lengths and places are counted in 16-bit words.</summary>
    private static long Bytes(ReadOnlySpan<byte> words) => 2L * ReadUInt32BigEndian(words);

    /// <summary>
    /// The records by the index, which skips what an editor left behind. Null if it is missing or does not fit.
    /// </summary>
    private static List<Range>? Indexed(ReadOnlySpan<byte> shp, ReadOnlyMemory<byte>? shx)
    {
        if (shx is not { Length: >= HeaderBytes } index || Bytes(index.Span[LengthAt..]) != index.Length)
            return null;
        List<Range> records = [];
        for (int at = HeaderBytes; at + IndexEntryBytes <= index.Length; at += IndexEntryBytes)
        {
            long start = Bytes(index.Span[at..]) + RecordHeaderBytes, length = Bytes(index.Span[(at + 4)..]);
            if (start <= HeaderBytes || start + length > shp.Length || Bytes(shp[(int)(start - 4)..]) != length)
                return null;
            records.Add((int)start..(int)(start + length));
        }

        return records;
    }

    private static List<Range> Walk(MapFile file, ReadOnlySpan<byte> shp)
    {
        List<Range> records = [];
        for (long at = HeaderBytes, end = Bytes(shp[LengthAt..]); at + RecordHeaderBytes <= end;)
        {
            long start = at + RecordHeaderBytes;
            at = start + Bytes(shp[(int)(start - 4)..]);
            records.Add(at <= shp.Length
                ? (int)start..(int)at
                : throw file.Fault($"Shape {records.Count + 1} of the .shp file is damaged or cut short."));
        }

        return records;
    }

    /// <summary>
    /// GeoJSON is taken for longitude and latitude on WGS 84. For any other system, the member "crs" of its 2008
    /// version tells GDAL, and so QGIS. Without it a map in an older datum would be drawn hundreds of meters off.
    /// </summary>
    private static Layer WithSystem(Layer layer, MapFile file)
    {
        string system = Encoding.UTF8.GetString(file.Companion(".prj").GetValueOrDefault().Span)
            .Trim('\uFEFF', '\0', ' ', '\r', '\n');
        if (system == "" || PlainWgs84().IsMatch(system))
            return layer;
        if (!system.Contains('['))
        {
            file.Warnings.Add("The .prj is not in well-known text, so the output does not name its coordinate system.");
            return layer;
        }

        string crs = $$$"""{"type":"name","properties":{"name":"{{{JsonEncodedText.Encode(system)}}}"}}""";
        byte[] head = Encoding.UTF8.GetBytes($$"""{"type":"FeatureCollection","crs":{{crs}},"features":[""");
        return layer with { IsProjected = system.Contains("PROJC", StringComparison.OrdinalIgnoreCase), Head = head };
    }

    /// <summary>Degrees from Greenwich on the datum WGS 84, as Esri, GDAL and version 2 of WKT spell it.</summary>
    [GeneratedRegex(
        """^GEOGC\w+\["[^"]*",\s*\w+\["(D_)?(WGS.?(19)?84|World Geodetic System 1984)[^"]*".*"Greenwich".*"Degree""",
        RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex PlainWgs84();
}
