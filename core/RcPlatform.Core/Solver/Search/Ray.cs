namespace RcPlatform;

/// <summary>The forces Origin + load·Along, with two unit vectors across the ray.</summary>
internal readonly struct Ray
{
    public readonly Triple Origin, Along, P, Q;

    public Ray(Triple origin, Triple towards)
    {
        Origin = origin;
        Along = towards / towards.Largest;
        Along /= Along.Length;

        // P stays in the plane of the moment and Q across it, so a symmetric problem stays symmetric to the last bit.
        double moment = Math.Sqrt(Along.U * Along.U + Along.V * Along.V);
        Q = moment > 1e-100 ? new(0, -Along.V / moment, Along.U / moment) : new(0, 0, 1);
        P = Q.Cross(Along);
    }

    public Triple At(double load) => Origin + load * Along;

    /// <summary>How far some forces lie along the ray, and off it.</summary>
    public (double Load, double P, double Q) Split(Triple forces)
    {
        forces -= Origin;
        return (Along.Dot(forces), P.Dot(forces), Q.Dot(forces));
    }
}
