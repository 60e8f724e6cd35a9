using HyColor.Execution;

namespace HyColor.Model;

/// <summary>Decides one <see cref="Formula"/>, in as many turns as it takes.</summary>
internal interface IProver
{
    /// <summary>Goes on while the allowance lasts. Tells whether the formula has a model, once that is known.</summary>
    bool? Continue(Budget budget);

    /// <summary>The value of a variable in the model that was found.</summary>
    bool IsTrue(int variable);
}

/// <summary>A prover that writes down its steps, so that nobody has to take its word.</summary>
internal interface ILoggingProver : IProver
{
    /// <summary>The steps since the reader last cleared it. The prover hands back early when it is full.</summary>
    ProofLog Log { get; }
}
