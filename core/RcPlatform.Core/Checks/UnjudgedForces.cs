namespace RcPlatform;

/// <summary>Warns of each force that is present and that a check does not judge.</summary>
internal static class UnjudgedForces
{
    // The texts hold no value, so that a whole table gets each of them once.
    private const string Remedy = " is present, but this check does not judge it: it needs a check of its own.";

    public static void Warn(ForceKinds judged, Section section, Forces forces, Calculation sheet)
    {
        if ((Present(forces) & ~judged) == ForceKinds.None)
        {
            return;
        }

        var unjudged = Present(forces.WithoutNoise(section)) & ~judged;
        WarnOf(ForceKinds.N, "The axial force N" + Remedy);
        WarnOf(ForceKinds.Mx, "The moment Mx" + Remedy);
        WarnOf(ForceKinds.My, "The moment My" + Remedy);
        WarnOf(ForceKinds.Vx, "The shear Vx" + Remedy);
        WarnOf(ForceKinds.Vy, "The shear Vy" + Remedy);
        WarnOf(ForceKinds.T, "The torsion T" + Remedy);

        void WarnOf(ForceKinds kind, string warning)
        {
            if ((unjudged & kind) != 0)
            {
                sheet.Warn(warning);
            }
        }
    }

    private static ForceKinds Present(Forces forces) =>
        If(forces.N, ForceKinds.N) | If(forces.Mx, ForceKinds.Mx) | If(forces.My, ForceKinds.My)
        | If(forces.Vx, ForceKinds.Vx) | If(forces.Vy, ForceKinds.Vy) | If(forces.T, ForceKinds.T);

    private static ForceKinds If<T>(T value, ForceKinds kind) where T : struct, IQuantity<T> =>
        value.BaseValue == 0 ? ForceKinds.None : kind;
}
