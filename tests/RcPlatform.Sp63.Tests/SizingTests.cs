namespace RcPlatform.Methods.Tests;

public class SizingTests() : MemberSizingTests(
    Sp63.Concrete("B35"), Sp63.Rebar("A500"), new Sp63Beam(), new Sp63Column { Length = 6.m, LongTermShare = 0.7 });
