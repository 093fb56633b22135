namespace RcPlatform.Editor.Tests;

/// <summary>One <c>rcplatform lsp</c> with a user's plugin, for all the tests of a collection.</summary>
[CollectionDefinition]
public sealed class SharedServer : ICollectionFixture<SharedServer.Fixture>
{
    public sealed class Fixture : IAsyncLifetime
    {
        internal Tool Tool { get; } = new();

        internal RpcClient Server { get; private set; }

        internal EditorBuffer Buffer { get; private set; }

        public async ValueTask InitializeAsync()
        {
            Tool.Sandbox.AddPlugin("Company", "CompanyBond");
            Tool.Sandbox.Write("plugins/Company/Company.xml", """
                <doc><members><member name="T:Acme.CompanyBond"><summary>The office's own rule.</summary></member></members></doc>
                """);
            Server = RpcClient.Over(Tool.Start("lsp", "--plugins", "plugins"), Tool.Patience);
            Buffer = await EditorBuffer.Start(Server, Tool.Sandbox.Write("Балка №1/beam.csx", "// Not the edited text."));
        }

        public ValueTask DisposeAsync()
        {
            Tool.Dispose();
            return ValueTask.CompletedTask;
        }
    }
}
