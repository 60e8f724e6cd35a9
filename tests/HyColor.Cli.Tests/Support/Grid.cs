using static System.FormattableString;

namespace HyColor.Cli.Tests.Support;

/// <summary>Maps of square regions, which are named r0, r1 and so on, row by row.</summary>
internal static class Grid
{
    /// <summary>Two triangles that do not meet.</summary>
    public const string Apart = """
        {"type":"Polygon","coordinates":[[[0,0],[1,0],[0,1],[0,0]]]}
        {"type":"Polygon","coordinates":[[[5,0],[6,0],[5,1],[5,0]]]}
        """;

    public static string GeoJson(int columns, int rows, double side = 1, double south = 0, string prefix = "r")
    {
        IEnumerable<string> features = Enumerable.Range(0, columns * rows).Select(cell =>
        {
            string ring = string.Join(',', new[] { (0, 0), (1, 0), (1, 1), (0, 1), (0, 0) }.Select(corner => Invariant(
                $"[{side * (cell % columns + corner.Item1)},{south + side * (cell / columns + corner.Item2)}]")));
            return $$"""{"properties":{"name":"{{prefix}}{{cell}}","code":"c{{cell}}"},"type":"Feature","geometry":"""
                + $$$"""{"type":"Polygon","coordinates":[[{{{ring}}}]]}}""";
        });
        return $$"""{"features":[{{string.Join(",\n", features)}}],"type":"FeatureCollection"}""";
    }
}
