using System.Text;
using HyColor.Cli.Tests.Support;

namespace HyColor.Cli.Tests.Commands;

/// <summary>Outputs that <c>--save-every</c> cannot save. A run is killed in <see cref="ProcessTests"/>.</summary>
public sealed class SaveEveryTests : IDisposable
{
    private readonly Sandbox box = new();

    public void Dispose() => box.Dispose();

    [Theory]
    [InlineData("")]
    [InlineData("-o -")]
    [InlineData("--certificate - --report ~/r.html")]
    public void ItNeedsAFileThatCanBeReplaced(string outputs)
    {
        Ran ran = box.Run($"solve - --save-every 1 {outputs}", Sandbox.Paw).Expect(2);
        Assert.StartsWith("error: --save-every needs -o or --certificate", ran.Errors);
        Assert.Empty(box.Files);
    }

    [Fact]
    public void StandardOutputGetsOnlyTheLastColoring()
    {
        Ran ran = box.Run("solve - --save-every 0 -o - --certificate ~/p.json", Sandbox.Groetzsch).Expect(0);
        Assert.Contains("warning: Standard output cannot be replaced", ran.Errors);
        box.With("c.csv", ran.Output).Run("verify - ~/c.csv --certificate ~/p.json", Sandbox.Groetzsch).Expect(0);
        Assert.Equal(12, ran.Output.Count(letter => letter == '\n'));
    }

    [Fact]
    public void AFailedSaveWarnsOnceAndTheSearchGoesOn()
    {
        // The folder goes away after the outputs were checked, and comes back with the warning.
        string folder = Directory.CreateDirectory(box.PathOf("out")).FullName;
        using var errors = new Listener(() => Directory.CreateDirectory(folder));
        Stream OpenInput()
        {
            Directory.Delete(folder);
            return new MemoryStream(Encoding.UTF8.GetBytes(Sandbox.Dense(100)));
        }

        Ran ran = box.Run(
            "solve - --save-every 0 --work 2e7 --threads 1 --quiet --json -o ~/out/c.csv",
            adjust: host => host with { OpenInput = OpenInput, Errors = errors }).Expect(0);
        Assert.Contains("The search goes on", Assert.Single(ran["warnings"].EnumerateArray()).GetString());
        Ran verified = box.Run("verify - ~/out/c.csv --json", Sandbox.Dense(100)).Expect(0);
        Assert.Equal(ran["colors"].GetInt32(), verified["colors"].GetInt32());
    }

    private sealed class Listener(Action onLine) : StringWriter
    {
        public override void WriteLine(string? value) => onLine();
    }
}
