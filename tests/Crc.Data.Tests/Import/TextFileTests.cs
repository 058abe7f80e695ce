using System.Text;
using Crc.Analysis;
using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Files;
using Crc.Data.Import.Lists;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class TextFileTests
{
    private static readonly Dictionary<string, Refusal> RefusalsOfWrongFiles = new()
    {
        [""] = new UserFileRefusal.Empty(),
        ["\uFEFF \r\n,,\r\n"] = new UserFileRefusal.Empty(),
        ["surname,dob\n"] = new UserFileRefusal.NoRows(1),
        ["%PDF-1.4"] = new UserFileRefusal.WrongFormat(ForeignFormat.Pdf),
        ["<html><table>"] = new UserFileRefusal.WrongFormat(ForeignFormat.HtmlOrXml),
        ["[{\"surname\": \"Roy\"}]"] = new UserFileRefusal.WrongFormat(ForeignFormat.Json),
        ["PK\u0003\u0004broken"] = new UserFileRefusal.DamagedWorkbook(),
        ["1,Inés,Peña,1971-08-23\n2,Tom,Roy,1980-05-21"] = new ListLayoutRefusal.NoHeadings(1),
        ["A,B,count\n1,0,5"] = new ListLayoutRefusal.NoIdentifier(["A", "B", "count"]),
    };

    public static TheoryData<string> WrongFiles => [.. RefusalsOfWrongFiles.Keys];

    [Theory]
    [InlineData("utf-8", false)]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void Unicode_is_read_with_or_without_a_mark(string name, bool isMarked)
    {
        var encoding = Encoding.GetEncoding(name);
        AssertIsClean(List([.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes(Clean)]));
        AssertIsClean(List([.. isMarked ? encoding.Preamble : [], .. encoding.GetBytes("sep=;\r\n" + Clean.Replace(',', ';'))]));
    }

    [Theory]
    [InlineData("windows-1252", "Peña|Núñez|Ibáñez")]
    [InlineData("windows-1252", "Lefèvre|Hélène|Benoît|Lebœuf|Anaïs")]
    [InlineData("windows-1252", "Niccolò|Calabrò|Noè|Zappalà")]
    [InlineData("windows-1252", "João|Simões|Conceição|Inês")]
    [InlineData("windows-1252", "Søren|Bjørn|Kjær|Åberg|Jørgensen")]
    [InlineData("windows-1252", "Müller|Weiß|Öztürk|D’Amico")]
    [InlineData("windows-1252", "Müller|Šmid|Peña")]
    [InlineData("windows-1252", "LEFÈVRE|MUÑOZ|NICCOLÒ")]
    [InlineData("windows-1250", "Dvořák|Černý|Němec|Růžička")]
    [InlineData("windows-1250", "Jiří|Novák")]
    [InlineData("windows-1250", "Kučera|Svoboda")]
    [InlineData("windows-1250", "Wałęsa|Kamiński|Żak|Wiśniewski|Łukasz|Żółć")]
    [InlineData("windows-1250", "Zieliński|Wójcik")]
    [InlineData("windows-1250", "Győző|Szűcs|Kovács")]
    [InlineData("windows-1250", "Szűcs|Tóth")]
    [InlineData("windows-1250", "Petrović|Kovačić|Đurić|Šarić")]
    [InlineData("windows-1250", "Ştefan|Bălan|Ioniţă")]
    [InlineData("windows-1250", "DVOŘÁK|KAMIŃSKI")]
    [InlineData("windows-1254", "Yılmaz|Şahin|Doğan|Çelik")]
    [InlineData("windows-1257", "Bērziņš|Kalniņa|Ozoliņš|Krūmiņš")]
    [InlineData("windows-1257", "Kazlauskaitė|Žukauskas|Petrauskienė|Stankevičius|Šimkūnas")]
    [InlineData("windows-1251", "Иванова|Пётр")]
    [InlineData("windows-1251", "ШЕВЧЕНКО|ІВАНЮК|МЕЛЬНИК")]
    [InlineData("koi8-r", "Иванова|Смирнов")]
    [InlineData("cp866", "Иванова|Смирнов")]
    [InlineData("windows-1253", "Νικολάου|Μαρία")]
    [InlineData("windows-1255", "כהן|לוי|מזרחי|פרץ|ביטון|אברהם|פרידמן")]
    [InlineData("windows-1256", "الحسن|محمود|عبد الله")]
    [InlineData("windows-874", "ศรีสุข|ทองดี|วงศ์ใหญ่")]
    [InlineData("gb2312", "王|张|刘|欧阳|陈|赵")]
    [InlineData("big5", "陳|黃|張|林|吳|劉")]
    [InlineData("shift_jis", "佐藤|鈴木|高橋")]
    [InlineData("euc-kr", "김|박|최|정|윤|조")]
    [InlineData("ibm850", "Müller|José")]
    [InlineData("macintosh", "Müller|José")]
    [InlineData("macintosh", "García|Ibáñez|Solé")]
    public void The_code_page_is_told_from_the_spelling(string codePage, string surnames) =>
        Assert.Equal(surnames, List(Encode("surname,sex\n" + surnames.Replace("|", ",F\n") + ",F", codePage)).Values(Field.Surname));

    [Fact]
    public void An_inferred_code_page_is_noted_and_can_be_overruled()
    {
        Assert.Equal(new ReadingNote.EncodingInferred(CodePageKind.Western), Assert.Single(List(Encode(Clean, "windows-1252")).Notes));
        var cyrillic = Encode("surname,sex\nИванова,F", "windows-1251");
        Assert.Equal("Иванова", List(cyrillic, new ListChoices { File = new(Encoding: "windows-1251") }).Values(Field.Surname));
    }

    [Fact]
    public void Code_pages_that_spelling_cannot_tell_apart_are_shown_and_asked_about()
    {
        var file = Encode("surname,sex\nKazlauskaitė,F\nŽukas,M", "windows-1257");

        var readings = Read<CodePageQuestion>(file).Readings;

        Assert.Contains(readings, page => page.Kind == CodePageKind.Baltic && page.Words.Contains("Žukas"));
        Assert.Equal("Kazlauskaitė|Žukas", List(file, new ListChoices { File = new(Encoding: "windows-1257") }).Values(Field.Surname));
    }

    [Theory]
    [InlineData("windows-1252", "Muñoz|Zappalà|Ríos|D’Amico|Łukasz|Иванов|王|Nguyễn|ÁLVAREZ")]
    [InlineData("macintosh", "Muñoz|Lefèvre")]
    [InlineData("windows-1250", "Dvořák|Wałęsa")]
    [InlineData("windows-1251", "Иванов|Ли")]
    public void Text_that_was_opened_in_the_wrong_encoding_and_saved_is_put_right(string codePage, string surnames)
    {
        string Garble(string text) => CodePagesEncodingProvider.Instance.GetEncoding(codePage)!.GetString(Utf8(text));

        foreach (var cells in new[] { Garble(surnames), Garble(Garble(surnames)) })
        {
            var list = List(WithColumn("forename", cells));
            Assert.Equal(surnames, list.Values(Field.Forename));
            Assert.Equal(new ReadingNote.GarbledTextRepaired(), Assert.Single(list.Notes));
        }
    }

    [Fact]
    public void Sound_names_that_could_be_decoded_again_are_left_alone()
    {
        const string Names = "RĂŞCANU|Úžice|JOSÉ’S|JOÃO|IRMÃ|Лі|Рі|PÄŤ|اک";
        var list = List(WithColumn("forename", Names));

        Assert.Equal(Names, list.Values(Field.Forename));
        Assert.Empty(list.Notes);
    }

    [Fact]
    public void Letters_that_are_lost_for_good_are_noted() =>
        Assert.Equal(new ReadingNote.LettersLost("forename"), Assert.Single(List(WithColumn("forename", "Nguy?n|Ana")).Notes));

    [Fact]
    public void A_stray_byte_in_UTF8_is_refused_with_its_line() =>
        AssertRefused(new UserFileRefusal.MixedEncodings(5), [.. Utf8(Clean + "\n4,Ren"), 0xE9, .. Utf8(",Roy,1980-05-21,M,1000")]);

    [Theory]
    [InlineData(";", "\r\n")]
    [InlineData("\t", "\n")]
    [InlineData("|", "\r")]
    [InlineData(", ", "\n")]
    [InlineData(" ; ", ";\r\n")]
    public void Any_usual_separator_and_line_ending_is_read(string separator, string ending) =>
        AssertIsClean(List(Clean.Replace(",", separator).Replace("\n", ending)));

    [Fact]
    public void A_declared_separator_is_used_and_its_line_is_not_a_row()
    {
        var list = List("sep=^\n" + Clean.Replace(',', '^'));
        AssertIsClean(list);
        Assert.Equal(2, list.Records[0].Row);
    }

    [Fact]
    public void Commas_inside_cells_do_not_outvote_semicolons() =>
        Assert.Equal("Peña|Groß", List("Clinic, 2025\nname;diagnosis\nPeña, Inés;F10,F11\nGroß, Chloé;F12,F13").Values(Field.Surname));

    [Fact]
    public void Titles_blank_rows_repeated_headings_and_totals_are_passed_over_and_rows_keep_their_numbers()
    {
        var list = List("""
            Clinic list,,,,,
            Date:,2026-01-05,,,,

            ref,forename,surname,date_of_birth,sex,postcode
            ,,,(yyyy-mm-dd),M/F,
            1,Inés,Peña,1971-08-23,F,02134
            ,,,,,
            "2","Björn","O'Neill",1988-03-04,M,="40210"
            Clinic list,,,,,
            REF,FORENAME,SURNAME,DATE_OF_BIRTH,SEX,POSTCODE
            3,Chloé,Groß,1959-12-30,F,'00144
            Total,3,,,,
            Printed on 5 January
            """);

        AssertIsClean(list);
        Assert.Equal([6, 8, 11], list.Records.Select(record => record.Row));
        AssertSays(new ReadingNote.RowsPassedOver([5, 9, 10, 12, 13], More: 0), Assert.Single(list.Notes));
    }

    [Fact]
    public void People_who_look_like_totals_or_remarks_stay() => Assert.Equal(
        "Total|Sum|Page|Summers", List("surname,dob\nTotal,1980-05-21\nSum,19800521\nPage,\nSummers,").Values(Field.Surname));

    [Fact]
    public void Invisible_differences_are_removed() =>
        AssertIsClean(List(Clean.Normalize(NormalizationForm.FormD).Replace("Groß", "\u00A0Groß\u200B\0").Replace("40210", "４０２１０")));

    [Fact]
    public void A_line_break_inside_quotes_stays_within_its_row() =>
        Assert.Equal([2, 3], List("surname,note\nPeña,\"two\nlines\"\nGroß,5\" tall").Records.Select(record => record.Row));

    [Theory]
    [InlineData("surname,sex\nPeña,F\n\"Groß,F\nRoy,M\n")]
    [InlineData("surname,sex\nPeña,F\n\"Groß,F\n\"Roy\",M\n")]
    public void An_unclosed_quote_is_refused_rather_than_swallowing_rows(string text) =>
        AssertRefused(new UserFileRefusal.UnclosedQuote(3), Utf8(text));

    [Fact]
    public void A_row_pushed_along_by_a_stray_separator_is_reported() =>
        Assert.Contains(List(Clean + "\n4,Tom,Roy,Jr,1980-05-21,M,1000").Problems, problem => problem is { Row: 5, Field: null });

    [Theory]
    [MemberData(nameof(WrongFiles))]
    public void A_wrong_file_is_refused_by_name(string text) => AssertRefused(RefusalsOfWrongFiles[text], Utf8(text));
}
