namespace HyColor.Tests.Support;

/// <summary>The plainest check of a DRAT text: each clause must follow by unit propagation over the others.</summary>
internal static class DratCheck
{
    public static bool Accepts(string cnf, string proof)
    {
        List<HashSet<int>> clauses = [.. Lines(cnf).Where(line => line[0] is not ('c' or 'p')).Select(Parse)];
        foreach (string line in Lines(proof))
        {
            HashSet<int> clause = Parse(line);
            if (line[0] == 'd')
                clauses.RemoveAt(clauses.FindLastIndex(clause.SetEquals));
            else if (Follows(clause, clauses))
                clauses.Add(clause);
            else
                return false;
        }

        return Lines(proof) is [.., "0"];
    }

    private static string[] Lines(string text) => text.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    private static HashSet<int> Parse(string line) => [.. line.TrimStart('d', ' ').Split(' ')[..^1].Select(int.Parse)];

    private static bool Follows(HashSet<int> clause, List<HashSet<int>> clauses)
    {
        HashSet<int> denied = [.. clause];
        for (int before = -1; denied.Count > before;)
        {
            before = denied.Count;
            foreach (int[] open in clauses.Select(other => other.Where(literal => !denied.Contains(literal)).ToArray()))
            {
                if (open.Length == 0)
                    return true;
                if (open.Length == 1)
                    denied.Add(-open[0]);
            }
        }

        return false;
    }
}
