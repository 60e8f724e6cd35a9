namespace HyColor.Experiments;

/// <summary>A fault in the arguments or in a results file. Its message is all that the user sees.</summary>
internal sealed class ExperimentException(string message) : Exception(message);
