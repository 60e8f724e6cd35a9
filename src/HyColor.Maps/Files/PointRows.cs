using System.Buffers;
using System.Text.Json;
using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>Points that come from a table or a shapefile, and so have no GeoJSON of their own to write back.</summary>
internal static class PointRows
{
    private static readonly string[] DegreeWords = ["lon", "lng", "lat"];

    /// <summary>The rows of a table as features, whose ids are their names.</summary>
    public static Layer Read(SideFile table, MapOptions options)
    {
        IReadOnlyList<(string Name, double X, double Y)> rows = table.ReadPoints(
            new LoadOptions { Columns = options.Columns, Sheet = options.Sheet }, out IReadOnlyList<string> titles);
        Feature[] features = [.. rows.Select(row => FeatureOf(row.Name, new Xy(row.X, row.Y)))];

        // Small values of x and y may as well be meters on a floor plan.
        bool saysDegrees = options.GapInMeters is not null || SpeakOfDegrees(titles);
        return new Layer("points", features)
        {
            Titles = titles,
            IsProjected = !saysDegrees || Mentions(titles[1], "easting"),
        };
    }

    /// <summary>Whether the titles of a name and two coordinates call those longitude and latitude.</summary>
    public static bool SpeakOfDegrees(IReadOnlyList<string> titles) =>
        titles.Skip(1).All(title => DegreeWords.Any(word => Mentions(title, word)));

    public static Feature FeatureOf(Xy[] points, string? id, ReadOnlyMemory<byte> properties)
    {
        var shape = new Shape([]) { Points = points, HasPointsOrLines = points.Length > 0 };
        return new Feature(shape, id, properties, (stream, colored) => Write(stream, points, id, colored));
    }

    private static Feature FeatureOf(string name, Xy point) => FeatureOf([point], name == "" ? null : name, default);

    private static bool Mentions(string title, string word) => title.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static void Write(Stream stream, Xy[] points, string? id, byte[] properties)
    {
        var text = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(text, new JsonWriterOptions { Encoder = ColoredFeatures.Escaping }))
        {
            json.WriteStartObject();
            json.WriteString("type", "Feature");
            if (id is not null)
                json.WriteString("id", id);
            json.WritePropertyName("properties");
            json.WriteRawValue(properties, skipInputValidation: true);
            json.WritePropertyName("geometry");
            WriteGeometry(json, points);
            json.WriteEndObject();
        }

        stream.Write(text.WrittenSpan);
    }

    private static void WriteGeometry(Utf8JsonWriter json, Xy[] points)
    {
        if (points.Length == 0)
        {
            json.WriteNullValue();
            return;
        }

        json.WriteStartObject();
        json.WriteString("type", points.Length == 1 ? "Point" : "MultiPoint");
        json.WritePropertyName("coordinates");
        if (points.Length > 1)
            json.WriteStartArray();
        foreach (Xy point in points)
        {
            json.WriteStartArray();
            json.WriteNumberValue(point.X);
            json.WriteNumberValue(point.Y);
            json.WriteEndArray();
        }

        if (points.Length > 1)
            json.WriteEndArray();
        json.WriteEndObject();
    }
}
