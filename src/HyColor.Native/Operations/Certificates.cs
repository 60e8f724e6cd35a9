using HyColor.Cli.Parsing;

namespace HyColor.Native;

/// <summary>A certificate crosses in both directions under the same names, so a caller can hand one back.</summary>
internal static class Certificates
{
    public static void AddTo(Reply reply, Certificate certificate)
    {
        reply["lower_bound"] = certificate.LowerBound;
        reply["clique"] = certificate.Clique;
        reply["subgraph"] = certificate.Subgraph;
        reply["subgraph_weights"] = certificate.Weights;
        reply["heaviest"] = certificate.Heaviest;
        reply["about"] = ProblemNames.Of(certificate.Problem);
        reply["about_complement"] = certificate.IsComplement;
        reply["constrained"] = certificate.IsConstrained;
    }

    public static Certificate? In(Request request) => !request.Has("clique") ? null : new Certificate
    {
        LowerBound = request.Integer("lower_bound"),
        Clique = request.Required<int[]>("clique"),
        Subgraph = request.Optional<int[]>("subgraph"),
        Weights = request.Optional<int[]>("subgraph_weights"),
        Heaviest = request.Long("heaviest"),
        Problem = (ProblemKind)(request.Choice("about", Choices.Problems) ?? 0),
        IsComplement = request.Flag("about_complement"),
        IsConstrained = request.Flag("constrained"),
    };
}
