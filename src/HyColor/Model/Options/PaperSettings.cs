namespace HyColor.Model;

/// <summary>The parameters and ablations of the paper's studies. The defaults are the paper's algorithm.</summary>
internal sealed record PaperSettings
{
    /// <summary>α: the probability that MddColor reorders the core layers by MddSort.</summary>
    public double Alpha { get; init; } = 0.2;

    /// <summary>λ, in steps of 0.1: the weight of a removed neighbor in the mixed degree.</summary>
    public double Lambda { get; init; } = 0.7;

    public bool UseReduRule { get; init; } = true;

    public bool UseMddColor { get; init; } = true;

    public bool UseExactlb { get; init; } = true;
}
