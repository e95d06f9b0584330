using Spectre.Console;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>All that is drawn for a person. Piped runs never come here, and so never load the drawing library.</summary>
internal static class Terminal
{
    public static void Show(Document document, TextWriter output)
    {
        IAnsiConsole console = Open(output);
        foreach (object block in document.Blocks)
        {
            // Numbers that are wrapped inside a frame cannot be copied, so a table that is too wide stays plain.
            if (block is not Grid grid || grid.Rows[0].Select((_, column) => grid.Rows.Max(row => row[column].Length) + 3).Sum() >= console.Profile.Width)
            {
                output.Write($"{(block is Grid wide ? Document.AsColumns(wide) : block)}\n");
                continue;
            }

            var table = new Spectre.Console.Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
            table.AddColumns([.. grid.Rows[0].Select(name => new TableColumn(new Spectre.Console.Text(name, HasColor ? new Style(decoration: Decoration.Bold) : Style.Plain)))]);
            grid.Rows[1..].ForEach(row => table.AddRow(row.Select(cell => new Spectre.Console.Text(cell))));
            console.Write(table);
        }
    }

    /// <summary>Shows a bar for as long as the work is waited for, and then erases it.</summary>
    public static void ShowProgress(TextWriter error, Func<SolveProgress> latest, Func<bool> wait) =>
        Open(error).Progress().AutoClear(true).Columns(new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn(), new SpinnerColumn()).Start(context =>
        {
            ProgressTask task = context.AddTask(latest().Phase);
            while (wait())
            {
                SolveProgress now = latest();
                task.Description = now.Total is null && now.Completed > 0 ? $"{now.Phase}, step {now.Completed}" : now.Phase;
                (task.IsIndeterminate, task.Value) = (now.Total is null, 99.0 * now.Completed / Math.Max(1, now.Total ?? int.MaxValue));
            }
        });

    private static bool HasColor => string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    private static IAnsiConsole Open(TextWriter writer)
    {
        bool isDumb = Environment.GetEnvironmentVariable("TERM") == "dumb";
        IAnsiConsole console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(writer),
            Ansi = isDumb ? AnsiSupport.No : AnsiSupport.Yes,
            Interactive = isDumb ? InteractionSupport.No : InteractionSupport.Yes,
            ColorSystem = HasColor && !isDumb ? ColorSystemSupport.EightBit : ColorSystemSupport.NoColors,
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Capabilities.Unicode = true;
        return console;
    }
}
