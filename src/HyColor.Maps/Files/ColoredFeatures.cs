using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace HyColor.Maps.Files;

/// <summary>
/// A coloring as two properties of the features. "fill" is the name that the simplestyle convention has.
/// </summary>
internal static class ColoredFeatures
{
    public const string Color = "color", Fill = "fill";

    /// <summary>Leaves accented letters as they are. The file is no part of a web page.</summary>
    public static JavaScriptEncoder Escaping => JavaScriptEncoder.UnsafeRelaxedJsonEscaping;

    public static void Write(
        Stream target, Layer layer, IReadOnlyList<int> colors, IReadOnlyList<PaletteColor>? palette)
    {
        var fills = new Paints(palette);

        // It is flushed and not disposed, which would close the caller's stream.
        var stream = new BufferedStream(target, 1 << 16);
        stream.Write(layer.Head.Span);
        for (int i = 0; i < layer.Features.Length; i++)
        {
            stream.Write(i == 0 ? "\n"u8 : ",\n"u8);
            layer.Features[i].Write(stream, Properties(layer.Features[i], colors[i]));
        }

        stream.Write("\n"u8);
        stream.Write(layer.Tail.Span);
        stream.Flush();

        byte[] Properties(Feature feature, int color)
        {
            List<byte> json = [(byte)'{'];
            foreach (Feature.Member member in feature.Members().Where(member => member.Key is not (Color or Fill)))
            {
                json.AddRange(member.Json.Span);
                json.Add((byte)',');
            }

            string name = color < 0 ? "null"
                : palette is null ? (color + 1).ToString(CultureInfo.InvariantCulture)
                : $"\"{JsonEncodedText.Encode(palette[color].Name, Escaping)}\"";
            string fill = color < 0 ? "null" : $"\"{fills[color]}\"";
            return [.. json, .. Encoding.UTF8.GetBytes($"\"{Color}\":{name},\"{Fill}\":{fill}}}")];
        }
    }

    /// <summary>The colors that some features give to the regions of the same names.</summary>
    public static int[] Read(
        MapFile file, Feature[] features, string[] names, Graph graph, IReadOnlyList<PaletteColor>? palette)
    {
        if (!features.Any(feature => feature.Members().Exists(member => member.Key == Color)))
            throw file.Fault($"No feature has the property '{Color}', so this is no coloring.");
        var byName = palette?.Index().DistinctBy(entry => entry.Item.Name)
            .ToDictionary(entry => entry.Item.Name, entry => entry.Index);
        int[] colors = [.. Enumerable.Repeat(-1, graph.VertexCount)];
        foreach ((Feature feature, string name) in features.Zip(names))
        {
            if (graph.IndexOf(name) is >= 0 and int region)
                colors[region] = feature[Color] is { } text ? Parse(text, name) : -1;
        }

        return colors;

        int Parse(string text, string name)
        {
            if (byName is not null)
            {
                if (!byName.ContainsKey(text))
                    byName[text] = FindLeniently(text, name);
                return byName[text];
            }

            return int.TryParse(text, CultureInfo.InvariantCulture, out int number) && number > 0
                ? number - 1
                : throw file.Fault($"The color '{text}' of '{name}' is no number from 1. Names need their palette.");
        }

        // The library knows the other spellings of a color, such as 09:00 for what a sheet shows as 9:00.
        int FindLeniently(string text, string name)
        {
            string entry = $$"""{"coloring":[{"vertex":"0","color":"{{JsonEncodedText.Encode(text)}}"}]}""";
            var coloring = new SideFile(new MemoryStream(Encoding.UTF8.GetBytes(entry)), "") { Palette = palette };
            try
            {
                return coloring.ReadColoring(Graph.FromEdges(1, []))[0];
            }
            catch (InputException)
            {
                throw file.Fault($"The color '{text}' of '{name}' is not in the palette.");
            }
        }
    }
}
