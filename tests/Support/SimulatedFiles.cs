using Crc.Analysis.Identifiers;
using Crc.Analysis.Linkage;
using Crc.Analysis.Simulation;

namespace Crc.Tests.Support;

internal static class SimulatedFiles
{
    extension(SimulatedStudy)
    {
        /// <summary>A list as an agency would export it, with the headings first.</summary>
        public static IEnumerable<IEnumerable<string?>> AsRows(NamedList list, IdentifierScheme scheme)
        {
            Field[] fields = [Field.Ref, .. scheme.Fields, Field.EventDate];
            var headings = fields.Select(field => field.Label());
            return list.Records.Select(record => fields.Select(field => record.Text(field))).Prepend(headings);
        }
    }
}
