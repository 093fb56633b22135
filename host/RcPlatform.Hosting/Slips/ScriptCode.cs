using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace RcPlatform.Hosting;

/// <summary>A script and its loaded files, as the rules and the messages ask about them. For one thread.</summary>
internal sealed class ScriptCode
{
    private readonly Dictionary<SyntaxTree, SemanticModel> _models = [];
    private readonly CancellationToken _cancellation;
    private readonly List<SyntaxNode> _nodes;
    private readonly ILookup<string, IdentifierNameSyntax> _names;
    private readonly ILookup<string, VariableDeclaratorSyntax> _variables;
    private readonly ILookup<string, BinaryExpressionSyntax> _operations;

    public ScriptCode(CSharpCompilation compilation, CancellationToken cancellation)
    {
        (Compilation, _cancellation) = (compilation, cancellation);
        Trees = [.. compilation.SyntaxTrees];
        _nodes = [.. Trees.SelectMany(tree => tree.GetRoot(cancellation).DescendantNodes())];
        _names = All<IdentifierNameSyntax>().ToLookup(name => name.Identifier.ValueText);
        _variables = All<VariableDeclaratorSyntax>().ToLookup(variable => variable.Identifier.ValueText);
        _operations = All<BinaryExpressionSyntax>().ToLookup(operation => operation.OperatorToken.Text);
    }

    public CSharpCompilation Compilation { get; }

    /// <summary>The files in the order in which they run, so the script's own is the last.</summary>
    public List<SyntaxTree> Trees { get; }

    /// <summary>Whether later entries may go on to use what this code declares or imports.</summary>
    public bool IsReplEntry => Compilation.ScriptCompilationInfo?.PreviousScriptCompilation is not null;

    public IEnumerable<T> All<T>() where T : SyntaxNode => _nodes.OfType<T>();

    public IEnumerable<IdentifierNameSyntax> Named(string name) => _names[name];

    public IEnumerable<VariableDeclaratorSyntax> Variables(string name) => _variables[name];

    public IEnumerable<BinaryExpressionSyntax> Operations(string sign) => _operations[sign];

    public IEnumerable<IdentifierNameSyntax> UsesOf(ISymbol symbol) =>
        Named(symbol.Name).Where(name => SymbolEqualityComparer.Default.Equals(SymbolOf(name), symbol));

    public int OrderOf(string? file) => Trees.FindIndex(tree => tree.FilePath == file);

    /// <summary>Whether one piece of code ends before another begins, in the order in which the files run.</summary>
    public bool IsAbove(SyntaxNode first, SyntaxNode second) => first.SyntaxTree == second.SyntaxTree
        ? first.Span.End <= second.SpanStart
        : Trees.IndexOf(first.SyntaxTree) < Trees.IndexOf(second.SyntaxTree);

    public SemanticModel ModelOf(SyntaxNode node)
    {
        if (!_models.TryGetValue(node.SyntaxTree, out var model))
        {
            _models[node.SyntaxTree] = model = Compilation.GetSemanticModel(node.SyntaxTree);
        }

        return model;
    }

    public ISymbol? SymbolOf(SyntaxNode node) => ModelOf(node).GetSymbolInfo(node, _cancellation).Symbol;

    public ISymbol? DeclaredBy(SyntaxNode node) => ModelOf(node).GetDeclaredSymbol(node, _cancellation);

    public ITypeSymbol? TypeOf(SyntaxNode node) => ModelOf(node).GetTypeInfo(node, _cancellation).Type;

    /// <summary>The type that the place of an expression turns it into.</summary>
    public ITypeSymbol? TypeWantedOf(SyntaxNode node) => ModelOf(node).GetTypeInfo(node, _cancellation).ConvertedType;

    public object? ConstantOf(SyntaxNode node) => ModelOf(node).GetConstantValue(node, _cancellation).Value;

    /// <summary>The methods that a call which does not compile may have meant.</summary>
    public IEnumerable<IMethodSymbol> CandidatesOf(SyntaxNode call) =>
        ModelOf(call).GetSymbolInfo(call, _cancellation).CandidateSymbols.OfType<IMethodSymbol>();

    /// <summary>The method that a call names or, if it does not compile, those that it may have meant.</summary>
    public IEnumerable<IMethodSymbol> MethodsOf(SyntaxNode call) =>
        CandidatesOf(call).Append(SymbolOf(call) as IMethodSymbol).OfType<IMethodSymbol>();

    /// <summary>What a variable was declared with, if nothing ever changes it.</summary>
    public ExpressionSyntax? OnlyValueOf(IdentifierNameSyntax name)
    {
        if (SymbolOf(name) is not { Kind: SymbolKind.Field or SymbolKind.Local, DeclaringSyntaxReferences: [var place] } variable
            || place.GetSyntax(_cancellation) is not VariableDeclaratorSyntax { Initializer.Value: var value }
            || !Trees.Contains(value.SyntaxTree) || !IsAbove(value, name))
        {
            return null;
        }

        bool IsThisVariable(IdentifierNameSyntax use) => SymbolEqualityComparer.Default.Equals(SymbolOf(use), variable);
        return Named(variable.Name).Any(use => use.IsWritten() && IsThisVariable(use)) ? null : value;
    }
}
