namespace HyColor.Formats.Writers;

/// <summary>Keeps a spreadsheet from running a name as a formula, by an apostrophe in front of it.</summary>
internal static class FormulaGuard
{
    public static string Apply(string name) => IsNeeded(name) ? "'" + name : name;

    public static ReadOnlySpan<char> Undo(ReadOnlySpan<char> cell) =>
        cell is ['\'', .. var name] && IsNeeded(name) ? name : cell;

    /// <summary>A name that already looks guarded is guarded again, or undoing would change it.</summary>
    private static bool IsNeeded(ReadOnlySpan<char> name) => name.TrimStart('\'') switch
    {
        ['-', .. var digits] when !digits.IsEmpty && !digits.ContainsAnyExceptInRange('0', '9') => false,
        ['=' or '+' or '-' or '@' or '\t' or '\r' or '\n', ..] => true,
        _ => false,
    };
}
