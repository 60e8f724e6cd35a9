using System.Text;
using HyColor.Tests.Formats;

namespace HyColor.Tests.Results;

/// <summary>The layouts of side files. A bar in a text stands for the end of a line.</summary>
public class DemandFileTests
{
    private static readonly Graph Exams =
        Files.Load("student,exam\na,Art\na,Zoë\nb,Zoë\nb,Law\n", new LoadOptions { InferMemberships = true });

    private static readonly PaletteColor[] Days = [new("Mon am"), new("Tue"), new("Wed")];

    [Theory]
    [InlineData("vertex,color,color2,color3|Art,1,3,|Law,2,,", false)]
    [InlineData("Exam,Students,1st choice,2nd choice|Art,40,1,3|Law,7,2,", false)]
    [InlineData("exam,slot,minutes|Art,1,90|Art,3,90|Law,2,60|Total,,240", false)]
    [InlineData("exam,1,2,3|Art,x,,x|Law,,x,", false)]
    [InlineData("Plan|exam,Slot 1,Slot 2,Slot 3|Art,1,0,1|Law,0,1,0", false)]
    [InlineData("exam,Wed,Tue,Mon am|Art,yes,no,yes|Law,no,yes,no", true)]
    [InlineData("exam,days|Art,\"Mon am, wed\"|Law,Tue", true)]
    [InlineData("Art,Mon am,Wed|Law,Tue", true)]
    [InlineData("Art,Mon\u00A0am,Wed|Law,Tue", true)]
    public void EveryLayoutGivesTheSameLists(string text, bool hasPalette) => Assert.Equal(
        ["Art 0 2", "Law 1"],
        Open(text, hasPalette).ReadAllowed(Exams).Select(
            list => $"{Exams.NameOf(list.Key)} {string.Join(' ', list.Value)}"));

    [Theory]
    [InlineData("exam,students|Art,4|Zoe\u0308,5|Law,6|Total,15", null)]
    [InlineData("Draft,2027||Prüfung;Zahl|Art;4|Zoë;5|Law;6", null)]
    [InlineData(
        "no,title,exam,enrolled|1,Arts,Art,4|2,Zoology,Zoë,5|3,Laws,Law,6", "columns 'no' and 'title' were not read")]
    [InlineData("exam,minutes,weight|Art,90,4|Zoë,60,5|Law,90,6", "column 'minutes' was not read")]
    public void WeightsAreFoundByTheDataAndWhatIsUnreadIsNamed(string text, string? warning)
    {
        SideFile file = Open(text);
        Assert.Equal([4, 5, 6], file.ReadWeights(Exams));
        Assert.Equal(warning is null ? [] : [$"side: {warning}."], file.Warnings);
    }

    [Theory]
    [InlineData("slot|Mon am|Tue pm")]
    [InlineData("Exam periods||Time slot|Mon am|Tue pm")]
    [InlineData("slot||Mon am|# spare|Tue pm")]
    [InlineData("Exam periods|# by hand|slot|Mon am|Tue pm")]
    [InlineData("Exam periods|June||slot|Mon am|Tue pm")]
    [InlineData("slot,capacity|Mon am,3||slot,capacity|Tue pm,4|Total,7")]
    [InlineData(",name|0,Mon am|1,Tue pm")]
    public void APaletteKeepsEveryNameWhole(string text) =>
        Assert.Equal(["Mon am", "Tue pm"], Open(text).ReadPalette().Select(color => color.Name));

    [Fact]
    public void ANoBreakSpaceIsASpace() =>
        Assert.Equal(1, Open("Fine\u00A0Art,2").ReadPins(Files.Load("source,target\nFine Art,Law\n"))[0]);

    [Fact]
    public void GroupsThatLookAlikeArePointedOut()
    {
        SideFile file = Open("Art,x|Law,x|Zoë,X");
        Assert.Equal(2, file.ReadOneOf(Exams).Count);
        Assert.Contains("'x' and 'X'", Assert.Single(file.Warnings));
    }

    [Fact]
    public void AColorMayBeCalledAsAHeaderIs()
    {
        SideFile file = Open("Our rota|Shift|Early||Day|Shift");
        Assert.Equal(["Early", "Day", "Shift"], file.ReadPalette().Select(color => color.Name));
        Assert.Equal(["Shift"], file.Titles);
    }

    [Theory]
    [InlineData("Art,Law|Zoë,Law")]
    [InlineData("Rules,June||Later,Earlier|Law,Art|# and so|Later,Earlier|Law,Zoë")]
    [InlineData("Law,Art|later,earlier|Law,Zoë")]
    public void EveryLayoutGivesTheSameOrder(string text) => Assert.Equal(
        ["Art Law", "Zoë Law"],
        Open(text).ReadBefore(Exams).Select(pair => $"{Exams.NameOf(pair.First)} {Exams.NameOf(pair.Second)}"));

    [Theory]
    [InlineData("red|green|blue", "'red'")]
    [InlineData("shift||Day|Late|Night", "'Day'")]
    [InlineData("Exam periods|slot|Mon", "'Exam periods'")]
    [InlineData("Exam periods||Termin|Mon", "'Exam periods'")]
    [InlineData("Exam periods|Termin|Montag", "'Termin' as the first color")]
    [InlineData("Slots|Termin|Mon 9:00", "'Termin' as the first color")]
    public void APaletteWhoseHeaderIsInDoubtIsPointedOut(string text, string header)
    {
        SideFile file = Open(text);
        Assert.Equal(2, file.ReadPalette().Count);
        Assert.Contains(header, Assert.Single(file.Warnings));
    }

    [Theory]
    [InlineData("shift|Day|Night")]
    [InlineData("Time slot|Morning|Evening")]
    [InlineData("Color name|red|green")]
    [InlineData("Exam periods|Mon 9:00|Mon 14:00")]
    public void APlainPaletteGetsNoWarning(string text)
    {
        SideFile file = Open(text);
        Assert.Equal(2, file.ReadPalette().Count);
        Assert.Empty(file.Warnings);
    }

    [Theory]
    [InlineData("Art,Law")]
    [InlineData("Same paper||Exam 1,Exam 2,Reason|Art,Law,one hall")]
    [InlineData("Exam plan,June||Eins,Zwei||Art,Law")]
    [InlineData("exams|\"Art, Law\"")]
    public void EveryLayoutKeepsTheSameTogether(string text) =>
        Assert.Equal(["Art", "Law"], Assert.Single(Open(text).ReadTogether(Exams)).Select(Exams.NameOf));

    [Theory]
    [InlineData("Art,x|Law,x")]
    [InlineData("group,vertex|x,Art|x,Law")]
    [InlineData("Options||request,exam|x,Art|x,Law")]
    public void EveryLayoutGivesTheSameChoice(string text) =>
        Assert.Equal(["Art", "Law"], Assert.Single(Open(text).ReadOneOf(Exams)).Select(Exams.NameOf));

    [Theory]
    [InlineData("weights", "exam,minutes,students|Art,90,4", "Call just one of them 'weight'")]
    [InlineData("weights", "exam,weight|Arts,4", "no exam 'Arts'")]
    [InlineData("allowed", "Art,Tue,Wde", "no color 'Wde'")]
    [InlineData("palette", "slot,capacity|Mon,\"1,500\"", "thousands or a fraction")]
    [InlineData("palette", "Slot 1|Slot 2", "begins with a header")]
    [InlineData("palette", "#1b9e77|#d95f02", "begins with a header")]
    [InlineData("palette", "slot|Mon, 9|Tue, 9", "more cells than the header")]
    [InlineData("together", "vertex,group|Art,1|Law,1", "would be read as items")]
    [InlineData("one-of", "Art,Law,Zoë", "too many")]
    [InlineData("one-of", "vertex,group|Arts,x|Law,x", "no exam 'Arts'")]
    public void WhatIsInDoubtIsRefused(string kind, string text, string cause)
    {
        SideFile file = Open(text, hasPalette: kind == "allowed");
        Assert.Contains(cause, Assert.Throws<InputException>(object? () => kind switch
        {
            "weights" => file.ReadWeights(Exams),
            "allowed" => file.ReadAllowed(Exams),
            "palette" => file.ReadPalette(),
            "together" => file.ReadTogether(Exams),
            _ => file.ReadOneOf(Exams),
        }).Message);
    }

    private static SideFile Open(string text, bool hasPalette = false) =>
        new(new MemoryStream(Encoding.UTF8.GetBytes(text.Replace('|', '\n'))),
            "side")
        { Palette = hasPalette ? Days : null };
}
