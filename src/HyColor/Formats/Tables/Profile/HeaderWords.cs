using System.Text;
using HyColor.Model;

namespace HyColor.Formats.Tables;

/// <summary>What the title of a column says of its cells.</summary>
internal enum Role
{
    Unknown,

    /// <summary>Something that is colored, such as an exam.</summary>
    Item,

    /// <summary>One who takes several items, such as a student.</summary>
    Taker,

    /// <summary>Something else that items may share, such as a teacher or a machine.</summary>
    Resource,

    /// <summary>More of what the other column holds, such as a neighbor.</summary>
    Relation,

    /// <summary>A fact about the row, such as a weight or a date.</summary>
    Attribute,
}

/// <summary>The words by which people name columns. They choose among readings that the data leaves equal.</summary>
internal static class HeaderWords
{
    // Each list has a space at both ends, so that a word is found by searching for it between spaces.
    private const string Items =
        " exam examination test paper course module subject class lecture lesson talk session workshop seminar meeting "
        + "event task job activity elective committee club panel presentation tutorial section match game item movie "
        + "film product choice option shift project ";

    private const string Takers = " student pupil learner candidate attendee participant delegate examinee ";

    private const string Resources =
        " person people user member employee staff teacher lecturer instructor professor tutor speaker presenter "
        + "author player guest worker customer actor musician resource machine room batch group cohort team family ";

    // These tell the role, but do not go into English sentences.
    private const string ForeignItems =
        " kurs kurse prüfung prüfungen pruefung klausur fach fächer modul examen cours matière épreuve curso "
        + "asignatura materia esame corso vak tentamen ";

    private const string ForeignTakers =
        " schüler schueler matrikel matrikelnummer teilnehmer étudiant etudiant élève alumno estudiante studente aluno "
        + "leerling roll matric ";

    private const string Relations =
        " neighbor neighbour nbr adjacent adjacency adj border conflict conflicting clash clashe friend enemy rival "
        + "with other opponent partner follow follower link linked connected connection interfere interferer "
        + "interference incompatible avoid prerequisite prereq dependency depend require manager boss target "
        + "nachbar nachbarn voisin ";

    private const string People = " manager boss partner follower ";

    private const string Attributes =
        " weight type label value count time timestamp date score distance cost relation reason strength grade mark "
        + "note comment remark year term semester status size length duration minute hour credit age gender "
        + "capacity total sum shared rating round day week ";

    private const string Qualifiers =
        " id name code no nr num number key title ref email mail address username your full last surname forename "
        + "given firstname lastname ";

    private const string Ordinals = " first second third fourth fifth sixth st nd rd th ";
    private const string Counters = " id index idx no nr row key edge edgeid objectid oid fid ";
    private const string Totals =
        " total totals sum subtotal grandtotal totalresult summe gesamt gesamtergebnis totaal ";
    private const string Generics = " v x c f col column field var unnamed ";
    private const string Counterparts =
        " whom row col column node vertex this that one another caller callee winner loser ";
    private const string FirstNames = " first firstname forename given vorname prénom prenom nombre voornaam ";
    private const string LastNames = " last lastname surname family nachname nom apellido apellidos achternaam ";

    public static Role RoleOf(string title)
    {
        List<string> words = Words(title);
        Role role = Role.Unknown;
        foreach (string word in words)
        {
            string one = Singular(word);
            if (Has(Relations, one) || Has(Relations, word))
                return Role.Relation;
            if (Has(Attributes, one) || Has(Attributes, word))
                return Role.Attribute;
            if (Has(Items, one) || Has(ForeignItems, word))
                role = Role.Item;
            else if (Has(Takers, one) || Has(ForeignTakers, word))
                role = Role.Taker;
            else if (Has(Resources, one))
                role = Role.Resource;
        }

        return role;
    }

    /// <summary>Whether the title names a kind of thing: an item, or what items share.</summary>
    public static bool IsKind(string title) => RoleOf(title) is Role.Item or Role.Taker or Role.Resource;

    public static bool IsShared(string title) => RoleOf(title) is Role.Taker or Role.Resource;

    /// <summary>Whether a title such as manager may name the people of a thing, and not more of its kind.</summary>
    public static bool IsPerson(string title) => Words(title).Exists(word => Has(People, Singular(word)));

    /// <summary>Whether two titles name one kind, as Team A and Team B do, or say nothing, as u and v.</summary>
    public static bool AreAlike(string one, string other) =>
        Stem(one) == Stem(other) || Subject(one) == Subject(other) && Subject(one) != ""
        || Array.Exists([one, other], title => title is [< '\u0080'] || Has(Counterparts, Normalize(Stem(title))));

    /// <summary>1 for the title of a first name, -1 for that of a last name, and else 0.</summary>
    public static int NamePart(string title) => Words(title).FindLast(word => word is not ("name" or "names")) switch
    {
        { } word when Has(FirstNames, word) => 1,
        { } word when Has(LastNames, word) => -1,
        _ => 0,
    };

    /// <summary>The English noun in a title, such as "exam" in "Exam 1" or "exam_id", or null.</summary>
    public static Noun? NounOf(string title) =>
        !IsKind(title) ? null : Words(title).ConvertAll(Singular).FindLast(IsEnglishKind) switch
        {
            null or "staff" => null,
            "person" or "people" => new("person", "people"),
            [.. var stem, 'y'] one => new(one, stem + "ies"),
            ([.., 's'] or [.., 'c', 'h']) and var one => new(one, one + "es"),
            var one => new(one),
        };

    public static bool IsPlural(string title) =>
        Words(title).Exists(word => word != Singular(word) && IsEnglishKind(Singular(word)));

    /// <summary>What the titles of a series have in common: "exam" for "Exam 2", "exam_b" and "Second exam".</summary>
    public static string Stem(string title)
    {
        List<string> words = Words(title);
        bool hasOrdinal = words.RemoveAll(word => Has(Ordinals, word)) > 0;
        words.RemoveAll(word => char.IsAsciiDigit(word[0]));
        if (words.Count > 1 && words[^1].Length == 1)
            words.RemoveAt(words.Count - 1);
        return words.Count == 0 && hasOrdinal ? "choice" : string.Join(' ', words);
    }

    /// <summary>The thing that a title is about: "student" for both "Student ID" and "student_name".</summary>
    public static string Subject(string title) =>
        string.Concat(Words(Stem(title)).FindAll(word => !Has(Qualifiers, word)).Select(Singular).Distinct());

    /// <summary>Whether a title only says how something is told apart, as "Full name" and "Email" do.</summary>
    public static bool IsBareKey(string title) => Stem(title) != "" && Subject(title) is "" or "e";

    /// <summary>Whether a stem is one that programs give to columns without a name, as in V1 and Column1.</summary>
    public static bool IsGeneric(string stem) => stem.Length < 2 || Has(Generics, stem);

    /// <summary>Whether the title names a column that numbers the rows.</summary>
    public static bool IsCounter(string title) => Normalize(title) is var word && (word == "" || Has(Counters, word));

    /// <summary>Whether a cell heads totals or subtotals, as "Total:", "Grand total" and "P01 Total" do.</summary>
    public static bool IsTotal(string cell) => Has(Totals, Normalize(cell))
        || cell.EndsWith(" total", StringComparison.OrdinalIgnoreCase)
        || cell.StartsWith("total ", StringComparison.OrdinalIgnoreCase);

    /// <summary>A quick look for <see cref="IsTotal"/>, which spares most names from becoming strings.</summary>
    public static bool MayBeTotal(ReadOnlySpan<byte> cell) => cell.Length >= 3 && !char.IsAsciiDigit((char)cell[^1])
        && ((cell[0] | ' ', cell[1] | ' ') is ('t', 'o') or ('s', 'u') or ('g', 'r' or 'e') || (cell[^1] | ' ') == 'l');

    /// <summary>Letters and digits only, in lower case.</summary>
    public static string Normalize(string cell) =>
        new string(Array.FindAll(cell.ToCharArray(), char.IsLetterOrDigit)).ToLowerInvariant();

    /// <summary>The words of a title in lower case, also those that capitals, digits or a suffix set apart.</summary>
    public static List<string> Words(string title)
    {
        var spaced = new StringBuilder();
        char last = ' ';
        foreach (char c in title)
        {
            if (char.IsUpper(c) && char.IsLower(last) || char.IsDigit(c) != char.IsDigit(last))
                spaced.Append(' ');
            spaced.Append(char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ');
            last = c;
        }

        List<string> words = [.. spaced.ToString().Split(' ', StringSplitOptions.RemoveEmptyEntries)];
        for (int i = 0; i < words.Count; i++)
        {
            for (int cut = words[i].Length - 2; cut >= Math.Max(3, words[i].Length - 6); cut--)
            {
                if (Has(Qualifiers, words[i][cut..]) && IsEnglishKind(words[i][..cut]))
                {
                    words.Insert(i + 1, words[i][cut..]);
                    words[i] = words[i][..cut];
                    break;
                }
            }
        }

        return words;
    }

    public static bool Has(string list, string word) => list.Contains($" {word} ", StringComparison.Ordinal);

    private static bool IsEnglishKind(string word) => Has(Items, word) || Has(Takers, word) || Has(Resources, word);

    private static string Singular(string word) => word switch
    {
        [.. var stem, 'i', 'e', 's'] when word != "movies" => stem + "y",
        [.., 's', 's', 'e', 's'] or [.., 'c', 'h', 'e', 's'] => word[..^2],
        [_, .., not 's', 's'] => word[..^1],
        _ => word,
    };
}
