using HyColor.Formats.SideFiles;
using HyColor.Formats.Text;

namespace HyColor;

/// <summary>
/// A file that says something of a problem's items, as the <c>hycolor</c> command takes it: a coloring, a demand or a
/// certificate. Items have the names of the input. Colors count from 1 in the file, and from 0 in what is returned.
/// </summary>
/// <remarks>
/// Each method throws <see cref="InputException"/> if the file is missing or faulty, or names an unknown item.
/// </remarks>
public sealed class SideFile
{
    private readonly Func<TextInput> open;

    /// <summary>A file by its path. It is opened by each method that reads it.</summary>
    public SideFile(string path) => open = () => TextInput.Open(path);

    /// <summary>A stream, which is read from its position on and left open.</summary>
    /// <param name="stream">The content.</param>
    /// <param name="name">What messages call it.</param>
    public SideFile(Stream stream, string name) => open = () => TextInput.Open(stream, name, null, default);

    /// <summary>The palette whose names the file uses for colors, if it does.</summary>
    public IReadOnlyList<PaletteColor>? Palette { get; init; }

    /// <summary>The name of the sheet to read in a workbook. By default the sheets' names or titles tell.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The titles of the columns in the last reading. A palette has one, above its names, such as "slot". Points have
    /// three, of the name, x and y, and one that is missing is given as "column 2" or the like. Other files have none.
    /// </summary>
    public IReadOnlyList<string> Titles { get; private set; } = [];

    /// <summary>What was doubtful or ignored in the last reading.</summary>
    public IReadOnlyList<string> Warnings { get; private set; } = [];

    /// <summary>
    /// A color per item, or -1 where the file gives none, from any format that is saved. It is not checked.
    /// </summary>
    public int[] ReadColoring(ColoringProblem problem) => Read(problem, file => file.ReadColoring());

    /// <summary>
    /// As <see cref="ReadColoring"/>, but items that the problem has lost are passed over with a warning.
    /// </summary>
    public int[] ReadStart(ColoringProblem problem) => Read(problem, file => file.ReadStart());

    /// <summary>Rows of an item and its color, for <see cref="ColoringOptions.Pins"/>.</summary>
    public IReadOnlyDictionary<int, int> ReadPins(ColoringProblem problem) => Read(problem, file => file.ReadPins());

    /// <summary>Rows of an item and its colors, for <see cref="ColoringOptions.Allowed"/>.</summary>
    public IReadOnlyDictionary<int, int[]> ReadAllowed(ColoringProblem problem) =>
        Read(problem, file => file.ReadAllowed());

    /// <summary>
    /// Rows of an item and its weight, for <see cref="ColoringOptions.Weights"/>. The others weigh 1.
    /// </summary>
    public IReadOnlyList<double> ReadWeights(ColoringProblem problem) => Read(problem, file => file.ReadWeights());

    /// <summary>
    /// Names under a header, and perhaps a column "capacity", for <see cref="ColoringOptions.Palette"/>.
    /// </summary>
    public IReadOnlyList<PaletteColor> ReadPalette() => ReadColors(withPositions: false);

    /// <summary>
    /// As <see cref="ReadPalette"/>, but a column "position" gives each <see cref="PaletteColor.Position"/>.
    /// </summary>
    public IReadOnlyList<PaletteColor> ReadPaletteWithPositions() => ReadColors(withPositions: true);

    /// <summary>Rows of two items, the earlier first, for <see cref="ColoringOptions.Before"/>.</summary>
    public IReadOnlyList<(int First, int Second)> ReadBefore(ColoringProblem problem) =>
        Read(input => new OrderTable(input, Arguments.NotNull(problem)).Read());

    /// <summary>Rows of a name and two coordinates. The package HyColor.Maps makes a graph of them.</summary>
    /// <param name="columns">
    /// The columns of the name, x and y, by title or by number from 1. By default their titles tell.
    /// </param>
    public IReadOnlyList<(string Name, double X, double Y)> ReadPoints(IReadOnlyList<string>? columns = null)
    {
        (List<(string, double, double)> points, Titles) = Read(input => new PointTable(input).Read(columns));
        return points;
    }

    /// <summary>Rows of items, for <see cref="ColoringOptions.Together"/>.</summary>
    public IReadOnlyList<IReadOnlyList<int>> ReadTogether(ColoringProblem problem) =>
        Read(input => new TogetherTable(input, Arguments.NotNull(problem)).Read());

    /// <summary>Rows of an item and its group, for <see cref="ColoringOptions.OneOf"/>.</summary>
    public IReadOnlyList<IReadOnlyList<int>> ReadOneOf(ColoringProblem problem) =>
        Read(problem, file => file.ReadOneOf());

    /// <summary>A certificate, which is not checked.</summary>
    /// <param name="problem">What it is said to be about.</param>
    /// <param name="mismatch">If it names an item that the problem lacks, a sentence that says which.</param>
    /// <returns>Null after a mismatch.</returns>
    public Certificate? ReadCertificate(ColoringProblem problem, out string? mismatch)
    {
        (Certificate? certificate, mismatch) = Read(problem, file => file.ReadCertificate());
        return certificate;
    }

    private List<PaletteColor> ReadColors(bool withPositions)
    {
        (List<PaletteColor> colors, string title) = Read(input => new PaletteTable(input).Read(withPositions));
        Titles = [title];
        return colors;
    }

    private T Read<T>(ColoringProblem problem, Func<SideFileReader, T> read) =>
        Read(input => read(new SideFileReader(input, Arguments.NotNull(problem), Palette)));

    private T Read<T>(Func<TextInput, T> read)
    {
        using TextInput input = open();
        input.Options = input.Options with { Sheet = Sheet };
        T content = read(input);
        Titles = [];
        Warnings = input.Warnings;
        return content;
    }
}
