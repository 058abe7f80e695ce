using Crc.Data.Import.Files;

namespace Crc.Data.Import.Values;

/// <summary>The months in English, Italian, French, Spanish, Portuguese, German and Dutch, shortened at will, and in some others.</summary>
internal static class MonthNames
{
    private const int MinAbbreviationLength = 3;

    private static readonly string[] Names =
    [
        "january gennaio janvier enero janeiro januar janner januari",
        "february febbraio fevrier febrero fevereiro februar februari",
        "march marzo mars marco marz maerz mrz maart mrt",
        "april aprile avril abril",
        "may maggio mai mayo maio mei",
        "june giugno juin junio junho juni",
        "july luglio juillet julio julho juli",
        "august agosto aout augustus",
        "september settembre septembre septiembre setiembre setembro",
        "october ottobre octobre octubre outubro oktober",
        "november novembre noviembre novembro",
        "december dicembre decembre diciembre dezembro dezember",
    ];

    private static readonly Dictionary<string, int> Months = Names
        .SelectMany((names, index) => names.Split(' ').SelectMany(Abbreviations).Distinct().Select(name => (name, month: index + 1)))
        .GroupBy(entry => entry.name, entry => entry.month)
        .Where(months => months.Count() == 1)
        .ToDictionary(months => months.Key, months => months.Single());

    // A year to a line. These count only as they are written here.
    private static readonly Dictionary<string, (int Month, DateSystem? Calendar)> Others = new[]
    {
        Year(null, "января февраля марта апреля мая июня июля августа сентября октября ноября декабря"),
        Year(null, "янв фев мар апр май июн июл авг сен окт ноя дек"),
        Year(null, "січня лютого березня квітня травня червня липня серпня вересня жовтня листопада грудня"),
        Year(null, "stycznia lutego marca kwietnia maja czerwca lipca sierpnia września października listopada grudnia"),
        Year(null, "ocak şubat mart nisan mayıs haziran temmuz ağustos eylül ekim kasım aralık"),
        Year(null, "oca şub mar nis may haz tem ağu eyl eki kas ara"),
        Year(null, "januari februari maret april mei juni juli agustus|agu|agt|ags september oktober november desember|des"),
        Year(null, "يناير فبراير مارس أبريل|ابريل مايو يونيو يوليو أغسطس|اغسطس سبتمبر أكتوبر|اكتوبر نوفمبر ديسمبر"),
        Year(null, "มกราคม กุมภาพันธ์ มีนาคม เมษายน พฤษภาคม มิถุนายน กรกฎาคม สิงหาคม กันยายน ตุลาคม พฤศจิกายน ธันวาคม"),
        Year(null, "ม.ค ก.พ มี.ค เม.ย พ.ค มิ.ย ก.ค ส.ค ก.ย ต.ค พ.ย ธ.ค"),
        Year(DateSystem.SolarHijri, "فروردین اردیبهشت خرداد تیر مرداد شهریور مهر آبان آذر دی بهمن اسفند"),
        Year(DateSystem.SolarHijri, "حمل ثور جوزا سرطان اسد سنبله میزان عقرب قوس جدی دلو حوت"),
        Year(DateSystem.Ethiopian, "መስከረም ጥቅምት ኅዳር|ህዳር ታኅሣሥ|ታህሳስ ጥር የካቲት መጋቢት ሚያዝያ|ሚያዚያ ግንቦት ሰኔ ሐምሌ|ሀምሌ ነሐሴ|ነሀሴ ጳጉሜ|ጳጉሜን"),
        Year(
            DateSystem.Ethiopian,
            "meskerem tikimt|tikemt hidar tahsas tir yekatit megabit miazia|miyazya ginbot sene hamle nehase pagume"),
    }.SelectMany(year => year).ToDictionary(StringComparer.OrdinalIgnoreCase);

    public static int? Find(string word) =>
        Others.TryGetValue(InPersianLetters(word), out var other) ? other.Month
        : Months.TryGetValue(CellText.Key(word), out var month) ? month
        : null;

    /// <returns>Null for a Gregorian month, which the Buddhist calendar shares.</returns>
    public static DateSystem? FindCalendar(string word) => Others.GetValueOrDefault(InPersianLetters(word)).Calendar;

    /// <summary>The Arabic code page lacks the Persian y, so either is found for the other.</summary>
    private static string InPersianLetters(string word) => word.Replace('ي', 'ی');

    private static IEnumerable<(string, (int, DateSystem?))> Year(DateSystem? calendar, string months) =>
        months.Split(' ')
            .SelectMany((names, index) => names.Split('|').Select(name => (InPersianLetters(name), (index + 1, calendar))));

    private static IEnumerable<string> Abbreviations(string name) =>
        Enumerable.Range(MinAbbreviationLength, name.Length - MinAbbreviationLength + 1).Select(length => name[..length]);
}
