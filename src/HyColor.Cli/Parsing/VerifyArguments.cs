namespace HyColor.Cli.Parsing;

/// <summary>What <c>verify</c> was asked to do. A path is null when it was not given.</summary>
internal sealed record VerifyArguments(
    InputArguments Input,
    string? Coloring,
    string? Certificate,
    string? Cnf,
    string? Drat,
    TimeSpan TimeLimit,
    bool Json,
    bool Quiet)
{
    public static VerifyArguments From(Values values, Grammar grammar)
    {
        var arguments = new VerifyArguments(
            InputArguments.From(values, grammar),
            values.Path(grammar.Coloring),
            values.Path(grammar.CheckedCertificate),
            values.Path(grammar.Cnf),
            values.Path(grammar.Drat),
            values.Seconds(grammar.CheckTime) ?? TimeSpan.FromSeconds(60),
            values.Has(grammar.Json),
            values.Has(grammar.Quiet));
        return arguments switch
        {
            { Certificate: null, Cnf: not null } =>
                throw new UsageException("--cnf writes the question of a certificate, so it needs --certificate."),
            { Certificate: null, Drat: not null } =>
                throw new UsageException("--drat writes the proof of a certificate, so it needs --certificate."),
            { Input.Problem: ProblemKind.Star or ProblemKind.Acyclic or ProblemKind.Bidirectional }
                when (arguments.Cnf ?? arguments.Drat) is not null =>
                throw new UsageException("--cnf and --drat have no formula for star, acyclic or bidirectional."),
            { Certificate: null, Coloring: null } =>
                throw new UsageException("verify needs a COLORING, or --certificate. See 'hycolor verify --help'."),
            _ => arguments,
        };
    }
}
