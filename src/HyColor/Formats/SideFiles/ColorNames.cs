using HyColor.Formats.Text;
using HyColor.Formats.Writers;
using HyColor.Storage;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Finds the colors of a palette by name: exactly, or else in another case, padding or normalization. A color from a
/// sheet is also found by its stored name.
/// </summary>
internal sealed class ColorNames(IReadOnlyList<PaletteColor> palette, TextInput input)
{
    private const int MostListed = 6;

    private static readonly string[] Cuts = ["\0", ";|\n", ";|\n,", ";|\n, "];

    private readonly ILookup<string, int> byStoredName = Index(palette, Spelling.StoredName);
    private readonly ILookup<string, int> byName = Index(palette, color => color.Name);

    /// <summary>
    /// The colors in a cell. A name may hold blanks and commas itself, so the fewest cuts that fit are taken.
    /// </summary>
    public static string[] Split(string cell, ColorNames? names)
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        if (names is null)
            return cell.Trim('[', ']', '{', '}').Split(Cuts[^1].ToCharArray(), Tidy);
        string[][] readings = [.. Cuts.Select(cuts => cell.Split(cuts.ToCharArray(), Tidy))];
        return Array.Find(readings, parts => Array.TrueForAll(parts, name => names.Find(name) >= 0)) ?? readings[2];
    }

    /// <summary>The color's position, or -1.</summary>
    public int Find(string name) =>
        FindAsWritten(input.Spelling?.Known(name, text => FindAsWritten(text) >= 0) ?? name);

    private int FindAsWritten(string name)
    {
        string plain = FormulaGuard.Undo(name.Trim()).ToString();
        string key = Key(plain);
        int[] alike = [.. byStoredName[key].Union(byName[key])];
        return alike.Length == 1 ? alike[0] : alike.FirstOrDefault(IsExact, -1);

        bool IsExact(int color) => palette[color].Name.Trim() == plain || Spelling.StoredName(palette[color]) == plain;
    }

    public override string ToString() =>
        string.Join(", ", palette.Take(MostListed).Select(color => color.Name))
            + (palette.Count > MostListed ? " and more" : "");

    private static ILookup<string, int> Index(IReadOnlyList<PaletteColor> palette, Func<PaletteColor, string> nameOf) =>
        Enumerable.Range(0, palette.Count)
            .ToLookup(color => Key(nameOf(palette[color])), StringComparer.OrdinalIgnoreCase);

    /// <summary>Text from a web page has no-break spaces, which no message could show.</summary>
    private static string Key(string name) =>
        CanonicalText.Key(VertexNames.WithoutPadding(name.Replace('\u00A0', ' ')).ToString());
}
