using System.IO.Compression;
using System.Xml.Linq;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>The flags under which colors have an order, on problems small enough to work out by hand.</summary>
public sealed class OrderTests : IDisposable
{
    /// <summary>Two students take Harp, Clay and Maps, and a third takes Harp and Kites.</summary>
    private const string Exams =
        "student,exam\nP1,Harp\nP1,Clay\nP1,Maps\nP2,Harp\nP2,Clay\nP2,Maps\nP3,Harp\nP3,Kites\n";

    private readonly Sandbox box = new Sandbox()
        .With("exams.csv", Exams)
        .With("rooms.csv", "source,target,weight\nHall,Lab,2\nLab,Office,3\nHall,Office,1\n")
        .With("days.csv", "slot,position\nMon early,1\nMon late,2\nTue early,11\nTue late,12\n")
        .With("published.csv", "exam,slot\nHarp,3\nClay,1\nMaps,2\nKites,3\n");

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("rooms.csv --apart 5", "colors", 11)]
    [InlineData("rooms.csv --apart weights", "colors", 4)]
    [InlineData("rooms.csv --apart 2 --problem edge", "colors", 5)]
    [InlineData("rooms.csv --colors 3 --spacing 1", "spacingCost", 3)]
    [InlineData("exams.csv --colors 3 --spacing 16,8", "spacingCost", 88)]
    [InlineData("exams.csv --palette ~/days.csv --spacing 1", "spacingCost", 2)]
    [InlineData("exams.csv --keep ~/published.csv", "moved", 1)]
    public void SolveFindsTheLeastAndVerifyRecountsIt(string demands, string key, int least)
    {
        Assert.Equal(least, box.Run($"solve ~/{demands} --work 1e7 --json -o ~/c.csv").Expect(0)[key].GetInt32());
        Assert.Equal(least, box.Run($"verify ~/{demands} ~/c.csv --json").Expect(0)[key].GetInt32());
    }

    [Theory]
    [InlineData("Harp,Clay\nClay,Maps\nMaps,Kites\n")]
    [InlineData("Our rules\n\nfirst;second;why\nHarp;Clay;a\nclay;Maps;\nMaps;Kites;b\n")]
    [InlineData("later,earlier\nClay,Harp\nMaps,Clay\nKites,Maps\n")]
    public void AnOrderIsReadAsItComes(string order)
    {
        box.With("order.csv", order);
        Ran ran = box.Run("solve ~/exams.csv --before ~/order.csv --work 1e7 -o -").Expect(0);
        Assert.Equal("vertex,color\nHarp,1\nClay,2\nMaps,3\nKites,4\n", ran.Output);
        box.Run("verify ~/exams.csv ~/published.csv --before ~/order.csv").Expect(1);
    }

    [Fact]
    public void AnEdgeTakesTwoCellsOfAnOrder()
    {
        box.With("order.csv", "Office,Hall,Lab,Office\nLab,Office,Hall,Lab\n");
        Ran ran = box.Run("solve ~/rooms.csv --problem edge --before ~/order.csv --work 1e7 -o -").Expect(0);
        Assert.Equal("source,target,color\nHall,Lab,3\nHall,Office,1\nLab,Office,2\n", ran.Output);
    }

    [Theory]
    [InlineData("--before ~/f", "Harp,Clay,Maps\n", "an item too many")]
    [InlineData("--before ~/f", "Harp,Drums\n", "no exam 'Drums'")]
    [InlineData("--before ~/f", "Harp,Clay\nMaps\n", "A name is missing")]
    [InlineData("--before ~/f", "exam,after\nHarp,Clay\n", "which comes first")]
    [InlineData("--before ~/f", "exam,prerequisite\nHarp,Clay\n", "which comes first")]
    [InlineData("--apart 2 --palette ~/f", "slot,position\na,2\nb,2\n", "must ascend")]
    [InlineData("--spacing 1 --palette ~/f", "slot,position\na,1\nb,1.5\n", "no position")]
    [InlineData("--spacing 1,x", "", "--spacing takes numbers")]
    [InlineData("--apart 0", "", "--apart takes")]
    [InlineData("--apart 2 --colors 2 --relax clashes", "", "clash")]
    [InlineData("--keep ~/f -o ~/f", "Harp,1\n", "would overwrite")]
    [InlineData("--gap 100m", "", "--format points")]
    public void WhatMakesNoSenseGetsOneMessage(string flags, string file, string cause) =>
        Assert.Contains(cause, box.With("f", file).Run($"solve ~/exams.csv {flags} --quiet").Expect(2).Errors);

    [Fact]
    public void APositionIsReadOnlyWhereItCounts()
    {
        box.With("seats.csv", "table,position\na,window\nb,door\nc,stage\n");
        Assert.Contains("'position'", box.Run("solve ~/exams.csv --palette ~/seats.csv").Expect(0).Errors);
        Ran spaced = box.Run("solve ~/exams.csv --palette ~/days.csv --spacing 1 --work 1e6");
        Assert.DoesNotContain("warning", spaced.Errors);
        box.With("channels.csv", "channel\n1\n6\n11\n");
        Assert.Contains("no column 'position'", box.Run("solve ~/rooms.csv --palette ~/channels.csv --apart 5").Errors);
    }

    [Fact]
    public void WhatMovedIsSaidFromWhereToWhere()
    {
        box.With("old.csv", "exam,slot\nHarp,Mon early\nClay,Mon late\nMaps,Tue early\nKites,Mon early\nUke,Tue late\n")
            .With("late.csv", Exams + "P4,Kites\nP4,Clay\nP5,Kites\nP5,Maps\nP6,Oboe\n")
            .With("pins.csv", "exam,slot\nHarp,Mon early\n");
        const string Demands = "--palette ~/days.csv --keep ~/old.csv --pin ~/pins.csv";
        Ran ran = box.Run($"solve ~/late.csv {Demands} --work 1e7 -o ~/new.csv --report ~/r.html").Expect(0);
        Assert.Contains("Uke", ran.Errors);
        foreach (string summary in new[] { ran.Output, box.Run($"verify ~/late.csv ~/new.csv {Demands}").Output })
        {
            Assert.Contains("1 exam moved, and 1 is new.", summary);
            Assert.Contains("Kites: from Mon early to Tue late", summary);
        }

        Assert.Matches("What moved.*Mon early.*Tue late</b><td>Kites", box.Read("r.html"));
    }

    [Fact]
    public void WarningsPointToTheFlagThatIsMeant()
    {
        Assert.Contains("--keep", box.Run("solve ~/exams.csv --start ~/published.csv").Expect(0).Errors);
        box.With(
            "sites.csv",
            "name,a,b,c\n" + string.Concat(Enumerable.Range(10, 30).Select(i => $"Site{i},10.7{i}1,59.9{i}3,5\n")));
        Assert.Contains("--format points", box.Run("solve ~/sites.csv").Expect(2).Errors);
        Assert.Contains("--columns", box.Run("solve ~/sites.csv --format points --gap 1").Expect(2).Errors);
        Assert.Contains("--gap", box.With("apart.json", Grid.Apart).Run("solve ~/apart.json").Expect(0).Errors);
        box.With("two.csv", "exam,slot\nHarp,1\nClay,2\n");
        Assert.Contains("--colors", box.Run("solve ~/exams.csv --keep ~/two.csv").Expect(3).Output);
        box.With("band.col", "p band 2 2\ne 1 2 3\ne 2 1 4\n");
        Assert.Contains("--apart weights", box.Run("solve ~/band.col").Expect(0).Errors);
        Ran ran = box.Run("solve ~/band.col --apart weights --json").Expect(0);
        Assert.Equal(5, ran["colors"].GetInt32());
        Assert.DoesNotContain("ignored", ran.Errors);
    }

    [Fact]
    public void PeopleAreCountedAsPeople()
    {
        // In three slots, each of the two students with three exams has two pairs back to back.
        Assert.Contains(
            "2 students have two exams back to back.",
            box.Run("solve ~/exams.csv --colors 3 --spacing 1 --work 1e7").Expect(0).Output);
        const string Clashing = "solve ~/exams.csv --colors 1 --relax clashes --work 1e6";
        Assert.Contains("4 pairs of exams clash, for 3 students in all.", box.Run(Clashing).Output);
        Assert.Equal(7, box.Run($"{Clashing} --json")["clashes"].GetInt32());
    }

    [Fact]
    public void VerifyCallsNoSpacingOptimal()
    {
        box.Run("solve ~/exams.csv -o ~/c.csv --certificate ~/p.json").Expect(0);
        const string Verify = "verify ~/exams.csv ~/c.csv --certificate ~/p.json";
        Assert.Contains("optimal", box.Run(Verify).Expect(0).Output);
        Assert.DoesNotContain("optimal", box.Run($"{Verify} --spacing 1").Expect(0).Output);
    }

    [Fact]
    public void TheWorkbookHasEachStudentsExamsWithClashesMarked()
    {
        const string Demands = "--colors 3 --relax clashes --pin ~/published.csv";
        box.Run($"solve ~/exams.csv {Demands} --work 1e6 -o ~/t.xlsx").Expect(0);
        box.Run($"verify ~/exams.csv ~/t.xlsx {Demands}").Expect(0);
        using ZipArchive book = ZipFile.OpenRead(box.PathOf("t.xlsx"));
        IEnumerable<string> rows = XDocument.Load(book.GetEntry("xl/worksheets/sheet3.xml")!.Open()).Descendants()
            .Where(element => element.Name.LocalName == "row")
            .Select(row => string.Join(' ', row.Elements().Select(cell => cell.Value)).Trim());
        Assert.Equal(
            [
                "student exam color clashes with", "P1 Clay 1", "P1 Maps 2", "P1 Harp 3", "P2 Clay 1", "P2 Maps 2",
                "P2 Harp 3", "P3 Harp 3 Kites", "P3 Kites 3 Harp",
            ],
            rows);
    }

    [Fact]
    public void PointsAreColoredDrawnAndKeptThroughAChange()
    {
        const string Sites = "site,lat,lon\na,60,10\nb,60,10.001\nc,60,10.002\n";
        const string Points = "--format points --gap 0.1km --apart 2";
        Ran ran = box.With("sites.csv", Sites + "gone,61,10\n")
            .Run($"solve ~/sites.csv {Points} --work 1e7 --json -o ~/old.geojson --report ~/r.html").Expect(0);
        Assert.Equal(("points", 2, 3), (ran["format"].GetString(), ran["edges"].GetInt32(), ran["colors"].GetInt32()));
        Assert.Contains("<title>gone: color", box.Read("r.html"));
        box.Run($"verify ~/sites.csv ~/old.geojson {Points}").Expect(0);

        ran = box.Run($"solve - {Points} --keep ~/old.geojson --work 1e7 --json", Sites + "d,60,10.003\n").Expect(0);
        Assert.Equal(0, ran["moved"].GetInt32());
        Assert.Contains("'gone'", ran.Errors);
        Assert.Contains("--gap", box.Run("solve ~/old.geojson").Expect(2).Errors);
    }
}
