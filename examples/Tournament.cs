namespace HyColor.Examples;

/// <summary>The rounds of a league. Matches are edges, and a round is a color: no team plays twice in one.</summary>
internal static class Tournament
{
    public static void Run()
    {
        string[] teams = ["Otters", "Herons", "Foxes", "Badgers", "Lynxes", "Ravens", "Stoats", "Owls"];
        Graph<string> league = Graph.FromConflicts(teams, (_, _) => true);
        ColoringProblem matches = ColoringProblem.Edges(league);

        // The derby is kept for the last round.
        int derby = matches.IndexOf(league.IndexOf("Otters"), league.IndexOf("Herons"));
        var options = new ColoringOptions { Pins = new Dictionary<int, int> { [derby] = teams.Length - 2 } };
        ColoringResult result = GraphColoring.Solve(matches, options);

        foreach ((int round, IReadOnlyList<int> played) in result.Classes.Index())
        {
            IEnumerable<string> pairs = played.Select(matches.EndsOf)
                .Select(ends => $"{league.Items[ends.Source]} v {league.Items[ends.Target]}");
            Console.WriteLine($"Round {round + 1}: {string.Join(", ", pairs)}");
        }

        Console.WriteLine($"{result.ColorCount} rounds: {result.Status}");
    }
}
