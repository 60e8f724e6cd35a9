using System.IO.Compression;
using System.Text;
using HyColor.Formats.Tables;

namespace HyColor.Tests.Formats;

/// <summary>Tables as people bring them. A bar in a text stands for the end of a line.</summary>
public class TableTests
{
    private const string Slots = """[{"name":"a","slots":[1,2]},{"name":"b","slots":[2,3]},"""
        + """{"name":"c","slots":[3]},{"name":"d","slots":[]}]""";

    /// <summary>One takes Art and Law, one Law and Zoo, one Zoo, Eco and Art, and one only Law.</summary>
    private const string Clashes = "Art-Eco Art-Law Art-Zoo Eco-Zoo Law-Zoo";

    private const string Enrolments = "a,Art|a,Law|b,Law|b,Zoo|c,Zoo|c,Eco|c,Art|d,Law";

    private static readonly LoadOptions Inferring = new() { InferMemberships = true };

    [Theory]
    [InlineData("student,exam|" + Enrolments)]
    [InlineData("email,course|" + Enrolments)]
    [InlineData("Student,Exam|---,---|" + Enrolments)]
    [InlineData("Student,Exam|" + Enrolments + "||Printed on Monday,Page 1")]
    [InlineData("Student,Exam|a,Art|,Law|b,Law|,Zoo|c,Zoo|,Eco|,Art")]
    [InlineData("Student,Exam|a,Art; Law|b,Law|b,Zoo|c,Zoo|c,Eco|c,Art")]
    [InlineData("Student,Class,Exam|a,X,Art|a,X,Law|b,X,Law|b,X,Zoo|c,Y,Zoo|c,Y,Eco|c,Y,Art")]
    [InlineData("First name,Last name,Subject|Al,Li,Art|Al,Li,Law|Al,Wu,Law|Al,Wu,Zoo|Bo,Wu,Zoo|Bo,Wu,Eco|Bo,Wu,Art")]
    [InlineData("student,exam,Freq|a,Art,1|a,Law,1|a,Zoo,0|a,Eco,0|b,Art,0|b,Law,1|b,Zoo,1|b,Eco,0|"
        + "c,Art,1|c,Law,0|c,Zoo,1|c,Eco,1")]
    [InlineData("Student,Exam 1,Exam 2,Exam 3|a,Art,Law,|b,Law,Zoo,|c,Zoo,Eco,Art|d,Law,,")]
    [InlineData("Pupil,Subject 1,Subject 2,Reserve|a,Art,Law,|b,Law,Zoo,|c,Zoo,Eco,Art|d,Law,,")]
    [InlineData("Timestamp,Your name,Which talks?|9:01,a,Art;Law|9:01,b,Law;Zoo|9:07,c,Zoo;Eco;Art|9:09,d,Law")]
    [InlineData("Course,Students|Art,\"a, c\"|Law,\"a, b, d\"|Zoo,\"b, c\"|Eco,c")]
    [InlineData("Art,Eco,Law,Zoo|a,c,a,b|c,,b,c|,,d,|,,e,")]
    [InlineData("Student,Art,Eco,Law,Zoo|a,x,,x,|b,,,x,x|c,x,x,,x|d,,,x,")]
    [InlineData("Student,Art,Eco,Law,Zoo|Minutes,90,90,120,60|a,x,,x,|b,,,x,x|c,x,x,,x|d,,,x,")]
    [InlineData("Student,Art,Eco,Law,Zoo|a,HL,,HL,|b,,,SL,HL|c,SL,SL,,HL|d,,,HL,")]
    [InlineData("Exam,Size,Art,Eco,Law,Zoo|Art,20,0,1,1,1|Eco,31,1,0,0,1|Law,9,1,0,0,1|Zoo,12,1,1,1,0")]
    [InlineData("Total,Zoo,Law,Eco,Art,Exam|3,1,1,1,0,Art|2,1,0,0,1,Eco|2,1,0,0,1,Law|3,0,1,1,1,Zoo")]
    [InlineData("Clashes with,Exam|\"Eco, Law, Zoo\",Art|\"Art, Zoo\",Eco|\"Art, Zoo\",Law|\"Art, Eco, Law\",Zoo")]
    [InlineData("```csv|source,target|Art,Eco|Art,Law|Art,Zoo|Eco,Zoo|Law,Zoo|```")]
    [InlineData("Exam A,Exam B,Conflict|Art,Eco,yes|Art,Law,yes|Art,Zoo,yes|Eco,Law,no|Eco,Zoo,yes|Law,Zoo,yes")]
    [InlineData("LENGTH,nbr_CODE,src_CODE|2.5,Art,Eco|1.5,Art,Law|3.5,Art,Zoo|4.5,Eco,Zoo|0.5,Law,Zoo")]
    [InlineData("[('Art', 'Eco'), ('Art', 'Law'), ('Art', 'Zoo'), ('Eco', 'Zoo'), ('Law', 'Zoo')]")]
    [InlineData("edges = {('Art', 'Eco'), ('Art', 'Law'),|('Art', 'Zoo'), ('Eco', 'Zoo'), ('Law', 'Zoo')}")]
    [InlineData("EdgeDataView([('Art', 'Eco', {}), ('Art', 'Law', {'weight': 2}), ('Art', 'Zoo', {}),|"
        + "('Eco', 'Zoo', {}), ('Law', 'Zoo', {})])")]
    [InlineData("(Art, Eco)|(Art, Law)|(Art, Zoo)|(Eco, Zoo)|(Law, Zoo)")]
    [InlineData("{'Art': {'Eco', 'Law', 'Zoo'}, 'Eco': {'Zoo'}, 'Law': ['Zoo'], 'Zoo': set()}")]
    [InlineData("""{"Art":{"Eco":{},"Law":{},"Zoo":{}},"Zoo":{"Eco":{},"Law":{}}}""")]
    [InlineData("""{"Art":{"Art":0,"Eco":1,"Law":1,"Zoo":1},"Eco":{"Art":1,"Eco":0,"Law":0,"Zoo":1},"""
        + """ "Law":{"Art":1,"Eco":0,"Law":0,"Zoo":1},"Zoo":{"Art":1,"Eco":1,"Law":1,"Zoo":0}}""")]
    [InlineData("""{"term":1,"people":[{"student":"a","exams":["Art","Law"]},{"student":"b","exams":["Law","Zoo"]},"""
        + """{"student":"c","exams":[]},{"student":"d","exams":["Zoo","Eco","Art"]}]}""")]
    [InlineData("""{"exam":"Art","students":["a","c"]}|{"exam":"Law","students":["a","b"]}|"""
        + """{"exam":"Zoo","students":["b","c"]}|{"exam":"Eco","students":["c"]}""")]
    [InlineData("""{"source":["Art","Art","Art","Eco","Law"],"target":["Eco","Law","Zoo","Zoo","Zoo"]}""")]
    [InlineData("""[{"people":[{"student":"a","exams":["Art","Law"]},{"student":"b","exams":["Law","Zoo"]}]},"""
        + """{"people":[{"student":"c","exams":["Zoo","Eco","Art"]}]}]""")]
    [InlineData("Exam,Clashes with|Art,Eco|,Law|,Zoo|Eco,Zoo|Law,Zoo")]
    [InlineData("4|Art: Eco, Law, Zoo.|Eco: Art, Zoo.|Law: Art, Zoo.|Zoo: Art, Eco, Law.")]
    [InlineData("Edge Art => Eco|Edge Art => Law|Edge Art => Zoo|Edge Eco => Zoo|Edge Law => Zoo")]
    [InlineData("Art ['Eco', 'Law', 'Zoo']|Eco ['Art', 'Zoo']|Law ['Art', 'Zoo']|Zoo ['Art', 'Eco', 'Law']")]
    [InlineData("Art -> [Eco, Law, Zoo]|Eco -> [Zoo]|Law -> [Zoo]|Zoo -> []")]
    [InlineData("(Art, Eco), (Art, Law), (Art, Zoo), (Eco, Zoo), (Law, Zoo)")]
    [InlineData("Art vs Eco|Art vs Law|Art vs Zoo|Eco vs Zoo|Law vs Zoo")]
    [InlineData("Art 1 2 3|Eco 0 3|Law 0 3|Zoo 0 1 2")]
    [InlineData("name,neighbors|Art,2;3;4|Eco,1;4|Law,1;4|Zoo,1;2;3")]
    [InlineData("""[{"name":"Art","near":[1,2,3]},{"name":"Eco","near":[3]},{"name":"Law","near":[3]},"""
        + """{"name":"Zoo","near":[]}]""")]
    [InlineData("""[{"student":"a","exams":[["Art"],["Law"]]},{"student":"b","exams":["Law",["Zoo"]]},"""
        + """{"student":"c","exams":[["Zoo","Eco"],"Art"]}]""")]
    [InlineData("""[{"id":"Art","neighbors":[["Eco",2],["Law",1],["Zoo",1]]},"""
        + """{"id":"Zoo","neighbors":[["Eco",5],["Law",1]]}]""")]
    [InlineData("{'Art': [('Eco', 2), ('Law', 1), ('Zoo', 1)], 'Eco': [('Zoo', 4)], 'Law': [('Zoo', 1)], 'Zoo': []}")]
    public void EveryLayoutGivesTheSameClashes(string text) =>
        Assert.Equal(Clashes, Files.Describe(Load(text, Inferring)));

    [Theory]
    [InlineData("1 2 3|0 2|0 1 3|0 2 4|3", "", "0-1 0-2 0-3 1-2 2-3 3-4")]
    [InlineData("1 2 3|0 2|0 1 3|0 2 4|3", "--format adjlist", "0-1 0-2 0-3 1-2 2-3 3-4")]
    [InlineData("1 2 3|0 2|0 1 3|0 2 4|3", "--format groups", "0-1 0-2 0-3 0-4 1-2 1-3 2-3 2-4")]
    [InlineData("[[1,2,3],[0,2],[0,1,3],[0,2,4],[3]]", "--format groups", "0-1 0-2 0-3 0-4 1-2 1-3 2-3 2-4")]
    [InlineData("5|3 1 2 3|2 0 2|3 0 1 3|3 0 2 4|1 3", "", "0-1 0-2 0-3 1-2 2-3 3-4")]
    [InlineData("2,4|1,4||1,2,5|4", "", "1-2 1-4 2-4 3 4-5")]
    [InlineData("[[2,3,4],[3],[4],[5],[]]", "", "1-2 1-3 1-4 2-3 3-4 4-5")]
    [InlineData("""[{"student":"a","exams":[1,2]},{"student":"b","exams":[2,3]},{"student":"c","exams":[3]},"""
        + """{"student":"d","exams":[]}]""", "", "1-2 2-3")]
    [InlineData("1 4|0 2|1 3|2 4|3 0", "", "0-2 0-3 1-3 1-4 2-4")]
    public void NumbersThatCountTheRowsAreNeighborsUnlessTheyArePairs(string text, string flags, string graph) =>
        Assert.Equal(graph, Files.Describe(Load(text, Files.Options(flags))));

    [Theory]
    [InlineData("student,exam1,exam2,exam3|a,2,3,4|b,1,3|c,1,2|d,1", "", "1-2 1-3 2-3 2-4 3-4")]
    [InlineData("a,2,3,4|b,1,3|c,1,2|d,1", "--format groups --columns 2-", "1-2 1-3 2-3 2-4 3-4")]
    [InlineData(Slots, "--format memberships", "1-2 2-3")]
    [InlineData(Slots, "--format memberships --columns name,slots", "1-2 2-3")]
    [InlineData("3 4 2|4 5 3|5 0 4|0 1 5|1 2 0|2 3 1", "", "0-1 0-5 1-2 2-3 3-4 4-5")]
    [InlineData("3 4 2|4 5 3|5 0 4|0 1 5|1 2 0|2 3 1", "--format adjlist", "0-1 0-5 1-2 2-3 3-4 4-5")]
    public void NumbersThatOnlyHappenToFitTheRowsStayNames(string text, string flags, string graph) =>
        Assert.Equal(graph, Files.Describe(Load(text, Files.Options(flags))));

    [Theory]
    [InlineData("a,2,3,4|b,1,3|c,1,2|d,1")]
    [InlineData("[[2,3],[3],[],[]]")]
    [InlineData(Slots)]
    public void PositionsThatMayFitByChanceGetAWarning(string text) =>
        Assert.Contains(Load(text, new()).Warnings, said => said.Contains("positions of rows"));

    [Theory]
    [InlineData("Remarks", "ok,check room,late,fine,new")]
    [InlineData("Remarks", "ok,ok,late,ok,ok")]
    [InlineData("Huomautus", "ok,ok,late,ok,ok")]
    [InlineData("Huomautus", ",check room,,fine,")]
    public void RemarksBesideClassListsAreNotRead(string title, string remarks)
    {
        string[] rows = ["a,a,b,c", "b,d,c,f", "c,e,e,", "d,,g,", ",,h,"];
        IEnumerable<string> lines = rows.Zip(remarks.Split(','), (row, remark) => $"{row},{remark}");
        Graph graph = Load($"Art,Law,Zoo,Eco,{title}|{string.Join('|', lines)}", Inferring);
        Assert.Equal(Clashes, Files.Describe(graph));
        Assert.Contains($"column '{title}' was not read", graph.Reading);
    }

    [Theory]
    [InlineData(",a,b,c,d|,0,1,0,1|,1,0,1,0|,0,1,0,0|,1,0,0,0")]
    [InlineData("Name,a,b,c,d|,,x,,x|,x,,x,|,,x,,|,x,,,")]
    public void ASymmetricMatrixMayLeaveItsLabelsEmpty(string text)
    {
        Graph graph = Load(text, Inferring);
        Assert.Equal("a-b a-d b-c", Files.Describe(graph));
        Assert.Contains("is empty", Assert.Single(graph.Warnings));
    }

    [Fact]
    public void HalfAMatrixWithEmptyLabelsIsAQuestion() => Files.AssertRefused(
        "looks like a matrix", () => Load("Name,a,b,c,d|,0,1,0,1|,0,0,1,0|,0,0,0,1|,0,0,0,0", Inferring));

    [Theory]
    [InlineData("Total,,6,checked", true)]
    [InlineData("6,,Total", true)]
    [InlineData("all,Total,6", true)]
    [InlineData(",Total,6", false)]
    [InlineData("c,d,1,in total", false)]
    public void ARowOfTotalsThatStaysGetsAWarning(string last, bool warns)
    {
        Graph graph = Load("Source,Target,Weight|a,b,1|b,c,2|c,a,3|" + last, new());
        Assert.Equal(warns, graph.Warnings.Any(said => said.Contains("Line 5 was read as data")));
    }

    [Fact]
    public void JsonLongerThanAPageOfValuesIsReadWhole()
    {
        const int Links = 10_000;
        IEnumerable<string> links = Enumerable.Range(0, Links).Select(v => $"{{\"source\":{v},\"target\":{v + 1}}}");
        Graph path = Load($"{{\"links\":[{string.Join(',', links)}]}}", new());
        Assert.Equal(Links, path.EdgeCount);
        Assert.Equal(Links + 1, path.VertexCount);
    }

    [Fact]
    public void TuplesInRecordsAreNamesWhereTheIdsAre() => Assert.Equal(
        "(0, 0)-(0, 1) (0, 0)-(1, 0)",
        Files.Describe(Load("""[{"id":[0,0],"neighbors":[[0,1],[1,0]]},{"id":[0,1],"neighbors":[[0,0]]}]""", new())));

    [Theory]
    [InlineData("Course,Conflicts With|a,x|a,y|a,z|b,x|b,y|b,z", "a-x a-y a-z b-x b-y b-z")]
    [InlineData("x,y,gewicht|1,7,1|1,8,2|2,7,3|2,9,2|3,8,1|3,9,3", "1-7 1-8 2-7 2-9 3-8 3-9")]
    [InlineData("nr,Heim,Gast|1,a,b|2,a,c|3,a,d|4,b,e|5,b,f|6,c,g|7,c,h", "a-b a-c a-d b-e b-f c-g c-h")]
    public void EdgesWithTwoSidesOrManyLeavesStayEdges(string text, string graph) =>
        Assert.Equal(graph, Files.Describe(Load(text, Inferring)));

    [Fact]
    public void ARepeatedRowOfAMatrixIsRefusedIfItHidesAnother()
    {
        const string Top = ",a,b,c,d|a,0,1,0,0|b,1,0,0,0|b,0,0,0,1|d,0,0,1,0";
        Files.AssertRefused("line 4: The matrix has a second row 'b', and no row 'c'", () => Load(Top, new()));
        Graph graph = Load(Top + "|c,0,0,0,1", new());
        Assert.Equal("a-b b-d c-d", Files.Describe(graph));
        Assert.Contains("second row 'b'", Assert.Single(graph.Warnings));
    }

    [Theory]
    [InlineData("-0.123", -0.123)]
    [InlineData("+0,123", 0.123)]
    [InlineData("-1234.567", -1234.567)]
    [InlineData("-1.234", null)]
    [InlineData("-123,456", null)]
    public void ASignDoesNotChangeWhichNumbersAreAmbiguous(string text, double? number) =>
        Assert.Equal(number, SpreadsheetNumber.Parse(text, decimalMark: null));

    [Theory]
    [InlineData("student,exam|1,1|1,2|2,2|2,3|3,1|3,3", "share ids", "student,exam")]
    [InlineData("Student,Course,Section|a,Art,x|a,Law,y|b,Law,x|b,Zoo,y|c,Zoo,x|c,Art,y", "another", "Student,Course")]
    [InlineData("voter,talk,speaker|a,Art,x|a,Law,y|b,Law,y|b,Zoo,x|c,Zoo,x|c,Art,x", "another", "voter,talk")]
    [InlineData("talk,speaker|Art,x|Law,y|Zoo,z", "unlike things", "talk,speaker")]
    [InlineData("site,lon,lat|a,1.50123,53.8057|b,1.54771,53.7960|c,1.53160,53.8011", "coordinates", "site,lon")]
    [InlineData(",a,b,c|a,,2,-1|b,2,,|c,-1,,", "both signs", "")]
    public void AQuestionOffersReadingsThatWork(string text, string cause, string firstColumns)
    {
        InputException question = Assert.Throws<InputException>(() => Load(text, Inferring));
        Assert.Contains(cause, question.Message);
        Assert.DoesNotContain("--", question.Message);
        Assert.InRange(question.Readings.Count, 1, 3);
        Assert.Equal(firstColumns, string.Join(',', question.Readings[0].Options.Columns ?? []));
        Assert.Distinct(question.Readings.Select(reading => Load(text, reading.Options).Reading));
    }

    [Theory]
    [InlineData("[Teams]|a,b|b,c|[Rooms]|1,40|2,60", "not one table")]
    [InlineData("Art|a,c||Law|a,b,d||Zoo|b,c", "not one table")]
    [InlineData("exam,minutes|Art,90|Law,60||student,exam|" + Enrolments, "not one table")]
    [InlineData("edge(1,2).|edge(2,3).", "Brackets")]
    [InlineData("1--2 1--3|2--3 3--4", "Each cell")]
    public void WhatFitsNoShapeIsRefusedWithoutWrongOffers(string text, string cause)
    {
        InputException refusal = Assert.Throws<InputException>(() => Load(text, Inferring));
        Assert.Contains(cause, refusal.Message);
        Assert.Empty(refusal.Readings);
    }

    [Theory]
    [InlineData("ders,kisi|Art,Cid|Law,Ann|Eco,Bob|Zoo,Bob|Map,Ann", "Line 1 was kept as an edge")]
    [InlineData("ders,kisi|Art,Ann|Law,Ann", "Line 1 was kept as an edge")]
    [InlineData("ders,kisi|Art,Ann", "Line 1 was kept as an edge")]
    [InlineData("kisi,bir,iki,uc|a,Art,Law|b,Law,Zoo,Art|c,Zoo,Eco,Art|d,Law|e,Eco,Law", "No name on line 1")]
    [InlineData("Our trees||Ash,Bay,Elm|Bay,Ash,Elm|Elm,Ash,Bay,Fir|Fir,Elm", "If it is a title")]
    public void AFirstRowThatMayBeAHeaderStaysWithAWarning(string text, string warning) =>
        Assert.Contains(Load(text, Inferring).Warnings, said => said.Contains(warning));

    [Theory]
    [InlineData("start,end|1,4|2,6|5,9", "", true)]
    [InlineData("task,from,to|Mow,1,4|Dig,2,6|Sow,5,9", "", true)]
    [InlineData("start,end|1,4|2,6|5,9", "--format csv", false)]
    [InlineData("start,end|1,4|6,2|5,9", "", false)]
    [InlineData("from,to|1,4|2,6|5,9", "", false)]
    public void NumbersThatMayBeIntervalsStayEdgesWithAWarning(string text, string flags, bool warns)
    {
        Graph graph = Load(text, Files.Options(flags));
        Assert.Equal("1-4 2-6 5-9", Files.Describe(graph));
        Assert.Equal(warns, graph.Warnings.Any(warning => warning.Contains("intervals")));
    }

    [Fact]
    public void ListsThatStartLateInALargeFileAreOfferedWhole()
    {
        const int Pairs = 200_000;
        string text = string.Concat(Enumerable.Range(1, Pairs).Select(v => $"{v} {v + 1}|")) + "0 5 9|300000 1 2 3 4";
        InputException question = Assert.Throws<InputException>(() => Load(text, new()));
        Assert.Equal(Pairs + 6, Load(text, question.Readings[0].Options).EdgeCount);
    }

    [Fact]
    public void ANameThatLooksLikePaddingIsKeptIfItHeadsARow() => Assert.Equal(
        "Ann-Bob Ann-Nan Bob-Nan",
        Files.Describe(Load("Ann,Bob,Nan|Bob,Ann,Nan|Nan,Ann,Bob", Files.Options("--format adjlist"))));

    [Fact]
    public void RowsOfNothingButPaddingGiveNoEdges() => Assert.Equal(0, Load("-,-,-,-|-,-,-,-", new()).EdgeCount);

    [Fact]
    public void AHubAboveManyLeavesIsNoMatrix()
    {
        int[] leaves = [.. Enumerable.Range(1, 50_000)];
        Assert.Equal(leaves.Length, Load($"0 {string.Join(' ', leaves)}|{string.Join('|', leaves)}", new()).EdgeCount);
    }

    [Fact]
    public void TheLibraryKeepsPairsUnlessItIsAsked()
    {
        Graph graph = Load("student,exam|" + Enrolments, new());
        Assert.Equal(8, graph.VertexCount);
        Assert.Contains(graph.Warnings, warning => warning.Contains("format=memberships"));
    }

    [Fact]
    public void TheReadingUsesTheFilesWordsAndNamesWhatIsUnread()
    {
        Graph graph = Load("student,exam,grade|a,Art,1|a,Law,2|b,Law,1", Inferring);
        Assert.Equal(
            "Read 3 rows as memberships: 2 values of exam, which conflict when they share one of 2 values of student; "
                + "column 'grade' was not read.",
            graph.Reading);
        Assert.Equal("exams", ColoringProblem.Vertices(graph).ItemNoun(2));
    }

    [Theory]
    [InlineData("al li")]
    [InlineData("Al Li.")]
    [InlineData("Al  Li")]
    [InlineData("Al\u00A0Li")]
    [InlineData("\uFF21l Li")]
    public void AStudentSpelledTwoWaysIsPointedOut(string other) => Assert.Contains(
        $"'Al Li' and '{other}'",
        Assert.Single(Load($"student,exam|Al Li,Art|Al Li,Law|{other},Zoo|Bo,Art", Inferring).Warnings));

    [Fact]
    public void MembershipsAreAMatrixToo()
    {
        SparsePattern matrix = SparsePattern.Load(new MemoryStream(Bytes("student,exam|" + Enrolments)));
        Assert.Equal((4, 4, 8), (matrix.RowCount, matrix.ColumnCount, matrix.EntryCount));
    }

    [Theory]
    [InlineData("4|1 2|2 3|2 1|1|3 1|1|4 0|", "1-2 1-3 4")]
    [InlineData("0 3 towns NAME|a 1|b|b 2|a c|c 1|b", "a-b b-c")]
    [InlineData("0 3 towns ID|1 2 0.5|2 3 1.5|3 3 1", "1-2 2-3")]
    public void NeighborFilesOfMapsAreRead(string text, string graph) =>
        Assert.Equal(graph, Files.Describe(Load(text, new())));

    [Theory]
    [InlineData("gal", "3|1 1|2|2 1|1", "cut short")]
    [InlineData("gal", "2|1 2|2", "cut short")]
    [InlineData("gal", "2|1 1|3|2 1|1", "declares 2")]
    [InlineData("gwt", "2|1 2 1|2 1", "cut short")]
    public void AFaultyNeighborFileIsRefused(string format, string text, string cause) =>
        Files.AssertRefused(cause, () => Load(text, Files.Options("--format " + format)));

    [Fact]
    public void OneWorkbookHoldsTheGraphAndItsDemands()
    {
        byte[] book = Books.Of(
            ("Notes", "Ask the office"), ("Entries", "Autumn||student,exam|" + Enrolments),
            ("Slots", "slot,capacity|Mon,3|Tue,4"), ("Pins", "exam,slot|Art,Tue|Eco,Mon"));
        Graph graph = Graph.Load(new MemoryStream(book), Inferring);
        Assert.Equal(Clashes, Files.Describe(graph));
        Assert.Contains("sheet 'Entries'", graph.Reading);
        IReadOnlyList<PaletteColor> palette = new SideFile(new MemoryStream(book), "book").ReadPalette();
        Assert.Equal([new("Mon", 3), new PaletteColor("Tue", 4)], palette);
        var pins = new SideFile(new MemoryStream(book), "book") { Palette = palette };
        Assert.Equal(1, pins.ReadPins(graph)[graph.IndexOf("Art")]);
    }

    [Fact]
    public void OfTwoGraphsInAWorkbookOneMustBeChosen()
    {
        byte[] book = Books.Of(("May", "source,target|a,b"), ("Late June", "source,target|b,c"));
        IReadOnlyList<TableReading> readings = Assert.Throws<InputException>(() => Files.Load(book)).Readings;
        Assert.Equal(["May", "Late June"], readings.Select(reading => reading.Options.Sheet));
        Assert.Equal("b-c", Files.Describe(Graph.Load(new MemoryStream(book), new() { Sheet = "late june" })));
    }

    [Fact]
    public void AWorkbookThatUnpacksPastTheLimitIsRefused()
    {
        using var book = new MemoryStream();
        book.Write(Books.Of(("Sheet", "source,target|a,b")));
        using (var zip = new ZipArchive(book, ZipArchiveMode.Update, leaveOpen: true))
            zip.CreateEntry("xl/big.xml").Open().Dispose();

        // The size that the directory states for the last entry is all that is looked at.
        byte[] bytes = book.ToArray();
        BitConverter.TryWriteBytes(bytes.AsSpan(bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 1 << 30);
        Files.AssertRefused("limit of 512 MB", () => Files.Load(bytes));
    }

    private static byte[] Bytes(string text) => Encoding.UTF8.GetBytes(text.Replace('|', '\n'));

    private static Graph Load(string text, LoadOptions options) => Graph.Load(new MemoryStream(Bytes(text)), options);
}
