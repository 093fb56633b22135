using System.Globalization;
using System.Reflection;
using System.Runtime;
using System.Runtime.Loader;

namespace RcPlatform.Hosting;

/// <summary>The load context of one run. It is unloaded afterwards, and goes once nothing holds the script's objects.</summary>
internal sealed class ScriptContext(AssemblyMap map, bool isCollectible = true)
    : AssemblyLoadContext("RcPlatform script", isCollectible)
{
    private readonly List<PackageFile> _packageFiles = [];

    /// <summary>Runs the script to its end. This thread must be the run's own: it keeps the culture and the output.</summary>
    public static object? Execute(CompiledScript compiled, AssemblyMap map, ScriptRun run, bool abortsWhenCancelled)
    {
        var context = new ScriptContext(map);
        try
        {
            var start = context.LoadScript(compiled);
            Enter(run);
            object? value = null;

            // The array is the state of a script submission: its globals, and a place for the script's own instance.
            void Run() => value = start([new ScriptGlobals(run), null]).GetAwaiter().GetResult();
            if (abortsWhenCancelled)
            {
#pragma warning disable SYSLIB0046 // Unfit for an application's process; only the command line's own asks for it.
                ControlledExecution.Run(Run, run.Cancellation);
#pragma warning restore SYSLIB0046
            }
            else
            {
                Run();
            }

            return value;
        }
        finally
        {
            ScriptRun.Current = null;
            context.Unload();
        }
    }

    /// <summary>Gives this thread, and those that it starts, to a run.</summary>
    public static void Enter(ScriptRun run)
    {
        ConsoleRouter.Install();
        CultureInfo.CurrentCulture = CultureInfo.CurrentUICulture = CultureInfo.InvariantCulture;
        ScriptRun.Current = run;
        LoadTable.Opening = path => run.NoteFile(path, isTable: true);
        LoadTable.Opened = table => run.Tables.Note(table);
    }

    /// <summary>They are loaded now, since a figure may first need one when the report is written, after the unloading.</summary>
    public void LoadLibraries(CompiledScript compiled)
    {
        foreach (var library in compiled.Libraries.DistinctBy(library => library.Sha256))
        {
            if (Path.GetFileNameWithoutExtension(library.Path) is var name && map.Find(name) is null && !Framework.Contains(name))
            {
                LoadFromStream(new MemoryStream(library.Bytes));
            }
        }

        _packageFiles.AddRange(compiled.PackageFiles);
        foreach (var file in compiled.PackageFiles)
        {
            if (file.IsNewTo(map) && !Assemblies.Any(loaded => loaded.GetName().Name == file.AssemblyName))
            {
                LoadFromAssemblyPath(file.Path);
            }
        }
    }

    protected override Assembly? Load(AssemblyName assemblyName) => map.Find(assemblyName.Name!);

    protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
        _packageFiles.Find(file => file.IsImportedAs(unmanagedDllName)) is { } found ? LoadUnmanagedDllFromPath(found.Path) : 0;

    private Func<object?[], Task<object?>> LoadScript(CompiledScript compiled)
    {
        LoadLibraries(compiled);
        return LoadFromStream(new MemoryStream(compiled.Image)).GetType(ScriptCompiler.ScriptClass, throwOnError: true)!
            .GetMethod("<Factory>")!.CreateDelegate<Func<object?[], Task<object?>>>();
    }
}
