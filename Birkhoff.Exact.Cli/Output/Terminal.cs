using Spectre.Console;

namespace Birkhoff.Exact.Cli.Output;

/// <summary>All that is drawn for a person. Piped runs never come here, so never load the drawing library.</summary>
internal static class Terminal
{
    /// <summary>A column's share of the frame: a line, and a blank on either side of the text.</summary>
    private const int FrameWidth = 3;

    private static bool HasColor => string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"));

    public static void Show(Document document, TextWriter output)
    {
        IAnsiConsole console = Open(output);
        foreach (object block in document.Blocks)
        {
            if (block is not Grid grid)
            {
                output.Write($"{block}\n");
            }
            else if (grid.Widths().Sum(width => width + FrameWidth) < console.Profile.Width)
            {
                console.Write(Framed(grid));
            }
            else
            {
                // Numbers that are wrapped inside a frame cannot be copied.
                output.Write($"{Document.AsColumns(grid)}\n");
            }
        }
    }

    /// <summary>Shows a bar for as long as the work is waited for, and then erases it.</summary>
    public static void ShowProgress(TextWriter error, Func<SolveProgress> latest, Func<bool> wait)
    {
        ProgressColumn[] columns =
            [new TaskDescriptionColumn(), new ProgressBarColumn(), new ElapsedTimeColumn(), new SpinnerColumn()];
        Open(error).Progress().AutoClear(true).Columns(columns).Start(context =>
        {
            ProgressTask task = context.AddTask(latest().Phase);
            while (wait())
            {
                Update(task, latest());
            }
        });
    }

    private static void Update(ProgressTask task, SolveProgress now)
    {
        task.IsIndeterminate = now.Total is null;
        task.Description = now is { Total: null, Completed: > 0 } ? $"{now.Phase}, step {now.Completed}" : now.Phase;

        // At 100 the task would count as finished, though another phase may follow.
        task.Value = 99.0 * now.Completed / Math.Max(1, now.Total ?? int.MaxValue);
    }

    private static Table Framed(Grid grid)
    {
        Style heading = HasColor ? new Style(decoration: Decoration.Bold) : Style.Plain;
        var table = new Table().Border(TableBorder.Rounded).BorderColor(Color.Grey);
        table.AddColumns([.. grid.Rows[0].Select(name => new TableColumn(new Spectre.Console.Text(name, heading)))]);
        foreach (string[] row in grid.Rows[1..])
        {
            table.AddRow(row.Select(cell => new Spectre.Console.Text(cell)));
        }

        return table;
    }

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
