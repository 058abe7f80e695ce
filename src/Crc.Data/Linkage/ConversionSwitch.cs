using Crc.Analysis.Linkage.Harmonising;

namespace Crc.Data.Linkage;

/// <summary>A coordinator's order to leave one field of an agency's list as it is written, or to convert it again.</summary>
internal sealed record ConversionSwitch(Guid AgencyId, ConvertedField Field, bool IsOn);
