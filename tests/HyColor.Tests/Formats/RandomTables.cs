using static System.FormattableString;

namespace HyColor.Tests.Formats;

/// <summary>A table as a person or a program might write it, and the graph that it means.</summary>
/// <param name="Text">The file.</param>
/// <param name="Meaning">The graph, as <see cref="Files.Describe(Graph)"/> gives it.</param>
internal sealed record Sample(string Text, string Meaning);

/// <summary>
/// Writes seeded graphs and enrolments in every shape, with titles, totals, padding and further columns.
/// </summary>
internal sealed class RandomTables(int seed, int scale = 1)
{
    /// <summary>Titles in several languages, none of which the reader knows.</summary>
    private static readonly string[] ForeignTitles =
    [
        "osoba", "przedmiot", "henkilö", "kurssi", "öğrenci", "ders", "hallgató", "tárgy", "受講者", "科目", "студент",
        "дисциплина", "reg_nbx", "pap_cd", "voter", "entry", "musiker", "stück", "mwanafunzi", "somo", "nemandi",
        "áfangi", "Sheep Tag", "Paddock", "widget", "gizmo",
    ];

    private readonly Random random = new(seed);

    public Sample Write(string shape) => shape switch
    {
        "pairs" => Pairs(),
        "neighbors" => Neighbors(),
        "positions" => Positions(),
        "matrix" => Matrix(),
        "memberships" => Memberships(),
        "groups" => Groups(),
        "foreign pairs" => ForeignPairs(),
        "foreign memberships" => ForeignMemberships(),
        "foreign lists" => ForeignLists(),
        _ => CrossTable(),
    };

    private Sample Pairs()
    {
        (string[] names, List<(int U, int V)> edges) = Graph();
        string[] header = Pick<string[]>(
            [], [], ["Source", "Target"], ["from", "to"], ["Exam A", "Exam B"], ["Home", "Away"], ["node1", "node2"]);
        (bool hasWeights, bool hasIds, bool hasNotes) =
            (Coin(), header is [_, ..] && Coin(), header is [_, ..] && Coin());
        List<string[]> rows = [.. edges.Select((edge, i) => (string[])
            [.. If(hasIds, N(i + 1)), names[edge.U], names[edge.V], .. If(hasWeights, N(random.Next(1, 6))),
                .. If(hasNotes, Pick("ok", "new"))])];
        if (header is [_, ..] && hasWeights && !hasIds && Coin())
            rows.Add(["Total", "", N(edges.Count)]);
        header = header is []
            ? []
            : [.. If(hasIds, "id"), .. header, .. If(hasWeights, "weight"), .. If(hasNotes, "state")];
        return new(Text(header, rows), Meaning([], edges.Select(edge => new[] { names[edge.U], names[edge.V] })));
    }

    private Sample Neighbors()
    {
        (string[] names, List<(int U, int V)> edges) = Graph();
        bool isSymmetric = Coin();
        ILookup<int, string> lists = edges.Concat(isSymmetric ? edges.Select(edge => (U: edge.V, V: edge.U)) : [])
            .ToLookup(edge => edge.U, edge => names[edge.V]);
        string inner = Pick("", "", "", ", ", "|");
        string[] header = Pick<string[]>([], [], ["Region", "Neighbors"], ["vertex", "adjacent"]);
        List<string[]> rows = [.. names.Select((name, v) =>
            inner == "" ? [name, .. lists[v]] : new[] { name, string.Join(inner, lists[v]) })];
        return new(Text(header, rows), Meaning(names, edges.Select(edge => new[] { names[edge.U], names[edge.V] })));
    }

    /// <summary>Neighbors by the positions of their rows, which may have names.</summary>
    private Sample Positions()
    {
        (string[] names, List<(int U, int V)> edges) = Graph();
        int start = random.Next(2);
        bool hasNames = !names[0].All(char.IsDigit);
        names = hasNames ? names : [.. names.Select((_, v) => N(start + v))];
        ILookup<int, string> lists = edges.Concat(edges.Select(edge => (U: edge.V, V: edge.U)))
            .ToLookup(edge => edge.U, edge => N(start + edge.V));
        string separator = Pick(",", ";", "\t");
        IEnumerable<string> rows =
            names.Select((name, v) => string.Join(separator, [.. If(hasNames, name), .. lists[v]]));
        IEnumerable<string> arrays = names.Select((name, v) => $"[{string.Join(',', lists[v])}]")
            .Select((list, v) => hasNames ? $$"""{"name":"{{names[v]}}","near":{{list}}}""" : list);

        // Empty lines at either end of a text do not show.
        bool isText = Coin() && lists.Contains(0) && lists.Contains(names.Length - 1);
        return new(isText ? string.Join('\n', rows) : $"[{string.Join(',', arrays)}]",
            Meaning(names, edges.Select(edge => new[] { names[edge.U], names[edge.V] })));
    }

    private Sample Matrix()
    {
        (string[] names, List<(int U, int V)> edges) = Graph(mostVertices: 30);
        (string yes, string no) = Pick(("1", "0"), ("x", ""), ("3", "0"), ("1", ""));
        (bool isUpper, bool hasTotals) = (Coin(), Coin());
        bool Has(int u, int v) => edges.Contains((u, v)) || !isUpper && edges.Contains((v, u));
        int[] all = [.. Enumerable.Range(0, names.Length)];
        List<string[]> rows = [.. all.Select(u => (string[])
            [names[u], .. all.Select(v => Has(u, v) ? yes : no), .. If(hasTotals, N(all.Count(v => Has(u, v))))])];
        if (hasTotals && Coin())
            rows.Add(["Total", .. all.Select(v => N(all.Count(u => Has(u, v)))), N(edges.Count)]);
        return new(Text([Pick("", "Exam"), .. names, .. If(hasTotals, "Total")], rows),
            Meaning(names, edges.Select(edge => new[] { names[edge.U], names[edge.V] })));
    }

    private Sample Memberships()
    {
        (string[] students, string[][] taken) = Enrolments();
        (string group, string item) = Pick(
            ("student", "exam"), ("Student ID", "Course Code"), ("Speaker", "Talk"), ("Machine", "Job"),
                ("Musiker", "Stück"));
        (bool isTurned, bool hasGrades, bool hasNames) = (Coin(), Coin(), group == "Student ID" && Coin());
        string[] Row(string student, string exam, string name, string grade) =>
            [.. If(isTurned, exam), student, .. If(hasNames, name), .. If(!isTurned, exam), .. If(hasGrades, grade)];
        List<string[]> rows = [.. students.SelectMany((student, s) =>
            taken[s].Select(exam => Row(student, exam, "Name" + Word(s / 2), N(random.Next(1, 7)))))];
        if (Coin())
            rows = [.. rows.OrderBy(_ => random.Next())];
        if (random.Next(4) == 0 && !isTurned && !hasNames)
            rows.Add(["Total", N(rows.Count)]);
        return new(Text(Row(group, item, "Student Name", "Grade"), rows), Meaning([], taken));
    }

    private Sample Groups()
    {
        (string[] students, string[][] taken) = Enrolments(allowsNumbers: false);
        int style = random.Next(6), widest = taken.Max(exams => exams.Length);
        string[] series = [.. Enumerable.Range(1, widest).Select(i => "Exam " + N(i))];
        string padding = style == 0 ? Pick("", "NA", "-") : "";
        List<string[]> rows = [.. taken.Select((exams, s) => (string[])(style switch
        {
            0 => [students[s], N(2020 + s % 3), .. exams, .. Enumerable.Repeat(padding, widest - exams.Length)],
            1 or 2 => [students[s], .. exams],
            3 => [students[s], string.Join(", ", exams)],
            _ => exams,
        }))];
        string[] header = style switch
        {
            0 => ["Student", "Year", .. series],
            1 or 3 => ["Student", "Courses"],
            4 => series,
            _ => []
        };
        return new(Text(header, rows), Meaning([], taken));
    }

    /// <summary>Edges beside a row number, an id for each end, a weight and a remark.</summary>
    private Sample ForeignPairs()
    {
        (string[] names, List<(int U, int V)> edges) = Graph(allowsStars: false);
        bool hasNumbers = Coin(), hasIds = !names[0].All(char.IsDigit) && Coin();
        bool hasWeights = Coin(), hasNotes = Coin();
        edges = [.. edges.Select(edge => Coin() ? edge : (edge.V, edge.U))];
        List<string[]> rows = [.. edges.Select((edge, i) => (string[])
        [
            .. If(hasNumbers, N(i + 1)), names[edge.U], .. If(hasIds, N(700 + edge.U)), names[edge.V],
            .. If(hasIds, N(700 + edge.V)), N(random.Next(1, 6)) + (hasWeights ? ".5" : ""),
            .. If(hasNotes, Pick("ok", "new")),
        ])];
        return new(Text(Titles(rows[0].Length), rows),
            Meaning([], edges.Select(edge => new[] { names[edge.U], names[edge.V] })));
    }

    /// <summary>Enrolments with a name beside each id, facts about either side, and a grade, in either order.</summary>
    private Sample ForeignMemberships()
    {
        (string[] students, string[][] taken) = Enrolments(mostExams: 15);
        string[] exams = [.. taken.SelectMany(each => each).Distinct()];
        bool[] has = [.. Enumerable.Range(0, 8).Select(_ => Coin())];
        string[] Student(int s) =>
            [students[s], .. If(has[0], "Name" + Word(s)), .. If(has[1], "Kin" + Word(s % 7)),
                .. If(has[1], "Kin" + Word(s % 5))];
        string[] Exam(int e) => [exams[e], .. If(has[2], "Title" + Word(e)), .. If(has[3], "Dr" + Word(e % 3))];
        List<string[]> rows =
            [.. taken.SelectMany((each, s) => each.Select(exam => Array.IndexOf(exams, exam)).Select(e => (string[])
        [
            .. If(has[4], "Autumn"), .. has[5] ? Exam(e) : Student(s), .. has[5] ? Student(s) : Exam(e),
            .. If(has[6], N(random.Next(1, 7))),
        ]))];
        if (has[7])
            rows = [.. rows.OrderBy(_ => random.Next())];
        return new(Text(Titles(rows[0].Length), rows), Meaning([], taken));
    }

    /// <summary>A label and its list, in one cell or in a series of columns.</summary>
    private Sample ForeignLists()
    {
        (string[] students, string[][] taken) = Enrolments(allowsNumbers: false);
        string[] titles = Titles(2);
        bool isOneCell = Coin();
        string[] series = [.. Enumerable.Range(1, taken.Max(exams => exams.Length)).Select(i => $"{titles[1]} {N(i)}")];
        List<string[]> rows =
            [.. taken.Select((exams, s) => (string[])[students[s], .. isOneCell ? [string.Join("|", exams)] : exams])];
        return new(Text(isOneCell ? titles : [titles[0], .. series], rows), Meaning([], taken));
    }

    private string[] Titles(int count) => [.. ForeignTitles.OrderBy(_ => random.Next()).Take(count)];

    private Sample CrossTable()
    {
        (string[] students, string[][] taken) = Enrolments();
        string[] exams = [.. taken.SelectMany(each => each).Distinct()];
        (string yes, string no) = Pick(("1", "0"), ("x", ""), ("Yes", "No"), ("1", ""), ("TRUE", "FALSE"));
        (bool hasTotals, bool hasYears) = (Coin(), Coin());
        List<string[]> rows = [.. students.Select((student, s) => (string[])
        [
            student, .. If(hasYears, N(1 + s % 3)), .. exams.Select(exam => taken[s].Contains(exam) ? yes : no),
            .. If(hasTotals, N(taken[s].Length)),
        ])];
        if (Coin())
        {
            rows.Add([Pick("Total", "Enrolled"), .. If(hasYears, ""),
                .. exams.Select(exam => N(taken.Count(each => each.Contains(exam))))]);
        }

        return new(Text([Pick("Student", ""), .. If(hasYears, "Year"), .. exams,
            .. If(hasTotals, Pick("Total", "Load"))], rows), Meaning([], taken));
    }

    /// <summary>
    /// A random graph, or one whose rows all look alike: a circulant, a tree, a star, a lattice or a torus.
    /// </summary>
    private (string[] Names, List<(int U, int V)> Edges) Graph(int mostVertices = 60, bool allowsStars = true)
    {
        int side = random.Next(3, 6), n = side * (random.Next(3, mostVertices / side) * scale);
        IEnumerable<int> all = Enumerable.Range(0, n);
        IEnumerable<(int U, int V)> edges = random.Next(6) switch
        {
            0 => all.SelectMany(v => new[] { (v, (v + 1) % n), (v, (v + 3) % n) }),
            1 => all.Skip(1).Select(v => (random.Next(v), v)),
            2 when allowsStars => all.Skip(1).Select(v => (0, v)),
            3 => all.SelectMany(v => new[] { (v, v % side == side - 1 ? v : v + 1), (v, v + side < n ? v + side : v) }),
            4 => all.SelectMany(v => new[] { (v, v - v % side + (v + 1) % side), (v, (v + side) % n) }),
            _ => Enumerable.Range(0, 3 * n).Select(_ => (random.Next(n), random.Next(n))),
        };
        return (Names(n, "v", random.Next(2), allowsNumbers: true),
            [.. edges.Where(e => e.U != e.V).Select(e => (Math.Min(e.U, e.V), Math.Max(e.U, e.V))).Distinct()]);
    }

    private (string[] Students, string[][] Taken) Enrolments(bool allowsNumbers = true, int mostExams = 20)
    {
        string[] exams = Names(random.Next(6, mostExams), "MA", Pick(1, 101), allowsNumbers);
        string[] students = Names(random.Next(25, 60) * scale, "P", Pick(1, 5001), allowsNumbers);
        (int fewest, int most) = Pick((1, 4), (3, 3), (2, 5));
        return (students,
            [.. students.Select(_ => exams.OrderBy(_ => random.Next()).Take(random.Next(fewest, most + 1)).ToArray())]);
    }

    private string[] Names(int count, string prefix, int first, bool allowsNumbers)
    {
        int style = random.Next(allowsNumbers ? 4 : 3);
        return [.. Enumerable.Range(first, count).Select(i => style switch
        {
            0 => prefix + N(i),
            1 => prefix + Word(i),
            2 => $"{prefix}{Word(i)} {Word(i % 3)}é",
            _ => N(i),
        })];
    }

    private string Text(string[] header, List<string[]> rows)
    {
        bool needsSeparator = header.Contains("") || rows.Exists(row => row.Contains(""));
        string separator = Pick(",", ";", "\t", needsSeparator ? "," : " ");
        if (header.Length > 0)
        {
            rows.InsertRange(
                0, [.. Pick<string[][]>([], [], [["Autumn timetable"], []], [["Draft", "2026"], []]), header]);
        }

        int width = separator != " " && Coin() ? rows.Max(row => row.Length) : 0;
        string margin = separator != " " && random.Next(6) == 0 ? separator : "";
        return string.Concat(rows.Select(row => margin + string.Join(separator,
            row.Concat(Enumerable.Repeat("", Math.Max(0, width - row.Length)))
                .Select(cell => cell.Contains(separator, StringComparison.Ordinal) || cell.Contains('|')
                    ? $"\"{cell}\"" : cell)) + "\n"));
    }

    /// <summary>The graph in which all in a group conflict, by brute force.</summary>
    private static string Meaning(string[] vertices, IEnumerable<string[]> groups)
    {
        HashSet<string> edges = [], alone = [.. vertices, .. groups.SelectMany(group => group)];
        foreach (string[] group in groups.Where(group => group.Length > 1))
        {
            alone.ExceptWith(group);
            edges.UnionWith(
                group.SelectMany(a => group.Where(b => string.CompareOrdinal(a, b) < 0).Select(b => $"{a}-{b}")));
        }

        return string.Join(' ', edges.Concat(alone).Order(StringComparer.Ordinal));
    }

    private static string[] If(bool condition, string cell) => condition ? [cell] : [];

    private static string N(int number) => Invariant($"{number}");

    private static string Word(int number) => string.Concat(N(number).Select(digit => "bdfgklmprs"[digit - '0'] + "o"));

    private bool Coin() => random.Next(2) == 0;

    private T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
