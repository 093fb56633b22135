namespace RcPlatform.Methods.Tests;

public class SizingTests() : MemberSizingTests(
    Ec2.Concrete("C30/37"), Ec2.Rebar("B500B"), new Ec2Beam(), new Ec2Column { Length = 6.m, EffectiveCreep = 1.2 });
