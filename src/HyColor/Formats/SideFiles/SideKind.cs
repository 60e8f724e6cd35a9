using HyColor.Formats.Tables;

namespace HyColor.Formats.SideFiles;

/// <summary>What a side file is for, and the words by which people mark its sheet and its column of values.</summary>
/// <param name="Value">What it gives each item.</param>
/// <param name="SheetWords">Words in the name of its sheet, the most telling first.</param>
/// <param name="ValueWords">Titles of the column of values, the most telling first.</param>
internal sealed record SideKind(string Value, string[] SheetWords, string[] ValueWords)
{
    private static readonly string[] ColorWords =
    [
        "color", "colour", "colors", "colours", "slot", "allowed", "slots", "timeslot", "period", "periods", "class",
    ];

    public static SideKind Coloring { get; } = new("color", ["coloring", "colouring", "start", "plan"], ColorWords);

    public static SideKind Pins { get; } = new("color", ["pins", "pin", "pinned", "fixed", "coloring"], ColorWords);

    public static SideKind Allowed { get; } = new("color", ["allowed", "available", "lists", "coloring"], ColorWords);

    public static SideKind Weights { get; } =
        new("weight", ["weights", "weight", "sizes"], ["weight", "weights", "size", "load"]);

    public static SideKind OneOf { get; } = new("group", ["oneof", "groups"], ["group"]);

    public static SideKind Together { get; } = new("", ["together"], []);

    public static SideKind Palette { get; } =
        new("capacity", ["palette", "colors", "colours", "slots", "periods"], ["capacity", "seats"]);

    /// <summary>Whether a title has one of <see cref="ValueWords"/> among its words, as "Time slot 2" does.</summary>
    public bool IsIn(string title) => HeaderWords.Words(title).Exists(word => ValueWords.Contains(word));
}
