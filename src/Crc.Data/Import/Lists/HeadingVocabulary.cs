using System.Text.RegularExpressions;
using Crc.Data.Import.Files;

namespace Crc.Data.Import.Lists;

/// <summary>
/// Column headings in English, Italian, French, Spanish, Portuguese, German and Dutch, written as <see cref="CellText.Key"/>, and the
/// chief ones in other languages.
/// </summary>
internal static partial class HeadingVocabulary
{
    // A forename, a surname or both, depending on the other columns.
    private static readonly HashSet<string> BareNames = ["name", "names", "nome", "nom", "nombre", "nombres", "naam"];

    // Parts of the date of birth only when all three are there and nothing else gives it.
    private static readonly Dictionary<string, ColumnRole> BareDateParts = Index(new()
    {
        [ColumnRole.BirthDay] = "day dd giorno gg jour dia tag dag",
        [ColumnRole.BirthMonth] = "month mm mese mois mes monat maand",
        [ColumnRole.BirthYear] = "year yyyy yy anno aaaa annee ano jahr jaar",
    });

    private static readonly Dictionary<string, ColumnRole> Roles = Index(new()
    {
        [ColumnRole.Ref] = """
            ref reference yourreference ourref refno id identifier no nr num number recordid recordno recordnumber caseid caseno
            casenumber fileno filenumber mrn codice riferimento numero cartella numerocartella identificativo identifiant dossier
            numerodossier numerodedossier ndossier nodossier nodedossier codigo referencia identificador expediente nhc processo nummer
            kennung fallnummer aktenzeichen lfdnr referenz referentie kenmerk dossiernummer volgnummer sureferencia votrereference
            historiaclinica nhistoriaclinica nohistoriaclinica numerodehistoriaclinica ficha nrodeficha numerodeficha
            """,
        [ColumnRole.Forename] = """
            forename forenames firstname firstnames givenname givennames christianname fname first given forenameinitial firstinitial
            firstnameinitial initialofforename inizialenome inizialedelnome prenom prenoms initialeprenom initialeduprenom nombredepila
            primernombre inicialnombre primeironome nomeproprio prenome vorname vornamen rufname voornaam voornamen roepnaam voorletter
            voorletters inicialdelnombre
            """,
        [ColumnRole.Surname] = """
            surname surnames lastname familyname lname last surnameinitial lastinitial lastnameinitial initialofsurname soundex
            surnamesoundex cognome inizialecognome inizialedelcognome nomdefamille nomdusage nomusuel initialenom initialedunom apellido
            apellidos primerapellido apellido1 apellidopaterno inicialapellido apelido apelidos sobrenome ultimonome nomedefamilia
            nachname familienname zuname achternaam familienaam nompatronymique patronyme inicialdelapellido
            """,
        [ColumnRole.SurnamePrefix] = "tussenvoegsel tussenvoegsels voorvoegsel voorvoegsels surnameprefix",
        [ColumnRole.SecondSurname] = "secondsurname segundoapellido apellido2 apellidomaterno",
        [ColumnRole.FullName] = """
            fullname wholename forenamesurname forenameandsurname firstandlastname nameandsurname namesurname nomeecognome nomecognome
            nomecompleto nomcomplet prenomnom prenometnom nombrecompleto nombreyapellidos nombreyapellido nombreapellidos nomeesobrenome
            nomeeapelido vollername vollstandigername vorundnachname vornamenachname vornamename volledigenaam voorenachternaam
            nombresyapellidos nombresapellidos nombrescompletos
            """,
        [ColumnRole.FullNameSurnameFirst] = """
            surnameforename surnameandforename surnamename surnameandname surnamefirstname lastnamefirstname lastfirst cognomeenome
            cognomenome nominativo nomprenom nometprenom apellidosynombre apellidoynombre apellidosnombre namevorname nachnamevorname
            nameundvorname achternaamvoornaam apellidosynombres apellidosnombres apellidoynombres
            """,
        [ColumnRole.Initials] = "initials initial iniziali initiales iniciales iniciais initialen",
        [ColumnRole.Alias] = """
            alias aliases aka maidenname maidennameoralias birthname birthsurname previoussurname previousname formername formersurname
            othersurname othername alsoknownas nee cognomedanubile nomdenaissance nomdejeunefille apellidodesoltera nomedesolteira
            apelidodesolteira geburtsname madchenname meisjesnaam geboortenaam aliasoapellidodesoltera nomdenaissanceoualias
            """,
        [ColumnRole.DateOfBirth] = """
            dateofbirth dob birthdate datebirth born birthday birth birthdt datadinascita datanascita nascita natoil natail natoail ddn
            datedenaissance datenaissance naissance nele neele fechadenacimiento fechanacimiento fechanac fnacimiento fnac nacimiento
            datadenascimento datanascimento datanasc dtnascimento dtnasc nascimento geburtsdatum gebdatum gebdat geboren geborenam
            geburtstag geboortedatum datenaiss datedenaiss fechadenac datadenasc datadinasc dnasc
            """,
        [ColumnRole.BirthDay] = """
            dayofbirth daybirth dobday dobd bd giornodinascita giornonascita jourdenaissance journaissance diadenacimiento dianacimiento
            diadenascimento dianascimento gebtag geboortedag
            """,
        [ColumnRole.BirthMonth] = """
            monthofbirth birthmonth monthbirth dobmonth dobm bm mesedinascita mesenascita moisdenaissance moisnaissance mesdenacimiento
            mesnacimiento mesdenascimento mesnascimento geburtsmonat gebmonat geboortemaand
            """,
        [ColumnRole.BirthYear] = """
            yearofbirth birthyear yearbirth dobyear doby yob by annodinascita annonascita anneedenaissance anneenaissance
            anodenacimiento anonacimiento anodenascimento anonascimento geburtsjahr gebjahr jahrgang geboortejaar
            """,
        [ColumnRole.Age] = "age ageyears ageinyears eta edad idade alter leeftijd",
        [ColumnRole.Sex] = "sex gender sexatbirth mf sesso genere sexe genre sexo genero geschlecht geslacht",
        [ColumnRole.Postcode] = """
            postcode postalcode zip zipcode pcode homepostcode cap codicepostale codiceavviamentopostale codepostal cp codigopostal
            codpostal cep plz postleitzahl
            """,
        [ColumnRole.Birthplace] = """
            birthplace placeofbirth townofbirth municipalityofbirth luogodinascita luogonascita comunedinascita comunenascita
            lieudenaissance communedenaissance lugardenacimiento naturalidade localdenascimento geburtsort geboorteplaats
            """,
        [ColumnRole.Residence] = """
            residence placeofresidence municipalityofresidence municipality town city residenza comunediresidenza comuneresidenza comune
            citta commune ville lieuderesidence residencia municipio localidad localidade concelho cidade wohnort ort gemeinde
            woonplaats plaats gemeente lugarderesidencia
            """,
        [ColumnRole.Physician] = """
            physician familyphysician doctor familydoctor gp gpcode gpname medico medicodibase medicocurante medicodifamiglia mmg
            medecin medecintraitant medicodecabecera medicodefamilia arzt hausarzt huisarts
            """,
        [ColumnRole.SharedNumber] = """
            sharednumber nhsnumber nhsno nhs chinumber chi healthservicenumber healthnumber nationalid nationalnumber
            socialsecuritynumber ssn membernumber memberid memberno insurancenumber codicefiscale cf tesserasanitaria nir
            numerodesecuritesociale nss dni nie nif cip tarjetasanitaria numerodeutente cpf versichertennummer krankenversichertennummer
            svnr bsn burgerservicenummer rijksregisternummer numerocomun numerocommun curp rut cedula
            """,
        [ColumnRole.Area] = """
            area district region borough ward county zone locality localauthority distretto zona regione provincia quartiere secteur
            quartier departement arrondissement distrito barrio comarca regiao freguesia bezirk kreis landkreis stadtteil gebiet wijk
            regio gebied distritoderesidencia provinciaderesidencia departamentoderesidencia
            """,
        [ColumnRole.EventDate] = """
            eventdate date dateofcontact contactdate dateseen visitdate dateofvisit admissiondate dateofadmission attendancedate
            arrestdate servicedate dateofservice diagnosisdate dateofdiagnosis data datacontatto datadelcontatto dataricovero datavisita
            dataaccesso datedecontact datedevisite datedadmission datedeconsultation fecha fechadecontacto fechadevisita fechadeingreso
            datadecontacto datadaconsulta datadeatendimento datum kontaktdatum aufnahmedatum besuchsdatum contactdatum opnamedatum
            bezoekdatum dateducontact fechadeatencion
            """,
        [ColumnRole.Codes] = """
            codes diagnosisordrugcodes diagnosis diagnoses diagnosiscode diagnosiscodes diag dx icd icdcode icdcodes icd9cm atc atccode
            drug drugs drugcode maindrug primarydrug substance diagnosi codicediagnosi sostanza farmaco diagnostic diagnostics cim
            produit diagnostico diagnosticos cie cid sustancia substancia droga diagnose diagnosen substanz middel
            codigosdediagnosticoosustancia codesdediagnosticoudeproduit
            """,
        [ColumnRole.RecordType] = """
            recordtype typeofcontact contacttype eventtype type tipo tipocontatto tipodicontatto typedecontact tipodecontacto typ
            kontaktart soort soortcontact
            """,
    });

    // These keep their own letters, since in ASCII they would clash: 姓 (surname) and 性 (sex) are both "xing".
    private static readonly Dictionary<string, ColumnRole> OtherLanguages = Index(new()
    {
        [ColumnRole.Ref] = "номер код الرقم شماره رديف ลำดับ 编号 序号 編號 番号 번호 stt",
        [ColumnRole.Forename] = """
            імя الاسمالأول الاسمالاول 名 όνομα שםפרטי adı imię jméno meno keresztnév prenume vardas vārds eesnimi förnamn fornavn etunimi
            namadepan tên jinalakwanza
            """,
        [ColumnRole.Surname] = """
            фамилия прізвище презиме اللقب اسمالعائلة العائلة نامخانوادگي تخلص นามสกุล สกุล 姓 성 επώνυμο שםמשפחה የአባትስም soyad soyadı
            nazwisko příjmení priezvisko vezetéknév prezime priimek pavardė uzvārds perekonnanimi efternamn etternavn efternavn sukunimi
            namabelakang họ jinalaukoo
            """,
        [ColumnRole.FullName] = """
            الاسمالكامل الاسمالثلاثي نامونامخانوادگي ชื่อสกุล ชื่อนามสกุล ሙሉስም adsoyad adısoyadı imięinazwisko namalengkap jinakamili
            nmpacient
            """,
        [ColumnRole.FullNameSurnameFirst] = "фио піб 姓名 氏名 성명 họvàtên họtên név nazwiskoiimię",
        [ColumnRole.DateOfBirth] = """
            датарождения датанародження датанараждане تاريخالميلاد تاريخالولادة تاريختولد วันเกิด วันเดือนปีเกิด 出生日期 出生年月 生日 生年月日
            생년월일 ημερομηνίαγέννησης תאריךלידה የትውልድቀን जन्मतिथि जन्ममिति জন্মতারিখ doğumtarihi dataurodzenia datumnarození dátumnarodenia
            születésidátum datanașterii datanasterii datumrođenja gimimodata dzimšanasdatums sünniaeg födelsedatum fødselsdato syntymäaika
            tanggallahir tgllahir tempattanggallahir tarikhlahir ngàysinh tareheyakuzaliwa
            """,
        [ColumnRole.BirthYear] = "годрождения рікнародження سنةالميلاد سالتولد ปีเกิด 出生年份 doğumyılı rokurodzenia tahunlahir nămsinh",
        [ColumnRole.Age] = "возраст вік العمر سن อายุ 年龄 年齡 年齢 나이 ηλικία גיל ዕድሜ እድሜ आयु उम्र yaş wiek věk umur usia tuổi umri",
        [ColumnRole.Sex] = """
            пол стать الجنس جنسيت جنس เพศ 性别 性別 성별 φύλο מין ፆታ ጾታ लिंग লিঙ্গ cinsiyet płeć pohlaví pohlavie spol lytis dzimums kön kjønn
            køn sukupuoli jeniskelamin jk cssexo jantina giớitính jinsia
            """,
        [ColumnRole.SharedNumber] = "снилс كدملي رقمالهوية الرقمالقومي เลขบัตรประชาชน 身份证号 身份证号码 身分證字號 nik pesel tckimlikno",
        [ColumnRole.Area] = "район область المحافظة المنطقة استان ولايت จังหวัด อำเภอ 地区 ወረዳ woreda ilçe powiat kabupaten wilaya",
        [ColumnRole.EventDate] =
            "дата датаобращения датавизита التاريخ تاريخالزيارة تاريخ تاريخمراجعه วันที่ 日期 就诊日期 受診日 tarih tanggal tarehe",
    });

    private static readonly HashSet<string> OtherBareNames =
        [.. "имя име الاسم نام اسم ชื่อ 이름 名前 שם ስም नाम নাম ad nama jina nume ime navn namn".Split(' ')];

    public static bool IsBareName(string heading) =>
        (Keys(heading).Any(BareNames.Contains) || OtherBareNames.Contains(OwnLetters(heading))) && FindRole(heading) is null;

    public static ColumnRole? BareDatePartOf(string heading) => Find(BareDateParts, Keys(heading));

    public static ColumnRole? FindRole(string heading) =>
        Find(OtherLanguages, [OwnLetters(heading)]) ?? Find(Roles, Keys(heading)) ?? NumberedCodes(heading);

    /// <summary>The small letters of a heading. Turkish has its own pairs of i, and Persian is often typed with Arabic letters.</summary>
    private static string OwnLetters(string heading)
    {
        var plain = SomebodyElse().IsMatch(heading) ? heading : Remark().Replace(heading, "");
        return NotLetter().Replace(plain, "")
            .Replace("ADI", "adı").Replace('İ', 'i').Replace('ی', 'ي').Replace('ک', 'ك').ToLowerInvariant();
    }

    private static ColumnRole? NumberedCodes(string heading) =>
        Find(Roles, [CellText.Key(heading).TrimEnd("0123456789".ToCharArray())]) is ColumnRole.Codes ? ColumnRole.Codes : null;

    private static ColumnRole? Find(Dictionary<string, ColumnRole> vocabulary, IEnumerable<string> keys) =>
        keys.Select(key => vocabulary.TryGetValue(key, out var role) ? role : (ColumnRole?)null).FirstOrDefault(role => role is not null);

    /// <summary>The heading as it stands, then without a remark in brackets or a date format, then without "client" and the like.</summary>
    private static IEnumerable<string> Keys(string heading)
    {
        yield return CellText.Key(heading);
        var plain = CellText.Key(SomebodyElse().IsMatch(heading) ? heading : Remark().Replace(heading, ""));
        yield return plain;
        yield return Subject().Replace(plain, "");
    }

    private static Dictionary<string, ColumnRole> Index(Dictionary<ColumnRole, string> headings) => headings
        .SelectMany(role => role.Value.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries).Select(key => (key, role.Key)))
        .ToDictionary();

    [GeneratedRegex(@"[^\p{L}\p{M}0-9]|ʼ")]
    private static partial Regex NotLetter();

    [GeneratedRegex(@"\(.*\)|\[.*\]|\b[dgjtmya]{2,4}([-/.]?[dgjtmya]{2,4}){2}\b", RegexOptions.IgnoreCase)]
    private static partial Regex Remark();

    [GeneratedRegex(
        @"[(\[].*\b(kin|gp|doctor|mother|father|parent|partner|carer|staff|worker"
            + "|medico|madre|padre|mère|père|arzt|mutter|vater|moeder|vader)",
        RegexOptions.IgnoreCase)]
    private static partial Regex SomebodyElse();

    [GeneratedRegex("^(clienten|clients?|patienten|patients?|persons?|serviceusers?|klienten|kunden)"
        + "|(of|del|dell|du|de|do|des|van)?(cliente|client|patient|paziente|paciente|utente|assistito|usager|usuario)$")]
    private static partial Regex Subject();
}
