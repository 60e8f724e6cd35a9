using HyColor.Execution;
using HyColor.Model;

namespace HyColor.Verification;

/// <summary>
/// Checks a certificate against the problem as it was given. A certificate does not name its kind of proof, so the
/// checkers take their turns, the quickest first.
/// </summary>
internal static class CertificateCheck
{
    /// <param name="claim">The claim.</param>
    /// <param name="provers">Given a signal to stop, makes provers, whose steps are replayed and never trusted.</param>
    /// <param name="clock">The time limit.</param>
    /// <param name="proof">Gets a refutation as DRAT, if the certificate has a subgraph and no weights.</param>
    public static Verdict Check(
        Claim claim, Func<CancellationToken, Func<Formula, ILoggingProver>> provers, Clock clock, TextWriter? proof)
    {
        TextWriter? drat = claim.Certificate is { Subgraph: not null, Weights: null } ? proof : null;
        Verdict? verdict = CheckForm(claim);
        if (verdict is not null && (drat is null || !verdict.IsAccepted))
            return verdict;

        using CancellationTokenSource stop = clock.NewSignal();
        clock.CancelAtLimit(stop);
        try
        {
            Budget budget = clock.NewBudget(claim.Given.Options.WorkLimit);
            if (claim.Kind.Entries is not null)
                return EntrySearchCheck.Search(claim, budget);
            if (claim.Certificate.Weights is not null)
                return WeightsCheck.Search(claim, budget, stop.Token);

            var check = new SubgraphCheck(provers(stop.Token), budget);
            if (verdict is not null)
                return check.IsColorable(Questions.Contradiction(), drat!) == false ? verdict : Unsolved(null);
            return CheckSubgraph(new Subproblem(claim, stop.Token), check, drat);
        }
        catch (OperationCanceledException)
        {
            return Unsolved(null);
        }
        catch (InsufficientMemoryException error)
        {
            return Unsolved(error.Message);
        }
    }

    /// <summary>Checks all that needs no search. Null means that only the subgraph is left to refute.</summary>
    public static Verdict? CheckForm(Claim claim)
    {
        Certificate certificate = claim.Certificate;
        Verdict? rejected = Mismatch(claim) ?? FaultInItems(claim.Kind, certificate) ?? WeightsCheck.FaultInForm(claim);
        if (rejected is not null)
            return rejected;
        if (claim.Kind.Entries is not null)
            return DerivativeBoundCheck.WithoutSearch(claim);

        // Weights are a claim of their own, which must hold even where the clique would do.
        if (certificate.Weights is not null)
            return OddSetCheck.Confirm(claim);
        Verdict? confirmed = CliqueCheck.Confirm(claim) ?? CountingCheck.Confirm(claim) ?? PackingCheck.Confirm(claim)
            ?? OrderCheck.Confirm(claim) ?? SpanCheck.Confirm(claim);
        if (confirmed is not null)
            return confirmed;
        if (certificate.Subgraph is not null || claim.Demands.ConstrainAnything)
            return null;
        return Verdict.Rejected(
            $"A clique of {CliqueCheck.SizeOf(claim)} does not prove the lower bound {certificate.LowerBound}.");
    }

    /// <summary>Accepts a subgraph that one pass shows to have no coloring. Null leaves it to a search.</summary>
    public static Verdict? ConfirmWithoutSearch(Subproblem part) =>
        CliqueCheck.ConfirmTied(part)
        ?? DeadEndCheck.Confirm(part)
        ?? OddRingCheck.Confirm(part)
        ?? SidesCheck.Confirm(part);

    /// <summary>A DRAT proof takes the provers even where one pass has settled the matter.</summary>
    private static Verdict CheckSubgraph(Subproblem part, SubgraphCheck check, TextWriter? drat)
    {
        Verdict? confirmed = ConfirmWithoutSearch(part);
        if (confirmed is not null && drat is null)
            return confirmed;
        bool? isColorable = drat is null ? check.IsColorable(part) : check.IsColorable(Questions.ToWrite(part), drat);
        return isColorable is null ? Unsolved(check.Obstacle) : confirmed ?? Conclude(part.Claim, isColorable.Value);
    }

    private static Verdict Conclude(Claim claim, bool isColorable)
    {
        if (!isColorable)
            return RefutationCheck.Accept(claim);
        return claim.Certificate.LowerBound is null
            ? Verdict.Rejected($"The subgraph has a coloring that keeps to {claim.Demands.Name}.")
            : Verdict.Rejected($"The subgraph has a {claim.ColorCount}-coloring, so the bound is not proved.");
    }

    private static Verdict Unsolved(string? obstacle) =>
        Verdict.Undecided($"{obstacle ?? "The subgraph was not solved within the limit."}");

    private static Verdict? Mismatch(Claim claim)
    {
        ItemKind problem = claim.Kind;
        Certificate certificate = claim.Certificate;
        bool isComplement = problem.Graph?.IsComplement == true;
        if (certificate.Problem != problem.Kind)
        {
            return Verdict.Rejected(
                $"The certificate is for the problem {Name(certificate.Problem)}, not {Name(problem.Kind)}.");
        }

        if (certificate.IsComplement && !isComplement)
            return Verdict.Rejected($"The certificate is for the complement, not the graph itself.");
        if (!certificate.IsComplement && isComplement)
            return Verdict.Rejected($"The certificate is for the graph itself, not the complement.");
        if (certificate.IsConstrained && !claim.Demands.ConstrainAnything)
        {
            return Verdict.Rejected(
                $"The certificate relies on pins, allowed lists or other demands, and none are given.");
        }

        if (certificate.LowerBound is null && !certificate.IsConstrained)
            return Verdict.Rejected($"The certificate has no lower bound, but without constraints a coloring exists.");
        return certificate.LowerBound < 0 ? Verdict.Rejected($"The lower bound is negative.") : null;

        static string Name(ProblemKind kind) => $"'{kind}'".ToLowerInvariant();
    }

    private static Verdict? FaultInItems(ItemKind problem, Certificate certificate)
    {
        HashSet<int> clique = [], subgraph = [];
        Verdict? rejected =
            Collect(certificate.Clique, "clique", clique) ?? Collect(certificate.Subgraph ?? [], "subgraph", subgraph);
        if (rejected is not null)
            return rejected;
        foreach (int item in certificate.Subgraph is null ? [] : certificate.Clique)
        {
            if (!subgraph.Contains(item))
                return Verdict.Rejected($"The subgraph lacks {problem.Describe(item)}, which is in the clique.");
        }

        return new InducedConflicts(problem, [.. certificate.Clique]).FindCompatiblePair() is (int a, int b)
            ? Verdict.Rejected(
                $"The clique is no clique: {problem.Describe(a)} and {problem.Describe(b)} do not conflict.")
            : null;

        Verdict? Collect(IReadOnlyList<int> items, string part, HashSet<int> seen)
        {
            foreach (int item in items)
            {
                if ((uint)item >= (uint)problem.Count)
                    return Verdict.Rejected($"The {part} names item {item}, which does not exist.");
                if (!seen.Add(item))
                    return Verdict.Rejected($"The {part} lists {problem.Describe(item)} twice.");
            }

            return null;
        }
    }
}
