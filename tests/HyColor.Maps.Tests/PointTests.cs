using System.Text;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Esri;
using static System.FormattableString;
using static HyColor.Maps.Tests.Samples;

namespace HyColor.Maps.Tests;

/// <summary>Points from tables, GeoJSON and shapefiles, against distances that are worked out another way.</summary>
public sealed class PointTests
{
    private static readonly MapOptions Table = new() { Gap = 5 };

    [Theory]
    [InlineData(0)]
    [InlineData(3)]
    [InlineData(25)]
    public void TheIndexFindsThePairsThatComparingAllDoes(int gap)
    {
        // Whole coordinates give many points on one spot, and many pairs at exactly the gap.
        var random = new Random(gap);
        Point[] points =
            [.. Enumerable.Range(0, 600).Select(i => new Point(random.Next(i % 2 == 0 ? 9 : 200), random.Next(60)))];
        Graph graph = Map.GraphOf(Enumerable.Range(0, points.Length), i => points[i], new MapOptions { Gap = gap });
        Assert.Equal(PairsOf(points, (a, b) => a.Distance(b) <= gap), Edges(graph));
    }

    [Theory]
    [InlineData(10, 60, 0.02, 0.01)]
    [InlineData(179.99, -17, 0.02, 0.02)]
    [InlineData(-180, 89.99, 360, 0.01)]
    [InlineData(0, -90, 360, 0.01)]
    public void DistancesHoldAcrossTheAntimeridianAndAtThePoles(double west, double south, double wide, double high)
    {
        const double Range = 200, SphereError = 0.006;
        var random = new Random(1);
        Point[] points = [.. Enumerable.Range(0, 200).Select(_ =>
            new Point(Math.IEEERemainder(west + wide * random.NextDouble(), 360), south + high * random.NextDouble()))];
        Graph graph =
            Map.GraphOf(Enumerable.Range(0, points.Length), i => points[i], new MapOptions { GapInMeters = Range });

        HashSet<string> found = [.. Edges(graph).Split(' ')];
        HashSet<string> sure = Within(Range * (1 - SphereError));
        Assert.True(sure.Count > 100);
        Assert.Superset(sure, found);
        Assert.Subset(Within(Range * (1 + SphereError)), found);

        HashSet<string> Within(double meters) => [.. PairsOf(points, (a, b) => Haversine(a, b) <= meters).Split(' ')];
    }

    /// <summary>On WGS 84, a degree of the equator has 111,319.5 m, and the first north of it 110,574.4 m.</summary>
    [Theory]
    [InlineData(110_573, "")]
    [InlineData(110_576, "0-2")]
    [InlineData(111_318, "0-2")]
    [InlineData(111_321, "0-1 0-2")]
    [InlineData(1e9, "0-1 0-2 1-2")]
    public void TheGroundIsTheEllipsoid(double meters, string edges) => Assert.Equal(
        edges, Edges(ReadTable("a,0,0\nb,1,0\nc,0,1\n", new MapOptions { GapInMeters = meters }).Graph));

    [Theory]
    [InlineData("a,0,0\nb,3,4\nc,9,9\n", null)]
    [InlineData("Our masts\n\nsite,height,Y,X\na,30,0,0\nb,10,4,3\nc,20,9,9\n", null)]
    [InlineData("name,x,y\na,0,0\nb,3,4\nc,9,9\nTotal,12,13\n", null)]
    [InlineData("Masts,2027,draft\nname,x,y\na,0,0\nb,3,4\nc,9,9\n", null)]
    [InlineData("a,0,0\nb,4,3\nname,y,x\nc,9,9\n", null)]
    [InlineData("name;x;y\na;0,5;0\nb;3,500;4\nc;9;9\n", null)]
    [InlineData("name;x;y\na;0.25;0\nb;3.250;4\nc;9;9\n", null)]
    [InlineData("n\tu\tv\tw\n1\t0\t0\ta\n2\t3\t4\tb\n3\t9\t9\tc\n", "w,2,V")]
    public void TablesAreReadAsTheyCome(string text, string? columns)
    {
        Map map = ReadTable(text, Table with { Columns = columns?.Split(',') });
        Assert.Equal(("points", "a|b|c", "0-1"), (map.Format, Names(map), Edges(map.Graph)));
    }

    [Fact]
    public void TheTitlesTellLatitudeFromLongitude()
    {
        var options = new MapOptions { GapInMeters = 60, Columns = ["name", "lat", "lon"] };
        Map map = ReadTable("name,lat,lon\na,60,10\nb,60,10.001\nc,60.001,10\n", options);
        Assert.Equal("0-1", Edges(map.Graph));
        Assert.Contains("at 'lon' and 'lat'", map.Reading);
    }

    [Theory]
    [InlineData("name,x,y\na,,1\nb,1,1\n", "A coordinate is missing")]
    [InlineData("a,1\nb,1,1\n", "A coordinate is missing")]
    [InlineData("name,x,y\na,,\nb,1,1\n", "A coordinate is missing")]
    [InlineData("a,1,north\nb,1,1\n", "'north' is no coordinate")]
    [InlineData("name,x,y\na,1,1\nb,1,north\n", "'north' is no coordinate")]
    [InlineData("name,x,y\na,1,1\nb,1,5,2,5\n", "too many cells")]
    [InlineData("name,u,v,w\na,1,1,1\n", "do not tell")]
    [InlineData("a,b\nb,c\n", "No row has two numbers")]
    public void AFaultyTableIsRefused(string text, string cause) =>
        Assert.Contains(cause, Assert.Throws<InputException>(() => ReadTable(text, Table)).Message);

    [Fact]
    public void AGapThatDoesNotSuitIsRefused()
    {
        var onGround = new MapOptions { GapInMeters = 100 };
        Assert.Contains("need a gap", Fault("""{"type":"Point","coordinates":[1,2]}""", new MapOptions()));
        Assert.Contains("is for points", Fault(Collection(Square(0)), onGround));
        Assert.Contains("'1' is not at a longitude", Fault("""{"type":"Point","coordinates":[50,120]}""", onGround));
        Assert.Contains("not a finite number", Fault("""{"type":"Point","coordinates":[1]}""", onGround));
        Assert.Contains("degrees", Assert.Single(ReadTable("name,lon,lat\na,1,2\n", Table).Warnings));

        static string Fault(string json, MapOptions options) =>
            Assert.Throws<InputException>(() => Read(json, options)).Message;
    }

    [Fact]
    public void AFloorPlanThatIsTakenForDegreesGetsAWarning()
    {
        var options = new MapOptions { GapInMeters = 10 };
        Assert.Contains("floor plan", Assert.Single(ReadTable("name,x,y\na,0,0\nb,3,4\n", options).Warnings));
        Assert.Empty(ReadTable("name,lon,lat\na,0,0\nb,3,4\n", options).Warnings);
        Assert.Empty(ReadTable("name,x,y\na,0,0\nb,0,0.00001\n", options).Warnings);
    }

    [Fact]
    public void AFeatureOfSeveralPointsConflictsThroughAnyOfThem()
    {
        string json = Collection(
            """{"geometry":{"coordinates":[[0,0,7],[50,0],[51,0]],"type":"MultiPoint"}}""",
            """{"geometry":{"type":"Point","coordinates":[52,0]}}""",
            """{"geometry":null}""");
        Map map = Read(json, new MapOptions { Gap = 2 });
        Assert.Equal(("0-1", true), (Edges(map.Graph), map.HasPoints));
        Assert.Contains("Features without a point conflict with nothing: 1 (3).", map.Warnings);
    }

    [Theory]
    [InlineData("POINT(0 0)", "POINT(3 4)", "POINT(9 9)")]
    [InlineData("POINT Z(0 0 1)", "POINT Z(3 4 50)", "POINT Z(9 9 1)")]
    [InlineData("MULTIPOINT(-9 0,0 0)", "MULTIPOINT(3 4,3 3)", "MULTIPOINT(9 9,20 20)")]
    public void ShapefilesOfPointsAreReadAndWrittenBack(params string[] shapes)
    {
        using var folder = new Folder();
        Shapefile.WriteAllFeatures(
            shapes.Select((shape, i) => new Feature(Wkt(shape), new AttributesTable { { "name", $"p{i}" } })),
            folder["sites.shp"]);
        Map map = Map.Load(folder["sites.shp"], new MapOptions { Gap = 5 });
        Assert.Equal(("p0|p1|p2", "0-1"), (Names(map), Edges(map.Graph)));
        Assert.All(
            Parsed(Written(map, [0, 1, 0])).Zip(shapes),
            pair => Assert.True(pair.First.Geometry.EqualsTopologically(Wkt(pair.Second))));
    }

    [Fact]
    public void AnEarlierColoringOpensAfterSitesCameAndWent()
    {
        using var folder = new Folder();
        File.WriteAllText(folder["old.geojson"], Written(ReadTable("a,0,0\nb,3,4\nc,9,9\n", Table), [0, 1, 2]));
        Map now = ReadTable("d,1,1\nc,8,8\na,0,0\n", Table);
        List<string> warnings = [];
        Assert.Equal([-1, 2, 0], now.LoadStart(folder["old.geojson"], warn: warnings.Add));
        Assert.Contains("'b'", Assert.Single(warnings));
        Assert.Throws<InputException>(() => now.LoadColoring(folder["old.geojson"]));
    }

    private static Map ReadTable(string text, MapOptions options) =>
        Map.ReadTable(new MemoryStream(Encoding.UTF8.GetBytes(text)), "map", options);

    private static string PairsOf(Point[] points, Func<Point, Point, bool> conflict) => string.Join(
        ' ',
        from a in Enumerable.Range(0, points.Length)
        from b in Enumerable.Range(a + 1, points.Length - a - 1)
        where conflict(points[a], points[b])
        select Invariant($"{a}-{b}"));

    private static double Haversine(Point a, Point b)
    {
        double north = double.SinPi((b.Y - a.Y) / 360);
        double east = double.SinPi((b.X - a.X) / 360);
        double share = north * north + double.CosPi(a.Y / 180) * double.CosPi(b.Y / 180) * east * east;
        return 2 * 6_371_000 * Math.Asin(Math.Sqrt(share));
    }
}
