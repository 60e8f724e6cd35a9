using NetTopologySuite.Geometries;
using static HyColor.Maps.Tests.Samples;

namespace HyColor.Maps.Tests;

public class NeighborTests
{
    private const string Unit = "POLYGON((0 0,1 0,1 1,0 1,0 0))";
    private const string Ring = "POLYGON((0 0,9 0,9 9,0 9,0 0),(3 3,6 3,6 6,3 6,3 3))";

    private static readonly MapOptions Corners = new() { CornersTouch = true };

    [Theory]
    [InlineData(Unit, "POLYGON((1 0,2 0,2 1,1 1,1 0))", true, true)]
    [InlineData(Unit, "POLYGON((1 1,2 1,2 2,1 2,1 1))", false, true)]
    [InlineData(Unit, "POLYGON((1 .5,2 .5,2 3,1 3,1 .5))", true, true)]
    [InlineData(Unit, "POLYGON((1.001 0,2 0,2 1,1.001 1,1.001 0))", false, false)]
    [InlineData(Unit, Unit, true, true)]
    [InlineData(Ring, "POLYGON((3 3,6 3,6 6,3 6,3 3))", true, true)]
    [InlineData(Ring, "POLYGON((4 4,5 4,5 5,4 4))", false, false)]
    [InlineData(Ring, "POLYGON((1 1,2 1,2 2,1 1))", true, true)]
    [InlineData(Unit, "MULTIPOLYGON(((50 50,51 50,51 51,50 50)),((1 0,2 0,1 1,1 0)))", true, true)]
    [InlineData(Unit, "GEOMETRYCOLLECTION(POINT(7 7),POLYGON((1 0,2 0,1 1,1 0)))", true, true)]
    public void BordersAndCornersAreToldApart(string a, string b, bool border, bool corner)
    {
        Assert.Equal((border, corner), (Conflict(Wkt(a), Wkt(b)), Conflict(Wkt(a), Wkt(b), Corners)));
        Assert.Equal((border, corner), (Conflict(Wkt(b), Wkt(a)), Conflict(Wkt(b), Wkt(a), Corners)));
    }

    /// <summary>On a coarse lattice, shapes touch, nest and run along each other in every awkward way.</summary>
    [Fact]
    public void RandomShapesAgreeWithTheFullTopology()
    {
        var random = new Random(1);
        Geometry[] shapes = [.. Enumerable.Range(0, 220).Select(_ => RandomShape(random))];
        string Expected(Func<Geometry, Geometry, bool> conflict) =>
            Edges(Graph.FromConflicts(Enumerable.Range(0, shapes.Length), (a, b) => conflict(shapes[a], shapes[b])));
        string Found(MapOptions options) =>
            Edges(Map.GraphOf(Enumerable.Range(0, shapes.Length), i => shapes[i], options));

        Assert.Equal(Expected(ShareBorder), Found(new MapOptions()));
        Assert.Equal(Expected(ShareBorder), Found(new MapOptions { Threads = 1 }));
        Assert.Equal(Expected((a, b) => a.Intersects(b)), Found(Corners));
        Assert.Equal(Expected((a, b) => a.Distance(b) <= 1.2345), Found(new MapOptions { Gap = 1.2345 }));
    }

    [Fact]
    public void ASeaWithManyIslandsMeetsEachShore()
    {
        Polygon[] islands = [.. Enumerable.Range(0, 400).Select(i => Box(3 * (i % 20) + 1, 3 * (i / 20) + 1, 2))];
        Geometry sea = new Polygon(Box(0, 0, 61).Shell, [.. islands.Select(island => island.Shell)]);
        Geometry[] shapes = [sea, .. islands.Take(200), Box(31.5, 31.5, 1), Box(0.2, 0.2, 0.5)];
        Graph graph = Map.GraphOf(Enumerable.Range(0, shapes.Length), i => shapes[i]);
        Assert.Equal([.. Enumerable.Range(1, 200), 202], graph.Neighbors(0).ToArray());
        Assert.Equal(201, graph.EdgeCount);
    }

    [Fact]
    public void ThousandsOfCornersOnOneSideMakeNoBorder()
    {
        const int Teeth = 3000;
        Polygon comb =
            Through([.. Enumerable.Range(0, 2 * Teeth + 1).Select(y => new Coordinate(y % 2, y)), new(9999, 0)]);
        Polygon wall = Box(-2 * Teeth, 0, 2 * Teeth);
        Assert.Equal((false, true), (Conflict(comb, wall), Conflict(comb, wall, Corners)));
    }

    [Theory]
    [InlineData(3)]
    [InlineData(6)]
    [InlineData(15)]
    public void ABorderWhosePointsDoNotMatchIsKept(int decimals)
    {
        var random = new Random(decimals);
        List<string> warnings = [];
        for (int trial = 0; trial < 200; trial++)
        {
            double slope = 0.2 + random.NextDouble(), from = 1 + random.NextDouble(), to = 5 + random.NextDouble();
            Coordinate At(double x, double above = 0) =>
                new(Math.Round(x, decimals), Math.Round(slope * x + above, decimals));
            Geometry[] pair = [Through(At(0), At(9, -9), At(9)), Through(At(from), At(to), At(3, 2))];
            Assert.Equal(1, Map.GraphOf([0, 1], i => pair[i], warn: warnings.Add).EdgeCount);
        }

        Assert.Contains("Pairs with only a hairline crack between them count as neighbors: 1 (0 and 1).", warnings);
    }

    [Theory]
    [InlineData(0.1, true)]
    [InlineData(0.0999, false)]
    public void AGapIsMeasuredInclusively(double gap, bool conflict) => Assert.Equal(
        conflict, Conflict(Wkt(Unit), Wkt("POLYGON((1.1 0,2 0,2 1,1.1 1,1.1 0))"), new MapOptions { Gap = gap }));

    [Fact]
    public void UntidyShapesAreRepairedInACopyAndReported()
    {
        Geometry bowtie = Wkt("POLYGON((1 0,5 4,5 0,1 4,1 0))"), original = bowtie.Copy();
        var shapes = new Dictionary<string, Geometry?>
        {
            ["bowtie"] = bowtie,
            ["left"] = Wkt(Unit),
            ["within"] = Box(4.5, 1.9, 0.2),
            ["between"] = Box(2.9, 3.5, 0.2),
            ["nothing"] = null,
            ["point"] = new Point(0.5, 0.5),
        };
        List<string> warnings = [];
        Assert.Equal("0-1 0-2", Edges(Map.GraphOf(shapes.Keys, name => shapes[name], warn: warnings.Add)));
        Assert.True(bowtie.EqualsExact(original));
        Assert.Equal(
            [
                "Regions with an invalid ring were repaired in a copy: 1 (bowtie).",
                "Features without a shape have no neighbors: 1 (nothing).",
                "Features that are points or lines have no neighbors: 1 (point).",
            ],
            warnings);
    }

    [Fact]
    public void RegionsMeetAcrossTheDateLine() =>
        Assert.Equal("0-2", Edges(Read(Collection(Square(-180), Square(0), Square(179))).Graph));

    [Theory]
    [InlineData("-180", "180.00000000000006", 0, null, "0-1")]
    [InlineData("-179.99999999999994", "179.99999999999997", 0, null, "0-1")]
    [InlineData("-179.9999", "179.9999", 0, null, "0-1")]
    [InlineData("0", "360", 0, null, "0-1")]
    [InlineData("-180", "180.00000000000006", 1, null, "")]
    [InlineData("-179.9", "179.9", 0, null, "")]
    [InlineData("-179.9", "179.9", 0, 0.25, "0-1")]
    [InlineData("-179.9", "179.9", 0, 0.15, "")]
    public void TheDateLineNeedNotBeExact(string west, string east, int south, double? gap, string edges)
    {
        string json = west == "0"
            ? Collection(Strip(west, "1", 0), Strip("359", east, south))
            : Collection(Strip(west, "-179", 0), Strip("179", east, south));
        Assert.Equal(edges, Edges(Read(json, new MapOptions { Gap = gap }).Graph));

        static string Strip(string left, string right, int y) => """{"type":"Polygon","coordinates":"""
            + $"[[[{left},{y}],[{right},{y}],[{right},{y + 1}],[{left},{y + 1}],[{left},{y}]]]}}";
    }

    [Fact]
    public void AMapThatFallsApartSuggestsAGap() =>
        Assert.Contains("allow a gap", Assert.Single(Read(Collection(Square(0), Square(2), Square(4))).Warnings));

    [Fact]
    public void MistakesOfTheCallerAreRefused()
    {
        Assert.Throws<ArgumentException>(() => Map.GraphOf([1, 1], _ => Wkt(Unit)));
        Assert.Throws<ArgumentException>(() => Map.GraphOf([1], _ => Wkt(Unit), new MapOptions { Gap = -1 }));
        Assert.Throws<ArgumentException>(() => Map.GraphOf([1], _ => Box(0, 0, double.PositiveInfinity)));
        Assert.ThrowsAny<OperationCanceledException>(
            () => Map.GraphOf([1], _ => Wkt(Unit), cancellationToken: new CancellationToken(true)));
    }

    private static bool ShareBorder(Geometry a, Geometry b) =>
        a.Relate(b) is var meeting && (meeting.Matches("T********") || meeting.Matches("****1****"));

    private static bool Conflict(Geometry a, Geometry b, MapOptions? options = null) =>
        Map.GraphOf([0, 1], i => i == 0 ? a : b, options).EdgeCount == 1;

    private static Polygon Through(params Coordinate[] points) => new(new LinearRing([.. points, points[0]]));

    private static Polygon Box(double x, double y, double side) =>
        Through(new(x, y), new(x + side, y), new(x + side, y + side), new(x, y + side));

    private static Polygon RandomShape(Random random)
    {
        while (true)
        {
            (int x, int y, int size) = (random.Next(8), random.Next(8), random.Next(2, 8));
            LinearRing RandomRing() => Through([.. Enumerable.Range(0, random.Next(3, 7))
                .Select(_ => new Coordinate(x + random.Next(size), y + random.Next(size)))]).Shell;
            Polygon shape = random.Next(3) == 0 ? new(Box(x, y, size - 1).Shell, [RandomRing()]) : new(RandomRing());
            if (shape.IsValid)
                return shape;
        }
    }
}
