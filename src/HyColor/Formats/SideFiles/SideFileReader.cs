using HyColor.Formats.Tables;
using HyColor.Formats.Text;
using HyColor.Storage;
using static HyColor.Formats.Text.TextBytes;

namespace HyColor.Formats.SideFiles;

/// <summary>
/// Reads a file that says something of a problem's items: a coloring, pins, allowed lists, weights or groups. Colors
/// count from 1 in the file, or have the palette's names, and from 0 in what is returned. Warnings go to the input.
/// </summary>
internal sealed class SideFileReader(TextInput input, ColoringProblem problem, IReadOnlyList<PaletteColor>? palette)
{
    private readonly ColorNames? names = palette is null ? null : new ColorNames(palette, input);
    private readonly ItemCells items = new(input, problem);

    /// <summary>The parallel edges that entries have named.</summary>
    private readonly HashSet<int> taken = [];

    /// <summary>For the first edge between two ends, how many of its parallels are known to be taken.</summary>
    private readonly Dictionary<int, int> timesNamed = [];

    /// <summary>A color per item, or -1 where the file gives none.</summary>
    public int[] ReadColoring() => ReadColors(SideKind.Coloring, int.MaxValue, Find);

    /// <summary>As <see cref="ReadColoring"/>, but the graph may have lost items since the file was written.</summary>
    public int[] ReadStart()
    {
        SideEntry? firstGone = null;
        long gone = 0;
        int[] colors = ReadColors(SideKind.Coloring, int.MaxValue, entry =>
        {
            int item = NextOf(entry);
            if (item < 0 && gone++ == 0)
                firstGone = entry;
            return item;
        });
        if (firstGone is not null)
        {
            string count = Message.Count(gone, "name");
            input.Warn($"{input.Name}: ignored {count} not in the input. {firstGone.AbsenceFrom(problem)}");
        }

        return colors;
    }

    public Dictionary<int, int> ReadPins()
    {
        int[] colors = ReadColors(SideKind.Pins, Arguments.ColorLimit, Find);
        Dictionary<int, int> pins = [];
        for (int item = 0; item < colors.Length; item++)
        {
            if (colors[item] >= 0)
                pins[item] = colors[item];
        }

        if (pins.Count == 0)
            input.Warn($"{input.Name} pins nothing.");
        return pins;
    }

    /// <summary>An item's colors may stand in several rows, in several cells of a row, or in one cell.</summary>
    public Dictionary<int, int[]> ReadAllowed()
    {
        Dictionary<int, SortedSet<int>> lists = [];
        List<int> blanks = [];
        foreach (SideEntry entry in new TableEntries(input, items, SideKind.Allowed, names).Read())
        {
            int item = items.Find(entry);
            if (entry.Value.Length == 0)
                blanks.Add(item);
            foreach (string color in ColorNames.Split(entry.Value, names))
            {
                lists.TryAdd(item, []);
                lists[item].Add(ColorOf(entry with { Value = color }, Arguments.ColorLimit));
            }
        }

        int free = blanks.FindIndex(item => !lists.ContainsKey(item));
        if (free >= 0)
            input.Warn($"{input.Name} names {problem.Describe(blanks[free])} without a color, so it may take any.");
        else if (lists.Count == 0)
            input.Warn($"{input.Name} restricts nothing.");

        // A list holds for all the parallel edges between its two ends.
        Dictionary<int, int[]> allowed = [];
        foreach ((int item, SortedSet<int> list) in lists)
        {
            foreach (int parallel in problem.ParallelsOf(item))
                allowed[parallel] = [.. list.Union(allowed.GetValueOrDefault(parallel, [])).Order()];
        }

        return allowed;
    }

    /// <summary>A weight per item. One that the file leaves out weighs 1.</summary>
    public double[] ReadWeights()
    {
        double[] weights = new double[problem.ItemCount];
        Array.Fill(weights, -1);
        var table = new TableEntries(input, items, SideKind.Weights);
        foreach (SideEntry entry in table.Read())
        {
            int item = Find(entry);
            if (entry.Value.Length == 0)
                continue;
            if (SpreadsheetNumber.Parse(entry.Value, table.DecimalMark) is not (>= 0 and double weight))
                throw BadValue(entry, "is no weight. A weight is a number that is not negative.");
            if (weights[item] >= 0 && weights[item] != weight)
                throw Conflict(entry, item, "weight");
            weights[item] = weight;
        }

        int first = Array.IndexOf(weights, -1);
        int missing = weights.AsSpan().Count(-1);
        if (missing > 0)
        {
            string others = missing > 1 ? $" and {Message.Count(missing - 1, "other")}" : "";
            input.Warn($"{input.Name} has no weight for {problem.Describe(first)}{others}, so 1 is taken.");
        }

        weights.AsSpan().Replace(-1, 1);
        return weights;
    }

    /// <summary>Rows of an item and its group.</summary>
    public List<int[]> ReadOneOf()
    {
        const string Layout = "Each row should be a name and its group, such as 'a,1'.";
        OrderedDictionary<string, List<int>> groups = [];
        foreach (SideEntry entry in new TableEntries(input, items, SideKind.OneOf).Read())
        {
            int item = items.Find(entry);
            string group = CanonicalText.Key(VertexNames.WithoutPadding(entry.Value).ToString());
            if (group == "")
                throw input.FaultAt(entry.Line, $"The group is missing. {Layout}");
            groups.TryAdd(group, []);
            groups[group].Add(item);
        }

        string[]? alike = groups.Keys.GroupBy(group => group.TrimEnd('.'), StringComparer.OrdinalIgnoreCase)
            .FirstOrDefault(spellings => spellings.Count() > 1)?.ToArray();
        if (alike is not null)
            input.Warn($"{input.Name}: {alike[0].AsSpan()} and {alike[1].AsSpan()} were read as two groups.");
        if (!groups.Values.Any(members => members.Count > 1))
            input.Warn($"{input.Name} has no group of several. {Layout}");
        return [.. groups.Values.Select(members => members.ToArray())];
    }

    public StoredCertificate ReadCertificate() => StoredCertificate.Read(input, problem);

    /// <summary>The content decides, since a name says little of a file that a person has handled.</summary>
    private static ColoringFormat Detect(ReadOnlySpan<byte> head)
    {
        head = TrimStart(head);
        ReadOnlySpan<byte> rest = head;
        if (head is [(byte)'{', .. var body] && TrimStart(body) is [(byte)'"' or (byte)'}', ..])
            return ColoringFormat.Json;
        if (head.StartsWith("<?xml"u8) || head.StartsWith("<graphml"u8))
            return ColoringFormat.GraphML;
        if (Is(TakeWord(ref rest), "graph") && TrimStart(rest) is [(byte)'{', ..])
            return ColoringFormat.Dot;
        while (!head.IsEmpty)
        {
            ReadOnlySpan<byte> line = TakeLine(ref head);
            ReadOnlySpan<byte> kind = TakeWord(ref line);
            bool isLabel = Is(kind, "l") && CountWords(line) == 2 && line.IndexOfAny(",;"u8) < 0;
            if (isLabel || Is(kind, "s") && Is(TakeWord(ref line), "col"))
                return ColoringFormat.Sol;
            if (!kind.IsEmpty && !Is(kind, "c"))
                break;
        }

        return ColoringFormat.Csv;
    }

    private int[] ReadColors(SideKind kind, int highest, Func<SideEntry, int> find)
    {
        int[] colors = new int[problem.ItemCount];
        Array.Fill(colors, -1);
        foreach (SideEntry entry in Entries(kind))
        {
            int item = find(entry);
            if (entry.Value.Length == 0)
                continue;
            int color = ColorOf(entry, highest);
            if (item >= 0)
                colors[item] = colors[item] < 0 || colors[item] == color ? color : throw Conflict(entry, item, "color");
        }

        return colors;
    }

    private IEnumerable<SideEntry> Entries(SideKind kind) => Detect(input.PeekLines(out _)) switch
    {
        ColoringFormat.Json => DocumentEntries.ReadJson(input),
        ColoringFormat.GraphML => DocumentEntries.ReadGraphML(input, problem),
        ColoringFormat.Sol => LineEntries.ReadSol(input),
        ColoringFormat.Dot => LineEntries.ReadDot(input, problem),
        _ => new TableEntries(input, items, kind, names).Read(),
    };

    /// <summary>
    /// The item of an entry. Of parallel edges, each entry takes the next, and those in its direction first.
    /// </summary>
    private int NextOf(SideEntry entry)
    {
        int first = entry.FindIn(problem);
        if (first < 0 || problem.Items.ParallelEdges is null)
            return first;
        int[] parallels = problem.ParallelsOf(first);
        int next = timesNamed.GetValueOrDefault(first);
        while (next < parallels.Length - 1 && taken.Contains(parallels[next]))
            next++;
        timesNamed[first] = next;
        taken.Add(parallels[next]);
        return parallels[next];
    }

    private int Find(SideEntry entry) => NextOf(entry) is >= 0 and int item ? item : throw items.Absence(entry);

    private int ColorOf(SideEntry entry, int highest) =>
        names is null || entry.IsPosition ? NumberedColor(entry, highest)
        : names.Find(entry.Value) is >= 0 and int color ? color
        : throw input.FaultAt(
            entry.Line, $"The palette has no color {entry.Value.AsSpan()}. It has {names.ToString()}.");

    private int NumberedColor(SideEntry entry, int highest) =>
        SpreadsheetNumber.Parse(entry.Value, decimalMark: null) is >= 1 and double color
        && color <= highest && double.IsInteger(color)
            ? (int)color - 1
            : throw BadValue(entry, $"is no color. Colors are whole numbers from 1 to {highest}.");

    private InputException BadValue(SideEntry entry, Message cause) =>
        SideTable.BadNumber(input, entry.Line, entry.Value, cause);

    private InputException Conflict(SideEntry entry, int item, string what) =>
        input.FaultAt(entry.Line, $"This gives {problem.Describe(item)} a second {what}. Keep one of the two.");
}
