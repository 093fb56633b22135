namespace RcPlatform.Methods.Tests;

public class SizingTests() : MemberSizingTests(
    Dbn.Concrete("C30/35"), Dbn.Rebar("A500C"), new DbnBeam(), new DbnColumn { Length = 6.m, EffectiveCreep = 1.2 });
