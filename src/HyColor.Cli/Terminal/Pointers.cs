namespace HyColor.Cli.Terminal;

/// <summary>
/// The library's messages name no flag. Where a flag is the remedy, the command adds it. Warnings and faults are plain
/// sentences in the public surface, so only their words can tell them apart.
/// </summary>
internal static class Pointers
{
    /// <summary>Words by which a message is known, and what follows it. LibraryMessageTests pins each.</summary>
    private static readonly (string Sign, string Pointer)[] Known =
    [
        ("start coloring had to be repaired", "To change the fewest colors, use --keep in place of --start."),
        ("In a 'p band' file", "To keep the colors that far apart, add --apart weights."),
        ("As a multigraph, each", "That is --multigraph."),
        ("so they need a gap", "Add --gap."),
        ("Sites are no pairs", "For that, add --format points and --gap."),
        ("do not quite meet, allow a gap", "That is --gap."),
        ("the columns of the name, x and y", "That is --columns."),
        ("Call just one of them 'points'", "Or name it with --sheet."),
    ];

    public static string AddTo(string message)
    {
        foreach ((string sign, string pointer) in Known)
        {
            if (message.Contains(sign, StringComparison.Ordinal))
                return $"{message} {pointer}";
        }

        return message;
    }
}
