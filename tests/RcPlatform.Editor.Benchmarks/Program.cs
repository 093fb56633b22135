using RcPlatform.Editor.Benchmarks;

if (args is not [var tool, var script])
{
    throw new ArgumentException("Give the installed rcplatform and a script.");
}

using var times = new EditorTimes(tool, File.ReadAllText(script));
await times.Measure();
