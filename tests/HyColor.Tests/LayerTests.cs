using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;
using ArchUnitNET.Domain;
using ArchUnitNET.Domain.Dependencies;
using ArchUnitNET.Loader;

namespace HyColor.Tests;

/// <summary>
/// A folder of the library uses only those below it. Public types share a namespace, so files decide.
/// </summary>
public partial class LayerTests
{
    private const string Top = "the public calls";

    private static readonly string[] BottomUp =
    [
        "Execution", "Kernels", "Storage", "Model", "Construction", "Reduction", "Search", "Bounds", "Scheduling",
        "Verification", "Formats", Top,
    ];

    private static readonly string[] FormatsBottomUp = ["Text", "Drafts", "Tables", "Graphs", "Writers", "SideFiles"];

    private static readonly ILookup<string, string> FoldersOfType = ReadFolders();
    private static readonly Lazy<Use[]> Uses = new(ReadUses);

    [Fact]
    public void AFolderUsesOnlyThoseBelowIt()
    {
        Assert.Equal(BottomUp.Order(), Uses.Value.Select(use => use.From).Distinct().Order());
        AssertNone(use => Array.IndexOf(BottomUp, use.From) < Array.IndexOf(BottomUp, use.To));
    }

    [Fact]
    public void ARoomOfFormatsUsesOnlyThoseBelowIt()
    {
        Use[] uses = [.. Uses.Value.Where(use => use.FromRoom is not null)];
        Assert.Equal(FormatsBottomUp.Order(), uses.Select(use => use.FromRoom).Distinct().Order());
        AssertNone(use => use.FromRoom is not null
            && Array.IndexOf(FormatsBottomUp, use.FromRoom) < Array.IndexOf(FormatsBottomUp, use.ToRoom));
    }

    [Theory]
    [InlineData("Verification")]
    [InlineData("Formats")]
    public void CheckingAndReadingShareNothingWithTheSearch(string folder) => AssertNone(use =>
        use.From == folder && use.To is "Construction" or "Reduction" or "Search" or "Bounds" or "Scheduling");

    [Fact]
    public void OnlyTheModelKnowsTheKindsOfProblem() =>
        AssertNone(use => use.From != "Model" && use.Target.EndsWith("Kind", StringComparison.Ordinal)
            && use.Target is not ("ItemKind" or nameof(ProblemKind)) && use.To == "Model");

    [Fact]
    public void TheCommandAndTheOtherPackagesSeeOnlyThePublicSurface() => Assert.All(
        typeof(Graph).Assembly.GetCustomAttributes(typeof(InternalsVisibleToAttribute), false),
        friend => Assert.Matches("Tests|Experiments|Benchmarks", ((InternalsVisibleToAttribute)friend).AssemblyName));

    private static void AssertNone(Func<Use, bool> isForbidden)
    {
        Use[] forbidden = [.. Uses.Value.Where(isForbidden)];
        Assert.True(forbidden.Length == 0, string.Join('\n', forbidden.AsEnumerable()));
    }

    private static Use[] ReadUses() =>
    [
        .. (from type in new ArchLoader().LoadAssembly(typeof(Graph).Assembly).Build().Types
            from dependency in type.Dependencies
            where !dependency.Target.IsGenericParameter
            let source = FolderOf(type, (dependency as IMemberTypeDependency)?.OriginMember.Name)
            let target = FolderOf(dependency.Target, (dependency as IMemberMemberDependency)?.TargetMember.Name)
            where source is not null && target is not null
            select new Use(source, NameOf(type), target, NameOf(dependency.Target))
            {
                FromRoom = RoomOf(type),
                ToRoom = RoomOf(dependency.Target),
            }).Distinct(),
    ];

    private static string? RoomOf(IType type) =>
        type.Namespace?.FullName.Split('.') is ["HyColor", "Formats", var room] ? room : null;

    private static string? FolderOf(IType type, string? member)
    {
        string[] space = (type.Namespace?.FullName ?? "").Split('.');
        if (space[0] != "HyColor" || space is [_, "Common"])
            return null;

        // Graph.Load and SparsePattern.Load are public calls on types that belong to the model.
        IEnumerable<string> folders = FoldersOfType[NameOf(type)];
        return space.Length > 1 ? space[1]
            : member?.Contains("Load", StringComparison.Ordinal) == true && folders.Contains(Top) ? Top
            : folders.OrderBy(folder => folder == Top).FirstOrDefault();
    }

    /// <summary>The name of the outermost type, without its type arguments.</summary>
    private static string NameOf(IType type) => type.FullName.Split('+', '`', '[', '&')[0].Split('.')[^1];

    private static ILookup<string, string> ReadFolders([CallerFilePath] string thisFile = "")
    {
        string root = Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "..", "src", "HyColor");
        return (from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
                let steps = Path.GetRelativePath(root, file).Split(Path.DirectorySeparatorChar)
                where steps[0] is not ("bin" or "obj")
                let text = File.ReadAllText(file)
                where text.Contains("namespace HyColor;", StringComparison.Ordinal)
                from Match type in TypeDeclaration().Matches(text)
                select (Type: type.Groups[1].Value, Folder: steps.Length == 1 ? Top : steps[0]))
            .ToLookup(place => place.Type, place => place.Folder);
    }

    [GeneratedRegex(@"^(?:public|internal) (?:[a-z]+ )+(\w+)", RegexOptions.Multiline)]
    private static partial Regex TypeDeclaration();

    private sealed record Use(string From, string Source, string To, string Target)
    {
        /// <summary>The room of Formats that the source is in, or null.</summary>
        public string? FromRoom { get; init; }

        /// <summary>The room of Formats that the target is in, or null.</summary>
        public string? ToRoom { get; init; }
    }
}
