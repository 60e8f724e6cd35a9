using System.Text.Json;
using HyColor.Formats.Text;

namespace HyColor.Formats.SideFiles;

/// <summary>A certificate as read from a file. Whether it is true is for the check to say.</summary>
/// <param name="Certificate">Null if it names an item that the problem lacks.</param>
/// <param name="Mismatch">Then, the sentence that says which.</param>
internal sealed record StoredCertificate(Certificate? Certificate, string? Mismatch)
{
    public static StoredCertificate Read(TextInput input, ColoringProblem problem) =>
        StoredJson.Read(input, "certificate", root => new Reader(input, problem, root).Read());

    private sealed class Reader(TextInput input, ColoringProblem problem, JsonElement root)
    {
        private string? mismatch;

        public StoredCertificate Read()
        {
            var certificate = new Certificate
            {
                Problem = Kind(),
                IsComplement = Flag("complement"),
                IsConstrained = Flag("constrained"),
                LowerBound = Bound(),
                Clique = Items("clique") ?? throw Fault("clique", "a list of names"),
                Subgraph = Items("subgraph"),
                Weights = Weights(),
                Heaviest = StoredJson.Member(root, "heaviest") is not { } heaviest ? null
                    : heaviest.ValueKind == JsonValueKind.Number && heaviest.TryGetInt64(out long most) ? most
                    : throw Fault("heaviest", "a whole number"),
            };

            // The check gives the better reason where the whole problem is another.
            return mismatch is null || certificate.Problem != problem.Kind
                ? new StoredCertificate(certificate, null)
                : new StoredCertificate(null, $"The certificate is for another input. {mismatch}");
        }

        private ProblemKind Kind() => StoredJson.Member(root, "problem") is not { } name ? ProblemKind.Vertex
            : Array.IndexOf(ProblemNames.All, StoredJson.Text(name)) is >= 0 and int kind ? (ProblemKind)kind
            : throw Fault("problem", $"one of {string.Join(", ", ProblemNames.All)}");

        private bool Flag(string key) => StoredJson.Member(root, key)?.ValueKind switch
        {
            JsonValueKind.True => true,
            JsonValueKind.False or null => false,
            _ => throw Fault(key, "true or false"),
        };

        private int? Bound()
        {
            const string Key = "lowerBound";
            bool isGiven = root.TryGetProperty(Key, out JsonElement bound);
            return isGiven && bound.ValueKind == JsonValueKind.Null
                ? null
                : StoredJson.Whole(bound) ?? throw Fault(Key, "a whole number or null");
        }

        private int[]? Weights() => StoredJson.Member(root, "weights") switch
        {
            null => null,
            { ValueKind: JsonValueKind.Array } list
                when list.EnumerateArray().All(weight => StoredJson.Whole(weight) is not null) =>
                [.. list.EnumerateArray().Select(weight => weight.GetInt32())],
            _ => throw Fault("weights", "a list of whole numbers"),
        };

        private int[]? Items(string key) => StoredJson.Member(root, key) switch
        {
            null => null,
            { ValueKind: JsonValueKind.Array } list => [.. list.EnumerateArray().Select(element => Item(key, element))],
            _ => throw Fault(key, "a list of names"),
        };

        private int Item(string key, JsonElement element)
        {
            SideEntry entry = element.ValueKind == JsonValueKind.Array && element.GetArrayLength() is 2 or 3
                ? new SideEntry(Name(element[0]), Name(element[1]), "", null)
                : new SideEntry(Name(element), null, "", null);
            int item = entry.FindIn(problem);
            if (item >= 0 && entry.Target is not null && element.GetArrayLength() == 3)
            {
                item =
                    problem.ParallelsOf(item).Skip(StoredJson.Whole(element[2]) - 1 ?? int.MaxValue).FirstOrDefault(-1);
            }

            if (item < 0)
                mismatch ??= entry.AbsenceFrom(problem);
            return item;

            string Name(JsonElement name) =>
                StoredJson.Text(name) ?? throw Fault(key, "a list of names, with a pair of names for an edge");
        }

        private InputException Fault(string key, string wanted) =>
            input.FaultAt(null, $"This is no certificate: \"{key}\" should be {wanted}.");
    }
}
