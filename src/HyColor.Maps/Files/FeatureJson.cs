using System.Buffers;
using System.Text.Json;

namespace HyColor.Maps.Files;

/// <summary>Writes a feature that came from a shapefile or a table, and so has no GeoJSON of its own.</summary>
internal static class FeatureJson
{
    /// <param name="stream">Takes the feature.</param>
    /// <param name="id">Its id, if it has one.</param>
    /// <param name="properties">A JSON object.</param>
    /// <param name="kind">"Point" or "Polygon". Several parts make a "MultiPoint" or a "MultiPolygon".</param>
    /// <param name="parts">Its points or polygons. Without any, it has no geometry.</param>
    /// <param name="writePart">Writes what stands between the brackets of one part.</param>
    public static void Write<T>(
        Stream stream,
        string? id,
        byte[] properties,
        string kind,
        IReadOnlyList<T> parts,
        Action<Utf8JsonWriter, T> writePart)
    {
        var text = new ArrayBufferWriter<byte>();
        using var json = new Utf8JsonWriter(text, new JsonWriterOptions { Encoder = ColoredFeatures.Escaping });
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        if (id is not null)
            json.WriteString("id", id);
        json.WritePropertyName("properties");
        json.WriteRawValue(properties, skipInputValidation: true);
        if (parts.Count == 0)
            json.WriteNull("geometry");
        else
            WriteGeometry(isMultiple: parts.Count > 1);
        json.WriteEndObject();
        json.Flush();
        stream.Write(text.WrittenSpan);

        void WriteGeometry(bool isMultiple)
        {
            json.WriteStartObject("geometry");
            json.WriteString("type", isMultiple ? $"Multi{kind}" : kind);
            json.WritePropertyName("coordinates");
            if (isMultiple)
                json.WriteStartArray();
            foreach (T part in parts)
            {
                json.WriteStartArray();
                writePart(json, part);
                json.WriteEndArray();
            }

            if (isMultiple)
                json.WriteEndArray();
            json.WriteEndObject();
        }
    }
}
