using HyColor.Execution;
using HyColor.Model;
using static System.FormattableString;

namespace HyColor.Verification;

/// <summary>
/// The formulas that stand for a claim. If its subproblem has a coloring, each of them has a model, so refuting any one
/// confirms the claim. The check of a certificate, its CNF and its DRAT proof all take them from here.
/// </summary>
/// <param name="Formulas">At least one formula. Each asks for more than the one before.</param>
/// <param name="IsExact">Whether a model of the last one is a coloring of the subproblem.</param>
internal sealed record Questions(IReadOnlyList<Formula> Formulas, bool IsExact)
{
    private string Comment { get; init; } =
        "Has the subgraph of a HyColor certificate a coloring in one color less than the bound?";

    /// <exception cref="InsufficientMemoryException">The subgraph is too large.</exception>
    /// <exception cref="OperationCanceledException">The subproblem's signal has come.</exception>
    public static Questions About(Subproblem part, Budget budget)
    {
        RelaxedListColoring coloring = part.Relaxed;
        List<Formula> formulas = [];
        foreach (SortedSet<int>?[] stage in coloring.Stages())
        {
            int[]?[] lists = Array.ConvertAll(stage, list => list?.ToArray());
            formulas.Add(ColoringEncoding.Of(coloring.Neighbors, lists, coloring.ColorCount, budget, part.Stop));
        }

        return !coloring.IsExact && PlanEncoding.Of(part) is { } plan
            ? new Questions([.. formulas, plan.Formula], plan.IsExact)
            : new Questions(formulas, coloring.IsExact);
    }

    /// <summary>What is written for a claim whose form has no fault.</summary>
    public static Questions ToWrite(Claim claim) =>
        CertificateCheck.CheckForm(claim) is null ? ToWrite(new Subproblem(claim)) : Contradiction();

    /// <summary>
    /// What is written where the form alone is no proof. A limit can end this but never change it, since the CNF and
    /// the DRAT proof must be about the same clauses.
    /// </summary>
    public static Questions ToWrite(Subproblem part) =>
        part.Relaxed.HasTooLargeClique || SidesCheck.Confirm(part) is not null
            ? Contradiction()
            : About(part, new Budget());

    /// <summary>Stands for a claim that was confirmed without any clauses.</summary>
    public static Questions Contradiction()
    {
        var contradiction = new Formula();
        int hasColor = contradiction.NewVariable();
        contradiction.Add(hasColor);
        contradiction.Add(-hasColor);
        return new Questions([contradiction], IsExact: true)
        {
            Comment = "The clique or a count is the proof: the last item has no color left.",
        };
    }

    /// <summary>The writer for the clauses of one formula, whose variables follow those of the ones before.</summary>
    public DratWriter WriterFor(int index, TextWriter writer) =>
        new(writer, Formulas.Take(index).Sum(formula => formula.VariableCount));

    /// <summary>
    /// Writes all the formulas as one DIMACS CNF, each in variables of its own. A coloring would satisfy them all, so
    /// refuting the whole confirms the claim.
    /// </summary>
    public void WriteCnf(TextWriter writer)
    {
        long clauses = 0;
        foreach (Formula formula in Formulas)
            formula.ForEachClause(_ => clauses++);

        if (!IsExact)
            writer.Write("c Capacities, classes and choices are not all in it, so satisfiable refutes nothing.\n");
        writer.Write($"c {Comment}\nc Unsatisfiable confirms the certificate.\n");
        writer.Write(Invariant($"p cnf {Formulas.Sum(formula => formula.VariableCount)} {clauses}\n"));
        for (int i = 0; i < Formulas.Count; i++)
            Formulas[i].ForEachClause(WriterFor(i, writer).Add);
    }
}
