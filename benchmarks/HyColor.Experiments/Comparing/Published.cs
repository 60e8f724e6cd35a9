using System.Globalization;

namespace HyColor.Experiments.Comparing;

/// <summary>The paper's own tables, from published.txt.</summary>
internal sealed class Published
{
    private Published()
    {
        using var reader = new StreamReader(typeof(Published).Assembly.GetManifestResourceStream("published.txt")!);
        string[][] lines =
        [
            .. reader.ReadToEnd().Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries)
                .Where(line => line[0] != '#')
                .Select(line => line.Split(' ', StringSplitOptions.RemoveEmptyEntries)),
        ];
        Columns = [.. lines[0][1..].Select(name => new Column($"{name} (paper)", []))];
        string suite = "";
        foreach (string[] words in lines[1..])
        {
            if (words is [string heading])
            {
                suite = heading.Trim('[', ']');
                continue;
            }

            Suites.Add(words[0], suite);
            foreach ((Column column, string cell) in Columns.Zip(words[1..]))
                column.Cells.Add(words[0], CellOf(cell));
        }
    }

    public static Published Tables { get; } = new();

    public Column[] Columns { get; }

    /// <summary>The suite of each graph, in the paper's order. Case counts: web-Google and web-google differ.</summary>
    public OrderedDictionary<string, string> Suites { get; } = [];

    private static Cell CellOf(string text)
    {
        if (text.TrimEnd('*').Split('/') is not [string least, string mean])
            return new Cell(null, null, null);
        int min = int.Parse(least, CultureInfo.InvariantCulture);
        return new Cell(min, double.Parse(mean, CultureInfo.InvariantCulture), text.EndsWith('*') ? min : null);
    }
}
