using System;
using Microsoft.EntityFrameworkCore.Migrations;

#nullable disable

namespace Crc.Data.Migrations.Sqlite
{
    /// <inheritdoc />
    internal partial class AcknowledgeCautions : Migration
    {
        /// <inheritdoc />
        protected override void Up(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.CreateTable(
                name: "CautionAcknowledgements",
                columns: table => new
                {
                    RunId = table.Column<Guid>(type: "TEXT", nullable: false),
                    Number = table.Column<int>(type: "INTEGER", nullable: false),
                    Reason = table.Column<string>(type: "TEXT", nullable: false),
                    CreatedAt = table.Column<DateTime>(type: "TEXT", nullable: false),
                    CreatedById = table.Column<Guid>(type: "TEXT", nullable: false)
                },
                constraints: table =>
                {
                    table.PrimaryKey("PK_CautionAcknowledgements", x => new { x.RunId, x.Number });
                    table.ForeignKey(
                        name: "FK_CautionAcknowledgements_AspNetUsers_CreatedById",
                        column: x => x.CreatedById,
                        principalTable: "AspNetUsers",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                    table.ForeignKey(
                        name: "FK_CautionAcknowledgements_LinkageRuns_RunId",
                        column: x => x.RunId,
                        principalTable: "LinkageRuns",
                        principalColumn: "Id",
                        onDelete: ReferentialAction.Cascade);
                });

            migrationBuilder.CreateIndex(
                name: "IX_CautionAcknowledgements_CreatedById",
                table: "CautionAcknowledgements",
                column: "CreatedById");
        }

        /// <inheritdoc />
        protected override void Down(MigrationBuilder migrationBuilder)
        {
            migrationBuilder.DropTable(
                name: "CautionAcknowledgements");
        }
    }
}
