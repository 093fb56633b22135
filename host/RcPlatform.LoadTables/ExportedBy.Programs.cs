namespace RcPlatform;

// docs/exports.md says how far each of these has been verified.
public sealed partial record ExportedBy
{
    /// <summary>ETABS: the element or design forces of columns, beams, braces, piers and spandrels.</summary>
    public static ExportedBy Etabs { get; } = Csi("ETABS") with
    {
        Member = ["Column", "Beam", "Brace", "Pier", "Spandrel", "Frame", "Label", "Unique Name"],
        NotMembers = ["Link"],
        Storey = ["Story"],
    };

    /// <summary>SAP2000: "Element Forces - Frames".</summary>
    public static ExportedBy Sap2000 { get; } = Csi("SAP2000") with { Member = ["Frame"] };

    /// <summary>Robot Structural Analysis: the table of bar forces, in any language.</summary>
    public static ExportedBy Robot { get; } = new("Robot", AxialSign.CompressionPositive)
    {
        Member = ["Member/Node/Case", "Member", "Bar"],
        Case = ["Case"],
        N = ["FX"],
        Mx = ["MY"],
        Vy = ["FZ"],
        My = ["MZ"],
        Vx = ["FY"],
        T = ["MX"],
    };

    /// <summary>STAAD.Pro: "Beam End Forces", or "MEMBER END FORCES" in an output file.</summary>
    public static ExportedBy Staad { get; } = new("STAAD", AxialSign.CompressionPositive)
    {
        Member = ["Beam", "Member"],
        Case = ["L/C", "Load"],
        Station = ["Node", "JT"],
        N = ["Fx", "Axial", "Axial Force"],
        Mx = ["Mz", "Mom-Z", "Moment-Z"],
        Vy = ["Fy", "Shear-Y"],
        My = ["My", "Mom-Y", "Moment-Y"],
        Vx = ["Fz", "Shear-Z"],
        T = ["Mx", "Torsion"],
        FillDown = true,
        EndForces = true,
    };

    /// <summary>midas Gen and Civil: the table of beam forces.</summary>
    public static ExportedBy Midas { get; } = new("midas", AxialSign.TensionPositive)
    {
        Member = ["Elem", "Memb"],
        Case = ["Load", "Stage", "Step"],
        Station = ["Part", "Component"],
        N = ["Axial"],
        Mx = ["Moment-y"],
        Vy = ["Shear-z"],
        My = ["Moment-z"],
        Vx = ["Shear-y"],
        T = ["Torsion"],
        KindInCase = @"\((max|min|all|RS)\)",
        Spectra = ["RS"],
    };

    /// <summary>The Structural Analysis Format, as SCIA Engineer and others write it: "ResultInternalForce1D".</summary>
    public static ExportedBy Saf { get; } = AboutYAndZ("SAF") with
    {
        Member = ["Member", "Member rib", "1D member"],
        Case = ["Load case", "Load combination"],
        Station = ["Section at"],
        T = ["Mx"],
    };

    /// <summary>FEM-Design: the list "Bars, Internal forces", with a block for each case.</summary>
    public static ExportedBy FemDesign { get; } = new("FEM-Design", AxialSign.TensionPositive)
    {
        Member = ["ID", "Bar"],
        Case = ["Case", "Comb."],
        CaseInTitle = @"^[^:]+,[^:]+:[\s,]*(.+)$",
        Station = ["x"],
        N = ["N"],
        Mx = ["My'"],
        Vy = ["Tz'"],
        My = ["Mz'"],
        Vx = ["Ty'"],
        T = ["Mt", "Mt,SV"],
    };

    /// <summary>RFEM and RSTAB: "Members - Internal Forces", with a sheet for each case.</summary>
    public static ExportedBy Rfem { get; } = AboutYAndZ("RFEM") with
    {
        Member = ["Member No.", "Stab Nr."],
        Case = ["LC/CO", "LF/LK"],
        CaseInTitle = @"^((?:LC|CO|RC|DS|LF|LK|EK|BS) ?\d+)(?!\d)",
        Station = ["x", "Location x"],
        T = ["MT"],
        FillDown = true,
    };

    /// <summary>LIRA-SAPR: the forces of bars, by load case, by combination (РСН) or as design combinations (РСУ).</summary>
    public static ExportedBy Lira { get; } = WithQ("LIRA") with
    {
        Member = ["№ элем", "№ елем"],
        Case = ["Группа РСУ", "Група РСЗ", "№№ загруж", "№№ завант", "№ РСН", "№ загруж", "№ завант"],
        Station = ["№ сечен", "№ перер"],
    };

    /// <summary>SCAD: the forces of bars, by load case or as design combinations (РСУ).</summary>
    public static ExportedBy Scad { get; } = WithQ("SCAD") with
    {
        Member = ["Элемент", "Элем.", "Елемент", "Елем."],
        Case = ["Загружение", "Завантаження", "Комбинация", "Комбінація", "Тип", "Формула"],
        Station = ["Сечение", "Сеч.", "Переріз"],
    };

    internal static (string Name, ExportedBy Program)[] Bundled =>
    [
        (nameof(Etabs), Etabs), (nameof(Sap2000), Sap2000), (nameof(Robot), Robot), (nameof(Staad), Staad),
        (nameof(Midas), Midas), (nameof(Saf), Saf), (nameof(FemDesign), FemDesign), (nameof(Rfem), Rfem),
        (nameof(Lira), Lira), (nameof(Scad), Scad),
    ];

    private static ExportedBy Csi(string name) => new(name, AxialSign.TensionPositive)
    {
        Case = ["Output Case", "Load Case/Combo", "Case/Combo", "Combo", "Load"],
        Station = ["Station", "Location", "Loc", "Element", "FrameElem", "Elem Station"],
        N = ["P"],
        Mx = ["M3"],
        Vy = ["V2"],
        My = ["M2"],
        Vx = ["V3"],
        T = ["T"],
        Kind = ["Step Type", "Case Type"],
        KindInCase = @"(?<=\s)(Max|Min)$|^(Modal)(?= \d+$)",
        Spectra = ["LinRespSpec"],
        ModeShapes = ["Mode", "Modal", "LinModal", "LinModEigen", "LinModRitz", "LinBuckling"],
    };

    private static ExportedBy AboutYAndZ(string name) =>
        new(name, AxialSign.TensionPositive) { N = ["N"], Mx = ["My"], Vy = ["Vz"], My = ["Mz"], Vx = ["Vy"] };

    private static ExportedBy WithQ(string name) => AboutYAndZ(name) with { Vy = ["Qz"], Vx = ["Qy"], T = ["Mk", "Mx", "Мкр"] };
}
