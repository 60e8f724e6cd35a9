using HyColor.Scheduling;

namespace HyColor.Experiments;

/// <summary>The comparison, the paper's two studies, and the portfolio without each technique.</summary>
internal static class Presets
{
    public const string Alpha = "alpha", Ablation = "ablation";

    public static Dictionary<string, Configuration[]> All { get; } = new()
    {
        ["comparison"] = Own(["auto", "hycolor"]),
        [Alpha] = Own(Enumerable.Range(1, 10).Select(tenths => FormattableString.Invariant(
            $"alpha_{tenths / 10.0:F1}=hycolor,alpha={tenths / 10.0:F1}"))),
        [Ablation] = Own(
        [
            "hycolor",
            "without_redu=hycolor,without=redu",
            "without_mdd=hycolor,without=mdd",
            "without_exactlb=hycolor,without=exactlb",
        ]),
        ["techniques"] = Own(["auto", .. Portfolio.TechniqueNames.Select(name => $"no {name}=auto,without={name}")]),
    };

    private static Configuration[] Own(IEnumerable<string> texts) => [.. texts.Select(Configuration.OfOwn)];
}
