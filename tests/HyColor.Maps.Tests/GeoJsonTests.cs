using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using static HyColor.Maps.Tests.Samples;

namespace HyColor.Maps.Tests;

public class GeoJsonTests
{
    private const string Left = """{"type":"Polygon","coordinates":[[[0,0],[1,0],[1,1],[0,0]]]}""";
    private const string Right = """{"coordinates":[[[[1,0,7],[2,0,7],[1,1,7],[1,0,7]]]],"type":"MultiPolygon"}""";

    [Theory]
    [InlineData($$"""{"features":[{"geometry":{{Left}}},{"geometry":{{Right}},"properties":null}]}""")]
    [InlineData($$"""{"type":"GeometryCollection","geometries":[{{Left}},{{Right}}]}""")]
    [InlineData($$"""{"type":"Feature","geometry":{{Left}}} {"type":"Feature","geometry":{{Right}}}""")]
    [InlineData($$$"""{"features":[{"geometry":{"type":"GeometryCollection","geometries":[{{{Left}}}]}},"""
        + $$$"""{"geometry":{{{Right}}}}]}""")]
    [InlineData($"\u001e{Left}\n\u001e{Right}\n")]
    public void EveryLayoutIsReadAndWritten(string json)
    {
        Map map = Read(json);
        Assert.Equal(("0-1", "1|2"), (Edges(map.Graph), Names(map)));
        string written = Written(map, [1, 0]);
        Assert.Equal("0-1", Edges(Read(written).Graph));
        Assert.Equal(
            [2, 1], JsonNode.Parse(written)!["features"]!.AsArray().Select(f => (int)f!["properties"]!["color"]!));
    }

    [Fact]
    public void AStoredColorMatchesInAnotherSpelling()
    {
        using var folder = new Folder();
        Map map = Read(Collection(Square(0), Square(1)));
        File.WriteAllText(folder["out.geojson"], Written(map, [0, 1], [new("mon"), new("07")]));
        Assert.Equal([1, 0], map.LoadColoring(folder["out.geojson"], [new("7"), new("Mon")]));
    }

    [Fact]
    public void FeaturesAreWrittenBackUnchanged()
    {
        string json = $$$"""
            {"type":"FeatureCollection","name":"layer","features":[
            {"id":7,"properties":{"n":1.50,"big":12345678901234567890123,"deep":{"color":[1]},"color":"old"},
            "geometry":{{{Left}}},"x":1},
            {"type":"Feature","id":"b","bbox":[1,0,2,1],"geometry":{{{Right}}},"properties":{"fill":"old","é":"\u00e9"}}
            ],"after":true}
            """;
        string expected = json
            .Replace("\"color\":\"old\"", "\"color\":1,\"fill\":\"#0072b2\"")
            .Replace("\"fill\":\"old\",", "").Replace("e9\"", "e9\",\"color\":null,\"fill\":null");
        Assert.Equal(expected, Written(Read(json), [0, -1]));
    }

    [Theory]
    [InlineData("#1b9e77", "#F80", "#1b9e77 #FF8800")]
    [InlineData("Red", "slategrey", "#ff0000 #708090")]
    [InlineData("Red", "Team \"B\"", "#0072b2 #e69f00")]
    public void APaletteOfPaintsIsTheFill(string first, string second, string fills)
    {
        var features = Parsed(Written(Read(Collection(Square(0), Square(1))), [0, 1], [new(first), new(second)]));
        Assert.Equal([first, second], features.Select(feature => feature.Attributes["color"]));
        Assert.Equal(fills.Split(' '), features.Select(feature => feature.Attributes["fill"]));
    }

    [Fact]
    public void NoTwoColorsShareAFill()
    {
        int[] colors = [.. Enumerable.Range(0, 300)];
        Map map = Read(Collection(colors.Select(x => Square(x))));
        Assert.Distinct(Parsed(Written(map, colors)).Select(feature => feature.Attributes["fill"]));
    }

    [Fact]
    public void AColoringIsReadBackByNameAndRefusedForAnotherMap()
    {
        using var folder = new Folder();
        string[] named = [Square(0, "\"id\":\"a\""), Square(1, "\"id\":\"b\""), Square(2, "\"id\":\"c\"")];
        PaletteColor[] palette = [new("x"), new("y")];
        File.WriteAllText(folder["c"], Written(Read(Collection(named.Reverse())), [0, 1, -1], palette));
        Assert.Equal([-1, 1, 0], Read(Collection(named)).LoadColoring(folder["c"], palette));
        Assert.Contains(
            "palette", Assert.Throws<InputException>(() => Read(Collection(named)).LoadColoring(folder["c"])).Message);

        Map byPosition = Read(Collection(Square(0), Square(1), Square(2)));
        Assert.Contains("another shape", Assert.Throws<InputException>(
            () => byPosition.LoadColoring(folder["c"], palette)).Message);
    }

    [Theory]
    [InlineData("'id':5,'properties':{'name':'A'}", "'id':'x','properties':{'name':'B'}", null, "5|x")]
    [InlineData("'id':5,'properties':{'k':1,'NAME':'A'}", "'id':5,'properties':{'k':2,'NAME':'B'}", null, "A|B")]
    [InlineData("'properties':{'name':'A','t':'p','GEOID':'01'}", "'properties':{'name':'A','t':'q','GEOID':'02'}",
        null, "01|02")]
    [InlineData("'properties':{'area':1.5,'color':1}", "'properties':{'area':2.5,'color':2}", null, "1|2")]
    [InlineData("'properties':{'name':'A'}", "'properties':{'name':null}", null, "1|2")]
    [InlineData("'properties':{'name':'A'}", "'properties':{'name':'A'}", "NAME", "A (1)|A (2)")]
    [InlineData("'properties':{'name':'feature (2)'}", "'properties':{}", "name", "feature (2)|feature (2) (2)")]
    [InlineData("'id':1,'properties':{'s':'x','c':'1'}", "'id':2,'properties':{'s':'x','c':'2'}", "s,2", "x-1|x-2")]
    public void FeaturesGetDistinctNames(string first, string second, string? columns, string names)
    {
        string json = Collection(Square(0, first), Square(1, second)).Replace('\'', '"');
        Assert.Equal(names, Names(Read(json, new MapOptions { Columns = columns?.Split(',') })));
    }

    [Fact]
    public void AnUnknownPropertyIsRefusedWithThoseThatExist() => Assert.Equal(
        "map: The features have no property 'nam'. They have name.",
        Assert.Throws<InputException>(
            () => Read(Collection(Square(0, "\"properties\":{\"name\":1}")), new() { Columns = ["nam"] })).Message);

    [Fact]
    public void EncodingsAndPackingsGiveTheSameNames()
    {
        string json = Collection(Square(0, "\"id\":\"Côte\""), Square(1, "\"id\":\"Isère\""));
        using var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress))
            gzip.Write(Encoding.UTF8.GetBytes(json));
        byte[][] files =
        [
            packed.ToArray(), Encoding.UTF8.GetBytes('\uFEFF' + json), Encoding.Unicode.GetBytes('\uFEFF' + json),
            Encoding.Latin1.GetBytes(json),
        ];
        Assert.All(files, bytes => Assert.Equal("Côte|Isère", Names(Read(bytes))));
    }

    [Fact]
    public void AnOpenRingIsClosed()
    {
        Map map =
            Read(Collection(Square(1), """{"geometry":{"type":"Polygon","coordinates":[[[1,0],[0,0],[1,1]]]}}"""));
        Assert.Equal("0-1", Edges(map.Graph));
        Assert.Contains("repaired in a copy: 1 (2)", Assert.Single(map.Warnings));
    }

    [Theory]
    [InlineData("", "empty")]
    [InlineData("a,b\n", "neither GeoJSON nor")]
    [InlineData("""{"nodes":[]}""", "no list of")]
    [InlineData("""{"type":"Topology","arcs":[]}""", "TopoJSON")]
    [InlineData("""{"features":[]}""", "no feature with a shape")]
    [InlineData("""{"features":[}""", "not valid JSON")]
    [InlineData("""{"features":[{"properties":{"a":NaN}}]}""", "at: NaN")]
    [InlineData("""{"features":[3]}""", "Feature 1 is not")]
    [InlineData("""{"features":[{"geometry":{"rings":[]}}]}""", "Esri JSON")]
    [InlineData("""{"features":[{"geometry":{"type":"Point","coordinates":[1,2]}}]}""", "need a gap")]
    [InlineData("""{"type":"LineString","coordinates":[[1,2],[3,4]]}""", "holds lines")]
    [InlineData("""{"type":"Polygon","coordinates":[[1,2],[3,4]]}""", "not rings of")]
    [InlineData("""{"type":"Polygon","coordinates":[[[1,2],[3,1e999],[4,4]]]}""", "finite")]
    public void AFaultGetsItsCause(string json, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => Read(json)).Message);

    [Fact]
    public void AFileCutAnywhereIsRefused()
    {
        string json = Collection(Square(0), Square(1));
        for (int length = 1; length < json.Length; length++)
            Assert.Contains("cut short", Assert.Throws<InputException>(() => Read(json[..length])).Message);
    }

    [Fact]
    public void NoDamageEscapesAsAnotherException()
    {
        byte[] json = Encoding.UTF8.GetBytes(
            Collection(Square(0, "\"id\":1,\"properties\":{\"name\":\"a\"}"), $$"""{"geometry":{{Right}}}"""));
        var random = new Random(1);
        for (int trial = 0; trial < 2000; trial++)
        {
            byte[] damaged = [.. json];
            damaged[random.Next(json.Length)] = (byte)"[]{},:\"019e-. \\\u00ff"[random.Next(16)];
            Assert.True(Record.Exception(() => Written(Read(damaged), [0, 1])) is null or InputException, $"{trial}");
        }
    }
}
