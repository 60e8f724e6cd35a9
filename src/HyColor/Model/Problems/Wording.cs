namespace HyColor.Model;

/// <summary>
/// What messages call the items and the groups that they meet in: exams and students, if the file does.
/// </summary>
internal sealed record Wording(Noun Item, Noun Group)
{
    public static Wording Plain { get; } = new(new Noun("vertex", "vertices"), new Noun("group"));
}

/// <summary>A word in the singular and the plural.</summary>
internal sealed record Noun(string One, string Many)
{
    public Noun(string one)
        : this(one, one + "s")
    {
    }
}
