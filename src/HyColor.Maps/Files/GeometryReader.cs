using System.Runtime.InteropServices;
using System.Text.Json;
using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>
/// The polygons and points of a GeoJSON geometry. A fault is a <see cref="FormatException"/> whose message follows
/// "Feature 7".
/// </summary>
internal sealed class GeometryReader
{
    private readonly List<Xy[][]> polygons = [];
    private readonly List<Xy> points = [];
    private readonly List<Xy> lonePoints = [];
    private bool hasPointsOrLines, wasMended;

    /// <summary>Reads from the first token of the geometry to its last.</summary>
    public static Shape Read(ref Utf8JsonReader json)
    {
        var reader = new GeometryReader();
        reader.ReadGeometry(ref json);
        return new Shape([.. reader.polygons])
        {
            Points = [.. reader.lonePoints],
            HasPointsOrLines = reader.hasPointsOrLines,
            WasMended = reader.wasMended,
        };
    }

    /// <summary>Steps to the next element of an array, which must be an array too.</summary>
    private static bool NextArray(ref Utf8JsonReader json)
    {
        if (!json.Read() || json.TokenType == JsonTokenType.EndArray)
            return false;
        return json.TokenType == JsonTokenType.StartArray ? true : throw Misshapen();
    }

    private static double NextNumber(ref Utf8JsonReader json) =>
        json.Read() && json.TokenType == JsonTokenType.Number ? json.GetDouble() : throw Misshapen();

    private static FormatException Misshapen() => new("has coordinates that are not rings of [x, y] as its type needs");

    /// <summary>Looks ahead on a copy of the reader, since the type may come after the coordinates.</summary>
    private static string TypeOf(Utf8JsonReader json)
    {
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            if (json.ValueTextEquals("type"u8) && json.Read() && Feature.TextOf(ref json) is { } type)
                return type;
            if (json.TokenType == JsonTokenType.PropertyName && json.ValueTextEquals("rings"u8))
                throw new FormatException("is Esri JSON. Export the map as GeoJSON");
            json.Skip();
        }

        throw new FormatException("has a geometry without a type");
    }

    private void ReadGeometry(ref Utf8JsonReader json)
    {
        if (json.TokenType == JsonTokenType.Null)
            return;
        if (json.TokenType != JsonTokenType.StartObject)
            throw new FormatException("has a geometry that is neither an object nor null");

        string type = TypeOf(json);
        if (type is "Point" or "MultiPoint" or "LineString" or "MultiLineString")
        {
            hasPointsOrLines = true;
            if (type is "Point" or "MultiPoint")
                ReadPoints(json, isMultiple: type == "MultiPoint");
            json.Skip();
            return;
        }

        if (type is not ("Polygon" or "MultiPolygon" or "GeometryCollection"))
            throw new FormatException($"has a geometry of the unknown type '{type[..Math.Min(type.Length, 40)]}'");
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName)
        {
            bool isContent = json.ValueTextEquals(type == "GeometryCollection" ? "geometries"u8 : "coordinates"u8);
            json.Read();
            if (isContent && json.TokenType != JsonTokenType.Null)
                ReadContent(ref json, type);
            else
                json.Skip();
        }
    }

    /// <summary>
    /// Reads from a copy of the reader. A faulty point is kept as one that is no number, since a map of polygons
    /// has no use for it and so no reason to fail.
    /// </summary>
    private void ReadPoints(Utf8JsonReader json, bool isMultiple)
    {
        while (json.Read() && json.TokenType == JsonTokenType.PropertyName && !json.ValueTextEquals("coordinates"u8))
            json.Skip();
        if (json.TokenType != JsonTokenType.PropertyName || !json.Read() || json.TokenType == JsonTokenType.Null)
            return;
        if (!isMultiple || json.TokenType != JsonTokenType.StartArray)
        {
            AddPoint(json);
            return;
        }

        while (json.Read() && json.TokenType != JsonTokenType.EndArray)
        {
            AddPoint(json);
            json.Skip();
        }
    }

    private void AddPoint(Utf8JsonReader json)
    {
        bool isList = json.TokenType == JsonTokenType.StartArray && json.Read();
        if (isList && json.TokenType == JsonTokenType.EndArray)
            return;
        double x = isList && json.TokenType == JsonTokenType.Number ? json.GetDouble() : double.NaN;
        double y = isList && json.Read() && json.TokenType == JsonTokenType.Number ? json.GetDouble() : double.NaN;
        lonePoints.Add(new Xy(x, y));
    }

    private void ReadContent(ref Utf8JsonReader json, string type)
    {
        if (json.TokenType != JsonTokenType.StartArray)
            throw Misshapen();
        if (type == "Polygon")
        {
            ReadPolygon(ref json);
        }
        else if (type == "MultiPolygon")
        {
            while (NextArray(ref json))
                ReadPolygon(ref json);
        }
        else
        {
            while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                ReadGeometry(ref json);
        }
    }

    private void ReadPolygon(ref Utf8JsonReader json)
    {
        List<Xy[]> rings = [];
        while (NextArray(ref json))
        {
            points.Clear();
            while (NextArray(ref json))
            {
                points.Add(new Xy(NextNumber(ref json), NextNumber(ref json)));
                while (json.Read() && json.TokenType != JsonTokenType.EndArray)
                    json.Skip();
            }

            if (points.Count == 0)
                continue;
            wasMended |= !Rings.IsClosed(CollectionsMarshal.AsSpan(points));
            rings.Add(Rings.Close(CollectionsMarshal.AsSpan(points)));
        }

        if (rings.Count > 0)
            polygons.Add([.. rings]);
    }
}
