namespace RcPlatform;

/// <summary>The forces Origin + load·Along, with two unit vectors across the ray, P and Q.</summary>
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
        Q = moment > Tolerance.Underflow ? new(0, -Along.V / moment, Along.U / moment) : new(0, 0, 1);
        P = Q.Cross(Along);
    }

    public Triple At(double load) => Origin + load * Along;

    /// <summary>How far some forces lie along the ray, and off it.</summary>
    public (double Load, double P, double Q) Split(Triple forces)
    {
        forces -= Origin;
        return (Along.Dot(forces), P.Dot(forces), Q.Dot(forces));
    }

    /// <summary>Whether forces lie beyond a load and in a cone round the ray, given by its angle's tangent squared.</summary>
    public bool ConeHolds(Triple forces, double leastLoad, double tangentSquared)
    {
        var (load, p, q) = Split(forces);
        return load > leastLoad && load > 0 && p * p + q * q < load * load * tangentSquared;
    }
}
