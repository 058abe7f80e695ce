using System.Globalization;
using System.Text;
using ClosedXML.Excel;
using Crc.Analysis.Identifiers;
using Crc.Data.Import.Lists;
using Crc.Data.Submissions;
using Crc.Portal.Features.Collection;
using Crc.Portal.Localization;
using Crc.Tests.Support;

namespace Crc.Portal.Tests.Submissions;

public sealed class TranslatedTemplateTests(Portals portals)
{
    // The reader's vocabulary has no Finnish.
    private static readonly Language Finnish = Language.FromPoFile(
        """
        msgid ""
        msgstr "Language: fi\nPlural-Forms: nplurals=2; plural=(n != 1);\n"

        msgid "Forename"
        msgstr "Etunimi"

        msgid "Surname"
        msgstr "Sukunimi"

        msgid "Date of birth"
        msgstr "Syntymäaika"

        msgid "How to fill it in"
        msgstr "Ohje: näin täytät luettelon sarakkeet"
        """,
        CultureInfo.InvariantCulture);

    private static readonly Field[] Fields = [Field.Forename, Field.Surname, Field.DateOfBirth];
    private static readonly ListRequest Request = new([Field.Ref, .. Fields], Fields, NameForm.Full, [], new DateOnly(2026, 6, 15));

    [Fact]
    public async Task A_list_under_the_templates_headings_is_read_without_a_question()
    {
        var portal = await portals.OnAsync(Database.Sqlite);
        var study = await portal.AddStudyAsync(agencies: "A");
        var agency = study.Agencies[0].Agency;
        using var language = Finnish.Use();
        byte[] file = [.. ListTemplate.WriteCsv(Request), .. "K1,Aino,Virtanen,1984-03-19"u8];
        Assert.Contains("Etunimi,Sukunimi,Syntymäaika", Encoding.UTF8.GetString(file));

        var draft = await portal.RunAsync(study.Coordinator, async (Uploads uploads) =>
        {
            var started = await uploads.StartAsync(study.Study, agency, "list.csv", file, Request.TemplateHeadings());
            return (await uploads.OpenAsync(study.Study, agency, started.Value))!;
        });

        var record = Assert.Single(Assert.IsType<PersonList>(ListReader.Read(draft.FindLayout().Value).Value).Records);
        Assert.Equal(("Aino", "Virtanen", new DateOnly(1984, 3, 19)), (record.Forename, record.Surname, record.DateOfBirth));
    }

    [Theory]
    [InlineData("es", NameForm.Full)]
    [InlineData("es", NameForm.Initials)]
    [InlineData("fr", NameForm.Full)]
    [InlineData("fr", NameForm.Initials)]
    internal void A_translated_template_is_read_by_someone_who_uses_another_language(string code, NameForm names)
    {
        var request = new ListRequest(Enum.GetValues<Field>(), Fields, names, [], new DateOnly(2026, 6, 15));
        byte[] template;
        using (Language.Find(code)!.Use())
        {
            template = ListTemplate.WriteCsv(request);
        }

        byte[] file = [.. template, .. Encoding.UTF8.GetBytes(string.Join(',', request.Columns.Select(_ => "x")))];
        var layout = ListLayout.Find(file, request, new()).Value;

        var expected = request.Columns.Select(column => ColumnUse.FromField(column.Field!.Value));
        Assert.Equal(expected, layout.Columns.Select(column => column.Use));
    }

    [Fact]
    public void A_sheets_name_is_kept_within_what_Excel_allows()
    {
        using var language = Finnish.Use();
        using var workbook = new XLWorkbook(new MemoryStream(ListTemplate.WriteWorkbook(Request)));

        Assert.Equal(["List", "Ohje näin täytät luettelon sara"], workbook.Worksheets.Select(sheet => sheet.Name));
    }
}
