namespace HyColor.Cli;

/// <summary>The arguments ask for something that cannot be done. The message says what to type instead.</summary>
internal sealed class UsageException(string message) : Exception(message);
