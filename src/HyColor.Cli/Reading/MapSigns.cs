using System.IO.Compression;
using System.Text;
using System.Text.Json;

namespace HyColor.Cli;

/// <summary>Tells a map from a graph by its name or its first bytes, without loading the code for maps.</summary>
internal static class MapSigns
{
    /// <summary>So many bytes hold the members that come before the features.</summary>
    private const int HeadBytes = 1 << 14;

    private static readonly string[] MapTypes =
        ["FeatureCollection", "Feature", "GeometryCollection", "Polygon", "MultiPolygon", "Topology"];

    /// <summary>This has formats that are not read too, since their refusal should speak of maps.</summary>
    private static readonly string[] MapExtensions =
        [".geojson", ".geojsonl", ".geojsons", ".topojson", ".gpkg", ".kml", ".kmz", ".fgb"];

    private static readonly string[] ShapefileParts = [".shp", ".shx", ".dbf", ".prj", ".cpg"];

    public static bool IsGeoJsonName(string? path) => HasExtension(path, ".geojson");

    public static bool IsShapefileName(string? path) => HasExtension(path, ShapefileParts);

    /// <summary>The files that are read along with a shapefile.</summary>
    public static string[] CompanionsOf(string path) =>
        IsShapefileName(path) ? Array.ConvertAll(ShapefileParts, part => Path.ChangeExtension(path, part)) : [];

    public static bool InFile(string path)
    {
        string plain = HasExtension(path, ".gz", ".bz2", ".xz", ".zst") ? Path.ChangeExtension(path, null) : path;
        if (HasExtension(plain, MapExtensions) || IsShapefileName(plain))
            return true;
        try
        {
            // A pipe has no length, and whatever is read from it here would be lost.
            if (new FileInfo(OutputFile.Resolve(path)) is not { Exists: true, Length: > 0 })
                return false;
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, 0);
            if (!file.CanSeek)
                return false;
            byte[] head = Head(file);
            return head is [(byte)'P', (byte)'K', 3, 4, ..] ? InArchive(file) : InHead(head);
        }
        catch (Exception error) when (
            error is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            // The reader of graphs will say what is wrong.
            return false;
        }
    }

    public static byte[] Head(Stream stream)
    {
        byte[] head = new byte[HeadBytes];
        return head[..stream.ReadAtLeast(head, head.Length, throwOnEndOfStream: false)];
    }

    /// <summary>The signatures are those of a shapefile, a ZIP archive and gzip.</summary>
    public static bool InHead(byte[] head) => head switch
    {
        [0, 0, 0x27, 0x0A, ..] => true,
        [(byte)'P', (byte)'K', 3, 4, ..] => StartsWithMapEntry(head),
        [0x1F, 0x8B, ..] => InText(Unzipped(head)),
        _ => InText(head),
    };

    private static bool HasExtension(string? path, params string[] extensions) =>
        Array.IndexOf(extensions, Path.GetExtension(path)?.ToLowerInvariant()) >= 0;

    private static bool InArchive(Stream file)
    {
        using var archive = new ZipArchive(file);
        if (archive.Entries.Any(entry => HasExtension(entry.Name, ".shp", ".geojson")))
            return true;
        ZipArchiveEntry[] documents = [.. archive.Entries.Where(entry => HasExtension(entry.Name, ".json"))];
        return documents.Length == 1 && InText(Head(documents[0].Open()));
    }

    /// <summary>A pipe shows only the start of an archive, and there the name of its first file.</summary>
    private static bool StartsWithMapEntry(byte[] head)
    {
        const int NameLengthAt = 26;
        const int NameAt = 30;
        if (head.Length < NameAt + byte.MaxValue)
            return false;
        string name = Encoding.UTF8.GetString(head, NameAt, head[NameLengthAt]);
        return IsShapefileName(name) || IsGeoJsonName(name);
    }

    private static byte[] Unzipped(byte[] head)
    {
        try
        {
            return Head(new GZipStream(new MemoryStream(head), CompressionMode.Decompress));
        }
        catch (InvalidDataException)
        {
            return [];
        }
    }

    private static bool InText(ReadOnlySpan<byte> text)
    {
        if (text is [0xFF, 0xFE, ..])
            text = Encoding.UTF8.GetBytes(Encoding.Unicode.GetString(text));
        text = text[(text.StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0)..];
        return text.TrimStart(" \t\r\n"u8) is [(byte)'{' or (byte)'/', ..] && InJson(text);
    }

    /// <summary>Whether the outermost object has the type of a map, or a feature with a geometry.</summary>
    private static bool InJson(ReadOnlySpan<byte> text)
    {
        var json = new Utf8JsonReader(
            text, isFinalBlock: false, new(new() { CommentHandling = JsonCommentHandling.Skip }));
        try
        {
            for (string? member = null; json.Read();)
            {
                string? word = json.TokenType is JsonTokenType.PropertyName or JsonTokenType.String
                    ? Encoding.UTF8.GetString(json.ValueSpan)
                    : null;
                if (json is { CurrentDepth: 1, TokenType: JsonTokenType.PropertyName })
                    member = word;
                else if (member == "type" && json.CurrentDepth == 1 && Array.IndexOf(MapTypes, word) >= 0)
                    return true;
                else if (member == "features" && json.CurrentDepth == 3 && word == "geometry")
                    return true;
            }
        }
        catch (JsonException)
        {
            // It may still be a graph, such as DOT.
        }

        return false;
    }
}
