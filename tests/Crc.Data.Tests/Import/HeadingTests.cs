using Crc.Analysis.Identifiers;
using Crc.Data.Import;
using Crc.Data.Import.Lists;
using static Crc.Data.Tests.Import.Reading;

namespace Crc.Data.Tests.Import;

public sealed class HeadingTests
{
    [Theory]
    [InlineData("Client ID,First Name,LAST_NAME,D.O.B.,Gender,ZIP code")]
    [InlineData("Patient no.,Patient's name,Surname,Date of birth (yyyy-mm-dd),Sex (M/F),Postal code")]
    [InlineData("Codice paziente,Nome,COGNOME,Data di nascita,Sesso,C.A.P.")]
    [InlineData("N° dossier,Prénom,Nom,Né(e) le,Sexe,Code postal")]
    [InlineData("Identifiant,Prénom,Nom de naissance,Date de naissance,Sexe,CP")]
    [InlineData("Código,Nombre,Apellidos,Fecha de nacimiento,Sexo,Código postal")]
    [InlineData("N° Historia clínica,Nombres,Apellido paterno,F. Nac.,Género,Código postal")]
    [InlineData("Número,Nome,Apelido,Data de nascimento,Género,CEP")]
    [InlineData("Nr.,Vorname,Name,Geb.-Datum,Geschlecht,PLZ")]
    [InlineData("Cliëntnummer,Voornaam,Achternaam,Geboortedatum,Geslacht,Postcode")]
    public void Headings_are_known_in_seven_languages(string headings) => AssertIsClean(List($"{headings}\n{CleanRows}"));

    [Fact]
    public void The_key_of_every_requested_column_is_known_as_a_heading() => Assert.All(
        Everything.Columns, column => Assert.Equal(ColumnUse.FromField(column.Field!.Value).Role, HeadingVocabulary.FindRole(column.Key)));

    [Theory]
    [InlineData("Name", "Peña, Inés María", "Inés María", "Peña")]
    [InlineData("Full name", "Mr Björn O'Neill", "Björn", "O'Neill")]
    [InlineData("Naam", "Jan Willem van der Berg", "Jan Willem", "van der Berg")]
    [InlineData("Nom", "LE GALL Chloé", "Chloé", "LE GALL")]
    [InlineData("Cognome e nome", "De Luca Anna Maria", "Anna Maria", "De Luca")]
    [InlineData("Nombre y apellidos", "Inés Peña de la Torre", "Inés", "Peña de la Torre")]
    [InlineData("Nombres y apellidos", "Rosa Quispe", "Rosa", "Quispe")]
    [InlineData("Apellidos y nombres", "Quispe Rosa", "Rosa", "Quispe")]
    [InlineData("Nombre completo", "Inés Peña", "Inés", "Peña")]
    [InlineData("Name", "Prof. Dr. Ann Lee Jr", "Ann", "Lee")]
    [InlineData("Name", "Ann Lee, III", "Ann", "Lee")]
    [InlineData("Name", "Lee, Jr., Ann", "Ann", "Lee")]
    [InlineData("Name", "Ann Lee (deceased)", "Ann", "Lee")]
    [InlineData("Name", "Silva, Junior", "Junior", "Silva")]
    [InlineData("Name", "Maria Neto", "Maria", "Neto")]
    [InlineData("Name", "Minh Anh Le", "Minh Anh", "Le")]
    [InlineData("Name", "Le Thi Hoa", "Thi Hoa", "Le")]
    [InlineData("Name", "Орлова Анна Сергеевна", "Анна Сергеевна", "Орлова")]
    [InlineData("Name", "Пётр Ильич Рабинович", "Пётр Ильич", "Рабинович")]
    [InlineData("Ф.И.О.", "Петрова А. С.", "А. С.", "Петрова")]
    [InlineData("Name", "Okafor A.B.", "A.B.", "Okafor")]
    [InlineData("Name", "Maria R.", "Maria", "R.")]
    [InlineData("Name", "Smt. Sita Devi W/o Ram Lal", "Sita", "Devi")]
    [InlineData("نام;نام خانوادگي", "علي;كريمي", "علي", "كريمي")]
    [InlineData("نام;نام خانوادگی", "علی;کریمی", "علی", "کریمی")]
    [InlineData("Name", "王小明", "小明", "王")]
    [InlineData("Name", "欧阳文华", "文华", "欧阳")]
    [InlineData("Name", "김민준", "민준", "김")]
    [InlineData("Name", "山田太郎", "太郎", "山田")]
    [InlineData("Name", "佐々木　花子", "花子", "佐々木")]
    [InlineData("Name", "นายสมชาย ใจดี", "สมชาย", "ใจดี")]
    [InlineData("Client name", "Roy", null, "Roy")]
    [InlineData("Initials", "I.M.P.", "I", "P")]
    [InlineData("Voorletters;Tussenvoegsel;Achternaam", "J.W.;van der;Berg", "J.W.", "van der Berg")]
    [InlineData("Nombre;Primer apellido;Segundo apellido", "Inés;Peña;Torre", "Inés", "Peña Torre")]
    public void A_name_may_be_in_one_column_or_three(string headings, string cells, string? forename, string surname)
    {
        var record = Assert.Single(List($"{headings};sex\n{cells};F").Records);
        Assert.Equal((forename, surname), (record.Forename, record.Surname));
    }

    [Theory]
    [InlineData("Nguyen Minh Tuan|Le Quoc Bao|Do Thu Ha|Mai Ngoc Lan", "Nguyen|Le|Do|Mai")]
    [InlineData("Nagy Péter|Szabó Anna|Fekete Gábor", "Nagy|Szabó|Fekete")]
    [InlineData("Петров Иван|Коваленко Ольга|Шульц Анна", "Петров|Коваленко|Шульц")]
    [InlineData("Kim Smith|Lee Brown|Ann Jones|Tom Roy", "Smith|Brown|Jones|Roy")]
    public void The_names_of_a_column_show_their_order_together(string names, string surnames) =>
        Assert.Equal(surnames, List("name,sex\n" + names.Replace("|", ",F\n") + ",F").Values(Field.Surname));

    [Fact]
    public void The_users_word_on_the_order_of_names_stands() => Assert.Equal(
        "Péter|Anna",
        List("name,sex\nNagy Péter,M\nSzabó Anna,F", new() { Columns = { ["name"] = new(ColumnRole.FullName) } }).Values(Field.Surname));

    [Fact]
    public void The_assumed_order_of_a_whole_name_is_noted()
    {
        Assert.Equal(new ReadingNote.NameOrderAssumed("name", IsSurnameFirst: false), Assert.Single(List("name;sex\nInés Peña;F").Notes));
        Assert.Empty(List("name;sex\nPeña, Inés;F").Notes);
    }

    [Theory]
    [InlineData("Birth day,Birth month,Birth year", "4,3,1988", "1988-03-04")]
    [InlineData("Jahr,Monat,Tag", "88,März,04", "1988-03-04")]
    [InlineData("giorno nascita,mese nascita,anno nascita", "4.0,3.0,2004.0", "2004-03-04")]
    [InlineData("day,month,year", ",,1988", "1988-00-00")]
    [InlineData("day,month,year", ",,", "")]
    [InlineData("dob,year of birth", "1988-03-04,1988", "1988-03-04")]
    [InlineData("year of birth", "1988", "1988-00-00")]
    public void A_date_of_birth_may_be_in_parts(string headings, string cells, string expected) =>
        Assert.Equal(expected, List($"surname,{headings}\nRoy,{cells}").Values(Field.DateOfBirth));

    [Fact]
    public void An_age_a_maiden_name_and_several_columns_of_codes_are_kept()
    {
        var record = Assert.Single(List("surname;Geburtsname;Età;Diag1;Diag2;Diag3\nRoy;Groß;34 anni;303,9;F10.2 F11.2;n/a").Records);

        Assert.Equal(("2", "Groß", 34), (record.Ref, record.Alias, record.Age));
        Assert.Equal(["303.9", "F10.2", "F11.2"], record.Codes);
    }

    [Fact]
    public void Somebody_elses_details_are_not_taken_for_the_clients() =>
        Assert.Equal(
            [Field.Surname], List("Surname,Mother's date of birth,Name (next of kin),Postcode (GP)\nRoy,1950-05-21,Ana,1000").Fields);

    [Fact]
    public void Two_columns_for_one_identifier_need_a_choice()
    {
        var file = Utf8("surname,DOB,Date of birth\nRoy,1980-05-21,1981-06-22");

        AssertRefused(new ListLayoutRefusal.RivalColumns(new(ColumnRole.DateOfBirth), ["DOB", "Date of birth"]), file);
        var chosen = new ListChoices { Columns = { ["date_of_birth"] = new(ColumnRole.DateOfBirth) } };
        Assert.Equal("1981-06-22", List(file, chosen).Values(Field.DateOfBirth));
    }

    [Fact]
    public void Only_what_is_asked_for_is_kept_and_required_blanks_are_reported()
    {
        var request = new ListRequest(
            [Field.Surname, Field.Sex], [Field.Sex], NameForm.Initials,
            [new Category("Housing", ["stable", "homeless"])], Everything.Today);
        var file = Utf8("name,sex,postcode,housing\nInés Peña,,02134,HOMELESS\nTom Roy,M,1000,with his aunt");
        var list = Assert.IsType<PersonList>(ListReader.Read(file, request, new()).Value);

        Assert.Equal(("|", "P|R", "|"), (list.Values(Field.Forename), list.Values(Field.Surname), list.Values(Field.Postcode)));
        Assert.Equal(["homeless"], list.Records.SelectMany(record => record.Categories.Values));
        Assert.Equal([(2, Field.Sex), (3, null)], list.Problems.Select(problem => (problem.Row, problem.Field)));
    }

    [Theory]
    [InlineData("forename,surname,sex\nJohn,Doe,M\nJoan,Doe,F\nUnidentified,Male,M\nJohn,Dee,M")]
    [InlineData("name,sex\nJohn Doe,M\nJoan Doe,F\nUnidentified Male,M\nJohn Dee,M")]
    public void A_placeholder_is_dropped_before_its_initials_could_pass_for_a_name(string file)
    {
        var request = Everything with { Names = NameForm.Initials };

        var list = Assert.IsType<PersonList>(ListReader.Read(Utf8(file), request, new()).Value);

        Assert.Equal("|J||J", list.Values(Field.Forename));
        Assert.Equal("|D||D", list.Values(Field.Surname));
    }
}
