namespace RcPlatform;

/// <summary>What a script says of a file: its sign of N, its options, and the program that wrote it, if it names one.</summary>
internal sealed record Reading(AxialSign Sign, LoadTableOptions Options, ExportedBy? Program = null)
{
    public bool FillsDown => Options.FillDown || Program?.FillDown == true;

    public string SignOfN => Sign == AxialSign.TensionPositive ? "tension positive" : "compression positive";
}
