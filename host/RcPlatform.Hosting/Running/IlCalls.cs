using System.Reflection;
using System.Reflection.Emit;

namespace RcPlatform.Hosting;

/// <summary>A call in a method's code. A constructor has the name of its type, as in a script.</summary>
internal sealed record IlCall(int Offset, string Name);

/// <summary>Reads the calls out of a compiled method.</summary>
internal static class IlCalls
{
    private const int TwoBytePrefix = 0xFE;

    private static readonly Dictionary<short, OpCode> Codes = typeof(OpCodes).GetFields()
        .Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => code.Value);

    public static List<IlCall> Of(MethodBase method)
    {
        byte[] il = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        var typeArguments = method.DeclaringType?.GetGenericArguments();
        var methodArguments = method.IsGenericMethod ? method.GetGenericArguments() : null;
        var calls = new List<IlCall>();
        for (int at = 0; at < il.Length;)
        {
            var code = Codes[il[at] == TwoBytePrefix ? (short)(TwoBytePrefix << 8 | il[at + 1]) : il[at]];
            int operand = at + code.Size;
            if (code.FlowControl == FlowControl.Call && code.OperandType == OperandType.InlineMethod)
            {
                var called = method.Module.ResolveMethod(BitConverter.ToInt32(il, operand), typeArguments, methodArguments)!;
                calls.Add(new IlCall(at, called.IsConstructor ? called.DeclaringType!.Name : called.Name));
            }

            at = operand + SizeOf(code.OperandType, il, operand);
        }

        return calls;
    }

    private static int SizeOf(OperandType operand, byte[] il, int at) => operand switch
    {
        OperandType.InlineNone => 0,
        OperandType.ShortInlineBrTarget or OperandType.ShortInlineI or OperandType.ShortInlineVar => 1,
        OperandType.InlineVar => 2,
        OperandType.InlineI8 or OperandType.InlineR => 8,
        OperandType.InlineSwitch => 4 + 4 * BitConverter.ToInt32(il, at),
        _ => 4,
    };
}
