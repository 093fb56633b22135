namespace RcPlatform;

/// <summary>A column's length and its two planes, which every code's column check states in the same words.</summary>
public interface IColumn
{
    /// <summary>The length between restraints. It is also the effective length, unless a plane has its own.</summary>
    Length Length { get; }

    /// <summary>The plane in which Mx bends it.</summary>
    ColumnPlane AboutX { get; }

    /// <summary>The plane in which My bends it.</summary>
    ColumnPlane AboutY { get; }
}
