using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using System.Text.Json.Nodes;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using static HyColor.Maps.Tests.Samples;

namespace HyColor.Maps.Tests;

/// <summary>The files are written by NetTopologySuite, and then made untidy.</summary>
public sealed class ShapefileTests : IDisposable
{
    private const int LanguageDriverAt = 29, FirstRecordAt = 108;

    private static readonly Geometry[] Shapes =
    [
        Wkt("MULTIPOLYGON(((0 0,9 0,9 9,0 9,0 0),(2 2,7 2,7 7,2 7,2 2)),((4 4,5 4,5 5,4 4)))"),
        Wkt("MULTIPOLYGON(((2 2,3 2,3 3,2 2)))"),
        Wkt("MULTIPOLYGON(((6 5,6.5 5,6 6,6 5)))"),
        MultiPolygon.Empty,
    ];

    private readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void ShapesAndPropertiesComeThroughToGeoJson()
    {
        Map map = Map.Load(Write(Shapes));
        Assert.Equal(("shapefile", "0-1", "r0|r1|r2|r3"), (map.Format, Edges(map.Graph), Names(map)));
        FeatureCollection features = Parsed(Written(map, [0, 1, 0, 0]));
        Assert.All(
            features.Zip(Shapes).Take(3), pair => Assert.True(pair.First.Geometry.EqualsTopologically(pair.Second)));
        Assert.Null(features[3].Geometry);
        Assert.Equal(["r1", 1m, 1.25m, true, "2020-02-29", 2m, "#e69f00"], features[1].Attributes.GetValues());

        var withHole = (Polygon)features[0].Geometry.GetGeometryN(0);
        Assert.Equal((true, false), (withHole.Shell.IsCCW, withHole.Holes[0].IsCCW));
    }

    [Fact]
    public void HeightsAndTheProjectionAreKept()
    {
        string path = Write([Wkt("POLYGON Z((0 0 1,0 1 2,1 1 3,0 0 1))")]);
        File.WriteAllText(folder["map.prj"], """PROJCS["UTM",GEOGCS["WGS 84"]]""");
        Map map = Map.Load(path);
        string json = Written(map, [0]);
        Assert.Contains("[[[0,0,1],[1,1,3],[0,1,2],[0,0,1]]]", json);
        Assert.Equal((false, false), (map.IsGeographic, Read(json).IsGeographic));
    }

    [Theory]
    [InlineData("D_WGS_1984", "Greenwich", "Degree", false)]
    [InlineData("WGS_1984", "Greenwich", "degree", false)]
    [InlineData("D_Tokyo", "Greenwich", "Degree", true)]
    [InlineData("D_WGS_1972", "Greenwich", "Degree", true)]
    [InlineData("D_WGS_1984", "Paris", "Degree", true)]
    [InlineData("D_WGS_1984", "Greenwich", "Grad", true)]
    public void AGeographicSystemIsNamedUnlessGeoJsonImpliesIt(string datum, string meridian, string unit, bool isNamed)
    {
        string path = Write(Shapes[..1]);
        string system = $"""GEOGCS["x",DATUM["{datum}",TOWGS84[0,0,0]],PRIMEM["{meridian}",0],UNIT["{unit}",1]]""";
        File.WriteAllText(folder["map.prj"], system);
        Map map = Map.Load(path);
        string json = Written(map, [0]);
        Assert.Equal(isNamed ? system : null, (string?)JsonNode.Parse(json)!["crs"]?["properties"]!["name"]);
        Assert.Equal((true, true), (map.IsGeographic, Read(json).IsGeographic));
    }

    [Fact]
    public void RingsThatAllRunBackwardKeepTheirHoles()
    {
        // Swapping x and y mirrors the map, and so turns every ring around.
        byte[] shp = File.ReadAllBytes(Write(Shapes));
        int rings = BitConverter.ToInt32(shp, FirstRecordAt + 36);
        int points = BitConverter.ToInt32(shp, FirstRecordAt + 40);
        for (int at = FirstRecordAt + 44 + 4 * rings; points-- > 0; at += 16)
            ((byte[])[.. shp[(at + 8)..(at + 16)], .. shp[at..(at + 8)]]).CopyTo(shp, at);
        File.WriteAllBytes(folder["map.shp"], shp);
        Map map = Map.Load(folder["map.shp"]);
        Assert.Equal("0-1", Edges(map.Graph));
        Assert.Contains(map.Warnings, warning => warning.Contains("repaired in a copy: 1 (r0)"));
    }

    [Theory]
    [InlineData("Łódź", 1250, "1250", 0)]
    [InlineData("Łódź", 28592, "88592", 0x57)]
    [InlineData("Тверь", 1251, "ANSI 1251\r\n", 0)]
    [InlineData("Тверь", 866, null, 0x65)]
    [InlineData("東京", 932, null, 0x13)]
    [InlineData("東京", 932, "Shift_JIS", 0)]
    [InlineData("東京", 65001, null, 0x57)]
    [InlineData("Bogotá", 1252, null, 0)]
    [InlineData("Bogotá", 1252, "UTF-8", 0)]
    public void NamesAreReadInTheirCodePage(string name, int codePage, string? cpg, byte languageDriver)
    {
        string path = Write(Shapes[..1], name, CodePagesEncodingProvider.Instance.GetEncoding(codePage));
        Edit("map.dbf", dbf => dbf[LanguageDriverAt] = languageDriver);
        File.Delete(folder["map.cpg"]);
        if (cpg is not null)
            File.WriteAllText(folder["map.CPG"], cpg);
        Assert.Equal(name + "0", Names(Map.Load(path)));
    }

    [Fact]
    public void ADeletedRowTakesItsShapeAlong()
    {
        string path = Write([Shapes[2], Shapes[0], Shapes[1]]);
        Edit("map.dbf", dbf => dbf[BinaryPrimitives.ReadUInt16LittleEndian(dbf.AsSpan(8))] = (byte)'*');
        File.Delete(folder["map.shx"]);
        Map map = Map.Load(path);
        Assert.Equal(("r1|r2", "0-1"), (Names(map), Edges(map.Graph)));
    }

    [Fact]
    public void AnArchiveIsReadUnlessItHoldsSeveralMaps()
    {
        Write(Shapes);
        Assert.Equal("0-1", Edges(Read(Zip("a/MAP.SHP", "a/map.dbf", "__MACOSX/a/._map.shp")).Graph));
        Assert.Contains("several maps: a.shp, b.shp", Fault(() => Read(Zip("a.shp", "a.dbf", "b.shp"))));
        Assert.Contains(".dbf is missing", Fault(() => Read(Zip("a.shp", "b.dbf"))));
        Assert.Contains("cut short", Fault(() => Read(Zip("a.shp", "a.dbf")[..^30])));
    }

    [Fact]
    public void FaultsGetTheirCause()
    {
        Assert.Contains("holds lines", Fault(() => Map.Load(Write([Wkt("MULTILINESTRING((1 2,3 4))")]))));
        byte[] other = File.ReadAllBytes(folder["map.dbf"]);
        File.WriteAllBytes(Path.ChangeExtension(Write(Shapes), ".dbf"), other);
        Assert.Contains("4 shapes and the .dbf 1 rows", Fault(() => Map.Load(folder["map.shp"])));
        File.Delete(folder["map.dbf"]);
        Assert.Contains(".dbf is missing", Fault(() => Map.Load(folder["map.shp"])));
        Assert.Contains("does not exist", Fault(() => Map.Load(folder["other.shp"])));
    }

    [Theory]
    [InlineData("map.shp")]
    [InlineData("map.dbf")]
    public void ACutIsRefusedAndNoDamageEscapesAsAnotherException(string part)
    {
        string path = Write(Shapes);
        byte[] whole = File.ReadAllBytes(folder[part]);
        for (int at = 4; at < whole.Length - 1; at++)
        {
            File.WriteAllBytes(folder[part], whole[..at]);
            Assert.Contains("cut short", Fault(() => Map.Load(path)));
            File.WriteAllBytes(folder[part], [.. whole[..at], (byte)(at % 2 == 0 ? 0xFF : 0x7F), .. whole[(at + 1)..]]);
            Exception? error = Record.Exception(() => Written(Map.Load(path), [0, 1, 2, 3]));
            Assert.True(error is null or InputException, $"{at}: {error}");
        }
    }

    private static string Fault(Func<Map> load) => Assert.Throws<InputException>(load).Message;

    private string Write(Geometry[] shapes, string prefix = "r", Encoding? encoding = null)
    {
        IFeature[] features =
        [
            .. shapes.Select((shape, i) => new Feature(shape, new AttributesTable
            {
                { "NAME", prefix + i }, { "N", i }, { "AREA", i + 0.25 }, { "OK", true },
                { "DAY", new DateTime(2020, 2, 29) },
            })),
        ];
        Shapefile.WriteAllFeatures(features, folder["map.shp"], null, encoding ?? Encoding.UTF8);
        return folder["map.shp"];
    }

    private void Edit(string name, Action<byte[]> edit)
    {
        byte[] bytes = File.ReadAllBytes(folder[name]);
        edit(bytes);
        File.WriteAllBytes(folder[name], bytes);
    }

    private byte[] Zip(params string[] names)
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            foreach (string name in names)
                archive.CreateEntryFromFile(folder["map" + Path.GetExtension(name).ToLowerInvariant()], name);
        }

        return bytes.ToArray();
    }
}
