using System.Globalization;

namespace HyColor.Verification;

/// <summary>Writes clauses as lines of DIMACS CNF or of a DRAT proof, which look alike.</summary>
/// <param name="writer">Where they go.</param>
/// <param name="offset">Is added to each variable, where several formulas share a file.</param>
internal sealed class DratWriter(TextWriter writer, int offset)
{
    public void Add(ReadOnlySpan<int> clause)
    {
        Span<char> digits = stackalloc char[12];
        foreach (int literal in clause)
        {
            int shifted = literal + Math.Sign(literal) * offset;
            shifted.TryFormat(digits, out int length, provider: CultureInfo.InvariantCulture);
            digits[length] = ' ';
            writer.Write(digits[..(length + 1)]);
        }

        writer.Write("0\n");
    }

    public void Delete(ReadOnlySpan<int> clause)
    {
        writer.Write("d ");
        Add(clause);
    }
}
