using Markdig.Extensions.Tables;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Crc.Portal.Features.Help;

/// <summary>Gives a guide's table the portal's own look: on a phone, a table of figures scrolls and a table of words stacks.</summary>
internal sealed class GuideTableRenderer : HtmlTableRenderer
{
    protected override void Write(HtmlRenderer renderer, Table table)
    {
        var rows = table.Cast<TableRow>().ToList();
        var labels = rows[0].Select(GetText).ToList();
        var isNumber = table.ColumnDefinitions.Select(column => column.Alignment == TableColumnAlign.Right).ToList();
        foreach (var (column, cell) in rows.SelectMany(row => row.Take(labels.Count).Index()))
        {
            if (isNumber[column])
            {
                cell.GetAttributes().AddClass("number");
            }
            else if (column > 0 && labels.Count > 2)
            {
                cell.GetAttributes().AddProperty("data-label", labels[column]);
            }
        }

        // Markdig would align a column with a style attribute, which the content security policy forbids.
        table.ColumnDefinitions.ForEach(column => column.Alignment = null);
        table.GetAttributes().AddClass(isNumber.Contains(true) ? "figures" : "stacked");

        var frame = new HtmlAttributes
        {
            Classes = ["scroll"],
            Properties = [new("role", "group"), new("tabindex", "0"), new("aria-label", labels[0])],
        };
        renderer.Write("<div").WriteAttributes(frame).Write('>');
        base.Write(renderer, table);
        renderer.WriteLine("</div>");
    }

    private static string GetText(Block cell) => string.Concat(cell.Descendants<LeafInline>().Select(inline => inline switch
    {
        LiteralInline words => words.Content.ToString(),
        CodeInline code => code.Content,
        _ => "",
    }));
}
