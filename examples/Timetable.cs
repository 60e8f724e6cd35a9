namespace HyColor.Examples;

/// <summary>An exam timetable from enrolments, with some slots fixed and the room load spread evenly.</summary>
internal static class Timetable
{
    private const int Slots = 14;

    public static void Run()
    {
        (string Student, string Exam)[] enrolments =
            [.. File.ReadLines("examples/enrolments.csv").Skip(1).Select(line => line.Split(','))
                .Select(row => (row[0], row[1]))];
        Dictionary<string, int> seats = enrolments.CountBy(enrolment => enrolment.Exam).ToDictionary();

        // No student can sit two exams at once.
        Graph<string> exams = Graph.FromGroups(enrolments.GroupBy(row => row.Student, row => row.Exam));
        ColoringResult<string> timetable = GraphColoring.Solve(exams, new ColoringOptions
        {
            TargetColors = Slots,
            Pins = exams.ByVertex(new Dictionary<string, int> { ["Calculus"] = 0, ["Drama"] = Slots - 1 }),
            Allowed = exams.ByVertex(new Dictionary<string, int[]> { ["Astronomy"] = [3, 7, 11] }),
            Weights = exams.ByVertex(exam => (double)seats[exam]),
        });
        if (timetable.Status is ColoringStatus.Impossible or ColoringStatus.Undecided)
            throw new InvalidOperationException(timetable.Reason);

        foreach ((int slot, IReadOnlyList<string> sitting) in timetable.Classes.Index())
            Console.WriteLine($"Slot {slot + 1,2}, {timetable.ClassWeights[slot]} seats: {string.Join(", ", sitting)}");
        Console.WriteLine($"The fullest and the emptiest slot differ by {timetable.Spread} seats.");
    }
}
