using System.Collections.ObjectModel;
using HyColor.Cli.Terminal;

namespace HyColor.Cli;

/// <summary>A palette that knows what its file calls a color, so that the summary and the report can too.</summary>
internal sealed class TitledPalette(IReadOnlyList<PaletteColor> colors, string title)
    : ReadOnlyCollection<PaletteColor>([.. colors])
{
    /// <summary>Any other title, such as "name" or "start", would not read well in a sentence.</summary>
    private static readonly Noun[] Known =
    [
        new("slot"), new("timeslot"), new("period"), new("session"), new("sitting"), new("shift"), new("round"),
        new("day"), new("week"), new("channel"), new("frequency", "frequencies"), new("room"), new("table"),
        new("team"), new("register"), new("batch", "batches"),
    ];

    /// <summary>The word for a color, if the title has one.</summary>
    public Noun? Noun { get; } = NounIn(title.ToLowerInvariant().Split(' ', '_', '-'));

    public static TitledPalette Read(SideFile file, bool withPositions)
    {
        IReadOnlyList<PaletteColor> colors = withPositions ? file.ReadPaletteWithPositions() : file.ReadPalette();
        return new(colors, file.Titles[0]);
    }

    private static Noun? NounIn(string[] words) =>
        Array.Find(Known, noun => words.Contains(noun.One) || words.Contains(noun.Many));
}
