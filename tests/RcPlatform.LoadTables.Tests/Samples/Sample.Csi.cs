namespace RcPlatform.LoadTables.Tests;

internal sealed partial record Sample
{
    private static Sample[] Csi =>
    [
        new("etabs-storeys", ExportedBy.Etabs, (10, 30, 1),
            """
            L3/C1|ULS|700|60|15
            L3/C1|ULS|670|-60|15
            L2/C1|ULS|1400|40|10
            L2/C1|ULS|1370|-40|10
            L1/C1|ULS|2100|20|5
            L1/C1|ULS|2070|-20|5
            """,
            ("Element Forces - Columns", """
            TABLE:  Element Forces - Columns
            Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
            ||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m
            L3|C1|13|ULS|Combination||0|-700|30|10|1|15|60|13|0
            L3|C1|13|ULS|Combination||3|-670|30|10|1|15|-60|13|3
            L2|C1|12|ULS|Combination||0|-1400|30|10|1|10|40|12|0
            L2|C1|12|ULS|Combination||3|-1370|30|10|1|10|-40|12|3
            L1|C1|11|ULS|Combination||0|-2100|30|10|1|5|20|11|0
            L1|C1|11|ULS|Combination||3|-2070|30|10|1|5|-20|11|3
            """)),
        new("etabs-max-min", ExportedBy.Etabs, (10, 30, 1),
            """
            L1/C1|ULS|1500|40|10
            L1/C1|ULS|1480|-35|-10
            L1/C1|G+EX|100|40|10
            L1/C1|G+EX|100|40|-10
            L1/C1|G+EX|100|-240|10
            L1/C1|G+EX|100|-240|-10
            L1/C1|G+EX|1100|40|10
            L1/C1|G+EX|1100|40|-10
            L1/C1|G+EX|1100|-240|10
            L1/C1|G+EX|1100|-240|-10
            L1/C1|G+EX|90|30|10
            L1/C1|G+EX|90|30|-10
            L1/C1|G+EX|90|-120|10
            L1/C1|G+EX|90|-120|-10
            L1/C1|G+EX|1090|30|10
            L1/C1|G+EX|1090|30|-10
            L1/C1|G+EX|1090|-120|10
            L1/C1|G+EX|1090|-120|-10
            """,
            ("Element Forces - Columns", """
            TABLE:  Element Forces - Columns
            Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
            ||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m
            L1|C1|5|ULS|Combination||0|-1500|30|10|1|10|40|5|0
            L1|C1|5|ULS|Combination||3|-1480|30|10|1|-10|-35|5|3
            L1|C1|5|G+EX|Combination|Max|0|-100|30|10|1|10|40|5|0
            L1|C1|5|G+EX|Combination|Max|3|-90|30|10|1|10|30|5|3
            L1|C1|5|G+EX|Combination|Min|0|-1100|30|10|1|-10|-240|5|0
            L1|C1|5|G+EX|Combination|Min|3|-1090|30|10|1|-10|-120|5|3
            """)),
        new("etabs-modal", ExportedBy.Etabs, (10, 30, 1),
            """
            L1/C1|Dead|400|20|0
            L1/C1|Dead|400|20|0
            L1/C1|ULS|540|27|0
            L1/C1|ULS|540|27|0
            """,
            ("Element Forces - Columns", """
            TABLE:  Element Forces - Columns
            Story|Column|Unique Name|Output Case|Case Type|Step Type|Station|P|V2|V3|T|M2|M3|Element|Elem Station|Location
            ||||||m|kN|kN|kN|kN-m|kN-m|kN-m||m
            L1|C1|5|Dead|LinStatic||0|-400|30|10|1|0|20|5|0
            L1|C1|5|Dead|LinStatic||3|-400|30|10|1|0|20|5|3
            L1|C1|5|Modal|LinModEigen|Mode|0|900|30|10|1|0|700|5|0
            L1|C1|5|Modal|LinModEigen|Mode|3|900|30|10|1|0|700|5|3
            L1|C1|5|ULS|Combination||0|-540|30|10|1|0|27|5|0
            L1|C1|5|ULS|Combination||3|-540|30|10|1|0|27|5|3
            """)),
        new("etabs-piers", ExportedBy.Etabs, (9.80665, 49.03325, 0.980665),
            """
            L1/P1|ULS|980.665|98.0665|9.80665
            L1/P1|ULS|1078.731|294.1995|-19.6133
            L1/P2|ULS|1961.33|196.133|19.6133
            L1/P2|ULS|2059.396|490.3325|-9.80665
            """,
            ("Pier Section Properties", """
            TABLE:  Pier Section Properties
            Story|Pier|AxisAngle|Width Bottom|Thickness Bottom|Width Top|Thickness Top|Material
            ||deg|m|m|m|m
            L1|P1|90|2|0.2|2|0.2|C30
            L1|P2|0|3|0.2|3|0.2|C30
            """),
            ("Pier Forces", """
            TABLE:  Pier Forces
            Story|Pier|Output Case|Case Type|Location|P|V2|V3|T|M2|M3
            |||||tonf|tonf|tonf|tonf-m|tonf-m|tonf-m
            L1|P1|ULS|Combination|Top|-100|5|1|0.1|1|10
            L1|P1|ULS|Combination|Bottom|-110|5|1|0.1|-2|30
            L1|P2|ULS|Combination|Top|-200|5|1|0.1|2|20
            L1|P2|ULS|Combination|Bottom|-210|5|1|0.1|-1|50
            """)),
        new("sap2000", ExportedBy.Sap2000, (4.4482216, 8.8964432, 1.3558179),
            """
            5|ULS|444.82216|135.58179|13.558179
            5|ULS|44.482216|-135.58179|0
            """,
            ("Element Forces - Frames", """
            TABLE:  Element Forces - Frames
            Frame|Station|OutputCase|CaseType|StepType|P|V2|V3|T|M2|M3|FrameElem|ElemStation
            Text|ft|Text|Text|Text|Kip|Kip|Kip|Kip-ft|Kip-in|Kip-ft|Text|ft
            5|0|ULS|Combination|Max M3|-100|2|1|1|120|100|5-1|0
            5|0|ULS|Combination|Min M3|-10|2|1|1|0|-100|5-1|0
            5|0|MODAL|LinModal|Mode|-10|2|1|1|0|-100|5-1|0
            """)),
    ];
}
