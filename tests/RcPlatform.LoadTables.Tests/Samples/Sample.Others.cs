namespace RcPlatform.LoadTables.Tests;

internal sealed partial record Sample
{
    private static Sample[] Others =>
    [
        new("robot", ExportedBy.Robot, (1, 20, 0.1),
            """
            4|101 (C)|500.1|-30|2
            4|101 (C)|499|-23.4|0
            4|101 (C)|495|-6|-1
            4|101 (C)|490|30|-2
            4|201 (C) (CQC)|300|60|-8
            """,
            ("Sheet1", """
            Member/Point (m)/Case|FX (kN)|FY (kN)|FZ (kN)|MX (kNm)|MY (kNm)|MZ (kNm)
             4/ origin (15)/ 101 (C)|500.10|1.00|20.00|0.10|-30.00|2.00
             4/ +/- MZ x=0,33/ 101 (C)|499.00|1.00|20.00|0.10|-23.40|0.00
             4/ auto x=1,20 (-)/ 101 (C)|495.00|1.00|20.00|0.10|-6.00|-1.00
             4/ end (16)/ 101 (C)|490.00|1.00|20.00|0.10|30.00|-2.00
             4/ end (16)/ 201 (C) (CQC)|300.00|1.00|20.00|0.10|60.00|-8.00
            """)),
        new("robot-portuguese", ExportedBy.Robot, (1, 20, 0.1),
            """
            4|101 (C)|500|-30|2
            4|101 (C)|490|30|2
            5|101 (C)|300|-10|2
            5|101 (C)|290|15|2
            6|101 (C)|5|-40|2
            """,
            ("Sheet1", """
            Barra/Nó/Caso|FX (kN)|FY (kN)|FZ (kN)|MX (kNm)|MY (kNm)|MZ (kNm)
             4/ 1/ 101 (C)|500.00|1.00|20.00|0.10|-30.00|2.00
             4/ 2/ 101 (C)|490.00|1.00|20.00|0.10|30.00|2.00
             5/ 2/ 101 (C)|300.00|1.00|20.00|0.10|-10.00|2.00
             5/ 3/ 101 (C)|290.00|1.00|20.00|0.10|15.00|2.00
             6/ 3/ 101 (C)|5.00|1.00|20.00|0.10|-40.00|2.00
            """)),
        new("staad-end-forces", ExportedBy.Staad, (4, 20, -0.5),
            """
            7|101 1.35G+1.5Q|900|-40|6
            7|101 1.35G+1.5Q|880|30|-8
            7|102 G+W|-150|-70|3
            7|102 G+W|-165|52.5|-4
            21|101 1.35G+1.5Q|0|-120|0
            21|101 1.35G+1.5Q|0|-180|0
            """,
            ("Sheet1", """
            Beam|L/C|Node|Fx kN|Fy kN|Fz kN|Mx kNm|My kNm|Mz kNm
            7|101 1.35G+1.5Q|11|900|20|4|0.5|-6|40
            ||12|-880|-20|-4|-0.5|-8|30
            |102 G+W|11|-150|35|2|0.2|-3|70
            ||12|165|-35|-2|-0.2|-4|52.5
            21|101 1.35G+1.5Q|12|0|150|0|0|0|120
            ||13|0|170|0|0|0|-180
            """)),
        new("saf", ExportedBy.Saf, (0, 20, 1),
            """
            B1|LC1|100|30|2
            B1|LC1|100|-30|2
            B1|LC2|40|10|2
            B1|LC2|40|-10|2
            B1|CO1|195|55.5|2
            B1|CO1|195|-55.5|2
            """,
            ("ResultInternalForce1D", """
            Result on|Member|Member rib|Result for|Load case|Load combination|Combination key|Section at [m]|Index|N [kN]|Vy [kN]|Vz [kN]|Mx [kNm]|My [kNm]|Mz [kNm]
            On beam|B1||Load case|LC1|||0|1|-100|0|20|1|30|2
            On beam|B1||Load case|LC1|||2|2|-100|0|20|1|-30|2
            On beam|B1||Load case|LC2|||0|1|-40|0|20|1|10|2
            On beam|B1||Load case|LC2|||2|2|-40|0|20|1|-10|2
            On beam|B1||Load combination||CO1||0|1|-195|0|20|1|55.5|2
            On beam|B1||Load combination||CO1||2|2|-195|0|20|1|-55.5|2
            """)),
        new("femdesign", ExportedBy.FemDesign, (1, -60, 0.5),
            """
            B.1.1|ULS1|10|-40|2
            B.1.1|ULS1|10|50|-1
            C.1.1|ULS1|800|15|6
            B.1.1|ULS2|5|-20|1
            B.1.1|ULS2|5|25|-0.5
            C.1.1|ULS2|400|7|3
            """,
            ("Sheet1", """
            Bars, Internal forces, Load comb.: ULS1
            Bar|x|N|Ty'|Tz'|Mt|My'|Mz'
            [-]|[m]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]
            B.1.1|0.000|-10.000|1.000|-60.000|0.500|-40.000|2.000
            B.1.1|3.000|-10.000|1.000|0.000|0.500|50.000|-1.000
            C.1.1|0.000|-800.000|4.000|9.000|0.000|15.000|6.000

            Bars, Internal forces, Load comb.: ULS2
            Bar|x|N|Ty'|Tz'|Mt|My'|Mz'
            [-]|[m]|[kN]|[kN]|[kN]|[kNm]|[kNm]|[kNm]
            B.1.1|0.000|-5.000|1.000|-30.000|0.500|-20.000|1.000
            B.1.1|3.000|-5.000|1.000|0.000|0.500|25.000|-0.500
            C.1.1|0.000|-400.000|2.000|4.000|0.000|7.000|3.000

            """)),
        new("rfem5", ExportedBy.Rfem, (2, 10, 0.1),
            """
            1|CO1|500|-30|4
            1|CO1|490|20|-3
            1|CO1|490|20|-3
            1|CO1|500|-30|4
            2|CO1|5|-40|0
            2|CO1|5|-45|0
            """,
            ("CO1 - 4.1 Members - Internal Fo", """
            Member|Node|Location|Forces [kN]|||Moments [kNm]
            No.|No.|x [m]|N|Vy|Vz|MT|My|Mz
            1|1|0|-500|2|10|0.1|-30|4
            |2|3|-490|2|10|0.1|20|-3
            |Max N|3|-490|2|10|0.1|20|-3
            |Min N|0|-500|2|10|0.1|-30|4
            2|2|0|-5|0|60|0|-40|0
            |3|6|-5|0|-60|0|-45|0
            """)),
        new("midas", ExportedBy.Midas, (1, 20, 0.5),
            """
            3|cLCB1|500|-30|2
            3|ENV|400|10|2
            3|ENV|400|-60|2
            3|ENV|700|10|2
            3|ENV|700|-60|2
            """,
            ("Beam Force", """
            |Elem|Load|Part|Axial (kN)|Shear-y (kN)|Shear-z (kN)|Torsion (kN·m)|Moment-y (kN·m)|Moment-z (kN·m)
            |3|cLCB1|I[7]|-500|1|20|0.5|-30|2
            |3|ENV(all)|I[7]|-700|1|-25|0.5|-60|2
            |3|ENV(max)|I[7]|-400|1|20|0.5|10|2
            |3|ENV(min)|I[7]|-700|1|-25|0.5|-60|2
            """)),
    ];
}
