using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

public sealed class OutputTests : IDisposable
{
    private readonly Sandbox box = new Sandbox().With("g.txt", Sandbox.Paw);

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("-o ~/none/c.csv", "folder does not exist")]
    [InlineData("--certificate ~/none/c.json", "folder does not exist")]
    [InlineData("--report ~/", "is a folder")]
    [InlineData("-o ~/g.txt/c.csv", "cannot be written")]
    [InlineData("-o ~/./g.txt", "would overwrite the input")]
    [InlineData("-o ~/c.json --certificate ~/c.json", "both name")]
    public void ABadPathIsRefusedBeforeAnythingIsRead(string flags, string message)
    {
        string errors = box.Run($"solve ~/g.txt {flags}").Expect(2).Errors;
        Assert.Contains(message, errors);
        Assert.DoesNotContain("Read ", errors);
        Assert.Equal(["g.txt"], box.Files);
        Assert.Equal(Sandbox.Paw, box.Read("g.txt"));
    }

    [Fact]
    public void BadInputLeavesAnOldOutputAlone()
    {
        box.With("c.csv", "old").With("bad.col", "p edge 2 1\ne 1 3\n").Run("solve ~/bad.col -o ~/c.csv").Expect(2);
        Assert.Equal("old", box.Read("c.csv"));
    }

    [Theory]
    [InlineData("--work 1e5")]
    [InlineData("--time 5")]
    public void AWorkbookThatIsTooLongIsRefusedBeforeTheSearch(string limit)
    {
        Ran ran = box.With("long.col", "p edge 1048576 1\ne 1 2\n").Run($"solve ~/long.col {limit} -o ~/c.xlsx");
        Assert.Contains("at most 1,048,575 rows", ran.Expect(2).Errors);
        Assert.DoesNotContain("Colored", ran.Output + ran.Errors);
        Assert.Equal(["g.txt", "long.col"], box.Files);
    }

    [Fact]
    public void AnUnknownExtensionGetsCsvAndAWarning()
    {
        Assert.Contains("will hold CSV", box.Run("solve ~/g.txt -o ~/c.ods").Expect(0).Errors);
        Assert.StartsWith("vertex,color\n", box.Read("c.ods"));
    }

    [SkippableFact]
    public void ALinkIsFollowedAndPermissionsAreKept()
    {
        if (OperatingSystem.IsWindows())
            throw new SkipException("Windows has no file modes, and links need a privilege.");
        const UnixFileMode Private = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        File.SetUnixFileMode(box.With("real.csv", "old").PathOf("real.csv"), Private);
        File.CreateSymbolicLink(box.PathOf("link.csv"), "real.csv");
        Directory.CreateSymbolicLink(box.PathOf("here"), ".");

        box.Run("solve ~/g.txt -o ~/link.csv").Expect(0);
        Assert.Equal("real.csv", new FileInfo(box.PathOf("link.csv")).LinkTarget);
        Assert.StartsWith("vertex,color\n", box.Read("real.csv"));
        Assert.Equal(Private, File.GetUnixFileMode(box.PathOf("real.csv")));
        Assert.Contains("would overwrite", box.Run("solve ~/g.txt -o ~/here/g.txt").Expect(2).Errors);
    }

    [SkippableFact]
    public void ADeviceIsWrittenInPlaceAndAnEmptyFileIsNot()
    {
        Skip.If(OperatingSystem.IsWindows());
        using OutputFile device = OutputFile.Open("/dev/null"), empty = OutputFile.Open(box.With("e", "").PathOf("e"));
        Assert.Equal((false, true), (device.Replaces, empty.Replaces));
    }

    [Fact]
    public void AFullDiskLeavesTheOldFileWholeAndTheContentElsewhere()
    {
        using var outputs = new Outputs(new Host(() => Stream.Null, Stream.Null, TextWriter.Null), json: false);
        int attempts = 0;
        outputs.Write(outputs.Claim("-o", box.With("c.csv", "old").PathOf("c.csv"), []), stream =>
        {
            stream.Write("new"u8);
            if (attempts++ == 0)
                throw new IOException("No space left on device : 'draft'");
        });

        string failure = Assert.Single(outputs.Failures);
        string rescued = failure.Split("written to ")[1][..^" instead.".Length];
        File.Move(rescued, box.PathOf("rescued"));
        Assert.Contains("c.csv cannot be written: No space left on device. The old file is unchanged.", failure);
        Assert.Equal(("old", "new"), (box.Read("c.csv"), box.Read("rescued")));
        Assert.Equal(["c.csv", "g.txt", "rescued"], box.Files);
    }
}
