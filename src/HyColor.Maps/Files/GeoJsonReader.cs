using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>
/// GeoJSON by RFC 7946, and one feature a line. It keeps each feature's own bytes, so that members, digits and
/// heights that mean nothing here are written back as they were.
/// </summary>
internal sealed class GeoJsonReader(MapFile file)
{
    /// <summary>RFC 8142 puts it before each feature of a sequence.</summary>
    private const byte RecordSeparator = 0x1E;

    private readonly ReadOnlyMemory<byte> text = AsUtf8(file);

    public static JsonReaderOptions Leniency => new()
    {
        AllowTrailingCommas = true,
        AllowMultipleValues = true,
        CommentHandling = JsonCommentHandling.Skip,
    };

    public Layer Read(Workers workers)
    {
        if (text.Span.StartsWith("SQLite format 3"u8))
            throw file.Fault("A GeoPackage cannot be read. Convert it with: ogr2ogr map.geojson map.gpkg");
        if (text.Span.TrimStart(" \t\r\n"u8) is not [(byte)'{' or (byte)'/', ..])
        {
            throw file.Fault(text.IsEmpty
                ? "The file is empty."
                : "This is neither GeoJSON nor a shapefile. Unpack it, or convert it as with ogr2ogr.");
        }

        List<Range> features = [];
        List<Root> roots = [];
        var json = new Utf8JsonReader(text.Span, isFinalBlock: true, new JsonReaderState(Leniency));
        try
        {
            while (json.Read())
                roots.Add(ReadRoot(ref json, features, workers.Token));
        }
        catch (JsonException error)
        {
            throw file.Fault(SyntaxFault(), error.LineNumber + 1);
        }

        var layer = new Layer("geojson", workers.Select(features.Count, i => ReadFeature(features[i], i + 1)));
        return roots is [{ Features: Range list } root]
            ? layer with { Head = text[..list.Start], Tail = text[list.End..], IsProjected = root.IsProjected }
            : layer;
    }

    private static ReadOnlyMemory<byte> AsUtf8(MapFile file)
    {
        ReadOnlyMemory<byte> bytes = file.Content;
        if (bytes.Span is [0xFF, 0xFE, ..] or [0xFE, 0xFF, ..])
            return ToUtf8(bytes.Span[0] == 0xFF ? Encoding.Unicode : Encoding.BigEndianUnicode, bytes[2..]);
        if (bytes.Span.StartsWith(Encoding.UTF8.Preamble))
            bytes = bytes[Encoding.UTF8.Preamble.Length..];
        if (bytes.Span is [RecordSeparator, ..])
            bytes = Array.ConvertAll(bytes.ToArray(), letter => letter == RecordSeparator ? (byte)' ' : letter);
        if (Utf8.IsValid(bytes.Span))
            return bytes;
        file.Warnings.Add("The file is not UTF-8, so its text was read as Windows-1252.");
        return ToUtf8(CodePages.Western, bytes);

        static byte[] ToUtf8(Encoding from, ReadOnlyMemory<byte> bytes) =>
            Encoding.Convert(from, Encoding.UTF8, bytes.ToArray());
    }

    /// <summary>Faulty JSON that is fine as far as it goes was cut short.</summary>
    private string SyntaxFault()
    {
        const int Shown = 30;
        var json = new Utf8JsonReader(text.Span, isFinalBlock: false, new JsonReaderState(Leniency));
        try
        {
            while (json.Read())
                continue;
            return "The file is cut short. Copy or download it again.";
        }
        catch (JsonException)
        {
            ReadOnlySpan<byte> rest = text.Span[(int)json.TokenStartIndex..];
            return $"This is not valid JSON, at: {Encoding.UTF8.GetString(rest[..Math.Min(rest.Length, Shown)])}"
                .ReplaceLineEndings(" ");
        }
    }

    /// <summary>Notes where the features of an outermost object are. Its members may come in any order.</summary>
    private Root ReadRoot(ref Utf8JsonReader json, List<Range> features, CancellationToken cancellationToken)
    {
        int start = (int)json.TokenStartIndex;
        string? type = null;
        Range? list = null;
        bool isProjected = false;
        List<Range> geometries = [];
        if (json.TokenType != JsonTokenType.StartObject)
            throw Fault(start, "This is no GeoJSON object.");
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            string? key = Feature.TextOf(ref json);
            json.Read();
            int from = (int)json.TokenStartIndex;
            if (key == "type")
                type = Feature.TextOf(ref json);
            if (key is "features" or "geometries" && json.TokenType == JsonTokenType.StartArray)
                ListElements(ref json, key == "features" ? features : geometries, cancellationToken);
            else
                json.Skip();
            if (key == "features" && json.TokenType == JsonTokenType.EndArray)
                list = (from + 1)..(int)json.TokenStartIndex;
            if (key == "crs")
                isProjected = text.Span[from..(int)json.BytesConsumed].IndexOf("PROJC"u8) >= 0;
        }

        if (type == "Topology")
            throw file.Fault("This is TopoJSON. Convert it to GeoJSON first, as with ogr2ogr or mapshaper.");
        if (list is null && type is null or "FeatureCollection")
            throw Fault(start, "This is JSON, but it has no list of \"features\" as GeoJSON does.");
        if (list is null)
            features.AddRange(type == "GeometryCollection" ? geometries : [start..(int)json.BytesConsumed]);
        return new Root(list, isProjected);
    }

    private static void ListElements(ref Utf8JsonReader json, List<Range> found, CancellationToken cancellationToken)
    {
        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int start = (int)json.TokenStartIndex;
            json.Skip();
            found.Add(start..(int)json.BytesConsumed);
        }
    }

    private Feature ReadFeature(Range range, int number)
    {
        try
        {
            return ReadFeature(text[range]);
        }
        catch (FormatException error)
        {
            throw Fault(range.Start.Value, $"Feature {number} {error.Message}.");
        }
    }

    private static Feature ReadFeature(ReadOnlyMemory<byte> whole)
    {
        var json = new Utf8JsonReader(whole.Span, Leniency);
        if (!json.Read() || json.TokenType != JsonTokenType.StartObject)
            throw new FormatException("is not a JSON object");
        Shape shape = Shape.None;
        string? id = null;
        Range? properties = null;
        bool isEmpty = true;
        for (; json.Read() && json.TokenType == JsonTokenType.PropertyName; isEmpty = false)
        {
            string? key = Feature.TextOf(ref json);
            if (key is "coordinates" or "geometries")
                return BareGeometry(whole);
            json.Read();
            int from = (int)json.TokenStartIndex;
            if (key == "id")
                id = Feature.TextOf(ref json);
            if (key == "geometry")
                shape = GeometryReader.Read(ref json);
            else
                json.Skip();
            if (key == "properties")
                properties = from..(int)json.BytesConsumed;
        }

        if (properties is not Range own)
            return new Feature(shape, id, default, (stream, added) => Insert(stream, whole, added, isEmpty));
        return new Feature(shape, id, whole[own].Span[0] == '{' ? whole[own] : default, (stream, replacement) =>
        {
            stream.Write(whole.Span[..own.Start]);
            stream.Write(replacement);
            stream.Write(whole.Span[own.End..]);
        });
    }

    private static void Insert(Stream stream, ReadOnlyMemory<byte> feature, byte[] properties, bool isEmpty)
    {
        stream.Write("{\"properties\":"u8);
        stream.Write(properties);
        stream.Write(isEmpty ? ""u8 : ","u8);
        stream.Write(feature.Span[1..]);
    }

    private static Feature BareGeometry(ReadOnlyMemory<byte> whole)
    {
        var json = new Utf8JsonReader(whole.Span, Leniency);
        json.Read();
        return new Feature(GeometryReader.Read(ref json), null, default, (stream, properties) =>
        {
            stream.Write("{\"type\":\"Feature\",\"properties\":"u8);
            stream.Write(properties);
            stream.Write(",\"geometry\":"u8);
            stream.Write(whole.Span);
            stream.Write("}"u8);
        });
    }

    private InputException Fault(int position, string cause) =>
        file.Fault(cause, text.Span[..position].Count((byte)'\n') + 1);

    /// <param name="Features">What stands between the brackets of its list of features, if it has one.</param>
    /// <param name="IsProjected">Whether it names a projection, as one written from a shapefile does.</param>
    private sealed record Root(Range? Features, bool IsProjected);
}
