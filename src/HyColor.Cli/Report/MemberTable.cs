using HyColor.Cli.Terminal;

namespace HyColor.Cli.Report;

/// <summary>The members of each class, as many as the page has room for, and the box that searches them.</summary>
internal static class MemberTable
{
    private const int MostClasses = 1000;
    private const int MostNames = 100_000;
    private const int MostBytes = 1_800_000, MostBytesBesideMap = 400_000;

    /// <summary>A table with more names shows only the first few of each class until it is unfolded.</summary>
    private const int MostUnfolded = 600;
    private const int NamesBeforeFold = 10;
    private const int RowsBeforeFold = 24;

    // It builds a short list of hits per class: hiding 100,000 names one by one would stall the browser.
    private const string Script = """
        <script>
        const box = document.getElementById('search'), hits = document.getElementById('hits');
        const plain = text => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
        const rows = [...document.querySelectorAll('#members tbody tr')].map(row => ({
          row, found: row.lastElementChild.appendChild(document.createElement('ul')),
          names: [...row.querySelectorAll('li')].map(li => ({ li, key: plain(li.textContent) })),
        }));
        rows.forEach(({ found }) => found.className = 'names found');
        box.parentElement.hidden = false;
        box.addEventListener('input', () => {
          const query = plain(box.value.trim());
          let count = 0;
          for (const { row, found, names } of rows) {
            const matches = query ? names.filter(name => name.key.includes(query)) : [];
            matches.sort((a, b) => a.key.length - b.key.length);
            found.replaceChildren(...matches.slice(0, 30).map(name => name.li.cloneNode(true)));
            if (matches.length > 30) found.append(`and ${matches.length - 30} more`);
            row.hidden = query !== '' && matches.length === 0;
            count += matches.length;
          }
          document.getElementById('members').classList.toggle('searching', query !== '');
          document.querySelector('#members > details')?.toggleAttribute('open', query !== '');
          hits.textContent = !query ? '' : count === 1 ? '1 match' : `${count.toLocaleString('en')} matches`;
        });
        </script>
        """;

    /// <param name="page">Takes the table.</param>
    /// <param name="outcome">The run.</param>
    /// <param name="items">Its items.</param>
    /// <param name="weightHeading">What the weights are called, if there are any.</param>
    public static void Write(Html page, SolveOutcome outcome, Items items, string? weightHeading)
    {
        int[] sizes = new int[items.Result.ColorCount];
        foreach (int color in items.Result.Colors.Where(color => color >= 0))
            sizes[color]++;

        // Pins and the demands of order may leave colors unused.
        int[] used = [.. Enumerable.Range(0, sizes.Length).Where(color => sizes[color] > 0)];
        if (used.Length == 0)
            return;
        int[] colors = used[..Math.Min(used.Length, MostClasses)];
        Dictionary<int, List<string>> names =
            Choose(items, colors, sizes, outcome.Input.ColoredMap is null ? MostBytes : MostBytesBesideMap);
        int listed = names.Values.Sum(members => members.Count);

        page.Add($"""
            <div class="search" hidden><input id="search" type="search" autocomplete="off"
              placeholder="Find {items.Noun.Many} by name" aria-label="Find {items.Noun.Many} by name">
            <output id="hits" for="search"></output></div>
            """);
        if (listed < sizes.Sum())
        {
            page.Add($"""<p class="note">To keep this page small, it lists and searches {listed:N0} of the """);
            page.Add($"{items.Count(sizes.Sum())}");
            if (colors.Length < used.Length)
                page.Add($", in the first {items.Color.Count(colors.Length)}");
            page.Add($". <code>-o colors.csv</code> writes them all.</p>");
        }

        page.Add($"""<div id="members">""");
        WriteTable(colors.Take(RowsBeforeFold));
        if (colors.Length > RowsBeforeFold)
        {
            string rest = $"{Words.Capitalized(items.Color.Many)} from {Words.Figure(colors[RowsBeforeFold] + 1)} on";
            page.Add($"<details><summary>{rest}</summary>");
            WriteTable(colors.Skip(RowsBeforeFold));
            page.Add($"</details>");
        }

        page.AddTrusted("</div>" + Script);

        void WriteTable(IEnumerable<int> rows)
        {
            page.Add($"""<table><thead><tr><th>{items.Color.One}<th class="number">{items.Noun.Many}""");
            if (weightHeading is not null)
                page.Add($"""<th class="number">{weightHeading}""");
            page.Add($"""<th class="wide">Names<tbody>""");
            foreach (int color in rows)
            {
                page.Add($"<tr>");
                items.Palette.WriteCell(page, color);
                if (weightHeading is not null)
                    page.Add($"""<td class="number">{sizes[color]:N0}""");
                WriteLoad(page, items.Result.ClassWeights[color], outcome.CapacityOf(color));
                page.Add($"<td>");
                WriteNames(page, names[color], sizes[color], listed > MostUnfolded ? NamesBeforeFold : int.MaxValue);
            }

            page.Add($"</table>");
        }
    }

    /// <summary>Lists some names out of a total. Those after the first few are folded away.</summary>
    public static void WriteNames(Html page, List<string> names, int total, int beforeFold)
    {
        page.Add($"""<ul class="names">""");
        for (int i = 0; i < names.Count; i++)
        {
            if (i == beforeFold)
                page.Add($"""</ul><details><summary>{total - i:N0} more</summary><ul class="names">""");
            page.Add($"<li>{names[i]}");
        }

        page.Add($"</ul>");
        if (names.Count < total)
            page.Add($"<small>and {total - names.Count:N0} not listed</small>");
        if (names.Count > beforeFold)
            page.Add($"</details>");
    }

    private static void WriteLoad(Html page, double load, double? capacity)
    {
        page.Add($"""<td class="number">{Words.Figure(load)}""");
        if (capacity is double most)
        {
            double percent = most > 0 ? 100 * load / most : 0;
            page.Add($""" <small>of {Words.Figure(most)}</small>""");
            page.Add($"""<span class="load"><i style="width:{percent:0}%"></i></span>""");
        }
    }

    /// <summary>
    /// Shares the room evenly, smallest class first, so that what one leaves goes to the larger ones.
    /// </summary>
    private static Dictionary<int, List<string>> Choose(Items items, int[] colors, int[] sizes, int bytes)
    {
        var chosen = new Dictionary<int, List<string>>();
        int namesLeft = MostNames;
        int bytesLeft = bytes;
        List<int>[] members = FirstMembers(items.Result, colors[^1] + 1);
        foreach (int color in colors.OrderBy(color => sizes[color]))
        {
            int sharers = colors.Length - chosen.Count;
            int bytesToLeave = bytesLeft - bytesLeft / sharers;
            List<string> names = [];
            chosen[color] = names;
            foreach (int item in members[color].Take(namesLeft / sharers))
            {
                string name = items.NameOf(item);
                int size = Html.SizeOf(name) + "<li>".Length;
                if (bytesLeft - size < bytesToLeave)
                    break;
                bytesLeft -= size;
                names.Add(name);
            }

            names.Sort(NameOrder.Instance);
            namesLeft -= names.Count;
        }

        return chosen;
    }

    private static List<int>[] FirstMembers(ColoringResult result, int colorCount)
    {
        var members = new List<int>[colorCount];
        IReadOnlyList<int> colors = result.Colors;
        for (int item = 0; item < colors.Count; item++)
        {
            int color = colors[item];
            if (color < 0 || color >= colorCount)
                continue;
            members[color] ??= [];
            if (members[color].Count < MostNames)
                members[color].Add(item);
        }

        return members;
    }
}
