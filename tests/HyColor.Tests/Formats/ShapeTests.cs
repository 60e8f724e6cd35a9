namespace HyColor.Tests.Formats;

public class ShapeTests
{
    [Theory]
    [InlineData("pairs", 97)]
    [InlineData("neighbors", 97)]
    [InlineData("positions", 100)]
    [InlineData("matrix", 97)]
    [InlineData("memberships", 85)]
    [InlineData("groups", 95)]
    [InlineData("cross table", 90)]
    [InlineData("foreign pairs", 70)]
    [InlineData("foreign memberships", 70)]
    [InlineData("foreign lists", 90)]
    public void ATableGivesItsGraphOrAQuestionWhoseFirstOfferDoes(string shape, int leastPercentRead)
    {
        const int Small = 400, Large = 3;
        List<string> misread = [];
        int read = 0;
        for (int seed = 0; seed < Small + Large; seed++)
        {
            // The large ones pass the part of a file that is looked at first.
            Sample sample = new RandomTables(seed, scale: seed < Small || shape == "matrix" ? 1 : 300).Write(shape);
            Graph graph;
            string how = "in silence";
            try
            {
                graph = Files.Load(sample.Text, new LoadOptions { InferMemberships = true });
                read++;
            }
            catch (InputException question)
            {
                Assert.True(question.Readings.Count > 0, question.Message + "\n" + sample.Text);
                graph = Files.Load(sample.Text, question.Readings[0].Options);
                how = question.Message;
            }

            if (Files.Describe(graph) != sample.Meaning)
                misread.Add($"Seed {seed}, {how}: {graph.Reading}\n{sample.Text[..Math.Min(sample.Text.Length, 250)]}");
        }

        Assert.True(misread.Count == 0, $"{misread.Count} misread\n{string.Join('\n', misread.Take(6))}");
        Assert.InRange(100 * read / (Small + Large), leastPercentRead, 100);
    }
}
