namespace RcPlatform;

/// <summary>What a header calls its column. Of several names for a member or a case, the earliest here is taken.</summary>
internal enum Role
{
    Unknown,
    Member,
    MemberKind,
    Element,
    UniqueName,
    Label,
    Combination,
    Case,
    Load,
    N,
    Fx,
    M,
    Mx,
    My,
    Mz,
    M2,
    M3,
    Torsion,
    Shear,
    ShearX,
    ShearY,
    ShearZ,
    Shear2,
    Shear3,
    Station,
    Storey,
    Node,
    Other,
}

internal static class RoleKinds
{
    extension(Role role)
    {
        public bool IsMember => role is >= Role.Member and <= Role.Label;

        public bool IsCase => role is >= Role.Combination and <= Role.Load;

        public bool IsBending => role is >= Role.M and <= Role.M3;

        public bool IsForce => role is >= Role.N and <= Role.M3;

        public bool IsShear => role is >= Role.Shear and <= Role.Shear3;

        public bool IsNumeric => role is >= Role.N and <= Role.Station;
    }
}
