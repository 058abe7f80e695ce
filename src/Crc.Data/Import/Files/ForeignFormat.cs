namespace Crc.Data.Import.Files;

/// <summary>A kind of file that is recognised but cannot be read, so that the refusal can say what it is.</summary>
internal enum ForeignFormat
{
    Pdf,
    RichText,
    Spss,
    Stata,
    Database,
    Picture,
    CompressedArchive,
    HtmlOrXml,
    Json,
    Word,
    OpenDocument,
    BinaryWorkbook,
    Zip,
}
