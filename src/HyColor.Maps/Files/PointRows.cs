using System.Text.Json;
using HyColor.Maps.Shapes;

namespace HyColor.Maps.Files;

/// <summary>Makes features of the points in a table or a shapefile.</summary>
internal static class PointRows
{
    private static readonly string[] DegreeWords = ["lon", "lng", "lat"];

    /// <summary>The rows of a table as features, whose ids are their names.</summary>
    public static Layer Read(SideFile table, MapOptions options)
    {
        Feature[] features =
            [.. table.ReadPoints(options.Columns).Select(row => FeatureOf(row.Name, new Xy(row.X, row.Y)))];
        IReadOnlyList<string> titles = table.Titles;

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
        return new Feature(shape, id, properties, (stream, colored) =>
            FeatureJson.Write(stream, id, colored, "Point", points, WritePoint));
    }

    private static Feature FeatureOf(string name, Xy point) => FeatureOf([point], name == "" ? null : name, default);

    private static bool Mentions(string title, string word) => title.Contains(word, StringComparison.OrdinalIgnoreCase);

    private static void WritePoint(Utf8JsonWriter json, Xy point)
    {
        json.WriteNumberValue(point.X);
        json.WriteNumberValue(point.Y);
    }
}
