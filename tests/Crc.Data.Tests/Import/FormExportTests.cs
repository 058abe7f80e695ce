using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

/// <summary>Lists as KoboToolbox, ODK, REDCap and hand-made registers lay them out.</summary>
public sealed class FormExportTests
{
    [Theory]
    [InlineData("_id,person/name/first,person/name/last,person/dob,person/sex,address/postcode")]
    [InlineData("reg-id,reg-first_name,reg-last_name,reg-date_of_birth,reg-gender,reg-zip")]
    [InlineData("id,form.first_name,form.last_name,form.dob,form.sex,form.postcode")]
    [InlineData("No.,1. First name,Q2_surname,A3) What is your date of birth?,pt_sex,Respondent's postcode")]
    [InlineData("No.,First name / Prénom,Surname / اللقب,Date of birth 出生日期,Sex/Sexe,Postcode")]
    [InlineData("Номер,Имя,Фамилия,Дата рождения,Пол,zip")]
    [InlineData("No,ADI,SOYADI,DOĞUM TARİHİ,Cinsiyet,zip")]
    [InlineData("ลำดับ,ชื่อ,นามสกุล,วันเกิด,เพศ,zip")]
    [InlineData("编号,名,姓,出生日期,性别,zip")]
    public void A_heading_is_found_within_its_group_number_or_translation(string headings) =>
        AssertIsClean(List($"{headings}\n{CleanRows}"));

    [Fact]
    public void A_group_about_somebody_else_is_not_the_client() => Assert.Equal(
        [Field.Surname],
        List("client/surname,mother/dob,next_of_kin/first_name,enumerator/name,Date of birth/age\nRoy,1950-05-21,Ana,Tom,40").Fields);

    [Fact]
    public void A_short_word_takes_its_sense_from_its_group() => Assert.Equal(
        [Field.DateOfBirth],
        List("dob,injection/last,first_use/age,Tested yes/no,discharge/date,drug/name\n1980-05-21,May,19,no,2025-03-04,Crack").Fields);

    [Theory]
    [InlineData("#meta+id,#beneficiary+forename,#beneficiary +surname,#date+birth,,")]
    [InlineData("id,fname,lname,dob,sex,zip")]
    [InlineData("Numéro,Prénom,Nom,Date de naissance,Sexe,Code postal")]
    public void A_second_row_of_headings_is_not_a_person(string second)
    {
        var list = List(Clean.Replace("postcode\n", $"postcode\n{second}\n"));

        AssertIsClean(list);
        AssertSays(new ReadingNote.RowsPassedOver([2], More: 0), Assert.Single(list.Notes));
    }

    [Theory]
    [InlineData("No,Name,,Date of birth,,,Sex\n,First,Last,Day,Month,Year,\n1,Inés,Peña,23,8,1971,F")]
    [InlineData("Client,,,Mother,,Sex\nFirst name,Surname,DOB,First name,Surname,\nInés,Peña,1971-08-23,Ana,Roy,F")]
    public void Headings_in_two_tiers_are_read_together(string file)
    {
        var record = Assert.Single(List(file).Records);
        Assert.Equal(
            ("Inés", "Peña", new DateOnly(1971, 8, 23), Sex.Female), (record.Forename, record.Surname, record.DateOfBirth, record.Sex));
    }

    [Fact]
    public void A_person_whose_names_are_headings_stays() =>
        Assert.Equal("Born", List("forename,surname,dob\nDag,Born,1980-05-21").Values(Field.Surname));

    [Fact]
    public void Visit_rows_take_the_details_of_the_person_with_their_key()
    {
        var list = List("""
            study_key,redcap_event_name,last_name,sex,visit_date,drug___heroin,drug___crack
            7,baseline,Peña,F,,,
            8,baseline,Roy,M,2025-01-05,0,1
            7,month_1,,,2025-02-10,1,0
            7,month_2,,,2025-03-10,0,0
            9,month_1,,,2025-04-10,1,1
            """);

        Assert.Equal("Peña|Roy|Peña|Peña|", list.Values(Field.Surname));
        Assert.Equal("F|M|F|F|", list.Values(Field.Sex));
        Assert.Equal("2025-02-10|2025-01-05|2025-02-10|2025-03-10|2025-04-10", list.Values(Field.EventDate));
        Assert.Equal("heroin|crack|heroin||heroin; crack", list.Values(Field.Codes));
        Assert.Equal(new ReadingNote.VisitRowsJoined("study_key", 2), Assert.Single(list.Notes));
    }

    [Fact]
    public void The_answers_to_a_multiple_choice_are_separate_codes() => Assert.Equal(
        ["heroin", "crack"], List("surname,use/drugs,use/drugs/heroin,use/drugs/crack\nRoy,heroin crack,1,1").Records[0].Codes);

    [Fact]
    public void A_reference_that_two_people_share_lends_neither_name() =>
        Assert.Equal("Peña|Roy|", List("ref,surname,sex\n1,Peña,F\n1,Roy,M\n1,,M").Values(Field.Surname));

    [Fact]
    public void Hidden_rows_are_asked_about_and_merged_cells_are_read_in_each_row()
    {
        var file = Workbook(workbook =>
        {
            var sheet = workbook.AddSheet("List", "surname,district\nPeña,North\nRoy,\nGroß,South");
            sheet.Range("B2:B3").Merge();
            sheet.Row(4).Hide();
        });

        Assert.Equal(new HiddenRowsQuestion(Hidden: 1, Shown: 2), Read<HiddenRowsQuestion>(file));
        Assert.Equal("North|North", List(file, new ListChoices { IncludesHiddenRows = false }).Values(Field.Area));
        Assert.Equal("North|North|South", List(file, new ListChoices { IncludesHiddenRows = true }).Values(Field.Area));
    }

    [Theory]
    [InlineData("Date notified", "2025-03-04", true)]
    [InlineData("COLLECT_DT", "04MAR2025", true)]
    [InlineData("Admitted", "2025-03-04", true)]
    [InlineData("claim_date", "45720", true)]
    [InlineData("EnrolmentDate", "2025-03-04", true)]
    [InlineData("Fecha de notificación", "2025-03-04", true)]
    [InlineData("Admitted", "yes", false)]
    [InlineData("Claim", "45720", false)]
    [InlineData("Next visit date", "2025-03-04", false)]
    public void A_date_of_contact_is_known_by_its_heading_and_its_cells(string heading, string cell, bool isContact) =>
        Assert.Equal(isContact ? "2025-03-04" : "", List(WithColumn(heading, cell)).Values(Field.EventDate));

    [Fact]
    public void A_rule_with_no_known_column_asks_among_those_that_could_hold_it()
    {
        var request = Everything with { Rules = [StudyRule.Period, StudyRule.Ages] };
        ListReading ReadFor(string file, ListChoices choices) => ListReader.Read(Utf8(file), request, choices).Value;
        const string File = "surname,age,telephone,when\nRoy,40,55567890,2025-03-04";

        var question = Assert.IsType<RuleColumnQuestion>(ReadFor(File, new()));
        Assert.Equal((StudyRule.Period, "when"), (question.Rule, Assert.Single(question.Candidates).Heading));
        Assert.Empty(Assert.IsType<PersonList>(ReadFor(File, new() { Columns = { ["when"] = question.Candidates[0].Use } })).Notes);
        Assert.All(
            [ReadFor(File, new() { RulesWithoutColumn = [StudyRule.Period] }), ReadFor("surname,age,remark\nRoy,40,none given", new())],
            list => Assert.Equal([new ReadingNote.RuleLacksColumn(StudyRule.Period)], Assert.IsType<PersonList>(list).Notes));
    }
}
